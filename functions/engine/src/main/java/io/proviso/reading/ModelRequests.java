package io.proviso.reading;

import io.proviso.base.SideBySide;
import io.proviso.model.Model;
import io.proviso.model.ModelException;
import io.proviso.model.Prompt;
import io.proviso.model.Reply;
import io.proviso.reading.account.Coverage;
import io.proviso.reading.account.OpenItem;
import io.proviso.reading.prompt.FieldRequest;
import io.proviso.reading.prompt.Prompts;
import io.proviso.reading.prompt.ReplyParser;
import io.proviso.reading.prompt.ResponseSchemas;
import io.proviso.reading.select.PieceSet;
import io.proviso.reading.table.copy.CopiedList;
import io.proviso.reading.verify.VerifiedClaims;
import io.proviso.schema.Agent;
import io.proviso.schema.Field;
import io.proviso.text.Piece;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Puts questions to one model, and gets them answered through cut-off replies, stops and refusals. */
final class ModelRequests {
    /** Each row grows several times in a reply, which has a limit of its own. */
    static final int MOST_ROWS = 200;

    private static final int SMALLEST_WINDOW = 600;
    /** After so many useless replies in a row, smaller requests will not help either. */
    private static final int PATIENCE = 8;
    /** A list this long, and of a round length, may have been ended early by a model that claims to be done. */
    private static final int LONG_LIST = 30;

    /** If a request, its half and its quarter all time out, it is the server that is at fault. */
    private static final int MOST_TIMEOUTS = 3;

    private final AgentContext context;
    private final Model model;
    private final @Nullable Model fallback;
    private final Prompts prompts;
    private final VerifiedClaims verified = new VerifiedClaims();
    private final Coverage coverage;
    private final Set<OpenItem> dismissed = new HashSet<>();
    private int mostBytes = ResponseSchemas.MOST_BYTES;
    private int mostCharacters;
    private int failures;

    /** One of the two is there. */
    private record Outcome(
            FieldRequest question,
            @Nullable Reply reply,
            @Nullable ModelException refusal) {}

    ModelRequests(AgentContext context, Model model, @Nullable Model fallback) {
        this.context = context;
        this.model = model;
        this.fallback = fallback;
        prompts = new Prompts(context.schema(), context.agent());
        mostCharacters = context.settings().windowSize();
        coverage = new Coverage(context.document());
    }

    VerifiedClaims verified() {
        return verified;
    }

    Coverage coverage() {
        return coverage;
    }

    /** Takes in the rows that code has copied. They are verified like any others, and their passages count as read. */
    void keep(CopiedList copied) {
        Field list = copied.list();
        verified.items(list)
                .addAll(context.verifier()
                        .verify(List.of(list), copied.claims(), piece -> true)
                        .items(list));
        coverage.read(List.of(list), PieceSet.all(context.document()).minus(context.left(list)));
    }

    boolean dismissed(OpenItem item) {
        return dismissed.contains(item);
    }

    /** Asks in as many requests as the passages and the fields need, side by side. Replies are taken in order. */
    void ask(List<FieldRequest> questions) {
        List<FieldRequest> open = questions;
        while (!open.isEmpty()) {
            List<FieldRequest> requests = open.stream().flatMap(this::fitted).toList();
            open = new ArrayList<>();
            List<List<Outcome>> outcomes =
                    SideBySide.map(requests, context.settings().sideBySide(), request -> send(request, 0));
            for (Outcome outcome : outcomes.stream().flatMap(List::stream).toList()) {
                Reply reply = outcome.reply();
                open.addAll(
                        reply == null
                                ? simpler(outcome.question(), Objects.requireNonNull(outcome.refusal()))
                                : remaining(outcome.question(), reply));
            }
        }
    }

    /** The requests that a question takes. */
    private Stream<FieldRequest> fitted(FieldRequest question) {
        boolean byPage = context.agent().strategy() == Agent.Strategy.PAGES && question.followUp() == null;
        boolean inOne = question.passages().isAll() && question.slots().stream().allMatch(context::readWhole);
        int mostRows = inOne || question.slots().stream().noneMatch(Field::openList) ? Integer.MAX_VALUE : MOST_ROWS;
        List<List<Field>> groups = question.slots().isEmpty()
                ? List.of()
                : ResponseSchemas.groups(context.schema().root(), question.slots(), mostBytes);
        return (byPage ? question.passages().byPage() : List.of(question.passages()))
                .stream()
                        .flatMap(part -> part.windows(mostCharacters, mostRows).stream())
                        .flatMap(window -> groups.stream().map(question.on(window)::about));
    }

    /**
     * A request that times out is halved at once, so that an outage shows after a few and the task waits. Timeouts of
     * earlier turns count too, so the last request is sent again and an outage leaves no ever smaller fragments.
     */
    private List<Outcome> send(FieldRequest question, int timeouts) {
        List<FieldRequest> halves = timeouts + 1 == MOST_TIMEOUTS ? List.of() : smaller(question, Reply.Stop.TRUNCATED);
        Prompt prompt = prompts.of(question);
        try {
            return List.of(new Outcome(question, model.ask(halves.isEmpty() ? prompt : prompt.asDivisible()), null));
        } catch (ModelException.TimedOut late) {
            if (halves.isEmpty() || late.twice()) {
                throw late;
            }
            List<Outcome> outcomes = new ArrayList<>();
            halves.forEach(half -> outcomes.addAll(send(half, outcomes.isEmpty() ? timeouts + 1 : 0)));
            return outcomes;
        } catch (ModelException refusal) {
            if (refusal.kind() != ModelException.Kind.TOO_COMPLEX) {
                throw refusal;
            }
            return List.of(new Outcome(question, null, refusal));
        }
    }

    /** Takes in a reply, and gives what is still to be asked in its place. */
    private List<FieldRequest> remaining(FieldRequest question, Reply reply) {
        Optional<List<FieldRequest>> rest = take(question, reply);
        if (rest.isPresent()) {
            failures = 0;
            return rest.get();
        }
        List<FieldRequest> smaller = ++failures > PATIENCE ? List.of() : smaller(question, reply.stop());
        if (!smaller.isEmpty()) {
            return smaller;
        }
        rest = fallback == null ? Optional.empty() : take(question, fallback.ask(prompts.of(question)));
        if (rest.isEmpty()) {
            coverage.lost(question.slots(), question.passages(), reply.stop());
        }
        return rest.orElse(List.of());
    }

    private List<FieldRequest> simpler(FieldRequest question, ModelException refusal) {
        int size = question.passages().size();
        // Halving passages that are short beside their schema would gain little room.
        if (refusal instanceof ModelException.TooLong
                && size > prompts.of(question).responseSchema().toString().length() / 2
                && !halved(question).isEmpty()) {
            mostCharacters = Math.min(mostCharacters, size * 3 / 4);
            return halved(question);
        }
        List<List<Field>> halves = ResponseSchemas.halves(question.slots());
        List<FieldRequest> simpler = halves.isEmpty()
                ? halved(question)
                : halves.stream().map(question::about).toList();
        if (!halves.isEmpty()) {
            mostBytes =
                    Math.min(mostBytes, ResponseSchemas.bytes(context.schema().root(), question.slots()) - 1);
        }
        if (!simpler.isEmpty() && ++failures <= 2 * PATIENCE) {
            return simpler;
        }
        return (fallback == null
                        ? Optional.<List<FieldRequest>>empty()
                        : take(question, fallback.ask(prompts.of(question))))
                .orElseThrow(() -> refusal);
    }

    private static List<FieldRequest> smaller(FieldRequest question, Reply.Stop stop) {
        if ((stop == Reply.Stop.RECITATION || stop == Reply.Stop.BLOCKED) && !question.brief()) {
            return List.of(question.briefly());
        }
        List<FieldRequest> halves = halved(question);
        return halves.isEmpty() && stop != Reply.Stop.BLOCKED && stop != Reply.Stop.RECITATION
                ? ResponseSchemas.halves(question.slots()).stream()
                        .map(question::about)
                        .toList()
                : halves;
    }

    private static List<FieldRequest> halved(FieldRequest question) {
        return question.passages().size() < SMALLEST_WINDOW
                ? List.of()
                : question.passages().halves().stream().map(question::on).toList();
    }

    /** Keeps what a reply holds and gives the questions that remain; empty if the reply brought us no further. */
    private Optional<List<FieldRequest>> take(FieldRequest question, Reply reply) {
        boolean cutOff = reply.stop() == Reply.Stop.TRUNCATED;
        ReplyParser.Parsed answer = cutOff || reply.stop() == Reply.Stop.DONE
                ? ReplyParser.read(reply.text(), question.slots(), cutOff).orElse(null)
                : null;
        if (answer == null) {
            return Optional.empty();
        }
        VerifiedClaims said = context.verifier().verify(question.slots(), answer.claims(), question.passages()::has);
        Map<Integer, OpenItem> open = question.open();
        answer.dismissed().stream().filter(open::containsKey).map(open::get).forEach(dismissed::add);
        List<Field> untouched = new ArrayList<>();
        List<FieldRequest> rest = new ArrayList<>();
        for (Field slot : question.slots()) {
            boolean unfinished = answer.unfinished().contains(slot.path());
            PieceSet tail = slot.openList() ? tail(question.passages(), said.starts(slot), unfinished) : null;
            if (tail != null) {
                coverage.read(List.of(slot), question.passages().minus(tail));
                rest.add(question.about(List.of(slot)).on(tail));
            } else if (unfinished) {
                untouched.add(slot);
            } else {
                coverage.read(List.of(slot), question.passages());
            }
        }
        verified.absorb(question.slots(), said, context.document());
        if (!untouched.isEmpty()) {
            rest.add(question.about(untouched));
        }
        return untouched.size() == question.slots().size() ? Optional.empty() : Optional.of(rest);
    }

    /** The passages from a list's last item on, if the list may go on there and they are fewer than before. */
    private @Nullable PieceSet tail(PieceSet window, List<Integer> starts, boolean unfinished) {
        if (starts.isEmpty() || !(unfinished || (starts.size() >= LONG_LIST && starts.size() % 10 == 0))) {
            return null;
        }
        Piece last = context.document().pieceAt(starts.get(starts.size() - 1));
        PieceSet tail = window.from(last);
        boolean fewer = window.has(last) && !window.minus(tail).isEmpty();
        return fewer && (unfinished || tail.pieces().size() > 1) ? tail : null;
    }
}
