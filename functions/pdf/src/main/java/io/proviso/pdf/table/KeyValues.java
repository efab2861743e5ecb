package io.proviso.pdf.table;

import io.proviso.pdf.text.Band;
import io.proviso.pdf.text.Line;
import io.proviso.pdf.text.Lines;
import io.proviso.pdf.text.PageWord;
import io.proviso.pdf.text.Rect;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** Makes the boxes of a form into a table of two columns, with a row for each label and its value. */
public final class KeyValues {
    private static final int LONGEST_LABEL = 8;

    /** The value may be blank. */
    record Pair(List<PageWord> label, List<PageWord> value) {}

    private KeyValues() {}

    static Grid grid(List<Pair> pairs) {
        List<Grid.Slot> slots = new ArrayList<>();
        for (int row = 0; row < pairs.size(); row++) {
            slots.add(new Grid.Slot(row, row + 1, 0, 1, pairs.get(row).label()));
            if (!pairs.get(row).value().isEmpty()) {
                slots.add(new Grid.Slot(row, row + 1, 1, 2, pairs.get(row).value()));
            }
        }
        return Grid.of(slots).asPairs();
    }

    /** Whether a line is set as a label is over its value: smaller, in another weight, or with a colon. */
    public static boolean captions(Line label, Line value) {
        boolean smaller = label.size() < 0.9f * value.size();
        boolean set = smaller
                || label.endsWithAnyOf(":")
                || (label.bold() && !value.style().bold());
        return set
                && couldBeLabel(label)
                && !value.endsWithAnyOf(":")
                && (!RowStarts.continues(label, value)
                        || label.endsWithAnyOf(":")
                        || value.text().matches(".*(@|\\d{3}).*"));
    }

    private static boolean couldBeLabel(Line line) {
        return line.tokens().size() <= LONGEST_LABEL
                && !RowStarts.figure(line)
                && !line.startsWithMarker()
                && Character.isLetter(line.first().text().charAt(0));
    }

    /** Each box's label and value, if most boxes have both and the rest are labels with nothing filled in. */
    static List<Pair> inBoxes(List<List<Line>> boxes) {
        List<Pair> pairs = new ArrayList<>();
        for (List<Line> lines : boxes) {
            int end = 1;
            while (end < Math.min(2, lines.size() - 1)
                    && !captions(lines.get(end - 1), lines.get(end))
                    && lines.get(end).style().equals(lines.get(0).style())) {
                end++;
            }
            List<Line> value = lines.subList(end, lines.size());
            Line label = Line.of(Lines.tokens(lines.subList(0, end)));
            if (value.isEmpty()
                    ? !couldBeLabel(label)
                    : !captions(label, value.get(0))
                            || value.stream().filter(RowStarts::amount).count() > 1) {
                return List.of();
            }
            pairs.add(new Pair(label.tokens(), Lines.tokens(value)));
        }
        List<Pair> filled =
                pairs.stream().filter(pair -> !pair.value().isEmpty()).toList();
        boolean alike = !filled.isEmpty()
                && pairs.stream()
                        .allMatch(pair -> !pair.value().isEmpty()
                                || pair.label()
                                        .get(0)
                                        .style()
                                        .equals(filled.get(0).label().get(0).style()));
        return alike && 2 * filled.size() >= pairs.size() ? pairs : List.of();
    }

    /** Unruled labels over their values: blocks such as addresses side by side, or lines of labels and of values in turn. */
    static Optional<Grid> stacked(List<Band> bands, Separators separators) {
        List<List<List<Line>>> tiers = new ArrayList<>();
        for (int at = 0; at < bands.size(); at++) {
            List<Line> lines = bands.get(at).lines();
            List<Line> below = at + 1 < bands.size() ? bands.get(at + 1).lines() : List.of();
            boolean labels = lines.size() > 1
                    && !below.isEmpty()
                    && bands.get(at).gapTo(bands.get(at + 1))
                            < 1.2f * below.get(0).size()
                    && lines.stream().allMatch(line -> captions(line, below.get(0)));
            if (labels) {
                tiers.add(lines.stream()
                        .<List<Line>>map(line -> new ArrayList<>(List.of(line)))
                        .toList());
                continue;
            }
            for (Line line : lines) {
                Optional<List<Line>> box = tiers.isEmpty()
                        ? Optional.empty()
                        : tiers.get(tiers.size() - 1).stream()
                                .filter(each -> separators.first(each.get(0)) <= separators.first(line))
                                .reduce((left, right) -> right);
                if (box.isEmpty()) {
                    return Optional.empty();
                }
                box.get().add(line);
            }
        }
        List<List<Line>> boxes =
                tiers.stream().flatMap(List::stream).map(Lines::join).toList();
        boolean addresses = boxes.stream()
                .anyMatch(box -> box.size() > 2
                        && box.stream().filter(Line::endsAddress).count() == 1
                        && box.stream().skip(2).anyMatch(Line::endsAddress));
        boolean inTurn = tiers.size() > 1 && 3 * tiers.size() >= bands.size();
        boolean colons = boxes.stream().allMatch(box -> box.get(0).endsWithAnyOf(":"));
        List<Pair> pairs = addresses || inTurn || colons || boxes.get(0).size() == 1 ? inBoxes(boxes) : List.of();
        return pairs.isEmpty() ? Optional.empty() : Optional.of(grid(pairs));
    }

    /** Puts one under the other the runs of labels and values that a grid sets side by side. */
    public static Grid unfolded(Grid grid, List<Rect> shades) {
        if (grid.columns() < 4
                || grid.columns() % 2 == 1
                || grid.slots().stream()
                        .anyMatch(slot -> slot.rowEnd() > slot.row() + 1 || slot.columnEnd() > slot.column() + 1)
                || !alternates(grid, shades)) {
            return grid;
        }
        return Grid.of(grid.slots().stream()
                        .map(slot -> {
                            int row = slot.column() / 2 * grid.rows() + slot.row();
                            return new Grid.Slot(row, row + 1, slot.column() % 2, slot.column() % 2 + 1, slot.tokens());
                        })
                        .toList())
                .asPairs();
    }

    /** Whether every other column holds labels, set apart from the values by a colon, their weight or a shade. */
    private static boolean alternates(Grid grid, List<Rect> shades) {
        List<Predicate<Grid.Slot>> marks = List.of(
                slot -> slot.text().endsWith(":"),
                slot -> Line.of(slot.tokens()).bold(),
                slot -> !Line.of(slot.tokens()).bold(),
                slot -> HeaderRows.shade(slot, shades) > 0);
        return grid.slots().stream().allMatch(slot -> slot.column() % 2 == 1 || couldBeLabel(Line.of(slot.tokens())))
                && marks.stream()
                        .anyMatch(mark ->
                                grid.slots().stream().allMatch(slot -> mark.test(slot) == (slot.column() % 2 == 0)));
    }
}
