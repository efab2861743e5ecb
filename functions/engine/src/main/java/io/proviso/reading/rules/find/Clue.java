package io.proviso.reading.rules.find;

import com.fasterxml.jackson.databind.JsonNode;
import io.proviso.document.Word;
import io.proviso.language.Span;
import io.proviso.reading.verify.Claim;
import io.proviso.text.Passage;
import java.util.List;
import java.util.stream.Stream;

/**
 * A value that a passage suggests.
 *
 * @param value a null node where the passage says that there is no figure, as in "No limit"
 * @param score from 0.5, barely enough, to about 1, beyond doubt
 * @param quotes runs of words to cite, the value's own first
 * @param when the option that it holds for, or ""
 */
public record Clue(JsonNode value, double score, Passage passage, List<List<Word>> quotes, String when) {
    private static final int MARGIN = 18;

    /** Cites a span with the words around it. */
    public static Clue at(JsonNode value, double score, Passage passage, Span span) {
        return citing(value, score, passage, passage.around(span, MARGIN));
    }

    public static Clue citing(JsonNode value, double score, Passage passage, List<Word> words) {
        return new Clue(value, score, passage, List.of(words), "");
    }

    /** Also cites the label that gives the value its meaning. */
    public Clue labelled(Passage label) {
        boolean cited = label.equals(passage);
        List<List<Word>> both =
                Stream.concat(quotes.stream(), Stream.of(label.words())).toList();
        return cited ? this : new Clue(value, score, passage, both, when);
    }

    public Clue plus(double bonus) {
        return new Clue(value, score + bonus, passage, quotes, when);
    }

    public Clue onlyFor(String option) {
        return new Clue(value, score, passage, quotes, option);
    }

    public Claim claim(double confidence) {
        return Claim.citing(value, confidence, quotes);
    }
}
