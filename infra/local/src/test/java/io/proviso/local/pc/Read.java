package io.proviso.local.pc;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.proviso.document.Document;
import io.proviso.model.Models;
import io.proviso.model.Usage;
import io.proviso.pdf.PdfParser;
import io.proviso.reading.TestReading;
import io.proviso.reading.plan.Plan;
import io.proviso.reading.plan.Planner;
import io.proviso.report.AgentOutcome;
import io.proviso.report.AgentResult;
import io.proviso.report.Report;
import io.proviso.report.ReportHead;
import io.proviso.report.Reports;
import io.proviso.schema.Schema;
import io.proviso.schema.Validation;
import io.proviso.text.DocumentText;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What the planner and the rule reader make of a PDF. */
record Read(Report report) {
    static Read of(DeclarationsPdf sheet) {
        return of(sheet, null);
    }

    static Read of(DeclarationsPdf sheet, @Nullable Schema requested) {
        Document document = new PdfParser().parse(sheet.bytes(), null, null);
        Plan plan = Planner.plan(DocumentText.of(document), requested, Models.NONE);
        Schema schema = Objects.requireNonNull(plan.schema());
        List<AgentOutcome> outcomes = schema.agents().stream()
                .map(agent -> new AgentOutcome(
                        agent.name(),
                        plan.skipped().contains(agent.name())
                                ? null
                                : new AgentResult(
                                        TestReading.byRules(
                                                schema,
                                                agent,
                                                DocumentText.of(document).under(schema.vocabulary())),
                                        List.of(),
                                        List.of(),
                                        true),
                        null))
                .toList();
        ReportHead head = new ReportHead(
                "test",
                new Report.DocumentInfo("id", "test.pdf", document.pages().size(), List.of(), null),
                new Report.SchemaInfo(schema.id(), schema.version()),
                new Report.ReaderInfo("rules", null),
                plan.classification(),
                Usage.NONE);
        Report report = new Reports(TestReading.DEFAULTS.reviewThreshold()).assemble(head, schema, outcomes);
        assertThat(Validation.problems(schema, report.data())).isEmpty();
        return new Read(report);
    }

    /** The value at a dotted path. A list gives its items between semicolons; an object, its values that are stated. */
    String at(String path) {
        return text(report.data().at("/" + path.replace('.', '/')));
    }

    /** Compares {@code path = value} lines, and shows all that differ. */
    void has(String expected) {
        String found = expected.lines()
                .map(line -> line.substring(0, line.indexOf(" =")))
                .map(path -> (path + " = " + at(path)).strip() + "\n")
                .collect(Collectors.joining());
        assertThat(found.lines().filter(line -> expected.lines().noneMatch(line::equals)))
                .as("lines that differ")
                .isEmpty();
    }

    /** Each is a word of a limit's name, its amount and perhaps its type. No other item may have a limit. */
    void hasLimits(List<String> expected) {
        List<JsonNode> rows = report.data()
                .path("coverage_limits")
                .valueStream()
                .filter(row -> row.hasNonNull("limit"))
                .collect(Collectors.toCollection(ArrayList::new));
        List<String> faults = new ArrayList<>();
        for (String limit : expected) {
            String[] parts = limit.split(" ");
            rows.stream()
                    .filter(row -> text(row.path("name")).contains(parts[0])
                            && text(row.path("limit")).equals(parts[1])
                            && (parts.length < 3 || text(row.path("limit_type")).equals(parts[2])))
                    .findFirst()
                    .ifPresentOrElse(rows::remove, () -> faults.add("lacks " + limit));
        }
        rows.forEach(row -> faults.add("also has " + text(row)));
        assertThat(faults).as("limits that differ").isEmpty();
    }

    List<String> superseded(String path) {
        return report.fields().get(path).superseded().stream()
                .map(old -> text(old.value()))
                .toList();
    }

    private static String text(JsonNode node) {
        if (node.isContainerNode()) {
            return node.valueStream()
                    .map(Read::text)
                    .filter(text -> !text.isEmpty())
                    .collect(Collectors.joining(node.isArray() ? "; " : " | "));
        }
        return node.isNull()
                ? ""
                : node.isNumber() ? node.decimalValue().stripTrailingZeros().toPlainString() : node.asText();
    }
}
