package io.proviso.reading.account;

import static org.assertj.core.api.Assertions.assertThat;

import io.proviso.reading.TestReports;
import io.proviso.schema.BuiltInSchemas;
import io.proviso.schema.Schema;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ListAccountTest {
    private static final Schema LIFE = TestReports.life();
    private static final Schema PC = BuiltInSchemas.find("pc").orElseThrow();
    private static final Schema FLEET = TestReports.schema("{tow_charges: [{item: string, amount: float}]}");
    private static final String SPORTS =
            "- Motor racing\n- Cave diving\n- Ice climbing\n- Prize fighting\n- Hang gliding";
    private static final String SUMS = "| Vases | $1,000 |\n| Lamps | $2,000 |\n| Rugs | $3,000 |\n| Clocks | $4,000 |";
    private static final String COVERS = """
            # What you chose

            | Item | Amount | Premium |
            |---|---|---|
            | Dwelling | $240,000 | $610 |
            | Garden tools | $2,000 | $12 |
            | Personal liability | $100,000 each person / $300,000 each accident | $45 |
            | Earthquake, not purchased | $50,000 | |
            | Total | $692,000 | $667 |
            """;

    private static ListCount count(Schema schema, String path, String page) {
        return new ListCount(schema, path, page, List.of());
    }

    private static ListCount limit(ListCount count, String name, int amount, String quote) {
        return count.with("name", name, quote, "limit", amount, quote);
    }

    @Test
    void anEmptyReplyToACoverageTableUnderNoKnownHeadingLeavesEachBoughtCoverOpen() {
        List<OpenItem> open = count(PC, "coverage_limits", COVERS).open();

        assertThat(open)
                .map(item -> item.words().split(" \\|", -1)[0])
                .containsExactly("Dwelling", "Garden tools", "Personal liability");
        assertThat(ListAccount.serious(open)).isTrue();
        assertThat(ListAccount.issue(PC.field("coverage_limits").orElseThrow(), open)
                        .message())
                .contains("\"Garden tools | $2,000 | $12\" (page 1)");
    }

    @Test
    void aSumBesideAnEmptyBoxIsNotOpen() {
        String page = """
                | Coverage | Limit |
                |---|---|
                | Personal liability | ☐ $100,000 ☒ $300,000 |
                | ☐ Earthquake | $50,000 |
                | ☒ Water backup | $5,000 |
                """;
        ListCount count = count(PC, "coverage_limits", page);

        assertThat(limit(count, "Personal liability", 300_000, "Personal liability | ☐ $100,000 ☒ $300,000")
                        .words())
                .containsExactly("☒ Water backup | $5,000");
    }

    @Test
    void aRowWithTwoLimitsNeedsBoth() {
        ListCount count = limit(count(PC, "coverage_limits", COVERS), "Dwelling", 240_000, "Dwelling | $240,000");
        count = limit(count, "Garden tools", 2000, "Garden tools | $2,000");
        count = limit(count, "Personal liability each person", 100_000, "Personal liability | $100,000 each person");

        assertThat(count.words()).singleElement().asString().startsWith("$300,000 in Personal liability");
        assertThat(limit(
                                count,
                                "Personal liability each accident",
                                300_000,
                                "Personal liability | $100,000 each person / $300,000 each accident")
                        .open())
                .isEmpty();
    }

    @Test
    void declarationsSetAsLinesAreCountedWithoutTheirRepeatsPremiumsAndProse() {
        ListCount count = count(PC, "coverage_limits", """
                Dwelling $240,000 Deductible $500

                Loss of use $48,000

                Other structures $48,000

                Total premium $812

                We will never pay more than $75 for a meal that you take while away from the dwelling.

                # Summary

                Loss of use $48,000
                """);

        assertThat(limit(count, "Loss of use", 48_000, "Loss of use $48,000").words())
                .containsExactly("Dwelling $240,000 Deductible $500", "Other structures $48,000");
    }

    @Test
    void premiumsAreCountedForTheirOwnList() {
        assertThat(count(PC, "premium_breakdown.lines", COVERS).open()).hasSize(3);
        assertThat(count(PC, "premium_breakdown.taxes", COVERS).open()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"## Limitations", "We will not pay if:", "## Exclusions\n\nThese apply to every claim."})
    void itemsUnderATitleOrALeadInAreOpenUnlessGiven(String opener) {
        ListCount count = count(
                LIFE,
                "exclusions",
                opener
                        + "\n\n- you race a car\n- you dive alone\n- you climb above the snow line\n\n## Claims\n\n- Write to us");

        assertThat(ListAccount.serious(count.open())).isTrue();
        assertThat(count.quoting("description", "you dive alone").words())
                .containsExactly("• you race a car", "• you climb above the snow line");
    }

    @ParameterizedTest
    @ValueSource(strings = {"### %s\n\n%s", "## %s\n\n%s", "%s: %s"})
    void titledParagraphsAndHeadingsAreItems(String form) {
        String page = Stream.of(
                        "## Exclusions",
                        form.formatted("War", "Harm done by any armed force."),
                        form.formatted("Aviation", "Flights in a craft that you steer."),
                        "## How to claim\n\nWrite to us.")
                .collect(Collectors.joining("\n\n"));

        assertThat(count(LIFE, "exclusions", page)
                        .quoting("description", "Harm done by any armed force")
                        .words())
                .singleElement()
                .asString()
                .startsWith("Aviation");
    }

    @Test
    void partsOfAnItemRepeatsAndARidersItemsAreNotOpen() {
        ListCount count = count(LIFE, "exclusions", """
                # Family Plan

                A plan for families.

                It lasts for twenty years.

                ## Exclusions

                1. Dental care, unless:

                a. a doctor advises it; and

                b. it follows an accident.

                ## What is not covered

                - Dental care

                # Accident Rider

                ## Exclusions

                - Racing
                """);

        assertThat(count.quoting("description", "Dental care, unless").open()).isEmpty();
    }

    @Test
    void aGapInTheNumberingIsAHint() {
        List<OpenItem> open = count(
                        LIFE, "exclusions", "## Exclusions\n\n1. Racing.\n2. Diving. 3 Climbing.\n4. Boxing.")
                .quoting("description", "Racing")
                .quoting("description", "Diving")
                .quoting("description", "Boxing")
                .open();

        assertThat(open).map(OpenItem::words).containsExactly("what is numbered between 2. and 4. Boxing.");
        assertThat(ListAccount.serious(open)).isFalse();
    }

    @Test
    void aSentenceThatExcludesSomethingOutsideTheSectionsIsAHint() {
        assertThat(count(
                                LIFE,
                                "exclusions",
                                "## Cover\n\nCover starts today. It is not available for a death caused by an old illness.")
                        .words())
                .containsExactly("It is not available for a death caused by an old illness.");
    }

    @Test
    void anEmptyListWhoseSectionExistsIsAHintUnlessTheSectionSaysNone() {
        List<OpenItem> open = count(PC, "coverage_limits", "# Coverages and limits\n\n# Your agent\n\nCall us.")
                .open();

        assertThat(open).map(OpenItem::words).containsExactly("Coverages and limits");
        assertThat(ListAccount.serious(open)).isFalse();
        assertThat(count(LIFE, "exclusions", "# Exclusions\n\nNone.").open()).isEmpty();
    }

    @Test
    void benefitsAreCountedByTitleAndRowButNotInRatesOrIllustrations() {
        ListCount count = count(LIFE, "benefits", """
                # Highlights

                Death cover: We pay your family a lump sum.

                # Benefits

                | Benefit | Amount |
                |---|---|
                | Home nursing | £40 a day |

                | Age | Rate |
                |---|---|
                | Age 30 | £4.10 |

                ## Death benefit

                We pay the sum assured if you die.

                ## Fracture benefit

                We pay £900 for a broken bone.

                ## Maturity benefit

                No maturity benefit is payable.

                # Illustration

                | Value | At 4% |
                |---|---|
                | Income benefit | £310 paid yearly |
                """);

        assertThat(count.quoting("description", "Death benefit We pay the sum assured if you die")
                        .words())
                .containsExactly("Home nursing | £40 a day", "Fracture benefit");
    }

    @Test
    void aBenefitThatOnlyASentenceNamesIsAHint() {
        assertThat(count(LIFE, "benefits", "If you stay abroad, a funeral benefit of £2,000 is paid too.")
                        .open())
                .map(OpenItem::evidence)
                .containsExactly(OpenItem.Evidence.HINT);
    }

    @Test
    void aScheduleIsKnownByItsColumnsAndGoesOnAfterANote() {
        String page = "| Item | Amt. | Amount |\n|---|---|---|\n" + rows(0, 150) + "\n\nChecked at the gate.\n\n"
                + rows(150, 250) + "\n| Total | | 900 |\n\nPayment:\n\n| Due in days | 30 |";

        assertThat(count(FLEET, "tow_charges", page).open()).hasSize(250);
    }

    @Test
    void aListOwesNothingForOtherRowsOnlyIfThoseItPickedBearItsName() {
        String table = "| Item | Code | Amount |\n|---|---|---|\n%s" + rows(0, 30);
        ListCount picked = count(FLEET, "tow_charges", table.formatted("| Tow to depot | T | 80 |\n"));
        ListCount plain = count(FLEET, "tow_charges", table.formatted(""));

        assertThat(picked.quoting("item", "Tow to depot").open()).isEmpty();
        assertThat(count(FLEET, "tow_charges", table.formatted("| Tow to depot | T | 80 |\n| Tow home | T | 60 |\n"))
                        .quoting("item", "Tow to depot")
                        .words())
                .containsExactly("Tow home | T | 60");
        assertThat(plain.quoting("item", "Job J17").open()).hasSize(29);
        assertThat(plain.quoting("item", "Job J0").open()).hasSize(29);
    }

    @Test
    void aListWithoutCuesIsKnownByItsName() {
        assertThat(count(
                                FLEET,
                                "tow_charges",
                                "# Tow charges\n\n- Winching\n\nAs agreed by phone.\n\nNight call $90\n\n# Hours\n\n- Mondays")
                        .words())
                .containsExactly("• Winching", "Night call $90");
    }

    @Test
    void oneItemMissingFromALongRunThatTheListCopiesIsSeriousButALeadInIsNone() {
        ListCount count = count(
                FLEET,
                "tow_charges",
                "1. By day:\n"
                        + IntStream.range(2, 23)
                                .mapToObj(n -> n + ". Job J" + n + ".")
                                .collect(Collectors.joining("\n")));
        for (int job = 2; job < 22; job++) {
            count = count.quoting("item", "Job J" + job);
        }

        assertThat(count.words()).containsExactly("22. Job J22.");
        assertThat(ListAccount.serious(count.open())).isTrue();
    }

    @Test
    void whatAQuoteSkipsIsOpenUnlessTheValueRetellsIt() {
        ListCount count = count(LIFE, "exclusions", "# Exclusions\n\n" + SPORTS);
        String quote = "Motor racing … Hang gliding";

        assertThat(count.with("description", "Motor racing", quote).words())
                .containsExactly("• Cave diving", "• Ice climbing", "• Prize fighting");
        assertThat(count.with("description", "Motor racing, cave diving, ice climbing", quote)
                        .words())
                .containsExactly("• Prize fighting");
    }

    @ParameterizedTest
    @ValueSource(strings = {"We will not pay for a loss caused by:", "These pastimes are outside the plan:"})
    void eachItemUnderALeadInCountsThoughTheLeadInIsQuoted(String lead) {
        ListCount count = count(LIFE, "exclusions", "# Limitations\n\n" + lead + "\n\n" + SPORTS);

        assertThat(count.open()).hasSize(5);
        assertThat(count.quoting("description", lead + " Motor racing").open()).hasSize(4);
        assertThat(count.with("description", "Ice climbing", lead + " … Ice climbing")
                        .open())
                .hasSize(4);
    }

    @ParameterizedTest
    @ValueSource(strings = {"| Coverage | Notes |", "| Description | Limit |"})
    void aTableIsKnownByTheListsNameOrByOneColumnOfFigures(String header) {
        Schema own = TestReports.schema("{coverages: [{name: string, notes: string, limit: money}]}");
        ListCount count = count(own, "coverages", header + "\n|---|---|\n" + SUMS);

        assertThat(count.open()).hasSize(4);
        assertThat(count.quoting("name", "Rugs").open()).hasSize(3);
    }

    @Test
    void theRestOfARunOfBulletsThatAListTookFromIsAHint() {
        ListCount count =
                count(TestReports.schema("{exclusions: [{text: string}]}"), "exclusions", "# Limitations\n\n" + SPORTS);

        assertThat(count.quoting("text", "Cave diving").open())
                .hasSize(4)
                .allMatch(item -> item.evidence() == OpenItem.Evidence.HINT);
    }

    @Test
    void bareNumbersAreSumsOnlyInAColumnWithTheRole() {
        String rows = "\n|---|---|\n" + SUMS.replaceAll("[$,]", "");

        assertThat(count(PC, "coverage_limits", "| Coverage | Limit |" + rows).open())
                .hasSize(4);
        assertThat(count(PC, "coverage_limits", "| Coverage | Code |" + rows).open())
                .isEmpty();
    }

    @Test
    void sumsThatNothingNamesAreHintsToAListThatIsEmptyOrTookOne() {
        ListCount count = count(PC, "coverage_limits", "# What you chose\n\n| Item | Amount |\n|---|---|\n" + SUMS);

        assertThat(count.open()).hasSize(4).allMatch(item -> item.evidence() == OpenItem.Evidence.HINT);
        assertThat(limit(count, "Rugs", 3000, "Rugs | $3,000").open()).hasSize(3);
    }

    @ParameterizedTest
    @CsvSource({"Building, 1", "Vehicle, 0"})
    void equalRowsAreRepeatsForVehiclesButNotForBuildings(String thing, int open) {
        String table = "## %s %d\n\n| Coverage | Limit |\n|---|---|\n| Glass | $900 |\n\n";
        ListCount count = count(PC, "coverage_limits", table.formatted(thing, 1) + table.formatted(thing, 2));
        ListCount first = limit(count, "Glass", 900, "Glass | $900");

        assertThat(first.open()).hasSize(open);
        assertThat(limit(first, "Glass, " + thing + " 2", 900, "Glass | $900").open())
                .isEmpty();
    }

    private static String rows(int from, int to) {
        return IntStream.range(from, to)
                .mapToObj(n -> "| Job J" + n + " | C | " + (100 + n) + " |")
                .collect(Collectors.joining("\n"));
    }
}
