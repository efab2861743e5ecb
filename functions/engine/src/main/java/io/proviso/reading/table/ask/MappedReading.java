package io.proviso.reading.table.ask;

import com.fasterxml.jackson.databind.JsonNode;
import io.proviso.base.SideBySide;
import io.proviso.language.Values;
import io.proviso.model.Model;
import io.proviso.model.Prompt;
import io.proviso.model.Reply;
import io.proviso.reading.prompt.Prompts;
import io.proviso.reading.rules.find.Reading;
import io.proviso.reading.table.ScannedTables;
import io.proviso.reading.table.TableEntry;
import io.proviso.reading.table.copy.CellValues;
import io.proviso.reading.table.copy.CopiedList;
import io.proviso.reading.table.copy.CopiedRow;
import io.proviso.reading.table.copy.CopiedValue;
import io.proviso.reading.table.copy.Identifiers;
import io.proviso.reading.table.copy.ListCopier;
import io.proviso.reading.table.copy.TableMapping;
import io.proviso.reading.table.guess.TableFinder;
import io.proviso.schema.Field;
import io.proviso.text.Segment;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads one long list in a few requests. The model maps the tables, code copies the rows, and the model reads a sample
 * of them by itself. If the two disagree, or many rows do not fit, the mapping is made once more. The rows that are
 * left go to the model in batches.
 */
public final class MappedReading {

    private static final int SAMPLE_OF_LAYOUT = 3;
    private static final int MOST_SAMPLED = 30;
    private static final int CELLS_OF_BATCH = 600;
    private static final int SMALLEST_BATCH = 5;
    private static final int MOST_NOTES = 10;

    /** A model that dismisses more than one row in so many, and more than so many in all, is not taken at its word. */
    private static final int MANY = 10;

    private final Field list;
    private final List<Field> fields;
    private final Reading reading;
    private final ScannedTables tables;
    private final Prompts prompts;
    private final Model model;
    private final int sideBySide;

    /** What the model made of each row that it has read, by the row's entries: a second mapping may give it more. */
    private final Map<List<TableEntry>, List<CopiedRow>> readings = new HashMap<>();

    public MappedReading(Field list, Reading reading, Prompts prompts, Model model, int sideBySide) {
        this.list = list;
        this.reading = reading;
        this.prompts = prompts;
        this.model = model;
        this.sideBySide = sideBySide;
        fields = CellValues.fieldsOf(list);
        tables = TableFinder.of(reading).tables();
    }

    /** Whether a list of single values may be in a long table: the rule reader found it in one, or has no cues to tell by. */
    public static boolean suits(Field list, Reading reading) {
        Optional<TableFinder> finder = reading.known(TableFinder.class);
        return finder.flatMap(known -> known.taken(list))
                .filter(copied -> CellValues.fieldsOf(list).size()
                        == list.element().slots().size())
                .filter(copied -> copied.rows().size() >= ScannedTables.LONG
                        || (list.cues().isEmpty()
                                && finder.get().tables().longTable().isPresent()))
                .isPresent();
    }

    /** Empty if the list must be read in the usual way. */
    public Optional<CopiedList> read() {
        MappingRequest request = new MappingRequest(list, tables, prompts);
        JsonNode reply = ask(request.first());
        Optional<CopiedList> first = request.read(reply).map(this::copy).filter(this::sampled);
        if (first.isEmpty()) {
            return Optional.empty();
        }
        CopiedList copy = first.get();
        List<CopiedRow> wrong = copy.rows().stream()
                .filter(row -> !differences(row).isEmpty())
                .limit(MOST_NOTES)
                .toList();
        List<CopiedRow> unfit = copy.rows().stream().filter(row -> !row.fits()).toList();
        if (!wrong.isEmpty() || unfit.size() > batch()) {
            List<CopiedRow> shown = Stream.concat(
                            wrong.stream(), TableExcerpts.varied(unfit, CopiedRow::entries, MOST_NOTES).stream())
                    .toList();
            Prompt again = request.again(
                    reply,
                    shown.stream().flatMap(row -> row.entries().stream()).toList(),
                    shown.stream().map(this::note).toList());
            copy = request.read(ask(again))
                    .map(this::copy)
                    .filter(this::sampled)
                    .orElse(copy);
        }
        return judgedInVain(copy) ? Optional.empty() : Optional.of(completed(copy));
    }

    private CopiedList copy(TableMapping mapping) {
        return ListCopier.copy(list, tables, mapping, reading);
    }

    /** Has the model read rows of each layout that it has not read yet. Returns whether it answered for most. */
    private boolean sampled(CopiedList copy) {
        List<CopiedRow> sample = new ArrayList<>();
        CopiedRow.byLayout(copy.rows().stream().filter(row -> row.fits() && !readings.containsKey(row.entries())))
                .values()
                .forEach(rows -> {
                    List<CopiedRow> backwards = new ArrayList<>(rows);
                    Collections.reverse(backwards);
                    sample.addAll(TableExcerpts.varied(backwards, CopiedRow::entries, SAMPLE_OF_LAYOUT));
                    sample.addAll(TableExcerpts.spread(rows, SAMPLE_OF_LAYOUT));
                });
        List<CopiedRow> asked = TableExcerpts.spread(
                sample.stream()
                        .distinct()
                        .sorted(Comparator.comparingInt(row -> row.first().index()))
                        .toList(),
                MOST_SAMPLED);
        askAbout(copy, asked);
        long answered = asked.stream()
                .filter(row -> readings.containsKey(row.entries()))
                .count();
        return !copy.rows().isEmpty() && 2 * answered >= asked.size();
    }

    /** The rows that do not fit, and all those of a layout that the model still reads otherwise, are the model's. */
    private CopiedList completed(CopiedList copy) {
        List<CopiedRow> copied = copy.rows();
        Set<Integer> distrusted =
                CopiedRow.byLayout(
                                copied.stream().filter(row -> !differences(row).isEmpty()))
                        .entrySet()
                        .stream()
                        .filter(layout -> layout.getValue().size() > 1)
                        .map(Map.Entry::getKey)
                        .collect(Collectors.toSet());
        Predicate<CopiedRow> suspect = row -> distrusted.contains(row.layout());
        List<CopiedRow> all = Stream.concat(
                        copied.stream(), copy.strays().stream().map(CopiedRow::new))
                .sorted(Comparator.comparingInt(row -> row.first().index()))
                .toList();
        askAbout(
                copy,
                all.stream()
                        .filter(row -> (row.isEmpty() || !row.fits() || suspect.test(row))
                                && !readings.containsKey(row.entries()))
                        .toList());
        long dismissed = all.stream()
                .filter(row -> List.of().equals(readings.get(row.entries())))
                .count();
        boolean believed = dismissed <= Math.max(MANY, copied.size() / MANY);
        Identifiers identifiers =
                new Identifiers(fields, copied.stream().filter(CopiedRow::fits).toList());
        List<CopiedRow> rows = new ArrayList<>();
        List<TableEntry> strays = new ArrayList<>();
        for (CopiedRow row : all) {
            List<CopiedRow> read = readings.get(row.entries());
            List<CopiedRow> items = items(row, read, suspect.test(row));
            boolean likeItem = (row.fits() && !row.isEmpty())
                    || identifiers.beginsItem(row.first(), row.first().first());
            if (items.isEmpty() && (read == null || !believed || likeItem)) {
                strays.add(row.first());
            }
            rows.addAll(items);
        }
        return copy.with(rows, strays);
    }

    /**
     * What a row comes to.
     *
     * @param read null if the model was not asked or passed the row over, and empty if it dismissed the row
     * @param suspect whether the mapping of its layout is not trusted
     */
    private List<CopiedRow> items(CopiedRow row, @Nullable List<CopiedRow> read, boolean suspect) {
        if (read == null) {
            return row.isEmpty()
                    ? List.of()
                    : List.of(suspect ? row.doubted("The model read other rows of this table otherwise.") : row);
        }
        if (read.size() == 1 && !suspect) {
            return List.of(reconciled(row, read.get(0)));
        }
        boolean repeated = read.stream()
                        .map(item -> fields.stream().map(item::value).toList())
                        .distinct()
                        .count()
                < read.size();
        return repeated
                ? read.stream()
                        .map(item -> item.doubted("The model gave the same item twice for one row."))
                        .toList()
                : read;
    }

    /** The model's reading. Where the mapping surely gives something else, a person decides. */
    private CopiedRow reconciled(CopiedRow copied, CopiedRow read) {
        CopiedRow row = copied.emptied();
        for (Field field : fields) {
            List<CopiedValue> theirs = read.of(field);
            theirs.forEach(value -> row.add(field, value));
            for (CopiedValue ours : copied.of(field)) {
                // Unexplained lines may have cut a text short, or run into it.
                boolean overlaps = !copied.fits()
                        && ours.value().isTextual()
                        && theirs.stream()
                                .anyMatch(value -> value.usable() && field.compatible(ours.value(), value.value()));
                if (theirs.isEmpty() || (ours.sure() && copied.of(field).size() == 1 && !overlaps)) {
                    row.add(field, theirs.isEmpty() ? ours.doubted("The model read no such value in this row.") : ours);
                }
            }
        }
        return row;
    }

    /** Where the model's own reading of a row that fits is not the copy. */
    private List<String> differences(CopiedRow row) {
        List<CopiedRow> read = readings.get(row.entries());
        if (read == null || !row.fits()) {
            return List.of();
        }
        if (read.size() != 1) {
            return List.of("it was copied as one item, and holds " + read.size());
        }
        return fields.stream()
                .filter(field -> !Values.same(
                        row.value(field).orElse(null), read.get(0).value(field).orElse(null)))
                .map(field -> "%s was copied as \"%s\", and reads \"%s\""
                        .formatted(
                                field.name(),
                                printed(row.of(field)),
                                printed(read.get(0).of(field))))
                .toList();
    }

    private String note(CopiedRow row) {
        Stream<String> doubts = fields.stream()
                .filter(field ->
                        row.of(field).size() > 1 || row.of(field).stream().anyMatch(value -> !value.sure()))
                .map(field -> "%s came out as \"%s\"".formatted(field.name(), printed(row.of(field))));
        Stream<String> left = Stream.concat(row.unplaced().stream(), row.notes().stream())
                .map(words -> "nothing explains \"" + words.text() + "\"");
        return "In the row that begins \"%s\": %s."
                .formatted(
                        row.first().first().segments().stream()
                                .limit(3)
                                .map(Segment::text)
                                .collect(Collectors.joining(" | ")),
                        Stream.of(differences(row).stream(), doubts, left)
                                .flatMap(each -> each)
                                .collect(Collectors.joining("; ")));
    }

    private static String printed(List<CopiedValue> values) {
        return values.stream().map(value -> value.printed().text()).collect(Collectors.joining("\" and \""));
    }

    /** Codes such as "O" for open are no values of an enum, and only the usual reading turns them into such. */
    private boolean judgedInVain(CopiedList copied) {
        return fields.stream()
                .filter(ItemFields::judged)
                .anyMatch(field -> copied.rows().stream()
                                        .filter(row -> row.of(field).stream().anyMatch(value -> !value.usable()))
                                        .count()
                                * MANY
                        > copied.rows().size());
    }

    /** Has the model read some rows, in batches. One whose reply is cut off is asked again in halves. */
    private void askAbout(CopiedList copy, List<CopiedRow> rows) {
        if (rows.isEmpty()) {
            return;
        }
        RowRequest request = new RowRequest(list, tables, copy.mapping(), prompts, reading);
        List<List<CopiedRow>> open = IntStream.iterate(0, at -> at < rows.size(), at -> at + batch())
                .mapToObj(at -> rows.subList(at, Math.min(rows.size(), at + batch())))
                .toList();
        while (!open.isEmpty()) {
            // Replies are read on this thread, to which the reading belongs.
            List<Reply> replies =
                    SideBySide.map(open.stream().map(request::prompt).toList(), sideBySide, model::ask);
            List<List<CopiedRow>> halves = new ArrayList<>();
            for (int at = 0; at < open.size(); at++) {
                List<CopiedRow> batch = open.get(at);
                readings.putAll(request.read(batch, replies.get(at).json()));
                if (replies.get(at).stop() == Reply.Stop.TRUNCATED && batch.size() > SMALLEST_BATCH) {
                    halves.addAll(
                            List.of(batch.subList(0, batch.size() / 2), batch.subList(batch.size() / 2, batch.size())));
                }
            }
            open = halves;
        }
    }

    private JsonNode ask(Prompt prompt) {
        return model.ask(prompt).json();
    }

    private int batch() {
        return Math.max(SMALLEST_BATCH, Math.min(2 * ScannedTables.LONG, CELLS_OF_BATCH / fields.size()));
    }
}
