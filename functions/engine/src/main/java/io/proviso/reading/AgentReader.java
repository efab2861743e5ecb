package io.proviso.reading;

import io.proviso.model.Model;
import io.proviso.model.ModelException;
import io.proviso.model.Models;
import io.proviso.reading.account.Coverage;
import io.proviso.reading.account.ListAccount;
import io.proviso.reading.prompt.Prompts;
import io.proviso.reading.rules.RuleReader;
import io.proviso.reading.rules.find.Reading;
import io.proviso.reading.select.Source;
import io.proviso.reading.settle.Confidence;
import io.proviso.reading.settle.Settlement;
import io.proviso.reading.table.ask.MappedReading;
import io.proviso.reading.table.copy.CopiedList;
import io.proviso.reading.table.guess.TableFinder;
import io.proviso.reading.verify.VerifiedClaims;
import io.proviso.report.AgentResult;
import io.proviso.report.Finding;
import io.proviso.report.Issue;
import io.proviso.report.Pages;
import io.proviso.schema.Agent;
import io.proviso.schema.Field;
import io.proviso.schema.Schema;
import io.proviso.text.DocumentText;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** Runs one agent over one document. It keeps no state, and the same input and replies give the same requests. */
public final class AgentReader {
    private final ReadingSettings settings;

    public AgentReader(ReadingSettings settings) {
        this.settings = settings;
    }

    /**
     * Reads with the model, or with the rule reader alone if none is set.
     *
     * @param plannedPages the pages that look to be this agent's; may be empty
     * @throws ModelException if the agent cannot go on
     */
    public AgentResult read(Schema schema, Agent agent, Source source, List<Integer> plannedPages, Models models) {
        DocumentText text = source.text().under(schema.vocabulary());
        List<Field> slots = schema.slotsOf(agent);
        Reading byCues = RuleReader.reading(schema, text);
        Model model = agent.strategy() == Agent.Strategy.LAYOUT || slots.isEmpty() ? null : models.primary();
        // Beside a model, the rules' items only show whether a list is long, and are compared with nothing.
        List<Field> ruledSlots =
                model == null ? slots : slots.stream().filter(Field::leaf).toList();
        VerifiedClaims byRules = RuleReader.read(agent, ruledSlots, byCues);
        Map<String, Finding> ruled = new Settlement(text.standings()).findings(ruledSlots, byRules);
        ListAccount account = new ListAccount(schema, agent, text);

        List<Field> lists = agent.strategy() == Agent.Strategy.LAYOUT
                ? List.of()
                : slots.stream().filter(Field::openList).toList();
        Optional<TableFinder> tables = byCues.known(TableFinder.class);
        AgentResult result;
        Function<Field, ListState> state;
        if (model == null) {
            result = new AgentResult(ruled, Coverage.legiblePages(text), List.of(), true);
            state = list -> ListState.of(
                    list, byRules, account.open(list, byRules), tables.flatMap(finder -> finder.taken(list)), byCues);
        } else {
            Map<String, CopiedList> copied = copied(lists, agent, byCues, model);
            AgentContext context =
                    AgentContext.of(schema, agent, source, text, plannedPages, settings, account, copied);
            ModelReading reading = new ModelReading(context, model, models.fallback(), ruled);
            result = reading.read(models.second());
            state = list -> ListState.of(
                    list, reading.verified(), reading.open(list), Optional.ofNullable(copied.get(list.path())), byCues);
        }
        Map<String, Finding> fields = Confidence.checked(schema.checks(), result.fields());
        fields.replaceAll((path, finding) -> Confidence.withoutSmallDoubts(finding, settings.reviewThreshold()));
        List<Issue> issues = new ArrayList<>(result.issues());
        boolean whole = result.whole();
        for (Field list : lists) {
            ListState counted = state.apply(list);
            issues.addAll(counted.issues());
            whole &= counted.whole();
        }
        if (!text.withheldPages().isEmpty()) {
            issues.add(new Issue(
                    "instructions_ignored",
                    null,
                    "Text on " + Pages.named(text.withheldPages())
                            + " gives orders to a machine reader, and was left out."));
        }
        return new AgentResult(fields, result.pagesRead(), issues, whole);
    }

    /** By path, the long lists that code has copied from their tables as the model said. */
    private Map<String, CopiedList> copied(List<Field> lists, Agent agent, Reading reading, Model model) {
        Map<String, CopiedList> copied = new HashMap<>();
        Prompts prompts = new Prompts(reading.schema(), agent);
        for (Field list : lists) {
            try {
                if (MappedReading.suits(list, reading)) {
                    new MappedReading(list, reading, prompts, model, settings.sideBySide())
                            .read()
                            .ifPresent(rows -> copied.put(list.path(), rows));
                }
            } catch (ModelException refusal) {
                // The usual reading divides a request until the model takes it.
                if (refusal.kind() != ModelException.Kind.TOO_COMPLEX) {
                    throw refusal;
                }
            }
        }
        return copied;
    }
}
