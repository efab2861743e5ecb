package io.proviso.pdf;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** Tables from a line printer, with one face, capitals and no lines to go by. */
class TypedPagesTest {

    @Test
    void aWrappedNameKeepsItsAmountOnItsFirstLineOrItsLast() {
        TestPdf pdf = Sketch.typed("""
                COVER                               LIMIT
                BARN                              $80,000
                MACHINERY KEPT AWAY FROM HOME
                OVERNIGHT                         $12,000
                GRAIN STORED UNDER OPEN SHEDS      $3,000
                OUTSIDE
                FENCES                             $1,000
                """);

        assertThat(Parsed.markdown(pdf)).isEqualTo("""
                | COVER | LIMIT |
                |---|---|
                | BARN | $80,000 |
                | MACHINERY KEPT AWAY FROM HOME OVERNIGHT | $12,000 |
                | GRAIN STORED UNDER OPEN SHEDS OUTSIDE | $3,000 |
                | FENCES | $1,000 |
                """);
    }

    @Test
    void aLinePrintersDashesAreRules() {
        TestPdf pdf = Sketch.typed("""
                COVER                              LIMIT     COST
                -------------------------------------------------
                A - HOUSE                       $210,000  $ 640.00
                B - SHEDS                       $ 21,000  INCLUDED
                C - GOODS AWAY FROM THE HOUSE   $  9,500  $  12.00
                D - RENT                         $18,000  INCLUDED
                =================================================
                TOTAL                                     $ 652.00
                """);

        assertThat(Parsed.markdown(pdf)).isEqualTo("""
                | COVER | LIMIT | COST |
                |---|---|---|
                | A - HOUSE | $210,000 | $ 640.00 |
                | B - SHEDS | $ 21,000 | INCLUDED |
                | C - GOODS AWAY FROM THE HOUSE | $ 9,500 | $ 12.00 |
                | D - RENT | $18,000 | INCLUDED |
                | TOTAL |  | $ 652.00 |
                """);
    }

    @Test
    void aTypedTableHasItsTwoHeaderRowsAndItsTotals() {
        TestPdf pdf = Sketch.typed("""
                                                   COST FOR EACH
                COVER         LIMIT              CAR 1     CAR 2
                GLASS         $500 A PANE        20.00     31.00
                KEYS          $400 A SET          2.00      2.00
                TOWING        $75 A CALL          INCL      INCL
                              TOTALS             22.00     33.00
                """);

        assertThat(Parsed.markdown(pdf)).isEqualTo("""
                |  |  | COST FOR EACH | ← |
                |---|---|---|---|
                | COVER | LIMIT | CAR 1 | CAR 2 |
                | GLASS | $500 A PANE | 20.00 | 31.00 |
                | KEYS | $400 A SET | 2.00 | 2.00 |
                | TOWING | $75 A CALL | INCL | INCL |
                |  | TOTALS | 22.00 | 33.00 |
                """);
    }

    @Test
    void dotLeadersPartATypedPagesColumns() {
        TestPdf pdf = Sketch.typed("""
                COVER                              LIMIT      COST
                A - HOUSE...................... $210,000  $ 640.00
                B - SHEDS . . . . . . . . . . . $ 21,000  INCLUDED
                C - GOODS AWAY FROM THE HOUSE.. $  9,500  $  12.00
                D - RENT.........................$18,000  INCLUDED
                """);

        assertThat(Parsed.markdown(pdf)).isEqualTo("""
                | COVER | LIMIT | COST |
                |---|---|---|
                | A - HOUSE | $210,000 | $ 640.00 |
                | B - SHEDS | $ 21,000 | INCLUDED |
                | C - GOODS AWAY FROM THE HOUSE.. | $ 9,500 | $ 12.00 |
                | D - RENT | $18,000 | INCLUDED |
                """);
    }

    @Test
    void aLabelledValueIsNotCutWhereItsSpaceMeetsAColumn() {
        TestPdf pdf = Sketch.typed("""
                K-1001      03/02/23    OPEN       1,200.00
                Driver: Ada Quill       Unit: 7
                K-1002      04/05/23    CLOSED       310.00
                K-1003      06/07/23    OPEN          45.00
                K-1004      08/09/23    OPEN         990.00
                """);

        assertThat(Parsed.markdown(pdf)).contains("Driver: Ada Quill");
    }
}
