package io.proviso.local.pc;

import static io.proviso.local.pc.OrdinaryPhrasingsTest.declarations;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What stands beside, above or under a value neither takes its place nor hides it. */
class NeighbouringWordsTest {
    /** A semicolon starts a new line, and a bar a new column. */
    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
        Total Premium: | Taxes: $25 ~ premium_breakdown.total_premium =
        Total Premium: $900 | Policy Fee: $25 ~ premium_breakdown.total_premium = 900
        If you pay in 12 parts this will be your total premium: $960;Total Premium: $900 ~ premium_breakdown.total_premium = 900
        The premium for the items listed below is included in what you pay us each and every month.;*Item | Value;Ring | $4,000;Watch | $1,000;Total | $5,000 ~ premium_breakdown.total_premium =
        Broker: Lakeside, 14 Elm Street ~ carrier_info.broker = Lakeside
        Best Rating: A- ~ carrier_info.am_best_rating = A-
        Broker: None ~ carrier_info.broker =
        Additional Insured: None ~ named_insured.additional_insureds =
        Additional Insured: N/A ~ named_insured.additional_insureds =
        ;;;John Field;14 Elm Street;Dayton, OH 45402;;John Moss, Agent ~ named_insured.name = John Field
        ;;;Field Joinery LLC;14 Elm Street;Dayton, OH 45402;;Field Joinery LLC Insurance Summary ~ named_insured.name = Field Joinery LLC
        | Serviced By:;Named Insured: | Lakeside Partners;Dana Field | 12 Oak Street ~ named_insured.name = Dana Field
        | Date Issued: 12/20/2024;Policy Period | 01/15/2025 | 07/15/2025 ~ declarations.expiration_date = 2025-07-15
        Save Money When Bundling Home And Auto Insurance ~ carrier_info.carrier_name =
        General Liability | $12,340.00 ~ premium_breakdown.lines = General Liability | 12340
        Dwelling | $312,450.00 ~ coverage_limits.3.limit = 312450
        Building Limit | $312,457 ~ coverage_limits.3.limit = 312457
        Building Limit | $500,000;Annual Wages | $84,310 ~ coverage_limits.4 =
        *Coverage | Limit;Other Structures | $31,245.70 ~ coverage_limits.3.limit = 31245.7
        Dwelling | $300,000;Loss of Use | Actual Loss Sustained;Identity Recovery | $15,000 ~ coverage_limits.4.limit = 15000
        Dwelling | $300,000;Debris Removal | 5%;Trees and Shrubs | $1,000 ~ coverage_limits.4.limit = 1000
        *Coverage | Limit | Premium;A | $312,457 | $900;Other Structures | $31,245 | $80 ~ coverage_limits.4.limit = 31245
        Dwelling $300,000 | Personal Liability | $100,000 ~ coverage_limits.4 = Personal Liability | 100000
        $25,000 each person | Uninsured Motorist ~ coverage_limits.3.limit = 25000
        Glass Deductible | $100 | $5,000 each occurrence ~ coverage_limits.3.limit = 5000
        Please call us if you would like to add flood or earthquake cover to this policy;$25,000 ~ coverage_limits.3 =
        """)
    void onTheDeclarations(String lines, String expected) {
        Read.of(declarations().lines(lines.replace(';', '\n'))).has(expected);
    }

    @ParameterizedTest
    @CsvSource({"Rental | $900;Form: AB-1234", "Rental | $900;| Deductible Waived"})
    void aNoteInACellChangesNeitherItsRowNorTheNext(String row) {
        Read.of(declarations()
                        .columns(50, 250)
                        .boxes("*Item | Limit")
                        .boxes(row.replace(';', '\n'))
                        .boxes("Keys | $300"))
                .has("""
                coverage_limits.3.name = Rental
                coverage_limits.3.limit = 900
                coverage_limits.4.limit = 300
                """);
    }

    @Test
    void aLabelMayBeCentredBesideTheLinesOfItsAnswer() {
        Read.of(declarations()
                        .columns(50, 250)
                        .boxes("Policy Type | Auto")
                        .boxes("| Lakeside Partners\nBroker | Harbor House\n| Bath BA1 1AA"))
                .has("carrier_info.broker = Lakeside Partners");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
        Glass and Windscreen Limit | $500 ~ Effective 06/15/2025, the glass limit is increased to $750. ~ coverage_limits.3.limit = 750
        Building 12 Limit | $500,000;Building 14 Limit | $200,000 ~ The Building 14 limit is increased to $600,000. ~ coverage_limits.4.limit = 600000
        Uninsured Motorist | $25,000/$50,000 ~ Uninsured Motorist is increased from $25,000/$50,000 to $50,000/$90,000. ~ coverage_limits.4.limit = 90000
        """)
    void inAnEndorsement(String rows, String sentence, String expected) {
        DeclarationsPdf declared = declarations().lines(rows.replace(';', '\n'));
        Read.of(declared.page().title("Endorsement No. 1").lines(sentence)).has(expected);
    }

    /** Whole documents, as {@link DeclarationsPdf#of} sketches them. */
    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
        = Auto Policy;Policy Number: PA-200100;---;We will pay up to $500 for keys that are lost or stolen from the insured car.;Our limit for any one loss is;$1,000 each accident;PROSE ~ coverage_limits =
        = Auto Policy;Policy Number: PA-200100;---;PROSE;up to $200 a day;;Medical Payments | $5,000 ~ coverage_limits =
        = General Liability Declarations;This insurance does not apply to any loss that is insured under the Business Auto Coverage Form CA 00 01 or any like form.;;Commercial General Liability Coverage Form CG 00 01 ~ declarations.policy_types = general_liability
        = Homeowners Policy Declarations;Dwelling Limit: $300,000;;Not covered: General Liability Coverage Form CG 00 01;;Not covered: Business Auto Coverage Form CA 00 01 ~ declarations.policy_types = homeowners
        = Commercial Package Policy;PROSE;---;= General Liability Declarations;LIABILITY;---;= General Liability Coverage;LIABILITY ~ declarations.policy_types = businessowners
        Larkspur Casualty Company of America, a stock company, with its home office at 14 Elm Street in Dayton;and a branch in every state where it writes, is glad to have you as a customer and asks you to read these pages;with care, keep them in a safe place and call if anything in them is wrong or has changed since you wrote.;;Certificate of Insurance;;General Liability each occurrence;PROSE ~ declarations.document_type = certificate
        = Proposal;;;Dana Field;;The insured has general liability coverage for this premium. ~ declarations.document_type = quote
        """)
    void onOtherPagesAndInTitles(String sketch, String expected) {
        String liability = "general liability, general aggregate, products completed operations, each occurrence;"
                + "your product, your work, insured contract, impaired property, personal and advertising injury;"
                + "damage to premises rented, advertising liability, products liability";

        Read.of(DeclarationsPdf.of(sketch.replace(
                                "PROSE", "We will pay the insured for a loss if the premium has been paid.;".repeat(13))
                        .replace("LIABILITY", liability)
                        .replace("---", "---;@ 50 250")
                        .replace(';', '\n')))
                .has(expected);
    }
}
