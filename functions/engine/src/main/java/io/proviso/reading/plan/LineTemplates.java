package io.proviso.reading.plan;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.proviso.language.Phrases;
import io.proviso.schema.BuiltInSchemas;
import io.proviso.schema.CueFile;
import io.proviso.schema.Extension;
import io.proviso.schema.FieldPath;
import io.proviso.schema.Schema;
import java.util.List;
import java.util.stream.Stream;

/** The template of each line of business, from schemas/pc-lines.yaml, and how it changes a schema. */
final class LineTemplates extends CueFile {
    static final LineTemplates FILE = new LineTemplates();

    final List<String> lines = List.copyOf(each("lines", CueFile::text).keySet());
    final Phrases names = new Phrases(each("lines", (all, line) -> all.at(line).list("names")), term -> "");
    final Phrases terms = new Phrases(each("lines", (all, line) -> all.at(line).list("terms")), term -> "");
    final Phrases rowNames =
            new Phrases(each("lines", (all, line) -> personal(line) ? List.of() : allNames(line)), term -> "");
    final Phrases rowFillers = at("proposal").phrases("fillers");
    final List<String> unpackaged = at("proposal").list("unpackaged");
    final Phrases otherCover = phrases("other_cover");
    final String packageLine = at("package").text("line");
    final List<String> packageParts = at("package").list("parts");
    final Phrases pricedPart = at("package").phrases("priced");
    private final String detailsField = at("fields").text("details");
    private final String typesField = at("fields").text("types");

    private LineTemplates() {
        super(List.of(BuiltInSchemas.resource("pc-lines")));
    }

    boolean appliesTo(Schema schema) {
        return schema.source().path("templates").asText().equals("pc-lines")
                && schema.field(detailsField).isPresent()
                && schema.field(typesField).isPresent();
    }

    String kindOf(String line) {
        return at("lines").at(line).text("kind_of");
    }

    boolean personal(String line) {
        return at("lines").at(line).text("market").equals("personal");
    }

    /**
     * Adds the lines' details and expected sections, and a place for each list that the document has.
     *
     * @param particulars whether the document has declarations; a bare wording lacks nothing by leaving them blank
     */
    Schema applied(Schema schema, List<String> found, List<KnownList> lists, boolean particulars) {
        ObjectNode extension = JsonNodeFactory.instance.objectNode();
        ObjectNode root = extension.putObject("schema").put("type", "object");
        ObjectNode details = property(root, detailsField).withObjectProperty("properties");
        // All lines' names, since a model that reads the document may find one that the classifier did not.
        ObjectNode options = property(root, typesField).putObject("x-cues").putObject("options");
        lines.forEach(line -> allNames(line).forEach(options.putArray(line)::add));
        ArrayNode agents = extension.putArray("agents");
        for (String line : found) {
            JsonNode template = first("lines").path(line);
            template.path("line_details")
                    .properties()
                    .forEach(detail -> add(detail.getKey(), detail.getValue(), details, schema));
            template.path("sections").properties().stream()
                    .filter(agent -> schema.agent(agent.getKey()).isPresent())
                    .forEach(agent ->
                            agents.addObject().put("name", agent.getKey()).set("sections", agent.getValue()));
            if (particulars) {
                template.path("required")
                        .valueStream()
                        .filter(path -> schema.field(path.asText()).isPresent())
                        .forEach(path -> property(root, path.asText()).put("x-required", true));
            }
        }
        lists.stream()
                .map(list -> list.kind().name())
                .filter(first("shared")::has)
                .forEach(name -> add(name, first("shared").path(name), details, schema));
        return Extension.apply(schema, extension);
    }

    private void add(String name, JsonNode detail, ObjectNode details, Schema schema) {
        if (schema.field(FieldPath.of(detailsField).child(name).text()).isEmpty()) {
            details.putIfAbsent(name, detail.deepCopy());
        }
    }

    private List<String> allNames(String line) {
        return Stream.concat(
                        at("lines").at(line).list("names").stream(), at("proposal").at("names").list(line).stream())
                .toList();
    }

    private static ObjectNode property(ObjectNode root, String path) {
        ObjectNode node = root;
        for (String name : FieldPath.of(path).names()) {
            node = node.withObjectProperty("properties").withObjectProperty(name);
        }
        return node;
    }
}
