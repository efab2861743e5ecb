package io.proviso.reading.verify;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import io.proviso.document.Word;
import java.util.List;

/**
 * A value as a reader gave it. Nothing in it has been checked. A model gives a quote and a page, and the rule reader
 * the document's own words.
 *
 * @param value a null node if the words are said to show that there is no value
 * @param page 0 if none was given
 * @param words runs to cite, the value's own first; empty if there is only a quote
 * @param when the option that the value holds for; empty if it holds for all
 * @param confidence how far it is believed if the page bears it out plainly
 * @param doubt why the reader is unsure, as a sentence; empty if it is not
 * @param derived whether code worked the value out from the words, so that it need only follow from them
 * @param withheld whether the reader itself keeps the value out of the data, for its doubt
 * @param further the other passages that a summary rests on
 */
public record Claim(
        JsonNode value,
        String quote,
        int page,
        List<List<Word>> words,
        String when,
        Relation relation,
        double confidence,
        String doubt,
        boolean derived,
        boolean withheld,
        List<Quote> further) {
    /** A model is never asked how sure it is. */
    private static final double MODEL_CONFIDENCE = 0.86;
    /** Under the usual threshold for review. */
    private static final double DOUBTFUL = 0.5;

    /** How a value stands to its field's main one. */
    public enum Relation {
        MAIN,
        OPTION,
        /** One of several that a statement offers on equal terms, as the ends of a range are. */
        CHOICE,
        SUPERSEDED,
        DISAGREES,
        /** Shown to a reviewer, and never a value. */
        RUNNER_UP
    }

    public record Quote(String words, int page) {}

    public static Claim quoted(JsonNode value, String quote, int page, String when, Relation relation) {
        return new Claim(value, quote, page, List.of(), when, relation, MODEL_CONFIDENCE, "", false, false, List.of());
    }

    public static Claim citing(JsonNode value, double confidence, List<List<Word>> words) {
        return new Claim(value, "", 0, words, "", Relation.MAIN, confidence, "", false, false, List.of());
    }

    public static Claim of(JsonNode value, double confidence, List<Word> words) {
        return citing(value, confidence, List.of(words));
    }

    public static Claim of(String value, double confidence, List<Word> words) {
        return of(TextNode.valueOf(value), confidence, words);
    }

    /** A model gives a quote to be searched for. Code has the words themselves. */
    public boolean fromModel() {
        return words.isEmpty();
    }

    public Claim as(Relation other, String option) {
        return new Claim(value, quote, page, words, option, other, confidence, doubt, derived, withheld, further);
    }

    /** The same claim, for a person to look at. */
    public Claim doubted(String reason) {
        return new Claim(
                value,
                quote,
                page,
                words,
                when,
                relation,
                Math.min(confidence, DOUBTFUL),
                reason,
                derived,
                withheld,
                further);
    }

    /** The same claim, to be shown to a person and kept out of the data. */
    public Claim withheld(String reason) {
        return new Claim(value, quote, page, words, when, relation, confidence, reason, derived, true, further);
    }

    Claim valued(JsonNode other) {
        return new Claim(other, quote, page, words, when, relation, confidence, doubt, derived, withheld, further);
    }

    public Claim workedOut() {
        return new Claim(value, quote, page, words, when, relation, confidence, doubt, true, withheld, further);
    }

    public Claim restingAlsoOn(List<Quote> quotes) {
        return new Claim(value, quote, page, words, when, relation, confidence, doubt, derived, withheld, quotes);
    }
}
