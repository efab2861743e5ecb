package io.proviso.reading;

import com.fasterxml.jackson.databind.JsonNode;
import io.proviso.language.Values;
import io.proviso.reading.account.ListAccount;
import io.proviso.reading.select.PieceSet;
import io.proviso.reading.select.Selection;
import io.proviso.reading.select.Source;
import io.proviso.reading.settle.Settlement;
import io.proviso.reading.table.copy.CopiedList;
import io.proviso.reading.verify.VerifiedClaims;
import io.proviso.reading.verify.Verifier;
import io.proviso.report.Citation;
import io.proviso.report.Finding;
import io.proviso.schema.Agent;
import io.proviso.schema.Field;
import io.proviso.schema.Schema;
import io.proviso.text.DocumentText;
import io.proviso.text.Match;
import io.proviso.text.Standing;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One agent's reading of one document, and the tools for it.
 *
 * @param copied by path, the lists that code has copied from their tables
 * @param uncopied for each of those, the rest of the document
 */
record AgentContext(
        Schema schema,
        Agent agent,
        Source source,
        ReadingSettings settings,
        DocumentText document,
        Selection selection,
        Verifier verifier,
        ListAccount account,
        List<Field> wholeSlots,
        Map<String, CopiedList> copied,
        Map<String, PieceSet> uncopied) {

    static AgentContext of(
            Schema schema,
            Agent agent,
            Source source,
            DocumentText document,
            List<Integer> plannedPages,
            ReadingSettings settings,
            ListAccount account,
            Map<String, CopiedList> copied) {
        boolean fits = agent.strategy() != Agent.Strategy.PAGES
                && PieceSet.all(document).size() <= settings.windowSize();
        return new AgentContext(
                schema,
                agent,
                source,
                settings,
                document,
                new Selection(schema, agent, source, document, plannedPages),
                new Verifier(schema, document),
                account,
                schema.slotsOf(agent).stream()
                        .filter(slot -> fits
                                && !copied.containsKey(slot.path())
                                && !(slot.openList()
                                        && account.open(slot, new VerifiedClaims())
                                                        .size()
                                                > ModelRequests.MOST_ROWS))
                        .toList(),
                copied,
                copied.entrySet().stream()
                        .collect(Collectors.toMap(
                                Map.Entry::getKey,
                                list -> PieceSet.all(document)
                                        .minus(PieceSet.none(document)
                                                .plus(list.getValue().pieces())))));
    }

    /** Whether the document fits one request, and the slot's answer one reply. */
    boolean readWhole(Field slot) {
        return wholeSlots.stream().anyMatch(whole -> whole.path().equals(slot.path()));
    }

    /** What is left for the model to read for a slot, after the tables that were copied. */
    PieceSet left(Field slot) {
        return Objects.requireNonNullElseGet(uncopied.get(slot.path()), () -> PieceSet.all(document));
    }

    List<Field> slots() {
        return schema.slotsOf(agent);
    }

    /** Where the rule reader's citations stand. */
    Stream<Match> places(List<Citation> citations) {
        return citations.stream()
                .flatMap(citation -> document.quotes().find(citation.quote(), citation.page()).stream()
                        .limit(1));
    }

    /** An endorsement from which the rule reader took another figure than the model took from the wording. */
    Optional<Match> overlooked(Settlement.Settled settled, @Nullable Finding ruled) {
        JsonNode ours = settled.finding().value();
        JsonNode theirs = ruled == null ? null : ruled.value();
        if (ruled == null || theirs == null || ours == null || !settled.slot().leaf() || !theirs.isNumber()) {
            return Optional.empty();
        }
        boolean weighed = settled.entry().proofs().stream()
                .anyMatch(proof -> proof.standing() == Standing.ENDORSEMENT || Values.same(proof.value(), theirs));
        return weighed
                ? Optional.empty()
                : places(ruled.citations())
                        .filter(match ->
                                document.standings().of(document.passageOf(match.main())) == Standing.ENDORSEMENT)
                        .findFirst();
    }
}
