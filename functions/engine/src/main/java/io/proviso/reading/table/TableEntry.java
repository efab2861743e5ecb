package io.proviso.reading.table;

import io.proviso.text.Segment;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One or more lines, and what they are in their table. Every line of a document is in one entry.
 *
 * @param index its place among the document's entries
 * @param layout null for text that is in no table
 * @param cells for each of the layout's columns, its lines; none unless this is a row or a total
 * @param details the lines beneath a row that keep to no column; for the other kinds, all its lines
 */
public record TableEntry(
        int index,
        Kind kind,
        @Nullable TableLayout layout,
        List<TextLine> lines,
        List<List<CellLine>> cells,
        List<Detail> details) {

    public enum Kind {
        HEADER,
        ROW,
        TOTAL,
        /** A short line that heads the rows after it. */
        CAPTION,
        /** It looks like a row of its table, and does not fit the columns. */
        STRAY,
        TEXT
    }

    /**
     * @param full whether the line above had no room for its first word
     * @param boxed whether the parser has it in one cell with the line above
     */
    public record CellLine(Segment text, boolean full, boolean boxed) {}

    /** @param full whether the line above had no room for its first word */
    public record Detail(TextLine line, boolean full) {}

    static TableEntry of(int index, Kind kind, @Nullable TableLayout layout, List<TextLine> lines) {
        return new TableEntry(
                index,
                kind,
                layout,
                lines,
                List.of(),
                lines.stream().map(line -> new Detail(line, false)).toList());
    }

    public boolean is(Kind other) {
        return kind == other;
    }

    public boolean rowOf(TableLayout other) {
        return kind == Kind.ROW && other.equals(layout);
    }

    /** 0 outside tables. */
    public int layoutNumber() {
        return layout == null ? 0 : layout.number();
    }

    public TextLine first() {
        return lines.get(0);
    }

    public Stream<Segment> segments() {
        return lines.stream().flatMap(line -> line.segments().stream());
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof TableEntry entry && entry.index == index;
    }

    @Override
    public int hashCode() {
        return index;
    }
}
