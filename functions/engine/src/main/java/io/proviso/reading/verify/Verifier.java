package io.proviso.reading.verify;

import com.fasterxml.jackson.databind.node.TextNode;
import io.proviso.document.Word;
import io.proviso.language.Dates;
import io.proviso.language.Span;
import io.proviso.language.WrittenDate;
import io.proviso.report.Citation;
import io.proviso.schema.Agent;
import io.proviso.schema.Field;
import io.proviso.schema.Schema;
import io.proviso.schema.Validation;
import io.proviso.text.DocumentText;
import io.proviso.text.Match;
import io.proviso.text.Passage;
import io.proviso.text.Piece;
import io.proviso.text.Standing;
import io.proviso.text.Standings;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Holds every claim, from a model or from the rule reader, against the schema and the document. */
public final class Verifier {
    private static final double LOOSE_MATCH = 0.93;
    private static final double MAY_BE_ASIDE = 0.75;
    private static final int MOST_PLACES = 20;

    private final Schema schema;
    private final DocumentText document;
    private final Support support;
    private final Attribution attribution;

    public Verifier(Schema schema, DocumentText document) {
        this.schema = schema;
        this.document = document;
        support = new Support(schema, document);
        attribution = new Attribution(schema, document);
    }

    /**
     * Sorts claims into proofs and rejections.
     *
     * @param shown what the model had before it, which helps to choose among the places where a quote stands
     */
    public VerifiedClaims verify(List<Field> slots, Claims answer, Predicate<Piece> shown) {
        return verified(slots, answer, shown, null, ReplyContext.of(slots, List.of(answer)));
    }

    private VerifiedClaims verified(
            List<Field> slots, Claims answer, Predicate<Piece> shown, @Nullable Match anchor, ReplyContext reply) {
        VerifiedClaims verified = new VerifiedClaims(answer.start());
        for (Field slot : slots) {
            if (slot.leaf()) {
                answer.of(slot)
                        .forEach(claim -> judge(
                                slot.element(),
                                dated(slot.element(), claim),
                                places(claim, shown, anchor),
                                reply,
                                verified.entry(slot)));
            } else {
                items(slot.element().slots(), answer.itemsOf(slot), shown, anchor, verified.items(slot));
            }
        }
        return verified;
    }

    /** A date that a model copied as it is printed, such as 03/04/58, is read as the document writes its dates. */
    private Claim dated(Field field, Claim claim) {
        List<WrittenDate> dates =
                "date".equals(field.format()) ? Dates.in(claim.value().asText()) : List.of();
        return dates.size() == 1
                ? claim.valued(TextNode.valueOf(
                        document.origin().dayOf(field, dates.get(0)).toString()))
                : claim;
    }

    private void items(
            List<Field> slots,
            List<Claims> answers,
            Predicate<Piece> shown,
            @Nullable Match parent,
            VerifiedItems items) {
        List<Field> telling = slots.stream()
                .filter(slot -> !slot.leaf() || DuplicateItems.telling(slot))
                .toList();
        int cursor = parent == null ? -1 : parent.main().from() - 1;
        ReplyContext reply = ReplyContext.of(slots, answers);
        for (Claims answer : answers) {
            Match anchor = anchor(slots, answer, shown, cursor);
            cursor = anchor == null ? cursor : anchor.main().from();
            VerifiedClaims item = verified(
                    slots, answer, shown, anchor, reply.inItem(slots, answer, name(slots, answer, shown, anchor)));
            boolean holds = (telling.isEmpty() ? slots : telling).stream().anyMatch(slot -> holds(item, slot));
            if (item.entries()
                    .anyMatch(entry ->
                            !entry.proofs().isEmpty() || !entry.rejections().isEmpty())) {
                items.add(item, holds);
            }
        }
    }

    /** The cell or sentence where an item's name begins, or else the name's quote. */
    private @Nullable Passage name(List<Field> slots, Claims answer, Predicate<Piece> shown, @Nullable Match anchor) {
        return slots.stream()
                .filter(slot -> slot.leaf()
                        && DuplicateItems.telling(slot)
                        && schema.vocabulary().labelFields.in(slot.nameTokens()))
                .flatMap(slot -> answer.of(slot).stream())
                .filter(Claim::fromModel)
                .flatMap(claim -> places(claim, shown, anchor).stream()
                        .limit(1)
                        .map(place -> place.spans().stream()
                                .flatMap(span ->
                                        document.quotes().within(claim.value().asText(), span).stream())
                                .findFirst()
                                .map(found -> found.main().from())
                                .orElse(document.pieceOf(place).span().from())))
                .map(word -> document.passageOf(new Span(word, word + 1)))
                .findFirst()
                .orElse(null);
    }

    private static boolean holds(VerifiedClaims item, Field slot) {
        return slot.leaf()
                ? !item.entry(slot).proofs().isEmpty()
                : !item.items(slot).accepted().isEmpty();
    }

    /** Where an item stands: by its longest quote, and among equal rows the first after the item before. */
    private @Nullable Match anchor(List<Field> slots, Claims answer, Predicate<Piece> shown, int cursor) {
        List<Claim> longestFirst = slots.stream()
                .flatMap(slot -> answer.of(slot).stream())
                .filter(Claim::fromModel)
                .sorted(Comparator.comparingInt(claim -> -claim.quote().length()))
                .toList();
        for (Claim claim : longestFirst) {
            List<Match> places = places(claim, shown, null);
            if (!places.isEmpty()) {
                return places.stream()
                        .filter(place -> place.main().from() > cursor)
                        .findFirst()
                        .orElse(places.get(0));
            }
        }
        return null;
    }

    private List<Match> places(Claim claim, Predicate<Piece> shown, @Nullable Match anchor) {
        if (!claim.fromModel()) {
            return document.place(claim.words()).stream().toList();
        }

        if (anchor != null) {
            Span home = document.pieceOf(anchor).span();
            List<Match> beside = document.quotes().within(claim.quote(), home);
            if (!beside.isEmpty()) {
                return nearestFirst(beside, anchor);
            }
        }
        List<Match> all = document.quotes().find(claim.quote(), claim.page());
        List<Match> seen = all.stream()
                .filter(match -> shown.test(document.pieceOf(match)))
                .toList();
        List<Match> places = seen.isEmpty() ? all : seen;
        return anchor == null
                ? places
                : nearestFirst(places, anchor).stream().limit(1).toList();
    }

    private static List<Match> nearestFirst(List<Match> places, Match anchor) {
        return places.stream()
                .sorted(Comparator.comparingInt(
                        place -> Math.abs(place.main().from() - anchor.main().from())))
                .toList();
    }

    private void judge(Field field, Claim claim, List<Match> found, ReplyContext reply, VerifiedLeaf leaf) {
        List<Match> places =
                found.isEmpty() && field.freeText() ? document.quotes().passages(claim.quote(), claim.page()) : found;
        if (claim.value().isNull()) {
            places.stream()
                    .filter(place -> support.deniesAny(field, claim, place))
                    .findFirst()
                    .ifPresent(place -> leaf.absent(proof(claim, place, List.of(), Verdict.PLAIN)));
            return;
        }
        String invalid = claim.withheld()
                ? claim.doubt()
                : String.join(" ", Validation.problems(schema, field.path(), claim.value()));
        if (places.isEmpty()) {
            String absent = claim.quote().isEmpty() && claim.fromModel()
                    ? "It came without a quote."
                    : "Its quote is not in the document.";
            leaf.add(new Rejection(claim, null, Standing.WORDING, List.of(), invalid.isEmpty() ? absent : invalid));
            return;
        }
        List<Match> further = field.freeText() ? further(claim, places.get(0)) : List.of();
        // "30 days" may stand twice on a page, and only once about this field.
        Map.Entry<Match, Verdict> best = places.stream()
                .limit(MOST_PLACES)
                .map(place -> Map.entry(
                        place,
                        invalid.isEmpty() ? verdict(field, claim, place, further, reply) : Verdict.fails(invalid)))
                .max(Comparator.comparingDouble(judged -> judged.getValue().strength()))
                .orElseThrow();
        Match place = best.getKey();
        Verdict verdict = best.getValue();
        if (verdict.holds()) {
            leaf.add(proof(claim, place, further, verdict));
        } else {
            Standing standing = document.standings().of(document.passageOf(place.main()));
            leaf.add(new Rejection(claim, place, standing, citations(claim, place), verdict.remark()));
        }
    }

    /** One that is not in the document is left out, and the summary must do without it. */
    private List<Match> further(Claim claim, Match main) {
        return claim.further().stream()
                .flatMap(quote ->
                        nearestFirst(
                                        document.quotes()
                                                .find(quote.words(), quote.page() == 0 ? claim.page() : quote.page()),
                                        main)
                                .stream()
                                .limit(1))
                .toList();
    }

    private Verdict verdict(Field field, Claim claim, Match place, List<Match> further, ReplyContext reply) {

        Verdict verdict = support.check(field, claim, place, further);
        if (verdict.holds() && claim.fromModel()) {
            QuoteContext context = new QuoteContext(document, place, further, false);
            verdict = SplitSums.check(schema, field, claim.value().asText(), context, reply.own())
                    .orElse(verdict);
            verdict = verdict.worse(attribution.check(field, claim.value(), place, reply));
        }
        boolean figure = claim.value().isNumber() || claim.value().isBoolean();
        // A worked example has its page numbers too.
        boolean layout = schema.ownerOf(field.path())
                .filter(agent -> agent.strategy() == Agent.Strategy.LAYOUT)
                .isPresent();
        return verdict.holds() && figure && !layout ? verdict.and(asides(field, claim, place)) : verdict;
    }

    private Verdict asides(Field field, Claim claim, Match place) {
        Passage passage = document.passageOf(place.main());
        Span quoted = document.tokensOf(passage, place.main());
        // A quote may hold the product's figure and a rider's, so it is the value's own place that counts.
        Span tokens = passage.quantities().stream()
                .filter(quantity -> claim.value().isNumber()
                        && quantity.states(claim.value().decimalValue(), field.measure()))
                .map(quantity -> passage.tokens().span(quantity.start(), quantity.end()))
                .filter(quoted::overlaps)
                .findFirst()
                .orElse(quoted);
        Standings standings = document.standings();
        Verdict example = schema.vocabulary().asksForExamples(field)
                ? Verdict.PLAIN
                : aside(standings.example(passage, tokens), "a worked example.");
        // A rider in the declarations was bought, and a row of its own in a list is taken for nothing else.
        boolean declared = standings.of(passage) == Standing.DECLARATIONS;
        if (schema.vocabulary().asksForRiders(field)
                || (field.inList() && (declared || passage.kind() == Passage.Kind.CELL))) {
            return example;
        }
        Standings.Likelihood rider = standings.rider(passage, tokens);
        return example.and(aside(
                declared && rider == Standings.Likelihood.SURE ? Standings.Likelihood.LIKELY : rider,
                "the terms of a rider."));
    }

    private static Verdict aside(Standings.Likelihood likelihood, String what) {
        return switch (likelihood) {
            case SURE -> Verdict.fails("It is taken from " + what);
            case LIKELY -> new Verdict(MAY_BE_ASIDE, "It may belong to " + what);
            default -> Verdict.PLAIN;
        };
    }

    private List<Citation> citations(Claim claim, Match place) {
        return claim.fromModel()
                ? document.citations(place)
                : claim.words().stream()
                        .flatMap(run -> Citation.of(run).stream())
                        .toList();
    }

    private Proof proof(Claim claim, Match place, List<Match> further, Verdict verdict) {
        List<String> doubts = new ArrayList<>(List.of(claim.doubt(), verdict.remark()));
        doubts.removeIf(String::isEmpty);
        double strength = claim.confidence() * verdict.strength();
        if (!place.exact()) {
            strength *= LOOSE_MATCH;
            doubts.add("Its quote differs slightly from the page.");
        }
        double certainty = document.words(place.main()).stream()
                .mapToDouble(Word::certainty)
                .min()
                .orElse(1);
        if (certainty < 1) {
            strength *= 0.45 + certainty / 2;
            doubts.add("It was read from a scan.");
        }
        Passage passage = document.passageOf(place.main());
        return new Proof(
                claim,
                place,
                further,
                Stream.concat(
                                citations(claim, place).stream(),
                                further.stream().flatMap(more -> document.citations(more).stream()))
                        .distinct()
                        .toList(),
                passage,
                document.standings().of(passage),
                strength,
                doubts);
    }
}
