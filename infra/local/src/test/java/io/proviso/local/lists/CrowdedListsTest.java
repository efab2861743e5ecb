package io.proviso.local.lists;

import static org.assertj.core.api.Assertions.assertThat;

import io.proviso.model.Models;
import io.proviso.reading.TestReports;
import io.proviso.reading.select.TestSource;
import io.proviso.report.Report;
import java.util.List;
import org.junit.jupiter.api.Test;

/** With no key: cells that touch or hold several things, and lines that only look like headers or labels. */
class CrowdedListsTest {
    private static final List<String> NAMES = List.of("Lind", "Pike", "Marsh", "Okafor", "Tran", "Stone");

    private final ListPrinter out = new ListPrinter("Schedule");

    @Test
    void aNumberThatTouchesTheNextColumnIsNoPartOfIt() {
        float[] edges = {-70, 72.5f, 200, 300};
        out.room(30);
        out.line(true, edges, "Drv #", "Last name", "Hired", "State");
        for (int row = 1; row <= 12; row++) {
            out.line(false, edges, String.valueOf(row), NAMES.get(row % 6), "03/14/2020", "PA");
            out.record("last_name", NAMES.get(row % 6), "state", "PA");
        }

        assertExact("last_name: string, state: string");
    }

    @Test
    void aFieldTakesOnlyItsSideOfASlash() {
        float[] edges = {40, 140, 300};
        out.room(30);
        out.line(true, edges, "Driver", "State / License no.", "Hired");
        for (int row = 0; row < 6; row++) {
            out.line(false, edges, NAMES.get(row), "OH / K47810" + row, "03/14/2020");
            out.record("driver", NAMES.get(row), "license_number", "K47810" + row);
        }

        assertExact("driver: string, license_number: string");
    }

    @Test
    void aFirstRowWithoutFiguresIsNoPartOfTheHeader() {
        float[] edges = {40, 120, 220, 380, 470};
        out.room(30);
        out.line(true, edges, "Driver", "License", "Status", "Points", "Premium");
        out.line(false, edges, "Ada Vance", "Permit", "Excluded", "None", "Included");
        out.record("driver", "Ada Vance", "status", "Excluded");
        for (int row = 0; row < 6; row++) {
            out.line(false, edges, NAMES.get(row), "K47810" + row, "Rated", "2", out.money());
            out.record("driver", NAMES.get(row), "status", "Rated");
        }

        assertExact("driver: string, status: string");
    }

    @Test
    void aHeaderIsCutOnEveryPageAsOnTheClearest() {
        for (int page = 0; page < 2; page++) {
            out.y = 1000;
            out.room(30);
            float[] edges = {40, 120, -300, page == 0 ? 320 : 302, 450};
            out.line(true, edges, "Unit", "Make", "Stated value", "Loss payee", "Notes");
            for (int row = 0; row < 6; row++) {
                String payee = row == 3 ? "Elm Bank" : "";
                out.line(false, edges, "T-" + page + row, "Ford", "$27,300.00", payee, "spare");
                out.record(
                        "unit", "T-" + page + row, "make", "Ford", "stated_value", "$27,300.00", "loss_payee", payee);
            }
        }

        assertExact("unit: string, make: string, stated_value: money, loss_payee: 'string|null'");
    }

    @Test
    void aGroupsTotalIsNotItsName() {
        float[] edges = {40, 200};
        out.room(60);
        for (String location : List.of("North yard", "Depot")) {
            out.line(40, "Location: " + location);
            out.y += ListPrinter.LEADING;
            for (int row = 0; row < 6; row++) {
                String claim = "W" + location.length() + "0" + row;
                out.y += row == 0 ? 0 : ListPrinter.LEADING;
                out.line(false, edges, "Claim #: " + claim, "Claimant: " + NAMES.get(row));
                out.line(false, edges, "Loss date: 03/14/2024", "Status: Open");
                out.record("claim_number", claim, "claimant", NAMES.get(row), "location", location);
            }
            out.line(200, "Location total: 6 claims");
            out.y += ListPrinter.LEADING;
        }

        assertExact("claim_number: string, claimant: string, location: string");
    }

    @Test
    void aCountFarAboveTheListIsWarnedOf() {
        Report report = TestReports.read(
                TestReports.schema("vehicles: [{plate: string, year: integer}]"),
                TestSource.of(
                        "Total vehicles: 1,200\n\n| Plate | Year |\n|---|---|\n| AB 123 | 2019 |\n| AB 124 | 2020 |"),
                Models.NONE);

        assertThat(report.issues()).anyMatch(issue -> issue.message().contains("counts 1200"));
    }

    private void assertExact(String fields) {
        LongList list = out.done("crowded", fields);
        assertThat(LongList.recordsOf(list.read(Models.NONE))).containsExactlyElementsOf(list.records());
    }
}
