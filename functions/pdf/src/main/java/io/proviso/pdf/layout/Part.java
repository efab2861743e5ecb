package io.proviso.pdf.layout;

import io.proviso.pdf.table.Grid;
import io.proviso.pdf.text.Line;
import io.proviso.pdf.text.Lines;
import io.proviso.pdf.text.PageWord;
import java.util.List;

/** A piece of a page, in reading order. */
sealed interface Part {

    /** @param starts the first column of each table, where several stand side by side */
    record Table(Grid grid, int headerRows, List<Integer> starts) implements Part {}

    /** A paragraph, list item or heading, before it is known which. */
    record Text(List<Line> lines) implements Part {

        Line first() {
            return lines.get(0);
        }

        Line last() {
            return lines.get(lines.size() - 1);
        }

        List<PageWord> tokens() {
            return Lines.tokens(lines);
        }
    }
}
