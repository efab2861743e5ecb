package io.proviso.reading.table.copy;

import com.fasterxml.jackson.databind.JsonNode;
import io.proviso.reading.account.Mismatch;
import io.proviso.reading.account.OpenItem;
import io.proviso.reading.table.ScannedTables;
import io.proviso.reading.table.TableEntry;
import io.proviso.reading.table.TableLayout;
import io.proviso.reading.verify.Claims;
import io.proviso.schema.Field;
import io.proviso.text.DocumentText;
import io.proviso.text.Piece;
import io.proviso.text.Segment;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A list as it was copied from tables.
 *
 * @param totals the printed totals of its tables
 * @param strays lines that look like rows and gave no item
 * @param used every entry that was accounted for
 */
public record CopiedList(
        Field list,
        TableMapping mapping,
        List<CopiedRow> rows,
        List<CopiedRow> totals,
        List<TableEntry> strays,
        List<TableEntry> used,
        DocumentText text) {

    /** The share of a table's rows that must be in an earlier table for it to be about the same things. */
    private static final double REPEATED = 0.8;

    private static final int MOST_LABELS = 10;

    public CopiedList with(List<CopiedRow> others, List<TableEntry> otherStrays) {
        return new CopiedList(list, mapping, others, totals, otherStrays, used, text);
    }

    /** The items. A later table about the same things adds to them. */
    public Claims claims() {
        List<Field> fields = CellValues.fieldsOf(list);
        return Claims.ofItems(
                list,
                joined(fields).stream()
                        .map(row -> row.claims(fields)
                                .beginningAt(text.numberOf(
                                        row.first().first().first().words().get(0))))
                        .toList());
    }

    /** The pieces of the document that need no other reading for this list. */
    public Set<Piece> pieces() {
        return used.stream()
                .flatMap(TableEntry::segments)
                .map(segment -> text.pieceOf(segment.passage()))
                .collect(Collectors.toSet());
    }

    /** What may be a row and gave no item. */
    public List<OpenItem> open() {
        Identifiers identifiers = new Identifiers(CellValues.fieldsOf(list), rows);
        return Stream.of(
                        rows.stream().flatMap(row -> leftIn(row, identifiers)),
                        strays.stream().map(stray -> open(stray.first().segments(), true)),
                        // "Total Care Ltd" with a blank cell passes for a total.
                        totals.stream()
                                .map(CopiedRow::first)
                                .filter(total -> identifiers.beginsItem(total, total.first()))
                                .map(total -> open(total.first().segments(), true)))
                .flatMap(each -> each)
                .sorted(Comparator.comparingInt(OpenItem::page))
                .toList();
    }

    /** The words of a row that may be another item: cells that went to no field, and notes that have a new identifier. */
    private Stream<OpenItem> leftIn(CopiedRow row, Identifiers identifiers) {
        List<OpenItem> left = new ArrayList<>();
        List<Segment> cells = row.unplaced();
        if (!cells.isEmpty()) {
            left.add(open(cells, cells.size() > 1 || cells.get(0).kind().figure()));
        }
        List<Segment> notes = new ArrayList<>(row.notes());
        for (TableEntry.Detail detail : row.first().details()) {
            List<Segment> line = detail.line().segments();
            if (identifiers.beginsItem(row.first(), detail.line())) {
                left.add(open(line, true));
                notes.removeAll(line);
            }
        }
        notes.stream().filter(identifiers::namesItem).forEach(note -> left.add(open(List.of(note), false)));
        return left.stream();
    }

    /**
     * The fields that a table does not give, though a column of it went to no field. A list with cues knows its headers, so
     * there only those count that are required, or that another table gives.
     */
    public List<Mismatch> gaps() {
        Collection<List<CopiedRow>> tables = CopiedRow.byLayout(rows.stream()).values();
        BiPredicate<List<CopiedRow>, Field> gives =
                (table, field) -> table.stream().anyMatch(row -> !row.of(field).isEmpty());
        List<Mismatch> gaps = new ArrayList<>();
        for (List<CopiedRow> table : tables) {
            List<TableEntry> entries = table.get(0).entries();
            List<String> spare = entries.stream()
                    .flatMap(entry -> spare(entry, table))
                    .distinct()
                    .toList();
            List<String> lacking = CellValues.fieldsOf(list).stream()
                    .filter(field -> !gives.test(table, field)
                            && (list.cues().isEmpty()
                                    || field.required()
                                    || tables.stream().anyMatch(other -> gives.test(other, field))))
                    .filter(field -> entries.stream()
                            .flatMap(entry -> mapping.use(entry).stream())
                            .flatMap(TableMapping.Use::given)
                            .noneMatch(given -> given.path().equals(field.path())))
                    .map(Field::name)
                    .toList();
            if (!spare.isEmpty() && !lacking.isEmpty()) {
                gaps.add(new Mismatch(
                        "the table on page %d gave no %s, and no field took its \"%s\""
                                .formatted(
                                        entries.get(0).first().page(),
                                        String.join(", ", lacking),
                                        String.join("\", \"", spare)),
                        false));
            }
        }
        return gaps;
    }

    /** What went to no field: the headers of columns that hold something, a few labels, one caption and one note. */
    private Stream<String> spare(TableEntry entry, List<CopiedRow> table) {
        TableLayout layout = entry.layout();
        TableMapping.Use use = mapping.use(entry).orElse(null);
        if (layout == null || use == null) {
            return Stream.empty();
        }
        Stream<String> columns = IntStream.range(0, layout.columns().size())
                .filter(column -> use.of(column).isEmpty()
                        && table.stream()
                                .flatMap(row -> row.entries().stream())
                                .anyMatch(each -> each.rowOf(layout)
                                        && !each.cells().get(column).isEmpty()))
                .mapToObj(column -> layout.columns().get(column).label());
        Stream<String> labels = mapping.labels().stream()
                .filter(label -> label.field() == null)
                .map(TableMapping.Label::words)
                .limit(MOST_LABELS)
                .filter(words -> table.stream()
                        .flatMap(row -> row.entries().stream())
                        .flatMap(TableEntry::segments)
                        .anyMatch(segment -> segment.text().contains(words)));
        // A single caption is the table's title.
        Stream<String> captions = ScannedTables.captions(used, layout).stream()
                .filter(any -> use.caption() == null)
                .skip(1)
                .limit(1);
        Stream<String> headings = used.stream()
                .filter(each -> each.is(TableEntry.Kind.CAPTION)
                        && layout.equals(each.layout())
                        && each.first().labelled())
                .map(each -> each.first().text())
                .filter(words -> mapping.labels().stream().noneMatch(label -> words.contains(label.words())))
                .distinct()
                .skip(1)
                .limit(1);
        return Stream.of(
                        columns,
                        labels,
                        captions,
                        headings,
                        table.stream()
                                .flatMap(row -> row.notes().stream())
                                .limit(1)
                                .map(Segment::text))
                .flatMap(each -> each)
                .filter(text -> !text.isEmpty());
    }

    private OpenItem open(List<Segment> words, boolean rowLike) {
        return new OpenItem(
                list.path(),
                List.of(text.pieceOf(words.get(0).passage())),
                words.get(0).page(),
                words.stream().map(Segment::text).collect(Collectors.joining(" | ")),
                rowLike ? OpenItem.Evidence.COUNTED : OpenItem.Evidence.HINT);
    }

    /** The rows, without those that only add their values to an item of an earlier table. */
    private List<CopiedRow> joined(List<Field> fields) {
        Collection<List<CopiedRow>> tables = CopiedRow.byLayout(rows.stream()).values();
        List<Field> common = fields.stream()
                .filter(field -> tables.stream()
                        .allMatch(table ->
                                table.stream().anyMatch(row -> row.value(field).isPresent())))
                .toList();
        Field key = tables.size() < 2 ? null : Identifiers.field(common, rows).orElse(null);
        if (key == null) {
            return rows;
        }
        Map<JsonNode, List<CopiedRow>> earlier = new HashMap<>();
        Set<CopiedRow> repeats = new HashSet<>();
        for (List<CopiedRow> table : tables) {
            // A key that several items share does not say which of them is meant.
            Map<CopiedRow, CopiedRow> items = new LinkedHashMap<>();
            table.forEach(row -> row.value(key)
                    .map(earlier::get)
                    .filter(same -> same.size() == 1)
                    .ifPresent(same -> items.put(row, same.get(0))));
            int named = new HashSet<>(items.values()).size();
            if (named > 1 && named >= REPEATED * table.size()) {
                repeats.addAll(items.keySet());
                items.forEach((row, item) ->
                        fields.forEach(field -> row.of(field).forEach(value -> item.add(field, value))));
            }
            table.stream()
                    .filter(row -> !repeats.contains(row))
                    .forEach(row -> row.value(key)
                            .ifPresent(value -> earlier.computeIfAbsent(value, any -> new ArrayList<>())
                                    .add(row)));
        }
        return rows.stream().filter(row -> !repeats.contains(row)).toList();
    }
}
