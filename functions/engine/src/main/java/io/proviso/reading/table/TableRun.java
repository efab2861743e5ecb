package io.proviso.reading.table;

import io.proviso.text.Segment;
import java.util.ArrayList;
import java.util.List;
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

    /** Where the captions between its rows begin, and the lines of details under them. Negative until one is seen. */
    float captionLeft = -1;

    private float detailLeft = -1;

    TableRun(TableLayout layout, RowShape shape, List<Ruler> tiers, @Nullable TextLine head, List<TextLine> ahead) {
        this.layout = layout;
        this.shape = shape;
        this.tiers = tiers;
        this.head = head;
        List<Integer> firsts = IntStream.range(0, ahead.size() - 1)
                .filter(at -> shape.fit(place(ahead.get(at)), false) == RowShape.Fit.STRONG)
                .boxed()
                .toList();
        List<TextLine> details = firsts.stream()
                .map(at -> ahead.get(at + 1))
                .filter(line -> line.size() == 1 && !place(line).neat())
                .toList();
        if (details.size() > 1 && 3 * details.size() >= firsts.size()) {
            detailLeft = details.get(0).first().box().left();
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
        for (int at = 1; at < lines.size(); at++) {
            TextLine line = lines.get(at);
            tier += details.isEmpty() && beginsTier(tier + 1, lines, at) ? 1 : 0;
            Ruler.Placed placed = tiers.get(tier).place(line);
            if (details.isEmpty() && inColumns(line, placed) && !(kind == TableEntry.Kind.TOTAL && line.labelled())) {
                add(
                        cells,
                        tier,
                        placed,
                        line.inTableWith(lines.get(at - 1)) ? line.inRowWith(lines.get(at - 1)) : null);
            } else {
                details.add(new TableEntry.Detail(
                        line,
                        !details.isEmpty()
                                && Ruler.full(
                                        lines.get(at - 1).right(),
                                        line.first(),
                                        tiers.get(0).right())));
            }
        }
        return new TableEntry(index, kind, layout, List.copyOf(lines), cells, details);
    }

    private boolean inColumns(TextLine line, Ruler.Placed placed) {
        boolean detail = line.size() == 1 && Math.abs(line.first().box().left() - detailLeft) < Ruler.ALIGNED;
        return placed.neat()
                && !detail
                && line.segments().stream().noneMatch(segment -> segment.text().endsWith(":"));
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
        line.cells().forEach((column, text) -> {
            List<TableEntry.CellLine> cell = cells.get(before + column);
            Segment above = cell.isEmpty() ? null : cell.get(cell.size() - 1).text();
            cell.add(new TableEntry.CellLine(
                    text,
                    above != null
                            && !Boolean.FALSE.equals(sameRow)
                            && tiers.get(tier).full(column, above, text),
                    above != null && text.cell() > 0 && text.cell() == above.cell()));
        });
    }
}
