package io.proviso.local.lists;

import static org.assertj.core.api.Assertions.assertThat;

import io.proviso.model.Models;
import io.proviso.pdf.PdfParser;
import io.proviso.pdf.TestPdf;
import io.proviso.reading.TestReports;
import io.proviso.reading.select.TestSource;
import io.proviso.reading.table.TableScan;
import io.proviso.report.CitationGuard;
import io.proviso.report.Issue;
import io.proviso.report.Report;
import io.proviso.schema.TestSchemas;
import io.proviso.schema.Vocabulary;
import io.proviso.text.DocumentText;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Long lists with no model. */
class GuessedListsTest {

    @ParameterizedTest
    @MethodSource("io.proviso.local.lists.ListLayouts#all")
    void everyRecordIsExactAndEachCellIsCited(LongList list) {
        Report report = list.read(Models.NONE);

        assertThat(LongList.recordsOf(report)).containsExactlyElementsOf(list.records());
        assertThat(report.needsReview()).isEmpty();
        assertThat(report.status()).isEqualTo(Report.Status.COMPLETE);
        CitationGuard guard = new CitationGuard(new PdfParser().parse(list.pdf(), null, null));
        assertThat(report.fields().values())
                .filteredOn(finding -> finding.value() != null)
                .allMatch(finding -> !finding.citations().isEmpty()
                        && finding.citations().stream().allMatch(guard::stands));
    }

    @Test
    void aTotalThatItsRowsDoNotComeToMakesTheReportPartial() {
        Report report = ListLayouts.twoLinesToAClaim(45, 21).read(Models.NONE);

        assertThat(report.status()).isEqualTo(Report.Status.PARTIAL);
        assertThat(messages(report))
                .singleElement()
                .asString()
                .matches("The list is short: page 1 prints a total of \\S+ for paid, and its rows add up to \\S+\\.");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            3 scheduled units ~ PARTIAL
            Total vehicles: 3 ~ PARTIAL
            | Number of autos | 3 | ~ PARTIAL
            Total vehicles: 2 ~ COMPLETE
            Total drivers: 3 ~ COMPLETE
            Up to 30 covered autos ~ COMPLETE
            | Covered autos | 7 | ~ COMPLETE
            Symbol 7 scheduled autos ~ COMPLETE
            Listed vehicle 2019 Hino ~ COMPLETE
            Total vehicles 48,200 ~ COMPLETE
            """)
    void aPrintedCountIsHeldAgainstTheListThatItCounts(String count, Report.Status status) {
        assertThat(fleet(
                                count
                                        + "\n\n# Schedule\n\n| Plate | Year | Make |\n|---|---|---|\n| AB 123 | 2019 | Hino |\n| AB 124 | 2020 | Mack |")
                        .status())
                .isEqualTo(status);
    }

    @Test
    void rowsWhoseCellsFitNoFieldMakeTheReportPartial() {
        Report report = TestReports.read(
                TestReports.schema("vehicles: [{plate: 'red|green', make: 'Ford|Fiat'}]"),
                TestSource.of("| Plate | Make |\n|---|---|\n| AB 123 | Hino |\n| AB 124 | Mack |\n| AB 125 | Ford |"),
                Models.NONE);

        assertThat(report.status()).isEqualTo(Report.Status.PARTIAL);
        assertThat(messages(report)).anyMatch(message -> message.contains("in 2 of its table's rows"));
    }

    @Test
    void aShortYearOfBirthInATableIsInThePast() {
        Report report = TestReports.read(
                TestReports.schema("""
                        {"type": "object", "properties": {"drivers": {"type": "array", "items": {"type": "object",
                          "properties": {"name": {"type": "string"},
                            "date_of_birth": {"type": "string", "format": "date"}}}}}}"""),
                TestSource.of(
                        "| Name | Date of birth |\n|---|---|\n| Odile Marsh | 07/19/61 |\n| Ansel Tern | 02/27/04 |"),
                Models.NONE);

        assertThat(report.data().findValuesAsText("date_of_birth")).containsExactly("1961-07-19", "2004-02-27");
    }

    @Test
    void aCellThatPointsNowhereIsKeptOutOfTheDataAndShown() {
        Report report = fleet(
                "| Plate | Year | Make |\n|---|---|---|\n| AB 123 | 2019 | see note 4 |\n| AB 124 | see note 5 | Mack |");

        assertThat(report.data().path("vehicles")).hasToString("""
                [{"plate":"AB 123","year":2019,"make":null},{"plate":"AB 124","year":null,"make":"Mack"}]""");
        assertThat(report.needsReview())
                .extracting(Report.Doubt::path)
                .containsExactly("vehicles[0].make", "vehicles[1].year");
    }

    @Test
    void aLaterTableAboutTheSameThingsAddsToThem() {
        Report report = fleet(
                "| Plate | Year |\n|---|---|\n| AB 123 | 2019 |\n| AB 124 | 2020 |\n\n# Makers\n\n| Make | Plate |\n|---|---|\n| Mack | AB 124 |\n| Hino | AB 123 |");

        assertThat(report.data().path("vehicles")).hasToString("""
                [{"plate":"AB 123","year":2019,"make":"Hino"},{"plate":"AB 124","year":2020,"make":"Mack"}]""");
    }

    @Test
    void aRowThatDoesNotFitItsColumnsIsReportedWithItsPageAndWords() {
        ListPrinter out = new ListPrinter("Fleet");
        float[] edges = {40, 200, 360};
        out.room(9);
        out.line(true, edges, "Plate", "Year", "Make");
        IntStream.range(0, 8).forEach(row -> out.line(false, edges, "AB 10" + row, "2019", "Hino"));
        out.y = TestPdf.HEIGHT;
        out.room(1);
        out.line(false, new float[] {40, 80, 120, 160, 480}, "AB 200", "2021", "Mack", "Anthem", "$4,000");

        Report report =
                out.done("stray", "plate: string, year: integer, make: string").read(Models.NONE);

        assertThat(report.status()).isEqualTo(Report.Status.PARTIAL);
        assertThat(LongList.recordsOf(report)).hasSize(8);
        assertThat(messages(report))
                .singleElement()
                .asString()
                .contains("\"AB 200 | 2021 | Mack | Anthem | $4,000\" (page 2)");
    }

    @Test
    void aHeadingThatIsNotUnderstoodPutsTheLastOnesValueInDoubt() {
        ListPrinter out = new ListPrinter("Claims");
        float[] edges = {40, 200, 360};
        out.room(20);
        out.line(true, edges, "Claim number", "Loss date", "Paid");
        for (String heading : List.of("Policy number: WC-7100", "Renewed as WC-7115")) {
            out.y += 4;
            out.line(30, heading);
            IntStream.range(0, 3)
                    .forEach(row -> out.line(false, edges, "K" + (int) out.y, out.date(2023), out.money()));
        }

        Report report = out.done("stale", "policy_number: string, claim_number: string, loss_date: string, paid: float")
                .read(Models.NONE);

        assertThat(report.needsReview())
                .extracting(Report.Doubt::path)
                .containsExactly("records[3].policy_number", "records[4].policy_number", "records[5].policy_number");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            2019 Great Dane Everest ~ Great Dane ~ 0
            2019 Ford Transit 250 ~ Ford ~ 0
            2019 Load Trail Gooseneck ~ Load ~ 3
            """)
    void aCellThatMayBePartedInSeveralWaysGoesToReview(String cell, String make, int doubts) {
        Report report = TestReports.read(
                TestReports.schema("vehicles: [{plate: string, year: integer, make: string, model: string}]"),
                TestSource.of("| Plate | Year, Make, Model |\n|---|---|\n| AB 123 | " + cell + " |"),
                Models.NONE);

        assertThat(report.data().at("/vehicles/0/make").asText()).isEqualTo(make);
        assertThat(report.needsReview()).hasSize(doubts);
    }

    @Test
    void aFieldThatNoHeaderNamesIsReportedWithTheColumnsThatWereLeft() {
        assertThat(messages(fleet("| Plate | Year | Marque |\n|---|---|---|\n| AB 123 | 2019 | Hino |")))
                .containsExactly(
                        "The list may be wrong: the table on page 1 gave no make, and no field took its \"Marque\".");
    }

    @Test
    void aTableOfLikeItemsUnderUnknownHeadersMakesTheReportPartial() {
        Report report = fleet(
                "| Plate | Year | Make |\n|---|---|---|\n| AB 123 | 2019 | Hino |\n| AB 124 | 2020 | Mack |\n\n# Remorques\n\n"
                        + "| Marque | Plaque | Millésime |\n|---|---|---|\n| Wabash | CD 771 | 2015 |\n| Wabash | CD 772 | 2016 |");

        assertThat(report.status()).isEqualTo(Report.Status.PARTIAL);
        assertThat(messages(report)).singleElement().asString().contains("CD 771", "CD 772");
    }

    @Test
    void datedLinesUnderARowAreNeitherRowsNorPartOfItsCells() {
        ListPrinter out = new ListPrinter("Drivers");
        float[] edges = {40, 150, 230, 330, 400, 470};
        out.room(30);
        out.line(true, edges, "Name", "Birth", "License", "State", "Class", "Years");
        out.line(true, edges, "", "date", "number", "", "", "driving");
        for (int row = 0; row < 6; row++) {
            String[] cells = {out.person(), out.date(1980), "R9030226" + row, "OH", "A", "12"};
            out.line(false, edges, cells);
            out.record("name", cells[0], "birth_date", cells[1], "license_number", cells[2]);
            if (row == 3) {
                out.line(false, edges, "", out.date(2024), "Speeding");
            }
        }
        LongList list = out.done("violations", "name: string, birth_date: string, license_number: string");

        Report report = list.read(Models.NONE);

        assertThat(LongList.recordsOf(report)).containsExactlyElementsOf(list.records());
        assertThat(messages(report)).singleElement().asString().contains("Speeding");
    }

    @Test
    void aLongTableThatNoNameFitsIsNotPassedOverInSilence() {
        Report report = ListLayouts.inFrench(60).read(Models.NONE);

        assertThat(LongList.recordsOf(report)).isEmpty();
        assertThat(messages(report)).singleElement().asString().contains("Matricule | Engin | Achat | Valeur");
    }

    @Test
    void theUnitsOfABuildingAreNoMissingVehicles() {
        assertThat(fleet("Number of units: 24").status()).isEqualTo(Report.Status.COMPLETE);
        assertThat(fleet("Number of autos: 24").status()).isEqualTo(Report.Status.PARTIAL);
    }

    @Test
    void oneTotalUnderAFewRowsMayTakeInFees() {
        Report report = read(
                "plate: string, make: string, premium: float",
                "| Plate | Make | Premium |\n|---|---|---|\n| AB 123 | Hino | $400.00 |\n| AB 124 | Mack | $500.00 |\n| Total policy premium | | $925.00 |");

        assertThat(report.status()).isEqualTo(Report.Status.COMPLETE);
        assertThat(messages(report))
                .singleElement()
                .asString()
                .startsWith("The list may be wrong")
                .contains("$925.00");
    }

    @Test
    void aLaterRowIsNotJoinedToOneOfSeveralItemsWithItsKey() {
        Report report = fleet(
                "| Make | Year |\n|---|---|\n| Hino | 2019 |\n| Hino | 2020 |\n| Mack | 2021 |\n| Mack | 2022 |\n\n# Plates\n\n| Plate | Make |\n|---|---|\n| AB 123 | Hino |\n| AB 124 | Mack |");

        assertThat(report.data().at("/vehicles/0/year").asInt()).isEqualTo(2019);
        assertThat(report.data().at("/vehicles/0/plate").isNull()).isTrue();
    }

    @Test
    void aRowThatFitsNoColumnsIsNoNoteOfTheRowAboveIt() {
        ListPrinter out = new ListPrinter("Fleet");
        float[] edges = {40, 200, 360};
        out.room(12);
        out.line(true, edges, "Plate", "Year", "Make");
        IntStream.range(0, 8).forEach(row -> out.line(false, edges, "AB 10" + row, "2019", "Hino"));
        out.line(false, new float[] {40, 80, 120, 160, 480}, "AB 200", "2021", "Mack", "Anthem", "$4,000");
        out.line(false, edges, "AB 300", "2019", "Hino");

        Report report =
                out.done("stray", "plate: string, year: integer, make: string").read(Models.NONE);

        assertThat(report.status()).isEqualTo(Report.Status.PARTIAL);
        assertThat(messages(report)).singleElement().asString().contains("AB 200");
    }

    @Test
    void aRowThatPassesForATotalIsReported() {
        Report report = read(
                "permit: string, holder: string, issued: string, city: string",
                "| Holder | Permit | Issued | City |\n|---|---|---|---|\n| Pike Ltd | P-4410 | 03/02/2021 | Reno |\n| Lind Co | P-4411 | 04/02/2021 | Elko |\n| Total Care Ltd | P-4412 | 05/02/2021 | |\n| Tran Inc | P-4413 | 06/02/2021 | Ely |");

        assertThat(report.status()).isEqualTo(Report.Status.PARTIAL);
        assertThat(messages(report)).singleElement().asString().contains("Total Care Ltd | P-4412");
    }

    @Test
    void theSecondLineOfACellIsNotTakenForItsBlankFirst() {
        ListPrinter out = new ListPrinter("Claims");
        float[] edges = {40, 200, 360};
        out.room(30);
        out.line(true, edges, "Claim number", "Claimant / Adjuster", "Paid");
        for (int row = 0; row < 8; row++) {
            out.line(false, edges, "K-100" + row, row == 5 ? "" : out.person(), out.money());
            out.line(false, edges, "", out.person(), "");
        }

        Report report = out.done("low", "claim_number: string, claimant: string, adjuster: string, paid: float")
                .read(Models.NONE);

        assertThat(report.needsReview()).extracting(Report.Doubt::path).containsExactly("records[5].claimant");
    }

    @Test
    void aFieldThatNoLabelNamesIsReportedWithTheLabelsThatWereLeft() {
        ListPrinter out = new ListPrinter("Fleet");
        out.room(30);
        for (int row = 0; row < 4; row++) {
            out.line(40, "Plate: AB 10" + row);
            out.line(40, "Year: 201" + row);
            out.line(40, "Marque: Hino");
            out.y += 12;
        }

        Report report =
                out.done("labels", "plate: string, year: integer, make: string").read(Models.NONE);

        assertThat(messages(report)).singleElement().asString().contains("gave no make", "Marque");
    }

    @Test
    void aBoxOfDatesIsNoPartOfARegisterOnOtherPages() {
        DocumentText text = TestSource.of(
                        "| Policy | Effective | Expires |\n|---|---|---|\n| WC-7100 | 01/01/2024 | 01/01/2025 |",
                        "| Claim | Loss date |\n|---|---|\n| K-1 | 02/01/2024 |\n| K-2 | 03/01/2024 |\n| K-3 | 04/01/2024 |")
                .text();

        assertThat(TableScan.of(text).datedPages(3)).containsExactly(2);
    }

    @Test
    void theAgentsOfADocumentShareOneScanOfItsTables() {
        DocumentText text =
                TestSource.of("| Plate | Year |\n|---|---|\n| AB 123 | 2019 |").text();
        Vocabulary own =
                TestSchemas.of("{extends: life, vocabulary: {totals: [summe]}}").vocabulary();
        assertThat(TableScan.of(text.under(own)))
                .isSameAs(TableScan.of(text.under(own)))
                .isNotSameAs(TableScan.of(text));
    }

    @Test
    void aTableOfProseGivesNoItemsThoughSomeOfItsLinesOpenLikeLabels() {
        ListPrinter out = new ListPrinter("Meanings");
        float[] edges = {40, 200, 360};
        out.room(30);
        out.line(true, edges, "Clause", "Word", "Meaning");
        for (int row = 0; row < 9; row++) {
            out.line(false, edges, "4." + row, "Garage", "A roofed building");
            out.line(200, row == 2 ? "Make: to build or to alter" : row == 6 ? "Plate: glass in a window" : "");
        }

        assertThat(LongList.recordsOf(out.done("prose", "plate: string, year: integer, make: string")
                        .read(Models.NONE)))
                .isEmpty();
    }

    private static Report read(String fields, String markdown) {
        return TestReports.read(
                TestReports.schema("records: [{" + fields + "}]"), TestSource.of(markdown), Models.NONE);
    }

    private static Report fleet(String markdown) {
        return TestReports.read(
                TestReports.schema("vehicles: [{plate: string, year: integer, make: string}]"),
                TestSource.of(markdown),
                Models.NONE);
    }

    private static List<String> messages(Report report) {
        return report.issues().stream()
                .filter(issue -> issue.code().equals("list_incomplete"))
                .map(Issue::message)
                .toList();
    }
}
