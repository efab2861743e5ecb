package io.proviso.reading.rules.find;

import io.proviso.language.Values;
import io.proviso.reading.verify.Claim;
import io.proviso.schema.Field;
import io.proviso.text.Standing;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Chooses which of a field's clues to claim, and how surely. What is in force is for the settlement to say. */
public final class Weighing {
    /** Clues below this are guesses, and give no value. */
    public static final double ENOUGH = 0.5;

    private static final String NO_CONDITION = "no option named";
    /** Clues whose scores are this close are equally good. */
    private static final double PEERS = 0.16;

    private static final double TIED = 0.04;
    /** What each doubling of the blocks that agree adds, between values that disagree. */
    static final double AGREEMENT = 0.06;
    /** In a vote, repetition can make up for a clue that falls this far short. */
    private static final double SHORTFALL = 0.2;

    /** Repetition narrows the leads in a vote, so they count this much more. */
    private static final double LEAD_IN_VOTE = 1.5;

    private static final int MOST_RUNNERS_UP = 3;

    // Confidence rises from a base with the best score, and falls by up to RIVAL_DOUBT for a lead under CLEAR_LEAD.
    private static final double BASE_CONFIDENCE = 0.3;
    private static final double CONFIDENCE_PER_SCORE = 0.55;
    private static final double HIGHEST_SCORE = 1.1;
    private static final double HIGHEST_CONFIDENCE = 0.98;
    private static final double RIVAL_DOUBT = 0.25;
    private static final double CLEAR_LEAD = 0.4;

    private Weighing() {}

    /** For values that are stated outright: the best of the wording and declarations, and the best of each amendment. */
    public static List<Claim> of(Field field, List<Clue> clues, Reading reading) {
        NavigableMap<Integer, List<Clue>> byAmendment = bestFirst(clues, ENOUGH).stream()
                .collect(Collectors.groupingBy(
                        clue -> reading.standings().of(clue.passage()) == Standing.ENDORSEMENT
                                ? clue.passage().block()
                                : -1,
                        TreeMap::new,
                        Collectors.toList()));
        if (field.item() != null && !byAmendment.isEmpty()) {
            // A list's members are settled one by one, so only its last version is claimed.
            Claim list = vote(byAmendment.lastEntry().getValue(), AGREEMENT).get(0);
            return list.value()
                    .valueStream()
                    .map(member -> Claim.citing(member, list.confidence(), list.words()))
                    .toList();
        }
        return byAmendment.values().stream()
                .flatMap(own -> stated(field, own).stream())
                .toList();
    }

    private static List<Claim> stated(Field field, List<Clue> clues) {
        Clue best = clues.get(0);
        List<Clue> peers = clues.stream()
                .filter(clue -> clue.score() >= best.score() - PEERS)
                .toList();
        List<Clue> options = peers.stream()
                .filter(clue -> clue.passage().block() == best.passage().block()
                        || !clue.when().isEmpty()
                        || !best.when().isEmpty())
                .toList();
        if (sides(options, 0).size() > 1) {
            return choices(field, options, clues);
        }
        boolean contested = sides(peers, 0).size() > 1;
        List<List<Clue>> sides = sides(clues, AGREEMENT);
        List<Clue> won = sides.get(0);
        List<Clue> others = sides.stream().skip(1).map(side -> side.get(0)).toList();
        Claim main = claim(won, lead(won, others));
        boolean tied = contested && weight(sides.get(0), AGREEMENT) - weight(sides.get(1), AGREEMENT) < TIED;
        return tied
                ? List.of(main, claim(sides.get(1), 0).as(Claim.Relation.DISAGREES, ""))
                : withRunnersUp(List.of(main), others);
    }

    /** Values that differ by option, or the ends of a range, which are no variants. */
    private static List<Claim> choices(Field field, List<Clue> options, List<Clue> all) {
        boolean range = field.envelope() != Field.Envelope.ONLY
                && field.envelope() != Field.Envelope.FIRST
                && options.stream().allMatch(clue -> clue.when().isEmpty());
        List<Clue> against = all.stream()
                .filter(clue ->
                        options.stream().noneMatch(option -> option.value().equals(clue.value())))
                .toList();
        List<Claim> claims = new ArrayList<>();
        for (Clue option : options.stream()
                .sorted(Comparator.comparingInt(clue -> clue.passage().block()))
                .toList()) {
            List<Clue> agreeing = all.stream()
                    .filter(clue -> clue.value().equals(option.value()))
                    .toList();

            claims.add(option.claim(confidence(agreeing, lead(agreeing, against)))
                    .as(Claim.Relation.CHOICE, range || !option.when().isEmpty() ? option.when() : NO_CONDITION));
        }
        return withRunnersUp(
                claims, sides(against, 0).stream().map(side -> side.get(0)).toList());
    }

    /** For values that passages hint at together, such as a name or a kind: each repetition adds to a value's weight. */
    public static List<Claim> vote(List<Clue> clues, double repetition) {
        List<List<Clue>> sides = sides(bestFirst(clues, ENOUGH - SHORTFALL), repetition).stream()
                .filter(side -> weight(side, repetition) >= ENOUGH)
                .toList();
        if (sides.isEmpty()) {
            return List.of();
        }
        double won = weight(sides.get(0), repetition);
        List<Clue> others = sides.stream().skip(1).map(side -> side.get(0)).toList();

        return withRunnersUp(
                List.of(claim(
                        sides.get(0), sides.size() == 1 ? 1 : LEAD_IN_VOTE * (won - weight(sides.get(1), repetition)))),
                others);
    }

    static List<Clue> bestFirst(List<Clue> clues, double least) {
        return clues.stream()
                .filter(clue -> clue.score() >= least)
                .sorted(Comparator.comparingDouble(Clue::score).reversed())
                .toList();
    }

    /** The clues for each value, the weightiest value first. */
    static List<List<Clue>> sides(List<Clue> bestFirst, double repetition) {
        Map<String, List<Clue>> sides = new LinkedHashMap<>();
        bestFirst.forEach(clue -> sides.computeIfAbsent(Values.key(clue.value()), value -> new ArrayList<>())
                .add(clue));
        return sides.values().stream()
                .sorted(Comparator.comparingDouble(side -> -weight(side, repetition)))
                .toList();
    }

    /** The best score, and a step more for each doubling of the blocks that agree. */
    static double weight(List<Clue> side, double repetition) {
        return side.get(0).score() + repetition * doublings(blocks(side));
    }

    static double doublings(long count) {
        return Math.log((double) Math.max(1, count)) / Math.log(2);
    }

    static long blocks(List<Clue> clues) {
        return clues.stream().map(clue -> clue.passage().block()).distinct().count();
    }

    /** How far a side's best clue is ahead of all rivals. */
    private static double lead(List<Clue> side, List<Clue> rivals) {
        return side.get(0).score()
                - rivals.stream().mapToDouble(Clue::score).max().orElse(-1);
    }

    private static Claim claim(List<Clue> side, double lead) {
        return side.get(0).claim(confidence(side, lead));
    }

    /** From the best clue's score, the blocks that agree, and its lead over any rival. */
    public static double confidence(List<Clue> agreeingBestFirst, double lead) {
        double score = Math.min(HIGHEST_SCORE, agreeingBestFirst.get(0).score());
        double evidence = BASE_CONFIDENCE
                + CONFIDENCE_PER_SCORE * score
                + Weights.TINY_STEP * doublings(blocks(agreeingBestFirst));
        double doubt = RIVAL_DOUBT * Math.max(0, 1 - Math.max(0, lead) / CLEAR_LEAD);
        return Math.round(100 * Math.max(0, Math.min(HIGHEST_CONFIDENCE, evidence) - doubt)) / 100.0;
    }

    private static List<Claim> withRunnersUp(List<Claim> claims, List<Clue> others) {
        return Stream.concat(
                        claims.stream(),
                        others.stream()
                                .filter(clue -> !clue.value().isNull())
                                .limit(MOST_RUNNERS_UP)
                                .map(clue -> clue.claim(0).as(Claim.Relation.RUNNER_UP, "")))
                .toList();
    }
}
