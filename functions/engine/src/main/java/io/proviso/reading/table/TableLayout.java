package io.proviso.reading.table;

import io.proviso.text.Segment;
import java.util.List;
import java.util.stream.Collectors;

/**
 * One arrangement of columns, however often it is printed. Layouts are numbered from 1 in the order of the document.
 *
 * @param columns none for records that are printed as labels with their values
 */
public record TableLayout(int number, List<Column> columns) {

    /** The lines of a column's header, from the top; none if the table has no header. */
    public record Column(List<Segment> header) {
        public String label() {
            return header.stream().map(Segment::text).collect(Collectors.joining(" "));
        }
    }

    public String header() {
        return columns.stream().map(Column::label).collect(Collectors.joining(" | "));
    }

    // A layout is told by its number; comparing its headers would walk their words.
    @Override
    public boolean equals(Object other) {
        return other instanceof TableLayout layout && layout.number == number;
    }

    @Override
    public int hashCode() {
        return number;
    }
}
