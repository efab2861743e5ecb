package io.proviso.reading.table.guess;

import io.proviso.language.Analyzer;
import io.proviso.language.Phrases;
import io.proviso.language.Tokens;
import io.proviso.reading.rules.find.Reading;
import io.proviso.reading.table.ValueKind;
import io.proviso.reading.table.copy.CellValues;
import io.proviso.schema.Field;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** How well a header or a label names each field of a list. */
final class FieldNames {

    /** From this likeness on, words are taken for a field's. */
    static final double ALIKE = 0.55;

    /** From this likeness on, they can hardly mean anything else. */
    static final double SAME = 0.75;

    private static final double WRONG_KIND = 0.6;
    private static final int LONGEST_ABBREVIATION = 4;

    private final Reading reading;
    private final CellValues values;
    /** How many of the list's names have each word. */
    private final Map<String, Long> ownWords;

    FieldNames(Field list, Reading reading) {
        this.reading = reading;
        values = new CellValues(reading);
        ownWords = Stream.concat(Stream.of(list), CellValues.fieldsOf(list).stream())
                .flatMap(field -> CellValues.nameOf(field).all().stream())
                .collect(Collectors.groupingBy(word -> word, Collectors.counting()));
    }

    /** @param kind of the values that the words stand over or before; null if there are none */
    double likeness(Field field, String label, @Nullable ValueKind kind) {
        CellValues.Nature nature = values.nature(field);
        boolean wrong = kind != null
                && switch (nature) {
                    case DATE -> kind == ValueKind.AMOUNT || kind == ValueKind.WORDS;
                    case NUMBER, CODE -> kind == ValueKind.DATE || kind == ValueKind.WORDS;
                    case NARRATIVE, TEXT -> kind == ValueKind.DATE || kind == ValueKind.AMOUNT;
                };
        Tokens words = new Tokens(label.replace("#", " number "));
        if (kind == ValueKind.DATE && reading.vocabulary().tables.periods.in(words) && bound(field)) {
            return SAME;
        }
        double plain = likeness(field, words);
        // Values say what a header leaves out: dates under "Closed" are the date closed.
        double implied = kind == null
                ? 0
                : implied(field, kind, words)
                        .map(word -> likeness(field, new Tokens(words.text() + " " + word)))
                        .orElse(0.0);
        if (nature == CellValues.Nature.NARRATIVE
                && words.size() == 1
                && reading.vocabulary().tables.narrativeFields.in(words)) {
            implied = Math.max(implied, ALIKE);
        }
        return Math.max(plain, implied) * (wrong && plain < 1 ? WRONG_KIND : 1);
    }

    /** Whether the field is the start or the end of a period. */
    boolean bound(Field field) {
        Tokens name = CellValues.nameOf(field);
        return reading.vocabulary().startFields.in(name)
                || reading.vocabulary().endFields.in(name);
    }

    /** Whether a label has, among other words, one that is in this field's name and no other's. */
    boolean mentions(Field field, String label) {
        Tokens words = new Tokens(label);
        return field.cues().labels.isEmpty()
                ? CellValues.nameOf(field).all().stream()
                        .anyMatch(word -> ownWords.getOrDefault(word, 0L) == 1
                                && words.all().contains(word))
                : field.cues().labels.in(words);
    }

    private Optional<String> implied(Field field, ValueKind kind, Tokens label) {
        Tokens name = CellValues.nameOf(field);
        return Optional.ofNullable(
                switch (kind) {
                    case DATE -> values.nature(field) == CellValues.Nature.DATE ? "date" : null;
                    case CODE -> values.nature(field) == CellValues.Nature.CODE ? name.get(name.size() - 1) : null;
                    // "Driver" over words is the name in a list that speaks of drivers.
                    case WORDS ->
                        ownWords.keySet().containsAll(label.all()) && name.all().contains("name") ? "name" : null;
                    case AMOUNT -> null;
                });
    }

    private double likeness(Field field, Tokens label) {
        Phrases cues = field.cues().labels;
        if (!cues.isEmpty()) {
            int covered = cues.covered(label);
            return covered == 0 || field.cues().rivals.in(label) ? 0 : ALIKE + (1 - ALIKE) * covered / label.size();
        }
        List<String> name = CellValues.nameOf(field).all();
        return reading.likeness(
                field,
                IntStream.range(0, label.size())
                        .filter(at -> !label.bracketed(at))
                        .mapToObj(at -> spelledOut(label, at, name))
                        .flatMap(List::stream)
                        .toList());
    }

    /** A header may give a name's initials ("DOB"), cut a word short ("Lic."), or drop its vowels ("Rptd"). */
    private List<String> spelledOut(Tokens label, int at, List<String> name) {
        String word = label.get(at);
        String initials = name.stream().map(own -> own.substring(0, 1)).collect(Collectors.joining());
        if (word.length() > 1 && name.size() > 2 && initials.startsWith(word) && !ownWords.containsKey(word)) {
            return name.subList(0, word.length());
        }
        boolean cut = label.between(at, at + 1).startsWith(".")
                || (word.length() > 2 && word.length() <= LONGEST_ABBREVIATION);
        Pattern letters =
                Pattern.compile(word.matches("[b-df-hj-np-tv-z]{2,}") ? String.join(".*", word.split("")) + ".*" : "");
        return List.of(name.stream()
                .filter(own -> !ownWords.containsKey(word)
                        && ((cut && own.startsWith(word))
                                || letters.matcher(own).matches()
                                || Analyzer.stem(own).equals(Analyzer.stem(word))))
                .findFirst()
                .orElse(word));
    }
}
