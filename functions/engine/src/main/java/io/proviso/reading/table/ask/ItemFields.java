package io.proviso.reading.table.ask;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.proviso.reading.prompt.SchemaNodes;
import io.proviso.reading.table.copy.CellValues;
import io.proviso.schema.Field;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The fields of a list's items by the names that a model is given for them. */
final class ItemFields {

    /** Stands for no field. */
    static final String NONE = "-";

    private final Map<String, Field> byName = new LinkedHashMap<>();

    ItemFields(Field list) {
        CellValues.fieldsOf(list)
                .forEach(field ->
                        byName.put(field.path().substring(list.element().path().length() + 1), field));
    }

    Map<String, Field> all() {
        return Collections.unmodifiableMap(byName);
    }

    Optional<Field> named(JsonNode name) {
        return Optional.ofNullable(byName.get(name.asText()));
    }

    ObjectNode choice() {
        return SchemaNodes.oneOf(
                Stream.concat(byName.keySet().stream(), Stream.of(NONE)).toArray(String[]::new));
    }

    /** Whether a field's values are chosen from a set or worked out, and so may be printed nowhere. */
    static boolean judged(Field field) {
        return field.support() == Field.Support.INFERRED;
    }
}
