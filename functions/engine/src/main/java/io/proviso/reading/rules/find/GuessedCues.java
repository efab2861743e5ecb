package io.proviso.reading.rules.find;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.proviso.language.Analyzer;
import io.proviso.language.Tokens;
import io.proviso.language.Unit;
import io.proviso.schema.Field;
import io.proviso.schema.Schema;
import io.proviso.schema.Vocabulary;
import io.proviso.text.Passage;
import io.proviso.text.Sections;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Makes cues for a field that has none, from its name, type and description, and the labels that the document uses. */
final class GuessedCues {

    // Likeness rises from a floor with the share of the name's or the description's words that a label has.
    private static final double NAME_FLOOR = 0.4;
    private static final double DESCRIPTION_FLOOR = 0.45;
    /** As a power: words that nothing explains count for less in a label that has the whole name. */
    private static final double LENIENCE = 0.7;

    private static final int LONGEST_KEY = 8;

    private final Schema schema;
    private final Sections text;
    private final Vocabulary vocabulary;
    private final Set<String> fillers = new HashSet<>();
    /** For each word that has synonyms, all of them as the choices of a phrase. */
    private final Map<String, String> synonyms = new HashMap<>();

    private final Map<String, Wording> wordings = new HashMap<>();
    private final Map<String, Set<String>> keys = new LinkedHashMap<>();

    private record Wording(Set<String> name, Set<String> described, Set<String> all) {}

    GuessedCues(Schema schema, Sections text, Vocabulary vocabulary) {
        this.schema = schema;
        this.text = text;
        this.vocabulary = vocabulary;
        vocabulary.fillers.forEach(words -> fillers.addAll(new Tokens(words).all()));
        for (String group : vocabulary.synonyms) {
            List<String> words = new Tokens(group).all();
            words.forEach(word -> synonyms.putIfAbsent(word, String.join("|", words)));
        }
    }

    JsonNode cues(Field field) {
        ObjectNode cues = JsonNodeFactory.instance.objectNode();
        cues.put("asides", vocabulary.asksForAsides(field));
        List<String> name = new ArrayList<>(spoken(field.name()));
        if (field.numeric()) {
            takeUnitAndBound(field, name, cues);
        }
        name.removeIf(fillers::contains);
        ArrayNode labels = cues.putArray("labels");
        ArrayNode hints = cues.putArray("hints");
        if (!name.isEmpty()) {
            labels.add(phrase(name));
        }
        List<Field> siblings = siblings(field);
        keys().forEach((key, words) -> {
            double alike = likeness(field, words);
            if (alike >= Weights.ALIKE && siblings.stream().noneMatch(other -> likeness(other, words) > alike)) {
                (alike >= Weights.SAME ? labels : hints).add(field.numeric() ? withoutBounds(key) : key);
            }
        });
        ArrayNode rivals = cues.putArray("rivals");
        siblings.stream()
                .map(other -> spoken(other.name()))
                .filter(words -> !words.isEmpty())
                .forEach(words -> rivals.add(phrase(words)));
        describe(field, name, cues);
        return cues;
    }

    private void describe(Field field, List<String> name, ObjectNode cues) {
        List<String> described = spoken(field.description()).stream()
                .filter(word -> !fillers.contains(word) && Unit.spelled(word) == Unit.NONE && !bounds(word))
                .toList();
        for (int i = 0; i + 1 < described.size(); i++) {
            cues.withArray("hints").add(described.get(i) + " .. " + described.get(i + 1));
        }
        if (field.type() == Field.Type.BOOLEAN) {
            List<String> subject = name.stream()
                    .filter(word -> !vocabulary.flags.contains(word))
                    .toList();
            cues.remove("hints");
            if (!subject.isEmpty()) {
                cues.withArray("labels").add(phrase(subject));
                cues.putArray("affirms").add(phrase(subject) + " ... @offered").add("@offers .. " + phrase(subject));
                cues.putArray("denies").add("no|without .. " + phrase(subject));
            }
        }
        ObjectNode phrases = cues.put("only_labelled", true).putObject("options");
        field.element()
                .options()
                .forEach(option -> phrases.putArray(option.asText()).add(String.join(" ", spoken(option.asText()))));
    }

    /** Neither "max" nor "days" is part of a label. */
    private void takeUnitAndBound(Field field, List<String> name, ObjectNode cues) {
        for (String word : List.copyOf(name)) {
            if (name.size() > 1 && bounds(word)) {
                cues.put("bound", vocabulary.minimum.in(new Tokens(word)) ? "min" : "max");
                name.remove(word);
            } else if (name.size() > 1 && field.measure() != Unit.NONE && Unit.spelled(word) == field.measure()) {
                name.remove(word);
            }
        }
    }

    private boolean bounds(String word) {
        Tokens tokens = new Tokens(word);
        return vocabulary.minimum.lengthAt(tokens, 0) + vocabulary.maximum.lengthAt(tokens, 0) > 0;
    }

    private String withoutBounds(String key) {
        return Arrays.stream(key.split(" ")).filter(word -> !bounds(word)).collect(Collectors.joining(" "));
    }

    /** The words in their order, each with its synonyms, and small words allowed between them. */
    private String phrase(List<String> words) {
        return words.stream()
                .map(word -> synonyms.getOrDefault(word, word))
                .collect(Collectors.joining(" @small? @small? "));
    }

    private static List<String> spoken(String name) {
        return new Tokens(Analyzer.spelled(name)).all();
    }

    Set<String> content(List<String> words) {
        return words.stream()
                .filter(word -> !fillers.contains(word))
                .map(word -> synonyms.getOrDefault(word, word))
                .collect(Collectors.toSet());
    }

    /** From 0 to 1: how well a label's words fit a field's name, or else its description. */
    double likeness(Field field, Set<String> label) {
        return likeness(field, field.name(), label);
    }

    double likeness(Field field, String name, Set<String> label) {
        Wording wording = wordings.computeIfAbsent(
                field.path() + " " + name,
                path -> new Wording(
                        content(spoken(name)),
                        content(spoken(field.description())),
                        content(spoken(path + " " + field.description()))));
        if (label.isEmpty() || wording.name().isEmpty()) {
            return 0;
        }
        double share = shared(label, wording.name()) / wording.name().size();
        double explained = Math.pow(shared(label, wording.all()) / label.size(), share == 1 ? LENIENCE : 1);
        double byName = (NAME_FLOOR + (1 - NAME_FLOOR) * share) * explained;
        if (!wording.described().containsAll(label)) {
            return byName;
        }
        double byDescription = DESCRIPTION_FLOOR
                * (1 + (double) label.size() / wording.described().size());
        return Math.max(byName, byDescription);
    }

    private static double shared(Set<String> some, Set<String> others) {
        return some.stream().filter(others::contains).count();
    }

    private List<Field> siblings(Field field) {
        return schema.parentOf(field).children().stream()
                .filter(other -> !other.path().equals(field.path()))
                .toList();
    }

    /** The short texts that the document uses as labels, with their content words. */
    private Map<String, Set<String>> keys() {
        if (keys.isEmpty()) {
            for (Passage passage : text.passages()) {
                int colon = passage.text().indexOf(':');
                Tokens tokens = passage.tokens();
                int end = colon < 0 ? tokens.size() : tokens.span(0, colon).to();
                List<String> words = tokens.all().subList(0, end);
                // A label that took in its value, as "Deductible 500" would, leaves none to find.
                if (words.size() <= LONGEST_KEY
                        && (colon > 0 || passage.kind() != Passage.Kind.SENTENCE)
                        && words.stream().noneMatch(word -> Character.isDigit(word.charAt(0)))) {
                    keys.putIfAbsent(String.join(" ", words), content(words));
                }
            }
        }
        return keys;
    }
}
