package io.proviso.pdf.docx;

import io.proviso.document.UnreadableException;
import io.proviso.document.Word;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.w3c.dom.Element;

/** Sets a table with every wall drawn, whatever its borders, so that the parser finds exactly its cells. */
final class TableWriter {
    private static final int MOST_COLUMNS = 63;
    private static final double PADDING = 3;

    /** Writes what a cell holds. */
    interface CellContent {
        void write(XmlElement cell, Element parent, Surroundings around);
    }

    private record Held(XmlElement element, Surroundings around) {}

    private final Docx docx;
    private final CellContent content;
    private final XmlElement table;
    private final Cascade style;
    private final List<Held> rows;
    private final double[] widths;
    /** The cell of the row above that begins in each column. */
    private Map<Integer, Element> above = Map.of();

    TableWriter(Docx docx, XmlElement table, Surroundings around, CellContent content) {
        this.docx = docx;
        this.content = content;
        this.table = table;
        style = docx.styles.chain(
                "table", table.child("tblPr").child("tblStyle").value());
        rows = held(table, "tr", around).toList();
        widths = widths(around.width());
    }

    /** Rows and cells may stand inside content controls and tracked changes. */
    private static Stream<Held> held(XmlElement parent, String name, Surroundings around) {
        return parent.content().stream()
                .flatMap(child -> child.name().equals(name)
                        ? Stream.of(new Held(child, around.inside(child)))
                        : held(child, name, around.inside(child)));
    }

    private static int span(XmlElement cell) {
        return Math.max(
                1, Math.min(MOST_COLUMNS, cell.child("tcPr").child("gridSpan").number("val", 1)));
    }

    private static int skipped(Held row) {
        return Math.max(
                0,
                Math.min(
                        MOST_COLUMNS,
                        row.element().child("trPr").child("gridBefore").number("val", 0)));
    }

    private double[] widths(double room) {
        int columns = rows.stream()
                .mapToInt(row -> skipped(row)
                        + held(row.element(), "tc", row.around())
                                .mapToInt(cell -> span(cell.element()))
                                .sum())
                .max()
                .orElse(0);
        if (columns > MOST_COLUMNS) {
            throw UnreadableException.over(MOST_COLUMNS, "columns in a table");
        }
        double[] grid = table.child("tblGrid")
                .children("gridCol")
                .mapToDouble(column -> column.points("w", 0))
                .toArray();
        double[] wanted = IntStream.range(0, columns)
                .mapToDouble(
                        at -> at < grid.length && grid[at] > 0 ? Math.max(grid[at], 2 * PADDING + 2) : room / columns)
                .toArray();
        // Always the full width: Word widens a table to its content, and the grid may not say so.
        double scale = Math.max(1, room - 2) / Arrays.stream(wanted).sum();
        return Arrays.stream(wanted).map(width -> width * scale).toArray();
    }

    void write(Element parent) {
        if (widths.length == 0) {
            return;
        }
        Element html = HtmlFlow.add(
                parent, "table", "width:%.1fpt", Arrays.stream(widths).sum());
        Arrays.stream(widths).forEach(width -> HtmlFlow.add(html, "col", "width:%.1fpt", width));
        XmlElement look = table.child("tblPr").child("tblLook");
        boolean headed =
                look.attribute("firstRow").matches("1|true|on") || look.value().matches(".*[2367ABEFabef].");
        Cascade ofHead = new Cascade(style.layers().stream()
                .flatMap(layer -> layer.children("tblStylePr"))
                .filter(part -> headed && part.attribute("type").equals("firstRow"))
                .toList());
        for (int at = 0; at < rows.size(); at++) {
            row(rows.get(at), HtmlFlow.add(html, "tr", ""), at == 0 ? ofHead.over(style) : style);
        }
    }

    private void row(Held row, Element html, Cascade styles) {
        Map<Integer, Element> cells = new HashMap<>();
        int column = skipped(row);
        filler(html, column);
        Element before = null;
        for (Held cell : held(row.element(), "tc", row.around()).toList()) {
            XmlElement own = cell.element().child("tcPr");
            int span = span(cell.element());
            Element merged = continues(own.child("vMerge")) ? above.get(column) : null;
            Surroundings around = cell.around();
            Element target;
            if (merged != null && merged.getAttribute("colspan").equals(String.valueOf(span))) {
                target = grown(merged, "rowspan", 1);
            } else if (before != null && continues(own.child("hMerge"))) {
                target = grown(before, "colspan", span);
            } else {
                target = cell(
                        html, span, Cascade.of(own).over(styles.within("tcPr")).shaded());
            }
            double width = Arrays.stream(widths, column, column + span).sum() - 2 * PADDING - 1;
            Surroundings inside = new Surroundings(around.part(), Math.max(width, 4), styles, around.mark(), false);
            // Word does not show what the later cells of a merged one hold.
            if (!target.hasChildNodes()) {
                content.write(cell.element(), target, inside);
            } else if (cell.element().find("t").findAny().isPresent()) {
                content.write(cell.element(), target, inside.marked(Word.Mark.INVISIBLE));
            }
            cells.put(column, target);
            before = target;
            column += span;
        }
        filler(html, widths.length - column);
        above = cells;
    }

    private static boolean continues(XmlElement merge) {
        return merge.exists() && !merge.value().equals("restart");
    }

    private static Element grown(Element cell, String span, int by) {
        cell.setAttribute(span, String.valueOf(Integer.parseInt(cell.getAttribute(span)) + by));
        return cell;
    }

    private void filler(Element row, int span) {
        if (span > 0) {
            docx.countParagraph();
            cell(row, span, false);
        }
    }

    private static Element cell(Element row, int span, boolean shaded) {
        Element cell = HtmlFlow.add(row, "td", shaded ? "background:#e6e6e6" : "");
        cell.setAttribute("colspan", String.valueOf(span));
        cell.setAttribute("rowspan", "1");
        return cell;
    }
}
