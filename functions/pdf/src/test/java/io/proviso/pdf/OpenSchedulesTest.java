package io.proviso.pdf;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** Schedules with no walls between their columns. */
class OpenSchedulesTest {

    @Test
    void aColumnOfCurrencySignsJoinsItsFigures() {
        TestPdf pdf = Sketch.of("""
                Buildings         $                    4,100
                Stock             $                      950
                Whole policy      $                    5,050
                """);

        assertThat(Parsed.markdown(pdf)).isEqualTo("""
                | | |
                |---|---|
                | Buildings | $ 4,100 |
                | Stock | $ 950 |
                | Whole policy | $ 5,050 |
                """);
    }

    @Test
    void aHeaderUnderATableOfNamesStartsAnother() {
        TestPdf pdf = Sketch.of("""
                *Boat          *Hull            *Mooring

                Skylark        Wood             East Quay

                Petrel         Steel            West Quay

                *Cover         *Limit           *Cost

                Hull           $9,000           $80
                """);

        assertThat(Parsed.markdown(pdf)).isEqualTo("""
                | Boat | Hull | Mooring |
                |---|---|---|
                | Skylark | Wood | East Quay |
                | Petrel | Steel | West Quay |
                | Cover | Limit | Cost |
                |---|---|---|
                | Hull | $9,000 | $80 |
                """);
    }

    @Test
    void aLabelOfThreeLinesBetweenTwoRulesIsOneRow() {
        TestPdf pdf = Sketch.of("""
                *Cover                                  *Limit      *Cost
                ~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~
                Harm to Others
                Any One Crash Only
                Legal Floor Applies                    $50,000       $120
                ~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~
                Glass                                     $500         $9
                ~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~
                Towing                                     $75         $6
                """);

        assertThat(Parsed.markdown(pdf)).isEqualTo("""
                | Cover | Limit | Cost |
                |---|---|---|
                | Harm to Others Any One Crash Only Legal Floor Applies | $50,000 | $120 |
                | Glass | $500 | $9 |
                | Towing | $75 | $6 |
                """);
    }

    @Test
    void labelledDetailsUnderEachRowMoveNoColumn() {
        TestPdf pdf = Sketch.of("""
                *Van                   *Harm  *Glass  *Theft  *Sum
                Blue Transit           1,200   40      310     1,550
                 Worth: 9,000    Own Share: 500/1,000
                 Range: Local
                Long White Sprinter    1,900   35      280     1,215
                 Worth: 7,000    Own Share: 250/1,000
                 Range: Local
                """);

        assertThat(Parsed.markdown(pdf)).isEqualTo("""
                | Van | Harm | Glass | Theft | Sum |
                |---|---|---|---|---|
                | Blue Transit | 1,200 | 40 | 310 | 1,550 |
                | Worth: 9,000 Own Share: 500/1,000 Range: Local | ← | ← |  |  |
                | Long White Sprinter | 1,900 | 35 | 280 | 1,215 |
                | Worth: 7,000 Own Share: 250/1,000 Range: Local | ← | ← |  |  |
                """);
    }

    @Test
    void aNoteThatTheTableIsContinuedDoesNotEndIt() {
        TestPdf pdf = Sketch.of("""
                *Cover          *Limit
                Barn           $80,000
                Silos           $6,000
                """).text(450, 740, 8, false, "Continued on Next Page");
        Sketch.on(pdf.page(), """
                *Cover          *Limit
                Fences          $1,000
                Gates             $400
                """);

        assertThat(Parsed.markdown(pdf)).contains("| Silos | $6,000 |\n| Fences | $1,000 |");
    }
}
