package io.proviso.reading.table.guess;

import io.proviso.reading.rules.find.Weights;
import io.proviso.reading.table.ScannedTables;
import io.proviso.reading.table.TableEntry;
import io.proviso.reading.table.copy.CellValues;
import io.proviso.reading.table.copy.TableMapping;
import io.proviso.schema.Field;
import io.proviso.text.ValueKind;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Picks the labels of a mapping from those that the document seems to have. */
final class GuessedLabels {

    /** Without a colon, a label that names no field ends the text before it only if it recurs so often. */
    private static final int OFTEN = 5;

    /** Two fields that a label fits within this of each other are both left. */
    static final double TIE = 0.005;

    private final List<Field> fields;
    private final FieldNames names;
    private final CellValues values;

    private GuessedLabels(List<Field> fields, FieldNames names, CellValues values) {
        this.fields = fields;
        this.names = names;
        this.values = values;
    }

    /**
     * A label is an item's if it is first seen in a row, and a group's if it is first seen outside one.
     *
     * @param inRow whether an entry is a row that may give an item
     */
    static List<TableMapping.Label> of(
            ScannedTables tables,
            Predicate<TableEntry> inRow,
            List<Field> fields,
            FieldNames names,
            CellValues values) {
        Map<String, List<LabelCandidates.Candidate>> seen = new LinkedHashMap<>();
        Set<String> ofItems = new HashSet<>();
        for (TableEntry entry : tables.entries()) {
            for (LabelCandidates.Candidate candidate : entry.is(TableEntry.Kind.TOTAL)
                    ? List.<LabelCandidates.Candidate>of()
                    : LabelCandidates.in(entry)) {
                if (!seen.containsKey(candidate.words()) && inRow.test(entry)) {
                    ofItems.add(candidate.words());
                }
                if (inRow.test(entry) || candidate.sign().compareTo(LabelCandidates.Sign.APART) <= 0) {
                    seen.computeIfAbsent(candidate.words(), words -> new ArrayList<>())
                            .add(candidate);
                }
            }
        }
        GuessedLabels guess = new GuessedLabels(fields, names, values);
        List<TableMapping.Label> labels = seen.entrySet().stream()
                .flatMap(each -> guess.labels(each.getValue(), !ofItems.contains(each.getKey())))
                .toList();
        // Beside "Paid total", "Paid medical" is surely something else.
        Set<String> named = labels.stream()
                .filter(label -> label.sure() && !label.group())
                .flatMap(label -> Stream.ofNullable(label.field()))
                .map(Field::path)
                .collect(Collectors.toSet());
        return labels.stream()
                .map(label -> !label.sure()
                                && label.field() != null
                                && named.contains(label.field().path())
                                && seen.getOrDefault(label.words(), List.of()).stream()
                                        .allMatch(use -> use.sign() == LabelCandidates.Sign.APART)
                        ? new TableMapping.Label(label.words(), null, false, true)
                        : label)
                .toList();
    }

    /** A period's label is that of both its ends. */
    private Stream<TableMapping.Label> labels(List<LabelCandidates.Candidate> uses, boolean group) {
        LabelCandidates.Candidate first = uses.get(0);
        List<Field> ends = fields.stream()
                .filter(field -> first.kind() == ValueKind.DATE
                        && names.bound(field)
                        && names.period(first.words())
                        && (!group || holdsForGroup(field, names, values)))
                .toList();
        return ends.size() > 1
                ? ends.stream().map(field -> new TableMapping.Label(first.words(), field, group, true))
                : label(uses, group).stream();
    }

    private Optional<TableMapping.Label> label(List<LabelCandidates.Candidate> uses, boolean group) {
        LabelCandidates.Candidate best = Collections.min(
                uses,
                Comparator.comparing(LabelCandidates.Candidate::sign)
                        .thenComparing(
                                LabelCandidates.Candidate::kind, Comparator.nullsLast(Comparator.naturalOrder())));
        String words = best.words();
        boolean opening = best.sign() == LabelCandidates.Sign.OPENING;
        if (opening && uses.size() < 2) {
            return Optional.empty();
        }
        Map<String, Double> likenesses = fields.stream()
                .collect(Collectors.toMap(
                        Field::path,
                        field -> names.sumsUp(field, words)
                                ? 0
                                : names.likeness(field, words, best.kind(), surelyLabel(best, field))));
        ToDoubleFunction<Field> likeness = field -> likenesses.getOrDefault(field.path(), 0.0);
        List<Field> ranked = fields.stream()
                .sorted(Comparator.comparingDouble(likeness).reversed())
                .toList();
        Field field = ranked.get(0);
        double needed = group ? Weights.SAME : Weights.ALIKE;
        boolean clear = likeness.applyAsDouble(field) >= needed
                && (ranked.size() == 1 || likeness.applyAsDouble(ranked.get(1)) < likeness.applyAsDouble(field) - TIE);
        if (group) {
            return clear
                    ? Optional.of(new TableMapping.Label(words, field, true, true))
                            .filter(any -> holdsForGroup(field, names, values)
                                    && !(field.numeric() && best.kind() == ValueKind.DATE))
                    : faintHeading(uses);
        }
        if (clear) {
            return Optional.of(new TableMapping.Label(words, field, false, true));
        }
        List<Field> mentioned = mentioned(best);
        if (mentioned.size() == 1) {
            // A story is that, whatever else its label says. "Other driver" or "Expense reserve" may be another thing.
            boolean sure = values.nature(mentioned.get(0)) == CellValues.Nature.NARRATIVE;
            return Optional.of(new TableMapping.Label(words, mentioned.get(0), false, sure));
        }
        boolean ends = best.sign() == LabelCandidates.Sign.COLON
                || (!opening
                        && uses.size() >= OFTEN
                        && (best.sign() != LabelCandidates.Sign.FIGURE || names.thing(words)));
        return ends ? Optional.of(new TableMapping.Label(words, null, false, true)) : Optional.empty();
    }

    private List<Field> mentioned(LabelCandidates.Candidate best) {
        return fields.stream()
                .filter(each -> (names.mentions(each, best.words())
                                || (best.sign() == LabelCandidates.Sign.COLON
                                        && values.nature(each) != CellValues.Nature.NARRATIVE
                                        && names.suggests(each, best.words())))
                        && surelyLabel(best, each)
                        && !names.sumsUp(each, best.words())
                        && values.typed(each) == (best.kind() != ValueKind.WORDS))
                .toList();
    }

    /** A label that recurs between the rows may give the one field that rows are grouped by, if it hints at that. */
    private Optional<TableMapping.Label> faintHeading(List<LabelCandidates.Candidate> uses) {
        String words = uses.get(0).words();
        List<Field> hinted = fields.stream()
                .filter(field -> uses.size() > 1
                        && words.endsWith(":")
                        && field.cues().isEmpty()
                        && names.groups(field)
                        && (names.suggests(field, words) || names.mentions(field, words)))
                .toList();
        return hinted.size() == 1
                ? Optional.of(new TableMapping.Label(words, hinted.get(0), true, false))
                : Optional.empty();
    }

    /** "Received 2 letters" may be part of a story, and "Received 03/02/2024" is none. */
    private boolean surelyLabel(LabelCandidates.Candidate label, Field field) {
        return switch (label.sign()) {
            case COLON, APART, CAPITALS -> true;
            case FIGURE -> label.kind() != ValueKind.CODE || values.nature(field) != CellValues.Nature.DATE;
            case OPENING -> false;
        };
    }

    /** A sum, a story or a date above a table is seldom each row's: "Report date" is that of the printout. */
    static boolean holdsForGroup(Field field, FieldNames names, CellValues values) {
        // Where cues say which fields stand elsewhere too, no others do: an umbrella's number is not that of a policy
        // under it.
        if (!field.cues().labels.isEmpty() && !field.cues().shared) {
            return false;
        }
        return switch (values.nature(field)) {
            case NARRATIVE -> false;
            case NUMBER -> field.type() == Field.Type.INTEGER;
            case DATE -> names.bound(field);
            case CODE, TEXT -> true;
        };
    }
}
