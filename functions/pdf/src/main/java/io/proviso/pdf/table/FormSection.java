package io.proviso.pdf.table;

import io.proviso.pdf.text.Line;
import io.proviso.pdf.text.Rect;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A stretch of a ruled figure, from one rule across it to another. A form draws boxes, panels and tables in one frame. */
record FormSection(Kind kind, List<Lattice.Room> rooms) {
    private static final int MOST_PANELS = 8;

    enum Kind {
        TABLE,
        /** Boxes with a label over a value. */
        BOXES,
        /** Boxes that each hold their own text and tables. */
        PANELS
    }

    static List<FormSection> of(List<Lattice.Room> rooms) {
        List<List<Lattice.Room>> tiers = tiers(rooms);
        List<FormSection> sections = new ArrayList<>();
        List<Lattice.Room> walled = List.of();
        for (int at = 0; at < tiers.size(); at++) {
            List<Lattice.Room> tier = tiers.get(at);
            List<Lattice.Room> filled = filled(tier);
            Kind last = sections.isEmpty() ? null : sections.get(sections.size() - 1).kind;
            Kind kind = panels(filled) ? Kind.PANELS : boxes(tiers, at, last) ? Kind.BOXES : Kind.TABLE;
            boolean otherColumns = kind == Kind.TABLE
                    && filled.size() > 1
                    && walled.size() > 1
                    && Collections.disjoint(walls(tier), walls(walled));
            if (kind != last || otherColumns) {
                List<Lattice.Room> title = new ArrayList<>();
                if (otherColumns && titles(tiers.get(at - 1), tier)) {
                    title.addAll(tiers.get(at - 1));
                    sections.get(sections.size() - 1).rooms.removeAll(title);
                }
                sections.add(new FormSection(kind, title));
                walled = List.of();
            }
            sections.get(sections.size() - 1).rooms.addAll(filled);
            walled = filled.size() > 1 ? tier : walled;
        }
        if (sections.stream().anyMatch(section -> section.kind == Kind.PANELS)) {
            sections.replaceAll(section -> section.kind == Kind.TABLE && section.wordyBoxes()
                    ? new FormSection(Kind.PANELS, section.rooms)
                    : section);
        }
        return sections;
    }

    Rect area() {
        return Rect.around(rooms, Lattice.Room::area);
    }

    List<KeyValues.Pair> pairs() {
        return tiers(rooms).stream().flatMap(tier -> pairs(tier).stream()).toList();
    }

    /** The rooms between each two rules that cross the whole figure, if any holds words. */
    private static List<List<Lattice.Room>> tiers(List<Lattice.Room> rooms) {
        List<List<Lattice.Room>> tiers = new ArrayList<>();
        int reached = 0;
        for (Lattice.Room room : rooms) {
            if (room.slot().row() >= reached) {
                tiers.add(new ArrayList<>());
            }
            tiers.get(tiers.size() - 1).add(room);
            reached = Math.max(reached, room.slot().rowEnd());
        }
        tiers.removeIf(tier -> filled(tier).isEmpty());
        return tiers;
    }

    private static List<Lattice.Room> filled(List<Lattice.Room> tier) {
        return tier.stream().filter(room -> !room.lines().isEmpty()).toList();
    }

    private static boolean titles(List<Lattice.Room> tier, List<Lattice.Room> next) {
        List<Line> lines = tier.get(0).lines();
        return tier.size() == 1
                && tier.get(0).slot().rowEnd() == next.get(0).slot().row()
                && lines.size() == 1
                && lines.get(0).bold()
                && !lines.get(0).endsWithAnyOf(".");
    }

    private static Set<Integer> walls(List<Lattice.Room> tier) {
        return tier.stream()
                .map(room -> room.slot().column())
                .filter(column -> column > 0)
                .collect(Collectors.toSet());
    }

    private static List<KeyValues.Pair> pairs(List<Lattice.Room> tier) {
        return KeyValues.inBoxes(filled(tier).stream().map(Lattice.Room::lines).toList());
    }

    /** A header that shares its box with the first row looks the same, but plain rows follow between the same walls. */
    private static boolean boxes(List<List<Lattice.Room>> tiers, int at, @Nullable Kind last) {
        List<Lattice.Room> tier = tiers.get(at);
        if (pairs(tier).size() < (last == Kind.BOXES ? 1 : 2)) {
            return false;
        }
        return walls(tier).isEmpty()
                || tiers.stream()
                        .noneMatch(other ->
                                walls(other).equals(walls(tier)) && pairs(other).isEmpty());
    }

    /** A box that holds a table of its own, unless the boxes beside it only label it or give it more columns. */
    private static boolean panels(List<Lattice.Room> tier) {
        return tier.size() <= MOST_PANELS
                && tier.stream()
                        .anyMatch(room -> !room.gutters().isEmpty()
                                && (tier.size() == 1
                                        || tier.stream().anyMatch(other -> other != room && independent(other, room))));
    }

    private static boolean independent(Lattice.Room other, Lattice.Room table) {
        List<Line> lines = other.lines();
        if (lines.size() < 2 || other.area().sharedHeight(table.area()) <= 0) {
            return false;
        }
        if (!other.gutters().isEmpty() || lines.stream().anyMatch(Line::endsAddress)) {
            return true;
        }
        boolean label = other.area().left() < table.area().left()
                && other.slot().tokens().size() <= 12;
        long level = lines.stream()
                .filter(line ->
                        line.tokens().size() <= 5 && table.lines().stream().anyMatch(line::levelWith))
                .count();
        return !label
                && level < 0.7 * lines.size()
                && (other.slot().column() == 0 || table.slot().column() == 0);
    }

    private boolean wordyBoxes() {
        return rooms.size() <= MOST_PANELS
                && rooms.stream().anyMatch(room -> room.lines().size() > 3);
    }
}
