package io.proviso.reading.prompt;

import static io.proviso.reading.prompt.SchemaNodes.listOf;
import static io.proviso.reading.prompt.SchemaNodes.oneOf;
import static io.proviso.reading.prompt.SchemaNodes.orNull;
import static io.proviso.reading.prompt.SchemaNodes.require;
import static io.proviso.reading.prompt.SchemaNodes.type;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.proviso.base.Json;
import io.proviso.schema.Field;
import io.proviso.schema.FieldPath;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Writes the schema that a reply must follow: the user's own names, with each value beside its quote and page. It
 * keeps to the keywords that Gemini takes; the others are checked on the reply.
 */
public final class ResponseSchemas {
    /** Gemini refuses large schemas with a message that does not say why. */
    public static final int MOST_BYTES = 19_000;

    /** Where a reply names the rows and items that are none of a list's. */
    static final String DISMISSED = "_dismissed";

    private static final int LONGEST_ENUM = 3000;

    private ResponseSchemas() {}

    /**
     * The schema for some slots of a root, nested as they are in it. A leaf that repeats is written once.
     *
     * @param dismissals whether the reply may name entries that are no items
     */
    public static JsonNode of(Field root, List<Field> slots, boolean dismissals) {
        Field asked = only(root, slots);
        List<ObjectNode> leaves = new ArrayList<>();
        node(asked, leaf -> {
            leaves.add(leaf);
            return leaf;
        });
        Map<ObjectNode, String> names = new LinkedHashMap<>();
        ObjectNode schema = node(
                asked,
                leaf -> Collections.frequency(leaves, leaf) < 2
                        ? leaf
                        : Json.MAPPER
                                .createObjectNode()
                                .put("$ref", "#/$defs/" + names.computeIfAbsent(leaf, key -> "v" + names.size())));
        if (dismissals) {
            ObjectNode dismissal = type("object");
            require(dismissal, "entry", type("integer"));
            require(dismissal, "reason", oneOf("header", "total", "example", "repeat", "other"));
            require(schema, DISMISSED, listOf(dismissal));
        }
        names.forEach((leaf, name) -> schema.withObjectProperty("$defs").set(name, leaf));
        return schema;
    }

    /** The slots in runs whose schemas each take at most so many bytes, as far as they can be divided. */
    public static List<List<Field>> groups(Field root, List<Field> slots, int mostBytes) {
        List<List<Field>> halves = bytes(root, slots) <= mostBytes ? List.of() : halves(slots);
        return halves.isEmpty()
                ? List.of(slots)
                : halves.stream()
                        .flatMap(half -> groups(root, half, mostBytes).stream())
                        .toList();
    }

    /** With every leaf written out, since that is what a server has to compile. */
    public static int bytes(Field root, List<Field> slots) {
        return node(only(root, slots), leaf -> leaf).toString().getBytes(StandardCharsets.UTF_8).length;
    }

    /** Two smaller sets of slots, or none. One wide list is divided by its columns, with the first in both halves. */
    public static List<List<Field>> halves(List<Field> slots) {
        if (slots.size() > 1) {
            return List.of(slots.subList(0, slots.size() / 2), slots.subList(slots.size() / 2, slots.size()));
        }
        Field list = slots.get(0);
        Field item = list.item();
        if (item == null || list.leaf()) {
            return List.of();
        }
        List<Field> columns = item.slots();
        List<Field> key = columns.get(0).leaf() ? columns.subList(0, 1) : List.of();
        List<Field> rest = columns.subList(key.size(), columns.size());
        if (rest.isEmpty()) {
            return List.of();
        }
        return halves(rest).stream()
                .map(half -> List.of(with(
                        list,
                        List.of(),
                        only(item, Stream.concat(key.stream(), half.stream()).toList()))))
                .toList();
    }

    /** A field with just these slots beneath it. */
    static Field only(Field field, List<Field> slots) {
        return slots.stream()
                .filter(slot -> slot.path().equals(field.path()))
                .findFirst()
                .orElseGet(() -> with(
                        field,
                        field.children().stream()
                                .filter(child -> holds(child, slots))
                                .map(child -> only(child, slots))
                                .toList(),
                        null));
    }

    private static boolean holds(Field field, List<Field> slots) {
        return slots.stream().anyMatch(slot -> FieldPath.of(slot.path()).within(field.path()));
    }

    private static Field with(Field field, List<Field> children, @Nullable Field item) {
        return new Field(
                field.name(),
                field.path(),
                field.type(),
                field.description(),
                field.required(),
                field.options(),
                field.format(),
                field.unit(),
                field.support(),
                field.envelope(),
                children,
                item,
                field.cues(),
                field.constraints());
    }

    private static ObjectNode node(Field field, UnaryOperator<ObjectNode> leaves) {
        Field item = field.item();
        if (item != null) {
            return listOf(item.leaf() ? leaves.apply(cited(item, false)) : node(item, leaves));
        }
        if (field.leaf()) {
            return leaves.apply(cited(field, true));
        }
        ObjectNode schema = type("object");
        field.children().stream()
                .filter(child -> !child.slots().isEmpty())
                .forEach(child -> require(schema, child.name(), node(child, leaves)));
        return schema;
    }

    /** The quote comes first, so that a model finds its evidence before it commits to a value. */
    private static ObjectNode cited(Field field, boolean nullable) {
        ObjectNode schema = type("object");
        require(schema, "quote", nullable ? orNull(type("string")) : type("string"));
        require(schema, "page", nullable ? orNull(type("integer")) : type("integer"));
        require(schema, "value", nullable ? orNull(value(field)) : value(field));
        if (nullable && mayVary(field)) {
            ObjectNode other = cited(field, false);
            require(other, "relation", oneOf("option", "superseded", "disagrees"));
            other.withObjectProperty("properties").set("when", type("string"));
            schema.withObjectProperty("properties").set("when", type("string"));
            schema.withObjectProperty("properties").set("other_values", listOf(other));
        } else if (summary(field)) {
            ObjectNode further = type("object");
            require(further, "quote", type("string"));
            require(further, "page", type("integer"));
            schema.withObjectProperty("properties").set("more_quotes", listOf(further));
        }
        return schema;
    }

    /** Retold text has no rival values, and in a list only the figures do. */
    private static boolean mayVary(Field field) {

        return field.inList()
                ? field.numeric()
                : field.numeric() || field.type() == Field.Type.BOOLEAN || field.support() == Field.Support.STATED;
    }

    private static ObjectNode value(Field field) {
        ObjectNode schema = type(field.type().name().toLowerCase(Locale.ROOT));
        if (field.item() != null) {
            schema.set("items", value(field.item()));
        }
        List<JsonNode> options =
                field.options().stream().filter(option -> !option.isNull()).toList();
        if (!options.isEmpty()
                && field.type() != Field.Type.BOOLEAN
                && options.toString().length() <= LONGEST_ENUM) {
            schema.putArray("enum").addAll(options);
        }
        return schema;
    }

    static boolean summary(Field field) {
        return field.type() == Field.Type.STRING
                && field.support() == Field.Support.SUMMARY
                && field.options().isEmpty();
    }
}
