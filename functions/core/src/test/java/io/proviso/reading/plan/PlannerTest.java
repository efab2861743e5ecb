package io.proviso.reading.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import io.proviso.document.Document;
import io.proviso.document.TestDocuments;
import io.proviso.model.ModelException;
import io.proviso.model.Models;
import io.proviso.platform.llm.LoopbackModel;
import io.proviso.platform.llm.Played;
import io.proviso.reading.PlayedReader;
import io.proviso.reading.TestReports;
import io.proviso.reading.select.TestSource;
import io.proviso.report.Classification;
import io.proviso.report.Report;
import io.proviso.schema.BuiltInSchemas;
import io.proviso.schema.Schema;
import io.proviso.schema.TestSchemas;
import io.proviso.text.DocumentText;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlannerTest {
    private static final String LIFE =
            "# Evergreen Protector\n\nThis term life plan pays the sum assured if the life assured dies.";
    private static final String MOTOR = """
            # Auto Policy Declarations

            Policy number: PA-200100

            Named insured: Dana Field

            Bodily injury liability and collision coverage apply to your covered auto for the premium shown.""";
    private static final String FOREIGN = "# Vakuutuskirja\n\nVakuutus korvaa palovahingot asunnossa.";

    private static Plan plan(String... pages) {
        return Planner.plan(DocumentText.of(TestDocuments.of(pages)), null, Models.NONE);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Notice | You have a grace period of 30 days to pay a premium. | life | policy |
            Family Floater | This health insurance pays the insured for hospitalisation after a waiting period. | life | policy |
            Risikolebensversicherung | Der Versicherer zahlt im Todesfall die Versicherungssumme. | life | policy |
            Homeowners Policy | We insure the dwelling on the residence premises for the premium. | pc | policy | homeowners
            Mobile Home Policy | We insure the dwelling on the residence premises for the premium. | pc | policy | mobile_home
            Cyber Insurance Quotation | The premium for the named insured covers a data breach. | pc | quote | cyber
            Certificate of Insurance | The named insured holds public liability cover. | pc | certificate | general_liability
            Workers Compensation Application | Give the payroll for the premium and coverage sought. | pc | application | workers_comp
            Shop Insurance | The insured has public liability and business interruption cover. | pc | policy | businessowners
            Schedule of Covered Autos | Named insured: Ibis Haulage LLC | pc | policy | commercial_auto
            Driver List | Policy number: CA-100200 | pc | policy | commercial_auto
            Loss Run Report | Insured: Ibis Bakery. Workers compensation claims. | pc | policy | workers_comp
            Driver Schedule | The early bus leaves the depot at six. | not_insurance | |
            Loan Agreement | The borrower shall keep insurance with an insurer, pay each premium and repay the lender. | not_insurance | |
            Privacy Policy | This policy says how we use cookies. | not_insurance | |
            """)
    void aDocumentIsKnownByItsTitleAndItsWords(String title, String text, String family, String type, String line) {
        Classification found = plan("# " + title + "\n\n" + text).classification();

        assertThat(found.family()).isEqualTo(family);
        assertThat(found.documentType()).isEqualTo(type);
        assertThat(found.lines()).isEqualTo(line == null ? List.of() : List.of(line));
    }

    @Test
    void aScheduleIsInsuranceThoughItsRowsHaveNoWordOfTheTrade() {
        String rows = "| Unit | Year | Make |\n" + "| 17 | 2019 | Kestrel |\n".repeat(50);

        assertThat(plan("# Vehicle Schedule\n\nInsured: Ibis Haulage LLC", rows, rows, rows)
                        .schema()
                        .id())
                .isEqualTo("pc");
    }

    @Test
    void whatIsNotInsuranceGetsNoSchemaUnlessOneIsAskedFor() {
        Document menu = TestDocuments.of("# Lunch\n\nSoup of the day is served with bread.");
        Schema asked = TestSchemas.of("dish: string");

        assertThat(Planner.plan(DocumentText.of(menu), null, Models.NONE).schema())
                .isNull();
        assertThat(Planner.plan(DocumentText.of(menu), asked, Models.NONE).schema())
                .isSameAs(asked);
    }

    @Test
    void theLinesTemplateShapesThePcSchemaAndAnExtensionOfIt() {
        Schema extended = TestSchemas.of("{extends: pc, schema: {note: string}}");

        for (Schema requested : Arrays.asList(null, extended)) {
            Schema schema = Planner.plan(DocumentText.of(TestDocuments.of(MOTOR)), requested, Models.NONE)
                    .schema();
            assertThat(schema.id()).isEqualTo(requested == null ? "pc" : "test");
            assertThat(schema.field("declarations.line_details.vehicles[].vin")).isPresent();
            assertThat(schema.field("named_insured.name").orElseThrow().required())
                    .isTrue();
        }
    }

    @Test
    void aModelsLineOfBusinessIsSupportedByTheNameThatTheDocumentUses() {
        Schema schema = plan(MOTOR).schema();
        try (LoopbackModel server = LoopbackModel.start()) {
            server.answer(new PlayedReader()
                    .knows("declarations.policy_types[0]", "personal_auto", "Auto Policy Declarations")
                    .knows("declarations.document_type", "policy", "Auto Policy Declarations"));

            Report report = TestReports.read(schema, TestSource.of(MOTOR), Models.of(server.model()));

            assertThat(report.data().at("/declarations/policy_types/0").asText())
                    .isEqualTo("personal_auto");
            assertThat(report.data().at("/declarations/document_type").asText()).isEqualTo("policy");
        }
    }

    @Test
    void aPassingFaultIsLeftForThePipelineToRetrySoThatThePlanNeverDependsOnIt() {
        Document lineless =
                TestDocuments.of("# Schedule\n\nThe named insured pays the premium for property damage coverage.");
        try (LoopbackModel server = LoopbackModel.start()) {
            server.next(Played.overloaded());

            assertThatThrownBy(() -> Planner.plan(DocumentText.of(lineless), null, Models.of(server.model())))
                    .isInstanceOf(ModelException.class);
        }
    }

    @Test
    void everyPolicyTypeHasATemplateThatLoads() {
        Schema pc = BuiltInSchemas.find("pc").orElseThrow();

        assertThat(pc.field("declarations.policy_types[]").orElseThrow().options())
                .map(JsonNode::asText)
                .isEqualTo(LineTemplates.FILE.lines);
        assertThat(LineTemplates.FILE.lines)
                .allSatisfy(line -> assertThat(LineTemplates.FILE
                                .applied(pc, List.of(line), true)
                                .field("declarations.line_details")
                                .orElseThrow()
                                .children())
                        .isNotEmpty());
    }

    @Test
    void anAgentIsSkippedOnlyIfNoPageTouchesItsSubject() {
        assertThat(plan(MOTOR).skipped()).contains("loss_history").doesNotContain("premium_breakdown");
        assertThat(plan(MOTOR, "The driver had one accident in May.").skipped()).doesNotContain("loss_history");
        assertThat(plan(LIFE).skipped()).isEmpty();
    }

    @Test
    void anAgentThatAUserGaveAFieldIsNeverSkipped() {
        Schema extended = TestSchemas.of("{extends: pc, schema: {loss_history: {years_licensed: int}}}");

        assertThat(Planner.plan(DocumentText.of(TestDocuments.of(MOTOR)), extended, Models.NONE)
                        .skipped())
                .doesNotContain("loss_history");
    }

    @Test
    void aSectionsPagesGoToItsAgent() {
        Plan plan = plan(MOTOR, "# Exclusions\n\nRacing.", "## War\n\nAny war.", "# Conditions\n\nTell us of changes.");

        assertThat(plan.pages()).containsEntry("exclusions", List.of(2, 3)).containsEntry("conditions", List.of(4));
    }

    @Test
    void twoPoliciesInOnePdfAreTwoParts() {
        String second = MOTOR.replace("PA-200100", "PA-777333");

        assertThat(plan(MOTOR, "More terms.", second, "More terms.")
                        .classification()
                        .parts())
                .containsExactly(new Classification.Part(1, 2), new Classification.Part(3, 4));
    }

    @ParameterizedTest
    @CsvSource({"Auto Insurance Quote, Prepared for Dana Field.", "Certificate of Insurance, Policy number: PA-200100"})
    void aPolicyAfterItsQuoteOrCertificateIsAPartOfItsOwn(String title, String line) {
        assertThat(plan("# " + title + "\n\n" + line, MOTOR, "More terms.", "More terms.")
                        .classification()
                        .parts())
                .containsExactly(new Classification.Part(1, 1), new Classification.Part(2, 4));
    }

    @Test
    void aLongWordingIsAPolicyThoughItSpeaksOfTheApplication() {
        String[] pages = Collections.nCopies(10, "We insure the dwelling on the residence premises for the premium.")
                .toArray(String[]::new);
        pages[1] = "We rely on this application.";
        assertThat(plan(pages).classification().documentType()).isEqualTo("policy");
    }

    @Test
    void anEndorsementWithItsOwnPageNumbersStaysWithItsPolicy() {
        String endorsement = "# Endorsement\n\nPolicy number: PA-200100-01\n\nTowing is added.\n\nfooter: Page 1 of 1";

        assertThat(plan(MOTOR + "\n\nfooter: Page 1 of 1", endorsement)
                        .classification()
                        .parts())
                .isEmpty();
    }

    @Test
    void theModelIsAskedOnlyWhenTheRulesAreUnsureAndBelievedOnlyWithARealQuote() {
        String answer =
                "{\"family\": \"pc\", \"document_type\": \"policy\", \"lines\": [\"homeowners\"], \"quote\": \"%s\"}";
        try (LoopbackModel server = LoopbackModel.start()) {
            Models models = Models.of(server.model());
            Planner.plan(DocumentText.of(TestDocuments.of(LIFE)), null, models);
            Planner.plan(DocumentText.of(TestDocuments.of(MOTOR)), null, models);
            assertThat(server.prompts()).isEmpty();

            server.next(
                    Played.json(answer.replace("%s", "korvaa palovahingot")),
                    Played.json(answer.replace("%s", "made up")),
                    Played.badKey());
            assertThat(Planner.plan(DocumentText.of(TestDocuments.of(FOREIGN)), null, models)
                            .classification()
                            .lines())
                    .containsExactly("homeowners");
            assertThat(Planner.plan(DocumentText.of(TestDocuments.of(FOREIGN)), null, models)
                            .schema())
                    .isNull();
            assertThatThrownBy(() -> Planner.plan(DocumentText.of(TestDocuments.of(FOREIGN)), null, models))
                    .isInstanceOf(ModelException.class);
        }
    }
}
