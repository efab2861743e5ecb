package io.proviso.reading.account;

import io.proviso.document.Cell;
import io.proviso.language.Tokens;
import io.proviso.schema.Vocabulary;
import io.proviso.text.CellGrid;
import io.proviso.text.DocumentText;
import io.proviso.text.Passage;
import io.proviso.text.Piece;
import io.proviso.text.Sections;
import io.proviso.text.Sections.Part;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Finds a document's {@link PrintedList}s. It goes by the parser's tables, and not by the rows that {@code reading.table}
 * finds: a count that shared the reader's rows would share its mistakes.
 */
final class PrintedLists {
    /** A row that fills less than one column in so many is a caption, or a note on the row above. */
    private static final int SPARSE = 3;

    private PrintedLists() {}

    static List<PrintedList> in(DocumentText document, Vocabulary vocabulary) {
        return Stream.concat(tables(document, vocabulary).stream(), items(document).stream())
                .filter(list -> !list.units().isEmpty())
                .toList();
    }

    /** Those of a table's rows that are no header, caption or total. */
    static List<Piece> rows(List<Piece> table, DocumentText document, Vocabulary vocabulary) {
        int width = width(table);
        Set<String> headers = table.stream()
                .filter(Piece::header)
                .map(row -> document.text(row.span()))
                .collect(Collectors.toSet());
        return table.stream()
                .filter(row -> filled(row) >= Math.min(2, width) && SPARSE * filled(row) >= width)
                .filter(row -> !headers.contains(document.text(row.span())) && !total(row, width, vocabulary))
                .toList();
    }

    /** "Total Logistics Ltd" in a full row is no total. */
    private static boolean total(Piece row, int width, Vocabulary vocabulary) {
        Tokens label = new Tokens(row.cells().stream()
                .map(Cell::text)
                .filter(text -> !text.isEmpty())
                .findFirst()
                .orElse(""));
        return vocabulary.totals.find(label).stream()
                .anyMatch(total -> total.to() == label.size() || filled(row) < width || width <= 2);
    }

    private static long filled(Piece row) {
        return row.cells().stream().filter(cell -> !cell.text().isEmpty()).count();
    }

    private static int width(List<Piece> table) {
        return table.stream().mapToInt(row -> row.cells().size()).max().orElse(0);
    }

    /** A table that goes on with as many columns, under the same header or none, is the same list. */
    private static List<PrintedList> tables(DocumentText document, Vocabulary vocabulary) {
        List<PrintedList> lists = new ArrayList<>();
        int lastWidth = 0;
        String lastHeader = "";
        for (Part part : document.sections().parts()) {
            CellGrid grid = part.grid();
            if (grid == null) {
                lastWidth = 0;
                continue;
            }
            List<Piece> table = document.piecesOf(part.index());
            String first = document.text(table.get(0).span());
            boolean headed = grid.lines().get(0).header();
            if (width(table) != lastWidth || (table.get(0).header() && !first.equals(lastHeader))) {
                List<Passage> header = grid.lines().stream()
                        .limit(headed ? document.headerOf(table.get(0)).size() : 0)
                        .flatMap(line -> line.passages().stream())
                        .toList();
                lists.add(new PrintedList(header, new ArrayList<>()));
                lastHeader = headed ? first : "";
            }
            lastWidth = width(table);
            for (Piece row : rows(table, document, vocabulary)) {
                if (!document.text(row.span()).equals(lastHeader)) {
                    lists.get(lists.size() - 1).units().add(List.of(row));
                }
            }
        }
        return lists;
    }

    /** The items beneath one part that have a bullet or a number and are no headings, each with all beneath it. */
    private static List<PrintedList> items(DocumentText document) {
        Sections sections = document.sections();
        return Stream.concat(
                        Stream.of(sections.outermost()),
                        sections.parts().stream().map(sections::children))
                .map(siblings -> siblings.stream()
                        .filter(part -> !part.marker().isEmpty() && !part.heading())
                        .map(item -> Stream.concat(Stream.of(item), sections.beneath(item).stream())
                                .flatMap(part -> document.piecesOf(part.index()).stream())
                                .toList())
                        .toList())
                .map(units -> new PrintedList(List.of(), units))
                .toList();
    }
}
