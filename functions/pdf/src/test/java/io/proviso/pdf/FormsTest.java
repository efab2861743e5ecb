package io.proviso.pdf;

import static org.assertj.core.api.Assertions.assertThat;

import io.proviso.document.Block;
import io.proviso.document.Word;
import java.awt.Color;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Boxes, panels and columns that look like tables and are none. */
class FormsTest {

    @Test
    void boxesWithASmallLabelOverTheirValueBecomePairs() {
        TestPdf pdf = Sketch.of("""
                ~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~
                | ^Number          | ^Starts         | ^Ends           |
                | FM-20417         | 03/02/2031      | 03/02/2032      |
                ~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~
                | ^Customer                 | ^Lender                  |
                | Odile Marsh               |                          |
                | 4 Mill Lane               |                          |
                ~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~
                | *Cover                         | *Limit              |
                ~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~
                | Barn                           |             $80,000 |
                ~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~
                """);

        assertThat(Parsed.markdown(pdf)).isEqualTo("""
                | | |
                |---|---|
                | Number | FM-20417 |
                | Starts | 03/02/2031 |
                | Ends | 03/02/2032 |
                | Customer | Odile Marsh 4 Mill Lane |
                | Lender |  |
                | Cover | Limit |
                |---|---|
                | Barn | $80,000 |
                """);
    }

    @Test
    void labelsAndValuesInTurnAcrossAGridBecomePairs() {
        TestPdf pdf = Sketch.of("""
                ~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~
                | *Number    | FM-20417      | *Branch    | Eastfield  |
                ~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~
                | *Starts    | 03/02/2031    | *Ends      | 03/02/2032 |
                ~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~
                """);

        assertThat(Parsed.markdown(pdf)).isEqualTo("""
                | | |
                |---|---|
                | Number | FM-20417 |
                | Starts | 03/02/2031 |
                | Branch | Eastfield |
                | Ends | 03/02/2032 |
                """);
    }

    @Test
    void unruledLabelsOverTheirValuesBecomePairs() {
        TestPdf pdf = Sketch.of("""
                ^Number            ^Starts            ^Ends
                FM-20417           03/02/2031         03/02/2032
                ^Branch            ^Lender            ^Total
                Eastfield                             USD 652
                """);

        assertThat(Parsed.markdown(pdf)).isEqualTo("""
                | | |
                |---|---|
                | Number | FM-20417 |
                | Starts | 03/02/2031 |
                | Ends | 03/02/2032 |
                | Branch | Eastfield |
                | Lender |  |
                | Total | USD 652 |
                """);
    }

    @Test
    void addressesSideBySideStayWhole() {
        TestPdf pdf = Sketch.typed("""
                CUSTOMER                     BROKER
                ODILE MARSH                  TERN AND DAUGHTERS
                4 MILL LANE                  SUITE 9
                ALDER, VT 05001              70 QUAY STREET
                                             BIRCH, VT 05002
                """);

        List<Block> blocks = Parsed.document(pdf).blocks();
        assertThat(String.join(" ", blocks.stream().map(Block::text).toList()))
                .isEqualTo(
                        "CUSTOMER ODILE MARSH 4 MILL LANE ALDER, VT 05001 BROKER TERN AND DAUGHTERS SUITE 9 70 QUAY STREET BIRCH, VT 05002");
        assertThat(blocks)
                .filteredOn(block -> block.text().matches(".*\\d.*"))
                .extracting(Block::kind)
                .containsOnly(Block.Kind.PARAGRAPH);
    }

    @Test
    void anAddressBesideLabelsAndValuesIsNotTheirFirstColumn() {
        TestPdf pdf = Sketch.of("""
                Odile Marsh                Number:       FM-20417
                4 Mill Lane                Starts:       03/02/2031
                Alder, VT 05001            Branch:       Eastfield
                """);

        assertThat(Parsed.markdown(pdf)).isEqualTo("""
                Odile Marsh 4 Mill Lane Alder, VT 05001
                | | |
                |---|---|
                | Number: | FM-20417 |
                | Starts: | 03/02/2031 |
                | Branch: | Eastfield |
                """);
    }

    @Test
    void boldLabelsWithBoldValuesDoNotFuse() {
        TestPdf pdf = Sketch.of("""
                *Customer:        *Marsh Farms
                *Branch:          *Eastfield
                *Lender:          *None
                """);

        assertThat(Parsed.markdown(pdf)).isEqualTo("""
                | | |
                |---|---|
                | Customer: | Marsh Farms |
                | Branch: | Eastfield |
                | Lender: | None |
                """);
    }

    @Test
    void aPanelHoldsItsOwnTable() {
        TestPdf pdf = Sketch.of("""
                ~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~
                | Barn             $80,000 | We renew this cover each year unless |
                | Silos             $6,000 | you write to us before it ends, and  |
                | Fences            $1,000 | we tell you the new price in time.   |
                ~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~
                """);

        assertThat(Parsed.markdown(pdf)).isEqualTo("""
                | | |
                |---|---|
                | Barn | $80,000 |
                | Silos | $6,000 |
                | Fences | $1,000 |
                We renew this cover each year unless you write to us before it ends, and we tell you the new price in time.
                """);
    }

    @Test
    void columnsOfProseInCapitalsAreNoTable() {
        TestPdf pdf = Sketch.typed("""
                WE RENEW THIS COVER EACH YEAR AT     YOU MAY END IT ON ANY DAY BY
                THE PRICE THEN IN FORCE, UNLESS      WRITING TO US. WE THEN PAY THE
                YOU TELL US NOT TO. WE WRITE TO      UNUSED PART BACK TO YOU WITHIN
                YOU A MONTH BEFORE THAT DAY.         TEN DAYS OF GETTING THE LETTER.
                """);

        assertThat(Parsed.markdown(pdf)).isEqualTo("""
                WE RENEW THIS COVER EACH YEAR AT THE PRICE THEN IN FORCE, UNLESS YOU TELL US NOT TO. WE WRITE TO YOU A MONTH BEFORE THAT DAY.
                YOU MAY END IT ON ANY DAY BY WRITING TO US. WE THEN PAY THE UNUSED PART BACK TO YOU WITHIN TEN DAYS OF GETTING THE LETTER.
                """);
    }

    @Test
    void clausesLetteredPastZAreAList() {
        TestPdf pdf = Sketch.of("""
                AA.   Barn means a farm building with a roof.
                BB.   Silo means a tower for grain.
                CC.   Fence means a barrier around a field.
                """);

        assertThat(Parsed.markdown(pdf)).isEqualTo("""
                - AA. Barn means a farm building with a roof.
                - BB. Silo means a tower for grain.
                - CC. Fence means a barrier around a field.
                """);
    }

    @Test
    void aBandDrawnAsOneBroadStrokeStrikesNothingOut() {
        TestPdf pdf = new TestPdf()
                .page()
                .raw("q 0.8 G 40 w 56 743 m 170 743 l S Q")
                .text(60, 100, "Your renewal in summary");

        assertThat(Parsed.texts(pdf)).containsExactly("Your renewal in summary");
    }

    @Test
    void aWhiteBarStrikesOutOnlyWhiteText() {
        TestPdf pdf = new TestPdf()
                .page()
                .fill(Color.WHITE, 84, 96.5f, 14, 1)
                .text(60, 100, "Your renewal in summary")
                .fill(Color.WHITE, 60, 236.5f, 17, 1)
                .fill(Color.BLUE, 50, 220, 200, 30)
                .raw("q 1 g BT /F1 10 Tf 60 600 Td (Age 55 62) Tj ET 80 602.5 12 1 re f Q");

        assertThat(Parsed.texts(pdf)).containsExactly("Your renewal in summary", "Age 62");
    }

    @Test
    void aBandShadedWithHairlinesStrikesNothingOut() {
        TestPdf pdf = new TestPdf().page();
        for (int y = 86; y < 108; y++) {
            pdf.line(56, y, 170, y);
        }
        pdf.text(60, 100, "Your renewal in summary");

        assertThat(Parsed.texts(pdf)).containsExactly("Your renewal in summary");
    }

    @Test
    void labelledAddressesSideBySideBecomePairs() {
        TestPdf pdf = Sketch.of("""
                *Customer                    *Broker
                Odile Marsh                  Tern and Daughters
                4 Mill Lane                  70 Quay Street
                Alder, VT 05001              Birch, VT 05002
                """);

        assertThat(Parsed.markdown(pdf)).isEqualTo("""
                | | |
                |---|---|
                | Customer | Odile Marsh 4 Mill Lane Alder, VT 05001 |
                | Broker | Tern and Daughters 70 Quay Street Birch, VT 05002 |
                """);
    }

    @Test
    void valuesPrintedLaterAndHalfALineLowKeepTheirLabels() {
        TestPdf pdf = new TestPdf()
                .page()
                .lines(
                        60,
                        200,
                        "Limit for Any One Loss by Fire",
                        "Limit for All Losses in a Year",
                        "Limit for Goods on the Road")
                .lines(300, 205.5f, "$40,000", "$90,000", "$15,000");

        assertThat(Parsed.markdown(pdf)).endsWith("""
                | Limit for Any One Loss by Fire | $40,000 |
                | Limit for All Losses in a Year | $90,000 |
                | Limit for Goods on the Road | $15,000 |
                """);
    }

    @Test
    void aLabelThatAlmostTouchesItsAmountKeepsItsRow() {
        TestPdf pdf = new TestPdf()
                .page()
                .text(60, 200, "Barn")
                .text(169, 200, "$80,000")
                .text(60, 212, "Silos")
                .text(169, 212, "$16,000")
                .text(60, 224, "Goods Kept Elsewhere")
                .text(169, 224, "$12,000");

        assertThat(Parsed.markdown(pdf)).endsWith("| Silos | $16,000 |\n| Goods Kept Elsewhere | $12,000 |\n");
    }

    @Test
    void ruledBlanksInASentenceMakeNoColumns() {
        TestPdf pdf = new TestPdf()
                .page()
                .text(60, 200, "I choose a limit of")
                .line(140, 201, 260, 201)
                .text(180, 199, "$9,000")
                .text(262, 200, "for each loss and")
                .text(60, 212, "an excess of")
                .line(119, 213, 260, 213)
                .text(262, 212, "for each claim.");

        assertThat(Parsed.texts(pdf))
                .containsExactly("I choose a limit of $9,000 for each loss and an excess of for each claim.");
    }

    @Test
    void aSmallLabelOfTwoLinesComesBeforeTheValueBesideIt() {
        TestPdf pdf = new TestPdf()
                .page()
                .frame(60, 200, 200, 16)
                .frame(260, 200, 100, 16)
                .text(62, 207, 6, false, "DAYTIME")
                .text(62, 214, 6, false, "PHONE:")
                .text(94, 209, "555 0100")
                .text(264, 212, "Mobile");

        assertThat(Parsed.markdown(pdf)).contains("| DAYTIME PHONE: 555 0100 |");
    }

    @Test
    void noArrangementOfBoxesLosesOrRepeatsAWord() {
        List<String> cells = List.of(
                "",
                "",
                "Barn",
                "*Cover",
                "^Starts",
                "Branch:",
                "$900",
                "Hay  $40",
                "Silo  $75",
                "each loss",
                "Goods of",
                "Alder, VT 05001",
                "None");
        Random random = new Random(12);
        for (int page = 0; page < 60; page++) {
            StringBuilder sketch = new StringBuilder();
            int columns = 2 + random.nextInt(3);
            int walls = random.nextInt(32);
            for (int line = 0; line < 14; line++) {
                if (random.nextInt(3) == 0) {
                    sketch.append(" ".repeat(random.nextInt(5) / 4 * 20))
                            .append("~".repeat(20 * (columns - random.nextInt(5) / 4) + 1))
                            .append('\n');
                    walls = random.nextBoolean() ? walls : random.nextInt(32) | 1;
                }
                for (int column = 0; column <= columns; column++) {
                    String text = column < columns ? cells.get(random.nextInt(cells.size())) : "";
                    sketch.append(String.format("%s %-18s", (walls >> column & 1) == 1 ? "|" : " ", text));
                }
                sketch.append('\n');
            }

            assertThat(Parsed.words(Parsed.document(Sketch.of(sketch.toString()))))
                    .as("%s", sketch)
                    .extracting(Word::text)
                    .containsExactlyInAnyOrder(
                            sketch.toString().replaceAll("[|~*^]", " ").strip().split("\\s+"));
        }
    }
}
