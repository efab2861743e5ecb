package io.proviso.reading.table.copy;

import com.fasterxml.jackson.databind.JsonNode;
import io.proviso.language.Analyzer;
import io.proviso.language.Values;
import io.proviso.reading.account.Mismatch;
import io.proviso.schema.Field;
import io.proviso.text.ValueKind;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * Holds a copied list against the totals in its tables. A total may be that of a group, a page, a section or all, and
 * may stand before its rows, so it agrees if any run of rows that ends or begins at it adds up to it.
 */
public final class PrintedTotals {

    /** In units of a total's last digit: rows are rounded one by one. */
    private static final int ROUNDING = 2;

    private static final int FEW_ROWS = 10;

    private final CopiedList copied;

    /** For each total, how many items stand before it. */
    private final List<Integer> places = new ArrayList<>();

    private PrintedTotals(CopiedList copied) {
        this.copied = copied;
        List<CopiedRow> rows = copied.rows();
        int place = 0;
        for (CopiedRow total : copied.totals()) {
            while (place < rows.size()
                    && rows.get(place).first().index() < total.first().index()) {
                place++;
            }
            places.add(place);
        }
    }

    public static List<Mismatch> check(CopiedList copied) {
        PrintedTotals totals = new PrintedTotals(copied);
        return CellValues.fieldsOf(copied.list()).stream()
                .filter(Field::numeric)
                .flatMap(field -> totals.check(field).stream())
                .toList();
    }

    private List<Mismatch> check(Field field) {
        List<CopiedRow> rows = copied.rows();
        List<BigDecimal> sums = new ArrayList<>(List.of(BigDecimal.ZERO));
        NavigableSet<Integer> unknown = new TreeSet<>();
        for (int at = 0; at < rows.size(); at++) {
            Optional<JsonNode> value = rows.get(at).value(field);
            sums.add(sums.get(at).add(value.map(JsonNode::decimalValue).orElse(BigDecimal.ZERO)));
            unknown.addAll(value.isEmpty() && !rows.get(at).of(field).isEmpty() ? List.of(at) : List.of());
        }
        NavigableSet<BigDecimal> reached = new TreeSet<>(sums);
        List<Mismatch> mismatches = new ArrayList<>();
        for (int at = 0; at < places.size(); at++) {
            int to = places.get(at);
            int from = at == 0 || places.get(at - 1) == to ? 0 : places.get(at - 1);
            CopiedValue total = copied.totals().get(at).of(field).stream()
                    .filter(each -> each.sure()
                            && each.printed().kind() == ValueKind.AMOUNT
                            && !each.printed().text().contains("%"))
                    .findFirst()
                    .orElse(null);
            // A value that is in doubt has been reported already.
            if (total != null && unknown.subSet(from, to).isEmpty()) {
                BigDecimal printed = total.value().decimalValue();
                BigDecimal slack =
                        BigDecimal.valueOf(ROUNDING, total.printed().text().matches(".*[.,]\\d\\d\\D*") ? 2 : 0);
                if (Stream.of(sums.get(to).subtract(printed), sums.get(to).add(printed))
                        .allMatch(sum -> reached.subSet(sum.subtract(slack), true, sum.add(slack), true)
                                .isEmpty())) {
                    BigDecimal sum = sums.get(to).subtract(sums.get(from));
                    mismatches.add(new Mismatch(
                            "page %d prints a total of %s for %s, and its rows add up to %s"
                                    .formatted(
                                            total.printed().page(),
                                            total.printed().text(),
                                            Analyzer.spelled(field.name()),
                                            Values.text(Values.number(sum))),
                            sum.abs().compareTo(printed.abs()) < 0
                                    && ofRowsAlone(copied.totals().get(at))));
                }
            }
        }
        return mismatches;
    }

    /** One sum under a few rows may take in more than they do, as a policy's total premium takes in its fees. */
    private boolean ofRowsAlone(CopiedRow total) {
        return copied.rows().size() > FEW_ROWS
                || total.first()
                                .segments()
                                .filter(cell -> cell.kind() == ValueKind.AMOUNT)
                                .count()
                        > 1;
    }
}
