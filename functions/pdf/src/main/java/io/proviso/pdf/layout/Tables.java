package io.proviso.pdf.layout;

import io.proviso.document.Block;
import io.proviso.document.Cell;
import io.proviso.document.Row;
import io.proviso.document.Word;
import io.proviso.pdf.table.Grid;
import io.proviso.pdf.text.Rect;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Turns grids into the rows of a table block, and recognises a table that goes on from the page before. */
final class Tables {
    private static final int NEAR_ROWS = 8;

    private final Hyphens hyphens;

    Tables(Hyphens hyphens) {
        this.hyphens = hyphens;
    }

    /** Every position of the grid is covered by a cell, empty if need be. */
    List<Row> rows(Grid grid, int headerRows) {
        Grid.Slot[][] owner = new Grid.Slot[grid.rows()][grid.columns()];
        for (Grid.Slot slot : grid.slots()) {
            for (int row = slot.row(); row < slot.rowEnd(); row++) {
                Arrays.fill(owner[row], slot.column(), slot.columnEnd(), slot);
            }
        }
        List<Row> rows = new ArrayList<>();
        for (int row = 0; row < grid.rows(); row++) {
            List<Cell> cells = new ArrayList<>();
            for (int column = 0; column < grid.columns(); column++) {
                Grid.Slot slot = owner[row][column];
                if (slot == null) {
                    cells.add(new Cell(column, 1, 1, List.of()));
                } else if (slot.row() == row && slot.column() == column) {
                    cells.add(new Cell(
                            column, slot.columnEnd() - column, slot.rowEnd() - row, hyphens.words(slot.tokens())));
                }
            }
            rows.add(new Row(row < headerRows, List.copyOf(cells)));
        }
        return rows;
    }

    /** A block for each table that stands in the rows. They are parted this late, since a later page may have no header. */
    static List<Block> blocks(List<Row> rows, Part.Table first) {
        List<Integer> starts = first.starts();
        if (starts.size() == 1) {
            return List.of(Block.table(List.copyOf(rows)));
        }
        return IntStream.range(0, starts.size())
                .mapToObj(at -> Block.table(columns(
                        rows,
                        starts.get(at),
                        at + 1 < starts.size()
                                ? starts.get(at + 1)
                                : first.grid().columns())))
                .toList();
    }

    /** A cell that runs on past these columns stays where it starts. Rows that are empty here are left out. */
    private static List<Row> columns(List<Row> rows, int from, int to) {
        List<Row> kept = new ArrayList<>();
        int merged = 0;
        for (Row row : rows) {
            List<Cell> cells = new ArrayList<>();
            for (Cell cell : row.cells()) {
                int start = Math.max(from, cell.column());
                int span = Math.min(to, cell.column() + cell.columnSpan()) - start;
                if (span > 0) {
                    cells.add(new Cell(
                            start - from, span, cell.rowSpan(), cell.column() < from ? List.of() : cell.words()));
                    merged = Math.max(merged, cell.rowSpan() > 1 ? cell.rowSpan() : 0);
                }
            }
            Row part = new Row(row.header(), List.copyOf(cells));
            if (merged-- > 0 || !part.words().isEmpty()) {
                kept.add(part);
            }
        }
        return List.copyOf(kept);
    }

    /** How many rows at the top of a later part repeat those of the first. */
    static int repeatedRows(Part.Table first, Part.Table next) {
        int most = Math.min(
                Math.max(1, Math.max(first.headerRows(), next.headerRows())),
                Math.min(first.grid().rows(), next.grid().rows() - 1));
        int rows = 0;
        while (rows < most && texts(first.grid(), rows).equals(texts(next.grid(), rows))) {
            rows++;
        }
        int repeated = rows;
        return next.grid().slots().stream().anyMatch(slot -> slot.row() < repeated && slot.rowEnd() > repeated)
                ? 0
                : rows;
    }

    /** The same columns, with the same header or none. */
    static boolean continues(Part.Table first, Part.Table next) {
        if (first.grid().columns() != next.grid().columns()) {
            return false;
        }
        Rect one = first.grid().rect();
        Rect other = next.grid().rect();
        return repeatedRows(first, next) > 0
                || (next.headerRows() == 0 && one.sharedWidth(other) > 0.7f * Math.min(one.width(), other.width()));
    }

    /** Adds the rows of a later page. If the page break cut a row, its halves become one. */
    static void append(List<Row> table, List<Row> later) {
        Row last = table.get(table.size() - 1);
        boolean cut = !later.isEmpty()
                && !last.header()
                && restOf(last, later.get(0))
                && Stream.concat(
                                table.stream().skip(Math.max(1, table.size() - NEAR_ROWS)),
                                later.stream().skip(1).limit(NEAR_ROWS))
                        .allMatch(Tables::named);
        if (cut) {
            List<Cell> cells = new ArrayList<>();
            for (Cell cell : last.cells()) {
                List<Word> words = new ArrayList<>(cell.words());
                words.addAll(later.get(0).cells().get(cells.size()).words());
                cells.add(new Cell(cell.column(), cell.columnSpan(), 1, List.copyOf(words)));
            }
            table.set(table.size() - 1, new Row(false, List.copyOf(cells)));
        }
        table.addAll(later.subList(cut ? 1 : 0, later.size()));
    }

    private static boolean named(Row row) {
        return !row.cells().isEmpty()
                && row.cells().get(0).column() == 0
                && !row.cells().get(0).words().isEmpty();
    }

    /** Whether a row has no name and no figure, and words only under words. */
    private static boolean restOf(Row above, Row row) {
        return named(above)
                && !named(row)
                && above.cells().size() == row.cells().size()
                && IntStream.range(0, row.cells().size()).allMatch(at -> {
                    Cell over = above.cells().get(at);
                    Cell cell = row.cells().get(at);
                    return cell.column() == over.column()
                            && cell.rowSpan() == 1
                            && (cell.words().isEmpty()
                                    || (over.words().size() > 2
                                            && cell.text().chars().anyMatch(Character::isLetter)));
                });
    }

    private static List<String> texts(Grid grid, int row) {
        return grid.row(row).stream().map(Grid.Slot::text).toList();
    }
}
