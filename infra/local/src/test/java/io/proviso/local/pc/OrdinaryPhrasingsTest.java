package io.proviso.local.pc;

import static org.assertj.core.api.Assertions.assertThat;

import io.proviso.report.Report;
import io.proviso.schema.TestSchemas;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** One usual way of putting a thing in each case, on otherwise plain declarations. */
class OrdinaryPhrasingsTest {
    private static DeclarationsPdf declarations() {
        return new DeclarationsPdf()
                .title("Auto Policy Declarations")
                .lines("Policy Number: PA-200100")
                .columns(50, 250, 380)
                .lines("""
                *Coverages | Limit
                Bodily Injury Liability | $50,000 each person
                Bodily Injury Liability | $100,000 each accident
                Towing | $200
                """)
                .heading("Details");
    }

    /** A semicolon starts a new line, and a bar a new column. */
    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
        Named Insured:Dana Field ~ named_insured.name = Dana Field
        Named Insured: Dana Field Quote Number: 4471 ~ named_insured.name = Dana Field
        Named Insured: Dana Field and;Robin Field ~ named_insured.name = Dana Field and Robin Field
        Named Insured: Dana Field, 14 Elm Street ~ named_insured.name = Dana Field
        Agent Code: North East ~ carrier_info.broker =
        Total Premium | $400 | $500 ~ premium_breakdown.total_premium =
        Total Premium: $400;Total Premium: $900 ~ premium_breakdown.total_premium = 900
        Policy Period | Date Issued;From 01/15/2025 | 12/20/2024;To 07/15/2025 ~ declarations.expiration_date = 2025-07-15
        Make: Kestrel;Model: Wagon ~ declarations.line_details.vehicles = Kestrel | Wagon
        We means Coolabah Limited. ~ carrier_info.carrier_name = Coolabah Limited
        Report a claim by fax 800-555-0100 or on 800-555-0142. ~ supplementary.claims_contacts.0.phone = 800-555-0142
        Named Insured: Not Applicable ~ named_insured.name =
        Named Insured: Dana Field;Address: Rose Cottage, Bath BA1 1AA ~ named_insured.address = Rose Cottage, Bath BA1 1AA
        | Agent;Named Insured | Lakeside Agency;Dana Field ~ named_insured.name = Dana Field
        Insurer: Larkspur Property Casualty;Company of America ~ carrier_info.carrier_name = Larkspur Property Casualty Company of America
        Claims are administered by Harbor Insurance Services Ltd. ~ carrier_info.carrier_name =
        Total Premium: $400 | $500 | $900 ~ premium_breakdown.total_premium = 900
        Total | $150,200 ~ premium_breakdown.total_premium =
        Installments: 01/15/2025 and 02/15/2025 ~ declarations.expiration_date =
        Premium Summary;Collision | $380 ~ premium_breakdown.lines = Collision | 380
        Collision | $380.00 ~ premium_breakdown.lines = Collision | 380
        Medical Payments: $5,000 | Collision Deductible: $500 ~ coverage_limits.3 = Medical Payments | 5000
        Underlying Insurance;Auto Liability;Each Accident | $500,000 ~ coverage_limits.3 =
        *Year | Make | Model;2019 | Kestrel | Wagon ~ declarations.line_details.vehicles = 2019 | Kestrel | Wagon
        Forms and Endorsements;Personal Auto Policy | PP 00 01 09 18 ~ declarations.forms = PP 00 01 09 18 | Personal Auto Policy
        Forms and Endorsements: PP 00 01 09 18, PP 03 03 04 86 ~ declarations.forms = PP 00 01 09 18; PP 03 03 04 86
        Thank you for trusting Larkspur Casualty Company with your car for yet another year on the road. ~ carrier_info.carrier_name = Larkspur Casualty Company
        It is sold by Harbor Casualty Company and insured by Larkspur Casualty Company in all states. ~ carrier_info.carrier_name = Larkspur Casualty Company
        ;;Warehouse;14 Elm Street;Dayton, OH 45402 ~ named_insured.name =
        *Prior Carrier | Years;Harbor Casualty Company | 3 ~ carrier_info.carrier_name =
        Quote Number of Sister Company: Q-1111;Quote Number: Q-2222 ~ declarations.quote_number = Q-2222
        *Item | Premium;Total Discounts: | $50 ~ premium_breakdown.total_premium =
        Quote | 2025 ~ declarations.quote_number =
        Our reference: 800-555-0142 ~ declarations.quote_number =
        Quote | 15-01-2025 ~ declarations.quote_number =
        Quote Number (if any) Q-2222 ~ declarations.quote_number = Q-2222
        Named Insured;Bath BA1 1AA ~ named_insured.name =
        Named Insured | | Springfield Branch;Dana Field ~ named_insured.name = Dana Field
        Named Insured: Field Joinery LLC;DBA Field Stairs ~ named_insured.dba = Field Stairs
        Mailing Address: 14 Elm Street, Springfield ~ named_insured.address = 14 Elm Street, Springfield
        Effective Date: to be agreed once we have your reply to our letter of 01/15/2025 ~ declarations.effective_date =
        Form of Business;Tell us at once if you sell the company or take on a new partner this year. ~ named_insured.entity_type =
        Total Premium: $75 per month ~ premium_breakdown.total_premium =
        If you cancel early we will keep a part of the;total premium of $50 or more. ~ premium_breakdown.total_premium =
        Rental Limit ($900) ~ coverage_limits.3.limit = 900
        *Coverage | Prior Limit | New Limit;Rental Limit | $600 each claim | $900 each claim ~ coverage_limits.3.limit = 900
        We will cover you and your car, as long as you pay, starting January 15, 2025 until;July 15, 2025 at noon. ~ declarations.expiration_date = 2025-07-15
        Policy Period | Issued | 12/20/2024;From 01/15/2025;To 07/15/2025 ~ declarations.expiration_date = 2025-07-15
        01/15/2025 First Payment ~ declarations.line_details.vehicles =
        """)
    void aLineOfTheDeclarations(String lines, String expected) {
        Read.of(declarations().lines(lines.replace(';', '\n'))).has(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
        Towing is reduced by $50. ~ coverage_limits.2.limit = 150
        Towing is changed to $300 instead of $200. ~ coverage_limits.2.limit = 300
        The towing premium is increased to $30. ~ coverage_limits.2.limit = 200
        The limit is increased from $100,000 to $300,000. ~ coverage_limits.1.limit = 300000
        Bodily Injury is increased to $250,000 each person and $500,000 each accident. ~ coverage_limits.1.limit = 500000
        Effective Date: 06/15/2025 ~ declarations.effective_date =
        It is agreed.;;We add glass.;;We add keys.;;We add locks.;;We add tyres.;;AB-1234 ~ endorsements.0.form_number = AB-1234
        It is agreed that the words below take the place of those that stand under the same heading in form PP 00 01 of this policy. ~ endorsements.0.form_number =
        """)
    void aSentenceOfAnEndorsement(String sentence, String expected) {
        endorsed(sentence).has(expected);
    }

    @Test
    void coverThatAnEndorsementDeletesGoesToReview() {
        assertThat(endorsed("Towing is deleted.").report().needsReview())
                .map(Report.Doubt::path)
                .contains("coverage_limits[2].limit");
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
        Coverage D - Rental | $900 ~ Coverage D (Hired Car) is increased to $950. ~ coverage_limits.3.limit = 950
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
