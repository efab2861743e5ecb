package io.proviso.reading.table;

import io.proviso.text.Segment;
import io.proviso.text.ValueKind;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One layout where it is printed: under one header, and on the later pages that have none. */
final class TableRun {

    final TableLayout layout;
    final RowShape shape;

    /** One for each line of a row that has a header line of its own; mostly one in all. */
    final List<Ruler> tiers;

    /** The first line of its header, if it has one. */
    final @Nullable TextLine head;

    int rows;

    /** False once a row has had a second line of figures, after which such a line is no total. */
    boolean unbroken = true;

    /** Where the captions between its rows begin, and the lines of details under them. Negative until one is seen. */
    float captionLeft = -1;

    float detailLeft = -1;

    TableRun(TableLayout layout, RowShape shape, List<Ruler> tiers, @Nullable TextLine head, List<TextLine> ahead) {
        this.layout = layout;
        this.shape = shape;
        this.tiers = tiers;
        this.head = head;
        List<Integer> firsts = IntStream.range(0, ahead.size() - 1)
                .filter(at -> shape.fit(place(ahead.get(at)), false) == RowShape.Fit.STRONG)
                .boxed()
                .toList();
        List<Segment> details = firsts.stream()
                .filter(at -> !firsts.contains(at + 1))
                .map(at -> ahead.get(at + 1))
                .filter(line -> tiers.size() == 1 && !place(line.part(0, 1)).neat())
                .map(TextLine::first)
                .toList();
        if (details.size() > 1 && 3 * details.size() >= firsts.size()) {
            detailLeft = details.get(0).box().left();
        }
    }

    Ruler.Placed place(TextLine line) {
        return tiers.get(0).place(line);
    }

    /** A row or a total, from its first line and those that hang beneath it. */
    TableEntry entry(int index, TableEntry.Kind kind, Ruler.Placed first, List<TextLine> lines) {
        List<List<TableEntry.CellLine>> cells = Stream.<List<TableEntry.CellLine>>generate(ArrayList::new)
                .limit(layout.columns().size())
                .toList();
        List<TableEntry.Detail> details = new ArrayList<>();
        add(cells, 0, first, null);
        int tier = 0;
        // After the first line that keeps to no columns, all are details.
        boolean inCells = true;
        for (int at = 1; at < lines.size(); at++) {
            TextLine line = lines.get(at);
            tier += inCells && beginsTier(tier + 1, lines, at) ? 1 : 0;
            // A story may stand to the left of a further line of the row's amounts.
            boolean story = Math.abs(line.first().box().left() - detailLeft) < TextLine.ALIGNED;
            TextLine rest = story && line.size() > 2 ? line.part(1, line.size()) : line;
            Ruler.Placed placed = tiers.get(tier).place(rest);
            inCells &= story
                    ? line.size() > 2 && !line.labelled() && inColumns(placed, first)
                    : inColumns(placed, first)
                            && !(kind == TableEntry.Kind.TOTAL && line.labelled() && line.size() <= 2);
            if (inCells) {
                add(
                        cells,
                        tier,
                        placed,
                        line.inTableWith(lines.get(at - 1)) ? line.inRowWith(lines.get(at - 1)) : null);
            }
            if (!inCells || story) {
                boolean full = !details.isEmpty()
                        && Ruler.full(
                                lines.get(at - 1).right(),
                                line.first(),
                                tiers.get(0).right());
                details.add(new TableEntry.Detail(inCells ? line.part(0, 1) : line, full));
            }
        }
        return new TableEntry(index, kind, layout, List.copyOf(lines), cells, details);
    }

    /** A label with a colon is no cell, unless its column is one of labels. Nor is a heading with its period. */
    private static boolean inColumns(Ruler.Placed line, Ruler.Placed first) {
        return line.neat()
                && !(line.hasPeriod() && line.filled() > 1 && 2 * line.filled() < first.filled())
                && line.cells().entrySet().stream()
                        .allMatch(cell -> !cell.getValue().text().endsWith(":")
                                || Optional.ofNullable(first.cells().get(cell.getKey()))
                                        .filter(above -> above.text().endsWith(":"))
                                        .isPresent());
    }

    /** A line is the next tier's unless the line after it fills that tier better: then a cell has wrapped. */
    private boolean beginsTier(int tier, List<TextLine> lines, int at) {
        if (tier == tiers.size()) {
            return false;
        }
        Ruler.Placed placed = tiers.get(tier).place(lines.get(at));
        return placed.clashes() == 0
                && (2 * placed.filled() > tiers.get(tier).size()
                        || at + 1 == lines.size()
                        || tiers.get(tier).place(lines.get(at + 1)).filled() <= placed.filled());
    }

    /** @param sameRow whether the parser has the line in one row with that above; null if it has no say */
    private void add(List<List<TableEntry.CellLine>> cells, int tier, Ruler.Placed line, @Nullable Boolean sameRow) {
        int before = tiers.stream().limit(tier).mapToInt(Ruler::size).sum();
        // A further line with a date or an amount is an entry of its own under the row, and nothing in it has wrapped.
        boolean wraps = shape.tall()
                || line.cells().values().stream()
                        .map(Segment::kind)
                        .noneMatch(kind -> kind == ValueKind.DATE || kind == ValueKind.AMOUNT);
        line.cells().forEach((column, text) -> {
            List<TableEntry.CellLine> cell = cells.get(before + column);
            Segment above =
                    cell.isEmpty() || !wraps ? null : cell.get(cell.size() - 1).text();
            cell.add(new TableEntry.CellLine(
                    text,
                    above != null
                            && !Boolean.FALSE.equals(sameRow)
                            && tiers.get(tier).full(column, above, text),
                    above != null && text.cell() > 0 && text.cell() == above.cell()));
        });
    }
}
