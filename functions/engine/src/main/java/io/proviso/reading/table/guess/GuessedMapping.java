package io.proviso.reading.table.guess;

import io.proviso.base.Lazy;
import io.proviso.reading.rules.find.Reading;
import io.proviso.reading.table.ScannedTables;
import io.proviso.reading.table.TableEntry;
import io.proviso.reading.table.TableLayout;
import io.proviso.reading.table.copy.CellValues;
import io.proviso.reading.table.copy.CopiedRow;
import io.proviso.reading.table.copy.Identifiers;
import io.proviso.reading.table.copy.LabelledText;
import io.proviso.reading.table.copy.ListCopier;
import io.proviso.reading.table.copy.TableMapping;
import io.proviso.schema.Field;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Decides from names and kinds of value which layouts hold a list's items, and which hold for groups of them. */
public final class GuessedMapping {

    /** A wide table is the list's if it has this many of its fields, however many other columns it has. */
    private static final int ENOUGH = 4;

    private static final int SAMPLE = 100;

    private final Field list;
    private final ScannedTables tables;
    private final Reading reading;
    private final List<Field> fields;
    private final FieldNames names;
    private final CellValues values;
    private final Lazy<Set<String>> headed = new Lazy<>(this::headed);

    /** Layouts that make one item together, the first of them beginning it, and the paths of the fields that they give. */
    private record Card(Map<TableLayout, TableMapping.Use> uses, Set<String> paths) {

        TableLayout first() {
            return uses.keySet().iterator().next();
        }
    }

    private GuessedMapping(Field list, ScannedTables tables, Reading reading) {
        this.list = list;
        this.tables = tables;
        this.reading = reading;
        fields = CellValues.fieldsOf(list);
        names = new FieldNames(list, reading);
        values = new CellValues(reading);
    }

    /** @param eligible whether a layout may hold items, by its rows */
    public static TableMapping of(
            Field list, ScannedTables tables, Reading reading, Predicate<List<TableEntry>> eligible) {
        GuessedMapping guess = new GuessedMapping(list, tables, reading);
        List<TableLayout> layouts = guess.fields.isEmpty()
                ? List.of()
                : tables.layouts().stream()
                        .filter(layout -> eligible.test(tables.rows(layout)))
                        .toList();
        List<Card> cards = guess.ofList(guess.cards(layouts));
        Map<TableLayout, TableMapping.Use> uses = new LinkedHashMap<>();
        cards.forEach(card -> uses.putAll(card.uses()));
        if (uses.isEmpty()) {
            return new TableMapping(uses, List.of(), Set.of(), true);
        }
        List<TableMapping.Label> labels = guess.labels(tables, Set.copyOf(uses.keySet()));
        tables.layouts().stream()
                .filter(layout -> tables.box(layout) && !uses.containsKey(layout))
                .forEach(box -> guess.group(box).ifPresent(use -> uses.put(box, use)));
        return new TableMapping(uses, labels, Set.of(), true);
    }

    private List<Card> cards(List<TableLayout> layouts) {
        List<Card> cards = new ArrayList<>();
        for (TableLayout layout : layouts) {
            Card last = cards.stream()
                    .filter(card -> card.uses().keySet().stream().anyMatch(above -> under(layout, above)))
                    .findFirst()
                    .orElse(null);
            Card card = last == null ? new Card(new LinkedHashMap<>(), new HashSet<>()) : last;
            List<TableMapping.Label> labels = labels(tables.only(layout, SAMPLE), Set.of(layout));
            Set<String> labelled = labels.stream()
                    .flatMap(label -> Stream.ofNullable(label.field()))
                    .map(Field::path)
                    .collect(Collectors.toSet());
            List<TableMapping.ColumnUse> columns = new GuessedColumns(tables, layout, names, reading)
                    .match(
                            fields.stream()
                                    .filter(field -> !card.paths().contains(field.path()))
                                    .toList(),
                            labelled,
                            field -> headed.get().contains(field.path()));
            columns.stream()
                    .filter(TableMapping.ColumnUse::sure)
                    .flatMap(TableMapping.ColumnUse::given)
                    .map(Field::path)
                    .forEach(card.paths()::add);
            card.paths().addAll(labelled);
            card.uses()
                    .put(
                            layout,
                            new TableMapping.Use(
                                    last == null ? TableMapping.Role.ITEMS : TableMapping.Role.MORE,
                                    columns,
                                    detail(layout, labels, card),
                                    caption(layout, card, columns)));
            if (last == null) {
                cards.add(card);
            }
        }
        return cards;
    }

    /** Whether one box is the lower part of the cards that another is in. */
    private boolean under(TableLayout box, TableLayout above) {
        if (!tables.box(box) || !tables.box(above)) {
            return false;
        }
        List<TableEntry> rows = tables.rows(box);
        long beneath = rows.stream()
                .filter(row ->
                        row.index() > 1 && tables.entries().get(row.index() - 2).rowOf(above))
                .count();
        return beneath > 1
                && 5 * beneath >= 4 * Math.max(rows.size(), tables.rows(above).size());
    }

    /** Lines without a label under many of the rows are their description, if no column is. */
    private @Nullable Field detail(TableLayout layout, List<TableMapping.Label> labels, Card card) {
        LabelledText text = new LabelledText(labels, values);
        List<TableEntry> rows = tables.rows(layout).stream().limit(SAMPLE).toList();
        long told = rows.stream()
                .filter(row -> row.details().stream()
                        .limit(layout.columns().isEmpty() ? Long.MAX_VALUE : 1)
                        .anyMatch(line -> line.line().size() == 1
                                && text.parts(line.line().segments()).stream()
                                        .limit(1)
                                        .anyMatch(part -> part.label() == null)))
                .count();
        return told < 2 || 3 * told < rows.size()
                ? null
                : fields.stream()
                        .filter(field -> values.nature(field) == CellValues.Nature.NARRATIVE
                                && !card.paths().contains(field.path()))
                        .findFirst()
                        .orElse(null);
    }

    /** Captions without a label give the one field that rows may be grouped by, if nothing else gives it. */
    private @Nullable Field caption(TableLayout layout, Card card, List<TableMapping.ColumnUse> columns) {
        Set<String> given = columns.stream()
                .flatMap(TableMapping.ColumnUse::given)
                .map(Field::path)
                .collect(Collectors.toSet());
        List<Field> free = fields.stream()
                .filter(field -> field.cues().isEmpty()
                        && names.groups(field)
                        && !card.paths().contains(field.path())
                        && !given.contains(field.path()))
                .toList();
        return free.size() == 1
                        && ScannedTables.captions(tables.entries(), layout).size() > 1
                ? free.get(0)
                : null;
    }

    /** The card with most of the fields, and those that have half as many and the field that tells its items apart. */
    private List<Card> ofList(List<Card> cards) {
        List<Card> fitting = cards.stream().filter(this::enough).toList();
        Card best = fitting.stream()
                .max(Comparator.<Card>comparingInt(card -> card.paths().size())
                        .thenComparingInt(card -> tables.rows(card.first()).size()))
                .orElse(null);
        if (best == null || fitting.size() == 1) {
            return fitting;
        }
        List<CopiedRow> rows = sample(best);
        Optional<String> identifier = Identifiers.field(
                        fields.stream().filter(field -> !values.typed(field)).toList(), rows)
                .map(Field::path);
        return fitting.stream()
                .filter(card -> identifier
                        .map(path -> card.paths().contains(path)
                                && 2 * card.paths().size() >= best.paths().size())
                        .orElse(card.paths().size() == best.paths().size()))
                .toList();
    }

    /** Half of the list's fields or of the table's columns by name, or nearly all with weaker signs; and two where there are two. */
    private boolean enough(Card card) {
        int width = card.uses().keySet().stream()
                .mapToInt(layout -> layout.columns().isEmpty()
                        ? fields.size()
                        : layout.columns().size())
                .sum();
        List<Field> telling =
                fields.stream().filter(field -> !field.cues().shared).toList();
        long given = telling.stream()
                .filter(field -> card.paths().contains(field.path()))
                .count();
        int needed = Math.min(2, telling.size());
        long hinted =
                card.uses().values().stream().flatMap(TableMapping.Use::given).count();
        boolean nearlyAll = list.cues().isEmpty() && hinted >= ENOUGH && 4 * hinted >= 3L * fields.size();
        return given >= needed
                && (nearlyAll || card.paths().size() >= Math.min(ENOUGH, (Math.min(telling.size(), width) + 1) / 2))
                && (card.uses().size() > 1 || filled(card, telling, needed));
    }

    /** Whether a good part of the rows give so many fields. In a table of prose, a sentence here and there opens like a label. */
    private boolean filled(Card card, List<Field> telling, int needed) {
        long rows = sample(card).stream()
                .filter(row -> telling.stream()
                                .filter(field -> !row.of(field).isEmpty())
                                .count()
                        >= needed)
                .count();
        return 4 * rows >= Math.min(SAMPLE, tables.rows(card.first()).size());
    }

    private List<CopiedRow> sample(Card card) {
        ScannedTables sample = tables.only(card.first(), SAMPLE);
        TableMapping mapping =
                new TableMapping(card.uses(), labels(sample, card.uses().keySet()), Set.of(), true);
        return ListCopier.copy(list, sample, mapping, reading).rows();
    }

    /** The paths of the fields that labels and boxes above the rows give. */
    private Set<String> headed() {
        return Stream.concat(
                        labels(tables, Set.copyOf(tables.layouts())).stream()
                                .filter(TableMapping.Label::group)
                                .flatMap(label -> Stream.ofNullable(label.field())),
                        tables.layouts().stream()
                                .filter(tables::box)
                                .flatMap(box -> group(box).stream())
                                .flatMap(TableMapping.Use::given))
                .map(Field::path)
                .collect(Collectors.toSet());
    }

    private Optional<TableMapping.Use> group(TableLayout box) {
        List<TableMapping.ColumnUse> columns = new GuessedColumns(tables, box, names, reading)
                .matchStrictly(fields.stream()
                        .filter(field -> GuessedLabels.holdsForGroup(field, names, values))
                        .toList());
        return columns.isEmpty()
                ? Optional.empty()
                : Optional.of(new TableMapping.Use(TableMapping.Role.GROUP, columns, null, null));
    }

    private List<TableMapping.Label> labels(ScannedTables in, Set<TableLayout> layouts) {
        return GuessedLabels.of(
                in, entry -> entry.is(TableEntry.Kind.ROW) && layouts.contains(entry.layout()), fields, names, values);
    }
}
