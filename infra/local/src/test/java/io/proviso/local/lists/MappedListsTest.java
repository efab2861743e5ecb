package io.proviso.local.lists;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.proviso.base.Json;
import io.proviso.model.Model;
import io.proviso.model.Models;
import io.proviso.model.Prompt;
import io.proviso.model.Reply;
import io.proviso.model.Usage;
import io.proviso.report.Citation;
import io.proviso.report.Finding;
import io.proviso.report.Report;
import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Long lists with a played model, which gives the mappings that a test has for it and reads rows as they were printed. */
class MappedListsTest {

    private static final LongList MACHINES = ListLayouts.inFrench(100);
    private static final Pattern ROW = Pattern.compile("(?m)^#(\\d+) row {2}\\[1] (\\S+)");

    private static final String RIGHT = mapping("kind", "site");

    private final Queue<String> mappings = new ArrayDeque<>();
    private final List<Prompt> prompts = new CopyOnWriteArrayList<>();
    private UnaryOperator<ObjectNode> reader = item -> item;
    private String dismissed = "";
    private String doubled = "";

    @Test
    void codeCopiesTheRowsAndTheModelReadsOnlyASampleAndTheRowThatDoesNotFit() {
        Report report = read(RIGHT);

        assertThat(LongList.recordsOf(report)).containsExactlyElementsOf(MACHINES.records());
        assertThat(report.status()).isEqualTo(Report.Status.COMPLETE);
        assertThat(report.needsReview()).isEmpty();
        assertThat(report.fields().get("records[33].worth").citations())
                .extracting(Citation::quote)
                .containsExactly("4,200.00");
        assertThat(prompts).hasSize(4);
        assertThat(rowsRead()).isLessThan(10);
    }

    @Test
    void aSampleThatDisagreesHasTheMappingMadeAgain() {
        Report report = read(mapping("site", "-"), RIGHT);

        assertThat(LongList.recordsOf(report)).containsExactlyElementsOf(MACHINES.records());
        assertThat(prompts.get(2).text()).contains("kind was copied as \"\", and reads \"");
        assertThat(rowsRead()).isLessThan(20);
    }

    @Test
    void aMappingThatStaysWrongLeavesEveryRowToTheModel() {
        Report report = read(mapping("site", "-"), mapping("site", "-"));

        assertThat(LongList.recordsOf(report)).containsExactlyElementsOf(MACHINES.records());
        assertThat(rowsRead()).isEqualTo(100);
    }

    @Test
    void wordsThatAreNotInTheirRowStayOutOfTheData() {
        reader = item -> item.path("serial").asText().equals("M-133") ? item.put("worth", "200.00") : item;

        Report report = read(RIGHT);

        assertThat(report.fields().get("records[33].worth").status()).isEqualTo(Finding.Status.UNVERIFIED);
        assertThat(report.needsReview()).extracting(Report.Doubt::path).containsExactly("records[33].worth");
    }

    @Test
    void aRowThatTheModelPassesOverKeepsItsCopyAndItsDoubt() {
        reader = item -> item.path("serial").asText().equals("M-133") ? item.put("_row", 0) : item;

        Report report = read(RIGHT);

        assertThat(LongList.recordsOf(report))
                .hasSize(100)
                .element(33)
                .isEqualTo(Map.of(
                        "serial", "M-133", "kind", MACHINES.records().get(33).get("kind"), "site", "Quai sud"));
        assertThat(report.needsReview()).extracting(Report.Doubt::path).contains("records[33].worth");
    }

    @Test
    void aRowWithAnIdentifierIsReportedThoughTheModelDismissesIt() {
        dismissed = "M-133";

        Report report = read(RIGHT);

        assertThat(report.status()).isEqualTo(Report.Status.PARTIAL);
        assertThat(report.issues()).anyMatch(issue -> issue.message().contains("M-133"));
    }

    @Test
    void anItemThatTheModelGivesTwiceGoesToReview() {
        doubled = "M-133";

        assertThat(read(RIGHT).needsReview())
                .extracting(Report.Doubt::path)
                .contains("records[33].serial", "records[34].serial");
    }

    @Test
    void aColumnMayBeMappedInTwoEntries() {
        Report report = read(RIGHT.replace("{\"column\": 2,", "{\"column\": 2, \"fields\": [\"-\"]}, {\"column\": 2,"));

        assertThat(LongList.recordsOf(report)).containsExactlyElementsOf(MACHINES.records());
        assertThat(prompts).hasSize(4);
    }

    @Test
    void aMappingCannotCallANumberBlank() {
        assertThat(MACHINES.records()).anyMatch(record -> record.get("worth").equals("0"));

        Report report = read(RIGHT.replace("\"blanks\": []", "\"blanks\": [\"0.00\"]"));

        assertThat(LongList.recordsOf(report)).containsExactlyElementsOf(MACHINES.records());
        assertThat(prompts).hasSize(4);
    }

    @Test
    void aRowIsReadAgainIfTheSecondMappingGivesItMoreLines() {
        ListPrinter out = new ListPrinter("Parc");
        float[] edges = {40, 200, 300, 400};
        out.top = () -> out.line(true, edges, "Matricule", "Engin", "Achat", "Valeur");
        for (int row = 100; row < 145; row++) {
            out.room(6);
            out.line(false, edges, "M-" + row, "Grue", out.date(2020), out.money());
            out.y += 22;
            out.line(40, "Lieu: Quai " + row);
            out.record("serial", "M-" + row, "kind", "Grue", "site", "Quai " + row);
        }
        LongList list = out.done("apart", "serial: string, kind: string, site: string");
        mappings.add(mapping("site", "-"));
        mappings.add(mapping("kind", "-")
                .replace("\"labels\": []", "\"labels\": [{\"words\": \"Lieu:\", \"field\": \"site\"}]"));

        Report report = list.read(played(prompt -> {
            ObjectNode reply = Json.MAPPER.createObjectNode();
            Pattern.compile(ROW.pattern() + ".*(?:\ntext {2}Lieu: (.*))?")
                    .matcher(prompt.text())
                    .results()
                    .forEach(row -> reply.withArray("items")
                            .addObject()
                            .put("_row", Integer.parseInt(row.group(1)))
                            .put("serial", row.group(2))
                            .put("kind", "Grue")
                            .put("site", row.group(3)));
            return reply.toString();
        }));

        assertThat(LongList.recordsOf(report)).containsExactlyElementsOf(list.records());
        assertThat(rowsRead()).isLessThan(20);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "[]",
                "{\"layouts\": [{\"layout\": 9, \"role\": \"items\"}]}",
                "{\"layouts\": [{\"layout\": 1, \"role\": \"items\", \"columns\": [{\"column\": 70, \"fields\": [\"serial\"]}]}]}"
            })
    void aUselessMappingLeavesTheListToTheUsualReading(String reply) {
        Report report = read(reply);

        assertThat(prompts.get(1).text()).contains("M-100", "M-150", "M-199");
        assertThat(report.needsReview()).extracting(Report.Doubt::path).containsExactly("records");
    }

    private Report read(String... replies) {
        mappings.addAll(List.of(replies));
        return MACHINES.read(played(this::rows));
    }

    private Models played(Function<Prompt, String> rows) {
        return Models.of(new Model("gemini", "played", false, prompt -> {
            prompts.add(prompt);
            JsonNode asked = prompt.responseSchema().path("properties");
            return new Reply(
                    asked.has("layouts")
                            ? mappings.remove()
                            : asked.has("not_items") ? rows.apply(prompt) : "{\"records\": []}",
                    Reply.Stop.DONE,
                    Usage.NONE);
        }));
    }

    private String rows(Prompt prompt) {
        ObjectNode reply = Json.MAPPER.createObjectNode();
        ROW.matcher(prompt.text()).results().forEach(row -> {
            Map<String, String> record = MACHINES.records().stream()
                    .filter(each -> each.get("serial").equals(row.group(2)))
                    .findFirst()
                    .orElseThrow();
            ObjectNode item = Json.MAPPER.valueToTree(record);
            item.put("worth", String.format(Locale.ROOT, "%,.2f", new BigDecimal(record.get("worth"))));
            int number = Integer.parseInt(row.group(1));
            if (row.group(2).equals(dismissed)) {
                reply.withArray("not_items").add(number);
            } else {
                reply.withArray("items")
                        .addAll(Collections.nCopies(
                                row.group(2).equals(doubled) ? 2 : 1, reader.apply(item.put("_row", number))));
            }
        });
        return reply.toString();
    }

    private long rowsRead() {
        return prompts.stream()
                .flatMap(prompt -> ROW.matcher(prompt.text()).results())
                .count();
    }

    private static String mapping(String secondColumn, String caption) {
        return """
                {"layouts": [{"layout": 1, "role": "items", "detail": "-", "caption": "%s", "columns": [
                  {"column": 1, "fields": ["serial"], "split": "none"},
                  {"column": 2, "fields": ["%s"], "split": "none"},
                  {"column": 4, "fields": ["worth"], "split": "none"}]}],
                 "labels": [], "blanks": []}
                """.formatted(caption, secondColumn);
    }
}
