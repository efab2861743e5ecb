package io.proviso.reading.table.copy;

import com.fasterxml.jackson.databind.JsonNode;
import io.proviso.language.Values;
import io.proviso.reading.table.TableEntry;
import io.proviso.reading.verify.Claims;
import io.proviso.schema.Field;
import io.proviso.text.PageLines;
import io.proviso.text.Segment;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The values of one item, of a group of items or of a total, and the entries that they came from. */
public final class CopiedRow {

    private final List<TableEntry> entries = new ArrayList<>();
    private final Map<String, List<CopiedValue>> values = new LinkedHashMap<>();
    private final List<Segment> unplaced = new ArrayList<>();
    private final List<Segment> notes = new ArrayList<>();

    public CopiedRow(TableEntry first) {
        entries.add(first);
    }

    /** By the number of the layout in which they begin, in the order of the document. */
    public static Map<Integer, List<CopiedRow>> byLayout(Stream<CopiedRow> rows) {
        return rows.collect(Collectors.groupingBy(CopiedRow::layout, LinkedHashMap::new, Collectors.toList()));
    }

    public int layout() {
        return first().layoutNumber();
    }

    public CopiedRow doubted(String why) {
        CopiedRow row = emptied();
        values.forEach((path, found) -> row.values.put(
                path,
                found.stream().map(value -> value.doubted(why)).collect(Collectors.toCollection(ArrayList::new))));
        row.unplaced.addAll(unplaced);
        row.notes.addAll(notes);
        return row;
    }

    public TableEntry first() {
        return entries.get(0);
    }

    /** The same entries, for another reading of them. */
    public CopiedRow emptied() {
        CopiedRow row = new CopiedRow(first());
        entries.forEach(row::include);
        return row;
    }

    public List<TableEntry> entries() {
        return Collections.unmodifiableList(entries);
    }

    /** Words in its columns that went to no field. They may be a row of their own. */
    public List<Segment> unplaced() {
        return Collections.unmodifiableList(unplaced);
    }

    /** Lines beneath it that no label explains. */
    public List<Segment> notes() {
        return Collections.unmodifiableList(notes);
    }

    /** More than one if its lines disagree. */
    public List<CopiedValue> of(Field field) {
        return values.getOrDefault(field.path(), List.of());
    }

    public Optional<JsonNode> value(Field field) {
        return of(field).size() == 1
                ? of(field).stream()
                        .filter(CopiedValue::usable)
                        .map(CopiedValue::value)
                        .findFirst()
                : Optional.empty();
    }

    public boolean isEmpty() {
        return values.isEmpty();
    }

    /** Whether the mapping explains all of it. */
    public boolean fits() {
        return unplaced.isEmpty()
                && notes.isEmpty()
                && values.values().stream()
                        .allMatch(found -> found.size() == 1 && found.get(0).sure());
    }

    /** A value makes good a cell that pointed to it, and a sure one a doubtful one. */
    public void add(Field field, CopiedValue value) {
        List<CopiedValue> known = values.computeIfAbsent(field.path(), path -> new ArrayList<>());
        known.removeIf(old -> (value.usable() && !old.usable())
                || (value.sure() && !old.sure() && Values.same(old.value(), value.value())));
        if (known.stream().noneMatch(old -> !value.usable() || Values.same(old.value(), value.value()))) {
            known.add(value);
        }
    }

    List<CopiedValue> remove(Field field) {
        List<CopiedValue> found = of(field);
        values.remove(field.path());
        return found;
    }

    void include(TableEntry entry) {
        if (!entries.contains(entry)) {
            entries.add(entry);
        }
    }

    /** Keeps words that went to no field. If they are few, they may be the end of the text above them, which is then in doubt. */
    void leave(Segment words, boolean inColumn) {
        (inColumn ? unplaced : notes).add(words);
        values.values()
                .forEach(found -> found.replaceAll(value ->
                        !words.prose() && !value.printed().kind().figure() && PageLines.under(value.printed(), words, 1)
                                ? value.doubted("The line beneath it may be part of it.")
                                : value));
    }

    Claims claims(List<Field> fields) {
        Claims claims = new Claims();
        fields.forEach(field ->
                claims.add(field, of(field).stream().map(CopiedValue::claim).toList()));
        return claims;
    }
}
