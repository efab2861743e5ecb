package io.proviso.reading.prompt;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.proviso.base.Json;

/** The parts from which response schemas are built. */
public final class SchemaNodes {

    private SchemaNodes() {}

    public static ObjectNode type(String name) {
        return Json.MAPPER.createObjectNode().put("type", name);
    }

    public static ObjectNode listOf(JsonNode items) {
        return type("array").set("items", items);
    }

    public static ObjectNode oneOf(String... options) {
        return type("string").set("enum", Json.MAPPER.valueToTree(options));
    }

    public static ObjectNode orNull(ObjectNode schema) {
        ObjectNode either = Json.MAPPER.createObjectNode();
        either.putArray("anyOf").add(schema).add(type("null"));
        return either;
    }

    public static void require(ObjectNode object, String name, JsonNode schema) {
        object.withObjectProperty("properties").set(name, schema);
        object.withArrayProperty("required").add(name);
    }
}
