package io.proviso.reading.table.copy;

import com.fasterxml.jackson.databind.JsonNode;
import io.proviso.document.Word;
import io.proviso.reading.table.TableEntry;
import io.proviso.reading.table.TextLine;
import io.proviso.schema.Field;
import io.proviso.text.Segment;
import io.proviso.text.ValueKind;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToLongFunction;

/** What tells a list's items apart, such as claim numbers. Other words that are built like them may name a further item. */
public final class Identifiers {
    /** A shorter figure may as well be a count or a year. */
    private static final int SHORTEST = 5;

    private final Set<String> known = new HashSet<>();
    private final Set<String> shapes = new HashSet<>();

    /** For each layout, one identifier, to show where they stand. */
    private final Map<Integer, Segment> places = new HashMap<>();

    public Identifiers(List<Field> fields, List<CopiedRow> rows) {
        field(fields, rows)
                .ifPresent(field -> rows.stream()
                        .filter(row -> row.value(field).isPresent())
                        .forEach(row -> {
                            Segment printed = row.of(field).get(0).printed();
                            known.add(ValueKind.bare(printed.text()));
                            shapes.add(ValueKind.shape(printed.text()));
                            places.putIfAbsent(row.layout(), printed);
                        }));
        shapes.removeIf(shape -> !shape.contains("9"));
    }

    /** The field with the most different texts. */
    public static Optional<Field> field(List<Field> fields, List<CopiedRow> rows) {
        ToLongFunction<Field> distinct = field -> rows.stream()
                .flatMap(row -> row.value(field).stream())
                .filter(JsonNode::isTextual)
                .distinct()
                .count();
        return fields.stream()
                .reduce((one, other) -> distinct.applyAsLong(other) > distinct.applyAsLong(one) ? other : one)
                .filter(field -> distinct.applyAsLong(field) > 0);
    }

    /** Whether a line of some entry has several cells, and a new identifier where the rows have theirs. */
    public boolean beginsItem(TableEntry entry, TextLine line) {
        Segment place = places.get(entry.layoutNumber());
        return place != null
                && line.size() > 2
                && line.segments().stream()
                        .anyMatch(cell ->
                                cell.overlap(place) > 0 && cell.text().length() >= SHORTEST && isNew(cell.text()));
    }

    /** Whether any cell of a line is a new identifier. Dates and amounts are built alike in every table. */
    boolean inLine(TextLine line) {
        return line.segments().stream()
                .anyMatch(cell ->
                        cell.kind() == ValueKind.CODE && cell.text().length() >= SHORTEST && isNew(cell.text()));
    }

    /** Whether a note has a new identifier among its words. In a sentence, only a long run of digits shows one. */
    boolean namesItem(Segment note) {
        return note.words().stream()
                .map(Word::text)
                .anyMatch(word -> ValueKind.shape(word).contains("9999") && isNew(word));
    }

    private boolean isNew(String text) {
        return shapes.contains(ValueKind.shape(text)) && !known.contains(ValueKind.bare(text));
    }
}
