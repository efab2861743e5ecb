package io.proviso.local.pc;

import static org.assertj.core.api.Assertions.assertThat;

import io.proviso.report.Report;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Made-up declarations, quotes and certificates of commercial lines, each in a layout of its own. */
class CommercialDeclarationsTest {
    private static DeclarationsPdf liability() {
        return new DeclarationsPdf()
                .title("Commercial General Liability Declarations")
                .columns(50, 330)
                .lines("""
                        Insurer: Larkspur Casualty Company | NAIC Number: 40918
                        Policy Number: GL 4471902-03 | Previous Policy Number: GL 4471902-02
                        Named Insured: Tidewater Joinery LLC dba Tidewater Stairs | Producer: Okafor & Lund Agency Inc.
                        Mailing Address: 18 Wharf Road, Norfolk, VA 23510
                        Policy Period: From 03/01/2025 To 03/01/2026 at 12:01 A.M. standard time
                        Form of Business: Limited Liability Company | FEIN: 54-1234567""")
                .heading("Limits of Insurance")
                .columns(50, -420, 430)
                .lines("""
                        Each Occurrence Limit | $1,000,000
                        Damage to Premises Rented to You Limit | $100,000 | Any one premises
                        Medical Expense Limit | $5,000 | Any one person
                        General Aggregate Limit | $2,000,000
                        Products/Completed Operations Aggregate Limit | $2,000,000""")
                .heading("Premium")
                .columns(50, 200, 290, 380, 470)
                .table("""
                        *Classification | Code No. | Premium Basis | Rate | Advance Premium
                        Carpentry | 91341 | $410,000 | 9.50 | $3,895""")
                .columns(50, -560)
                .lines("State Surcharge | $39.00\nPolicy Fee | $150.00\nTotal Premium | $3,895.00")
                .heading("Forms and Endorsements")
                .columns(50, 170)
                .lines(
                        "CG 00 01 04 13 | Commercial General Liability Coverage Form\nLC-2210 (06/22) | Amendment of Limits");
    }

    @Test
    void labelsWithTheirValuesOnOneLine() {
        Read.of(liability()).has("""
                carrier_info = Larkspur Casualty Company | 40918 | Okafor & Lund Agency Inc.
                named_insured = Tidewater Joinery LLC | Tidewater Stairs | 18 Wharf Road, Norfolk, VA 23510 | Limited Liability Company | 54-1234567
                declarations.document_type = policy
                declarations.policy_types = general_liability
                declarations.policy_number = GL 4471902-03
                declarations.effective_date = 2025-03-01
                declarations.expiration_date = 2026-03-01
                declarations.currency = USD
                declarations.forms = CG 00 01 04 13 | Commercial General Liability Coverage Form; LC-2210 (06/22) | Amendment of Limits
                declarations.line_details.class_codes = 91341 | Carpentry | 410000 | 9.5 | 3895
                coverage_limits.0 = Each Occurrence Limit | 1000000 | per_occurrence
                coverage_limits.2 = Medical Expense Limit - Any one person | 5000 | per_person
                coverage_limits.4 = Products/Completed Operations Aggregate Limit | 2000000 | aggregate
                coverage_limits.5 =
                premium_breakdown = 3895 | Carpentry | 3895 | State Surcharge | 39 | Policy Fee | 150
                """);
    }

    @Test
    void endorsementsReplaceALimitInTurnAndTheOldOnesAreKept() {
        Read read = Read.of(liability()
                .page()
                .lines("LC-2210 (06/22)\nTHIS ENDORSEMENT CHANGES THE POLICY. PLEASE READ IT CAREFULLY.")
                .title("Amendment of Limits")
                .lines("""
                        Endorsement Effective Date: 06/15/2025

                        The General Aggregate Limit shown in the Declarations is increased from $2,000,000 to $3,000,000 and the
                        Medical Expense Limit is amended to $10,000.

                        Additional Premium: $240""")
                .page()
                .title("Endorsement No. 2")
                .lines("The limits shown in the Declarations are replaced by the following.")
                .columns(50, 260, 400)
                .table("*Coverage | Previous Limit | New Limit\nGeneral Aggregate | $3,000,000 | $4,000,000")
                .columns(50)
                .lines("The Named Insured is amended to read: Tidewater Joinery Group LLC."));

        read.has("""
                coverage_limits.0.limit = 1000000
                coverage_limits.2.limit = 10000
                coverage_limits.2.form_number = LC-2210 (06/22)
                coverage_limits.3.limit = 4000000
                coverage_limits.4.limit = 2000000
                coverage_limits.5 =
                named_insured.name = Tidewater Joinery Group LLC
                declarations.effective_date = 2025-03-01
                premium_breakdown.total_premium = 3895
                endorsements.0.title = Amendment of Limits
                endorsements.0.type = limit_change
                endorsements.0.effective_date = 2025-06-15
                endorsements.1.title = Endorsement No. 2
                endorsements.2 =
                """);
        assertThat(read.superseded("coverage_limits[3].limit")).containsExactly("2000000", "3000000");
        assertThat(read.superseded("named_insured.name")).containsExactly("Tidewater Joinery LLC");
    }

    @Test
    void aChangeThatCouldMeanEitherOfTwoLimitsSendsBothToReview() {
        Read read = Read.of(
                liability().page().title("Endorsement No. 1").lines("The aggregate is increased to $5,000,000."));

        assertThat(read.report().needsReview())
                .map(Report.Doubt::path)
                .contains("coverage_limits[3].limit", "coverage_limits[4].limit");
    }

    @Test
    void aQuoteWithSubjectivitiesConditionsAndLosses() {
        Read.of(
                        new DeclarationsPdf()
                                .title("Cyber Insurance Quotation")
                                .columns(50, 190)
                                .lines("""
                                Quote Number | Q-88-20417
                                Date of Quote | January 12, 2026
                                Applicant | Brightwater Dental Group, P.C.
                                Carrier | Halcyon Specialty Insurance Company
                                A.M. Best Rating | A- (Excellent)
                                Proposed Policy Period | February 1, 2026 to February 1, 2027
                                Retroactive Date | February 1, 2019""")
                                .lines("This quote is valid until February 11, 2026.")
                                .columns(50, 220, 310, 400, 490)
                                .table("""
                                *Insuring Agreement | Each Claim | Aggregate | Retention | Premium
                                Privacy Liability | $1,000,000 | $2,000,000 | $10,000 | $2,400
                                Cyber Extortion | $250,000 | $250,000 | $5,000 | $600""")
                                .columns(300, -560)
                                .lines(
                                        "Total Annual Premium | $3,000.00\nSurplus Lines Tax (3%) | $90.00\nBroker Fee | $125.00\nTotal Amount Due | $3,215.00")
                                .heading("Subjectivities")
                                .columns(50, 66)
                                .lines(
                                        "1. | A signed and dated application.\n2. | Proof that remote access needs a second factor.")
                                .heading("Underwriting Conditions")
                                .lines("1. | Backups must be kept offline.")
                                .heading("Loss History")
                                .columns(50, 150, 380, 470)
                                .table(
                                        "*Date of Loss | Description | Status | Paid\n04/22/2023 | Stolen laptop | Closed | $8,200"))
                .has("""
                        carrier_info = Halcyon Specialty Insurance Company | A- (Excellent)
                        named_insured.name = Brightwater Dental Group, P.C.
                        declarations.document_type = quote
                        declarations.policy_types = cyber
                        declarations.policy_number =
                        declarations.quote_number = Q-88-20417
                        declarations.effective_date = 2026-02-01
                        declarations.expiration_date = 2027-02-01
                        declarations.quote_expiration_date = 2026-02-11
                        declarations.subjectivities = A signed and dated application.; Proof that remote access needs a second factor.
                        declarations.underwriting_conditions = Backups must be kept offline.
                        declarations.line_details.retroactive_date = 2019-02-01
                        coverage_limits.0 = Privacy Liability - Each Claim | 1000000 | per_claim | 10000
                        coverage_limits.3 = Cyber Extortion - Aggregate | 250000 | aggregate | 5000
                        coverage_limits.4 =
                        premium_breakdown = 3000 | Privacy Liability | 2400; Cyber Extortion | 600 | Surplus Lines Tax (3%) | 90 | Broker Fee | 125
                        loss_history.claims = 2023-04-22 | Stolen laptop | Closed | 8200
                        """);
    }

    @Test
    void aProposalForSeveralPoliciesHasAllItsLinesAndItsGrandTotal() {
        DeclarationsPdf pdf = new DeclarationsPdf()
                .title("Business Insurance Program")
                .lines("Presented to: Ibis Bakery LLC\nQuote #: Q-550120")
                .columns(50, 250, -540)
                .lines("""
                        *Line of Business | Term | Premium
                        Property | Annual | $4,120
                        General Liability | Annual | $2,310
                        Automobile | Annual | $6,005
                        Total | | $12,435""");
        for (String premium : List.of("$4,120", "$2,310", "$6,005")) {
            pdf.page()
                    .lines("Quote #: Q-550120\nThe named insured has this coverage.\nTotal Policy Premium: " + premium);
        }
        Stream.generate(() -> "Fraud is a crime.")
                .limit(20)
                .forEach(notice -> pdf.page().lines(notice));

        Read read = Read.of(pdf);

        read.has("declarations.document_type = quote\npremium_breakdown.total_premium = 12435");
        assertThat(read.at("declarations.policy_types").split("; "))
                .containsExactlyInAnyOrder("commercial_property", "general_liability", "commercial_auto");
    }

    @Test
    void aCertificateListsSeveralPoliciesInOneGrid() {
        Read.of(new DeclarationsPdf()
                        .title("Certificate of Liability Insurance")
                        .size(7)
                        .lines(
                                "This certificate is issued as a matter of information only and confers no rights upon the certificate holder.")
                        .columns(40, 300, 510)
                        .boxes("""
                                *PRODUCER | INSURER(S) AFFORDING COVERAGE | NAIC #
                                Pell Street Brokers Inc. | INSURER A: Ironbark Indemnity Company | 31127
                                9 Pell Street | INSURER B:
                                Dayton, OH 45402""")
                        .boxes("*INSURED\nQuarry Hill Paving Co.\n400 Kiln Lane\nDayton, OH 45410")
                        .columns(40, 185, 265, 325, 385, 510)
                        .boxes(
                                "*TYPE OF INSURANCE | POLICY NUMBER | POLICY EFF | POLICY EXP | LIMITS\n| | (MM/DD/YYYY) | (MM/DD/YYYY)")
                        .boxes("""
                                COMMERCIAL GENERAL LIABILITY | | | | EACH OCCURRENCE | $ 1,000,000
                                | CGL-550912 | 07/01/2025 | 07/01/2026 | MED EXP (Any one person) | $ 5,000
                                | | | | GENERAL AGGREGATE | $ 2,000,000""")
                        .boxes(
                                "AUTOMOBILE LIABILITY | BA-550913 | 07/01/2025 | 07/01/2026 | COMBINED SINGLE LIMIT | $ 500,000")
                        .boxes("UMBRELLA LIAB | | | | EACH OCCURRENCE | $")
                        .columns(40)
                        .boxes("*CERTIFICATE HOLDER\nCity of Fairmont\n1 Civic Square"))
                .has("""
                        carrier_info.carrier_name = Ironbark Indemnity Company
                        carrier_info.broker = Pell Street Brokers Inc.
                        named_insured = Quarry Hill Paving Co. | 400 Kiln Lane, Dayton, OH 45410
                        declarations.document_type = certificate
                        declarations.policy_types = general_liability; commercial_auto
                        declarations.policy_number = CGL-550912
                        declarations.effective_date = 2025-07-01
                        declarations.expiration_date = 2026-07-01
                        coverage_limits.0.limit = 1000000
                        coverage_limits.2.limit = 2000000
                        coverage_limits.3 = AUTOMOBILE LIABILITY COMBINED SINGLE LIMIT | 500000 | combined_single
                        coverage_limits.4 =
                        premium_breakdown =
                        """);
    }

    @Test
    void anInformationPageNumbersItsItems() {
        Read.of(
                        new DeclarationsPdf()
                                .title("Workers Compensation and Employers Liability Policy")
                                .columns(50, 380)
                                .lines(
                                        "GRANITE PEAK MUTUAL INSURANCE COMPANY | Policy No. WC-7730015\nInformation Page")
                                .columns(50, 70, 200)
                                .lines("""
                                1. | The Insured: | Alder Creek Bakery, Inc.
                                | Mailing address: | 77 Mill Street, Boise, ID 83702
                                2. | The policy period is from 10/01/2025 to 10/01/2026 at the insured's mailing address.
                                3. | Employers Liability Insurance. The limits of our liability are:""")
                                .columns(90, 250, 330)
                                .lines("""
                                Bodily Injury by Accident | $500,000 | each accident
                                Bodily Injury by Disease | $1,000,000 | policy limit
                                Bodily Injury by Disease | $500,000 | each employee""")
                                .columns(50, -560)
                                .lines(
                                        "Experience Modification | 0.92\nMinimum Premium | $750\nTotal Estimated Annual Premium | $12,480"))
                .has("""
                        carrier_info.carrier_name = GRANITE PEAK MUTUAL INSURANCE COMPANY
                        named_insured.name = Alder Creek Bakery, Inc.
                        declarations.policy_types = workers_comp
                        declarations.policy_number = WC-7730015
                        declarations.effective_date = 2025-10-01
                        declarations.expiration_date = 2026-10-01
                        coverage_limits.1 = Bodily Injury by Disease - policy limit | 1000000 | aggregate
                        coverage_limits.2.limit_type = per_person
                        coverage_limits.3 =
                        loss_history.experience_mod = 0.92
                        premium_breakdown.total_premium = 12480
                        """);
    }

    @Test
    void commonDeclarationsPriceEachCoveragePartAndLeaveOtherInsurersLimitsOut() {
        Read.of(new DeclarationsPdf()
                        .title("Common Policy Declarations")
                        .lines("POLICY NUMBER: CPP 7700125 01\nNAMED INSURED: HALYARD TOOLS, INC.")
                        .columns(50, 440, -560)
                        .lines("""
                                | | PREMIUM
                                COMMERCIAL AUTOMOBILE COVERAGE PART | $ | NOT COVERED
                                COMMERCIAL GENERAL LIABILITY COVERAGE PART | $ | 4,200.00
                                COMMERCIAL PROPERTY COVERAGE PART | $ | 5,250.00
                                TOTAL: | $ | 9,450.00""")
                        .heading("Prior Insurance")
                        .columns(50, 250, 420)
                        .table("*Carrier | Coverage | Limit\nBygone Mutual | Liability | $500,000"))
                .has("""
                        carrier_info =
                        named_insured = HALYARD TOOLS, INC.
                        declarations.policy_types = businessowners
                        coverage_limits =
                        premium_breakdown.total_premium = 9450
                        premium_breakdown.lines.1.amount = 5250
                        """);
    }

    @Test
    void aBritishScheduleHasDayFirstDatesExcessesAndListedEndorsements() {
        Read read = Read.of(
                new DeclarationsPdf()
                        .title("Shop Insurance Policy Schedule")
                        .columns(50, 200)
                        .table("""
                        Policy number | SHP/0098812
                        Policyholder | Mrs A Whitlock t/a The Paper Boat
                        Business | Stationer
                        Period of insurance | 06/04/2025 to 05/04/2026 (both dates inclusive)
                        Date of issue | 02/04/2025""")
                        .columns(50, 300, 450)
                        .table(
                                "*Section | Sum insured | Excess\nStock | £40,000 | £250\nPublic liability | £2m | £500\nBuildings | Not insured |")
                        .columns(50, -400)
                        .lines(
                                "Premium | £500.00\nInsurance Premium Tax | £60.00\nTotal premium including IPT | £560.00")
                        .heading("Endorsements that apply")
                        .lines("Seasonal stock: the sum insured for stock is increased to £55,000.\n\n")
                        .lines(
                                "Underwritten by Wexcombe Insurance (UK) Limited, which is authorised by the Prudential Regulation Authority."));

        read.has("""
                carrier_info.carrier_name = Wexcombe Insurance (UK) Limited
                named_insured = Mrs A Whitlock | The Paper Boat
                declarations.policy_types = businessowners
                declarations.policy_number = SHP/0098812
                declarations.effective_date = 2025-04-06
                declarations.expiration_date = 2026-04-05
                declarations.currency = GBP
                declarations.line_details.business = Stationer
                coverage_limits = Stock | 55000 | 250; Public liability | 2000000 | 500
                premium_breakdown.total_premium = 560
                premium_breakdown.taxes = Insurance Premium Tax | 60
                """);
        assertThat(read.superseded("coverage_limits[0].limit")).containsExactly("40000");
    }

    @Test
    void aTableOfCoveragesAndLimitsIsNoScheduleOfUnderlyingInsurance() {
        Read.of(new DeclarationsPdf()
                        .heading("Commercial Umbrella Liability Declarations")
                        .lines(
                                "Policy Number: CU-440012\nNamed Insured: Pike Haulage LLC\nPolicy Period: 01/01/2025 to 01/01/2026")
                        .columns(50, 300)
                        .table("*Coverage | Limit\nEach Occurrence | $2,000,000\nAggregate | $4,000,000")
                        .heading("Schedule of Underlying Insurance")
                        .table("*Carrier | Limit\nHarbor Casualty Company | $1,000,000"))
                .has("declarations.line_details.underlying_policies = Harbor Casualty Company | 1000000");
    }
}
