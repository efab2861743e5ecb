package io.proviso.reading.table.guess;

import io.proviso.reading.account.OpenItem;
import io.proviso.reading.rules.find.Reading;
import io.proviso.reading.table.ScannedTables;
import io.proviso.reading.table.TableEntry;
import io.proviso.reading.table.TableScan;
import io.proviso.reading.table.TextLine;
import io.proviso.reading.table.copy.CopiedList;
import io.proviso.reading.table.copy.ListCopier;
import io.proviso.reading.verify.Claims;
import io.proviso.schema.Field;
import io.proviso.text.Passage;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Reads lists of objects from tables for the rule reader, and remembers how, so that the lists can be counted. */
public final class TableFinder {

    private final Reading reading;
    private final ScannedTables tables;
    private final Map<String, CopiedList> taken = new HashMap<>();

    private TableFinder(Reading reading) {
        this.reading = reading;
        tables = TableScan.of(reading.text());
    }

    /** The one for this reading of this document. */
    public static TableFinder of(Reading reading) {
        return reading.once(TableFinder.class, () -> new TableFinder(reading));
    }

    /** The finder {@code rows}. In the reading of one item, only that item's tables count. */
    public static Claims find(Field list, Reading reading) {
        if (list.item() == null) {
            return new Claims();
        }
        Set<Integer> blocks = reading.passages().stream().map(Passage::block).collect(Collectors.toSet());
        TableFinder finder = of(reading);
        return finder.take(finder.copy(
                list,
                rows -> blocks.contains(rows.get(0).first().first().passage().block())));
    }

    public ScannedTables tables() {
        return tables;
    }

    /** @param eligible whether a layout may hold items, by its rows */
    public CopiedList copy(Field list, Predicate<List<TableEntry>> eligible) {
        return ListCopier.copy(list, tables, GuessedMapping.of(list, tables, reading, eligible), reading);
    }

    /** Makes a copy the rule reader's answer. */
    public Claims take(CopiedList copied) {
        taken.put(copied.list().path(), copied);
        return copied.claims();
    }

    /** The longest table, if it may be a list that has no cues and came out empty. */
    public Optional<OpenItem> unmatched(Field list) {
        return taken(list)
                .filter(copied -> copied.rows().isEmpty() && list.cues().isEmpty())
                .flatMap(copied -> tables.longTable())
                .map(layout -> {
                    TextLine first = tables.rows(layout).get(0).first();
                    String words =
                            layout.header().chars().anyMatch(Character::isLetter) ? layout.header() : first.text();
                    return new OpenItem(
                            list.path(),
                            List.of(reading.text().pieceOf(first.first().passage())),
                            first.page(),
                            words,
                            OpenItem.Evidence.HINT);
                });
    }

    /** Empty if the rule reader read the list in another way. */
    public Optional<CopiedList> taken(Field list) {
        return Optional.ofNullable(taken.get(list.path()));
    }
}
