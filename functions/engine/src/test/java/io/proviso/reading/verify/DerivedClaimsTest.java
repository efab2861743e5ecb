package io.proviso.reading.verify;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.proviso.document.TestDocuments;
import io.proviso.reading.settle.Settlement;
import io.proviso.report.Finding;
import io.proviso.schema.Field;
import io.proviso.schema.Schema;
import io.proviso.schema.SchemaLoader;
import io.proviso.text.DocumentText;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the rule reader works out is held against its words too. */
class DerivedClaimsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            type: number, x-unit: months ~ You may revive it within three years. ~ 36 ~ true
            type: number, x-unit: months ~ You may revive it within three years. ~ 30 ~ false
            type: number ~ The limit of $10,000 is increased by $5,000. ~ 15000 ~ true
            type: number ~ The limit of $10,000 is reduced by $4,000. ~ 6000 ~ true
            type: number ~ The limit of $10,000 is increased by $5,000. ~ 20000 ~ false
            type: number ~ For example, a limit of $10,000 is increased by $5,000. ~ 15000 ~ false
            type: number ~ Bodily Injury 100/300 ~ 300000 ~ true
            type: number ~ Towing 300 ~ 300000 ~ false
            type: integer, description: First page ~ Conditions ~ 1 ~ true
            type: integer, description: First page ~ Conditions ~ 2 ~ false
            type: string, enum: [quote, policy] ~ Our proposal to you ~ "quote" ~ true
            type: string, enum: [quote, policy] ~ This is not a quote. ~ "quote" ~ false
            type: string, format: currency ~ The limit is £500. ~ "USD" ~ false
            type: string ~ Conditions ~ "Exclusions" ~ false
            type: number ~ Maximum: No limit ~ null ~ true
            type: number, x-cues: {open: [whole of life]} ~ Term: Whole of life ~ null ~ true
            type: number ~ Maximum: $500 ~ null ~ false
            """)
    void aValueMustFollowFromItsWords(String definition, String words, String value, boolean holds) throws Exception {
        Schema schema = SchemaLoader.load(
                ("{type: object, properties: {f: {" + definition + "}}}").getBytes(StandardCharsets.UTF_8), "own");
        Field field = schema.field("f").orElseThrow();
        DocumentText text = DocumentText.of(TestDocuments.of(words));
        Claim claim = Claim.of(new ObjectMapper().readTree(value), 0.9, text.words(text.all()))
                .workedOut();

        VerifiedClaims verified = new Verifier(schema, text)
                .verify(List.of(field), new Claims().add(field, List.of(claim)), piece -> true);
        Finding finding = new Settlement(text.standings())
                .findings(List.of(field), verified)
                .get("f");

        assertThat(finding.status() != Finding.Status.UNVERIFIED
                        && !finding.citations().isEmpty())
                .isEqualTo(holds);
    }
}
