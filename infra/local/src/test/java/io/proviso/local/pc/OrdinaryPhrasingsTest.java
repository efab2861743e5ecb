package io.proviso.local.pc;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.proviso.report.Report;
import io.proviso.schema.TestSchemas;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** One usual way of putting a thing in each case, on otherwise plain declarations. */
class OrdinaryPhrasingsTest {
    static DeclarationsPdf declarations() {
        return new DeclarationsPdf()
                .title("Auto Policy Declarations")
                .lines("Policy Number: PA-200100")
                .columns(50, 250, 380, 470)
                .lines("""
                *Coverages | Limit
                Bodily Injury Liability | $50,000 each person
                Bodily Injury Liability | $100,000 each accident
                Towing | $200
                """)
                .heading("Details");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
        Towing is reduced by $50. ~ coverage_limits.2.limit = 150
        Towing is changed to $300 instead of $200. ~ coverage_limits.2.limit = 300
        The towing premium is increased to $30. ~ coverage_limits.2.limit = 200
        The limit is increased from $100,000 to $300,000. ~ coverage_limits.1.limit = 300000
        Bodily Injury is increased to $250,000 each person and $500,000 each accident. ~ coverage_limits.1.limit = 500000
        Effective Date: 06/15/2025 ~ declarations.effective_date =
        Total Premium: $40 ~ premium_breakdown.total_premium =
        Towing is increased by $100 to $300. ~ coverage_limits.2.limit = 300
        Glass cover is increased to $900. ~ coverage_limits.2.limit = 200
        Towing is changed to $300 for the rest of the year. ~ coverage_limits.2.limit = 300
        The right to Towing is increased to $300. ~ coverage_limits.2.limit = 300
        This endorsement adds cover.;;Towing Abroad Limit: $900 ~ coverage_limits.2.limit = 200
        The prior policy number is changed to PA-999111. ~ declarations.policy_number = PA-200100
        The garage is changed to Dock Lane by the Named Insured. ~ named_insured.name =
        The named insured has asked for this in writing and so the garage is changed to Dock Lane. ~ named_insured.name =
        It is agreed.;;Additional Insured: Harbor Bank Inc. ~ endorsements.0.affected_parties = Harbor Bank Inc.
        It is agreed.;;Policy Number: PA-200100 ~ endorsements.0.form_number =
        It is agreed.;;We add glass.;;We add keys.;;We add locks.;;We add tyres.;;AB-1234 ~ endorsements.0.form_number = AB-1234
        It is agreed that the words below take the place of those that stand under the same heading in form PP 00 01 of this policy. ~ endorsements.0.form_number =
        With effect from today the named insured is changed to Robin Field. ~ named_insured.name = Robin Field
        The agent is changed to Lakeside Partners, 14 Elm Street, for the named insured. ~ named_insured.name =
        AB-1234;;Towing is increased to $300. ~ coverage_limits.0.form_number =
        This endorsement adds cover.;;Towing Limit: $300 ~ coverage_limits.2.limit = 300
        The limit is changed to $300,000 instead of $100,000. ~ coverage_limits.1.limit = 300000
        Bodily Injury is increased from $50,000/$100,000 to $250,000 each person and $500,000 each accident. ~ coverage_limits.1.limit = 500000
        Bodily Injury is increased to $250,000 each person/$500,000 each accident. ~ coverage_limits.0.limit = 250000
        Glass cover is increased to $900 for all cars. ~ coverage_limits.3.name = Glass cover
        It is agreed.;;Name of Person or Organization;Harbor Bank Inc. ~ endorsements.0.affected_parties = Harbor Bank Inc.
        It is agreed.;;We add glass.;;We add keys.;;We add locks.;;See also form AB-1234.;;All other terms stay. ~ endorsements.0.form_number =
        """)
    void aSentenceOfAnEndorsement(String sentence, String expected) {
        endorsed(sentence).has(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
        Towing is deleted. ~ 2 ~ true
        Towing is deleted and the premium is reduced. ~ 2 ~ true
        The bodily injury exclusion is deleted. ~ 0 ~ false
        Glass cover is increased to $900. ~ 2 ~ false
        """)
    void aLimitGoesToReviewIfAnEndorsementMayRemoveIt(String sentence, int limit, boolean doubted) {
        List<String> paths = endorsed(sentence).report().needsReview().stream()
                .map(Report.Doubt::path)
                .toList();

        assertThat(paths.contains("coverage_limits[" + limit + "].limit")).isEqualTo(doubted);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
        Multi-Car Discount | -$20.00 ~ -20
        Multi-Car Discount -$20.00 ~ -20
        Multi-Car Discount: -$20 ~ -20
        Multi-Car Discount -$20 ~ -20
        Multi-Car Discount | - $20.00 ~ ''
        Multi-Car Discount | $20.00 CR ~ -20
        Multi-Car Discount | ($20.00) ~ -20
        Multi-Car Discount ($20) ~ -20
        Multi-Car Discount -$20.00 -$15.00 ~ -20 -15
        Multi-Car Discount | -$20.00 | -$15.00 ~ -20 -15
        *Coverage | Premium;Multi-Car Discount | -$20.00 -$15.00 ~ -20 -15
        *Coverage | Premium;Multi-Car Discount | ($20.00) ($15.00) ~ -20 -15
        *Coverage | Limit;Multi-Car Discount | -$20.00 ~ -20
        Discounts;Higher Deductible | -$20.00 ~ ''
        Discounts;Anti-Theft | -$20.00 ~ ''
        """)
    void aDiscountIsNegativeOrLeftOut(String lines, String amounts) {
        JsonNode data =
                Read.of(declarations().lines(lines.replace(';', '\n'))).report().data();

        assertThat(data.path("coverage_limits")).hasSize(3);
        assertThat(data.path("premium_breakdown").findValues("amount").stream()
                        .filter(JsonNode::isNumber)
                        .map(sum -> String.valueOf(sum.asInt()))
                        .collect(Collectors.joining(" ")))
                .isEqualTo(amounts);
    }

    /** The lines of one ruled row. */
    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
        Damage to Premises | $100,000;Rented to You ~ coverage_limits.3.name = Damage to Premises Rented to You
        Medical Payments | $5,000;Each Person ~ coverage_limits.3.name = Medical Payments Each Person
        Uninsured | $25,000 each;Motorist | person/$50,000;| each accident ~ coverage_limits.3.name = Uninsured Motorist - each person
        Personal Property: | $5,000;Replacement terms apply ~ coverage_limits.3.name = Personal Property
        Hired Car | $5,000;Physical Damage ~ coverage_limits.3.name = Hired Car Physical Damage
            Business Income With;Extra Expense | $5,000 ~ coverage_limits.3.name = Business Income With Extra Expense
            Watches and | $5,000 each loss;Furs | $1,000 per item ~ coverage_limits.4.name = Watches and Furs - per item
        """)
    void aCellOfSeveralLines(String row, String expected) {
        Read.of(declarations()
                        .columns(50, 250)
                        .boxes("*Item | Limit")
                        .boxes(row.replace(';', '\n'))
                        .boxes("Keys | $300"))
                .has(expected);
    }

    @Test
    void aSumMayBeCentredBesideTheTwoLinesOfItsName() {
        Read.of(declarations()
                        .lines("Medical Payments\n(to others)")
                        .up(22)
                        .size(14)
                        .lines("| $5,000"))
                .has("coverage_limits.3.name = Medical Payments (to others)");
    }

    @ParameterizedTest
    @CsvSource({"2019 Ford Ranger, false", "2023 Annual Results, true"})
    void aVehicleWithNoVinAndAnUnknownMakeGoesToReview(String line, boolean doubted) {
        Report report = Read.of(declarations().lines(line)).report();

        assertThat(report.needsReview().stream().anyMatch(doubt -> doubt.path().endsWith("vehicles[0].make")))
                .isEqualTo(doubted);
    }

    @Test
    void aLongTableIsAScheduleOnAnyPage() {
        String rows = IntStream.range(10, 22)
                .mapToObj(day -> "+ Dana Field | 01/" + day + "/1980;")
                .collect(Collectors.joining());

        aLaterPage(
                "Terms.;---;More terms.;---;+ *Driver | Date of Birth;" + rows,
                "declarations.line_details.drivers.11.date_of_birth = 1980-01-21");
    }

    @Test
    void aFooterGivesItsOwnPagesFormNumber() {
        DeclarationsPdf endorsed = declarations();
        List<String> subjects = List.of("Glass", "Keys", "Locks");
        for (int page = 1; page <= 3; page++) {
            endorsed.page()
                    .title(subjects.get(page - 1) + " Endorsement")
                    .lines("This endorsement changes the policy. We add " + subjects.get(page - 1))
                    .lines("\n".repeat(67) + "AB-100" + page);
        }

        Read.of(endorsed).has("endorsements.1.form_number = AB-1002");
    }

    @ParameterizedTest
    @CsvSource({"0, 2", "30, 0"})
    void largeTypeAtTheTopOfAPageMayOpenAnotherPolicy(int linesDown, int parts) {
        DeclarationsPdf pdf = declarations()
                .page()
                .lines("Policy Number: UM-777333\nThe named insured has this cover too." + "\n".repeat(linesDown))
                .title("Larkspur Extra");

        assertThat(Read.of(pdf).report().classification().parts()).hasSize(parts);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
        Towing Endorsement ~ The limit is increased to $300. ~ coverage_limits.2.limit = 300
        Increased Limits Endorsement ~ This endorsement changes the policy.;;Towing and Labor Limit: $300 ~ coverage_limits.2.limit = 300
        Additional Insured - Lessor ~ This endorsement changes the policy. ~ named_insured.additional_insureds =
        """)
    void theTitleOfAnEndorsement(String title, String line, String expected) {
        Read.of(declarations().page().title(title).lines(line.replace(';', '\n')))
                .has(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
        Glass Breakage Abroad | $250;Glass | $500 ~ Glass is increased to $750. ~ coverage_limits.4.limit = 750
        Coverage D - Rental | $1,000;Hired Car Damage | $2,000 ~ Coverage D (Hired Car) is increased to $1,500. ~ coverage_limits.3.limit = 1500
        A - Rental | $1,000;Glass | $500 ~ A glass limit is increased to $750. ~ coverage_limits.4.limit = 750
        D - Rental | $1,000;Hired Car Damage | $2,000 ~ Coverage D (Hired Car) is increased to $1,500. ~ coverage_limits.3.limit = 1500
        """)
    void anEndorsementFindsItsLimitByTheWholeNameOrTheLetter(String rows, String sentence, String expected) {
        DeclarationsPdf declared = declarations().lines(rows.replace(';', '\n'));
        Read.of(declared.page().title("Endorsement No. 1").lines(sentence)).has(expected);
    }

    @Test
    void theTypeOfAnEndorsementNeedsNoReviewIfItsTitleGivesIt() {
        Read read = Read.of(
                declarations().page().title("Loss Payee Endorsement").lines("This endorsement changes the policy."));
        read.has("endorsements.0.type = loss_payee");
        assertThat(read.report().needsReview()).map(Report.Doubt::path).doesNotContain("endorsements[0].type");
    }

    @Test
    void anEndorsementMayHaveItsParticularsInATable() {
        DeclarationsPdf endorsement =
                declarations().page().title("Endorsement No. 1").columns(50, 250);
        Read.of(endorsement
                        .table("Policy Number | PA-200100\nEffective | 06/15/2025")
                        .lines("Towing is increased to $300."))
                .has("""
                endorsements.0.form_number =
                endorsements.0.effective_date = 2025-06-15
                """);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
        Broker;Lakeside Agency ~ Broker: Harbor Partners ~ carrier_info.broker = Lakeside Agency
        Named Insured: Dana Field ~ Broker: | Lakeside Agency ~ carrier_info.broker = Lakeside Agency
        """)
    void aLabelInTheWordingCountsForLess(String declared, String worded, String expected) {
        DeclarationsPdf first = declarations().lines(declared.replace(';', '\n'));
        Read.of(first.page().columns(50, 150).title("General Terms").lines(worded))
                .has(expected);
    }

    /** Pages after the declarations, as {@link DeclarationsPdf#of} sketches them. */
    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
        Our privacy notice is enclosed.;---;Medical Payments | $5,000 ~ coverage_limits.1.limit = 5000
        Terms.;---;More terms.;---;= Liability Declarations;Medical Payments | $5,000 ~ coverage_limits.1.limit = 5000
        Terms.;---;More terms.;---;Ask for your declarations;Medical Payments | $5,000 ~ coverage_limits.1 =
        '# Claim example;Medical Payments | $5,000' ~ coverage_limits.1 =
        Terms.;---;More terms.;---;+ *Coverage | Limit;+ Keys | $300;+ Locks | $400 ~ coverage_limits.2 = Locks | 400
        Terms.;---;More terms.;---;+ *Coverage | Premium;+ Keys | $300;+ Locks | $400 ~ coverage_limits.1 =
        Terms.;---;More terms.;---;# Limits of Liability;+ Keys | $300;+ Locks | $400 ~ coverage_limits.2 = Locks | 400
        Terms.;---;More terms.;---;# Repair prices;+ Keys | $300;+ Locks | $400 ~ coverage_limits.1 =
        Terms.;---;More terms.;---;+ *Coverage | Limit;+ Deductible | $300;+ Locks | $400 deductible;+ Keys | Half of $400 ~ coverage_limits.1 =
        Terms.;---;More terms.;---;+ *Coverage | Limit;+ Keys Increased by | $300;+ Locks over $100 | $400 ~ coverage_limits.1 =
        Terms.;---;More terms.;---;# Underlying Insurance;+ *Coverage | Limit;+ Auto | $300,000;+ Boat | $100,000 ~ coverage_limits.1 =
        Terms.;---;More terms.;---;+ *Coverage | Limit Each Claim;+ Keys | $300 ($50 deductible);+ Locks | $400 ~ coverage_limits.1 = Keys - Limit Each Claim | 300 | per_claim
        Terms.;---;More terms.;---;+ *Driver | Date of Birth;+ Dana Field | 01/15/1980;+ Robin Field | 02/16/1981 ~ declarations.line_details.drivers =
        Terms.;---;More terms.;---;Total Premium: $900 ~ premium_breakdown.total_premium =
        Terms.;---;More terms.;---;Customer: Dana Field ~ named_insured.name =
        Terms.;---;More terms.;---;Named Insured:;Dana Field ~ named_insured.name =
        Terms.;---;More terms.;---;Best Rating: | A- ~ carrier_info.am_best_rating =
        '# Subjectivities;1. A signed application.;2. Loss runs.' ~ declarations.subjectivities = A signed application.; Loss runs.
        '# Section 4 Exclusions;We do not cover:;1. Racing on a track.;2. Wear and tear.' ~ exclusions.0.applies_to = Section 4 Exclusions
        '# Part B Duties;Tell us of a loss.' ~ sections.1.number = B
        '# Part Exchange;Tell us of a sale.' ~ sections.1.number =
        Our privacy notice is enclosed.;---;Medical Payments | $5,000;---;Terms. ~ coverage_limits.1.limit = 5000
        We will pay up to $500 for keys that are lost or stolen.;# Named Insured;Any Family Member ~ named_insured.name =
        PROSE;Medical Payments | $5,000 ~ coverage_limits.1 =
        Terms.;---;More terms.;---;The programme runs from January 15, 2020 to December 31, 2027. ~ declarations.expiration_date =
        '# Named Insured: Dana Field;Medical Payments | $5,000' ~ named_insured.name = Dana Field
        '# Making a claim;To complain, call 800-555-0142.' ~ supplementary.claims_contacts =
        '# If you have a claim;Call 800-555-0142.' ~ supplementary.claims_contacts = 800-555-0142
        '# We are here;to report a claim:;1. Call 800-555-0142.;2. Keep your receipts.' ~ supplementary.claims_contacts = 800-555-0142
        '# Plan B Benefits;Tell us of a loss.' ~ sections.1.number =
        '# Theft;We do not cover:;1. Keys left in the car.;2. Theft by a relative.' ~ exclusions.0.applies_to =
        *Coverage | Limit;@ 50 280;Keys | $300 ~ coverage_limits.1.limit = 300
        = Endorsement No. 1;+ *Endorsement Effective | Issued By;+ 06/15/2025 | Lakeside;Towing is increased to $300. ~ endorsements.0.effective_date = 2025-06-15
        Terms.;---;More terms.;---;= Endorsement No. 1;+ *Coverage | Limit;+ Towing | $300;+ Locks | $400 ~ coverage_limits.0.limit = 300
        Terms.;---;More terms.;---;# Claim example;+ *Coverage | Limit;+ Keys | $300;+ Locks | $400 ~ coverage_limits.1 =
        Terms.;---;More terms.;---;+ *Coverage | Limit;+ Key Limit | $300;+ Lock Limit | $400 ~ coverage_limits.1.limit = 300
        Terms.;---;More terms.;---;@ 50 250 380;+ *Coverage | Limit | Excess;+ Keys | $300 | $50 each claim;+ Locks | $400 | None ~ coverage_limits.1.name = Keys
        Terms.;---;More terms.;---;@ 50 250 380;# Limits of Liability;+ Keys | Included | $12;+ Locks | Included | $15 ~ coverage_limits.1 =
        Underlying Insurance;Auto Liability | $500,000;# Optional Extras;Medical Payments | $5,000 ~ coverage_limits.1 = Medical Payments | 5000
            Terms.;---;More terms.;---;Prepared for;Dana Field ~ named_insured.name =
        """)
    void aLaterPage(String sketch, String expected) {
        String first = "= Auto Policy Declarations;@ 50 250;Policy Number: PA-200100;Towing Limit | $200;---;";

        String prose = "We will pay the insured for a collision if the premium has been paid.;".repeat(13);

        Read.of(DeclarationsPdf.of((first + sketch)
                        .replace("PROSE", prose)
                        .replace("---", "---;@ 50 250")
                        .replace(';', '\n')))
                .has(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
        INSURED;| Field Joinery LLC ~ Field Joinery LLC
        INSURED;| | Lakeside Branch ~ ''
        INSURED;;;| Lakeside Branch ~ ''
        | Lakeside Branch;INSURED ~ ''
        | | INSURED;Lakeside Branch ~ ''
        """)
    void anAnswerMayBeIndentedJustPastItsLabel(String lines, String name) {
        assertThat(Read.of(declarations().columns(50, 98, 300).lines(lines.replace(';', '\n')))
                        .at("named_insured.name"))
                .isEqualTo(name);
    }

    @Test
    void aProductThatIsAdvertisedLowOnThePageIsNoLetterhead() {
        Read.of(declarations().lines("\n".repeat(30) + "Whiskers Pet Insurance"))
                .has("carrier_info.carrier_name =");
    }

    @Test
    void aStandardFormHasItsNumberInTheMargin() {
        DeclarationsPdf pdf = declarations();
        Stream.of("Duties", "Conditions", "Notices")
                .forEach(title -> pdf.page().title(title).lines("\n".repeat(69) + "PP 00 01 09 18"));
        Read.of(pdf).has("declarations.forms = PP 00 01 09 18");
    }

    @Test
    void aTitleMayTakeTwoLines() {
        Read.of(new DeclarationsPdf()
                        .title("Certificate of")
                        .size(18)
                        .lines("Insurance")
                        .size(9)
                        .lines("""
                The named insured holds public liability cover for the premium that was paid to the insurer.
                """))
                .has("declarations.document_type = certificate");
    }

    @Test
    void aValueEndsWhereALabelOfSeveralWordsBegins() {
        Read.of(
                        new DeclarationsPdf().columns(50, 165).lines("Broker: Moss Brothers | Renewal Date: 1 May"),
                        TestSchemas.of("broker: string"))
                .has("broker = Moss Brothers");
    }

    private static Read endorsed(String sentence) {
        return Read.of(declarations().page().title("Endorsement No. 1").lines(sentence.replace(';', '\n')));
    }
}
