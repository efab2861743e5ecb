package io.proviso.reading.verify;

import static org.assertj.core.api.Assertions.assertThat;

import io.proviso.document.TestDocuments;
import io.proviso.language.Values;
import io.proviso.reading.TestReading;
import io.proviso.reading.TestReports;
import io.proviso.report.Finding;
import io.proviso.schema.BuiltInSchemas;
import io.proviso.schema.Schema;
import io.proviso.text.DocumentText;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each way of printing a value, read by the rule reader and held against a model's right and wrong answers. */
class PrintedFiguresTest {
    private static final Schema LIFE = BuiltInSchemas.find("life").orElseThrow();
    private static final Schema PC = BuiltInSchemas.find("pc").orElseThrow();
    private static final String DECLARATIONS = """
            ~ Business Policy Declarations

            Policy number: BP-2201377

            Named insured: Quillon Bakery LLC

            Policy period: May 14, 2026 to May 14, 2027

            """;

    private static Map<String, Finding> byRules(Schema schema, String page) {
        DocumentText text = DocumentText.of(TestDocuments.of(page)).under(schema.vocabulary());
        Map<String, Finding> fields = new HashMap<>();
        schema.agents().forEach(agent -> fields.putAll(TestReading.byRules(schema, agent, text)));
        return fields;
    }

    private static String ruled(Schema schema, String page, String path) {
        return Values.text(byRules(schema, page).get(path).value());
    }

    private static String outcome(Schema schema, String page, String path, String value, String quote) {
        return new SettledReply(schema, page).says(path, value, quote).outcome(path);
    }

    /** A semicolon is a new line. The last line is the quote, unless one is given. */
    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            Time to revive: 2 ³ years;;Revival period: 2 ³ years ~ policy_lifecycle.revival_period_months ~ 24 ~ 2 ~
            Minimum sum assured: EUR 75 000 ~ eligibility.minimum_sum_assured ~ 75000 ~ 75 ~
            Minimum sum assured: R 120,000 ~ eligibility.minimum_sum_assured ~ 120000 ~ 120 ~
            Minimum sum assured: ($40,000) ~ eligibility.minimum_sum_assured ~ 40000 ~ 4000 ~
            Grace period: ☐ 45 days ☒ 20 days ~ premium_structure.grace_period_days ~ 20 ~ 45 ~
            Loan facility available: No ~ policy_lifecycle.loan_available ~ false ~ true ~
            Loan available - Not applicable ~ policy_lifecycle.loan_available ~ false ~ true ~
            Is a loan available? No. Is surrender allowed? Yes. ~ policy_lifecycle.loan_available ~ false ~ true ~
            Is a loan available? No. Is surrender allowed? Yes. ~ policy_lifecycle.surrender_allowed ~ true ~ false ~
            Loan available: ☐ Yes ☒ No ~ policy_lifecycle.loan_available ~ false ~ true ~
            Loan available: ☐ Yes ☒ No ~ policy_lifecycle.loan_available ~ false ~ true ~ Loan available: Yes
            Loan available: ☑ Yes ☐ No ~ policy_lifecycle.loan_available ~ true ~ false ~
            Loan available: Yes ☐ No ☒ ~ policy_lifecycle.loan_available ~ false ~ true ~
            Loan available: Yes ☒ No ☐ ~ policy_lifecycle.loan_available ~ true ~ false ~
            Loan available? [ ] Yes [X] No ~ policy_lifecycle.loan_available ~ false ~ true ~
            Loan available? Yes (X) No ( ) ~ policy_lifecycle.loan_available ~ true ~ false ~
            Is a loan available?;;☐ Yes;;☒ No ~ policy_lifecycle.loan_available ~ false ~ true ~ No
            ☐ Yes ☒ No Loan available ~ policy_lifecycle.loan_available ~ false ~ true ~
            ☒ Surrender value ☐ Policy loan ~ policy_lifecycle.loan_available ~ false ~ true ~
            ☒ Surrender value ☐ Policy loan ~ policy_lifecycle.surrender_allowed ~ true ~ false ~
            | Surrender allowed | ☒ Yes | ☐ No |;| Loan available | ☐ Yes | ☒ No | ~ policy_lifecycle.loan_available ~ false ~ true ~
            | Feature | Yes | No |;|---|---|---|;| Loan available | ☐ | ☒ | ~ policy_lifecycle.loan_available ~ false ~ true ~
            | Feature | Yes | No |;|---|---|---|;| Loan available | | X | ~ policy_lifecycle.loan_available ~ false ~ true ~
            Premium payment mode: ☐ Annual ☒ Quarterly ~ premium_structure.frequencies_allowed ~ "quarterly" ~ "annual" ~
            Premium payment mode: Annual ☐ Quarterly ☒ ~ premium_structure.frequencies_allowed ~ "quarterly" ~ "annual" ~
            Premium payment mode: [ ] Annual [x] Quarterly ~ premium_structure.frequencies_allowed ~ "quarterly" ~ "annual" ~
            Premium payment mode:;;☒ Quarterly;;☐ Annual ~ premium_structure.frequencies_allowed ~ "quarterly" ~ ~ Quarterly
            """)
    void aTermIsReadAsPrinted(
            String lines, String path, String right, @Nullable String wrong, @Nullable String quoted) {
        String page = lines.replace(';', '\n');
        String quote = quoted == null ? page.substring(page.lastIndexOf('\n') + 1) : quoted;
        assertThat(ruled(LIFE, page, path)).isEqualTo(right.replace("\"", ""));
        assertThat(outcome(LIFE, page, path, right, quote)).isEqualTo("believed");
        if (wrong != null) {
            assertThat(outcome(LIFE, page, path, wrong, quote)).isEqualTo("unverified");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"Loan available: ☐ Yes ☐ No", "Loan available: ☒ Yes ☒ No"})
    void boxesThatChooseNothingGiveNoAnswer(String page) {
        String path = "policy_lifecycle.loan_available";
        assertThat(ruled(LIFE, page, path)).isEmpty();
        assertThat(outcome(LIFE, page, path, "true", page)).isEqualTo("flagged");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "A premium of [ ] has a grace period of 20 days.",
                "The grace period is 20 days from [___] or from [___] if later.",
                "Number: [ ] Premium: [ ] Grace period: 20 days"
            })
    void theBlanksOfASpecimenAreNoEmptyBoxes(String page) {
        String path = "premium_structure.grace_period_days";
        assertThat(ruled(LIFE, page, path)).isEqualTo("20");
        assertThat(outcome(LIFE, page, path, "20", page)).isEqualTo("believed");
    }

    @Test
    void aBareCrossUnderAvailableIsNoYes() {
        String page = "| Feature | Available |\n|---|---|\n| Surrender | ✓ |\n| Policy loan | X |";
        String path = "policy_lifecycle.loan_available";
        assertThat(ruled(LIFE, page, path)).isNotEqualTo("true");
        assertThat(outcome(LIFE, page, path, "true", "Policy loan | X")).isNotEqualTo("believed");
    }

    @ParameterizedTest
    @CsvSource({
        "Date of birth: 07/19/61, 07/19/61, 1961-07-19",
        "Issued 12/25/2024. Date of birth: 03/04/1961, 03/04/1961, 1961-03-04"
    })
    void aDateThatAModelCopiesIsReadAsItsDocumentWritesDates(String line, String copied, String day) {
        Schema schema = TestReports.schema("""
                {"type": "object", "properties": {"date_of_birth": {"type": "string", "format": "date"}}}""");
        SettledReply reply = new SettledReply(schema, line).says("date_of_birth", "'" + copied + "'", line);
        assertThat(reply.outcome("date_of_birth")).isEqualTo("believed");
        assertThat(Values.text(reply.field("date_of_birth").value())).isEqualTo(day);
    }

    @Test
    void anAnswerIsOnlyForWhatWasAskedAndABulletIsNoBox() {
        assertThat(ruled(
                        LIFE,
                        "You may surrender the policy.\n\nSurrender charge applied: No",
                        "policy_lifecycle.surrender_allowed"))
                .isEqualTo("true");
        assertThat(ruled(LIFE, "☐ The grace period is 20 days.", "premium_structure.grace_period_days"))
                .isEqualTo("20");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            Total premium: $96.40 CR ~ -96.4 ~ 96.4 ~ unverified
            Total premium: $96.40 CR ~ -96.4 ~ 964000000 ~ unverified
            Total premium: -$96.40 ~ -96.4 ~ 96.4 ~ unverified
            Total premium: –$96 ~ -96 ~ 96 ~ unverified
            Total premium: −$96.40 ~ -96.4 ~ 96.4 ~ unverified
            Total premium: $-96.40 ~ -96.4 ~ 96.4 ~ unverified
            Total premium: $96.40- ~ -96.4 ~ 96.4 ~ unverified
            Total premium: - $96.40 ~ -96.4 ~ 96.4 ~ flagged
            Total premium: ($96.40) ~ -96.4 ~ 96.4 ~ flagged
            Total premium: $(96) ~ -96 ~ 96 ~ flagged
            | Total premium | (96.40) | ~ -96.4 ~ 96.4 ~ flagged
            Total premium ($96.40) ~ -96.4 ~ 96.4 ~ flagged
            Total premium ($1,200) ~ 1200 ~ -1200 ~ flagged
            Total premium - $96.40 ~ 96.4 ~ -96.4 ~ unverified
            Total premium: nine hundred dollars ($900) ~ 900 ~ -900 ~ flagged
            Total premium: R 12,400 ~ 12400 ~ 12 ~ unverified
            """)
    void aPremiumKeepsItsSign(String line, String right, String wrong, String ofWrong) {
        String path = "premium_breakdown.total_premium";
        assertThat(ruled(PC, DECLARATIONS + line, path)).isEqualTo(right);
        assertThat(outcome(PC, DECLARATIONS + line, path, right, line)).isEqualTo("believed");
        assertThat(outcome(PC, DECLARATIONS + line, path, wrong, line)).isEqualTo(ofWrong);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            General liability limit: $1M/$2M ~ per_occurrence
            General liability occurrence/aggregate $1M/$2M ~ per_occurrence
            General liability $1M / $2M aggregate ~ per_occurrence
            Liability each claim/aggregate $1M/2M ~ per_claim
            | Coverage | Aggregate limit |;|---|---|;| General liability | $1M/$2M | ~ per_occurrence
            """)
    void aSplitLimitHasOneAggregate(String lines, String first) {
        Map<String, Finding> fields = byRules(PC, DECLARATIONS + lines.replace(';', '\n'));
        assertThat(Stream.of("[0].limit", "[0].limit_type", "[1].limit", "[1].limit_type"))
                .map(name -> Values.text(fields.get("coverage_limits" + name).value()))
                .containsExactly("1000000", first, "2000000", "aggregate");
    }

    @ParameterizedTest
    @CsvSource({"1000000, per_occurrence, believed", "2000000, aggregate, believed", "1000000, aggregate, flagged"})
    void aModelsKindOfLimitMustBeThatOfItsPart(String sum, String kind, String outcome) {
        String line = "General liability $1M/$2M aggregate";
        SettledReply reply = new SettledReply(PC, DECLARATIONS + line).says("""
                {'coverage_limits': [{'name': {'quote': '%1$s', 'value': 'General liability'},
                  'limit': {'quote': '%1$s', 'value': %2$s}, 'limit_type': {'quote': '%1$s', 'value': '%3$s'}}]}""".formatted(line, sum, kind));
        assertThat(reply.outcome("coverage_limits[0].limit_type")).isEqualTo(outcome);
    }

    @ParameterizedTest
    @CsvSource({
        "date_of_birth, Date of birth: 07/19/61, 1961-07-19, 2061-07-19, unverified",
        "date_of_birth, Date of birth: 07/19/08, 2008-07-19, 1908-07-19, unverified",
        "maturity_date, Maturity date: 07/19/61, 2061-07-19, 1961-07-19, flagged"
    })
    void aShortYearTakesTheCenturyThatItsFieldAllows(
            String name, String line, String right, String wrong, String ofWrong) {
        Schema schema = TestReports.schema("""
                {"type": "object", "properties": {"%s": {"type": "string", "format": "date"}}}""".formatted(name));
        assertThat(ruled(schema, line, name)).isEqualTo(right);
        assertThat(outcome(schema, line, name, "'" + right + "'", line)).isEqualTo("believed");
        assertThat(outcome(schema, line, name, "'" + wrong + "'", line)).isEqualTo(ofWrong);
    }
}
