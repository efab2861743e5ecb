package io.proviso.reading.rules.find;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import io.proviso.document.Word;
import io.proviso.language.Analyzer;
import io.proviso.language.Span;
import io.proviso.language.Tokens;
import io.proviso.reading.verify.Claim;
import io.proviso.schema.Cues;
import io.proviso.schema.Field;
import io.proviso.schema.Vocabulary;
import io.proviso.text.DocumentText;
import io.proviso.text.Passage;
import io.proviso.text.PrintedQuestion;
import io.proviso.text.Standing;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Finds whether something is offered: from sentences that affirm or deny it, and from "Label: Yes". */
final class FactFinder {
    private static final double AFFIRMED = 0.75;
    private static final double HINTED = 0.36;
    /** What a denial loses if it holds only at some times or for some options. */
    private static final double PARTIAL = 0.4;

    private FactFinder() {}

    static List<Claim> find(Field field, Reading reading) {
        Cues cues = reading.cues(field);
        List<Clue> clues = new ArrayList<>();
        DocumentText text = reading.text();
        Set<Word> asked = new HashSet<>();
        for (PrintedQuestion question : text.questions()) {
            Passage subject = text.passageOf(question.subject())
                    .with(text.words(question.subject()).stream()
                            .filter(Word::evidence)
                            .toList());
            if (!subject.words().isEmpty() && asks(subject, cues, reading.vocabulary())) {
                asked.addAll(text.words(question.whole()));
                Boolean answer = question.answer();
                if (answer != null) {
                    double score =
                            Weights.SURE + reading.adjustment(cues, text.passageOf(question.subject()), new Span(0, 1));
                    clues.add(Clue.citing(
                            BooleanNode.valueOf(answer),
                            score,
                            text.passageOf(question.subject()),
                            text.words(question.whole())));
                }
            }
        }
        for (LabelFinder.Pair pair : LabelFinder.pairs(cues, reading)) {
            // In a sentence, or after "never", the phrases below weigh the whole clause.
            Passage source = pair.source();
            boolean sentence = pair.label().equals(source)
                    && (!source.text().contains(":")
                            || cues.labels.find(source).stream()
                                    .anyMatch(label -> reading.vocabulary().negated(source, label)));
            JsonNode answer = sentence ? null : Scalars.parse(field, pair.value(), reading);
            if (answer != null && pair.value().words().stream().noneMatch(asked::contains)) {
                clues.add(pair.clue(answer, cues, reading));
            }
        }
        for (Passage passage : reading.passages()) {
            if (passage.text().endsWith("?")) {
                continue;
            }
            Predicate<Span> stated = span -> !text.tickBoxes().unticked(passage, span)
                    && passage.around(span, 0).stream().noneMatch(asked::contains);
            cues.denies.find(passage).stream()
                    .filter(stated)
                    .forEach(span -> clues.add(denial(Weights.STATED, passage, span, cues, reading)));
            for (boolean sure : List.of(true, false)) {
                double score = sure ? AFFIRMED : HINTED;
                for (Span span : (sure ? cues.affirms : cues.hints)
                        .find(passage).stream().filter(stated).toList()) {
                    clues.add(
                            reading.vocabulary().negated(passage, span)
                                    ? denial(score, passage, span, cues, reading)
                                    : reading.clue(cues, BooleanNode.TRUE, score, passage, span));
                }
            }
        }
        boolean amended =
                clues.stream().anyMatch(clue -> reading.standings().of(clue.passage()) == Standing.ENDORSEMENT);
        return amended ? Weighing.of(field, clues, reading) : Weighing.vote(clues, Weighing.AGREEMENT);
    }

    /** "Loan available" asks whether there is a loan. "Loan interest" does not. */
    private static boolean asks(Passage subject, Cues cues, Vocabulary vocabulary) {
        Tokens tokens = subject.tokens();
        Set<String> idle = Set.copyOf(
                Analyzer.words(String.join(" ", vocabulary.flags) + " " + String.join(" ", vocabulary.fillers)));
        return !vocabulary.negations.in(subject)
                && (cues.affirms.in(subject)
                        || cues.labels.find(subject).stream()
                                .anyMatch(label -> IntStream.range(0, tokens.size())
                                        .allMatch(at -> label.overlaps(new Span(at, at + 1))
                                                || idle.contains(tokens.get(at))
                                                || tokens.bracketed(at))));
    }

    /** "No value in the first year" and "none under option A" leave open what holds at other times. */
    private static Clue denial(double score, Passage passage, Span span, Cues cues, Reading reading) {
        boolean partial = reading.vocabulary().conditions.in(passage)
                || reading.vocabulary().options.in(passage);
        return reading.clue(cues, BooleanNode.FALSE, score - (partial ? PARTIAL : 0), passage, span);
    }
}
