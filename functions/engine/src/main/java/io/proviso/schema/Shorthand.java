package io.proviso.schema;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Expands {@code {"total": "float", "due": "date|null", "items": [{"name": "string"}]}} into JSON Schema. */
final class Shorthand {
    private static final String TYPES =
            "string, text, integer, float, boolean, date, datetime, time, money, percent, currency, country, email and url";

    private Shorthand() {}

    /** Told by the keywords at the top. A field that happens to be called "type" or "properties" is none. */
    static boolean isJsonSchema(JsonNode node) {
        JsonNode properties = node.path("properties");
        JsonNode type = node.path("type");
        return Stream.of("$schema", "$ref", "$defs", "$id").anyMatch(node::has)
                || Stream.of("allOf", "anyOf", "oneOf")
                        .anyMatch(key -> node.path(key).isArray())
                || List.of("object", "array").contains(type.asText())
                || (type.isArray() && properties.isObject())
                || (properties.isObject() && properties.valueStream().anyMatch(Shorthand::isSubschema));
    }

    private static boolean isSubschema(JsonNode node) {
        return Stream.of("type", "$ref", "enum", "anyOf", "description").anyMatch(node::has);
    }

    static ObjectNode expand(Located at) {
        if (at.node().isTextual()) {
            return scalar(at);
        }
        if (at.node().isArray()) {
            return list(at);
        }
        if (!at.node().isObject() || at.node().isEmpty()) {
            throw at.invalid("give a type such as \"string\", an object of fields, or a list of one of these.");
        }
        ObjectNode schema = typed("object");
        ObjectNode properties = schema.putObject("properties");
        for (String name : at.keys()) {
            FieldCompiler.checkName(name, at.get(name));
            ObjectNode property = expand(at.get(name));
            properties.set(name, property);
            if (property.path("type").isTextual()) {
                schema.withArrayProperty("required").add(name);
            }
        }
        return schema;
    }

    private static ObjectNode list(Located at) {
        List<Located> elements = at.elements();
        if (elements.size() == 1) {
            return typed("array").set("items", expand(elements.get(0)));
        }
        if (elements.isEmpty() || !at.node().valueStream().allMatch(JsonNode::isTextual)) {
            throw at.invalid("a list holds one element, the shape of its items, or else the choices for one value.");
        }
        return typed("string").set("enum", at.node());
    }

    private static ObjectNode scalar(Located at) {
        String[] parts = typeAndDescription(at.node().asText());
        List<String> names = new ArrayList<>(
                Arrays.stream(parts[0].split("\\|", -1)).map(String::strip).toList());
        boolean nullable = names.removeIf(name -> name.equalsIgnoreCase("null"));
        ObjectNode schema = names.size() == 1 ? named(names.get(0), at) : alternatives(names, at);
        if (nullable) {
            String type = schema.path("type").asText();
            schema.putArray("type").add(type).add("null");
        }
        return parts.length == 2 ? schema.put("description", parts[1].strip()) : schema;
    }

    /** A dash may stand for the colon, but only after types: in "time - short|other" it is part of a choice. */
    private static String[] typeAndDescription(String text) {
        String[] dashed = text.split("\\s[-–—]\\s", 2);
        boolean described = dashed.length == 2
                && !dashed[1].contains("|")
                && Stream.of(dashed[0].split("\\|", -1))
                        .map(name -> name.strip().replace("[]", ""))
                        .allMatch(name -> name.equalsIgnoreCase("null") || type(name) != null);
        return described ? dashed : text.split(":", 2);
    }

    private static ObjectNode alternatives(List<String> names, Located at) {
        if (names.isEmpty() || names.contains("")) {
            throw at.invalid("a type is missing. The types are " + TYPES + ".");
        }
        if (names.stream().allMatch(name -> type(name) != null)) {
            return named(names.contains("float") ? "float" : names.get(0), at);
        }
        ObjectNode schema = typed("string");
        names.forEach(schema.putArray("enum")::add);
        return schema;
    }

    private static ObjectNode named(String name, Located at) {
        boolean list = name.endsWith("[]");
        ObjectNode schema = type(list ? name.substring(0, name.length() - 2) : name);
        if (schema == null) {
            throw at.invalid("\"" + name + "\" is not a type. The types are " + TYPES
                    + "; a description follows a colon, as in \"float: the sum due\".");
        }
        return list ? typed("array").set("items", schema) : schema;
    }

    static @Nullable ObjectNode type(String name) {
        String lower = name.toLowerCase(Locale.ROOT);
        return switch (lower) {
            case "string", "str" -> typed("string");
            case "text" -> typed("string").put("x-support", "summary");
            case "float", "number", "decimal", "double" -> typed("number");
            case "int", "integer" -> typed("integer");
            case "bool", "boolean" -> typed("boolean");
            case "date", "time", "email", "currency", "country" ->
                typed("string").put("format", lower);
            case "datetime", "date-time" -> typed("string").put("format", "date-time");
            case "url", "uri" -> typed("string").put("format", "uri");
            case "money", "percent", "years", "months", "days" ->
                typed("number").put("x-unit", lower);
            default -> null;
        };
    }

    private static ObjectNode typed(String type) {
        return JsonNodeFactory.instance.objectNode().put("type", type);
    }
}
