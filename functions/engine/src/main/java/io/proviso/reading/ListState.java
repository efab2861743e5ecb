package io.proviso.reading;

import io.proviso.reading.account.ListAccount;
import io.proviso.reading.account.Mismatch;
import io.proviso.reading.account.OpenItem;
import io.proviso.reading.account.PrintedCounts;
import io.proviso.reading.rules.find.Reading;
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
import java.util.stream.Stream;

/** How a list stands against its document once it is read: the rows that gave no item, and the counts and totals that it misses. */
record ListState(Field list, List<OpenItem> open, List<Mismatch> mismatches) {

    /**
     * @param open by the count of the parser's rows and items, which does not know a table's detail lines from rows
     * @param copied if the list was copied from tables
     */
    static ListState of(
            Field list, VerifiedClaims verified, List<OpenItem> open, Optional<CopiedList> copied, Reading reading) {
        Set<Piece> explained = copied.map(CopiedList::pieces).orElse(Set.of());
        // The sums in a register of claims are no limits or premiums.
        Set<Integer> register = list.cues().role.isEmpty() || open.isEmpty()
                ? Set.of()
                : TableFinder.of(reading).tables().datedPages(TableFinder.LONG);
        int items = verified.starts(list).size();
        boolean isLong =
                copied.filter(rows -> rows.rows().size() >= TableFinder.LONG).isPresent();
        List<OpenItem> left = open.isEmpty() && items == 0
                ? reading.known(TableFinder.class).flatMap(finder -> finder.unmatched(list)).stream()
                        .toList()
                : open;
        return new ListState(
                list,
                Stream.concat(
                                copied.stream().flatMap(rows -> rows.open().stream()),
                                left.stream()
                                        .filter(item -> !explained.contains(
                                                        item.pieces().get(0))
                                                && !register.contains(item.page()))
                                        // Beside a long table, a short one with some of its columns is mostly its
                                        // summary.
                                        .map(item -> isLong && item.evidence() == OpenItem.Evidence.LISTED
                                                ? item.asHint()
                                                : item))
                        .toList(),
                Stream.concat(
                                list.leaf()
                                        ? Stream.empty()
                                        : PrintedCounts.check(list, items, reading.text()).stream(),
                                copied.stream()
                                        .flatMap(rows -> Stream.concat(
                                                PrintedTotals.check(rows).stream(),
                                                rows.mapping().guessed() ? rows.gaps().stream() : Stream.empty())))
                        .toList());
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
        return !ListAccount.serious(open) && mismatches.stream().noneMatch(Mismatch::falls);
    }
}
