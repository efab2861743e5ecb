package io.proviso.reading.table;

import io.proviso.text.Segment;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Finds the records that have no columns: the same labels over and over, each with its value beside it. */
final class FormRecords {

    private static final int FEWEST = 3;
    private static final int LONGEST_LABEL = 5;

    private FormRecords() {}

    /** The same entries, with each such record's lines made one row. */
    static List<TableEntry> among(List<TableEntry> entries, Supplier<TableLayout> newLayout) {
        Map<String, Set<String>> texts = new LinkedHashMap<>();
        entries.stream()
                .filter(FormRecords::free)
                .forEach(entry -> label(entry)
                        .ifPresent(label -> texts.computeIfAbsent(label, key -> new HashSet<>())
                                .add(entry.first().text())));
        Map<String, Long> counts = entries.stream()
                .filter(FormRecords::free)
                .flatMap(entry -> label(entry).stream())
                .collect(Collectors.groupingBy(label -> label, Collectors.counting()));
        long most = counts.entrySet().stream()
                .filter(each -> texts.getOrDefault(each.getKey(), Set.of()).size() >= FEWEST)
                .mapToLong(Map.Entry::getValue)
                .max()
                .orElse(0);
        List<String> labels = texts.keySet().stream()
                .filter(label -> 10 * counts.getOrDefault(label, 0L) >= 9 * most)
                .toList();
        if (most < FEWEST || labels.size() < 2) {
            return entries;
        }
        TableLayout layout = newLayout.get();
        List<TableEntry> all = new ArrayList<>();
        int at = 0;
        while (at < entries.size()) {
            TableEntry entry = entries.get(at++);
            List<TextLine> lines = new ArrayList<>(entry.lines());
            boolean begins = free(entry) && label(entry).equals(Optional.of(labels.get(0)));
            while (begins
                    && at < entries.size()
                    && free(entries.get(at))
                    && !label(entries.get(at)).equals(Optional.of(labels.get(0)))
                    && entries.get(at).first().follows(lines.get(lines.size() - 1), TableScan.NEAR)) {
                lines.addAll(entries.get(at++).lines());
            }
            all.add(
                    begins
                            ? record(all.size(), layout, lines)
                            : new TableEntry(
                                    all.size(),
                                    entry.kind(),
                                    entry.layout(),
                                    entry.lines(),
                                    entry.cells(),
                                    entry.details()));
        }
        return all;
    }

    private static TableEntry record(int index, TableLayout layout, List<TextLine> lines) {
        double edge = lines.stream().mapToDouble(TextLine::right).max().orElse(1);
        List<TableEntry.Detail> details = IntStream.range(0, lines.size())
                .mapToObj(at -> new TableEntry.Detail(
                        lines.get(at),
                        at > 0
                                && Ruler.full(
                                        lines.get(at - 1).right(), lines.get(at).first(), (float) edge)))
                .toList();
        return new TableEntry(index, TableEntry.Kind.ROW, layout, lines, List.of(), details);
    }

    private static boolean free(TableEntry entry) {
        return entry.is(TableEntry.Kind.TEXT) && !entry.first().margin();
    }

    /** What a line begins with, if that ends in a colon or stands apart from its value. */
    private static Optional<String> label(TableEntry entry) {
        Segment first = entry.first().first();
        int colon = first.text().indexOf(':');
        String label = colon < 0 ? first.text() : first.text().substring(0, colon);
        return (colon > 0 || entry.first().size() % 2 == 0)
                        && label.split(" ", -1).length <= LONGEST_LABEL
                        && label.chars().noneMatch(Character::isDigit)
                ? Optional.of(label)
                : Optional.empty();
    }
}
