package io.proviso.reading.table.guess;

import io.proviso.reading.table.ScannedTables;
import io.proviso.reading.table.TableEntry;
import io.proviso.reading.table.TableLayout;
import io.proviso.reading.table.TextLine;
import io.proviso.reading.table.copy.TableMapping;
import io.proviso.text.Segment;
import io.proviso.text.ValueKind;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The things that one column's header names, and where each stands in the column's cells. */
final class HeaderParts {

    /** The rows that show what a column's cells are like. */
    private static final int SAMPLE = 50;

    private static final Pattern SLASH = Pattern.compile("\\s*/\\s*");
    private static final Pattern PARTS = Pattern.compile("\\s*/\\s*|,\\s+(?:and |& )?|\\s+(?:and|&)\\s+");

    private final ScannedTables tables;
    private final TableLayout layout;
    private final int column;

    /**
     * @param line of the cell, from 1; 0 for all of it
     * @param at which of the parts that the line is split into, and of how many
     * @param kind null if it is not known
     * @param cells some of its values; none if they are parts of a line
     */
    record Named(
            String words,
            int line,
            int at,
            int of,
            TableMapping.Split split,
            @Nullable ValueKind kind,
            List<Segment> cells) {
        Named inLine(int other) {
            return new Named(words, other, at, of, split, kind, cells);
        }
    }

    HeaderParts(ScannedTables tables, TableLayout layout, int column) {
        this.tables = tables;
        this.layout = layout;
        this.column = column;
    }

    static boolean most(List<Segment> cells, Predicate<Segment> test) {
        return 5 * cells.stream().filter(test).count() >= 4L * cells.size();
    }

    int index() {
        return column;
    }

    String label() {
        return layout.columns().get(column).label();
    }

    /** One line of its first cells. */
    List<Segment> cells(int line) {
        return tables.values(layout, column, line).limit(SAMPLE).toList();
    }

    /** The header under each label that stands higher, over a column beside it. Such a label may be meant for both. */
    Stream<String> underNeighbours() {
        List<Segment> own = layout.columns().get(column).header();
        return IntStream.of(column - 1, column + 1)
                .filter(other -> other >= 0 && other < layout.columns().size() && !own.isEmpty())
                .mapToObj(other -> layout.columns().get(other).header())
                .filter(other -> other.size() > 1
                        && other.get(0).box().bottom() <= own.get(0).box().top())
                .map(other -> other.get(0).text() + " " + label());
    }

    /** The whole header, and then without its upper lines, which may name a group of columns or be a title that touches it. */
    List<Named> whole() {
        List<Segment> lines = layout.columns().get(column).header();
        return IntStream.range(0, lines.size())
                .mapToObj(from -> new Named(
                        new TableLayout.Column(lines.subList(from, lines.size())).label(),
                        0,
                        0,
                        1,
                        TableMapping.Split.NONE,
                        kind(0),
                        cells(0)))
                .toList();
    }

    /** Each line of the header for one line of the cells, if they have equally many. */
    List<Named> stacked() {
        List<Segment> lines = layout.columns().get(column).header();
        return IntStream.range(0, lines.size() > 1 && lines.size() == height() ? lines.size() : 0)
                .mapToObj(line -> new Named(
                        lines.get(line).text(), line + 1, 0, 1, TableMapping.Split.NONE, kind(line), cells(line)))
                .toList();
    }

    /** Nothing if it names one thing only. */
    List<Named> parts() {
        List<String> byLine = byLine();
        List<Named> parts = new ArrayList<>();
        for (int line = 0; line < byLine.size(); line++) {
            String[] words = named(byLine.get(line), line);
            for (int at = 0; at < words.length; at++) {
                parts.add(new Named(
                        words[at],
                        height() == 1 ? 0 : line + 1,
                        at,
                        words.length,
                        words.length == 1 ? TableMapping.Split.NONE : split(line),
                        words.length == 1 ? kind(line) : null,
                        words.length == 1 ? cells(line) : List.of()));
            }
        }
        return parts.size() > 1 ? parts : List.of();
    }

    /** What each line of the cells is called: by a label in its row, by the header's parts, or by the header's lines. */
    private List<String> byLine() {
        TableLayout.Column header = layout.columns().get(column);
        int tallest = tables.rows(layout).stream()
                .limit(SAMPLE)
                .mapToInt(row -> row.cells().get(column).size())
                .max()
                .orElse(1);
        // The last of the lines that a header names may often be blank, as a closing date is.
        int height = height() > 1 && tallest == header.header().size() ? tallest : height();
        if (height < 2) {
            return List.of(header.label());
        }
        List<String> slashed = List.of(SLASH.split(header.label()));
        List<String> lines = header.header().stream().map(Segment::text).toList();
        return tables.rows(layout).get(0).cells().stream()
                .limit(column)
                .filter(cell -> cell.size() == height
                        && cell.stream().allMatch(line -> line.text().text().endsWith(":") || rowLabel(line.text())))
                .findFirst()
                .map(labels -> labels.stream()
                        .map(label -> header.label() + " " + label.text().text().replace("/", " "))
                        .toList())
                .orElse(
                        slashed.size() > 1
                                        && slashed.size() <= height
                                        && (slashed.size() == height || lines.size() != height)
                                ? slashed
                                : lines.size() >= height && (kind(0) != kind(1) || broken())
                                        ? lines.subList(lines.size() - height, lines.size())
                                        : List.of(header.label()));
    }

    /** Whether some words stand in a column that has no header, in a table that has one. */
    private boolean rowLabel(Segment words) {
        TableEntry first = tables.rows(layout).get(0);
        return !layout.columns().get(column).header().isEmpty()
                && IntStream.range(0, column)
                        .anyMatch(other -> layout.columns().get(other).header().isEmpty()
                                && first.cells().get(other).stream()
                                        .anyMatch(line -> line.text().equals(words)));
    }

    /** How many lines its cells usually have. */
    int height() {
        List<TableEntry> rows = tables.rows(layout).stream().limit(SAMPLE).toList();
        return Math.max(
                1,
                rows.stream()
                        .mapToInt(row -> row.cells().get(column).size())
                        .sorted()
                        .skip(rows.size() / 2)
                        .findFirst()
                        .orElse(1));
    }

    /** Whether the first line of many cells ends though there was room for more. */
    private boolean broken() {
        List<TableEntry> rows = tables.rows(layout).stream().limit(SAMPLE).toList();
        return 3
                                * rows.stream()
                                        .flatMap(row -> row.cells().get(column).stream()
                                                .skip(1)
                                                .limit(1))
                                        .filter(line -> !line.full())
                                        .count()
                        > rows.size()
                || layout.columns().get(column).header().stream()
                        .skip(1)
                        .anyMatch(line -> PARTS.matcher(line.text()).find());
    }

    /** The things that a header names in one line of its cells, if most cells have as many parts. */
    private String[] named(String header, int line) {
        List<Segment> cells = cells(line);
        String[] listed = PARTS.split(header);
        if (listed.length > 1 && most(cells, cell -> cell.text().split("[ /]+", -1).length >= listed.length)) {
            return listed;
        }
        return touching(cells).orElse(new String[] {header});
    }

    /** The headers of two columns that only one space parts: "UNIT YR" over "0103 2022", or "Drv # Name" over "7 Lind". */
    private Optional<String[]> touching(List<Segment> cells) {
        List<Segment> labels = layout.columns().get(column).header();
        if (labels.size() != 1) {
            return Optional.empty();
        }
        Segment label = labels.get(0);
        return IntStream.range(1, label.size())
                .filter(at -> most(
                        cells,
                        cell -> cell.size() > 1
                                && cell.kind() != ValueKind.DATE
                                && cell.word(0).matches("\\d+|\\p{Lu}{2}")
                                && Math.abs(cell.words().get(1).box().left()
                                                - label.words().get(at).box().left())
                                        < TextLine.ALIGNED))
                .mapToObj(at -> new String[] {
                    label.part(0, at).text(), label.part(at, label.size()).text()
                })
                .findFirst();
    }

    /**
     * Whether the cells themselves show that they hold several things: by a slash as the header has one, or by second
     * words that line up after first ones of any length, as a street's do not.
     */
    boolean plainlyParted() {
        List<Segment> cells = cells(0);
        return height() == 1
                && (label().contains("/")
                        ? most(cells, cell -> cell.text().contains(" / "))
                        : touching(cells).isPresent()
                                && cells.stream()
                                                .map(cell -> cell.word(0).length())
                                                .distinct()
                                                .count()
                                        > 1);
    }

    private TableMapping.Split split(int line) {
        List<Segment> cells = cells(line);
        long separated = cells.stream()
                .filter(cell ->
                        cell.passage().dates().size() != 1 && cell.text().matches(".*(?:[/;|]|, | \\p{Pd} ).*"))
                .count();
        return 2 * separated > cells.size() ? TableMapping.Split.SEPARATOR : TableMapping.Split.WORD;
    }

    /** A column counts as one of figures if a good part of it is: the rest may say "pending" or "none". */
    private @Nullable ValueKind kind(int line) {
        List<Segment> cells =
                cells(line).stream().filter(cell -> cell.tokens().size() > 0).toList();
        List<Segment> figures =
                cells.stream().filter(cell -> cell.kind().figure()).toList();
        return cells.isEmpty()
                ? null
                : ValueKind.usual((4 * figures.size() >= cells.size() ? figures : cells).stream());
    }
}
