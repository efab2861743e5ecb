package io.proviso.reading.rules.find;

import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.TextNode;
import io.proviso.document.Word;
import io.proviso.reading.verify.Claim;
import io.proviso.schema.Cues;
import io.proviso.schema.Field;
import io.proviso.text.Passage;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Gives the document's own words: the sentences that best speak of a subject, or the whole of a list item. */
final class SummaryFinder {
    // In tokens.
    private static final int SHORTEST = 6;

    private static final double BY_STATEMENT = 0.78;
    private static final double BY_LABEL = 0.55;
    /** How far below the best a further sentence may score. */
    private static final double WINDOW = 0.25;

    private SummaryFinder() {}

    static List<Claim> best(Field field, Reading reading) {
        Cues cues = reading.cues(field);
        if (!cues.requires.isEmpty() && reading.claims(cues.requires).isEmpty()) {
            return List.of();
        }
        List<Clue> clues = new ArrayList<>();
        for (Passage passage : reading.passages()) {
            if (passage.text().endsWith("?") || (passage.tokens().size() < SHORTEST && reading.title() == null)) {
                continue;
            }
            boolean awkward = Character.isLowerCase(passage.text().charAt(0));
            for (boolean sure : List.of(true, false)) {
                double score = (sure ? BY_STATEMENT : BY_LABEL) - (awkward ? Weights.SMALL_STEP : 0);
                (sure ? cues.statements : cues.labels)
                        .find(passage)
                        .forEach(span -> clues.add(reading.clue(cues, NullNode.getInstance(), score, passage, span)));
            }
        }
        List<Clue> sorted = Weighing.bestFirst(clues, Weighing.ENOUGH);
        if (sorted.isEmpty()) {
            return List.of();
        }
        Set<String> said = new HashSet<>();
        Set<Passage> chosen = sorted.stream()
                .filter(clue -> clue.score() >= sorted.get(0).score() - WINDOW
                        && said.add(clue.passage().text()))
                .limit(Math.max(1, cues.sentences))
                .map(Clue::passage)
                .collect(Collectors.toSet());
        return quoted(
                withLists(chosen, reading.passages(), reading.title()), Weighing.confidence(sorted.subList(0, 1), 1));
    }

    /** In the document's order, and each with the list that it introduces. */
    private static List<Passage> withLists(Set<Passage> chosen, List<Passage> all, @Nullable Passage itemTitle) {
        return all.stream()
                .filter(passage -> chosen.contains(passage)
                        || (passage.kind() != Passage.Kind.CELL
                                && passage.titles().stream()
                                        .anyMatch(title -> chosen.contains(title) && !title.equals(itemTitle))))
                .toList();
    }

    /** The item's text, or its first {@code sentences}; with {@code part: title} or {@code body}, only that. */
    static List<Claim> item(Field field, Reading reading) {
        Cues cues = reading.cues(field);
        Passage title = reading.title();

        if (cues.part.equals("title")) {
            return title == null ? List.of() : quoted(List.of(title), Weights.COPIED);
        }
        List<Passage> passages = reading.passages().stream()
                .filter(passage -> !cues.part.equals("body") || !passage.equals(title))
                .toList();
        if (cues.sentences > 0) {
            Set<Passage> first = passages.stream()
                    .filter(passage -> passage.kind() != Passage.Kind.TITLE)
                    .limit(cues.sentences)
                    .collect(Collectors.toSet());
            passages.stream().limit(1).forEach(first::add);
            passages = withLists(first, passages, title);
        }
        return quoted(passages, Weights.COPIED);
    }

    private static List<Claim> quoted(List<Passage> passages, double confidence) {
        if (passages.isEmpty()) {
            return List.of();
        }
        StringBuilder text = new StringBuilder(passages.get(0).text());
        for (int i = 1; i < passages.size(); i++) {
            String previous = passages.get(i - 1).text();
            String next = passages.get(i).text();
            boolean runsOn = ".:;,?!-–".indexOf(previous.charAt(previous.length() - 1)) >= 0
                    || previous.endsWith(" or")
                    || previous.endsWith(" and");
            boolean afterTitle = i == 1 && passages.get(0).kind() == Passage.Kind.TITLE;
            text.append(runsOn ? " " : afterTitle ? ": " : "; ").append(next);
        }
        List<List<Word>> quotes = passages.stream().map(Passage::words).toList();
        return List.of(Claim.citing(TextNode.valueOf(text.toString()), confidence, quotes));
    }
}
