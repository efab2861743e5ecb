package io.proviso.reading.plan;

import io.proviso.language.Phrases;
import io.proviso.language.Tokens;
import io.proviso.reading.table.ScannedTables;
import io.proviso.reading.table.TableEntry;
import io.proviso.reading.table.TableLayout;
import io.proviso.reading.table.TableScan;
import io.proviso.reading.table.TextLine;
import io.proviso.schema.BuiltInSchemas;
import io.proviso.schema.Field;
import io.proviso.text.DocumentText;
import io.proviso.text.Segment;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;

/** The tables whose headers show them to be one of the {@code lists} in schemas/classification.yaml. */
public record KnownList(Kind kind, int rows, TextLine first) {
    private static final int FEWEST_ROWS = 3;

    /** @param line empty if it shows none */
    public record Kind(String name, List<Phrases> columns, boolean suffices, String line) {}

    /** The first row of a long table that is plainly a field's. */
    public static Optional<TextLine> printed(Field list, DocumentText text) {
        return ClassifierWords.FILE.lists.stream()
                .filter(kind -> kind.name().equals(list.name()) && !list.cues().isEmpty())
                .flatMap(kind -> in(text, 1, Integer.MAX_VALUE, "").stream()
                        .filter(known -> known.kind.equals(kind) && known.isLong()))
                .map(KnownList::first)
                .findFirst();
    }

    /** Whether the rows of one layout are plainly a field's. */
    public static boolean holds(Field list, List<TableEntry> rows) {
        return kindOf(rows, "").filter(kind -> kind.name().equals(list.name())).isPresent();
    }

    /** Of some pages, both included, under a title that may name what the headers leave out. */
    static List<KnownList> in(DocumentText text, int from, int to, String title) {
        // With the words of pc, whose agents then share the scan.
        ScannedTables tables = TableScan.of(
                text.under(BuiltInSchemas.find(Classifier.PC).orElseThrow().vocabulary()));
        Map<Kind, KnownList> found = new LinkedHashMap<>();
        for (TableLayout layout : tables.layouts()) {
            List<TableEntry> rows = tables.rows(layout).stream()
                    .filter(row -> row.first().page() >= from && row.first().page() <= to)
                    .toList();
            kindOf(rows, title)
                    .ifPresent(kind -> found.merge(
                            kind,
                            new KnownList(kind, rows.size(), rows.get(0).first()),
                            (one, next) -> new KnownList(kind, one.rows + next.rows, one.first)));
        }
        return List.copyOf(found.values());
    }

    boolean isLong() {
        return rows >= ScannedTables.LONG;
    }

    private static Optional<Kind> kindOf(List<TableEntry> rows, String title) {
        if (rows.size() < FEWEST_ROWS) {
            return Optional.empty();
        }
        TableLayout layout = Objects.requireNonNull(rows.get(0).layout());
        // Records of labels and values have no header but their own words.
        String labels = layout.columns().isEmpty()
                ? rows.get(0).segments().map(Segment::text).collect(Collectors.joining(" "))
                : layout.header();
        Tokens header = new Tokens(title + " " + labels);
        return ClassifierWords.FILE.lists.stream()
                .filter(kind -> kind.columns().stream().allMatch(column -> column.in(header)))
                .findFirst();
    }
}
