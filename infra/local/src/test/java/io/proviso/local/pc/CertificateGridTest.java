package io.proviso.local.pc;

import static org.assertj.core.api.Assertions.assertThat;

import io.proviso.pdf.TestPdf;
import org.junit.jupiter.api.Test;

/** A certificate whose tick boxes are drawn with the lines of its grid. */
class CertificateGridTest {

    @Test
    void theChoicesInACellAreNoPartOfALimitsName() {
        DeclarationsPdf sheet = new DeclarationsPdf().title("Certificate of Liability Insurance");
        TestPdf pdf = sheet.pdf()
                .frame(40, 286, 500, 62)
                .line(40, 300, 540, 300)
                .line(240, 286, 240, 348)
                .line(440, 300, 440, 348)
                .text(44, 296, 7, true, "TYPE OF INSURANCE")
                .text(244, 296, 7, true, "LIMITS")
                .text(57, 309, 7, true, "AUTOMOBILE LIABILITY")
                .text(57, 321, 7, false, "Every van")
                .text(44, 309, 8, true, "X")
                .text(244, 309, 7, false, "COMBINED SINGLE LIMIT")
                .text(444, 309, 7, false, "$ 750,000");
        pdf.line(54, 300, 54, 324).line(40, 312, 54, 312).line(40, 324, 54, 324);

        assertThat(Read.of(sheet).at("coverage_limits"))
                .isEqualTo("AUTOMOBILE LIABILITY COMBINED SINGLE LIMIT | 750000 | combined_single");
    }
}
