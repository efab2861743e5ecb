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
        return seen.entrySet().stream()
                .flatMap(each -> guess.label(each.getValue(), !ofItems.contains(each.getKey())).stream())
                .toList();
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
        ToDoubleFunction<Field> likeness = field -> names.likeness(field, words, best.kind());
        List<Field> ranked = fields.stream()
                .sorted(Comparator.comparingDouble(likeness).reversed())
                .toList();
        Field field = ranked.get(0);
        double needed = group ? Weights.SAME : Weights.ALIKE;
        boolean clear = likeness.applyAsDouble(field) >= needed
                && (ranked.size() == 1 || likeness.applyAsDouble(ranked.get(1)) < likeness.applyAsDouble(field) - TIE);
        if (group) {
            return clear && holdsForGroup(field, names, values)
                    ? Optional.of(new TableMapping.Label(words, field, true, true))
                    : Optional.empty();
        }
        if (clear) {
            return Optional.of(new TableMapping.Label(words, field, false, true));
        }
        List<Field> mentioned = fields.stream()
                .filter(each -> names.mentions(each, words) && values.typed(each) == (best.kind() != ValueKind.WORDS))
                .toList();
        if (mentioned.size() == 1 && !opening) {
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
