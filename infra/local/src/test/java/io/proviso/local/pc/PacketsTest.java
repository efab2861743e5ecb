package io.proviso.local.pc;

import static io.proviso.local.pc.OrdinaryPhrasingsTest.declarations;
import static org.assertj.core.api.Assertions.assertThat;

import io.proviso.report.Report;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What comes with declarations and quotes: covers, notices, prices of other policies and wordings. */
class PacketsTest {
    @Test
    void aCoverPageSaysForWhomAndByWhomAProposalWasPrepared() {
        Read.of(DeclarationsPdf.of("""
= Insurance Proposal
Prepared for:
Field Joinery LLC

Prepared by:
Keel Risk Advisors

Underwriter
Overleaf Notes
---
Larkspur Insurance
= General Liability Quote
Quote Number: Q-2222
The premium for the named insured is due on binding.
""")).has("""
named_insured.name = Field Joinery LLC
carrier_info.broker = Keel Risk Advisors
carrier_info.underwriter =
carrier_info.carrier_name = Larkspur Insurance
""");
    }

    @Test
    void aParagraphThatSpeaksOfClassificationsIsNoClass() {
        String state = """
= Workers Compensation Quote
Quote Number: WC-200100
@ 50 120 400
+ *Entity # | Insured Name | FEIN
+ 1 | Field Joinery LLC | 11-1234567
@ 50
The premium for this policy is stated below, and the final one will be worked out after the policy ends
by our manuals of Rules, Classifications, Rates, and Plans. All that is needed to work it out is subject to
a check and to change by audit.
---
@ 50 120 400 480
+ *Class Code | Description | Rate | Premium
+ %s | Clerical | 0.20 | $120
---
""";

        Read read = Read.of(DeclarationsPdf.of(state.formatted(8810) + state.formatted(8871)));

        assertThat(read.at("declarations.line_details.class_codes"))
                .contains("120")
                .doesNotContain("audit");
    }

    @Test
    void aPolicyNumberInTheMarginMakesNoDeclarationsOfAWording() {
        DeclarationsPdf pdf = declarations();
        Stream.of("Duties", "Notices", "Medical Payments | $5,000")
                .forEach(
                        line -> pdf.page().columns(50, 250).lines(line + "\n".repeat(71) + "Policy Number: PA-200100"));

        Read.of(pdf).has("coverage_limits.3 =");
    }

    @Test
    void aLossHistoryAndAnEndorsementsDateLeaveThePolicysOwnDateSure() {
        Read read = Read.of(DeclarationsPdf.of("""
= Auto Policy Declarations
Policy Number: PA-200100
Policy Period: 01/15/2025 to 01/15/2026
Total Premium: $912
---
# Loss History
@ 50 130 220 320 420
+ *Claim Number | Policy Number | Date of Loss | Status | Paid
+ K-101 | PA-100100 | 03/02/2023 | Closed | $400.00
+ K-102 | PA-100200 | 04/02/2024 | Closed | $700.00
---
= Policy Change Endorsement
This endorsement changes the policy. Please read it carefully.
Effective Date: 06/15/2025
"""));

        read.has("loss_history.claims.1.policy_number = PA-100200\ndeclarations.effective_date = 2025-01-15");
        assertThat(read.report().needsReview()).map(Report.Doubt::path).doesNotContain("declarations.effective_date");
    }
}
