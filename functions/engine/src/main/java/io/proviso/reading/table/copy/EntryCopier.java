package io.proviso.reading.table.copy;

import io.proviso.document.Box;
import io.proviso.reading.rules.find.Reading;
import io.proviso.reading.table.DetailGrid;
import io.proviso.reading.table.TableEntry;
import io.proviso.reading.table.TableEntry.CellLine;
import io.proviso.reading.table.TableLayout;
import io.proviso.reading.table.TextLine;
import io.proviso.reading.table.copy.LabelledText.Part;
import io.proviso.reading.table.copy.TableMapping.ColumnUse;
import io.proviso.reading.table.copy.TableMapping.Split;
import io.proviso.schema.Field;
import io.proviso.schema.Vocabulary;
import io.proviso.text.Segment;
import io.proviso.text.ValueKind;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the cells and the detail lines of one entry by a mapping. */
final class EntryCopier {

    private static final Pattern END_OF_VALUE = Pattern.compile("[;|]");
    /** "WC 7100 - Page 2", "WC 7100, renewed" and "WC 7100 01/01/2025". */
    private static final Pattern END_OF_CODE =
            Pattern.compile("[;|]|,(?= )|(?<=\\d) [\\p{Pd}(]? ?(?=\\p{L}\\p{Ll}{2}|\\d\\d?/\\d\\d?/\\d\\d)");

    private static final String UNEVEN = "Its cell has more or fewer lines or parts than its header names.";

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
            List<ColumnUse> uses = use == null ? List.of() : use.of(column);
            if (uses.stream().noneMatch(each -> each.split() == Split.PART)) {
                loose.addAll(cell(entry, column, uses, row));
            }
        }
        if (use != null) {
            loose.addAll(joined(entry, use, row));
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
        unlabelled.addAll(details(withoutGrid(entry.details(), row), row));
        if (detail == null) {
            unlabelled.forEach(text -> row.leave(text, false));
        } else {
            unlabelled.stream()
                    .reduce(Segment::plus)
                    .flatMap(text -> value(detail, text, List.of()))
                    .map(value -> entry.cells().isEmpty() && unlabelled.size() > 1 && !lone.containsAll(unlabelled)
                            ? value.doubted("Words from several places of its record were joined.")
                            : value)
                    .ifPresent(value -> row.add(detail, value));
        }
    }

    List<Part> parts(TextLine line) {
        return labelled.parts(line.segments());
    }

    /** A mapping cannot make a blank of a number: "0.00" is one that was printed. */
    Optional<CopiedValue> value(Field field, Segment text, List<Segment> header) {
        boolean blank = mapping.blanks().contains(text.text().toLowerCase(Locale.ROOT))
                && !(field.numeric() && text.kind().figure());
        return blank ? Optional.empty() : values.of(field, text, header);
    }

    /** Reads the cells that give one field together. Returns their lines that went to no field. */
    private List<Segment> joined(TableEntry entry, TableMapping.Use use, CopiedRow row) {
        List<ColumnUse> parts = use.columns().stream()
                .filter(part -> part.split() == Split.PART
                        && part.column() < entry.cells().size())
                .toList();
        List<Segment> loose = new ArrayList<>();
        parts.stream().flatMap(ColumnUse::given).findFirst().ifPresent(field -> {
            List<CopiedValue> found = new ArrayList<>();
            for (ColumnUse part : parts) {
                ColumnUse alone = new ColumnUse(part.column(), 0, part.fields(), Split.NONE, part.sure());
                loose.addAll(cell(entry, part.column(), List.of(alone), row));
                found.addAll(row.remove(field));
            }
            found.stream()
                    .reduce(CopiedValue::plus)
                    .map(value -> found.size() < 2 ? value.doubted("A part of it is blank.") : value)
                    .ifPresent(value -> row.add(field, value));
        });
        return loose;
    }

    /** Returns the lines of the cell that went to no field. */
    private List<Segment> cell(TableEntry entry, int column, List<ColumnUse> uses, CopiedRow row) {
        List<CellLine> lines = entry.cells().get(column);
        List<Segment> header =
                Objects.requireNonNull(entry.layout()).columns().get(column).header();
        List<CellLine> own = new ArrayList<>();
        List<Part> parts = new ArrayList<>();
        List<Segment> loose = new ArrayList<>();
        for (int at = 0; at < lines.size(); at++) {
            CellLine line = lines.get(at);
            List<Part> found = labelled.parts(List.of(line.text()));
            boolean plain = at == 0 && !uses.isEmpty() && !labelled(found, uses);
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
        if (!own.isEmpty()) {
            uses.stream().filter(use -> use.line() == 0).forEach(use -> loose.addAll(whole(own, use, header, row)));

            byLine(
                    own,
                    uses.stream().filter(use -> use.line() > 0).toList(),
                    header,
                    row,
                    entry.is(TableEntry.Kind.TOTAL) || beginsLow(entry, column));
        }
        return loose.stream().distinct().toList();
    }

    /** Whether a cell has nothing in its row's first line, and its header does not place it in a lower one. */
    private static boolean beginsLow(TableEntry entry, int column) {
        Box word = entry.cells().get(column).get(0).text().words().get(0).box();
        List<TableLayout.Column> columns =
                Objects.requireNonNull(entry.layout()).columns();
        List<Segment> first = columns.get(0).header();
        boolean lowHeader = !first.isEmpty()
                && columns.get(column).header().stream()
                        .allMatch(label -> label.box().top()
                                >= first.get(first.size() - 1).box().bottom());
        return !lowHeader
                && entry.first().segments().stream()
                        .flatMap(segment -> segment.words().stream())
                        .noneMatch(other -> other.box().equals(word));
    }

    /** A cell's first line is its column's own, though it may begin with a word that is a label elsewhere. */
    private boolean labelled(List<Part> line, List<ColumnUse> uses) {
        TableMapping.Label label = line.isEmpty() ? null : line.get(0).label();
        Field field = label == null ? null : label.field();
        return label != null
                && field != null
                && (values.typed(field)
                        || label.words().endsWith(":")
                        || uses.stream()
                                .flatMap(ColumnUse::given)
                                .anyMatch(own -> own.path().equals(field.path())));
    }

    /** Returns the lines that do not go on with the first. */
    private List<Segment> whole(List<CellLine> lines, ColumnUse use, List<Segment> header, CopiedRow row) {
        Segment text = lines.get(0).text();
        int taken = 1;
        while (taken < lines.size() && goesOn(text, lines.get(taken), use)) {
            text = text.plus(lines.get(taken++).text());
        }
        // A line that had room for the next one's first word was ended on purpose, as those of an address are.
        boolean wrapped = lines.stream().limit(taken).skip(1).allMatch(CellLine::full)
                || use.given().allMatch(values::runsOn);
        share(text, use, header, row, wrapped);
        return lines.stream().skip(taken).map(CellLine::text).toList();
    }

    /** A figure is whole on one line, unless it ends in a dash or a comma. */
    private boolean goesOn(Segment text, CellLine next, ColumnUse use) {
        boolean broken = text.text().matches(".*(?:[\\p{Pd},/]| to)");
        boolean figure = text.kind().figure()
                && (use.given().anyMatch(values::typed) || next.text().kind() == text.kind() || !next.boxed());
        boolean midSentence = Character.isLowerCase(next.text().text().charAt(0))
                && use.given().allMatch(field -> values.nature(field) == CellValues.Nature.NARRATIVE);
        return broken || midSentence || (!figure && (next.boxed() || next.full()));
    }

    /**
     * The last line that is mapped takes those that go on with it.
     *
     * @param low whether the cell may lack its first line: it begins lower, or is a total of any one line
     */
    private void byLine(List<CellLine> lines, List<ColumnUse> uses, List<Segment> header, CopiedRow row, boolean low) {
        int last = uses.stream().mapToInt(ColumnUse::line).max().orElse(1);
        boolean firstMayBeBlank = low && lines.size() < Math.max(2, last);
        boolean earlierMayWrap = lines.size() > last
                && IntStream.range(1, last)
                        .anyMatch(at -> lines.get(at).full()
                                && !lines.get(at - 1).text().kind().figure());
        for (ColumnUse use :
                uses.stream().filter(each -> each.line() <= lines.size()).toList()) {
            Segment text = lines.get(use.line() - 1).text();
            int next = last > 1 && use.line() == last ? last : lines.size();
            while (next < lines.size() && goesOn(text, lines.get(next), use)) {
                text = text.plus(lines.get(next++).text());
            }
            share(text, use, header, row, !firstMayBeBlank && !earlierMayWrap);
        }
    }

    /** The last field takes all the parts that are left. */
    private void share(Segment text, ColumnUse use, List<Segment> header, CopiedRow row, boolean even) {
        int count = use.fields().size();
        List<Segment> parts = CellParts.of(text, use.split(), count, words.names);
        // "2019 Hino 268 Box" is plain, but "2019 Load Trail Gooseneck" may be parted anywhere.
        boolean plain = parts.size() == count
                || (use.split() == Split.WORD
                        && parts.size() > count
                        && parts.stream()
                                .limit(count - 1)
                                .allMatch(part -> part.kind().figure() || words.names.in(part)));
        String doubt = !even || !plain ? UNEVEN : use.sure() ? "" : "Its column's header only may mean this field.";
        for (int at = 0; at < Math.min(parts.size(), count); at++) {
            Segment own = at + 1 < count || parts.size() == count
                    ? parts.get(at)
                    : parts.stream().skip(at).reduce(Segment::plus).orElseThrow();
            use.fields()
                    .get(at)
                    .ifPresent(field -> value(field, own, header)
                            .ifPresent(value -> row.add(field, doubt.isEmpty() ? value : value.doubted(doubt))));
        }
    }

    /** An amount that no label is for. If a label has one already, it heads several, and any of them may be its field's. */
    private static void amountAstray(List<Part> parts, Segment amount, CopiedRow row) {
        Part last = parts.isEmpty() ? null : parts.get(parts.size() - 1);
        TableMapping.Label label = last == null ? null : last.label();
        if (last != null && label != null && label.field() != null) {
            parts.set(
                    parts.size() - 1,
                    new Part(new TableMapping.Label(label.words(), label.field(), label.group(), false), last.text()));
        }
        row.leave(amount, false);
    }

    /** Takes the sums of a small table among some details, if the mapping has labels for them. Returns the other lines. */
    private List<TableEntry.Detail> withoutGrid(List<TableEntry.Detail> lines, CopiedRow row) {
        DetailGrid grid = DetailGrid.in(lines);
        List<TableMapping.Label> labels = mapping.labels().stream()
                .filter(label -> grid.sums().containsKey(label.words()))
                .toList();
        labels.forEach(label ->
                grid.sums().getOrDefault(label.words(), List.of()).forEach(sum -> take(new Part(label, sum), row)));
        return labels.isEmpty() ? lines : grid.rest();
    }

    /** Returns the words that no label stands before. */
    private List<Segment> details(List<TableEntry.Detail> lines, CopiedRow row) {
        List<Part> parts = new ArrayList<>();
        for (TableEntry.Detail line : lines) {
            List<Part> found = parts(line.line());
            int before = parts.size();
            for (Part part : found) {
                Segment text = part.label() == null ? part.text() : null;
                if (text != null && found.size() > 1 && text.kind() == ValueKind.AMOUNT) {
                    amountAstray(parts, text, row);
                    continue;
                }
                int above = text == null
                        ? -1
                        : above(parts.subList(0, before), text, part.equals(found.get(0)) ? line : null);
                if (text != null && above >= 0) {
                    parts.set(above, parts.get(above).plus(text));
                } else if (text == null || !words.continued.in(text)) {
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

    /**
     * The earlier part that some unlabelled words go on with: the value that begins just above them, or else the last. -1 if none.
     *
     * @param opened the line, if they are its first
     */
    private int above(List<Part> parts, Segment text, TableEntry.@Nullable Detail opened) {
        for (int at = parts.size() - 1; at >= 0; at--) {
            Segment value = parts.get(at).text();
            Field field = parts.get(at).field();
            if (value != null
                    && field != null
                    && !values.typed(field)
                    && Math.abs(value.words().get(0).box().left() - text.box().left()) < TextLine.ALIGNED) {
                return at;
            }
        }
        return opened != null && !parts.isEmpty() && wraps(parts.get(parts.size() - 1), text, opened.full())
                ? parts.size() - 1
                : -1;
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
                || (narrative && (shouted || text.text().endsWith(".")));
    }

    /** A label such as "Term:" stands for two fields. */
    void take(Part part, CopiedRow row) {
        TableMapping.Label own = part.label();
        if (own != null && own.field() != null) {
            take(part, own, own.field(), row);
            mapping.labels().stream()
                    .filter(label -> label.words().equals(own.words()) && mapping.guessed())
                    .skip(1)
                    .forEach(label -> take(part, label, Objects.requireNonNull(label.field()), row));
        }
    }

    private void take(Part part, TableMapping.Label label, Field field, CopiedRow row) {
        Segment text = part.text();
        int end = text == null ? -1 : end(field, text);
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
        } else if (label.sure() || row.of(field).stream().noneMatch(CopiedValue::sure)) {
            value.ifPresent(found -> row.add(field, found));
        }
    }

    /** Where a label's value ends before its text does; -1 if it does not. */
    private int end(Field field, Segment text) {
        CellValues.Nature nature = values.nature(field);
        Matcher end = (nature == CellValues.Nature.CODE ? END_OF_CODE : END_OF_VALUE).matcher(text.text());
        return nature != CellValues.Nature.NARRATIVE && end.find() ? end.start() : -1;
    }
}
