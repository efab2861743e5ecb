package io.proviso.reading.table.copy;

import io.proviso.reading.rules.find.Reading;
import io.proviso.reading.table.TableEntry;
import io.proviso.reading.table.TableEntry.CellLine;
import io.proviso.reading.table.TextLine;
import io.proviso.reading.table.ValueKind;
import io.proviso.reading.table.copy.LabelledText.Part;
import io.proviso.reading.table.copy.TableMapping.ColumnUse;
import io.proviso.reading.table.copy.TableMapping.Split;
import io.proviso.schema.Field;
import io.proviso.schema.Vocabulary;
import io.proviso.text.Segment;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the cells and the detail lines of one entry by a mapping. */
final class EntryCopier {

    private static final Pattern SEPARATOR = Pattern.compile("\\s+(?:[/|\\p{Pd}]|to)\\s+|\\s*[;|]\\s*|,\\s+");
    private static final Pattern SLASH = Pattern.compile("/");
    private static final Pattern SPACE = Pattern.compile(" ");
    /** In widths of the page: lines that begin this near to each other are aligned. */
    private static final float INDENT = 0.003f;

    private static final String UNEVEN = "Its cell has more or fewer parts than its header names.";

    private final TableMapping mapping;
    private final CellValues values;
    private final LabelledText labelled;
    private final Vocabulary.TableWords words;

    /** Takes the value of a label that holds for a group; empty if the label stands blank. */
    private final BiConsumer<Field, Optional<CopiedValue>> group;

    EntryCopier(TableMapping mapping, Reading reading, BiConsumer<Field, Optional<CopiedValue>> group) {
        this.mapping = mapping;
        this.group = group;
        values = new CellValues(reading);
        labelled = new LabelledText(mapping.labels(), values);
        words = reading.vocabulary().tables;
    }

    void copy(TableEntry entry, CopiedRow row) {
        TableMapping.Use use = mapping.use(entry).orElse(null);
        List<Segment> loose = new ArrayList<>();
        for (int column = 0; column < entry.cells().size(); column++) {
            List<Segment> header =
                    Objects.requireNonNull(entry.layout()).columns().get(column).header();
            loose.addAll(cell(
                    entry.cells().get(column),
                    use == null ? null : use.columns().get(column),
                    header,
                    row));
        }
        Field detail = use == null ? null : use.detail();
        List<Segment> lone = entry.lines().stream()
                .skip(1)
                .filter(line -> line.size() == 1)
                .map(TextLine::first)
                .toList();
        List<Segment> unlabelled = new ArrayList<>();
        for (Segment text : loose) {
            boolean note = lone.contains(text) && (detail != null || text.prose());
            if (note) {
                unlabelled.add(text);
            } else {
                row.leave(text, true);
            }
        }
        unlabelled.addAll(details(entry.details(), row));
        if (detail == null) {
            unlabelled.forEach(text -> row.leave(text, false));
        } else {
            unlabelled.stream()
                    .reduce(Segment::plus)
                    .flatMap(text -> value(detail, text, List.of()))
                    .ifPresent(value -> row.add(detail, value));
        }
    }

    List<Part> parts(TextLine line) {
        return labelled.parts(line.segments());
    }

    Optional<CopiedValue> value(Field field, Segment text, List<Segment> header) {
        return mapping.blanks().contains(text.text().toLowerCase(Locale.ROOT))
                ? Optional.empty()
                : values.of(field, text, header);
    }

    /** Returns the lines of the cell that went to no field. */
    private List<Segment> cell(List<CellLine> lines, @Nullable ColumnUse use, List<Segment> header, CopiedRow row) {
        List<CellLine> own = new ArrayList<>();
        List<Part> parts = new ArrayList<>();
        List<Segment> loose = new ArrayList<>();
        for (int at = 0; at < lines.size(); at++) {
            CellLine line = lines.get(at);
            List<Part> found = labelled.parts(List.of(line.text()));
            Field first = found.isEmpty() ? null : found.get(0).field();
            // The first line is the column's own, though it may begin with a word that is a label elsewhere.
            boolean plain = at == 0
                    && use != null
                    && (first == null
                            || !(values.typed(first)
                                    || line.text().text().contains(": ")
                                    || use.given()
                                            .anyMatch(field -> field.path().equals(first.path()))));
            for (Part part : plain ? List.of(new Part(null, line.text())) : found) {
                Segment text = part.text();
                if (part.label() != null || text == null) {
                    parts.add(part);
                } else if (at > 0 && words.continued.in(text)) {
                    break;
                } else if (parts.isEmpty()) {
                    own.add(new CellLine(text, line.full(), line.boxed()));
                } else if (wraps(parts.get(parts.size() - 1), text, line.full() && line.boxed())) {
                    parts.add(parts.remove(parts.size() - 1).plus(text));
                } else {
                    loose.add(text);
                }
            }
        }
        parts.forEach(part -> take(part, row));
        if (use != null && !own.isEmpty()) {
            loose.addAll(use.split() == Split.LINE ? byLine(own, use, header, row) : whole(own, use, header, row));
        }
        return loose;
    }

    private List<Segment> whole(List<CellLine> lines, ColumnUse use, List<Segment> header, CopiedRow row) {
        Segment text = lines.get(0).text();
        int taken = 1;
        while (taken < lines.size() && goesOn(text, lines.get(taken), use)) {
            text = text.plus(lines.get(taken++).text());
        }
        List<Segment> parts = switch (use.split()) {
            case SEPARATOR ->
                split(
                        text,
                        SEPARATOR.matcher(text.text()).find()
                                        || !text.passage().dates().isEmpty()
                                ? SEPARATOR
                                : SLASH);
            case WORD -> split(text, SPACE);
            case NONE, LINE -> Collections.nCopies(use.fields().size(), text);
        };
        share(parts, use, header, row, parts.size() == use.fields().size() ? "" : UNEVEN);
        return lines.stream().skip(taken).map(CellLine::text).toList();
    }

    /** A figure is whole on one line, unless it ends in a dash or a comma. */
    private boolean goesOn(Segment text, CellLine next, ColumnUse use) {
        boolean broken = text.text().matches(".*(?:[\\p{Pd},/]| to)");
        boolean figure = ValueKind.of(text).figure()
                && (use.given().anyMatch(values::typed)
                        || ValueKind.of(next.text()) == ValueKind.of(text)
                        || !next.boxed());
        return broken || (!figure && (next.boxed() || next.full()));
    }

    /** With more lines than fields, one has wrapped. It is the last that has, unless an earlier line is full. */
    private List<Segment> byLine(List<CellLine> lines, ColumnUse use, List<Segment> header, CopiedRow row) {
        int spare = lines.size() - use.fields().size();
        boolean unsure = spare > 0
                && IntStream.range(1, use.fields().size())
                        .anyMatch(at -> lines.get(at).full()
                                && !ValueKind.of(lines.get(at - 1).text()).figure());
        share(lines.stream().map(CellLine::text).toList(), use, header, row, unsure ? UNEVEN : "");
        return List.of();
    }

    /** The last field takes all the parts that are left. */
    private void share(List<Segment> parts, ColumnUse use, List<Segment> header, CopiedRow row, String doubt) {
        for (int at = 0; at < Math.min(parts.size(), use.fields().size()); at++) {
            Segment text = at + 1 < use.fields().size()
                    ? parts.get(at)
                    : parts.stream().skip(at).reduce(Segment::plus).orElseThrow();
            use.fields()
                    .get(at)
                    .ifPresent(field -> value(field, text, header)
                            .ifPresent(value -> row.add(field, doubt.isEmpty() ? value : value.doubted(doubt))));
        }
    }

    private static List<Segment> split(Segment text, Pattern separator) {
        List<Segment> parts = new ArrayList<>();
        int from = 0;
        for (MatchResult gap : separator.matcher(text.text()).results().toList()) {
            text.cut(from, gap.start()).ifPresent(parts::add);
            from = gap.end();
        }
        text.cut(from, text.text().length()).ifPresent(parts::add);
        return parts;
    }

    /** Returns the words that no label stands before. */
    private List<Segment> details(List<TableEntry.Detail> lines, CopiedRow row) {
        List<Part> parts = new ArrayList<>();
        for (TableEntry.Detail line : lines) {
            List<Part> found = parts(line.line());
            for (int at = 0; at < found.size(); at++) {
                Part part = found.get(at);
                Segment text = part.text();
                if (at == 0
                        && part.label() == null
                        && text != null
                        && !parts.isEmpty()
                        && wraps(parts.get(parts.size() - 1), text, line.full())) {
                    parts.add(parts.remove(parts.size() - 1).plus(text));
                } else if (text == null || part.label() != null || !words.continued.in(text)) {
                    parts.add(part);
                }
            }
        }
        parts.forEach(part -> take(part, row));
        return parts.stream()
                .filter(part -> part.label() == null)
                .flatMap(part -> Stream.ofNullable(part.text()))
                .toList();
    }

    /** Whether a line without a label goes on with the value before it. */
    private boolean wraps(Part before, Segment line, boolean full) {
        Segment text = before.text();
        Field field = before.field();
        if (text == null || (field != null && values.typed(field))) {
            return text == null && (field != null || before.label() == null);
        }
        boolean shouted = text.text().equals(text.text().toUpperCase(Locale.ROOT))
                && line.text().equals(line.text().toUpperCase(Locale.ROOT));
        boolean narrative = field != null && values.nature(field) == CellValues.Nature.NARRATIVE;
        return full
                || Character.isLowerCase(line.text().charAt(0))
                || (narrative
                        && (shouted
                                || text.text().endsWith(".")
                                || Math.abs(text.box().left() - line.box().left()) < INDENT));
    }

    void take(Part part, CopiedRow row) {
        TableMapping.Label label = part.label();
        Field field = part.field();
        Segment text = part.text();
        if (label == null || field == null) {
            return;
        }
        int end = text == null || values.nature(field) == CellValues.Nature.NARRATIVE
                ? -1
                : text.text().indexOf(';');
        Optional<CopiedValue> value = Optional.ofNullable(text)
                .flatMap(all -> end < 0 ? Optional.of(all) : all.cut(0, end))
                .flatMap(own -> value(field, own, List.of()))
                .map(found ->
                        part.mayHoldNote() ? found.doubted("Its last line may be a note, and no part of it.") : found)
                .map(found -> label.sure() ? found : found.doubted("Its label only may mean this field."));
        if (text != null && end >= 0) {
            text.cut(end + 1, text.text().length())
                    .filter(rest -> rest.tokens().size() > 0)
                    .ifPresent(rest -> row.leave(rest, false));
        }
        if (label.group()) {
            group.accept(field, value);
        } else {
            value.ifPresent(found -> row.add(field, found));
        }
    }
}
