package io.proviso.reading.table;

import io.proviso.base.Lazy;
import io.proviso.document.Box;
import io.proviso.text.Segment;
import io.proviso.text.ValueKind;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** All of a document's lines as {@link TableEntry}s, and the rows of each layout. */
public final class ScannedTables {

    /** With fewer rows, it is as cheap to have a model write them all out. */
    public static final int LONG = 40;

    private final List<TableEntry> entries;
    private final Map<TableLayout, List<TableEntry>> rows = new LinkedHashMap<>();
    private final Map<TableLayout, Integer> headers = new HashMap<>();

    private final Lazy<Map<Box, TableEntry>> byWord = new Lazy<>(this::entriesByWord);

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

    /** The layout with the most rows, if they are {@link #LONG}. */
    public Optional<TableLayout> longTable() {
        return layouts().stream()
                .max(Comparator.comparingInt(layout -> rows(layout).size()))
                .filter(layout -> rows(layout).size() >= LONG);
    }

    /** The entry in which some words begin. */
    public Optional<TableEntry> entryOf(Segment words) {
        return Optional.ofNullable(byWord.get().get(words.words().get(0).box()));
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
                .filter(row -> row.first().segments().stream().anyMatch(cell -> cell.kind() == ValueKind.DATE))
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

    private Map<Box, TableEntry> entriesByWord() {
        Map<Box, TableEntry> found = new IdentityHashMap<>();
        entries.forEach(entry ->
                entry.segments().forEach(segment -> segment.words().forEach(word -> found.put(word.box(), entry))));
        return found;
    }
}
