package io.proviso.pdf.table;

import io.proviso.pdf.text.Line;
import io.proviso.pdf.text.Rect;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds tables that stand side by side in one grid, because their rows are level. */
public final class AdjacentTables {

    private static final int MOST_COLUMNS = 30;

    private final Rules rules;

    private AdjacentTables(Rules rules) {
        this.rules = rules;
    }

    /** The first column of each table in a grid, from the left. */
    public static List<Integer> starts(Grid grid, Rules rules) {
        AdjacentTables tables = new AdjacentTables(rules);
        List<Integer> starts = new ArrayList<>(List.of(0));
        // A title or a note may run across them all.
        List<Grid.Slot> rest = grid.slots().stream()
                .filter(slot -> slot.columnEnd() - slot.column() < grid.columns()
                        || (slot.row() > 0 && slot.rowEnd() < grid.rows()))
                .toList();
        for (int column = 2; column + 2 <= grid.columns() && column < MOST_COLUMNS; column++) {
            int at = column;
            List<Grid.Slot> left =
                    rest.stream().filter(slot -> slot.column() < at).toList();
            List<Grid.Slot> right =
                    rest.stream().filter(slot -> slot.column() >= at).toList();
            if (!left.isEmpty()
                    && !right.isEmpty()
                    && left.stream().allMatch(slot -> slot.columnEnd() <= at)
                    && tables.apart(Grid.of(left), Grid.of(right))) {
                starts.add(column);
                rest = right;
            }
        }
        return starts;
    }

    private boolean apart(Grid left, Grid right) {
        if (left.columns() < 2 || right.columns() < 2 || left.fullRows() < 2 || right.fullRows() < 2) {
            return false;
        }
        if (repeatsHeader(left, right, left.row(0).size() == 1 ? 1 : 0)) {
            return true;
        }
        if (!named(left, false) || !named(right, false)) {
            return false;
        }
        boolean walled = walledApart(left.rect(), right.rect());
        boolean ruled = ruledApart(left.rect(), right.rect());
        return (walled && ruled)
                || ((walled || ruled || drawnApart(left, right)) && named(left, true) && named(right, true));
    }

    /** The names of all the left table's columns come again, and no other name. */
    private static boolean repeatsHeader(Grid left, Grid right, int row) {
        List<String> names = left.row(row).stream().map(Grid.Slot::text).toList();
        List<Grid.Slot> others = right.row(row);
        return names.size() == left.columns()
                && Set.copyOf(names).size() == names.size()
                && others.size() == right.columns()
                && others.size() % names.size() == 0
                && others.stream()
                        .allMatch(slot -> slot.text().equals(names.get(slot.column() % names.size())) && !slot.figure())
                && left.fullRows() > row + 1;
    }

    /** Whether the rows start with names, each another: the terms of one table's limits would repeat. */
    private static boolean named(Grid side, boolean figures) {
        long names = side.slots().stream().collect(Collectors.groupingBy(Grid.Slot::row)).values().stream()
                .filter(row -> row.size() > 1
                        && row.get(0).column() == 0
                        && (!figures || row.stream().skip(1).anyMatch(Grid.Slot::figure)))
                .map(row -> Line.of(row.get(0).tokens()))
                .filter(name -> !RowStarts.figure(name) && !name.startsInLowerCase() && !RowStarts.qualifies(name))
                .map(Line::text)
                .distinct()
                .count();
        return names > 1 && names >= 0.7 * (side.rows() - 1);
    }

    /** Two walls stand between them. */
    private boolean walledApart(Rect left, Rect right) {
        DoubleSummaryStatistics walls = rules.down().stream()
                .filter(wall -> wall.left() > left.right()
                        && wall.left() < right.left()
                        && wall.sharedHeight(left) > 0.6f * left.height())
                .mapToDouble(Rect::left)
                .summaryStatistics();
        return walls.getMax() - walls.getMin() > 2 * Rules.TOLERANCE;
    }

    /** Each has a rule under all its columns, and none runs from one to the other. */
    private boolean ruledApart(Rect left, Rect right) {
        List<Rect> lines = rules.across().stream()
                .filter(left.union(right).grown(Rules.TOLERANCE)::touches)
                .toList();
        return Stream.of(left, right)
                        .allMatch(side -> lines.stream().anyMatch(rule -> rule.sharedWidth(side) > 0.9f * side.width()))
                && lines.stream().noneMatch(rule -> rule.sharedWidth(left) > 0 && rule.sharedWidth(right) > 0);
    }

    /** Each was drawn row by row, and the first was done before the second began. */
    private static boolean drawnApart(Grid left, Grid right) {
        int[] order = Stream.of(left, right)
                .flatMap(side -> side.slots().stream())
                .mapToInt(slot -> slot.tokens().get(0).order())
                .toArray();
        return IntStream.range(1, order.length).allMatch(at -> order[at - 1] < order[at]);
    }
}
