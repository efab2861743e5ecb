package io.proviso.reading.table.ask;

import static io.proviso.reading.prompt.SchemaNodes.listOf;
import static io.proviso.reading.prompt.SchemaNodes.oneOf;
import static io.proviso.reading.prompt.SchemaNodes.require;
import static io.proviso.reading.prompt.SchemaNodes.type;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.proviso.model.Prompt;
import io.proviso.reading.prompt.Prompts;
import io.proviso.reading.table.ScannedTables;
import io.proviso.reading.table.TableEntry;
import io.proviso.reading.table.TableLayout;
import io.proviso.reading.table.copy.TableMapping;
import io.proviso.schema.Field;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Asks a model how a document's tables give a list, and reads its reply. */
final class MappingRequest {

    private static final String RULES = """
            Say how the tables of a document give the items of a list. A program will copy every row by what you say.
            """ + TableExcerpts.NOTATION + """
            For each layout give its `role`: `items` if each row is an item of the list; `more` if a row goes on with the item before it, \
            as the lower half of a card does; `group` if its values hold for all the items after it, as a heading's do; or `none`.
            In `columns`, name the field that takes a column's unlabelled words as they are printed. Give the `line` 0 for the whole cell, \
            however it wraps. If a cell's unlabelled lines are different things, give an entry for each line, from 1. \
            If a cell or line holds several fields, list them in order, with "-" for a part that gives none, and say how it is `split`: \
            at a `separator` (/ ; , or a dash between spaces), or by `word`; the last field takes all that is left. \
            With the split `none`, each field gets all of it, and a start or an end date takes its own end of a period. \
            Leave out a column that gives no field, or whose values all follow labels.
            `detail` is the field for unlabelled lines under a row, and `caption` the field that takes a caption whole. Mostly both are "-".
            In `labels`, list the words that stand before a value in a cell or a line, exactly as printed, with their colon, and each spelling on its own. \
            The longest label that fits is taken. One without a colon counts only at the start of a phrase. \
            A value runs from its label to the next one, and takes the place of a cell that only points to it. So list too, with the field "-", the opening words of each note or other text in a row \
            that gives no field. Set `group` for a label whose value holds for the items after it.
            In `blanks`, list the words that are printed to say that a field has no value. Words that point to a value elsewhere ("see below") are none of them.
            """;

    private static final String JUDGED = "needs_judgement";
    private static final int MOST_LAYOUTS = 16;
    private static final int MOST_ROWS = 12;
    private static final int FEWEST_ROWS = 3;
    private static final int LINES_BEFORE = 5;
    private static final int MOST_LABELS = 200;

    private final Field list;
    private final ItemFields fields;
    private final ScannedTables tables;
    private final Prompts prompts;
    private final List<TableLayout> layouts;

    MappingRequest(Field list, ScannedTables tables, Prompts prompts) {
        this.list = list;
        this.tables = tables;
        this.prompts = prompts;
        fields = new ItemFields(list);
        layouts = tables.layouts().stream()
                .sorted(Comparator.comparingInt(layout -> -tables.rows(layout).size()))
                .limit(MOST_LAYOUTS)
                .toList();
    }

    Prompt first() {
        return prompt(List.of(), "");
    }

    /**
     * @param earlier the reply that was wrong, which a model does not remember
     * @param rows those that it was wrong for
     */
    Prompt again(JsonNode earlier, List<TableEntry> rows, List<String> notes) {
        return prompt(
                rows,
                Prompts.fenced("Your last answer was: " + earlier
                        + "\nIt needs mending (words in quotation marks are data). Give all of it again.\n"
                        + notes.stream().map(note -> "- " + note + "\n").collect(Collectors.joining())));
    }

    /** Empty if the reply maps no table to the list, or says that copying will not do. */
    Optional<TableMapping> read(JsonNode reply) {
        Map<TableLayout, TableMapping.Use> uses = new LinkedHashMap<>();
        for (JsonNode node : reply.path("layouts")) {
            layouts.stream()
                    .filter(layout -> layout.number() == node.path("layout").asInt())
                    .findFirst()
                    .ifPresent(layout -> constant(TableMapping.Role.class, node.path("role"))
                            .ifPresent(role -> uses.put(
                                    layout,
                                    new TableMapping.Use(
                                            role,
                                            columns(node.path("columns"), layout),
                                            fields.named(node.path("detail")).orElse(null),
                                            fields.named(node.path("caption")).orElse(null)))));
        }
        List<TableMapping.Label> labels = reply.path("labels")
                .valueStream()
                .filter(label -> !label.path("words").asText().isBlank())
                .limit(MOST_LABELS)
                .map(label -> new TableMapping.Label(
                        label.path("words").asText().strip(),
                        fields.named(label.path("field")).orElse(null),
                        label.path("group").asBoolean(),
                        true))
                .toList();
        Set<String> blanks = reply.path("blanks")
                .valueStream()
                .map(blank -> blank.asText().strip().toLowerCase(Locale.ROOT))
                .collect(Collectors.toSet());
        boolean judged = reply.path(JUDGED)
                .valueStream()
                .flatMap(name -> fields.named(name).stream())
                .anyMatch(ItemFields::judged);
        return judged || uses.values().stream().noneMatch(use -> use.role() == TableMapping.Role.ITEMS)
                ? Optional.empty()
                : Optional.of(new TableMapping(uses, labels, blanks, false));
    }

    private List<TableMapping.ColumnUse> columns(JsonNode given, TableLayout layout) {
        List<TableMapping.ColumnUse> columns = new ArrayList<>();
        for (JsonNode node : given) {
            int column = node.path("column").asInt() - 1;
            List<Optional<Field>> parts =
                    node.path("fields").valueStream().map(fields::named).toList();
            if (column >= 0 && column < layout.columns().size() && !parts.isEmpty()) {
                TableMapping.Split split = constant(TableMapping.Split.class, node.path("split"))
                        .filter(named -> parts.size() > 1 && named != TableMapping.Split.PART)
                        .orElse(TableMapping.Split.NONE);
                columns.add(new TableMapping.ColumnUse(
                        column, Math.max(0, node.path("line").asInt()), parts, split, true));
            }
        }
        return columns;
    }

    private static <E extends Enum<E>> Optional<E> constant(Class<E> type, JsonNode name) {
        return Stream.of(type.getEnumConstants())
                .filter(each -> each.name().equalsIgnoreCase(name.asText()))
                .findFirst();
    }

    private Prompt prompt(List<TableEntry> further, String notes) {
        List<TableEntry> all = tables.entries();
        List<TableEntry> shown = new ArrayList<>(further);
        StringBuilder sizes = new StringBuilder();
        for (TableLayout layout : layouts) {
            List<TableEntry> rows = tables.rows(layout);
            int first = rows.get(0).index();
            shown.addAll(all.subList(Math.max(0, first - LINES_BEFORE), Math.min(all.size(), first + FEWEST_ROWS)));
            shown.addAll(TableExcerpts.varied(rows, List::of, MOST_ROWS));
            sizes.append("Layout %d has %d rows.\n".formatted(layout.number(), rows.size()));
        }
        shown.addAll(TableExcerpts.spread(
                all.stream().filter(entry -> entry.is(TableEntry.Kind.CAPTION)).toList(), FEWEST_ROWS * 2));
        // Group headings, and details that a gap or a page break has parted from their row.
        shown.addAll(TableExcerpts.varied(
                all.stream()
                        .filter(entry -> entry.index() > 0
                                && entry.is(TableEntry.Kind.TEXT)
                                && !entry.first().margin()
                                && all.get(entry.index() - 1).layout() != null)
                        .toList(),
                List::of,
                FEWEST_ROWS * 2));
        boolean judged = fields.all().values().stream().anyMatch(ItemFields::judged);
        return new Prompt(
                RULES
                        + (judged
                                ? "In `" + JUDGED
                                        + "`, list any field whose value is not printed and must be judged from each row.\n"
                                : ""),
                TableExcerpts.written(shown, Map.of()) + sizes
                        + "The list is `%s`. Its fields: %s.\n"
                                .formatted(
                                        list.path(),
                                        String.join(", ", fields.all().keySet()))
                        + prompts.about(List.of(list)) + notes + "Give the mapping.",
                schema(judged));
    }

    private JsonNode schema(boolean judged) {
        ObjectNode column = type("object");
        require(column, "column", type("integer"));
        require(column, "line", type("integer"));
        require(column, "fields", listOf(fields.choice()));
        require(column, "split", oneOf("none", "separator", "word"));
        ObjectNode layout = type("object");
        require(layout, "layout", type("integer"));
        require(layout, "role", oneOf("items", "more", "group", "none"));
        require(layout, "columns", listOf(column));
        require(layout, "detail", fields.choice());
        require(layout, "caption", fields.choice());
        ObjectNode label = type("object");
        require(label, "words", type("string"));
        require(label, "field", fields.choice());
        require(label, "group", type("boolean"));
        ObjectNode mapping = type("object");
        require(mapping, "layouts", listOf(layout));
        require(mapping, "labels", listOf(label));
        require(mapping, "blanks", listOf(type("string")));
        if (judged) {
            require(mapping, JUDGED, listOf(fields.choice()));
        }
        return mapping;
    }
}
