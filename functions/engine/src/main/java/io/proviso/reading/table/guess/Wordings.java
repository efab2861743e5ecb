package io.proviso.reading.table.guess;

import io.proviso.language.Phrases;
import io.proviso.language.Tokens;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The ways to say a header or a field's name, with the trade's other words for some or all of it. */
final class Wordings {
    /** One to spell a word out ("Acc."), and one to put another for it ("loss"). */
    private static final int MOST_STEPS = 2;

    private static final int MOST_OF_STEP = 24;
    private static final Pattern LETTERS = Pattern.compile("\\b\\p{L}(?:[./]\\p{L}\\b)+");

    private final Phrases otherWords;
    private final Map<String, List<Wording>> known = new HashMap<>();

    /** @param steps how often it was reworded */
    record Wording(Tokens words, int steps) {}

    Wordings(Phrases otherWords) {
        this.otherWords = otherWords;
    }

    /** The printed one first. */
    List<Wording> of(String text) {
        return known.computeIfAbsent(text, this::all);
    }

    private List<Wording> all(String text) {
        String printed = text.replace("#", " number ").replace("%", " percent ");
        Map<String, Wording> found = new LinkedHashMap<>();
        // "D/O/L" and "D.O.B." are single words.
        Stream.of(
                        printed,
                        LETTERS.matcher(printed)
                                .replaceAll(letters -> letters.group().replaceAll("[./]", "")))
                .forEach(words -> found.putIfAbsent(words, new Wording(new Tokens(words), 0)));
        for (int step = 0; step < MOST_STEPS; step++) {
            for (Wording wording : List.copyOf(found.values())) {
                if (wording.steps() == step) {
                    reworded(wording.words())
                            .forEach(words -> found.computeIfAbsent(
                                    words, key -> new Wording(new Tokens(words), wording.steps() + 1)));
                }
            }
        }
        return List.copyOf(found.values());
    }

    private List<String> reworded(Tokens label) {
        List<String> texts = List.of(label.text());
        List<Phrases.Hit> hits = otherWords.hits(label);
        // From the right, so that the places of the words before stay as they are.
        for (int at = hits.size() - 1; at >= 0; at--) {
            Phrases.Hit hit = hits.get(at);
            int from = label.start(hit.span().from());
            int to = label.end(hit.span().to() - 1);
            Stream<String> changed = texts.stream()
                    .filter(text -> text.regionMatches(0, label.text(), 0, to))
                    .map(text -> text.substring(0, from) + hit.tag() + text.substring(to));
            texts = Stream.concat(texts.stream(), changed)
                    .distinct()
                    .limit(MOST_OF_STEP)
                    .toList();
        }
        return texts;
    }
}
