package io.proviso.pdf;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import org.junit.jupiter.api.Test;

/** Tables of cover and amounts, as declarations print them. */
class SchedulesTest {

    @Test
    void rowsBetweenSparseRulesArePartedThoughAWordStandsForAnAmount() {
        TestPdf pdf = Sketch.of("""
                ~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~
                | *Cover                               | *Limit    | *Cost   |
                ~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~
                | First Aid - Any One Guest            |    $2,500 |     $14 |
                | Libel                                |  Excluded |         |
                ~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~
                | Signs                                |  Included |         |
                | Damage to Goods Kept in the Care of  |    $9,000 |     $31 |
                | the Insured                          |           |         |
                | Keys                                 |      $400 |      $2 |
                ~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~
                | Hail                                 |  Included |         |
                | Frost                                |  Excluded |         |
                ~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~
                """);

        assertThat(Parsed.markdown(pdf)).isEqualTo("""
                | Cover | Limit | Cost |
                |---|---|---|
                | First Aid - Any One Guest | $2,500 | $14 |
                | Libel | Excluded |  |
                | Signs | Included |  |
                | Damage to Goods Kept in the Care of the Insured | $9,000 | $31 |
                | Keys | $400 | $2 |
                | Hail | Included |  |
                | Frost | Excluded |  |
                """);
    }

    @Test
    void rulesBetweenGroupsDoNotFuseTheirRowsOrTheHeader() {
        TestPdf pdf = Sketch.of("""
                *Cover                          *Limit
                Barn                            $80,000
                ~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~
                First Aid - Any One Guest        $2,500
                Libel                           Excluded
                ~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~
                Livestock                        $7,000
                                                Each Animal
                ~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~
                Fences                          Included
                Silos                            $6,000
                """);

        assertThat(Parsed.markdown(pdf)).isEqualTo("""
                | Cover | Limit |
                |---|---|
                | Barn | $80,000 |
                | First Aid - Any One Guest | $2,500 |
                | Libel | Excluded |
                | Livestock | $7,000 Each Animal |
                | Fences | Included |
                | Silos | $6,000 |
                """);
    }

    @Test
    void aHeaderInOneRuledBoxWithItsRowsIsParted() {
        TestPdf pdf = Sketch.of("""
                ~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~
                | *Cover              | *Limit   | *Cost   |
                | Barn                |  $80,000 |    $310 |
                ~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~
                | Silos               |   $6,000 |     $22 |
                ~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~
                """);

        assertThat(Parsed.markdown(pdf)).isEqualTo("""
                | Cover | Limit | Cost |
                |---|---|---|
                | Barn | $80,000 | $310 |
                | Silos | $6,000 | $22 |
                """);
    }

    @Test
    void aBoxedHeaderHeadsTheFreeRowsBelowIt() {
        TestPdf pdf = Sketch.of("""
                ~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~
                | *Cover              | *Limit   | *Cost   |
                ~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~
                  Barn                   $80,000      $310
                  Silos                   $6,000       $22
                """);

        assertThat(Parsed.markdown(pdf)).isEqualTo("""
                | Cover | Limit | Cost |
                |---|---|---|
                | Barn | $80,000 | $310 |
                | Silos | $6,000 | $22 |
                """);
    }

    @Test
    void columnsWithoutAWallBetweenThemAreParted() {
        TestPdf pdf = Sketch.of("""
                ~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~
                | *Cover                *Limit   | *Cost   |
                ~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~
                | Barn                   $80,000 |    $310 |
                | Silos                   $6,000 |     $22 |
                | Fences                  $1,000 |      $5 |
                ~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~
                """);

        assertThat(Parsed.markdown(pdf)).isEqualTo("""
                | Cover | Limit | Cost |
                |---|---|---|
                | Barn | $80,000 | $310 |
                | Silos | $6,000 | $22 |
                | Fences | $1,000 | $5 |
                """);
    }

    @Test
    void subheadingsAndIndentedRowsStandByThemselves() {
        TestPdf pdf = Sketch.of("""
                                               Limit      Cost
                Towing and Roadside Help         $75        $6
                Harm to Others
                   each person               $50,000      $120
                   each crash               $100,000
                Glass                           $500        $9
                *Extras
                Hired Car                       $900       $18
                """);

        assertThat(Parsed.markdown(pdf)).isEqualTo("""
                |  | Limit | Cost |
                |---|---|---|
                | Towing and Roadside Help | $75 | $6 |
                | Harm to Others each person | $50,000 | $120 |
                | each crash | $100,000 |  |
                | Glass | $500 | $9 |
                | Extras |  |  |
                | Hired Car | $900 | $18 |
                """);
    }

    @Test
    void eachVehicleHasItsColumn() {
        TestPdf pdf = Sketch.of("""
                                                           *2017 Kestrel   *2021 Heron
                *Cover           *Limit                    *Wagon          *Pickup
                Harm to Other    $50,000 each person          $212.00        $260.00
                Road Users       $100,000 each crash
                Collision        $500 deductible                             $301.00
                Towing           $75 a call                Included        Included
                Total                                         $212.00        $561.00
                """);

        assertThat(Parsed.markdown(pdf)).isEqualTo("""
                | Cover | Limit | 2017 Kestrel Wagon | 2021 Heron Pickup |
                |---|---|---|---|
                | Harm to Other Road Users | $50,000 each person $100,000 each crash | $212.00 | $260.00 |
                | Collision | $500 deductible |  | $301.00 |
                | Towing | $75 a call | Included | Included |
                | Total |  | $212.00 | $561.00 |
                """);
    }

    @Test
    void twoTablesSideBySideAreReadOneAfterTheOther() {
        TestPdf pdf = Sketch.of("""
                *Cover          *Limit        *Cover           *Limit
                Barn           $80,000        Signs              $900
                Silos           $6,000        Keys               $400
                Fences          $1,000
                """);

        assertThat(Parsed.markdown(pdf)).isEqualTo("""
                | Cover | Limit |
                |---|---|
                | Barn | $80,000 |
                | Silos | $6,000 |
                | Fences | $1,000 |
                | Cover | Limit |
                |---|---|
                | Signs | $900 |
                | Keys | $400 |
                """);
    }

    @Test
    void unlikeTablesSideBySideKeepTheirOwnRows() {
        TestPdf pdf = Sketch.of("""
                *Buildings      *Limit        *Discounts       *Saving
                Barn           $80,000        Alarm               $40
                Silos           $6,000        No Claims           $95
                Fences          $1,000
                """);

        assertThat(Parsed.markdown(pdf)).isEqualTo("""
                | Buildings | Limit |
                |---|---|
                | Barn | $80,000 |
                | Silos | $6,000 |
                | Fences | $1,000 |
                | Discounts | Saving |
                |---|---|
                | Alarm | $40 |
                | No Claims | $95 |
                """);
    }

    @Test
    void aSecondHeaderStartsASecondTable() {
        TestPdf pdf = Sketch.of("""
                *Buildings                *Limit
                Barn                     $80,000
                Silos                     $6,000


                *Excesses                *Amount
                Wind                      $2,000
                Theft                       $500
                """);

        assertThat(Parsed.markdown(pdf)).isEqualTo("""
                | Buildings | Limit |
                |---|---|
                | Barn | $80,000 |
                | Silos | $6,000 |
                | Excesses | Amount |
                |---|---|
                | Wind | $2,000 |
                | Theft | $500 |
                """);
    }

    @Test
    void theLinesAtAPagesHeadAndFootStayOutOfItsTable() {
        TestPdf pdf = Sketch.of("""
                Renewal 4471                             Printed 03/02/2031

                *Cover                    *Limit
                Barn                     $80,000
                Silos                     $6,000


                FM 20 (01/30)                               Customer's copy
                """);

        assertThat(Parsed.markdown(pdf)).isEqualTo("""
                Renewal 4471 Printed 03/02/2031
                | Cover | Limit |
                |---|---|
                | Barn | $80,000 |
                | Silos | $6,000 |
                FM 20 (01/30) Customer's copy
                """);
    }

    @Test
    void aLoneTotalIsNotRunIntoTheNextLine() {
        TestPdf pdf = Sketch.of("""
                Total for the year                      $652.00
                A bill will follow by post within ten working days of this notice.
                """);

        assertThat(Parsed.markdown(pdf)).isEqualTo("""
                Total for the year $652.00
                A bill will follow by post within ten working days of this notice.
                """);
    }

    @Test
    void stripesPartRowsOfSeveralLines() {
        TestPdf pdf =
                new TestPdf().page().fill(Color.LIGHT_GRAY, 36, 212, 300, 24).fill(Color.LIGHT_GRAY, 36, 248, 300, 24);
        Sketch.on(pdf, """
                *Cover                    *Limit
                Barn                      Rebuilding Cost
                North Field               Agreed Value
                Silos                     $6,000
                Fences                    Market Value
                Gates Too
                """);

        assertThat(Parsed.markdown(pdf)).endsWith("""
                | Barn North Field | Rebuilding Cost Agreed Value |
                | Silos | $6,000 |
                | Fences Gates Too | Market Value |
                """);
    }

    @Test
    void entriesWithWordsOrNothingForAValueKeepTheirRows() {
        TestPdf pdf = Sketch.of("""
                *Cover                                 *Limit            *Cost
                Goods Kept Away From the Farm           $9,000             $31
                Lost Rent                              12 Months
                Glass                                  included
                Spoilage
                Stray Animals
                   Harm Done on
                   Public Roads                         $4,000              $8

                *Extras
                Keys                                      $400              $2
                """);

        assertThat(Parsed.markdown(pdf)).isEqualTo("""
                | Cover | Limit | Cost |
                |---|---|---|
                | Goods Kept Away From the Farm | $9,000 | $31 |
                | Lost Rent | 12 Months |  |
                | Glass | included |  |
                | Spoilage |  |  |
                | Stray Animals |  |  |
                | Harm Done on Public Roads | $4,000 | $8 |
                | Extras |  |  |
                | Keys | $400 | $2 |
                """);
    }

    @Test
    void limitsIndentedUnderOnePremiumAreRowsOfTheirOwn() {
        TestPdf pdf = Sketch.of("""
                                          *Limit                  *Cost
                ~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~
                Harm                                                $310
                   To People              $50,000 each person
                   To Their Goods         $25,000 each crash
                ~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~
                Towing                    $75 a call                  $6
                """);

        assertThat(Parsed.markdown(pdf)).isEqualTo("""
                |  | Limit | Cost |
                |---|---|---|
                | Harm |  | $310 |
                | To People | $50,000 each person |  |
                | To Their Goods | $25,000 each crash |  |
                | Towing | $75 a call | $6 |
                """);
    }
}
