package io.proviso.pdf;

import static org.assertj.core.api.Assertions.assertThat;

import io.proviso.document.Block;
import java.awt.Color;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TablesTest {
    private final TestPdf pdf = new TestPdf().page();

    private TestPdf row(float baseline, boolean bold, String... cells) {
        for (int column = 0; column < cells.length; column++) {
            pdf.text(64 + 150 * column, baseline, 10, bold, cells[column]);
        }
        return pdf;
    }

    private void ruledRow(float top, boolean bold, String... cells) {
        IntStream.range(0, cells.length).forEach(column -> pdf.frame(60 + 150 * column, top, 150, 20));
        row(top + 14, bold, cells);
    }

    @Test
    void mergedAndMultiLineCellsKeepTheirPlaces() {
        ruledRow(100, true, "Item", "Least", "Most");
        pdf.frame(60, 120, 150, 40).lines(64, 136, "Age at entry", "(last birthday)");
        pdf.frame(210, 120, 150, 20)
                .text(214, 134, "18")
                .frame(360, 120, 150, 20)
                .text(364, 134, "60");
        pdf.frame(210, 140, 300, 20).text(320, 154, "45 if sold online");

        assertThat(Parsed.markdown(pdf)).isEqualTo("""
                | Item | Least | Most |
                |---|---|---|
                | Age at entry (last birthday) | 18 | 60 |
                | ↑ | 45 if sold online | ← |
                """);
    }

    @Test
    void aTableThatIsOnlyAlignedHasRowsWrappedCellsAndEmptyCells() {
        row(100, true, "Cover", "Limit", "Excess");
        row(113, false, "Damage to the", "$20,000 each", "$250");
        row(125, false, "building", "accident");
        row(138, false, "Glass", "", "$50");
        row(151, false, "Theft", "$5,000", "$100");

        assertThat(Parsed.markdown(pdf)).isEqualTo("""
                | Cover | Limit | Excess |
                |---|---|---|
                | Damage to the building | $20,000 each accident | $250 |
                | Glass |  | $50 |
                | Theft | $5,000 | $100 |
                """);
    }

    @Test
    void labelsAndValuesArePairedEvenWhenDrawnColumnByColumn() {
        pdf.lines(60, 100, "Lowest age", "Highest age", "Largest sum")
                .lines(250, 100, ": 18 years", ": 50 years", ": No limit");

        assertThat(Parsed.markdown(pdf))
                .endsWith("| Lowest age : | 18 years |\n| Highest age : | 50 years |\n| Largest sum : | No limit |\n");
    }

    @Test
    void rowsWithoutRulesInsideRuledColumnsAreParted() {
        ruledRow(100, true, "Term", "Rate");
        pdf.frame(60, 120, 150, 45)
                .frame(210, 120, 150, 45)
                .lines(64, 134, "10 years", "15 years", "20 years")
                .lines(214, 134, "4%", "5%", "6%");

        assertThat(Parsed.markdown(pdf)).endsWith("| 10 years | 4% |\n| 15 years | 5% |\n| 20 years | 6% |\n");
    }

    @Test
    void stripesWithoutLinesMakeOneTable() {
        for (int at = 0; at < 5; at++) {
            if (at % 2 == 0) {
                pdf.fill(Color.LIGHT_GRAY, 60, 100 + 20 * at, 149, 20)
                        .fill(Color.LIGHT_GRAY, 210, 100 + 20 * at, 149, 20);
            }
            row(114 + 20 * at, false, "Year " + at, at + "00");
        }

        assertThat(Parsed.document(pdf).blocks())
                .singleElement()
                .satisfies(table -> assertThat(table.rows()).hasSize(5));
    }

    @Test
    void proseCellsBetweenHorizontalRulesStayUnderTheirHeader() {
        row(100, true, "Covered", "Not covered");
        for (int y : new int[] {106, 180, 220}) {
            pdf.line(60, y, 210, y).line(210, y, 360, y);
        }
        pdf.lines(64, 120, "Fire.", "", "We pay for damage", "by smoke too.")
                .text(214, 144, "Arson.")
                .text(64, 196, "Storm.");

        assertThat(Parsed.markdown(pdf))
                .endsWith(
                        "| Covered | Not covered |\n|---|---|\n| Fire. We pay for damage by smoke too. | Arson. |\n| Storm. |  |\n");
    }

    @Test
    void aTableInsideACellKeepsItsRowsAndItsLabel() {
        ruledRow(100, false, "Mode", "Yearly");
        pdf.frame(60, 120, 150, 60).frame(210, 120, 150, 60).text(64, 150, "Term");
        for (int at = 0; at < 2; at++) {
            pdf.frame(220, 130 + 20 * at, 60, 20)
                    .frame(280, 130 + 20 * at, 60, 20)
                    .text(224, 144 + 20 * at, "Plan " + at)
                    .text(284, 144 + 20 * at, at + "5");
        }

        assertThat(Parsed.markdown(pdf)).endsWith("| Term | Plan 0 | 05 |\n| ↑ | Plan 1 | 15 |\n");
    }

    @Test
    void aTableGoesOnOverPagesWithOrWithoutItsHeader() {
        ruledRow(700, true, "Item", "Most");
        ruledRow(720, false, "Term", "35");
        pdf.page();
        ruledRow(60, true, "Item", "Most");
        ruledRow(80, false, "Age", "62");
        pdf.page();
        ruledRow(60, false, "Sum", "900");

        assertThat(Parsed.markdown(pdf))
                .startsWith("| Item | Most |\n|---|---|\n| Term | 35 |\n| Age | 62 |\n| Sum | 900 |\n---\n");
    }

    @Test
    void linesBehindProseMakeNoTable() {
        String[] lines = new String[5];
        Arrays.fill(lines, "so we go on to do as we do in it");
        pdf.frame(50, 80, 72.5f, 90)
                .frame(122.5f, 80, 150, 90)
                .line(50, 127, 272, 127)
                .lines(60, 100, lines);

        assertThat(Parsed.texts(pdf)).containsExactly(String.join(" ", lines));
    }

    @Test
    void aJustifiedLineOfEvenlySpacedWordsStaysInItsSentence() {
        pdf.text(60, 100, "We cover any part-time or seasonal")
                .text(60, 112, "work")
                .text(110, 112, "that")
                .text(155.5f, 112, "is")
                .text(191.5f, 112, "done")
                .text(60, 124, "at home.");

        assertThat(Parsed.texts(pdf)).containsExactly("We cover any part-time or seasonal work that is done at home.");
    }

    @Test
    void wideSpacesInJustifiedLinesMakeNoTable() {
        pdf.text(60, 100, "We will continue the supply of")
                .text(60, 112, "water")
                .text(151, 112, "wherever")
                .text(60, 124, "pipes")
                .text(161, 124, "reliably")
                .text(60, 136, "allow it.");

        assertThat(Parsed.document(pdf).blocks()).extracting(Block::kind).containsOnly(Block.Kind.PARAGRAPH);
    }

    @Test
    void aTableUnderABoxAndItsSidebarKeepsItsFirstColumn() {
        TestPdf pdf = Sketch.of("""
                                     ~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~
                Ask for Odile        | Barn                 $80,000 |
                at the branch        | Silos                 $6,000 |
                on weekdays.         | Fences                $1,000 |
                                     ~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~

                ~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~
                Tractor                    $210        $35
                Trailer                     $40         $8
                """);

        assertThat(Parsed.markdown(pdf)).isEqualTo("""
                Ask for Odile at the branch on weekdays.
                | | |
                |---|---|
                | Barn | $80,000 |
                | Silos | $6,000 |
                | Fences | $1,000 |
                | | | |
                |---|---|---|
                | Tractor | $210 | $35 |
                | Trailer | $40 | $8 |
                """);
    }

    @Test
    void aTitleInTheFirstCellAloneStartsANewTableOnTheNextPage() {
        ruledRow(700, true, "Item", "Most");
        ruledRow(720, false, "Term", "35");
        pdf.page();
        ruledRow(60, true, "Extras", "");
        ruledRow(80, true, "Name", "Price");
        ruledRow(100, false, "Glass", "62");

        assertThat(Parsed.document(pdf).blocks())
                .extracting(block -> block.rows().size())
                .containsExactly(2, 3);
    }

    @Test
    void theSpaceBetweenTwoRuledTablesIsNoRow() {
        ruledRow(100, false, "Number", "FM-20417");
        pdf.text(64, 138, 10, true, "Limits");
        ruledRow(145, false, "Barn", "$80,000");
        ruledRow(165, false, "Silos", "$6,000");

        assertThat(Parsed.document(pdf).blocks())
                .extracting(Block::kind)
                .containsExactly(Block.Kind.TABLE, Block.Kind.HEADING, Block.Kind.TABLE);
    }
}
