package io.proviso.pdf.table;

import io.proviso.pdf.text.Line;
import io.proviso.pdf.text.Markers;
import io.proviso.pdf.text.Rect;
import io.proviso.pdf.text.Style;
import java.util.List;

/** Judges how many of a table's first rows name its columns. */
public final class HeaderRows {
    private static final int MOST = 4;
    private static final int LONGEST_NAME = 30;

    private HeaderRows() {}

    public static int of(Grid grid, List<Rect> shades) {
        if (grid.pairs()) {
            return 0;
        }
        int title = titled(grid, shades) ? 1 : 0;
        if (title == 1 && grid.rows() > 3 && instructs(grid.row(1), grid) && namesColumns(grid, 2, shades)) {
            return 3;
        }
        if (grid.rows() < title + 2 || !namesColumns(grid, title, shades)) {
            return grid.rows() > 1 ? title : 0;
        }
        int end = title + 1;
        for (int row = title; row < end && end <= MOST; row++) {
            for (Grid.Slot slot : grid.row(row)) {
                end = Math.max(end, slot.rowEnd());
            }
            if (end == row + 1 && end + 1 < grid.rows() && namesParts(grid, row, shades)) {
                end++;
            }
        }
        return end > MOST || end >= grid.rows() ? title : end;
    }

    /** Whether the first row is one cell that names the table, or some of its columns, such as those of vehicles. */
    private static boolean titled(Grid grid, List<Rect> shades) {
        if (grid.columns() == 1 || grid.row(0).size() > 1) {
            return false;
        }
        Grid.Slot title = grid.row(0).get(0);
        int span = title.columnEnd() - title.column();
        boolean placed = title.column() > 0
                ? span > 1
                : grid.row(1).stream().allMatch(slot -> Line.of(slot.tokens()).bold());
        return span == grid.columns()
                || (placed && title.rowEnd() == 1 && grid.rows() > 2 && namesColumns(grid, 1, shades));
    }

    /** A sentence across the table, between its title and the names of its columns. */
    private static boolean instructs(List<Grid.Slot> row, Grid grid) {
        return row.size() == 1
                && row.get(0).columnEnd() - row.get(0).column() == grid.columns()
                && row.get(0).text().endsWith(".");
    }

    /** Whether the next row names the columns under a heading that spans them. */
    private static boolean namesParts(Grid grid, int row, List<Rect> shades) {
        List<Grid.Slot> next = grid.row(row + 1);
        return next.size() > grid.row(row).size()
                && next.stream().allMatch(slot -> slot.rowEnd() == row + 2)
                && (next.get(0).column() > 0 || namesColumns(grid, row + 1, shades));
    }

    private static boolean namesColumns(Grid grid, int row, List<Rect> shades) {
        List<Grid.Slot> names =
                grid.row(row).stream().filter(slot -> slot.column() > 0).toList();
        List<Grid.Slot> body = grid.slots().stream()
                .filter(slot -> slot.row() > row && slot.column() > 0)
                .toList();
        if (names.isEmpty()
                || body.isEmpty()
                || names.stream()
                        .anyMatch(slot -> slot.tokens().size() > LONGEST_NAME
                                || slot.text().startsWith(":"))) {
            return false;
        }
        Style style = Style.commonest(
                names.stream().flatMap(slot -> slot.tokens().stream()).toList());
        Style below = Style.commonest(
                body.stream().flatMap(slot -> slot.tokens().stream()).toList());
        if ((style.bold() && !below.bold())
                || (grid.rows() == row + 2 && style.size() < 0.9f * below.size())
                || (style.colour() != below.colour() && !style.plainColour())) {
            return true;
        }
        if (shade(names.get(0), shades)
                > body.stream()
                        .mapToLong(slot -> shade(slot, shades))
                        .limit(12)
                        .sorted()
                        .skip(Math.min(12, body.size()) * 2 / 3)
                        .findFirst()
                        .orElse(0)) {
            return true;
        }
        boolean cornerEmpty = grid.row(row).get(0).column() > 0 && names.size() > 1;
        return cornerEmpty || (grid.row(row).stream().noneMatch(HeaderRows::entry) && unlikeBody(grid, row, body));
    }

    /** Whether words in the body's own type stand over figures, or are centred over labels that are flush left. */
    private static boolean unlikeBody(Grid grid, int row, List<Grid.Slot> body) {
        List<Grid.Slot> labels = grid.slots().stream()
                .filter(slot -> slot.row() > row && slot.column() == 0 && slot.columnEnd() < grid.columns())
                .toList();
        boolean numbered = labels.stream().allMatch(Grid.Slot::figure);
        if (body.stream().filter(Grid.Slot::figure).count() >= 0.6 * body.size()
                && (grid.columns() > 2 || numbered || oneShape(body))) {
            return true;
        }
        List<Grid.Slot> names = grid.row(row);
        if (labels.isEmpty()
                || names.size() < grid.columns()
                || names.stream()
                        .anyMatch(
                                slot -> slot.tokens().size() > 8 || slot.text().matches(".*\\d.*"))) {
            return false;
        }
        Rect corner = names.get(0).rect();
        float em = names.get(0).tokens().get(0).size();
        Rect first = labels.get(0).rect();
        boolean centred = corner.left() > first.left() + 2 * em
                && labels.stream().map(Grid.Slot::rect).allMatch(label -> Math.abs(label.left() - first.left()) < 1)
                && Math.abs(corner.centreX() - first.centreX()) > 2
                && Math.abs(corner.right() - first.right()) > 2;
        return centred || (numbered && grid.columns() > 2);
    }

    /** Such as all percentages: a column of like things, not the values of unlike labels. */
    private static boolean oneShape(List<Grid.Slot> cells) {
        return cells.size() > 2
                && cells.stream()
                                .map(slot -> slot.text().replaceAll("[\\d.,]+", "0"))
                                .distinct()
                                .count()
                        == 1;
    }

    private static boolean entry(Grid.Slot slot) {
        return slot.figure() || Markers.isBullet(slot.tokens().get(0).text());
    }

    /** How many coloured areas lie behind a cell. */
    static long shade(Grid.Slot slot, List<Rect> shades) {
        Rect rect = slot.tokens().get(0).rect();
        return shades.stream().filter(shade -> shade.holdsCentreOf(rect)).count();
    }
}
