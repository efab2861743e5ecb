package io.proviso.reading.verify;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.proviso.language.Analyzer;
import io.proviso.language.Quantities;
import io.proviso.language.Tokens;
import io.proviso.schema.Cues;
import io.proviso.schema.Field;
import io.proviso.schema.FieldPath;
import io.proviso.schema.Schema;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Knows the words for each field and each of its options: from names and descriptions, and the schema's cues. */
final class FieldWords {

    private static final int SHORTEST_PREFIX = 5;

    private final Schema schema;
    private final Set<String> vague;
    private final Map<String, Cues> optionCues = new HashMap<>();

    FieldWords(Schema schema) {
        this.schema = schema;
        vague = Analyzer.stemSet(String.join(" ", schema.vocabulary().vague));
    }

    /** Whether the schema's author has listed the words for this field. */
    boolean taught(Field field) {
        return !owner(field).cues().isEmpty();
    }

    /** Whether a text has a word of the field's name or one of its cues. */
    boolean names(Field field, String text) {
        Set<String> said = Analyzer.stemSet(text);
        return distinctive(Analyzer.spelled(field.name())).anyMatch(said::contains) || cued(field, text);
    }

    /** Whether it has the whole of the field's name or one of its cues: "paid" alone is not "paid-up". */
    boolean namesFully(Field field, String text) {
        List<String> name = Analyzer.stems(Analyzer.spelled(field.name())).stream()
                .filter(stem -> !vague.contains(stem))
                .toList();
        return (!name.isEmpty() && Analyzer.stems(text).containsAll(name)) || cued(field, text);
    }

    /** Whether it has at least a word of the field's description or of its parents' names. */
    boolean touches(Field field, String text) {
        Set<String> said = Analyzer.stemSet(text);
        List<String> words = distinctive(Analyzer.spelled(field.path().replace('.', ' ')) + " " + field.description())
                .toList();
        return words.isEmpty() || words.stream().anyMatch(said::contains) || names(field, text);
    }

    boolean denied(Field field, String text) {
        return cells(text).stream().anyMatch(owner(field).cues().denies::in);
    }

    private boolean cued(Field field, String text) {
        Cues cues = owner(field).cues();
        List<Tokens> cells = cells(text);
        return Stream.of(cues.labels, cues.hints, cues.statements, cues.affirms, cues.denies, cues.titles)
                .anyMatch(phrases -> phrases.inAny(cells));
    }

    /** Whether a text has a cue of this option. */
    boolean cues(Field field, String option, String text) {
        Cues cues = optionCues(field);
        return cues.options.tags().contains(option)
                && cells(text).stream()
                        .flatMap(cell -> cues.optionsIn(cell).stream())
                        .anyMatch(hit -> hit.option().equals(option));
    }

    /** Whether a text gives a number for a field that implies this option, as a premium term does limited pay. */
    boolean implies(Field field, String option, String text) {
        return schema.field(optionCues(field).numbers.getOrDefault(option, ""))
                .filter(other -> cued(other, text) && !Quantities.in(text).isEmpty())
                .isPresent();
    }

    /** The cues of the options, and their names. A field that picks one of a list's options has that list's cues. */
    Cues optionCues(Field field) {
        return optionCues.computeIfAbsent(field.path(), path -> {
            Cues own = owner(field).cues();
            Cues cues = own.of.isEmpty()
                    ? own
                    : schema.field(own.of).map(Field::cues).orElse(own);
            ObjectNode names = JsonNodeFactory.instance.objectNode();
            field.options()
                    .forEach(option -> spellings(field, option.asText())
                            .forEach(names.withObjectProperty("options")
                                    .withObjectProperty(option.asText())
                                    .withArrayProperty("faint")::add));
            return cues.with(names);
        });
    }

    /** In a list item, a word that no other option has is enough. */
    private static Stream<String> spellings(Field field, String option) {
        Stream<String> own = !FieldPath.of(field.path()).parent().inList()
                ? Stream.empty()
                : Analyzer.words(Analyzer.spelled(option)).stream()
                        .filter(word -> field.options().stream()
                                        .filter(other -> Analyzer.stems(Analyzer.spelled(other.asText()))
                                                .contains(Analyzer.stem(word)))
                                        .count()
                                == 1);
        return Stream.concat(
                Stream.of(String.join(" ", Analyzer.words(Analyzer.spelled(option)))),
                own.map(word -> Analyzer.stem(word).length() < SHORTEST_PREFIX ? word : Analyzer.stem(word) + "*"));
    }

    /** A cue may be anchored to the start or end of one cell, or run from a row's label into its value. */
    static List<Tokens> cells(String text) {
        List<String> cells = List.of(text.split(" \\| ", -1));
        return IntStream.range(0, 2 * cells.size() - 1)
                .mapToObj(at -> new Tokens(String.join(" | ", cells.subList(at / 2, (at + 1) / 2 + 1))))
                .toList();
    }

    private Stream<String> distinctive(String words) {
        return Analyzer.stems(words).stream()
                .filter(stem -> !vague.contains(stem) && !Analyzer.number(stem) && stem.length() > 2);
    }

    /** A list of scalars has the cues for its members. */
    private Field owner(Field field) {
        FieldPath path = FieldPath.of(field.path());
        return field.cues().isEmpty() && path.isItem()
                ? schema.field(path.parent().text()).orElse(field)
                : field;
    }
}
