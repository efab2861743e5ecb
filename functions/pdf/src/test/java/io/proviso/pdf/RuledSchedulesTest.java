package io.proviso.pdf;

import static org.assertj.core.api.Assertions.assertThat;

import io.proviso.document.Row;
import org.junit.jupiter.api.Test;

/** Schedules in a ruled frame: their rows, their titles and their headers. */
class RuledSchedulesTest {

    @Test
    void aWrappedNameBesideAnAmountAndItsNoteIsOneRow() {
        TestPdf pdf = Sketch.of("""
                ~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~
                | *Property       | *Basis   | *Limit        |
                ~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~
                | Machinery Stored|Appraised |       $41,000 |
                | Elsewhere       | Value    | Part Of The   |
                |                 |          | Shared Limit  |
                ~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~
                """);

        assertThat(Parsed.markdown(pdf)).isEqualTo("""
                | Property | Basis | Limit |
                |---|---|---|
                | Machinery Stored Elsewhere | Appraised Value | $41,000 Part Of The Shared Limit |
                """);
    }

    @Test
    void plainNamesOverNumberedRowsAreAHeader() {
        TestPdf pdf = Sketch.of("""
                ~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~
                | Site | Lender          | Remarks        |
                ~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~
                | 1    | Harbour Savings | First charge   |
                ~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~
                """);

        assertThat(Parsed.markdown(pdf)).isEqualTo("""
                | Site | Lender | Remarks |
                |---|---|---|
                | 1 | Harbour Savings | First charge |
                """);
    }

    @Test
    void plainNamesCentredOverFlushLabelsAreAHeader() {
        TestPdf pdf = Sketch.of("""
                ~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~
                |         Hazard         |    Insured     |
                ~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~
                | Hail                   | Yes            |
                ~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~
                | Frost                  | No             |
                ~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~
                """);

        assertThat(Parsed.markdown(pdf)).isEqualTo("""
                | Hazard | Insured |
                |---|---|
                | Hail | Yes |
                | Frost | No |
                """);
    }

    @Test
    void anInstructionUnderTheTitleDoesNotHideTheHeader() {
        TestPdf pdf = Sketch.of("""
                ~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~
                | *Shared Limits                          |
                ~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~
                | List each group of buildings here.      |
                ~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~
                | *Group                 | *Limit         |
                ~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~
                | Barns                  | $90,000        |
                ~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~
                """);

        assertThat(Parsed.document(pdf).blocks().get(0).rows())
                .extracting(Row::header)
                .containsExactly(true, true, true, false);
    }

    @Test
    void aTitleBetweenTwoTablesInOneFrameBelongsToTheLower() {
        TestPdf pdf = Sketch.of("""
                ~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~
                | *Site              | *Excess            |
                ~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~
                | Mill               | $500               |
                ~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~
                | *Extras Bought For This Year Only       |
                ~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~
                | *Extra    | *Limit         | *Cost      |
                ~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~
                | Signs     | $2,000         | $12        |
                ~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~
                """);

        assertThat(Parsed.markdown(pdf)).isEqualTo("""
                | Site | Excess |
                |---|---|
                | Mill | $500 |
                | Extras Bought For This Year Only | ← | ← |
                |---|---|---|
                | Extra | Limit | Cost |
                | Signs | $2,000 | $12 |
                """);
    }

    @Test
    void aSentenceOverTheColumnsOfItsCellStaysWhole() {
        TestPdf pdf = Sketch.of("""
                ~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~
                | *Excess                              | *Cost   |
                ~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~
                | You bear the first part of each loss.|         |
                | Hail                   $500          |         |
                | Frost                  $900          |     $40 |
                ~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~
                """);

        assertThat(Parsed.markdown(pdf)).isEqualTo("""
                | Excess | ← | Cost |
                |---|---|---|
                | You bear the first part of each loss. | ← |  |
                | Hail | $500 |  |
                | Frost | $900 | $40 |
                """);
    }

    @Test
    void aRowThatAPageBreakCutsIsOneRow() {
        TestPdf pdf = Sketch.of("""
                ~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~
                | *Site    | *Address                  |
                ~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~
                | Mill     | The Old Mill, Weir Lane,  |
                ~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~
                """);
        Sketch.on(pdf.page(), """
                ~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~
                | *Site    | *Address                  |
                ~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~
                |          | Upper Dale                |
                ~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~
                | Barn     | Top Field                 |
                ~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~
                """);

        assertThat(Parsed.markdown(pdf)).isEqualTo("""
                | Site | Address |
                |---|---|
                | Mill | The Old Mill, Weir Lane, Upper Dale |
                | Barn | Top Field |
                ---
                <!-- running headers, footers and watermarks -->
                Site Address
                """);
    }

    @Test
    void aHeaderLeftAloneAtAPagesFootStandsOnce() {
        TestPdf pdf = Sketch.of("""
                ~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~
                | *Extras Bought For This Year |
                ~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~
                | *Extra    | *Limit           |
                ~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~
                """);
        Sketch.on(pdf.page(), """
                ~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~
                | *Extras Bought For This Year |
                ~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~
                | *Extra    | *Limit           |
                ~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~
                | Signs     | $2,000           |
                ~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~
                """);

        assertThat(Parsed.markdown(pdf)).isEqualTo("""
                | Extras Bought For This Year | ← |
                |---|---|
                | Extra | Limit |
                | Signs | $2,000 |
                ---
                <!-- running headers, footers and watermarks -->
                Extras Bought For This Year Extra Limit
                """);
    }

    @Test
    void namesThatStandOnAFrameHeadItsColumns() {
        TestPdf pdf = Sketch.of("""
                  *Holder            *Notice
                ~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~
                | Harbour Savings  | Thirty days by post  |
                ~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~
                """);

        assertThat(Parsed.markdown(pdf)).isEqualTo("""
                | Holder | Notice |
                |---|---|
                | Harbour Savings | Thirty days by post |
                """);
    }
}
