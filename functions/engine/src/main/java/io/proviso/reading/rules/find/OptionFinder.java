package io.proviso.reading.rules.find;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.TextNode;
import io.proviso.language.Span;
import io.proviso.language.Values;
import io.proviso.reading.verify.Claim;
import io.proviso.schema.Cues;
import io.proviso.schema.Field;
import io.proviso.text.Passage;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds which of some named values the document speaks for: one for a scalar, and all that it offers for a list. */
final class OptionFinder {
    private static final double LIKELY = 0.7;
    /** A list takes options from this score on. Hints stay under it, and so only fill a void. */
    private static final double OFFERED = 0.62;

    private static final double LABELLED = 0.25;
    private static final double UNLABELLED = -0.3;
    // What an option of a list loses if no other stands with it.
    private static final double ALONE = 0.25;
    private static final double ALONE_IN_PROSE = 0.45;
    // A list is also wrong if it lacks an option, which only one statement of them all rules out.
    private static final double DOUBT_IF_WHOLE = 0.02;
    private static final double DOUBT_IF_GATHERED = 0.08;
    // In tokens.
    private static final int PROSE = 14;
    private static final int TERSE = 10;

    private final Field field;
    private final Reading reading;
    private final Cues cues;

    private OptionFinder(Field field, Reading reading) {
        this.field = field;
        this.reading = reading;
        cues = reading.cues(field);
    }

    static List<Claim> find(Field field, Reading reading) {
        OptionFinder options = new OptionFinder(field, reading);
        return options.ruledOut() ? List.of() : options.find();
    }

    /** The option that a cell or a labelled value names, if any. */
    static @Nullable JsonNode named(Field field, Passage passage, Reading reading) {
        OptionFinder options = new OptionFinder(field, reading);
        return options.cues.optionsIn(passage).stream()
                .max(Comparator.comparingInt(hit -> hit.span().length()))
                .map(hit -> options.value(hit, passage))
                .orElse(null);
    }

    /** The first of the values in {@code order} that the list at {@code of} holds. */
    static List<Claim> first(Field field, Reading reading) {
        Cues cues = reading.cues(field);
        return cues.order.stream()
                .flatMap(wanted -> reading.claims(cues.of).stream()
                        .filter(claim -> claim.value().asText().equals(wanted)))
                .limit(1)
                .toList();
    }

    private List<Claim> find() {
        Passage title = reading.title();
        List<Clue> clues = clues(cues.inTitle && title != null ? List.of(title) : reading.passages());
        List<Claim> claims = field.type() == Field.Type.ARRAY
                ? all(clues)
                : Weighing.vote(clues, Objects.requireNonNullElse(cues.repetition, Weights.TINY_STEP));
        if (claims.isEmpty() && !cues.otherwise.isEmpty() && title != null) {
            return List.of(Claim.of(option(cues.otherwise, cues.otherwise), Weights.ASSUMED, title.words())
                    .workedOut());
        }
        return claims.isEmpty() ? fallback() : claims;
    }

    private boolean ruledOut() {
        return cues.unless.entrySet().stream().anyMatch(unless -> claimed(unless.getKey(), unless.getValue()))
                || reading.passages().stream()
                        .anyMatch(passage -> reading.front(passage)
                                && cues.unlessFront.in(passage)
                                && !reading.vocabulary().asides.in(passage));
    }

    private boolean claimed(String path, JsonNode value) {
        List<JsonNode> values = reading.claims(path).stream().map(Claim::value).toList();
        return Values.same(
                value.isArray() || values.isEmpty()
                        ? JsonNodeFactory.instance.arrayNode().addAll(values)
                        : values.get(0),
                value);
    }

    /** A sign that means one thing in each country, such as "$", is settled by another field. */
    private List<Claim> fallback() {
        String value = cues.fallbackValues.get(reading.value(cues.fallbackBy));
        if (value == null) {
            return List.of();
        }
        List<Clue> clues = reading.passages().stream()
                .flatMap(passage -> cues.fallbackCue.find(passage).stream()
                        .map(span -> Clue.at(TextNode.valueOf(value), LIKELY, passage, span)))
                .toList();
        return Weighing.vote(clues, Weights.TINY_STEP).stream()
                .map(Claim::workedOut)
                .toList();
    }

    /** An option that another field's numbers imply, as a premium term of 15 years implies limited pay. */
    private Stream<Clue> implied(String option, String path) {
        return reading.schema().field(path).stream()
                .flatMap(other -> NumberFinder.clues(other, reading).stream())
                .filter(clue -> clue.value().isNumber())
                .map(clue -> new Clue(TextNode.valueOf(option), clue.score(), clue.passage(), clue.quotes(), ""));
    }

    private JsonNode value(Cues.OptionHit hit, Passage passage) {
        return option(hit.option(), cues.asWritten ? passage.tokens().text(hit.span()) : hit.option());
    }

    private JsonNode option(String name, String otherwise) {
        return field.element().options().stream()
                .filter(option -> option.asText().equals(name))
                .findFirst()
                .orElse(TextNode.valueOf(otherwise));
    }

    private List<Clue> clues(List<Passage> passages) {
        Map<Integer, Set<String>> byBlock = new HashMap<>();
        Map<Passage, List<Cues.OptionHit>> found = new LinkedHashMap<>();
        for (Passage passage : passages) {
            List<Cues.OptionHit> hits = cues.optionsIn(passage);
            if (!hits.isEmpty()
                    && (cues.needs.isEmpty() || cues.needs.in(passage) || cues.needs.inAny(passage.labels()))) {
                found.put(passage, hits);
                hits.forEach(hit -> byBlock.computeIfAbsent(passage.block(), key -> new HashSet<>())
                        .add(hit.option()));
            }
        }
        List<Clue> clues = new ArrayList<>();
        cues.numbers.forEach((option, path) -> implied(option, path).forEach(clues::add));
        found.forEach((passage, hits) -> {
            boolean alone = cues.listed
                    && byBlock.getOrDefault(passage.block(), Set.of()).size() < 2;
            for (Cues.OptionHit hit : hits) {
                if (!reading.vocabulary().negated(passage, hit.span())
                        && !reading.text().tickBoxes().unticked(passage, hit.span())) {
                    clues.add(Clue.at(value(hit, passage), score(hit, passage, alone), passage, hit.span()));
                }
            }
        });
        return clues;
    }

    private double score(Cues.OptionHit hit, Passage passage, boolean alone) {
        double score = switch (hit.tier()) {
            case SURE -> Weights.SURE;
            case LIKELY -> LIKELY;
            case HINTS -> Weighing.ENOUGH;
            case FAINT -> Weights.FAINT;
        };
        score += reading.title() != null ? Weights.SMALL_STEP : place(passage, hit.span());
        score -= !alone ? 0 : passage.tokens().size() > PROSE ? ALONE_IN_PROSE : ALONE;
        return hit.tier() == Cues.Tier.HINTS ? Math.min(score, Weights.POSSIBLE) : score;
    }

    private double place(Passage passage, Span span) {
        boolean labelled = cues.labels.inAny(passage.row().isEmpty() ? passage.column() : passage.row())
                || cues.labels.find(passage).stream().anyMatch(label -> label.from() <= span.to())
                || (passage.tokens().size() <= TERSE
                        && !passage.titles().isEmpty()
                        && cues.labels.in(passage.titles().get(0)));
        double front = !cues.front ? 0 : reading.front(passage) ? Weights.SMALL_STEP : -Weights.STEP;
        return reading.adjustment(cues, passage, span)
                + front
                + (labelled ? LABELLED : cues.onlyLabelled ? UNLABELLED : 0);
    }

    private List<Claim> all(List<Clue> clues) {
        List<List<Clue>> sides = Weighing.sides(Weighing.bestFirst(clues, Weighing.ENOUGH), 0);
        if (sides.isEmpty()) {
            return List.of();
        }
        double repetition = Objects.requireNonNullElse(cues.repetition, 0.0);
        double best = sides.get(0).get(0).score();
        Map<String, List<Clue>> offered = new LinkedHashMap<>();

        for (List<Clue> side : sides) {
            if (side.get(0).score() >= Math.min(best, OFFERED)
                    && Weighing.weight(side, repetition) >= best - cues.window) {
                offered.put(side.get(0).value().asText(), side);
            }
        }
        // An option that goes with others needs only a mention: a table of surcharges for monthly pay leaves out
        // yearly.
        for (Clue clue : Weighing.bestFirst(clues, 0)) {
            if (cues.goesWith.getOrDefault(clue.value().asText(), List.of()).stream()
                    .anyMatch(offered::containsKey)) {
                offered.putIfAbsent(clue.value().asText(), List.of(clue));
            }
        }
        double weakest = offered.values().stream()
                .mapToDouble(side -> Weighing.confidence(side, 1))
                .min()
                .orElseThrow();
        List<Clue> members = offered.values().stream().map(side -> side.get(0)).toList();
        double confidence = weakest - (Weighing.blocks(members) == 1 ? DOUBT_IF_WHOLE : DOUBT_IF_GATHERED);
        return members.stream().map(clue -> clue.claim(confidence)).toList();
    }
}
