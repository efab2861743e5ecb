package io.proviso.reading.table;

import io.proviso.text.Segment;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** All of a document's lines as {@link TableEntry}s, and the rows of each layout. */
public final class ScannedTables {

    private final List<TableEntry> entries;
    private final Map<TableLayout, List<TableEntry>> rows = new LinkedHashMap<>();
    private final Map<TableLayout, Integer> headers = new HashMap<>();

    ScannedTables(List<TableEntry> entries) {
        this.entries = List.copyOf(entries);
        for (TableEntry entry : entries) {
            TableLayout layout = entry.layout();
            if (layout != null && entry.is(TableEntry.Kind.ROW)) {
                rows.computeIfAbsent(layout, key -> new ArrayList<>()).add(entry);
            } else if (layout != null && entry.is(TableEntry.Kind.HEADER)) {
                headers.merge(layout, 1, Integer::sum);
            }
        }
    }

    public List<TableEntry> entries() {
        return entries;
    }

    /** Those that have rows, in the order of their first. */
    public List<TableLayout> layouts() {
        return List.copyOf(rows.keySet());
    }

    public List<TableEntry> rows(TableLayout layout) {
        return Collections.unmodifiableList(rows.getOrDefault(layout, List.of()));
    }

    /** Whether it has about one row under each header, as a box of labels and values has. */
    public boolean box(TableLayout layout) {
        return 4 * rows(layout).size() <= 5 * headers.getOrDefault(layout, 0);
    }

    /** The different captions of a layout that have no label. */
    public static List<String> captions(List<TableEntry> entries, TableLayout layout) {
        return entries.stream()
                .filter(entry -> entry.is(TableEntry.Kind.CAPTION)
                        && layout.equals(entry.layout())
                        && !entry.first().labelled())
                .map(entry -> entry.first().text())
                .distinct()
                .toList();
    }

    /** The pages of a register of events, such as a loss run: very many rows, each with a date. A box with a policy's dates is none. */
    public Set<Integer> datedPages(int fewestRows) {
        List<TableEntry> dated = layouts().stream()
                .filter(layout -> !box(layout) || rows(layout).size() >= fewestRows)
                .flatMap(layout -> rows(layout).stream())
                .filter(row -> row.first().segments().stream().anyMatch(cell -> ValueKind.of(cell) == ValueKind.DATE))
                .toList();
        return dated.size() < fewestRows
                ? Set.of()
                : dated.stream().map(row -> row.first().page()).collect(Collectors.toSet());
    }

    /** What one line of one column holds, in each row that has it. */
    public Stream<Segment> values(TableLayout layout, int column, int line) {
        return rows(layout).stream()
                .flatMap(row -> row.cells().get(column).stream().skip(line).limit(1))
                .map(TableEntry.CellLine::text);
    }

    /** The first rows of one layout, and nothing else. */
    public ScannedTables only(TableLayout layout, int most) {
        return new ScannedTables(rows(layout).stream().limit(most).toList());
    }
}
