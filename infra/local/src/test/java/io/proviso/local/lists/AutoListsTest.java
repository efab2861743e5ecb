package io.proviso.local.lists;

import static org.assertj.core.api.Assertions.assertThat;

import io.proviso.model.Models;
import io.proviso.reading.TestReports;
import io.proviso.reading.plan.Plan;
import io.proviso.reading.plan.Planner;
import io.proviso.reading.select.TestSource;
import io.proviso.report.Citation;
import io.proviso.report.Report;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Lists that come with no schema and no model. */
class AutoListsTest {
    private static final String DETAILS = "/declarations/line_details/";

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            Ibis Haulage; Claim no. | Loss date | Paid; K-1# | 09/03/2024 | $40.00; /loss_history/claims
            Ibis Haulage; Year | Make | VIN; 2019 | Hino | 5PVNJ8JV4K4S5123#; /declarations/line_details/vehicles
            Ibis Haulage; Name | DOB | CDL no.; Ada Pike | 09/03/1984 | R55012#; /declarations/line_details/drivers
            Equipment schedule of the insured; Make | Model | Serial no.; Bobcat | S70 | B5501#; /declarations/line_details/equipment
            Named insured's general liability premium; Year | Make | VIN; 2019 | Hino | 5PVNJ8JV4K4S5123#; /declarations/line_details/vehicles
            """)
    void aListIsKnownByItsHeaderAndReadWhateverTheLine(String title, String header, String row, String list) {
        assertThat(read(table(title, header, row, 4)).data().at(list)).hasSize(4);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            Ibis Clinic; Name | DOB | License no.; Ada Pike | 09/03/1984 | R55012#
            Ibis Office; Make | Model | Serial no.; Acme | S70 | B5501#
            Loan Agreement; Year | Make | VIN; 2019 | Hino | 5PVNJ8JV4K4S5123#
            """)
    void otherListsAreNoInsurance(String title, String header, String row) {
        assertThat(plan(table(title, header, row, 4)).schema()).isNull();
    }

    @Test
    void aLongListOfDriversIsNoPersonalPolicy() {
        TestSource roster = table(
                "Insured drivers, collision and towing",
                "Driver | DOB | License no.",
                "Ada Pike | 09/03/1984 | R55012#",
                40);

        assertThat(plan(roster).classification().lines()).isEqualTo(List.of("commercial_auto"));
    }

    @Test
    void aLongListThatGivesNoItemMakesTheReportPartial() {
        Report report = read(table("Ibis Haulage", "Chassis | Description | Depot", "QX55# | Tipper | Erie", 40));

        assertThat(report.data().at(DETAILS + "vehicles")).isEmpty();
        assertThat(report.status()).isEqualTo(Report.Status.PARTIAL);
        assertThat(report.issues()).anyMatch(issue -> issue.message().contains("QX550"));
    }

    @Test
    void aNameIsJoinedFromItsColumnsAndEachIsCited() {
        Report report = read(
                table("Ibis Haulage", "Last | First | MI | DOB | CDL no.", "Pike | Ada | M | 09/03/1984 | R55012#", 4));

        assertThat(report.data().at(DETAILS + "drivers").findValuesAsText("name"))
                .hasSize(4)
                .containsOnly("Ada M Pike");
        assertThat(report.fields()
                        .get("declarations.line_details.drivers[1].name")
                        .citations())
                .extracting(Citation::quote)
                .containsExactlyInAnyOrder("Ada", "M", "Pike");
    }

    @Test
    void driversWithoutNamesAreReported() {
        Report report = read(table("Ibis Haulage", "Crew | DOB | CDL no.", "Ada Pike | 09/03/1984 | R55012#", 4));

        assertThat(report.issues()).anyMatch(issue -> issue.message().contains("gave no name"));
    }

    @Test
    void anIdentifierThatBeginsWithEgOpensNoExample() {
        Report report = read(table("Ibis Haulage", "VIN | Year | Make", "EG1NJ8JV4K4S5123# | 2019 | Hino", 4));

        assertThat(report.data().at(DETAILS + "vehicles").findValuesAsText("year"))
                .hasSize(4)
                .containsOnly("2019");
    }

    @Test
    void aNumberAndAUnitAloneMakeNoVehicle() {
        Report report = read(
                TestSource.of(
                        "# Business Auto Declarations\n\nNamed insured: Ibis Haulage LLC\n\nPolicy number: CA-100200\n\nNumber: K-1001\n\nUnit: 590"));

        assertThat(report.data().at(DETAILS + "vehicles").isArray()).isTrue();
        assertThat(report.data().at(DETAILS + "vehicles")).isEmpty();
    }

    /** Each row has its number in place of a "#". */
    private static TestSource table(String title, String header, String row, int rows) {
        return TestSource.of("# " + title + "\n\n| " + header + " |\n|" + "---|".repeat(header.split("\\|", -1).length)
                + "\n"
                + IntStream.range(0, rows)
                        .mapToObj(number -> "| " + row.replace("#", String.valueOf(number)) + " |")
                        .collect(Collectors.joining("\n")));
    }

    private static Plan plan(TestSource source) {
        return Planner.plan(source.text(), null, Models.NONE);
    }

    private static Report read(TestSource source) {
        return TestReports.read(plan(source).schema(), source, Models.NONE);
    }
}
