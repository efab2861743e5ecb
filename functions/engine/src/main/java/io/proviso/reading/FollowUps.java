package io.proviso.reading;

import io.proviso.reading.account.OpenItem;
import io.proviso.reading.prompt.FieldRequest;
import io.proviso.reading.select.PieceSet;
import io.proviso.reading.settle.Settlement;
import io.proviso.reading.verify.Claim;
import io.proviso.reading.verify.Proof;
import io.proviso.reading.verify.Rejection;
import io.proviso.reading.verify.VerifiedClaims;
import io.proviso.reading.verify.VerifiedLeaf;
import io.proviso.report.Checks;
import io.proviso.report.Finding;
import io.proviso.schema.Field;
import io.proviso.text.Match;
import io.proviso.text.Piece;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Works out what is worth asking again: repairs, open rows, a wider search, disagreements, checks, required fields. */
final class FollowUps {
    private static final int MOST_REPAIRS = 200;
    private static final int MOST_PICTURES = 4;
    private static final int LONGEST_QUOTE = 160;
    private static final int LONGEST_VALUE = 50;
    private static final int VALUES_OF_ITEM = 2;
    private static final int MOST_GIVEN = 80;

    private final AgentContext context;
    private final ModelRequests requests;

    private final Map<String, List<String>> notes = new HashMap<>();
    private final List<Piece> cited = new ArrayList<>();
    private final Set<Integer> pagesAgain = new TreeSet<>();

    FollowUps(AgentContext context, ModelRequests requests) {
        this.context = context;
        this.requests = requests;
    }

    /** One question for all that is read whole; none if nothing is left to try. */
    List<FieldRequest> questions(
            Map<String, Settlement.Settled> settled, Map<String, Finding> ruled, List<OpenItem> open) {
        List<Field> slots = context.slots().stream()
                .filter(slot -> !requests.coverage().nothingRead(slot))
                .toList();
        List<Field> blank = slots.stream()
                .filter(slot -> requests.verified().entriesOf(slot).allMatch(VerifiedLeaf::blank))
                .toList();
        slots.forEach(this::repair);
        settled.forEach((path, one) -> dispute(one, ruled.get(path)));
        check(settled);
        List<Field> required = blank.stream().filter(Field::required).toList();
        required.forEach(slot ->
                note(slot, "It is required. Look again for it under another name; if it is not stated, give null."));
        PieceSet passages = context.selection().near(cited);
        if (!pagesAgain.isEmpty() || !required.isEmpty()) {
            passages = passages.plus(
                    context.selection().again(pagesAgain, requests.coverage().tried(slots.get(0))));
        }
        List<byte[]> pictures = pictures(required, passages);
        // A list that turns out to be long goes on in windows.
        Map<Boolean, List<OpenItem>> inWhole = open.stream()
                .collect(Collectors.partitioningBy(item -> open.size() <= ModelRequests.MOST_ROWS
                        && context.wholeSlots().stream()
                                .anyMatch(slot -> slot.path().equals(item.list()))));
        List<OpenItem> few = inWhole.getOrDefault(true, List.of());
        given(few)
                .forEach((path, note) ->
                        notes.computeIfAbsent(path, key -> new ArrayList<>()).addAll(0, note));
        FieldRequest.FollowUp told = new FieldRequest.FollowUp(Map.copyOf(notes), few, pictures);
        List<Field> noted = slots.stream()
                .filter(slot -> notes.containsKey(slot.path()) || lists(few, slot))
                .toList();
        List<FieldRequest> questions = new ArrayList<>(List.of(
                new FieldRequest(
                        noted.stream().filter(context::readWhole).toList(), PieceSet.all(context.document()), told),
                aboutOnly(inWhole.getOrDefault(false, List.of()))));
        questions.addAll(widened(
                new FieldRequest(
                        noted.stream().filter(slot -> !context.readWhole(slot)).toList(), passages, told),
                blank));
        return questions;
    }

    /** Asks about open rows and items, and shows nothing else. */
    FieldRequest aboutOnly(List<OpenItem> open) {
        return new FieldRequest(
                context.slots().stream().filter(slot -> lists(open, slot)).toList(),
                PieceSet.none(context.document())
                        .plus(open.stream()
                                .flatMap(item -> item.pieces().stream())
                                .toList()),
                new FieldRequest.FollowUp(given(open), open, List.of()));
    }

    /** A model does not remember its last reply, and could not tell a row that repeats one of its items. */
    private Map<String, List<String>> given(List<OpenItem> open) {
        Map<String, List<String>> given = new HashMap<>();
        for (Field list :
                context.slots().stream().filter(slot -> lists(open, slot)).toList()) {
            List<String> items = (list.leaf()
                            ? requests.verified().entry(list).proofs().stream().map(Stream::of)
                            : requests.verified().items(list).accepted().stream()
                                    .map(VerifiedClaims::proofs))
                    .map(proofs -> proofs.map(proof -> clipped(proof.value().asText(), LONGEST_VALUE))
                            .limit(VALUES_OF_ITEM)
                            .collect(Collectors.joining(", ", "\"", "\"")))
                    .toList();
            if (!items.isEmpty() && items.size() <= MOST_GIVEN) {
                given.put(list.path(), List.of("Your items so far: " + String.join("; ", items) + "."));
            }
        }
        return given;
    }

    private static boolean lists(List<OpenItem> open, Field slot) {
        return open.stream().anyMatch(item -> item.list().equals(slot.path()));
    }

    /** Adds the fields that a search has not found, with passages not yet shown; in the same request if all fits. */
    private List<FieldRequest> widened(FieldRequest again, List<Field> blank) {
        List<Field> missing = blank.stream()
                .filter(slot -> !requests.coverage().tried(slot).isAll())
                .toList();
        if (missing.isEmpty()) {
            return List.of(again);
        }
        PieceSet wider = context.selection().wider(missing, requests.coverage().tried(missing.get(0)));
        FieldRequest both = again.on(again.passages().plus(wider))
                .about(context.slots().stream()
                        .filter(slot -> again.slots().contains(slot) || missing.contains(slot))
                        .toList());
        return both.passages().size() <= context.settings().windowSize()
                ? List.of(both)
                : List.of(
                        again,
                        new FieldRequest(missing, wider, new FieldRequest.FollowUp(Map.of(), List.of(), List.of())));
    }

    private void repair(Field slot) {
        List<VerifiedLeaf> entries = requests.verified()
                .entriesOf(slot)
                // What code has copied has been before the model already.
                .filter(entry -> entry.rejections().stream()
                        .anyMatch(rejection -> rejection.claim().fromModel()))
                .toList();
        if (entries.isEmpty()) {
            return;
        }
        entries.forEach(VerifiedLeaf::awaitRepair);
        for (Rejection rejection : entries.stream()
                .flatMap(entry -> entry.rejections().stream())
                .limit(MOST_REPAIRS)
                .toList()) {
            Claim claim = rejection.claim();
            note(
                    slot,
                    "%s, quoting \"%s\", was rejected. %s"
                            .formatted(clipped(claim.value().toString()), clipped(claim.quote()), rejection.reason()));
            if (rejection.match() != null) {
                show(rejection.match());
            }
            // An item can be mended in its place, but a scalar may belong elsewhere.
            if (rejection.match() == null || !slot.openList()) {
                pagesAgain.add(claim.page());
            }
        }
    }

    /** Two passages that disagree, or an endorsement that the rule reader found and the model did not use. */
    private void dispute(Settlement.Settled settled, @Nullable Finding ruled) {
        Optional<Match> overlooked = context.overlooked(settled, ruled);
        List<Proof> doubted = settled.rivals().isEmpty() && overlooked.isPresent()
                ? settled.entry().proofs()
                : settled.rivals();
        // Nothing is in doubt, or only values that code has copied, whose row the model has seen.
        if (doubted.stream().noneMatch(proof -> proof.claim().fromModel())) {
            return;
        }
        settled.entry().contest(List.copyOf(doubted));
        doubted.forEach(proof -> show(proof.match()));
        overlooked.ifPresent(this::show);
        String passages = Stream.concat(doubted.stream().map(Proof::match), overlooked.stream())
                .map(match -> "\"%s\" (page %d)"
                        .formatted(
                                clipped(context.document().text(match.main())),
                                context.document().pieceOf(match).page()))
                .collect(Collectors.joining(" and "));
        note(
                settled.slot(),
                "These passages disagree: " + passages + ". Give the value in force, with the other as an option or as"
                        + " superseded if it is one. If the document does not settle it, give the other as `disagrees`.");
    }

    private void check(Map<String, Settlement.Settled> settled) {
        Map<String, Finding> findings = new LinkedHashMap<>();
        settled.forEach((path, one) -> findings.put(path, one.finding()));
        for (Checks.Result result : Checks.run(context.schema().checks(), findings)) {
            if (result.problem() == null) {
                continue;
            }
            for (String path : result.paths()) {
                Settlement.Settled one = Objects.requireNonNull(settled.get(path));
                one.entry().contest(one.entry().proofs());
                one.entry().proofs().forEach(proof -> show(proof.match()));
                note(
                        one.slot(),
                        result.problem() + " Check each value against its row and column, and whether one is missing.");
            }
        }
    }

    /** For an agent with vision, the pages that hold most of the likeliest passages. */
    private List<byte[]> pictures(List<Field> required, PieceSet passages) {
        if (required.isEmpty() || !context.agent().vision()) {
            return List.of();
        }
        return passages.byPage().stream()
                .sorted(Comparator.comparingInt(page -> -page.size()))
                .limit(MOST_PICTURES)
                .flatMap(page -> page.pages().stream())
                .sorted()
                .flatMap(page -> context.source().pagePdf(page).stream())
                .toList();
    }

    private void note(Field slot, String note) {
        notes.computeIfAbsent(slot.path(), path -> new ArrayList<>()).add(note);
    }

    private void show(Match match) {
        cited.addAll(context.document().piecesOf(match.main()));
    }

    private static String clipped(String text) {
        return clipped(text, LONGEST_QUOTE);
    }

    private static String clipped(String text, int longest) {
        String line = text.replaceAll("\\s+", " ");
        return line.length() <= longest ? line : line.substring(0, longest) + "…";
    }
}
