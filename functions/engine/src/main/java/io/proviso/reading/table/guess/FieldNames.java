package io.proviso.reading.table.guess;

import io.proviso.language.Analyzer;
import io.proviso.language.Phrases;
import io.proviso.language.Tokens;
import io.proviso.reading.rules.find.Reading;
import io.proviso.reading.rules.find.Weights;
import io.proviso.reading.table.copy.CellValues;
import io.proviso.schema.Field;
import io.proviso.text.ValueKind;
import java.util.Comparator;
import java.util.HashMap;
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

    private static final double WRONG_KIND = 0.6;
    private static final int LONGEST_ABBREVIATION = 4;

    private final Reading reading;
    private final CellValues values;
    private final Map<String, List<Tokens>> wordings = new HashMap<>();
    /** How many of the list's names have each word. */
    private final Map<String, Long> ownWords;

    FieldNames(Field list, Reading reading) {
        this.reading = reading;
        values = new CellValues(reading);
        ownWords = Stream.concat(Stream.of(list), CellValues.fieldsOf(list).stream())
                .flatMap(field -> field.nameTokens().all().stream())
                .collect(Collectors.groupingBy(word -> word, Collectors.counting()));
    }

    /** @param kind of the values that the words stand over or before; null if there are none */
    double likeness(Field field, String label, @Nullable ValueKind kind) {
        return wordings(label).stream()
                .mapToDouble(words -> likeness(field, words, kind))
                .max()
                .orElse(0);
    }

    /** A label as it is printed, and with the trade's other words for some or all of it. */
    private List<Tokens> wordings(String label) {
        return wordings.computeIfAbsent(label, key -> {
            Tokens printed = new Tokens(label.replace("#", " number ").replace("%", " percent "));
            List<Phrases.Hit> hits = reading.vocabulary().tables.otherWords.hits(printed);
            return Stream.concat(
                            Stream.of(List.<Phrases.Hit>of(), hits),
                            hits.stream().map(List::of))
                    .map(some -> reworded(printed, some))
                    .distinct()
                    .map(Tokens::new)
                    .toList();
        });
    }

    private static String reworded(Tokens label, List<Phrases.Hit> hits) {
        StringBuilder text = new StringBuilder();
        int from = 0;
        for (Phrases.Hit hit : hits.stream()
                .sorted(Comparator.comparingInt(each -> each.span().from()))
                .toList()) {
            if (label.start(hit.span().from()) >= from) {
                text.append(label.text(), from, label.start(hit.span().from())).append(hit.tag());
                from = label.end(hit.span().to() - 1);
            }
        }
        return text + label.text().substring(from);
    }

    boolean suits(Field field, @Nullable ValueKind kind) {
        return kind == null
                || switch (values.nature(field)) {
                    case DATE -> kind == ValueKind.DATE || kind == ValueKind.CODE;
                    case NUMBER -> kind == ValueKind.AMOUNT || kind == ValueKind.CODE;
                    case CODE ->
                        kind == ValueKind.CODE || field.nameTokens().all().contains("code");
                    case NARRATIVE, TEXT -> kind == ValueKind.WORDS || kind == ValueKind.CODE;
                };
    }

    private double likeness(Field field, Tokens words, @Nullable ValueKind kind) {
        if (kind == ValueKind.DATE && reading.vocabulary().tables.periods.in(words) && bound(field)) {
            return Weights.SAME;
        }
        double plain = likeness(field, words);
        // Values say what a header leaves out: dates under "Closed" are the date closed.
        double implied = kind == null || Analyzer.stems(words.text()).isEmpty()
                ? 0
                : implied(field, kind, words)
                        .map(word -> likeness(field, new Tokens(words.text() + " " + word)))
                        .orElse(0.0);
        return Math.max(plain, implied) * (suits(field, kind) || plain >= 1 ? 1 : WRONG_KIND);
    }

    /** Whether a header may be over a field's sentences, as "Notes" may be over a description. */
    boolean tells(Field field, String header) {
        return values.nature(field) == CellValues.Nature.NARRATIVE
                && reading.vocabulary().tables.narrativeFields.in(new Tokens(header));
    }

    /** Whether a field is of the sort that rows are grouped by. */
    boolean groups(Field field) {
        return reading.vocabulary().tables.groupFields.in(field.nameTokens());
    }

    /** Whether a word before a number names a thing that has one, as "Unit" does, and "OH" before a postal code does not. */
    boolean thing(String label) {
        Tokens words = new Tokens(label);
        return Character.isUpperCase(label.charAt(0))
                && reading.vocabulary().tables.things.covered(words) == words.size();
    }

    /** Whether the field is the start or the end of a period. */
    boolean bound(Field field) {
        Tokens name = field.nameTokens();
        return reading.vocabulary().startFields.in(name)
                || reading.vocabulary().endFields.in(name);
    }

    /** Whether a label has, among other words, one that is in this field's name and no other's. */
    boolean mentions(Field field, String label) {
        List<String> name = field.nameTokens().all();
        return wordings(label).stream()
                .anyMatch(words -> field.cues().labels.isEmpty()
                        ? IntStream.range(0, words.size())
                                .mapToObj(at -> spelledOut(words, at, name))
                                .flatMap(List::stream)
                                .anyMatch(word -> name.contains(word)
                                        && ownWords.getOrDefault(word, 0L) == 1
                                        && !reading.vocabulary().tables.vague.in(new Tokens(word)))
                        : (field.cues().labels.in(words) || field.cues().hints.in(words))
                                && !field.cues().rivals.in(words));
    }

    private Optional<String> implied(Field field, ValueKind kind, Tokens label) {
        Tokens name = field.nameTokens();
        return Optional.ofNullable(
                switch (kind) {
                    case DATE -> values.nature(field) == CellValues.Nature.DATE ? "date" : null;
                    case CODE -> values.nature(field) == CellValues.Nature.CODE ? name.get(name.size() - 1) : null;
                    // "Driver" over words is the name in a list that speaks of drivers.
                    case WORDS ->
                        ownWords.keySet().containsAll(label.all()) && name.all().contains("name") ? "name" : null;
                    case AMOUNT ->
                        name.size() > 1 && reading.vocabulary().tables.sumFields.lengthAt(name, name.size() - 1) > 0
                                ? name.get(name.size() - 1)
                                : null;
                });
    }

    private double likeness(Field field, Tokens label) {
        Phrases cues = field.cues().labels;
        if (!cues.isEmpty()) {
            int covered = cues.covered(label);
            return covered == 0 || field.cues().rivals.in(label)
                    ? 0
                    : Weights.ALIKE + (1 - Weights.ALIKE) * covered / label.size();
        }
        List<String> name = field.nameTokens().all();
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
        boolean cut = word.length() > 2
                && (label.between(at, at + 1).startsWith(".") || word.length() <= LONGEST_ABBREVIATION);
        Pattern letters =
                Pattern.compile(word.matches("[b-df-hj-np-tv-z]{3,}") ? String.join(".*", word.split("")) + ".*" : "");
        return List.of(name.stream()
                .filter(own -> !ownWords.containsKey(word)
                        && ((cut && own.startsWith(word))
                                || letters.matcher(own).matches()
                                || Analyzer.stem(own).equals(Analyzer.stem(word))))
                .findFirst()
                .orElse(word));
    }
}
