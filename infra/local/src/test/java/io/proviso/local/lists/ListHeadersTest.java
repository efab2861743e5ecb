package io.proviso.local.lists;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.proviso.model.Models;
import io.proviso.pdf.PdfParser;
import io.proviso.pdf.TestPdf;
import io.proviso.reading.TestReports;
import io.proviso.reading.select.TestSource;
import io.proviso.report.Report;
import io.proviso.schema.BuiltInSchemas;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** With no key: which field a header gives, and when that is only a guess. */
class ListHeadersTest {
    /** Each column stands beside one of plain tags and one of owners, which make the table the list's. */
    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
    D/O/L ~ 03/02/2024 ~ loss_date ~ sure
    Rpt Dt ~ 03/02/2024 ~ date_reported ~ sure
    D.O.B. ~ 03/02/1984 ~ birth_date ~ sure
    Birth Dt ~ 03/02/1984 ~ dob ~ sure
    Tot Inc ~ $40.00 ~ total_incurred ~ sure
    Case Reserves ~ $40.00 ~ outstanding_reserve ~ sure
    Clmt ~ Ada Pike ~ claimant_name ~ sure
    DL# ~ K4410023 ~ license_number ~ sure
    Lienholder ~ Elm Bank ~ loss_payee ~ sure
    ST ~ CL ~ status ~ sure
    ST ~ OH ~ state ~ sure
    Date ~ 03/02/2024 ~ date_closed ~ doubted
    ACV ~ $9,000 ~ stated_value: float ~ doubted
    Flag ~ Reopened ~ status ~ doubted
    Seniority ~ 03/02/2024 ~ hire_date ~ doubted
    Medical Paid ~ $40.00 ~ paid: float ~ doubted
    Adj Off ~ Reno ~ adjuster ~ doubted
    ST ~ OH ~ status ~ none
    Report Date ~ 03/02/2024 ~ date_closed ~ none
    Open ~ 03/02/2024 ~ reserve ~ none
    Claim Count ~ 12 ~ claim_code ~ none
    """)
    void aHeaderGivesAFieldSurelyOrInDoubtOrNotAtAll(String header, String cell, String field, String outcome) {
        Report report = read("tag, owner, " + field, "Tag | Owner | " + header, "A-10# | Lind Co | " + cell);
        String name = field.replaceFirst(":.*", "");
        boolean given = report.data().at("/records/0").hasNonNull(name);
        assertThat(!given ? "none" : doubts(report).contains("records[0]." + name) ? "doubted" : "sure")
                .isEqualTo(outcome);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
    Vehicle ~ 2019 Great Dane Everest ~ year, make, model, vehicle_type ~ 2019;Great Dane;Everest;null
    Garaged ~ Fort Dodge, IA ~ garaging_city, garaging_state ~ Fort Dodge;IA
    Address ~ 12 Elm St, Reno, NV 89501 ~ address, city, state, zip ~ 12 Elm St;Reno;NV;89501
    Driver ~ Pike, Ada ~ last_name, first_name ~ Pike;Ada
    """)
    void aCellIsPartedThoughItsHeaderNamesNoParts(String header, String cell, String fields, String values) {
        Report report = read("tag, owner, " + fields, "Tag | Owner | " + header, "A-10# | Lind Co | " + cell);
        assertThat(first(report)).isEqualTo("A-101;Lind Co;" + values);
        assertThat(doubts(report)).isEmpty();
    }

    @Test
    void ofTwoColumnsThatFitAlikeNeitherIsSure() {
        assertThat(doubts(read(
                        "tag, owner, paid: float",
                        "Tag | Owner | Paid 2023 | Paid 2024",
                        "A-10# | Lind Co | $5.00 | $7.00")))
                .contains("records[0].paid");
    }

    @Test
    void aColumnThatCountsTheRowsIsNoLicense() {
        assertThat(first(read(
                        "driver_number, name, license_number", "No | Name | Operator No.", "# | Ada Pike | K441002#")))
                .isEqualTo("1;Ada Pike;K4410021");
    }

    @Test
    void labelsThatComeAgainAreUnderTheLabelOfTheirRun() {
        ListPrinter out = page();
        float[] edges = {40, 150, 210, 270, 340, 400, 460};
        out.line(true, edges, "", "", "Paid", "", "", "Incurred", "");
        out.line(true, edges, "Claim", "Med", "Ind", "Exp", "Med", "Ind", "Exp");
        rows(out, edges, "K-10# | 1.00 | 2.00 | 3.00 | 4.00 | 5.00 | 6.00");
        Report report = read(out, "claim_number, expense_incurred, medical_paid, medical_incurred");
        assertThat(first(report)).isEqualTo("K-101;6.00;1.00;4.00");
        assertThat(doubts(report)).isEmpty();
    }

    @Test
    void eachLineOfAHeaderMayNameALineOfItsCells() {
        ListPrinter out = page();
        float[] edges = {40, 150, 300};
        out.line(true, edges, "", "Model", "");
        out.line(true, edges, "Unit", "VIN", "Cost new");
        rows(out, edges, "10# | Transit | $9,000", " | FTBR | ");
        assertThat(first(read(out, "unit, model, vin, cost_new"))).isEqualTo("101;Transit;FTBR;$9,000");
    }

    @Test
    void aGridOfSumsInARecordGivesEachByItsRowAndColumn() {
        ListPrinter out = page();
        float[] labels = {40, 300};
        float[] grid = {200, -320, -400};
        for (int row = 1; row < 5; row++) {
            out.line(false, labels, "Claim #: K-10" + row, "Claimant: St. Clair, Ada");
            out.line(false, labels, "Date of Loss: 03/0" + row + "/2024", "ALAE Paid: $" + row + ".50");
            out.line(40, "Slipped on a ramp");
            out.line(false, grid, "", "Medical", "Total");
            out.line(false, grid, "Paid", "$1.00", "$2.00");
            out.line(false, grid, "Reserve", "$3.00", "$4.00");
            out.y += 30;
        }
        assertThat(
                        first(
                                read(
                                        out,
                                        "claim_number, claimant, status, loss_date, expense_paid, description, medical_paid, total_reserve")))
                .isEqualTo("K-101;St. Clair, Ada;null;03/01/2024;$1.50;Slipped on a ramp;$1.00;$4.00");
    }

    @Test
    void theSecondGridOfARecordDoesNotSilentlyReplaceTheFirst() {
        ListPrinter out = page();
        float[] grid = {200, -320, -400};
        for (int row = 1; row < 5; row++) {
            out.line(false, new float[] {40, 300}, "Claim #: K-10" + row, "Claimant: Ada Pike");
            out.line(40, "Date of Loss: 03/0" + row + "/2024");
            for (int part = 0; part < (row == 2 ? 2 : 1); part++) {
                out.line(false, grid, "", "Medical", "Total");
                out.line(false, grid, "Paid", "$1.00", part == 0 ? "$2.00" : "$7.00");
            }
            out.y += 30;
        }
        Report report = read(out, "claim_number, claimant, loss_date, medical_paid, total_paid: number");
        assertThat(doubts(report)).containsExactly("records[1].total_paid");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
    Policy: CPP 710# - Page 1 ~ Term: 07/15/202# - 07/15/2029
    Policy No. CPP 710# ~ Period: 07/15/202# - 07/15/2029
            POL NO CPP 710# ~ 07/15/202# - 07/15/2029
    """)
    void aHeadingGivesItsGroupAPolicyAndBothEndsOfItsPeriod(String policy, String period) {
        Report report = read(
                policies(page(), policy, period),
                "claim_number, status, paid, policy_number, effective_date, expiration_date");
        assertThat(report.data().path("records")).hasSize(8);
        assertThat(values(report.data().at("/records/7"))).isEqualTo("K-24;Open;$40.00;CPP 7102;07/15/2022;07/15/2029");
    }

    @Test
    void aLossRunOverSeveralPoliciesHasTheFirstOnesNumberAndDatesInDoubt() {
        ListPrinter out = policies(page(), "Policy number: CPP 710#", "Policy period: 07/15/202# to 07/15/2029");
        out.y += 20;
        out.line(40, "Policy period: 07/15/2022 to 07/15/2029");
        Report report = readAsPc(out);
        assertThat(report.data().at("/declarations/policy_number").asText()).isEqualTo("CPP 7101");
        assertThat(report.data().at("/declarations/effective_date").asText()).isEqualTo("2021-07-15");
        assertThat(doubts(report))
                .contains("declarations.policy_number", "declarations.effective_date", "declarations.expiration_date");
    }

    /** The number stands on the claims' own page or on the one before, and each claim names its policy. */
    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
    false ~ CPP 710# ~ true
    false ~ CPP 7101 ~ false
    true ~ CPP 710# ~ false
    """)
    void aPolicysNumberIsInDoubtOnlyIfItHeadsTheClaimsOfOthers(boolean pageBefore, String policy, boolean doubted) {
        ListPrinter out = page();
        out.line(40, "Policy number: CPP 7101");
        out.y += pageBefore ? TestPdf.HEIGHT : 20;
        out.room(5);
        float[] edges = {40, 110, 200, 300, 400, 480};
        out.line(true, edges, "Claim no.", "Policy", "Loss date", "Claimant", "Status", "Paid");
        rows(out, edges, "K-1# | " + policy + " | 09/0#/2024 | Ada Pike | Open | $40.00");
        Report report = readAsPc(out);
        assertThat(report.data().at("/declarations/policy_number").asText()).isEqualTo("CPP 7101");
        assertThat(doubts(report).contains("declarations.policy_number")).isEqualTo(doubted);
    }

    @Test
    void aCoverThatNamesOneOfALossRunsPoliciesDoesNotSettleItsNumber() {
        ListPrinter out = page();
        out.line(40, "Policy number: CPP 7101");
        out.y = TestPdf.HEIGHT;
        out.room(20);
        policies(out, "Policy number: CPP 710#", "Policy period: 07/15/202# to 07/15/2029");
        assertThat(readAsPc(out).needsReview())
                .anyMatch(doubt -> doubt.path().equals("declarations.policy_number")
                        && doubt.reason().contains("several policies"));
    }

    @Test
    void aRowOfThreeLinesGoesOnUnderTheNextPagesHeader() {
        ListPrinter out = new ListPrinter("Claims");
        float[] edges = {40, 180, 300, -420, -500};
        out.top = () -> {
            out.line(true, edges, "Claim number", "Loss date", "", "", "");
            out.line(true, edges, "Claimant", "Reported", "", "", "");
            out.line(true, edges, "Nature / Part", "Closed", "", "Medical", "Total");
        };
        for (int row = 10; row < 18; row++) {
            out.room(1);
            out.line(false, edges, "K-1" + row, "03/02/2024", "Paid", "1.00", "2.00");
            out.y = row == 13 ? TestPdf.HEIGHT : out.y;
            out.room(1);
            out.line(false, edges, "Ada Pike", "03/04/2024", "O/S", "3.00", "4.00");
            out.line(false, edges, "Cut / Hand", "05/06/2024", "Incurred", "4.00", "6.00");
        }
        Report report = read(out, "claim_number, claimant, loss_date, total_paid, total_incurred");
        assertThat(report.data().path("records")).hasSize(8);
        assertThat(values(report.data().at("/records/3"))).isEqualTo("K-113;Ada Pike;03/02/2024;2.00;6.00");
    }

    @Test
    void aCaptionIsNoPartOfTheRowBesideItAndAGroupsTotalIsNoRow() {
        ListPrinter out = page();
        float[] edges = {40, 200, 360};
        out.line(true, edges, "Code", "Trade", "Payroll");
        for (String site : List.of("North", "South")) {
            out.y += 6;
            out.line(40, "Site - " + site);
            rows(out, edges, "510# | Roofing | 1,000");
            out.line(false, edges, site + " total", "4,000", "4,000");
        }
        Report report = read(out, "code, trade, payroll, site");
        assertThat(report.data().path("records")).hasSize(8);
        assertThat(values(report.data().at("/records/4"))).isEqualTo("5101;Roofing;1,000;South");
    }

    @Test
    void anInitialThatStandsApartFromALongNameIsNoPartOfTheDateBesideIt() {
        ListPrinter out = page();
        float[] edges = {40, 100, 200};
        out.line(true, edges, "Code", "Name", "Birth date");
        rows(out, edges, "D-10# | PIKE, ADA | 03/02/1984");
        float end = 100 + out.pdf.width("NAVARRO-STONE, INES", ListPrinter.SIZE, false);
        out.line(false, new float[] {40, 100, end + 6, 200}, "D-105", "NAVARRO-STONE, INES", "C", "05/06/1990");

        assertThat(values(read(out, "code, name, birth_date").data().at("/records/4")))
                .isEqualTo("D-105;NAVARRO-STONE, INES C;05/06/1990");
    }

    private static ListPrinter policies(ListPrinter out, String policy, String period) {
        float[] edges = {40, 110, 200, 300, 400};
        out.line(true, edges, "Claim no.", "Loss date", "Claimant", "Status", "Paid");
        for (String term : List.of("1", "2")) {
            out.line(false, new float[] {40, 260}, policy.replace("#", term), period.replace("#", term));
            rows(out, edges, "K-" + term + "# | 09/0#/202" + term + " | Ada Pike | Open | $40.00");
        }
        return out;
    }

    private static Report readAsPc(ListPrinter out) {
        return TestReports.read(
                BuiltInSchemas.find("pc").orElseThrow(),
                new TestSource(new PdfParser().parse(out.pdf.bytes(), null, null)),
                Models.NONE);
    }

    private static ListPrinter page() {
        ListPrinter out = new ListPrinter("Loss run");
        out.room(60);
        return out;
    }

    /** Four rows, each with its number in place of a "#". */
    private static void rows(ListPrinter out, float[] edges, String... lines) {
        for (String row : List.of("1", "2", "3", "4")) {
            Stream.of(lines)
                    .forEach(line ->
                            out.line(false, edges, line.replace("#", row).split(" \\| ", -1)));
        }
    }

    private static Report read(ListPrinter out, String fields) {
        return out.done("headers", typed(fields)).read(Models.NONE);
    }

    private static Report read(String fields, String header, String row) {
        String rows = Stream.of("1", "2", "3")
                .map(number -> "| " + row.replace("#", number) + " |")
                .collect(Collectors.joining("\n"));
        return TestReports.read(
                TestReports.schema("records: [{" + typed(fields) + "}]"),
                TestSource.of("| " + header + " |\n|" + "---|".repeat(header.split("\\|", -1).length) + "\n" + rows),
                Models.NONE);
    }

    private static String typed(String fields) {
        return Stream.of(fields.split(", "))
                .map(field -> field.contains(":") ? field : field + ": string")
                .collect(Collectors.joining(", "));
    }

    private static String first(Report report) {
        return values(report.data().at("/records/0"));
    }

    private static String values(JsonNode item) {
        return item.valueStream().map(JsonNode::asText).collect(Collectors.joining(";"));
    }

    private static List<String> doubts(Report report) {
        return report.needsReview().stream().map(Report.Doubt::path).toList();
    }
}
