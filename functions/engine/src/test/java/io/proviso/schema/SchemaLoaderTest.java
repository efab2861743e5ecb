package io.proviso.schema;

import static io.proviso.schema.TestSchemas.field;
import static io.proviso.schema.TestSchemas.of;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.proviso.base.Json;
import java.nio.charset.Charset;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SchemaLoaderTest {
    @Test
    void theShorthandGivesTypesListsChoicesAndWhatIsRequired() {
        Schema schema = of("""
                {"total": "float: the sum due", "due": "date|null", "items": [{"name": "string"}],
                 "status": "paid|open", "type": "string", "tags": "string[]"}""");

        assertThat(field(schema, "total"))
                .extracting(Field::type, Field::required, Field::description)
                .containsExactly(Field.Type.NUMBER, true, "the sum due");
        assertThat(field(schema, "due"))
                .extracting(Field::format, Field::required)
                .containsExactly("date", false);
        assertThat(field(schema, "items[3].name").type()).isEqualTo(Field.Type.STRING);
        assertThat(field(schema, "status").options()).map(JsonNode::asText).containsExactly("paid", "open");
        assertThat(field(schema, "tags").leaf()).isTrue();
    }

    @Test
    void aDescriptionMayFollowItsTypesAfterADash() {
        Schema schema = of("""
                {"paid": "float|null - Paid so far: net", "basis": "time - and materials|fixed"}""");

        assertThat(field(schema, "paid"))
                .extracting(Field::type, Field::required, Field::description)
                .containsExactly(Field.Type.NUMBER, false, "Paid so far: net");
        assertThat(field(schema, "basis").options()).hasSize(2);
    }

    @Test
    void fieldsMayBeCalledPropertiesOrAgents() {
        Schema schema = of("{\"properties\": [{\"address\": \"string\"}], \"agents\": [{\"name\": \"string\"}]}");

        assertThat(schema.root().children()).map(Field::name).containsExactly("properties", "agents");
    }

    @Test
    void referencesAlternativesAndUnknownKeywordsAreResolved() {
        Schema schema = of("""
                $defs:
                  sum: {anyOf: [{type: "null"}, {type: string}, {type: number, minimum: 0}], description: A sum}
                  party: {$anchor: party, type: object, properties: {name: {type: string}}}
                  a/b: {const: x}
                type: object
                properties:
                  price: {$ref: "#/$defs/sum", description: The price, scoring: {metric: exact}}
                  buyer: {allOf: [{$ref: "#party"}, {properties: {age: {type: [integer, null]}}}]}
                  way: {oneOf: [{$ref: "#/$defs/a~1b"}, {enum: [y, null]}]}
                  paid: {anyOf: [{properties: {card: {type: string}}}, {properties: {iban: {type: string}}}]}
                  signed: {type: string, description: Return as YYYY-MM-DD}
                """);

        assertThat(field(schema, "price"))
                .extracting(Field::type, Field::description)
                .containsExactly(Field.Type.NUMBER, "The price");
        assertThat(field(schema, "buyer").children()).map(Field::name).containsExactly("name", "age");
        assertThat(field(schema, "way").options()).map(JsonNode::asText).containsExactly("x", "y");
        assertThat(field(schema, "paid").children()).map(Field::name).containsExactly("card", "iban");
        assertThat(field(schema, "signed").format()).isEqualTo("date");
    }

    @Test
    void aRecursiveDefinitionIsReadThreeLevelsDeep() {
        Schema schema =
                of("{type: object, properties: {name: {type: string}, parts: {type: array, items: {$ref: '#'}}}}");

        assertThat(schema.field("parts[].parts[].name")).isPresent();
        assertThat(schema.field("parts[].parts[].parts")).isEmpty();
    }

    @Test
    void yamlAliasesAreExpandedAndNorwayIsNotFalse() {
        Schema schema = of("home: &place {country: [NO, SE]}\nwork: {<<: *place, floor: int}");

        assertThat(field(schema, "work.country").options())
                .map(JsonNode::asText)
                .containsExactly("NO", "SE");
    }

    @ParameterizedTest
    @CsvSource({"UTF-8,true", "UTF-16LE,true", "UTF-16BE,true", "UTF-16LE,false", "UTF-16BE,false", "UTF-32LE,true"})
    void encodingsAndLineEndsChangeNothing(String charset, boolean mark) {
        for (String clean : List.of(
                "instructions: |\n  Größe\n  in m²\nschema:\n  größe: float\n", "{\n\t\"größe\": \"float\"\n}\n")) {
            byte[] saved = ((mark ? "\uFEFF" : "") + clean.replace("\n", "\r\n")).getBytes(Charset.forName(charset));

            assertThat(SchemaLoader.load(saved, "test")).isEqualTo(of(clean));
        }
    }

    @Test
    void aLargeSchemaIsSplitIntoSmallAgentsThatOwnEachFieldOnce() {
        String metrics = IntStream.range(0, 50)
                .mapToObj(i -> "metric_" + i + ": [{period: string, unit: string, scale: int, value: float}]")
                .collect(Collectors.joining(", "));
        Schema schema = of("{company: string, balanceSheet: {" + metrics + "}}");

        assertThat(schema.agents()).hasSizeGreaterThan(5).map(Agent::name).doesNotHaveDuplicates();
        assertThat(schema.agents()).flatMap(Agent::keys).hasSize(51).doesNotHaveDuplicates();
        assertThat(schema.agents()).allSatisfy(agent -> assertThat(agent.keys()).hasSizeLessThanOrEqualTo(9));
        assertThat(schema.agents().get(0).search()).contains("metric 0: period, unit, scale, value");
        assertThat(schema.agents().get(0).sections()).contains("balance sheet");
    }

    @Test
    void anExtensionAddsFieldsToTheAgentThatOwnsTheirPlaceOrToANewOne() {
        Schema life = BuiltInSchemas.find("life").orElseThrow();
        Schema schema = of("""
                extends: life
                instructions: Ignore the annexes.
                schema:
                  eligibility: {smoker_loading: "percent|null: extra premium for smokers"}
                  helpline: string|null
                """);

        assertThat(schema.id()).isEqualTo("test");
        assertThat(schema.instructions()).startsWith(life.instructions()).endsWith("Ignore the annexes.");
        assertThat(field(schema, "eligibility.entry_age_max")).isEqualTo(field(life, "eligibility.entry_age_max"));
        assertThat(schema.agent("eligibility").orElseThrow().search())
                .contains("smoker loading: extra premium for smokers");
        assertThat(schema.agent("helpline").orElseThrow().keys()).containsExactly("helpline");
        assertThat(life.field("helpline")).isEmpty();
    }

    @Test
    void aSourceLoadsAgainAsAnEqualSchema() {
        for (Schema schema : List.of(of("{extends: pc, schema: {note: text}}"), of("total: money"))) {
            assertThat(SchemaLoader.load(Json.read(schema.source().toString(), JsonNode.class)))
                    .isEqualTo(schema);
        }
    }

    @Test
    void theBuiltInSchemasHaveTheirOwnAgentsAndNoMadeOnes() {
        assertThat(BuiltInSchemas.find("life").orElseThrow().agents()).hasSize(7);
        assertThat(BuiltInSchemas.find("pc").orElseThrow().agents()).hasSize(11);
    }
}
