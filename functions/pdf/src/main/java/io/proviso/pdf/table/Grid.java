package io.proviso.pdf.table;

import io.proviso.pdf.text.Line;
import io.proviso.pdf.text.Markers;
import io.proviso.pdf.text.PageWord;
import io.proviso.pdf.text.Placed;
import io.proviso.pdf.text.Rect;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A table on one page. Its slots are the cells that hold words, by row and then by column.
 *
 * @param pairs whether it is known to hold only labels and their values, and so has no header
 */
public record Grid(List<Slot> slots, int rows, int columns, Rect rect, boolean pairs) implements Placed {

    /** The ends are excluded. */
    public record Slot(int row, int rowEnd, int column, int columnEnd, List<PageWord> tokens) {

        public Rect rect() {
            return Rect.around(tokens, PageWord::rect);
        }

        boolean figure() {
            return RowStarts.figure(Line.of(tokens));
        }

        private boolean sign() {
            return tokens.size() == 1 && Markers.isCurrency(tokens.get(0).text());
        }

        public String text() {
            return tokens.stream().map(PageWord::text).collect(Collectors.joining(" "));
        }
    }

    /** Leaves out the rows and columns that no words need, such as margins and slightly misplaced borders. */
    static Grid of(List<Slot> filled) {
        int[] rows = needed(filled, Slot::row, Slot::rowEnd);
        int[] columns = needed(filled, Slot::column, Slot::columnEnd);
        List<Slot> slots = filled.stream()
                .map(slot -> new Slot(
                        before(rows, slot.row),
                        before(rows, slot.rowEnd),
                        before(columns, slot.column),
                        before(columns, slot.columnEnd),
                        slot.tokens))
                .sorted(Comparator.comparingInt(Slot::row).thenComparingInt(Slot::column))
                .toList();
        return new Grid(slots, rows.length, columns.length, Rect.around(slots, Slot::rect), false);
    }

    /** Accounts may give the currency signs a column of their own. It becomes one with that of the figures. */
    public Grid withSignsJoined() {
        if (slots.stream().noneMatch(Slot::sign)) {
            return this;
        }
        Set<Integer> figures =
                slots.stream().filter(Slot::figure).map(Slot::column).collect(Collectors.toSet());
        List<Slot> joined = new ArrayList<>();
        for (Slot slot : slots) {
            Slot sign = joined.isEmpty() ? slot : joined.get(joined.size() - 1);
            if (sign.row == slot.row
                    && sign.rowEnd == slot.rowEnd
                    && sign.columnEnd == slot.column
                    && sign.sign()
                    && slot.text().matches("[(-]?\\d.*")
                    && !figures.contains(sign.column)) {
                joined.set(
                        joined.size() - 1,
                        new Slot(
                                slot.row,
                                slot.rowEnd,
                                sign.column,
                                slot.columnEnd,
                                Stream.concat(sign.tokens.stream(), slot.tokens.stream())
                                        .toList()));
            } else {
                joined.add(slot);
            }
        }
        return joined.size() == slots.size() ? this : of(joined);
    }

    Grid asPairs() {
        return new Grid(slots, rows, columns, rect, true);
    }

    /** The fewest positions such that every slot covers one. */
    private static int[] needed(List<Slot> slots, ToIntFunction<Slot> start, ToIntFunction<Slot> end) {
        List<Integer> positions = new ArrayList<>();
        for (Slot slot : slots.stream().sorted(Comparator.comparingInt(end)).toList()) {
            if (positions.isEmpty() || positions.get(positions.size() - 1) < start.applyAsInt(slot)) {
                positions.add(end.applyAsInt(slot) - 1);
            }
        }
        return positions.stream().mapToInt(Integer::intValue).toArray();
    }

    private static int before(int[] positions, int position) {
        int found = Arrays.binarySearch(positions, position);
        return found < 0 ? -found - 1 : found;
    }

    public List<Slot> row(int row) {
        return slots.stream().filter(slot -> slot.row == row).toList();
    }

    /** How many rows have words in two cells or more. */
    int fullRows() {
        int[] cells = new int[rows];
        slots.forEach(slot -> IntStream.range(slot.row, slot.rowEnd).forEach(row -> cells[row]++));
        return (int) Arrays.stream(cells).filter(count -> count > 1).count();
    }

    @Override
    public List<PageWord> tokens() {
        return slots.stream().flatMap(slot -> slot.tokens.stream()).toList();
    }
}
