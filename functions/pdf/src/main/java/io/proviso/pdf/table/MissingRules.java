package io.proviso.pdf.table;

import io.proviso.pdf.text.Band;
import io.proviso.pdf.text.Line;
import io.proviso.pdf.text.Lines;
import io.proviso.pdf.text.Rect;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Supplies the rules that a table leaves out, where one ruled cell holds several rows or columns. */
final class MissingRules {

    private MissingRules() {}

    /** Walls through the rooms that hold columns of their own. A sentence that runs across them gets a row to itself. */
    static Rules down(List<Lattice.Room> rooms) {
        List<Rect> rules = new ArrayList<>();
        List<Rect> walls = new ArrayList<>();
        for (Lattice.Room room : rooms) {
            Rect area = room.area();
            for (float x : room.gutters()) {
                float top = area.top();
                for (Line phrase : Lines.join(Lines.phrases(room.slot().tokens()).stream()
                        .filter(line -> runsAcross(line, x))
                        .toList())) {
                    Rect rect = phrase.rect();
                    walls.add(new Rect(x, top, x, Math.max(top, rect.top())));
                    rooms.stream()
                            .filter(other -> other == room || clearBeside(other, phrase))
                            .map(Lattice.Room::area)
                            .forEach(cut -> {
                                rules.add(new Rect(cut.left(), rect.top(), cut.right(), rect.top()));
                                rules.add(new Rect(cut.left(), rect.bottom(), cut.right(), rect.bottom()));
                            });
                    top = rect.bottom();
                }
                walls.add(new Rect(x, top, x, area.bottom()));
            }
        }
        return new Rules(rules, walls);
    }

    /** Whether a room lies to the right of a line, and has nothing at its height. */
    private static boolean clearBeside(Lattice.Room room, Line line) {
        return room.area().contains(room.area().left(), line.rect().centreY())
                && room.area().left() > line.rect().centreX()
                && room.lines().stream().noneMatch(line::levelWith);
    }

    private static boolean runsAcross(Line phrase, float x) {
        return phrase.tokens().size() > 5
                && phrase.rect().left() < x - phrase.size()
                && phrase.rect().right() > x + phrase.size();
    }

    /** Rules for the rows that stand unruled inside ruled ones, as where only the columns have lines. */
    static Rules across(List<Lattice.Room> rooms) {
        List<Rect> rules = new ArrayList<>();
        List<Rect> walls = new ArrayList<>();
        for (List<Lattice.Room> row : rows(rooms)) {
            List<Lattice.Room> stacks =
                    row.stream().filter(room -> room.lines().size() > 1).toList();
            if (stacks.size() < 2) {
                continue;
            }
            // A lone line to the left of the rows, or between them, is said of them all.
            List<Lattice.Room> cut = row.subList(row.indexOf(stacks.get(0)), row.size()).stream()
                    .filter(room -> stacks.contains(room)
                            || stacks.get(0).lines().stream()
                                    .anyMatch(room.lines().get(0)::levelWith))
                    .toList();
            for (float y : starts(stacks, cut)) {
                for (Lattice.Room room : cut) {
                    Rect area = room.area();
                    rules.add(new Rect(area.left(), y, area.right(), y));
                    // Its wall may have been only inferred, from the row that is now divided.
                    walls.add(new Rect(area.left(), area.top(), area.left(), area.bottom()));
                }
            }
        }
        return new Rules(rules, walls.stream().distinct().toList());
    }

    /** The filled rooms that stand side by side and are about as high. */
    private static List<List<Lattice.Room>> rows(List<Lattice.Room> rooms) {
        List<List<Lattice.Room>> rows = new ArrayList<>();
        int first = 0;
        for (Lattice.Room room :
                rooms.stream().filter(each -> !each.lines().isEmpty()).toList()) {
            if (first < rows.size()
                    && rows.get(first).get(0).slot().row() != room.slot().row()) {
                first = rows.size();
            }
            float height = room.area().height();
            rows.subList(first, rows.size()).stream()
                    .filter(row -> Math.abs(row.get(0).area().height() - height) < 0.1f * height)
                    .findFirst()
                    .ifPresentOrElse(row -> row.add(room), () -> rows.add(new ArrayList<>(List.of(room))));
        }
        return rows;
    }

    private static List<Float> starts(List<Lattice.Room> stacks, List<Lattice.Room> cut) {
        List<Float> starts = new ArrayList<>();
        List<Line> labels = stacks.get(0).lines();
        if (listsFigures(stacks) || (cut.size() == stacks.size() && listsWords(stacks))) {
            List<Band> bands =
                    Band.of(cut.stream().flatMap(room -> room.lines().stream()).toList());
            List<Float> walls =
                    new ArrayList<>(cut.stream().map(room -> room.area().left()).toList());
            walls.add(cut.get(cut.size() - 1).area().right());
            Grid grid = AlignedCells.grid(bands, Rules.NONE, new Separators(walls, bands));
            for (int row = 1; row < grid.rows(); row++) {
                Rect first = Rect.around(grid.row(row), Grid.Slot::rect);
                if (entry(grid.row(row), stacks, first.top()) && !wraps(grid.row(row), stacks, first.top())) {
                    starts.add(first.top());
                }
            }
        } else if (stacks.get(0).slot().column() == 0) {
            for (int at = 1; at < labels.size(); at++) {
                Line label = labels.get(at);
                boolean apart = label.rect().top() - labels.get(at - 1).rect().bottom() > 1.3f * label.size();
                if (apart && stacks.stream().allMatch(room -> startsAfresh(room.lines(), label))) {
                    starts.add(label.rect().top());
                }
            }
        }
        return starts;
    }

    /** Whether some cell is a list of figures, with the labels keeping step. */
    private static boolean listsFigures(List<Lattice.Room> stacks) {
        List<Line> labels = stacks.get(0).lines();
        for (Lattice.Room room : stacks) {
            List<Line> lines = room.lines();
            long figures = lines.stream().filter(RowStarts::figure).count();
            boolean amounts = room != stacks.get(0)
                    && lines.stream()
                            .anyMatch(line -> RowStarts.amount(line)
                                    || (RowStarts.figure(line) && line.text().startsWith("$")))
                    && lines.stream().filter(line -> line.tokens().size() <= 5).count() > 0.7 * lines.size();
            if ((amounts || figures >= Math.max(2, 0.7 * lines.size())) && keepsStep(labels, lines)) {
                return true;
            }
        }
        return false;
    }

    /** A label of a few lines may also stand in the middle of the many figures that it is said of. */
    private static boolean keepsStep(List<Line> labels, List<Line> values) {
        Line first = values.get(0);
        float headerRoom = first.bold() || !RowStarts.figure(first) ? 2 * first.size() : -2;
        return labels.size() >= 0.6 * values.size()
                && labels.get(0).rect().top() < first.rect().bottom() + headerRoom
                && values.stream()
                                .filter(line -> labels.stream().anyMatch(line::levelWith))
                                .count()
                        >= 0.5 * values.size();
    }

    /** Below the header, as many labels as there are answers of a few words. */
    private static boolean listsWords(List<Lattice.Room> stacks) {
        Lattice.Room first = stacks.get(0);
        List<Line> labels = first.lines();
        boolean answers = stacks.stream()
                .skip(1)
                .allMatch(room -> room.lines().size() == labels.size()
                        && room.lines().stream()
                                .allMatch(line -> line.tokens().size() <= 3
                                        && !line.bold()
                                        && Character.isUpperCase(line.text().charAt(0))));
        return answers
                && first.slot().row() > 0
                && IntStream.range(1, labels.size())
                        .allMatch(at -> RowStarts.brokenEarly(
                                        labels.get(at - 1),
                                        labels.get(at),
                                        first.area().width()
                                                - 2 * labels.get(at).size())
                                && stacks.stream().allMatch(room -> startsAfresh(room.lines(), labels.get(at))));
    }

    private static boolean startsAfresh(List<Line> lines, Line start) {
        return IntStream.range(1, lines.size())
                .anyMatch(
                        at -> lines.get(at).levelWith(start) && !RowStarts.continues(lines.get(at - 1), lines.get(at)));
    }

    /** Whether cells that start at some height are a row: they cut no sentence, and have a value or are a subheading. */
    private static boolean entry(List<Grid.Slot> cells, List<Lattice.Room> stacks, float y) {
        List<Line> values =
                cells.stream().skip(1).map(slot -> Line.of(slot.tokens())).toList();
        boolean amount = values.stream().anyMatch(RowStarts::amount);
        for (Lattice.Room room : stacks) {
            List<Line> lines = room.lines();
            int at = linesAbove(room, y);
            if (at == 0 || at == lines.size()) {
                continue;
            }
            Line above = lines.get(at - 1);
            boolean level = lines.get(at).rect().top() < y + above.size() / 2;
            if (RowStarts.unfinished(above)
                    || (RowStarts.continues(above, lines.get(at))
                            && (above.tokens().size() > 5 || (level && !amount)))) {
                return false;
            }
        }
        return values.isEmpty()
                || values.stream()
                        .anyMatch(value -> value.tokens().size() <= 3
                                || RowStarts.figure(Line.of(value.tokens().subList(0, 2))));
    }

    /** Whether the label above had no room for more, and what stands beside its rest is a note and no value. */
    private static boolean wraps(List<Grid.Slot> cells, List<Lattice.Room> stacks, float y) {
        Lattice.Room labels = stacks.get(0);
        int at = linesAbove(labels, y);
        if (at == 0 || at == labels.lines().size()) {
            return false;
        }
        Line rest = labels.lines().get(at);
        List<Line> values =
                cells.stream().skip(1).map(slot -> Line.of(slot.tokens())).toList();
        return !RowStarts.brokenEarly(
                        labels.lines().get(at - 1), rest, labels.area().width() - 0.6f * rest.size())
                && values.stream().noneMatch(RowStarts::figure)
                && values.stream()
                        .anyMatch(value -> value.rect().height() > 1.5f * value.size() || RowStarts.qualifies(value));
    }

    private static int linesAbove(Lattice.Room room, float y) {
        return (int)
                room.lines().stream().filter(line -> line.rect().centreY() < y).count();
    }
}
