package io.proviso.reading.table.guess;

import io.proviso.language.Analyzer;
import io.proviso.language.Phrases;
import io.proviso.language.Tokens;
import io.proviso.reading.rules.find.Reading;
import io.proviso.reading.rules.find.Weights;
import io.proviso.reading.table.copy.CellValues;
import io.proviso.reading.table.guess.Wordings.Wording;
import io.proviso.schema.Cues;
import io.proviso.schema.Field;
import io.proviso.schema.Vocabulary;
import io.proviso.text.Segment;
import io.proviso.text.ValueKind;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** How well a header or a label names each field of a list. */
final class FieldNames {

    /** From this likeness on, a label has all of a name and nothing else. */
    static final double WHOLE = 0.96;

    private static final double WRONG_KIND = 0.6;
    /** What each rewording costs, so that the printed words win. */
    private static final double PER_STEP = 0.008;

    private static final int LONGEST_ABBREVIATION = 5;
    /** Fewer cells say nothing of what their column is. */
    static final int FEWEST_CELLS = 3;

    private static final Pattern CONSONANTS = Pattern.compile("[b-df-hj-np-tv-z]{3,}");

    private final Reading reading;
    private final CellValues values;
    private final Vocabulary.TableWords words;
    private final Wordings wordings;
    /** How many of the list's names have each word. */
    private final Map<String, Long> ownWords;

    FieldNames(Field list, Reading reading) {
        this.reading = reading;
        values = new CellValues(reading);
        words = reading.vocabulary().tables;
        wordings = new Wordings(words.otherWords);
        ownWords = Stream.concat(Stream.of(list), CellValues.fieldsOf(list).stream())
                .flatMap(field -> field.nameTokens().all().stream())
                .collect(Collectors.groupingBy(word -> word, Collectors.counting()));
    }

    /** @param kind of the values that the words stand over or before; null if there are none */
    double likeness(Field field, String label, @Nullable ValueKind kind) {
        return likeness(field, label, kind, true);
    }

    /** @param mayReword whether other words count. "Open" over dates is no reserve, and "St." in a name no status */
    double likeness(Field field, String label, @Nullable ValueKind kind, boolean mayReword) {
        // A sum may be wanted as it is printed.
        boolean reworded = mayReword
                && (suits(field, kind) || (kind == ValueKind.AMOUNT && values.nature(field) == CellValues.Nature.TEXT));
        List<Wording> said = wordings.of(label).stream()
                .filter(wording -> reworded || wording.steps() == 0)
                .toList();
        if (counts(field, label)) {
            return 0;
        }
        if (kind == ValueKind.DATE && period(label) && bound(field)) {
            return Weights.SAME;
        }
        return likeness(
                field,
                reworded && field.cues().labels.isEmpty()
                        ? namesOf(field)
                        : namesOf(field).subList(0, 1),
                said,
                kind);
    }

    private double likeness(Field field, List<Wording> names, List<Wording> said, @Nullable ValueKind kind) {
        Phrases totals = reading.vocabulary().totals;
        double needed = field.cues().labels.isEmpty() ? Weights.SAME : WHOLE;
        double best = 0;
        for (Wording name : names) {
            for (Wording wording : said) {
                double likeness = likeness(field, name.words(), wording.words(), kind);
                // Part of a name is enough only for the field's own, and "Total paid" is no part of "loss paid".
                boolean loose = name.steps() > 0 || (totals.in(said.get(0).words()) && !totals.in(wording.words()));
                boolean strange = wording.steps() > 0 && likeness < needed && !familiar(wording.words());
                best = Math.max(
                        best,
                        (loose && likeness < Weights.SAME) || strange
                                ? 0
                                : likeness - PER_STEP * (name.steps() + wording.steps()));
            }
        }
        return best;
    }

    /** Whether the list speaks of all that a label says. "Veh yr" is a year, but "Adj off" need not be an adjuster. */
    private boolean familiar(Tokens label) {
        return IntStream.range(0, label.size())
                .allMatch(at -> label.bracketed(at)
                        || ownWords.containsKey(label.get(at))
                        || words.things.lengthAt(label, at) > 0
                        || words.vague.lengthAt(label, at) > 0);
    }

    /** "Number of claims" is no claim number. */
    private boolean counts(Field field, String label) {
        return values.nature(field) == CellValues.Nature.CODE
                && said(label).limit(1).anyMatch(words.counting::in);
    }

    private List<Wording> namesOf(Field field) {
        return wordings.of(Analyzer.spelled(field.name()));
    }

    private Stream<Tokens> said(String label) {
        return wordings.of(label).stream().map(Wording::words);
    }

    /** "Location total: 21 claims" sums a group up, and names no location. */
    boolean sumsUp(Field field, String label) {
        return !field.numeric()
                && reading.vocabulary().totals.in(new Tokens(label))
                && !reading.vocabulary().totals.in(field.nameTokens());
    }

    boolean suits(Field field, @Nullable ValueKind kind) {
        return kind == null
                || switch (values.nature(field)) {
                    case DATE -> kind == ValueKind.DATE || kind == ValueKind.CODE;
                    case NUMBER -> kind == ValueKind.AMOUNT || kind == ValueKind.CODE;
                    case CODE ->
                        kind == ValueKind.CODE || field.nameTokens().all().contains("code");
                    case NARRATIVE, TEXT ->
                        kind == ValueKind.WORDS
                                || kind == ValueKind.CODE
                                || (kind == ValueKind.DATE && words.periods.in(field.nameTokens()));
                };
    }

    private double likeness(Field field, Tokens name, Tokens label, @Nullable ValueKind kind) {
        double plain = likeness(field, name, label);
        // Values say what a header leaves out: dates under "Closed" are the date closed.
        double implied = kind == null || Analyzer.stems(label.text()).isEmpty()
                ? 0
                : implied(field, name, kind, label)
                        .map(word -> likeness(field, name, new Tokens(label.text() + " " + word)))
                        .orElse(0.0);
        return Math.max(plain, implied) * (suits(field, kind) || plain >= 1 ? 1 : WRONG_KIND);
    }

    /** Whether a field is of the sort that rows are grouped by. */
    boolean groups(Field field) {
        return words.groupFields.in(field.nameTokens());
    }

    /** Whether a word before a number names a thing that has one, as "Unit" does, and "OH" before a postal code does not. */
    boolean thing(String label) {
        Tokens text = new Tokens(label);
        return Character.isUpperCase(label.charAt(0)) && words.things.covered(text) == text.size();
    }

    boolean period(String label) {
        return words.periods.in(new Tokens(label));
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
        Cues cues = field.cues();
        if (counts(field, label)) {
            return false;
        }
        if (!cues.labels.isEmpty()) {
            return said(label).anyMatch(text -> (cues.labels.in(text) || cues.hints.in(text)) && !cues.rivals.in(text));
        }
        return said(label)
                .flatMap(text -> IntStream.range(0, text.size()).mapToObj(at -> spelledOut(text, at, name)))
                .flatMap(List::stream)
                .anyMatch(word -> name.contains(word)
                        && ownWords.getOrDefault(word, 0L) == 1
                        && !words.vague.in(new Tokens(word)));
    }

    /** Whether a label may mean a field: by its {@code near_words}, by its initials, or as "Notes" may mean a description. */
    boolean suggests(Field field, String label) {
        String initials = Analyzer.words(Analyzer.spelled(field.name())).stream()
                .map(word -> word.substring(0, 1))
                .collect(Collectors.joining());
        return said(label).noneMatch(field.cues().rivals::in)
                && narrowed(field.nameTokens()).isEmpty()
                && said(label)
                        .anyMatch(text -> (initials.length() > 1 && text.all().equals(List.of(initials)))
                                || (values.nature(field) == CellValues.Nature.NARRATIVE
                                        && words.narrativeFields.in(text))
                                || words.nearWords.hits(text).stream()
                                        .anyMatch(hit ->
                                                2 * hit.span().length() >= text.size() && called(field, hit.tag())));
    }

    /** Whether some words are all of a field's name, or its last, in one of its wordings. */
    private boolean called(Field field, String text) {
        List<String> wanted = new Tokens(text).all();
        return namesOf(field).stream()
                .map(name -> name.words().all())
                .anyMatch(name -> name.containsAll(wanted)
                        && (wanted.size() > 1 || name.get(name.size() - 1).equals(wanted.get(0))));
    }

    /** The keys of {@code values} that a column's cells are nearly all of. A bare number tells nothing. */
    Set<String> sorts(List<Segment> cells) {
        return words.values.entrySet().stream()
                .filter(sort -> cells.size() >= FEWEST_CELLS
                        && HeaderParts.most(
                                cells,
                                cell -> !cell.kind().figure() && sort.getValue().in(cell)))
                .map(Map.Entry::getKey)
                .collect(Collectors.toSet());
    }

    boolean holds(Field field, Collection<String> sorts) {
        return sorts.stream().anyMatch(sort -> called(field, sort));
    }

    /** Whether cells are known to be of another sort than a field's: "ST" over "OH" is no status. */
    boolean refutes(Field field, Set<String> sorts) {
        return !sorts.isEmpty() && !holds(field, sorts) && holds(field, words.values.keySet());
    }

    /** Whether cells only count the rows, and a field is an identifier that does not, as a claim's number does not. */
    boolean onlyCount(Field field, List<Segment> cells) {
        return cells.size() >= FEWEST_CELLS
                && values.nature(field) == CellValues.Nature.CODE
                && !words.runningFields.in(field.nameTokens())
                && IntStream.range(0, cells.size())
                        .allMatch(row -> cells.get(row).text().equals(Integer.toString(row + 1)));
    }

    /** Whether a header has any word of a field's name, though other fields may have it too. */
    boolean shares(Field field, String header) {
        Set<String> name = namesOf(field).stream()
                .flatMap(each -> each.words().all().stream())
                .collect(Collectors.toSet());
        return !counts(field, header)
                && said(header)
                        .anyMatch(text -> text.all().stream()
                                .anyMatch(word -> name.contains(word) && !words.bareHeads.in(new Tokens(word))))
                && said(header).allMatch(text -> narrowed(field.nameTokens()).containsAll(narrowed(text)));
    }

    /** Whether a header says no more than "Date" or "Total amount" does. */
    boolean vague(String header) {
        Tokens text = new Tokens(header);
        return words.vague.covered(text) == text.size();
    }

    /** Whether a header has a word of the trade, and so is known to be about something. */
    boolean understood(String header) {
        return said(header)
                .flatMap(text -> text.all().stream())
                .filter(word -> !words.vague.in(new Tokens(word)))
                .anyMatch(word -> ownWords.containsKey(word)
                        || words.otherWords.tags().stream()
                                .anyMatch(tag -> List.of(tag.split(" ")).contains(word)));
    }

    private Optional<String> implied(Field field, Tokens name, ValueKind kind, Tokens label) {
        return Optional.ofNullable(
                switch (kind) {
                    case DATE -> values.nature(field) == CellValues.Nature.DATE ? "date" : null;
                    case CODE ->
                        values.nature(field) == CellValues.Nature.CODE && words.codeFields.in(name)
                                ? name.get(name.size() - 1)
                                : null;
                    // "Driver" over words is the name in a list that speaks of drivers.
                    case WORDS ->
                        ownWords.keySet().containsAll(label.all()) && name.all().contains("name") ? "name" : null;
                    case AMOUNT ->
                        name.size() > 1 && words.sumFields.lengthAt(name, name.size() - 1) > 0
                                ? name.get(name.size() - 1)
                                : null;
                });
    }

    private double likeness(Field field, Tokens name, Tokens label) {
        Phrases cues = field.cues().labels;
        if (!cues.isEmpty()) {
            int covered = cues.covered(label);
            return covered == 0 || field.cues().rivals.in(label)
                    ? 0
                    : Weights.ALIKE + (1 - Weights.ALIKE) * covered / label.size();
        }
        List<String> spelled = IntStream.range(0, label.size())
                .filter(at -> !label.bracketed(at))
                .mapToObj(at -> spelledOut(label, at, name.all()))
                .flatMap(List::stream)
                .toList();
        double likeness = reading.likeness(field, name.text(), spelled);
        if (likeness == 0) {
            return 0;
        }
        Tokens whole = new Tokens(String.join(" ", spelled));
        boolean strange = likeness < Weights.SAME && !label.all().containsAll(spelled) && !familiar(whole);
        if (strange || !narrowed(name).equals(narrowed(whole))) {
            return 0;
        }
        // A unit is a vehicle, but "Unit no." is rather the unit's number than the vehicle's.
        boolean bySynonym =
                spelled.stream().anyMatch(word -> !name.all().contains(word) && words.things.in(new Tokens(word)));
        return bySynonym ? likeness - PER_STEP : likeness;
    }

    /** "Medical paid" and "Paid" are different sums. */
    private Set<String> narrowed(Tokens text) {
        return words.narrowing.find(text).stream()
                .map(span -> text.get(span.from()))
                .collect(Collectors.toSet());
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
        boolean consonants = CONSONANTS.matcher(word).matches();
        return List.of(name.stream()
                .filter(own -> !ownWords.containsKey(word)
                        && ((cut && own.startsWith(word))
                                || (consonants
                                        && own.charAt(0) == word.charAt(0)
                                        && own.matches(String.join(".*", word.split("")) + ".*"))
                                || Analyzer.stem(own).equals(Analyzer.stem(word))))
                .findFirst()
                .orElse(word));
    }
}
