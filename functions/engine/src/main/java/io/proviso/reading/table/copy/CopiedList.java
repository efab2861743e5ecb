package io.proviso.reading.table.copy;

import com.fasterxml.jackson.databind.JsonNode;
import io.proviso.reading.account.Mismatch;
import io.proviso.reading.account.OpenItem;
import io.proviso.reading.table.ScannedTables;
import io.proviso.reading.table.TableEntry;
import io.proviso.reading.table.TableLayout;
import io.proviso.reading.table.ValueKind;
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
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.ToLongFunction;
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
        Stream<OpenItem> inRows = rows.stream()
                .filter(row -> !row.unplaced().isEmpty())
                .map(row -> open(
                        row.unplaced(),
                        row.unplaced().size() > 1
                                || row.unplaced().stream()
                                        .anyMatch(cell -> ValueKind.of(cell).figure())));
        return Stream.of(inRows, strays.stream().map(stray -> open(stray.first().segments(), true)), toldInNotes())
                .flatMap(each -> each)
                .sorted(Comparator.comparingInt(OpenItem::page))
                .toList();
    }

    /**
     * The fields that a table does not give, though a column of it went to no field. A list with cues knows its headers, so
     * there only those count that another table gives.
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
                            && (list.cues().isEmpty() || tables.stream().anyMatch(other -> gives.test(other, field))))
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

    /** Notes under a row that name an identifier which no item has. */
    private Stream<OpenItem> toldInNotes() {
        Set<String> known = identifier(CellValues.fieldsOf(list), rows).stream()
                .flatMap(field -> rows.stream().flatMap(row -> row.value(field).stream()))
                .map(JsonNode::asText)
                .collect(Collectors.toSet());
        Set<String> shapes = known.stream()
                .map(ValueKind::shape)
                .filter(shape -> shape.contains("9999"))
                .collect(Collectors.toSet());
        return rows.stream()
                .flatMap(row -> row.notes().stream())
                .filter(note -> note.words().stream()
                        .map(word -> word.text().replaceFirst("\\W+$", ""))
                        .anyMatch(word -> shapes.contains(ValueKind.shape(word)) && !known.contains(word)))
                .map(note -> open(List.of(note), false));
    }

    /** The headers of the columns that hold something and are not mapped, and the first caption that is not. */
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
        Stream<String> captions = ScannedTables.captions(used, layout).stream()
                .filter(any -> use.caption() == null)
                .skip(1)
                .limit(1);
        return Stream.of(
                        columns,
                        captions,
                        table.stream()
                                .flatMap(row -> row.notes().stream())
                                .limit(1)
                                .map(Segment::text))
                .flatMap(each -> each)
                .filter(text -> !text.isEmpty());
    }

    /** The field that tells the items apart best. */
    public static Optional<Field> identifier(List<Field> fields, List<CopiedRow> rows) {
        ToLongFunction<Field> distinct = field -> rows.stream()
                .flatMap(row -> row.value(field).stream())
                .filter(JsonNode::isTextual)
                .distinct()
                .count();
        return fields.stream()
                .reduce((one, other) -> distinct.applyAsLong(other) > distinct.applyAsLong(one) ? other : one)
                .filter(field -> distinct.applyAsLong(field) > 0);
    }

    private OpenItem open(List<Segment> words, boolean rowLike) {
        return new OpenItem(
                list.path(),
                List.of(text.pieceOf(words.get(0).passage())),
                words.get(0).page(),
                words.stream().map(Segment::text).collect(Collectors.joining(" | ")),
                rowLike ? OpenItem.Evidence.COUNTED : OpenItem.Evidence.HINT);
    }

    private List<CopiedRow> joined(List<Field> fields) {
        List<List<CopiedRow>> tables =
                List.copyOf(CopiedRow.byLayout(rows.stream()).values());
        Field key = tables.size() < 2
                ? null
                : identifier(
                                fields.stream()
                                        .filter(field -> tables.stream()
                                                .allMatch(table -> table.stream()
                                                        .anyMatch(row ->
                                                                row.value(field).isPresent())))
                                        .toList(),
                                rows)
                        .orElse(null);
        if (key == null) {
            return rows;
        }
        Map<JsonNode, CopiedRow> known = new HashMap<>();
        Set<CopiedRow> repeats = new HashSet<>();
        for (List<CopiedRow> table : tables) {
            List<CopiedRow> again = table.stream()
                    .filter(row -> row.value(key).filter(known::containsKey).isPresent())
                    .toList();
            boolean distinct =
                    table.stream().map(row -> row.value(key)).distinct().count() >= REPEATED * table.size();
            if (again.size() > 1 && again.size() >= REPEATED * table.size() && distinct) {
                repeats.addAll(again);
                again.forEach(row -> fields.forEach(field -> row.of(field)
                        .forEach(value -> Objects.requireNonNull(
                                        known.get(row.value(key).orElseThrow()))
                                .add(field, value))));
            }
            table.forEach(row -> row.value(key).ifPresent(value -> known.putIfAbsent(value, row)));
        }
        return rows.stream().filter(row -> !repeats.contains(row)).toList();
    }
}
