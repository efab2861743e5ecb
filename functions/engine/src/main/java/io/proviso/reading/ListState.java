package io.proviso.reading;

import io.proviso.reading.account.ListAccount;
import io.proviso.reading.account.Mismatch;
import io.proviso.reading.account.OpenItem;
import io.proviso.reading.account.PrintedCounts;
import io.proviso.reading.plan.KnownList;
import io.proviso.reading.rules.find.Reading;
import io.proviso.reading.table.ScannedTables;
import io.proviso.reading.table.copy.CopiedList;
import io.proviso.reading.table.copy.PrintedTotals;
import io.proviso.reading.table.guess.TableFinder;
import io.proviso.reading.verify.VerifiedClaims;
import io.proviso.report.Issue;
import io.proviso.schema.Field;
import io.proviso.text.Piece;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** How a list stands against its document once it is read: the rows that gave no item, and the counts and totals that it misses. */
record ListState(Field list, List<OpenItem> open, List<Mismatch> mismatches) {

    /**
     * @param open by the count of the parser's rows and items, which does not know a table's detail lines from rows
     * @param copied if the list was copied from tables
     */
    static ListState of(
            Field list, VerifiedClaims verified, List<OpenItem> open, Optional<CopiedList> copied, Reading reading) {
        int items = verified.starts(list).size();
        List<OpenItem> left = new ArrayList<>(copied.map(CopiedList::open).orElse(List.of()));
        left.addAll(unexplained(open, copied));
        if (open.isEmpty() && items == 0) {
            reading.known(TableFinder.class)
                    .flatMap(finder -> finder.unmatched(list))
                    .ifPresent(left::add);
        }
        if (items == 0 && !ListAccount.serious(left)) {
            KnownList.printed(list, reading.text())
                    .map(row -> new OpenItem(
                            list.path(),
                            List.of(reading.text().pieceOf(row.first().passage())),
                            row.page(),
                            row.text(),
                            OpenItem.Evidence.COUNTED))
                    .ifPresent(left::add);
        }
        List<Mismatch> mismatches = new ArrayList<>();
        if (!list.leaf()) {
            PrintedCounts.check(list, items, reading.text()).ifPresent(mismatches::add);
        }
        copied.filter(rows -> rows.rows().size() > items)
                .map(rows -> verified.items(list).rejected().size())
                .filter(rejected -> rejected > 0)
                .ifPresent(rejected -> mismatches.add(
                        new Mismatch("in " + rejected + " of its table's rows, no cell fits its field", true)));
        copied.map(PrintedTotals::check).ifPresent(mismatches::addAll);
        copied.filter(rows -> rows.mapping().guessed()).map(CopiedList::gaps).ifPresent(mismatches::addAll);
        return new ListState(list, left, mismatches);
    }

    /** Those of the parser's open rows that the copy does not account for. */
    private static List<OpenItem> unexplained(List<OpenItem> open, Optional<CopiedList> copied) {
        Set<Piece> explained = copied.map(CopiedList::pieces).orElse(Set.of());
        // Beside a long table, a short one with some of its columns is mostly its summary.
        boolean isLong =
                copied.filter(rows -> rows.rows().size() >= ScannedTables.LONG).isPresent();
        return open.stream()
                .filter(item -> !explained.contains(item.pieces().get(0)))
                .map(item -> isLong && item.evidence() == OpenItem.Evidence.LISTED ? item.asHint() : item)
                .toList();
    }

    List<Issue> issues() {
        List<Issue> issues = new ArrayList<>();
        if (!mismatches.isEmpty()) {
            issues.add(Mismatch.issue(list, mismatches));
        }
        if (!open.isEmpty()) {
            issues.add(ListAccount.issue(list, open));
        }
        return issues;
    }

    boolean whole() {
        return !ListAccount.serious(open) && mismatches.stream().noneMatch(Mismatch::fallsShort);
    }
}
