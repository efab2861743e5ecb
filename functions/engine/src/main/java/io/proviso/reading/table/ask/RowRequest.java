package io.proviso.reading.table.ask;

import static io.proviso.reading.prompt.SchemaNodes.listOf;
import static io.proviso.reading.prompt.SchemaNodes.orNull;
import static io.proviso.reading.prompt.SchemaNodes.require;
import static io.proviso.reading.prompt.SchemaNodes.type;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import io.proviso.language.Values;
import io.proviso.model.Prompt;
import io.proviso.reading.prompt.Coercion;
import io.proviso.reading.prompt.Prompts;
import io.proviso.reading.rules.find.Reading;
import io.proviso.reading.table.ScannedTables;
import io.proviso.reading.table.TableEntry;
import io.proviso.reading.table.copy.CellValues;
import io.proviso.reading.table.copy.CopiedRow;
import io.proviso.reading.table.copy.CopiedValue;
import io.proviso.reading.table.copy.TableMapping;
import io.proviso.schema.Field;
import io.proviso.text.Segment;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Has a model read some rows by itself. It gives each value as printed, and code finds the words to cite. */
final class RowRequest {

    private static final String RULES = """
            Read the numbered rows of a document as items of a list.
            """ + TableExcerpts.NOTATION + """
            A row begins at its number (#1). What follows it without a number may be more of it, and what stands above it may be the heading of its group, \
            whose values hold for it unless it has its own; a start or an end date may be one end of a period there. For each row give an item with the row's number in `_row`, or several if it holds several. \
            Copy each value exactly as it is printed, even where its field asks for another form or a summary, without its label and without any other field's words or notes. \
            Where a cell points elsewhere ("see below"), give the value that stands there, or else the cell's own words. Give null where a value is not printed or is said to be missing. \
            Never guess. Put the number of a row that is no item, such as a header or a total, in `not_items`.
            """;

    private static final String ROW = "_row";
    private static final int MOST_ABOVE = 6;
    private static final int LOOK_BACK = 40;

    private final Field list;
    private final ItemFields fields;
    private final ScannedTables tables;
    private final Prompts prompts;
    private final CellValues values;

    /** The entries that are in no item, by their index. */
    private final NavigableMap<Integer, TableEntry> others = new TreeMap<>();

    RowRequest(Field list, ScannedTables tables, TableMapping mapping, Prompts prompts, Reading reading) {
        this.list = list;
        this.tables = tables;
        this.prompts = prompts;
        fields = new ItemFields(list);
        values = new CellValues(reading);
        for (TableEntry entry : tables.entries()) {
            if (entry.is(TableEntry.Kind.CAPTION)
                    || (!mapping.listed(entry)
                            && !entry.is(TableEntry.Kind.HEADER)
                            && !entry.first().margin())) {
                others.put(entry.index(), entry);
            }
        }
    }

    Prompt prompt(List<CopiedRow> rows) {
        Map<TableEntry, Integer> numbers = new HashMap<>();
        rows.forEach(row -> numbers.put(row.first(), numbers.size() + 1));
        ObjectNode item = type("object");
        require(item, ROW, type("integer"));
        fields.all().keySet().forEach(name -> require(item, name, orNull(type("string"))));
        ObjectNode schema = type("object");
        require(schema, "items", listOf(item));
        require(schema, "not_items", listOf(type("integer")));
        return new Prompt(
                RULES,
                TableExcerpts.written(
                                rows.stream()
                                        .flatMap(row -> Stream.concat(row.entries().stream(), above(row).stream()))
                                        .toList(),
                                numbers)
                        + "The list is `%s`.\n".formatted(list.path()) + prompts.about(List.of(list))
                        + "Give the items of rows 1 to " + rows.size() + ".",
                schema);
    }

    /** The items that the reply makes of each row: none if it dismissed the row. A row that it passed over is left out. */
    Map<List<TableEntry>, List<CopiedRow>> read(List<CopiedRow> rows, JsonNode reply) {
        Map<List<TableEntry>, List<CopiedRow>> readings = new HashMap<>();
        Function<JsonNode, Optional<CopiedRow>> numbered = number -> Optional.of(number.asInt() - 1)
                .filter(at -> at >= 0 && at < rows.size())
                .map(rows::get);
        reply.path("not_items")
                .forEach(number ->
                        numbered.apply(number).ifPresent(row -> readings.put(row.entries(), new ArrayList<>())));
        reply.path("items")
                .forEach(item -> numbered.apply(item.path(ROW))
                        .ifPresent(row -> Optional.of(item(row, item))
                                .filter(read -> !read.isEmpty())
                                .ifPresent(read -> readings.computeIfAbsent(row.entries(), entries -> new ArrayList<>())
                                        .add(read))));
        return readings;
    }

    /** The headings that the row's values came from, and the nearest other lines of each sort, which may be ones that the mapping missed. */
    private List<TableEntry> above(CopiedRow row) {
        Set<String> sorts = new HashSet<>();
        Stream<TableEntry> nearest = others.headMap(row.first().index(), false).descendingMap().values().stream()
                .limit(LOOK_BACK)
                .filter(entry -> entry.is(TableEntry.Kind.CAPTION)
                        || entry.is(TableEntry.Kind.ROW)
                        || entry.first().text().matches(".{0,80}[:\\d].{0,80}"))
                .filter(entry -> sorts.add(
                        entry.layout() == null
                                ? entry.first().first().word(0)
                                : entry.kind() + " " + entry.layoutNumber()))
                .limit(MOST_ABOVE);
        return Stream.concat(
                        fields.all().values().stream()
                                .flatMap(field -> row.of(field).stream())
                                .flatMap(value -> tables.entryOf(value.printed()).stream()),
                        nearest)
                .distinct()
                .filter(entry -> !row.entries().contains(entry))
                .toList();
    }

    private CopiedRow item(CopiedRow copied, JsonNode given) {
        CopiedRow row = copied.emptied();
        List<Segment> places = Stream.concat(copied.entries().stream(), above(copied).stream())
                .flatMap(RowRequest::texts)
                .toList();
        fields.all().forEach((name, field) -> {
            String text = given.path(name).isValueNode() && !given.path(name).isNull()
                    ? given.path(name).asText().replaceAll("[\\s⏎]+", " ").strip()
                    : "";
            if (!values.blank(field, text)) {
                // The same figure may stand in several cells. The one that the mapping names is the likeliest.
                Optional<CopiedValue> same = copied.of(field).stream()
                        .filter(value -> value.usable()
                                && (value.printed().text().equals(text)
                                        || Values.same(value.value(), Coercion.to(field, TextNode.valueOf(text)))))
                        .findFirst();
                Optional<Segment> printed = same.map(CopiedValue::printed).or(() -> find(text, places));
                Optional<CopiedValue> value = same.map(CopiedValue::confirmed)
                        .or(() -> printed.flatMap(words -> values.of(field, words, List.of())));
                row.add(
                        field,
                        value.orElse(new CopiedValue(
                                printed.orElse(copied.first().first().first()),
                                TextNode.valueOf(text),
                                "The model gave words that are not in its row.",
                                false)));
            }
        });
        return row;
    }

    /** Each cell, and all the details, as one text. */
    private static Stream<Segment> texts(TableEntry entry) {
        Stream<Stream<Segment>> cells =
                entry.cells().stream().map(cell -> cell.stream().map(TableEntry.CellLine::text));
        return Stream.concat(
                        cells, Stream.of(entry.details().stream().flatMap(line -> line.line().segments().stream())))
                .flatMap(lines -> lines.reduce(Segment::plus).stream());
    }

    /** A whole cell if one has just these words, and else whole words of a longer text. */
    private static Optional<Segment> find(String text, List<Segment> places) {
        Pattern words = Pattern.compile(
                "(?<![\\p{L}\\d]|\\d[.,/-])" + Pattern.quote(text) + "(?![\\p{L}\\d]|[.,/-]\\d)",
                Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
        return places.stream()
                .filter(place -> place.text().equals(text))
                .findFirst()
                .or(() -> places.stream()
                        .flatMap(place -> words.matcher(place.text())
                                .results()
                                .limit(1)
                                .flatMap(found -> place.cut(found.start(), found.end()).stream()))
                        .findFirst());
    }
}
