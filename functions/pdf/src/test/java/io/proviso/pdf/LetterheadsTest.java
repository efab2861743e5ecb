package io.proviso.pdf;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

/** The addresses and labels at the head of a declarations page. */
class LetterheadsTest {

    @Test
    void framedAddressesKeepTheCaptionsOnTheirFrames() {
        TestPdf pdf = Sketch.of("""
                 *Who is insured               *Who sold it           *0042
                ~~~~~~~~~~~~~~~~~~~~~~~~~~    ~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~
                | Ada Quill              |    | Tern Brokers                |
                | 4 Weir Lane            |    | 9 Quay Road                 |
                | Dale, OR 97001         |    | Port, OR 97002              |
                ~~~~~~~~~~~~~~~~~~~~~~~~~~    ~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~
                """);

        assertThat(String.join(" ", Parsed.texts(pdf)))
                .isEqualTo("Who is insured Ada Quill 4 Weir Lane Dale, OR 97001 "
                        + "Who sold it 0042 Tern Brokers 9 Quay Road Port, OR 97002");
    }

    @Test
    void anAddressBesideLinesInOtherTypeIsNoTable() {
        TestPdf pdf = new TestPdf()
                .page()
                .text(40, 200, 10, true, "Tern Mutual")
                .text(350, 200, 14, true, "Your Schedule")
                .text(40, 214, 10, false, "9 Quay Road")
                .text(350, 214, 14, true, "Number: 77-1")
                .text(40, 228, 10, false, "Port, OR 97002")
                .text(350, 228, 14, true, "Cover Dates:");

        assertThat(String.join("/", Parsed.texts(pdf)))
                .startsWith("Tern Mutual/9 Quay Road")
                .endsWith("Number: 77-1/Cover Dates:");
    }

    @Test
    void theLinesOfAnAddressInCapitalsAreNoHeadings() {
        TestPdf pdf = Sketch.of("""
                We have sent these papers to the address that you gave us.

                ADA QUILL
                FOUR WEIR LANE
                DALE OR 97001
                """);

        assertThat(Parsed.markdown(pdf)).contains("ADA QUILL").doesNotContain("#");
    }

    @Test
    void aDateTypedAgainstItsPrintedLabelIsAWordOfItsOwn() {
        TestPdf pdf = new TestPdf().page().text(40, 200, 9, true, "UNTIL");
        pdf.text(40 + pdf.width("UNTIL", 9, true), 200, 12, false, "03/04/27");

        assertThat(Parsed.texts(pdf)).containsExactly("UNTIL 03/04/27");
    }

    @Test
    void aValueOfTwoLinesStaysBesideItsLabel() {
        TestPdf pdf = new TestPdf()
                .page()
                .text(40, 200, 10, true, "Form: Partnership")
                .text(250, 200, 10, true, "Trade:")
                .text(320, 194, 10, false, "Boat Building")
                .text(320, 206, 10, false, "and repair");

        assertThat(Parsed.markdown(pdf)).contains("| Trade: | Boat Building and repair |");
    }

    @Test
    void theShortLastLineOfAParagraphStaysOutOfTheColumnsBelow() {
        TestPdf pdf = Sketch.of("""
                This schedule replaces each one that we sent to you before the date
                shown here.

                Ada Quill                 Tern Brokers
                4 Weir Lane               9 Quay Road
                Dale, OR 97001            Port, OR 97002
                """);

        assertThat(Parsed.texts(pdf).get(0)).endsWith("before the date shown here.");
    }

    @Test
    void twoLabelsFarApartOnALineAreTwoEntries() {
        TestPdf pdf = new TestPdf().page().text(40, 200, "Quote: 77-1").text(400, 200, "Version: 3");

        assertThat(Parsed.texts(pdf)).containsExactly("Quote: 77-1", "Version: 3");
    }

    @Test
    void aFormsNumberBesideItsPageNumberIsAFooterButASumIsNot() {
        for (String beside : List.of("FORM 12 03-27", "Total $500")) {
            TestPdf pdf = new TestPdf()
                    .page()
                    .text(40, 200, "Your cover starts today.")
                    .text(40, TestPdf.HEIGHT - 55, beside)
                    .text(480, TestPdf.HEIGHT - 55, "Page 1 of 1");

            assertThat(String.join(" ", Parsed.texts(pdf)).contains(beside))
                    .as(beside)
                    .isEqualTo(beside.contains("$"));
        }
    }
}
