package io.proviso.local.lists;

import java.awt.Color;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Long lists as different systems print them. */
public final class ListLayouts {

    private static final String STORIES =
            "Backed into a gate post|Hail on the yard|Load fell while turning left at low speed|Driver slipped on the steps";

    private ListLayouts() {}

    static Stream<LongList> all() {
        return Stream.of(
                twoLinesToAClaim(90, -1),
                ruledFleet(70),
                labelledRecords(45),
                changingRoster(150),
                claimsWithDetails(90),
                onlyWords(120),
                stackedAmounts(60));
    }

    /**
     * A print stream: two header lines for the two lines of each claim, once only, and a heading and a total for each policy.
     *
     * @param lost the claim that is in its total and is not printed
     */
    static LongList twoLinesToAClaim(int claims, int lost) {
        ListPrinter out = new ListPrinter("LOSS DETAIL BY POLICY");
        float[] edges = {40, 150, 230, -400, -480};
        out.room(9);
        out.line(false, edges, "CLAIM NO", "LOSS DATE", "STATUS", "PAID", "RESERVE");
        out.line(false, edges, "CLAIMANT", "REPORT DATE", "CITY", "RECOVERED", "DEDUCTIBLE");
        out.line(40, "-".repeat(190));
        for (int first = 0; first < claims; first += 15) {
            String policy = "WC-" + (7100 + first);
            out.room(4);
            out.line(false, edges, "POLICY NUMBER: " + policy, "", "STATE: OH");
            BigDecimal sum = BigDecimal.ZERO;
            for (int claim = first; claim < first + 15; claim++) {
                String[] upper = {
                    "K" + (500_000 + claim), out.date(2023), out.pick("OPEN|CLOSED"), out.money(), out.money()
                };
                String[] lower = {
                    out.person().toUpperCase(Locale.ROOT),
                    out.date(2024),
                    out.pick("AKRON|DAYTON|"),
                    out.money(),
                    "500.00"
                };
                sum = sum.add(ListPrinter.amount(upper[3]));
                if (claim != lost) {
                    out.room(2);
                    out.line(false, edges, upper);
                    out.line(false, edges, lower);
                    out.record(
                            "policy_number",
                            policy,
                            "claim_number",
                            upper[0],
                            "loss_date",
                            upper[1],
                            "status",
                            upper[2],
                            "paid",
                            upper[3],
                            "reserve",
                            upper[4],
                            "claimant",
                            lower[0],
                            "report_date",
                            lower[1],
                            "recovered",
                            lower[3]);
                }
            }
            out.line(false, edges, "POLICY TOTAL", "", "", String.format(Locale.ROOT, "%,.2f", sum));
            out.y += ListPrinter.LEADING;
        }
        return out.done(
                "two lines to a claim",
                "policy_number: string, claim_number: string, loss_date: string, status: string, paid: float,"
                        + " reserve: float, claimant: string, report_date: string, recovered: float");
    }

    /** A ruled grid whose cells are centred in rows of two heights, with three fields in one column and amounts far from their header. */
    static LongList ruledFleet(int vehicles) {
        ListPrinter out = new ListPrinter("Fleet schedule");
        float[] rules = {36, 76, 226, 336, 446, 560};
        float[] edges = {40, 80, 230, 340, -556};
        BiConsumer<Float, Float> frames = (top, height) -> IntStream.range(1, rules.length)
                .forEach(at -> out.pdf.frame(rules[at - 1], top, rules[at] - rules[at - 1], height));
        out.top = () -> {
            frames.accept(out.y - 9, 14f);
            out.line(
                    true,
                    new float[] {40, 80, 230, 340, 450},
                    "Unit #",
                    "Year / Make / Model",
                    "VIN",
                    "Garaging address",
                    "Stated value");
            out.y += 5;
        };
        for (int unit = 1; unit <= vehicles; unit++) {
            out.room(3);
            String[] parts = {
                String.valueOf(2005 + unit % 20), out.pick("Isuzu|Great Dane|Hino"), out.pick("NPR HD|268|Everest")
            };
            String street = unit + " Quarry Lane,";
            String town = unit % 3 == 0 ? "North Little Rock AR" : "";
            String[] cells = {
                String.valueOf(unit),
                String.join(" / ", parts),
                "4S3BMHB68B32%05d".formatted(unit),
                town.isEmpty() ? "Depot" : "",
                unit % 7 == 0 ? "" : "$" + out.money()
            };
            frames.accept(out.y - 9, town.isEmpty() ? 14f : 24f);
            if (!town.isEmpty()) {
                out.pdf
                        .text(340, out.y, ListPrinter.SIZE, false, street)
                        .text(340, out.y + 10, ListPrinter.SIZE, false, town);
                out.y += 5;
            }
            out.line(false, edges, cells);
            out.y += town.isEmpty() ? 5 : 10;
            out.record(
                    "unit_number",
                    cells[0],
                    "year",
                    parts[0],
                    "make",
                    parts[1],
                    "model",
                    parts[2],
                    "vin",
                    cells[2],
                    "garaging_address",
                    town.isEmpty() ? "Depot" : street + " " + town,
                    "stated_value",
                    cells[4]);
        }
        return out.done(
                "a ruled fleet",
                "unit_number: string, year: integer, make: string, model: string, vin: string, garaging_address: string, stated_value: float");
    }

    /** No columns at all: each claim is some lines of labels, which may run over a page. */
    static LongList labelledRecords(int claims) {
        ListPrinter out = new ListPrinter("Claim abstracts");
        float[] edges = {40, 110, 280, 350};
        for (int claim = 0; claim < claims; claim++) {
            String[] values = {
                "GL-" + (8800 + claim),
                out.date(2022),
                out.person(),
                out.pick("Open|Closed"),
                "$" + out.money(),
                out.pick(STORIES)
            };
            out.room(2);
            out.line(false, edges, "Claim No:", values[0], "Date of Loss:", values[1]);
            out.line(false, edges, "Claimant:", values[2], "Status:", values[3]);
            out.room(2);
            out.line(false, edges, "Amount Paid:", values[4], "Office:", "Tulsa");
            out.line(false, edges, "Description:", values[5]);
            out.y += ListPrinter.LEADING;
            out.record(
                    "claim_number",
                    values[0],
                    "date_of_loss",
                    values[1],
                    "claimant",
                    values[2],
                    "status",
                    values[3],
                    "amount_paid",
                    values[4],
                    "description",
                    values[5]);
        }
        return out.done(
                "labelled records",
                "claim_number: string, date_of_loss: string, claimant: string, status: string, amount_paid: float, description: string");
    }

    /** No rules. The columns change their order and names half way, no page repeats them, cells are blank, and some rows are twins. */
    public static LongList changingRoster(int drivers) {
        ListPrinter out = new ListPrinter("Driver roster");
        float[] first = {40, 180, 260, 360, 420};
        float[] second = {40, 80, 170, 250, 400};
        out.room(3);
        out.line(40, "Total drivers: " + drivers);
        out.y += ListPrinter.LEADING;
        out.line(true, first, "Driver name", "Date of birth", "License number", "State", "Hire date");
        String[] cells = {};
        for (int driver = 0; driver < drivers; driver++) {
            if (driver % 50 != 20) {
                cells = new String[] {
                    out.person(),
                    driver % 9 == 4 ? "" : out.date(1970 + driver % 30),
                    "D" + (3_000_000 + 7 * driver),
                    out.pick("TX|NM|OK"),
                    out.date(2020)
                };
            }
            out.room(driver == drivers / 2 ? 5 : 1);
            if (driver == drivers / 2) {
                out.y += ListPrinter.LEADING;
                out.line(true, second, "ST", "DL #", "DOB", "Driver", "Hired");
            }
            boolean early = driver < drivers / 2;
            out.line(
                    false,
                    early ? first : second,
                    early ? cells : new String[] {cells[3], cells[2], cells[1], cells[0], cells[4]});
            out.y += 3;
            out.record(
                    "name", cells[0], "date_of_birth", cells[1], "driver_license_number", cells[2], "state", cells[3]);
        }
        return out.done(
                "a changing roster",
                "name: string, date_of_birth: string, driver_license_number: string, state: string");
    }

    /** Each claim has its story on a line without a label, and some have their reserve there too. A box above each group names its policy. */
    static LongList claimsWithDetails(int claims) {
        ListPrinter out = new ListPrinter("Loss experience");
        float[] edges = {40, 110, 180, 290, -420, -500};
        Runnable header = () -> out.line(true, edges, "Claim #", "Loss date", "Claimant", "Status", "Paid", "Reserve");
        String policy = "";
        for (int claim = 0; claim < claims; claim++) {
            if (claim % 30 == 0) {
                policy = "BAP " + (440_000 + claim);
                out.top = () -> {};
                out.room(9);
                out.y += ListPrinter.LEADING;
                out.line(true, new float[] {40, 200, 330}, "Insured", "Policy no.", "Policy period");
                out.line(false, new float[] {40, 200, 330}, "Fenwick Haulage", policy, "01/15/2023 - 01/15/2024");
                out.y += ListPrinter.LEADING;
                header.run();
                out.top = header;
            }
            String[] cells = {
                "23-" + (1000 + claim),
                out.date(2023),
                out.person(),
                out.pick("Open|Closed"),
                "$" + out.money(),
                "$" + out.money()
            };
            String story = out.pick(STORIES) + " near the loading dock of the depot";
            out.record(
                    "policy_number",
                    policy,
                    "effective_date",
                    "01/15/2023",
                    "claim_number",
                    cells[0],
                    "loss_date",
                    cells[1],
                    "claimant",
                    cells[2],
                    "paid",
                    cells[4],
                    "reserve",
                    cells[5],
                    "description",
                    story);
            String reserve = cells[5];
            cells[5] = claim % 8 == 3 ? "see below" : reserve;
            out.room(3);
            out.line(false, edges, cells);
            out.line(55, story);
            if (claim % 8 == 3) {
                out.line(55, "Reserve: " + reserve);
            }
            out.y += 4;
        }
        return out.done(
                "claims with details",
                "policy_number: string, effective_date: string, claim_number: string, loss_date: string, claimant: string, paid: float, reserve: float, description: string");
    }

    /** Not one figure, stripes for rules, and the header on every page. */
    static LongList onlyWords(int people) {
        ListPrinter out = new ListPrinter("Covered employees");
        float[] edges = {40, 200, 360};
        out.top = () -> {
            out.line(true, edges, "Employee name", "Job title", "Location");
            out.y += 4;
        };
        for (int person = 0; person < people; person++) {
            out.room(1);
            if (person % 2 == 0) {
                out.pdf.fill(new Color(235, 235, 235), 36, out.y - 9, 500, 13);
            }
            String[] cells = {
                out.person(),
                out.pick("Welder|Yard hand|Clerk|Total quality lead"),
                out.pick("Main plant|Annex|Main plant|")
            };
            out.line(false, edges, cells);
            out.y += 4;
            out.record("employee_name", cells[0], "job_title", cells[1], "location", cells[2]);
        }
        return out.done("only words", "employee_name: string, job_title: string, location: string");
    }

    /** Headers that name no field of the schema, and captions that only a model can know for a field's values. */
    static LongList inFrench(int machines) {
        ListPrinter out = new ListPrinter("Inventaire");
        float[] edges = {40, 130, 300, -460};
        out.room(3);
        out.line(true, edges, "Matricule", "Engin", "Achat", "Valeur");
        String site = "";
        for (int machine = 0; machine < machines; machine++) {
            out.room(3);
            if (machine % 20 == 0) {
                site = List.of("Atelier nord", "Quai sud", "Garage").get(machine / 20 % 3);
                out.line(30, site);
            }
            String[] cells = {
                "M-" + (100 + machine),
                out.pick("Grue|Chariot|Pelle"),
                out.date(2019),
                machine == 33 ? "voir note" : out.money()
            };
            out.line(false, edges, cells);
            if (machine == 33) {
                out.line(60, "Expertise de mars, en attente du rapport : 4,200.00 hors taxes");
            }
            out.y += 3;
            out.record(
                    "serial", cells[0], "kind", cells[1], "worth", machine == 33 ? "4,200.00" : cells[3], "site", site);
        }
        return out.done("in French", "serial: string, kind: string, worth: float, site: string");
    }

    /** Three lines of amounts to a claim, named by a column without a header, with a story beside the second. A page break may cut a claim. */
    static LongList stackedAmounts(int claims) {
        ListPrinter out = new ListPrinter("Detail loss report");
        float[] edges = {40, 170, 240, 330, -440, -520};
        out.top = () -> out.line(true, edges, "Claimant", "Claim No.", "DOL", "", "Total", "Medical");
        for (int claim = 0; claim < claims; claim++) {
            String[] first = {
                out.person(), "FK" + (4100 + claim), out.date(2021), "Inc:", "$" + out.money(), "$" + out.money()
            };
            String[] second = {
                out.pick(STORIES) + " of the depot on the ring road",
                "",
                "",
                "Pd:",
                "$" + out.money(),
                "$" + out.money()
            };
            String[] third = {"", "", "", "O/S:", "$" + out.money(), "$" + out.money()};
            for (String[] line : List.of(first, second, third)) {
                out.room(1);
                out.line(false, edges, line);
            }
            out.y += 5;
            out.record(
                    "claimant",
                    first[0],
                    "claim_number",
                    first[1],
                    "loss_date",
                    first[2],
                    "description",
                    second[0],
                    "total_incurred",
                    first[4],
                    "total_paid",
                    second[4],
                    "medical_paid",
                    second[5],
                    "total_outstanding",
                    third[4]);
        }
        return out.done(
                "stacked amounts",
                "claimant: string, claim_number: string, loss_date: string, description: string,"
                        + " total_incurred: float, total_paid: float, medical_paid: float, total_outstanding: float");
    }
}
