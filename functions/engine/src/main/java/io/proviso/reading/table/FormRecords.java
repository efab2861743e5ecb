package io.proviso.reading.table;

import io.proviso.text.Segment;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Finds the records that have no columns: the same labels over and over, each with its value beside it. */
final class FormRecords {

    private static final int FEWEST = 3;
    private static final int LONGEST_LABEL = 5;

    private FormRecords() {}

    /** The same entries, with each such record's lines made one row. */
    static List<TableEntry> among(List<TableEntry> entries, Supplier<TableLayout> newLayout) {
        List<Optional<String>> openings = entries.stream()
                .map(entry -> free(entry) ? label(entry) : Optional.<String>empty())
                .toList();
        Map<String, List<String>> texts = new LinkedHashMap<>();
        entries.forEach(entry -> openings.get(entry.index())
                .ifPresent(label -> texts.computeIfAbsent(label, key -> new ArrayList<>())
                        .add(entry.first().text())));
        int most = texts.values().stream()
                .filter(lines -> lines.stream().distinct().count() >= FEWEST)
                .mapToInt(List::size)
                .max()
                .orElse(0);
        List<String> labels = texts.entrySet().stream()
                .filter(each -> 10 * each.getValue().size() >= 9 * most)
                .map(Map.Entry::getKey)
                .toList();
        if (most < FEWEST || labels.size() < 2) {
            return entries;
        }
        Optional<String> first = Optional.of(labels.get(0));
        TableLayout layout = newLayout.get();
        List<TableEntry> all = new ArrayList<>();
        int at = 0;
        while (at < entries.size()) {
            TableEntry entry = entries.get(at++);
            List<TextLine> lines = new ArrayList<>(entry.lines());
            boolean begins = openings.get(entry.index()).equals(first);
            while (begins
                    && at < entries.size()
                    && free(entries.get(at))
                    && !openings.get(at).equals(first)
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
