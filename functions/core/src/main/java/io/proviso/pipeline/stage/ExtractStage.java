package io.proviso.pipeline.stage;

import io.proviso.base.Json;
import io.proviso.document.UnreadableException;
import io.proviso.library.documents.Documents;
import io.proviso.library.schemas.SchemaSnapshots;
import io.proviso.library.search.Cut;
import io.proviso.library.search.Sources;
import io.proviso.pipeline.task.Assignment;
import io.proviso.pipeline.task.Extraction;
import io.proviso.pipeline.task.Extractions;
import io.proviso.pipeline.task.PaidCalls;
import io.proviso.pipeline.task.Postponed;
import io.proviso.pipeline.task.TaskRunner;
import io.proviso.pipeline.task.Tasks;
import io.proviso.pipeline.task.Turn;
import io.proviso.platform.queue.Work;
import io.proviso.reading.AgentReader;
import io.proviso.reading.select.Source;
import io.proviso.report.AgentResult;
import io.proviso.report.Issue;
import io.proviso.report.Report;
import io.proviso.schema.Agent;
import io.proviso.schema.Schema;
import io.proviso.text.DocumentText;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;

/** The second stage: runs one agent, and stores what it read. */
@Singleton
public class ExtractStage {
    private final TaskRunner runner;
    private final Extractions extractions;
    private final Documents documents;
    private final SchemaSnapshots snapshots;
    private final Sources sources;
    private final PaidCalls calls;
    private final AgentReader reader;

    public ExtractStage(
            TaskRunner runner,
            Extractions extractions,
            Documents documents,
            SchemaSnapshots snapshots,
            Sources sources,
            PaidCalls calls,
            AgentReader reader) {
        this.runner = runner;
        this.extractions = extractions;
        this.documents = documents;
        this.snapshots = snapshots;
        this.sources = sources;
        this.calls = calls;
        this.reader = reader;
    }

    public void run(Work work) {
        runner.run(work, this::read);
    }

    private Tasks.Ending read(Turn turn) {
        Extraction extraction = extractions.get(turn.extraction());
        checkReader(extraction);
        Assignment assignment = Objects.requireNonNull(extraction.assignment());
        Schema schema = snapshots.load(assignment.snapshot());
        Agent agent = schema.agent(turn.claim().work().agent()).orElseThrow();
        String id = Objects.requireNonNull(extraction.document());
        Optional<String> parse = documents.parsedAt(id);
        Supplier<DocumentText> text = () -> documents
                .text(id, extraction.survey().part(), schema.vocabulary())
                .orElseThrow();
        Cut cut = new Cut(id, assignment.cut());
        Source source = sources.open(cut, text.get(), assignment.embedder());
        List<Integer> pages = assignment.pages().getOrDefault(agent.name(), List.of());
        AgentResult read = reader.read(schema, agent, source, pages, calls.during(turn, sharing(schema)));
        if (!parse.equals(documents.parsedAt(id))) {
            // The agent had the old text, and may have searched the new chunks or stored old ones in their place.
            sources.cutAgain(cut, text.get());
            throw new Postponed("the document was parsed anew", Duration.ZERO);
        }
        List<Issue> issues = new ArrayList<>(read.issues());
        Optional.ofNullable(assignment.searchIssue()).ifPresent(issues::add);
        turn.standIn()
                .ifPresent(model -> issues.add(new Issue(
                        "fallback_answered",
                        null,
                        "The fallback model " + model + " answered some requests in the main model's place.")));
        return Tasks.Ending.with(Json.write(new AgentResult(read.fields(), read.pagesRead(), issues, read.whole())));
    }

    /** The agents that are shown the whole document, if it fits. */
    private static List<String> sharing(Schema schema) {
        return schema.agents().stream()
                .filter(agent -> agent.strategy() != Agent.Strategy.LAYOUT && agent.strategy() != Agent.Strategy.PAGES)
                .map(Agent::name)
                .toList();
    }

    /** A report names one reader, so the rule reader may not finish what a model began, nor the other way round. */
    private void checkReader(Extraction extraction) {
        Report.ReaderInfo began = Objects.requireNonNull(extraction.reader());
        Report.ReaderInfo now = calls.reader();
        if (!began.name().equals(now.name())) {
            throw new UnreadableException(
                    "reader_changed",
                    "This extraction began with the reader " + began.name() + ", and the settings now give "
                            + now.name() + ". Submit the document again.");
        }
        if (!began.equals(now)) {
            extractions.begin(extraction.id(), now);
        }
    }
}
