package io.proviso.reading.table.copy;

import io.proviso.language.Phrases;
import io.proviso.reading.rules.find.Reading;
import io.proviso.reading.table.ScannedTables;
import io.proviso.reading.table.TableEntry;
import io.proviso.reading.table.TextLine;
import io.proviso.schema.Field;
import io.proviso.schema.Vocabulary;
import io.proviso.text.Segment;
import io.proviso.text.ValueKind;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Goes down a document's entries, and makes an item of each row that a mapping says is one. */
public final class ListCopier {

    /** After so many other lines, a labelled line is no longer about the last item. */
    private static final int MOST_BETWEEN = 3;

    private static final String UNLABELLED = "It stands above this row, and no label says that it is this field.";

    private final TableMapping mapping;
    private final EntryCopier copier;
    private final Phrases continued;
    private final Map<String, CopiedValue> group = new HashMap<>();
    private final List<CopiedRow> items = new ArrayList<>();
    private final List<CopiedRow> totals = new ArrayList<>();
    private final List<TableEntry> strays = new ArrayList<>();
    private final List<TableEntry> used = new ArrayList<>();
    private final List<Field> fields;
    /** Those that take a policy's period, or one end of it. */
    private final List<Field> periods;

    private @Nullable CopiedRow item;
    private int between;

    private ListCopier(Field list, TableMapping mapping, Reading reading) {

        this.mapping = mapping;
        fields = CellValues.fieldsOf(list);
        Vocabulary words = reading.vocabulary();
        periods = fields.stream()
                .filter(field -> mapping.guessed()
                        && Stream.of(words.startFields, words.endFields, words.tables.periods)
                                .anyMatch(names -> names.in(field.nameTokens())))
                .toList();
        continued = reading.vocabulary().tables.continuedCaptions;
        copier = new EntryCopier(mapping, reading, this::holdForGroup);
    }

    public static CopiedList copy(Field list, ScannedTables tables, TableMapping mapping, Reading reading) {
        ListCopier copier = new ListCopier(list, mapping, reading);
        if (!mapping.uses().isEmpty()) {
            tables.entries().forEach(copier::take);
        }
        copier.items.removeIf(row -> row.isEmpty() && row.unplaced().isEmpty());
        if (mapping.guessed()) {
            copier.strays.addAll(copier.passedOver(tables));
        }
        return new CopiedList(list, mapping, copier.items, copier.totals, copier.strays, copier.used, reading.text());
    }

    /** The rows of tables whose headers were not understood, if most have an identifier like the items' that no item has. */
    private List<TableEntry> passedOver(ScannedTables tables) {
        Identifiers identifiers = new Identifiers(fields, items);
        return tables.layouts().stream()
                .filter(layout -> !mapping.uses().containsKey(layout))
                .map(tables::rows)
                .filter(rows -> rows.size() > 1
                        && 2
                                        * rows.stream()
                                                .filter(row -> identifiers.inLine(row.first()))
                                                .count()
                                > rows.size())
                .flatMap(List::stream)
                .toList();
    }

    private void take(TableEntry entry) {
        TableMapping.Use use = mapping.use(entry).orElse(null);
        if (use == null) {
            between += entry.first().margin() || entry.is(TableEntry.Kind.HEADER) ? 0 : 1;
            item = entry.is(TableEntry.Kind.ROW) && !entry.first().margin() ? null : item;
            labelled(entry);
            return;
        }
        used.add(entry);
        switch (entry.kind()) {
            case ROW -> row(entry, use);
            case TOTAL -> total(entry);
            case CAPTION -> caption(entry, use);
            case STRAY -> strays.addAll(mapping.listed(entry) ? List.of(entry) : List.of());
            case HEADER, TEXT -> between = 0;
        }
        // A heading may hang beneath the last row or total of the group before.
        if (!periods.isEmpty()) {
            entry.lines().stream().skip(1).map(copier::parts).forEach(this::periodIn);
        }
    }

    private void row(TableEntry entry, TableMapping.Use use) {
        CopiedRow last = item;
        CopiedRow row = use.role() == TableMapping.Role.MORE && last != null ? last : new CopiedRow(entry);
        between = 0;
        if (use.role() == TableMapping.Role.MORE && last == null) {
            strays.add(entry);
            return;
        }
        // Before its own lines are read, since the heading of the next group may hang beneath it.
        Map<String, CopiedValue> inherited = new HashMap<>(group);
        row.include(entry);
        copier.copy(entry, row);
        if (use.role() == TableMapping.Role.GROUP) {
            use.given()
                    .forEach(field -> holdForGroup(field, row.of(field).stream().findFirst()));
        } else if (use.role() == TableMapping.Role.ITEMS) {
            use.given().forEach(field -> inherited.remove(field.path()));
            fields.stream()
                    .filter(field -> row.of(field).isEmpty() && !row.isEmpty())
                    .toList()
                    .forEach(field ->
                            Optional.ofNullable(inherited.get(field.path())).ifPresent(value -> row.add(field, value)));
            items.add(row);
            item = row;
        }
    }

    /** "Total incurred:" under each claim is one of its values. */
    private void total(TableEntry entry) {
        boolean own = copier.parts(entry.first()).stream().limit(1).anyMatch(part -> part.field() != null);
        if (own && item != null) {
            labelled(entry);
        } else if (mapping.listed(entry)) {
            CopiedRow total = new CopiedRow(entry);
            copier.copy(entry, total);
            copier.parts(entry.first()).forEach(part -> copier.take(part, total));
            totals.add(total);
            // The rest of a heading that was understood is no other heading.
            List<TextLine> headings = entry.lines().stream()
                    .filter(line -> heads(copier.parts(line)))
                    .toList();
            doubtGroup(Stream.concat(total.notes().stream(), total.unplaced().stream())
                    .filter(words -> headings.stream()
                            .noneMatch(line -> line.first().box().levelWith(words.box()))));
            item = null;
        }
    }

    private void caption(TableEntry entry, TableMapping.Use use) {
        Field field = use.caption();
        if (labelled(entry)
                || continued.in(entry.first().first())
                || period(entry.first().first())) {
            return;
        }
        if (field == null) {
            doubtGroup(entry.segments());
        } else {
            Segment text = entry.first().first();
            // "Terminal - North Yard"
            int dash = field.nameTokens().size();
            boolean named = text.size() > dash + 1
                    && text.word(dash).matches("\\p{Pd}")
                    && text.part(0, dash)
                            .tokens()
                            .all()
                            .equals(field.nameTokens().all());
            holdForGroup(
                    field,
                    copier.value(field, named ? text.part(dash + 1, text.size()) : text, List.of())
                            .map(value -> mapping.guessed() && !named ? value.doubted(UNLABELLED) : value));
        }
    }

    /** A line between groups that nothing explains may be a heading, if it has a word that is built like a group's value. */
    private void doubtGroup(Stream<Segment> unexplained) {
        Set<String> shapes = unexplained
                .flatMap(line -> line.words().stream())
                .map(word -> ValueKind.shape(word.text()))
                .filter(shape -> shape.contains("9"))
                .collect(Collectors.toSet());
        if (group.values().stream()
                .flatMap(value -> value.printed().words().stream())
                .anyMatch(word -> shapes.contains(ValueKind.shape(word.text())))) {
            group.replaceAll((path, value) ->
                    value.doubted("It stands above this row's group, but a later line may have changed it."));
        }
    }

    /** A line on its own may hold for a group, or go on with an item after a gap or a page break. Returns whether it has a label. */
    private boolean labelled(TableEntry entry) {
        boolean any = false;
        for (TextLine line : entry.is(TableEntry.Kind.HEADER) ? List.<TextLine>of() : entry.lines()) {
            List<LabelledText.Part> parts = copier.parts(line);
            CopiedRow last = item;
            boolean ofGroup = heads(parts);
            boolean ofItem = !ofGroup
                    && !line.margin()
                    && between <= MOST_BETWEEN
                    && !parts.isEmpty()
                    && parts.get(0).label() != null
                    && parts.stream().anyMatch(part -> part.field() != null);
            if (ofItem && last != null) {
                last.include(entry);
                used.add(entry);
                between = 0;
            }
            CopiedRow row = ofItem && last != null ? last : new CopiedRow(entry);
            parts.forEach(part -> copier.take(part, row));
            periodIn(parts);
            any |= parts.stream().anyMatch(part -> part.label() != null);
        }
        return any;
    }

    private static boolean heads(List<LabelledText.Part> line) {
        return line.stream().map(LabelledText.Part::label).anyMatch(label -> label != null && label.group());
    }

    private void periodIn(List<LabelledText.Part> line) {
        if (heads(line)) {
            line.stream()
                    .filter(part -> part.label() == null)
                    .flatMap(part -> Stream.ofNullable(part.text()))
                    .forEach(this::period);
        }
    }

    /** Two dates with no label in a group's heading may be its period. Returns whether a field took them. */
    private boolean period(Segment text) {
        List<Field> takers =
                text.kind() == ValueKind.DATE && text.passage().dates().size() == 2 ? periods : List.of();
        takers.forEach(field ->
                holdForGroup(field, copier.value(field, text, List.of()).map(value -> value.doubted(UNLABELLED))));
        return !takers.isEmpty();
    }

    private void holdForGroup(Field field, Optional<CopiedValue> value) {
        CopiedValue old = group.get(field.path());
        // The dates beside one policy's number are not those of the next.
        if (old != null
                && old.printed().kind() == ValueKind.CODE
                && !value.map(CopiedValue::value).equals(Optional.of(old.value()))) {
            group.values()
                    .removeIf(other -> other.printed().kind() == ValueKind.DATE
                            && other.printed().page() == old.printed().page()
                            && other.printed().box().levelWith(old.printed().box()));
        }
        value.ifPresentOrElse(found -> group.put(field.path(), found), () -> group.remove(field.path()));
    }
}
