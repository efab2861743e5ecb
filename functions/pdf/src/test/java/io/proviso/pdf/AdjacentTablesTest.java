package io.proviso.pdf;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** Tables that are printed beside each other, and those that only look so. */
class AdjacentTablesTest {

    @Test
    void aRepeatedHeaderPartsOneRuledGrid() {
        TestPdf pdf = Sketch.of("""
                ~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~
                | *Rates for Each Thousand of Cover Bought            |
                ~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~
                | *Age   | *Rate  | *Age   | *Rate  | *Age   | *Rate  |
                ~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~
                | 20     | 1.10   | 40     | 2.30   | 60     | 7.50   |
                ~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~
                | 30     | 1.60   | 50     | 4.20   |        |        |
                ~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~
                """);

        assertThat(Parsed.markdown(pdf)).isEqualTo("""
                | Rates for Each Thousand of Cover Bought | ← |
                |---|---|
                | Age | Rate |
                | 20 | 1.10 |
                | 30 | 1.60 |
                | Age | Rate |
                |---|---|
                | 40 | 2.30 |
                | 50 | 4.20 |
                | Age | Rate |
                |---|---|
                | 60 | 7.50 |
                """);
    }

    @Test
    void anEmptyStripPartsOneRuledGrid() {
        TestPdf pdf = Sketch.of("""
                ~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~
                | *Cover   | *Limit   |  | *Discount  | *Saving  |
                ~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~
                | Barn     |  $80,000 |  | Alarm      |      $40 |
                ~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~
                | Silos    |   $6,000 |  | No Claims  |      $95 |
                ~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~
                """);

        assertThat(Parsed.markdown(pdf)).isEqualTo("""
                | Cover | Limit |
                |---|---|
                | Barn | $80,000 |
                | Silos | $6,000 |
                | Discount | Saving |
                |---|---|
                | Alarm | $40 |
                | No Claims | $95 |
                """);
    }

    @Test
    void twoFramesThatWereFilledLineByLineStayApart() {
        TestPdf pdf = Sketch.of("""
                ~~~~~~~~~~~~~~~~~~~~~~~    ~~~~~~~~~~~~~~~~~~~~~~~~~
                | *Cover   | *Limit   |    | *Discount  | *Saving  |
                ~~~~~~~~~~~~~~~~~~~~~~~    ~~~~~~~~~~~~~~~~~~~~~~~~~
                | Barn     |  $80,000 |    | Alarm      |      $40 |
                ~~~~~~~~~~~~~~~~~~~~~~~    ~~~~~~~~~~~~~~~~~~~~~~~~~
                | Silos    |   $6,000 |    | No Claims  |      $95 |
                ~~~~~~~~~~~~~~~~~~~~~~~    ~~~~~~~~~~~~~~~~~~~~~~~~~
                """);

        assertThat(Parsed.markdown(pdf)).isEqualTo("""
                | Cover | Limit |
                |---|---|
                | Barn | $80,000 |
                | Silos | $6,000 |
                | Discount | Saving |
                |---|---|
                | Alarm | $40 |
                | No Claims | $95 |
                """);
    }

    @Test
    void aRuleUnderEachHeaderPartsUnlikeTables() {
        TestPdf pdf = Sketch.of("""
                *Cover      *Limit        *Discount     *Saving
                ~~~~~~~~~~~~~~~~~~~~      ~~~~~~~~~~~~~~~~~~~~~~
                Barn        $80,000       Alarm             $40
                Silos        $6,000       No Claims         $95
                """);

        assertThat(Parsed.markdown(pdf)).isEqualTo("""
                | Cover | Limit |
                |---|---|
                | Barn | $80,000 |
                | Silos | $6,000 |
                | Discount | Saving |
                |---|---|
                | Alarm | $40 |
                | No Claims | $95 |
                """);
    }

    @Test
    void tablesThatWereDrawnOneAfterTheOtherStayApart() {
        TestPdf pdf = Sketch.of("""
                *Cover      *Limit
                Barn        $80,000
                Silos        $6,000
                """);
        Sketch.on(pdf, """
                                          *Discount     *Saving
                                          Alarm             $40
                                          No Claims         $95
                """);

        assertThat(Parsed.markdown(pdf)).isEqualTo("""
                | Cover | Limit |
                |---|---|
                | Barn | $80,000 |
                | Silos | $6,000 |
                | Discount | Saving |
                |---|---|
                | Alarm | $40 |
                | No Claims | $95 |
                """);
    }

    @Test
    void twoFramesOfNamesStayApart() {
        TestPdf pdf = Sketch.of("""
                ~~~~~~~~~~~~~~~~~~~~~~~    ~~~~~~~~~~~~~~~~~~~~~~~~~
                | *Driver  | *Status  |    | *Van       | *Use     |
                ~~~~~~~~~~~~~~~~~~~~~~~    ~~~~~~~~~~~~~~~~~~~~~~~~~
                | Ada      | Named    |    | Transit    | Trade    |
                ~~~~~~~~~~~~~~~~~~~~~~~    ~~~~~~~~~~~~~~~~~~~~~~~~~
                | Ben      | Barred   |    | Sprinter   | Private  |
                ~~~~~~~~~~~~~~~~~~~~~~~    ~~~~~~~~~~~~~~~~~~~~~~~~~
                """);

        assertThat(Parsed.markdown(pdf)).isEqualTo("""
                | Driver | Status |
                |---|---|
                | Ada | Named |
                | Ben | Barred |
                | Van | Use |
                |---|---|
                | Transit | Trade |
                | Sprinter | Private |
                """);
    }

    @Test
    void columnsThatRepeatBesideOneColumnOfNamesAreOneTable() {
        TestPdf pdf = Sketch.of("""
                ~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~
                | *Cover   | *Limit   | *Cost |  | *Limit  | *Cost |
                ~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~
                | Barn     |  $80,000 |  $310 |  | $90,000 |  $350 |
                ~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~
                | Silos    |   $6,000 |   $22 |  |  $8,000 |   $30 |
                ~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~
                """);

        assertThat(Parsed.markdown(pdf)).contains("| Barn | $80,000 | $310 | $90,000 | $350 |");
    }

    @Test
    void aColumnOfWordsInTheMiddleStartsNoOtherTable() {
        TestPdf pdf = Sketch.of("""
                *Cover      *Limit        *Basis        *Cost
                Barn        $80,000       Rebuilding      $310
                Silos        $6,000       Market Value     $22
                """);

        assertThat(Parsed.markdown(pdf)).contains("| Barn | $80,000 | Rebuilding | $310 |");
    }

    @Test
    void bothTablesGoOnOverAPageWithNoHeader() {
        TestPdf pdf = Sketch.of("""
                ~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~
                | *Age   | *Rate  | *Age   | *Rate  |
                ~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~
                | 20     | 1.10   | 40     | 2.30   |
                ~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~
                """);
        Sketch.on(pdf.page(), """
                ~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~
                | 30     | 1.60   | 50     | 4.20   |
                ~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~
                | 35     | 1.90   | 55     | 5.00   |
                ~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~
                """);

        assertThat(Parsed.markdown(pdf)).isEqualTo("""
                | Age | Rate |
                |---|---|
                | 20 | 1.10 |
                | 30 | 1.60 |
                | 35 | 1.90 |
                | Age | Rate |
                |---|---|
                | 40 | 2.30 |
                | 50 | 4.20 |
                | 55 | 5.00 |
                """);
    }
}
