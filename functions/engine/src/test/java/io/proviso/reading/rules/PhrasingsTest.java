package io.proviso.reading.rules;

import static org.assertj.core.api.Assertions.assertThat;

import io.proviso.reading.TestReading;
import io.proviso.report.Citation;
import io.proviso.report.Finding;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/** One line of a table for each ordinary phrasing that a rule or a cue is there for. The tables explain their signs. */
class PhrasingsTest {
    @ParameterizedTest(name = "{0} {1}")
    @CsvFileSource(resources = "/rules/life-phrasings.txt", delimiter = '~')
    void theLifeSchemaReads(String what, String text, String expected) {
        assertThat(shown(Read.life(pages(text)), what)).as(text).isEqualTo(expected);
    }

    @ParameterizedTest(name = "{0} {1}")
    @CsvFileSource(resources = "/rules/own-phrasings.txt", delimiter = '~')
    void aUsersSchemaReads(String what, String text, String expected, String properties) {
        Read read = Read.own("{type: object, properties: {" + properties + "}}", pages(text));

        assertThat(shown(read, what)).as(text).isEqualTo(expected);
    }

    private static String[] pages(String text) {
        return text.replace("¶", "\n\n").replace("↵", "\n").split("⇟", -1);
    }

    private static String shown(Read read, String what) {
        String[] parts = what.split("[:/]", -1);
        if (what.contains("/")) {
            return read.column(parts[0], parts[1]).toString();
        }
        Finding finding = read.field(parts[0]);
        return switch (parts[parts.length - 1]) {
            case "quotes" ->
                finding.citations().stream().map(Citation::quote).toList().toString();
            case "variants" ->
                finding.variants().stream()
                        .map(it -> it.when() + " = " + it.value())
                        .toList()
                        .toString();
            case "candidates" ->
                finding.candidates().stream()
                        .map(it -> Read.text(it.value()))
                        .toList()
                        .toString();
            case "sure" -> String.valueOf(finding.confidence() >= TestReading.DEFAULTS.reviewThreshold());
            default -> read.value(what);
        };
    }
}
