package io.proviso.reading;

import io.proviso.model.Model;
import io.proviso.model.ModelException;
import io.proviso.reading.account.ListAccount;
import io.proviso.reading.account.OpenItem;
import io.proviso.reading.prompt.FieldRequest;
import io.proviso.reading.select.PieceSet;
import io.proviso.reading.settle.Confidence;
import io.proviso.reading.settle.Settlement;
import io.proviso.reading.verify.VerifiedClaims;
import io.proviso.report.AgentResult;
import io.proviso.report.Citation;
import io.proviso.report.Finding;
import io.proviso.report.Issue;
import io.proviso.schema.Agent;
import io.proviso.schema.Field;
import io.proviso.schema.FieldPath;
import io.proviso.text.Piece;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads one agent's fields with a model: a first round, then one of follow-up. */
final class ModelReading {
    private static final int MOST_PASSES = 60;
    private static final int MANY_DISMISSED = 8;
    private static final String COPIED =
            "The rows of its tables have been read, and are left out here. Give any further item that this text has.";

    private final AgentContext context;
    private final Map<String, Finding> ruled;
    private final ModelRequests requests;

    private final Settlement settlement;
    private final List<Field> slots;
    private final List<Field> lists;
    private final List<Issue> issues = new ArrayList<>();

    /** The rule reader's findings point to passages and weigh on confidence. They never become values. */
    ModelReading(AgentContext context, Model model, @Nullable Model fallback, Map<String, Finding> ruled) {
        this.context = context;
        this.ruled = ruled;
        requests = new ModelRequests(context, model, fallback);

        settlement = new Settlement(context.document().standings());
        slots = context.slots();
        lists = slots.stream().filter(Field::openList).toList();
    }

    AgentResult read(@Nullable Model second) {
        context.copied().values().forEach(requests::keep);
        List<FieldRequest> first = firstRound();
        requests.ask(first);
        List<OpenItem> open = unanswered();
        requests.ask(
                new FollowUps(context, requests).questions(settlement.settle(slots, requests.verified()), ruled, open));
        readOn(open);
        Map<String, Finding> fields = findings(second == null ? Map.of() : opinion(second, first));
        List<Issue> unread = slots.stream()
                .flatMap(slot -> requests.coverage().gap(slot).stream())
                .toList();
        issues.addAll(0, unread);
        return new AgentResult(fields, requests.coverage().pagesRead(), List.copyOf(issues), unread.isEmpty());
    }

    /**
     * What is left of a list's rows and items. Those of passages that could not be read have their own issue. A model
     * that dismisses many printed entries, and more than it gave, is not taken at its word.
     */
    List<OpenItem> open(Field list) {
        PieceSet unread = requests.coverage().unread(list);
        PieceSet shown = context.left(list);
        List<OpenItem> left = context.account().open(list, requests.verified()).stream()
                .filter(item -> item.pieces().stream().noneMatch(unread::has)
                        && shown.has(item.pieces().get(0)))
                .toList();
        long dismissed = left.stream()
                .filter(item -> item.evidence() != OpenItem.Evidence.HINT && requests.dismissed(item))
                .count();
        boolean believed = dismissed
                < Math.max(MANY_DISMISSED, requests.verified().starts(list).size());
        return left.stream()
                .filter(item -> !requests.dismissed(item) || !(believed || item.evidence() == OpenItem.Evidence.HINT))
                .toList();
    }

    VerifiedClaims verified() {
        return requests.verified();
    }

    /** The open entries of all lists that the model has not yet answered for. */
    private List<OpenItem> unanswered() {
        return lists.stream()
                .flatMap(list -> open(list).stream())
                .filter(item -> !requests.dismissed(item))
                .toList();
    }

    /** All goes whole if it can. Otherwise lists are read from every page, and single values from what a search finds. */
    private List<FieldRequest> firstRound() {
        PieceSet all = PieceSet.all(context.document());
        List<Field> whole = context.wholeSlots();
        Map<Boolean, List<Field>> everywhere = slots.stream()
                .filter(slot -> !context.readWhole(slot) && !context.copied().containsKey(slot.path()))
                .collect(Collectors.partitioningBy(
                        slot -> slot.openList() || context.agent().strategy() != Agent.Strategy.SEARCH));
        List<Field> searched = everywhere.getOrDefault(false, List.of());
        List<FieldRequest> round = new ArrayList<>();
        if (!whole.isEmpty()) {
            round.add(new FieldRequest(whole, all, context.selection().likelyPages(leads())));
        }
        if (!searched.isEmpty()) {
            round.add(new FieldRequest(
                    searched,
                    context.selection()
                            .first(searched, leads(), context.settings().windowSize()),
                    List.of()));
        }
        round.add(new FieldRequest(everywhere.getOrDefault(true, List.of()), all, List.of()));
        // An item may stand outside its table too, in a note or an endorsement.
        lists.stream()
                .filter(list -> context.copied().containsKey(list.path()))
                .forEach(list -> round.add(new FieldRequest(
                        List.of(list),
                        context.left(list),
                        new FieldRequest.FollowUp(Map.of(list.path(), List.of(COPIED)), List.of(), List.of()))));
        return round;
    }

    /**
     * Some models give only the first items of whatever they are shown. They are shown what is left and nothing else,
     * for as long as that gets a list further.
     */
    private void readOn(List<OpenItem> asked) {
        List<OpenItem> before = asked;
        for (int pass = 0; pass < MOST_PASSES; pass++) {
            List<OpenItem> open = unanswered();
            boolean stuck = new HashSet<>(open).containsAll(before);
            boolean worthIt = pass == 0 ? ListAccount.serious(open) : !stuck && !open.isEmpty();
            if (!worthIt) {
                return;
            }
            requests.ask(List.of(new FollowUps(context, requests).aboutOnly(open)));
            before = open;
        }
    }

    private List<Piece> leads() {
        List<Citation> citations = ruled.entrySet().stream()
                .filter(entry -> !FieldPath.of(entry.getKey()).inList())
                .flatMap(entry -> Stream.concat(
                        entry.getValue().citations().stream().limit(3),
                        entry.getValue().superseded().stream().flatMap(old -> old.citations().stream())))
                .toList();
        return context.places(citations).map(context.document()::pieceOf).toList();
    }

    /** What a second model makes of the same passages. It is optional, so its failure costs only the opinion. */
    private Map<String, Finding> opinion(Model second, List<FieldRequest> first) {
        List<Field> scalars = slots.stream().filter(slot -> !slot.openList()).toList();

        ModelRequests others = new ModelRequests(context, second, null);
        PieceSet cited = context.selection()
                .near(requests.verified()
                        .proofs()
                        .map(proof -> context.document().pieceOf(proof.match()))
                        .toList());
        try {
            others.ask(first.stream()
                    .map(question -> question.about(question.slots().stream()
                                    .filter(scalars::contains)
                                    .toList())
                            .on(question.passages().plus(cited)))
                    .toList());
        } catch (ModelException failure) {
            if (failure.kind() == ModelException.Kind.RATE_LIMITED) {
                // The pipeline waits out a quota at no cost.
                throw failure;
            }
            issues.add(new Issue(
                    "second_model_failed", null, "The second model gave no opinion. " + failure.getMessage()));
        }
        return settlement.findings(scalars, others.verified());
    }

    private Map<String, Finding> findings(Map<String, Finding> opinion) {
        Map<String, Finding> fields = new LinkedHashMap<>();
        settlement.settle(slots, requests.verified()).forEach((path, settled) -> {
            Field slot = settled.slot();
            Finding finding = settled.finding();
            if (path.equals(slot.path())) {
                finding = unlessUnread(slot, unlessOverlooked(settled, ruled.get(path)));
            }
            if (slot.leaf()) {
                finding = Confidence.compared(slot, finding, ruled.get(path), "The rule reader");
                finding = Confidence.compared(slot, finding, opinion.get(path), "The second model");
            }
            fields.put(path, finding);
        });
        return fields;
    }

    /** A model that keeps to the wording after it was shown an endorsement has settled nothing. */
    private Finding unlessOverlooked(Settlement.Settled settled, @Nullable Finding rule) {
        Finding finding = settled.finding();
        if (rule == null || context.overlooked(settled, rule).isEmpty()) {
            return finding;
        }
        return Finding.empty(Finding.Status.CONFLICT)
                .withCandidates(List.of(
                        new Finding.Candidate(
                                Objects.requireNonNull(finding.value()), finding.citations(), "The model read this."),
                        new Finding.Candidate(
                                Objects.requireNonNull(rule.value()),
                                rule.citations(),
                                "The rule reader read this in an endorsement.")))
                .plusReason("An endorsement seems to change this value.");
    }

    private Finding unlessUnread(Field slot, Finding finding) {
        boolean silent = finding.status() == Finding.Status.NOT_STATED
                && finding.citations().isEmpty()
                && finding.variants().isEmpty();
        return silent && !requests.coverage().unread(slot).isEmpty() ? Finding.empty(Finding.Status.UNREAD) : finding;
    }
}
