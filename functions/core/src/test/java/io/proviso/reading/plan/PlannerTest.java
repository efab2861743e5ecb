package io.proviso.reading.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import io.proviso.document.Document;
import io.proviso.document.Page;
import io.proviso.document.TestDocuments;
import io.proviso.document.Word;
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
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PlannerTest {
    static final String LIFE =
            "# Evergreen Protector\n\nThis term life plan pays the sum assured if the life assured dies.";
    static final String MOTOR = """
            # Auto Policy Declarations

            Policy number: PA-200100

            Named insured: Dana Field

            Bodily injury liability and collision coverage apply to your covered auto for the premium shown.""";
    private static final String FOREIGN = "# Vakuutuskirja\n\nVakuutus korvaa palovahingot asunnossa.";

    private static final Map<String, String> TEXTS = Map.of(
            "LIFE",
            LIFE,
            "CAR",
            "# Car Insurance Policy Wording;The named insured has bodily injury and property damage coverage.",
            "COVER",
            "The named insured pays the premium for the property damage coverage that is shown here and on the next pages.",
            "LETTER",
            "Thank you for your order. Your papers are enclosed.",
            "FILLER",
            "Please read all of these pages with care and keep them in a safe place where you can find them again.;"
                    .repeat(3),
            "FULL",
            "Please read all of this with care.;".repeat(40),
            "LEASE",
            "# Lease Agreement;"
                    + "The tenant pays the rent to the landlord on the first day of each month. ".repeat(110),
            "BOTH",
            "We pay for business income, extra expense, business personal property, your product, your work and impaired property. "
                    .repeat(5),
            "HOME",
            "We cover the dwelling, other structures and loss of use on the residence premises, and personal liability. "
                    .repeat(5));

    static Plan plan(String... pages) {
        return Planner.plan(DocumentText.of(TestDocuments.of(pages)), null, Models.NONE);
    }

    /** Two slashes start a page, a semicolon a paragraph, and a word in capitals stands for one of {@link #TEXTS}. */
    static Document sketched(String sketch) {
        String text = Pattern.compile("\\b[A-Z]{3,}\\b")
                .matcher(sketch)
                .replaceAll(word -> TEXTS.getOrDefault(word.group(), word.group()));
        return TestDocuments.of(text.replace(";", "\n\n").split(" // "));
    }

    static Plan plan(Document document, UnaryOperator<Page> change) {
        List<Page> pages = document.pages().stream().map(change).toList();
        return Planner.plan(DocumentText.of(new Document(null, pages, document.blocks())), null, Models.NONE);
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
            Loss Report | The insured has life insurance with a death benefit. | life | policy |
            Loan Agreement Equipment Schedule | The borrower keeps each machine insured. | not_insurance | |
            Notice | The premium buys coverage. | life | policy |
            Notice | The sum assured is paid to you. | life | policy |
            Insurance Policy Quote | The named insured pays the premium for general liability. | pc | quote | general_liability
            Notice | The named insured pays the premium for property damage. | pc | policy |
            Notice | The named insured has cover for flood, mudflow, a flood zone and an elevated building for the premium. | pc | policy | flood
            Cyber Liability for Small Business | Cyber cover pays the named insured for a data breach or ransomware for the premium. | pc | policy | cyber
            Homeowners Policy | Condo discount applied. The named insured pays the premium for the dwelling. | pc | policy | homeowners
            Homeowners Policy | The named insured pays the premium for a dwelling that is not a condo or a boat. | pc | policy | homeowners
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
        assertThat(plan(menu, page -> page).classification().confidence()).isGreaterThan(0.6);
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
                                .applied(pc, List.of(line), List.of(), true)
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
        assertThat(plan(MOTOR, "").skipped()).contains("loss_history");
    }

    @Test
    void noAgentIsSkippedIfAPageWasScanned() {
        Plan plan =
                plan(TestDocuments.of(MOTOR), page -> new Page(1, page.width(), page.height(), Page.Origin.OCR, null));

        assertThat(plan.skipped()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"schema: {loss_history: {years_licensed: int}}", "agents: [{name: loss_history, vision: true}]"})
    void anAgentThatAUserGaveAFieldOrSightIsNeverSkipped(String change) {
        Schema extended = TestSchemas.of("{extends: pc, " + change + "}");

        assertThat(Planner.plan(DocumentText.of(TestDocuments.of(MOTOR)), extended, Models.NONE)
                        .skipped())
                .doesNotContain("loss_history");
    }

    @Test
    void aSectionsPagesGoToItsAgent() {
        Plan plan =
                plan(MOTOR, "# Exclusions\n\nRacing.", "## War\n\nAny war.", "# Conditions\n\nRead the exclusions.");

        assertThat(plan.pages()).containsEntry("exclusions", List.of(2, 3)).containsEntry("conditions", List.of(4));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
        '# Lease Agreement;FULL;The tenant keeps insurance with an insurer and pays each premium for the coverage.' ~ not_insurance null []
        '# Phone Plans;FULL;Our premium plan has national coverage. Premium coverage costs more.' ~ not_insurance null []
        '# Life Insurance;COVER' ~ life policy []
        '# Renewal Quote;# Insurance Policy Declarations;# Coverage Form;COVER' ~ pc quote []
        '# Homeowners Declarations;COVER;FILLER;# Application for Renewal' ~ pc policy [homeowners]
        COVER;FILLER;Ask us for a quote. ~ pc policy []
        COVER;FILLER;# Certificate of Insurance ~ pc certificate []
        COVER;FILLER;footer: Certificate of Insurance ~ pc certificate []
        COVER;FILLER;This is general liability cover. ~ pc policy [general_liability]
        '# Commercial Package Declarations;COVER;FILLER;| Property | $1,234 |;| General Liability | $2,345 |;| Auto | $3,456 |' ~ pc policy [businessowners]
        '# Commercial Package Policy;COVER;FILLER;| Commercial Property Coverage Part | $1,234 |;| Commercial Crime Coverage Part | $345 |' ~ pc policy [businessowners]
        '# Personal Auto Quote;COVER;FILLER;| Auto | $812 |;| Umbrella | $190 |' ~ pc quote [personal_auto]
        '# Businessowners Quote;COVER;FILLER;| Property | $1,234 |;| General Liability | $2,345 |' ~ pc quote [businessowners]
        '# General Liability Quote;COVER;| General Liability | $1,234 |;| Hired and Non-Owned Auto | $150 |' ~ pc quote [general_liability]
        '# Business Insurance Quote;COVER;FILLER;| Auto | $1,200 | // | Work Comp | $3,400 |;| Flood Insurance | $410 |' ~ pc quote [commercial_auto, workers_comp]
        '# Homeowners Policy;COVER;FILLER // Terms. // Terms. // # Condominium Policy Declarations' ~ pc policy [condo]
        '# Renters Insurance Application;# Homeowners Program;COVER' ~ pc application [renters]
        '# Insurance Application;COVER;FILLER // # General Liability // # Business Auto;FULL;# Workers Compensation' ~ pc application [general_liability, commercial_auto]
        '# General Liability Policy;COVER;BOTH' ~ pc policy [general_liability]
        COVER;HOME;BOTH ~ pc policy [homeowners]
        """)
    void aWordCountsByWhereItStands(String pages, String expected) {
        Classification found = plan(sketched(pages), page -> page).classification();

        assertThat(found.family() + " " + found.documentType() + " " + found.lines())
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({"COVER;Your work is covered.;HOME, dwelling", "COVER;BOTH, business income"})
    void aLineThatIsNotNamedIsCitedByOneOfItsWords(String pages, String cited) {
        Decision line = new Classifier(DocumentText.of(sketched(pages))).lines().get(0);

        assertThat(Word.join(line.grounds())).startsWith(cited);
    }

    @Test
    void whoAsksForPcGetsItsLinesThoughTheWordsSuggestLife() {
        Document boat = sketched("# Boat Policy;The premium buys a death benefit for the life assured.");

        Classification found = Planner.plan(
                        DocumentText.of(boat), BuiltInSchemas.find("pc").orElseThrow(), Models.NONE)
                .classification();

        assertThat(found.family() + " " + found.lines()).isEqualTo("life [watercraft]");
    }

    @ParameterizedTest
    @CsvSource({"'{extends: pc, schema: {note: string}}', 1", "'dish: string', 0"})
    void aSchemaThatIsAskedForNeedsTheModelsOpinionOnlyForItsLines(String schema, int requests) {
        try (LoopbackModel server = LoopbackModel.start()) {
            server.next(Played.json("{}"));

            Planner.plan(DocumentText.of(TestDocuments.of(FOREIGN)), TestSchemas.of(schema), Models.of(server.model()));

            assertThat(server.prompts()).hasSize(requests);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
        {"family": "marine", "quote": "korvaa"} ~ not_insurance null []
        {"family": "pc", "quote": ""} ~ not_insurance null []
        {"family": "life", "document_type": "quote", "lines": ["flood"], "quote": "korvaa"} ~ life quote []
        {"family": "pc", "document_type": "leaflet", "lines": ["pets", "flood"], "quote": "korvaa"} ~ pc policy [flood]
        {"family": "not_insurance", "document_type": "policy", "quote": "korvaa"} ~ not_insurance null []
        """)
    void onlyWhatIsValidInAModelsAnswerCounts(String answer, String expected) {
        try (LoopbackModel server = LoopbackModel.start()) {
            server.next(Played.json(answer));

            Classification found = Planner.plan(
                            DocumentText.of(TestDocuments.of(FOREIGN)), null, Models.of(server.model()))
                    .classification();

            assertThat(found.family() + " " + found.documentType() + " " + found.lines())
                    .isEqualTo(expected);
        }
    }

    @Test
    void aLongProposalIsAQuoteByItsNumber() {
        String[] pages = Collections.nCopies(25, "We insure the dwelling on the residence premises for the premium.")
                .toArray(String[]::new);
        pages[1] = "This proposal was made for you.";
        pages[9] = "Quote #: Q-1001";

        assertThat(plan(pages).classification().documentType()).isEqualTo("quote");
    }

    @Test
    void aLateMentionOfACertificateDoesNotMakeOne() {
        assertThat(plan(
                                "The named insured pays the premium for property damage.",
                                "Terms.",
                                "Terms.",
                                "Tell the certificate holder.")
                        .classification()
                        .documentType())
                .isEqualTo("policy");
    }

    @Test
    void noAgentIsSkippedInAnotherLanguage() {
        assertThat(plan("# Hausratversicherung\n\nDer Versicherer zahlt dem Versicherungsnehmer.")
                        .skipped())
                .isEmpty();
    }

    @Test
    void aLongWordingIsAPolicyThoughItSpeaksOfTheApplication() {
        String[] pages = Collections.nCopies(10, "We insure the dwelling on the residence premises for the premium.")
                .toArray(String[]::new);
        pages[1] = "We rely on this application.";
        assertThat(plan(pages).classification().documentType()).isEqualTo("policy");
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
