package io.proviso.pdf.table;

import io.proviso.pdf.text.Band;
import io.proviso.pdf.text.Line;
import io.proviso.pdf.text.Lines;
import io.proviso.pdf.text.PageWord;
import io.proviso.pdf.text.Panels;
import io.proviso.pdf.text.Placed;
import io.proviso.pdf.text.Rect;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** Finds the tables that lines or shading divide into cells. */
public final class RuledTables {
    /** More words than this across a whole first or last row are text that shares a frame with the table. */
    private static final int LONGEST_CAPTION = 30;

    private static final int LONGEST_LABEL = 25;

    private static final int MOST_CELLS = 250_000;
    private static final float OVERHANG = 12;

    private RuledTables() {}

    /** Takes the words of tables, and of boxes that are read by themselves, out of the list. */
    public static List<Placed> take(List<PageWord> tokens, Rules rules, Rect page) {
        List<Placed> found = new ArrayList<>();
        List<List<Rect>> panels = new ArrayList<>();
        List<Rules> figures = rules.withoutUnderlines(tokens).figures();
        for (int at = 0; at < figures.size(); at++) {
            Rules figure = figures.get(at);
            Rect bounds = figure.bounds();
            List<PageWord> inside = Lines.within(bounds, tokens);
            List<Lattice.Room> rooms = rooms(figure, inside);
            Optional<Grid> plain = table(rooms, inside, page);
            if (plain.isEmpty()) {
                panels.add(Frames.panel(bounds, rooms, tokens, page));
                continue;
            }
            if (partOfLargerTable(figure, figures, plain.get(), tokens)
                    || headsRowsBelow(bounds, plain.get(), tokens)) {
                continue;
            }
            Rules header = Frames.headerAbove(bounds, rooms, tokens);
            figure = header.across().isEmpty() ? figure : figure.plus(header);
            // A table in a cell becomes rows and columns of the outer one, so that it keeps its label.
            for (Rules inner : figures.subList(at + 1, figures.size())) {
                if (bounds.grown(OVERHANG).contains(inner.bounds())
                        && table(inner, tokens, page).isPresent()) {
                    figure = figure.plus(inner);
                }
            }
            List<FormSection> sections = FormSection.of(
                    figure == figures.get(at) ? rooms : rooms(figure, Lines.within(figure.bounds(), tokens)));
            for (FormSection section : sections) {
                Optional<Grid> grid = Optional.empty();
                switch (section.kind()) {
                    case PANELS ->
                        panels.add(
                                section.rooms().stream().map(Lattice.Room::area).toList());
                    case BOXES -> grid = Optional.of(KeyValues.grid(section.pairs()));
                    case TABLE ->
                        grid = completed(figure, section.rooms(), page)
                                .or(() -> sections.size() == 1 ? plain : Optional.empty())
                                .map(RuledTables::ordered);
                }
                grid.ifPresent(table -> {
                    remove(table.tokens(), tokens);
                    found.add(table);
                });
            }
        }
        for (int at = panels.size() - 1; at >= 0; at--) {
            gather(panels.get(at), tokens, found);
        }
        return found;
    }

    private static void remove(List<PageWord> taken, List<PageWord> tokens) {
        Set<PageWord> set = Collections.newSetFromMap(new IdentityHashMap<>());
        set.addAll(taken);
        tokens.removeIf(set::contains);
    }

    /** Makes panels of the words and tables in some areas. */
    private static void gather(List<Rect> areas, List<PageWord> tokens, List<Placed> found) {
        List<List<Placed>> boxes = new ArrayList<>();
        for (Rect area : areas) {
            List<Placed> box = new ArrayList<>(
                    found.stream().filter(item -> area.contains(item.rect())).toList());
            found.removeIf(item -> area.contains(item.rect()));
            List<PageWord> words = Lines.within(area, tokens).stream()
                    .filter(token -> token.pose() == PageWord.Pose.LEVEL)
                    .toList();
            remove(words, tokens);
            box.addAll(Lines.phrases(words));
            if (!box.isEmpty()) {
                boxes.add(box);
            }
        }
        if (!boxes.isEmpty()) {
            found.add(new Panels(boxes, Rect.around(boxes, box -> Rect.around(box, Placed::rect))));
        }
    }

    /** The table of some rooms, with the walls and rules that were left out. */
    private static Optional<Grid> completed(Rules figure, List<Lattice.Room> drawn, Rect page) {
        List<PageWord> inside = drawn.stream()
                .flatMap(room -> room.slot().tokens().stream())
                .sorted(Comparator.comparingInt(PageWord::order))
                .toList();
        Rules walls = MissingRules.down(drawn);
        List<Lattice.Room> walled = walls.down().isEmpty() ? drawn : rooms(figure.plus(walls), inside);
        Rules rules = MissingRules.across(walled);
        List<Lattice.Room> divided =
                rules.across().isEmpty() ? List.of() : rooms(figure.plus(walls).plus(rules), inside);
        return table(divided, inside, page).or(() -> table(drawn, inside, page));
    }

    /** Only the header is boxed, and the rows stand free under it. */
    private static boolean headsRowsBelow(Rect bounds, Grid grid, List<PageWord> tokens) {
        List<Grid.Slot> names = grid.row(grid.rows() - 1);
        if (grid.fullRows() > 1
                || names.size() < 2
                || names.stream()
                        .anyMatch(slot -> slot.tokens().size() > 6 || RowStarts.amount(Line.of(slot.tokens())))) {
            return false;
        }
        float em = names.get(0).tokens().get(0).size();
        Rect below = new Rect(bounds.left(), bounds.bottom(), bounds.right(), bounds.bottom() + 3.5f * em);
        return Band.of(Lines.phrases(Lines.within(below, tokens))).stream()
                .anyMatch(band -> band.lines().stream().skip(1).anyMatch(RowStarts::figure));
    }

    /** One stripe among several, or some columns of rows that go on outside it: alignment shows the whole table. */
    private static boolean partOfLargerTable(Rules figure, List<Rules> figures, Grid grid, List<PageWord> tokens) {
        Rect bounds = figure.bounds();
        if (grid.rows() == 1
                && figures.stream()
                        .anyMatch(other -> other != figure
                                && other.across().size() == 2
                                && other.down().size() == figure.down().size()
                                && other.bounds().sharedWidth(bounds)
                                        > other.bounds().union(bounds).width() - 2
                                && other.bounds().sharedHeight(bounds) > -2 * bounds.height())) {
            return true;
        }
        int rowsFromOutside = 0;
        for (int at = 1; at < tokens.size(); at++) {
            Rect before = tokens.get(at - 1).rect();
            Rect rect = tokens.get(at).rect();
            rowsFromOutside += bounds.holdsCentreOf(before) != bounds.holdsCentreOf(rect)
                            && before.right() < rect.left()
                            && before.sharedHeight(rect) > rect.height() / 2
                    ? 1
                    : 0;
        }
        return rowsFromOutside > 0 && rowsFromOutside >= 0.5 * grid.rows();
    }

    /** None if the figure is a drawing. */
    private static List<Lattice.Room> rooms(Rules figure, List<PageWord> inside) {
        boolean drawing = inside.size() < 2
                || figure.across().size() * figure.down().size() > MOST_CELLS
                || cutsWords(figure, inside);
        return drawing ? List.of() : Lattice.rooms(figure, inside);
    }

    private static Optional<Grid> table(Rules figure, List<PageWord> tokens, Rect page) {
        List<PageWord> inside = Lines.within(figure.bounds(), tokens);
        return table(rooms(figure, inside), inside, page);
    }

    private static Optional<Grid> table(List<Lattice.Room> rooms, List<PageWord> inside, Rect page) {
        if (rooms.isEmpty()) {
            return Optional.empty();
        }
        Grid whole = Grid.of(rooms.stream()
                .map(Lattice.Room::slot)
                .filter(slot -> !slot.tokens().isEmpty())
                .toList());
        if (whole.fullRows() == 0 || seversSentences(whole, inside)) {
            return Optional.empty();
        }
        Grid grid = withoutSurroundingText(whole);
        return plausible(grid, page) ? Optional.of(grid) : Optional.empty();
    }

    /** Lines that run through words belong to a drawing. */
    private static boolean cutsWords(Rules figure, List<PageWord> inside) {
        long cut = inside.stream()
                .map(token -> token.rect().grown(-0.3f * token.size()))
                .filter(core -> figure.down().stream().anyMatch(core::touches))
                .count();
        return cut > 1 && cut > 0.06 * inside.size();
    }

    /** So do lines whose cells would part words that follow each other in a sentence. */
    private static boolean seversSentences(Grid grid, List<PageWord> inside) {
        Set<PageWord> firsts = Collections.newSetFromMap(new IdentityHashMap<>());
        for (Grid.Slot slot : grid.slots()) {
            IntStream.range(0, slot.tokens().size())
                    .filter(at -> at == 0
                            || slot.tokens().get(at - 1).order() + 1
                                    != slot.tokens().get(at).order())
                    .forEach(at -> firsts.add(slot.tokens().get(at)));
        }
        int severed = 0;
        for (int at = 1; at < inside.size(); at++) {
            Rect before = inside.get(at - 1).rect();
            PageWord token = inside.get(at);
            boolean adjacent = Math.abs(token.rect().left() - before.right()) < 0.5f * token.size()
                    && before.sharedHeight(token.rect()) > 0.8f * token.size();
            severed += adjacent
                            && firsts.contains(token)
                            && Character.isLowerCase(token.text().charAt(0))
                    ? 1
                    : 0;
        }
        return severed > 2 && severed > 0.01 * inside.size();
    }

    private static Grid withoutSurroundingText(Grid grid) {
        int from = 0;
        int to = grid.rows();
        for (int row = 0; alone(grid, row); row++) {
            from = wordy(grid, row) ? row + 1 : from;
        }
        for (int row = grid.rows() - 1; alone(grid, row); row--) {
            to = wordy(grid, row) ? row : to;
        }
        int first = from;
        int end = to;
        return Grid.of(grid.slots().stream()
                .filter(slot -> slot.row() >= first && slot.row() < end)
                .toList());
    }

    private static boolean alone(Grid grid, int row) {
        return grid.slots().stream()
                        .filter(slot -> slot.row() <= row && slot.rowEnd() > row)
                        .count()
                == 1;
    }

    private static boolean wordy(Grid grid, int row) {
        Grid.Slot slot = grid.row(row).get(0);
        return slot.columnEnd() - slot.column() == grid.columns()
                && slot.tokens().size() > LONGEST_CAPTION;
    }

    /** Panels of prose side by side, and a page's decoration, also make cells. */
    private static boolean plausible(Grid grid, Rect page) {
        long large = grid.slots().stream()
                .filter(slot -> slot.tokens().size() > 4 * LONGEST_LABEL)
                .map(Grid.Slot::column)
                .distinct()
                .count();
        boolean tall = grid.slots().stream()
                .anyMatch(slot ->
                        slot.tokens().size() > LONGEST_LABEL && slot.rect().height() > 0.45f * page.height());
        if (tall && (large > 1 || grid.fullRows() < 2)) {
            return false;
        }
        return grid.fullRows() > 1
                || grid.slots().stream()
                                .filter(slot -> slot.tokens().size() > LONGEST_LABEL)
                                .count()
                        < 2;
    }

    private static Grid ordered(Grid grid) {
        return Grid.of(grid.slots().stream()
                .map(slot -> new Grid.Slot(
                        slot.row(), slot.rowEnd(), slot.column(), slot.columnEnd(), Lines.inOrder(slot.tokens())))
                .toList());
    }
}
