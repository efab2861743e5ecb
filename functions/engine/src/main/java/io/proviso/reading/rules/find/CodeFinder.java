package io.proviso.reading.rules.find;

import com.fasterxml.jackson.databind.node.TextNode;
import com.google.re2j.Matcher;
import com.google.re2j.Pattern;
import io.proviso.language.Dates;
import io.proviso.language.Span;
import io.proviso.language.Tokens;
import io.proviso.reading.verify.Claim;
import io.proviso.schema.Cues;
import io.proviso.schema.Field;
import io.proviso.schema.Patterns;
import io.proviso.text.Passage;
import java.util.ArrayList;
import java.util.List;

/** Finds an identifier by its shape, or after its label. Shapes are matched by RE2, in linear time. */
final class CodeFinder {
    /** In tokens: how near a label stands to its code. */
    private static final int REACH = 3;

    private static final int QUOTE_MARGIN = 6;
    private static final double SHAPED = 0.95;

    private static final double REPETITION = 0.08;
    private static final Pattern CODE = Pattern.compile("[A-Za-z0-9][A-Za-z0-9./_-]{2,38}[A-Za-z0-9]");

    private final Cues cues;
    private final Reading reading;
    private final List<Clue> clues = new ArrayList<>();

    private CodeFinder(Cues cues, Reading reading) {
        this.cues = cues;
        this.reading = reading;
    }

    static List<Claim> find(Field field, Reading reading) {
        CodeFinder codes = new CodeFinder(reading.cues(field), reading);
        List<Pattern> shapes = codes.cues.shapes.stream().map(Patterns::compile).toList();
        reading.passages().stream()
                .filter(passage -> hasDigit(passage.text()))
                .forEach(passage -> codes.search(passage, shapes));
        return Weighing.vote(codes.clues, REPETITION);
    }

    private void search(Passage passage, List<Pattern> shapes) {
        for (Pattern shape : shapes) {
            for (Matcher match = shape.matcher(passage.text()); match.find(); ) {
                add(match, SHAPED, passage);
            }
        }
        cues.labels.find(passage).forEach(label -> following(passage, label.to()));
        if (!passage.row().isEmpty() && cues.labels.in(passage.row().get(0))) {
            following(passage, 0);
        }
    }

    private void following(Passage passage, int token) {
        Tokens tokens = passage.tokens();
        Matcher code = CODE.matcher(passage.text());
        boolean found = token < tokens.size() && code.find(tokens.start(token));
        for (; found && tokens.span(code.start(), code.end()).from() - token < REACH; found = code.find()) {
            boolean year = code.group().matches("\\d{4}");
            if (hasDigit(code.group()) && !year && Dates.in(code.group()).isEmpty()) {
                add(code, Weights.LIKELY, passage);
                return;
            }
        }
    }

    private static boolean hasDigit(String text) {
        return text.chars().anyMatch(Character::isDigit);
    }

    private void add(Matcher code, double score, Passage passage) {
        Span span = passage.tokens().span(code.start(), code.end());

        double adjustment = reading.adjustment(cues, passage, span);
        if (!code.group().isEmpty()) {
            clues.add(Clue.citing(
                    TextNode.valueOf(code.group()), score + adjustment, passage, passage.around(span, QUOTE_MARGIN)));
        }
    }
}
