package io.proviso.pipeline.stage;

import io.proviso.document.Document;
import io.proviso.document.UnreadableException;
import io.proviso.library.documents.Documents;
import io.proviso.library.schemas.SchemaSnapshots;
import io.proviso.library.search.Cut;
import io.proviso.model.Models;
import io.proviso.pipeline.task.Assignment;
import io.proviso.pipeline.task.Extractions;
import io.proviso.pipeline.task.PaidCalls;
import io.proviso.pipeline.task.Postponed;
import io.proviso.pipeline.task.TaskRunner;
import io.proviso.pipeline.task.Tasks;
import io.proviso.pipeline.task.Turn;
import io.proviso.platform.queue.Work;
import io.proviso.reading.plan.Plan;
import io.proviso.schema.Agent;
import io.proviso.schema.Schema;
import java.time.Duration;

/** The first stage: fetches, converts, parses, plans and indexes a document, and leaves one task for each agent. */
public final class IngestStage {
    private static final Duration SAME_BYTES_WAIT = Duration.ofSeconds(2);

    private final TaskRunner runner;
    private final Extractions extractions;
    private final Documents documents;
    private final SchemaSnapshots snapshots;
    private final PaidCalls calls;
    private final Steps steps;

    public record Steps(
            Fetching fetching, Converting converting, Parsing parsing, Planning planning, Indexing indexing) {}

    public IngestStage(
            TaskRunner runner,
            Extractions extractions,
            Documents documents,
            SchemaSnapshots snapshots,
            PaidCalls calls,
            Steps steps) {
        this.runner = runner;
        this.extractions = extractions;
        this.documents = documents;
        this.snapshots = snapshots;
        this.calls = calls;
        this.steps = steps;
    }

    public void run(String extraction) {
        runner.run(Work.ingest(extraction), this::ingest);
    }

    private Tasks.Ending ingest(Turn turn) {
        String id = turn.extraction();
        extractions.begin(id, calls.reader());
        Fetching.Fetched file = steps.fetching().fetch(extractions.get(id));
        if (!documents.reserve(file.document(), id)) {
            throw new Postponed("another extraction is reading the same bytes", SAME_BYTES_WAIT);
        }
        byte[] pdf = steps.converting().pdfOf(file.document(), file.content());
        Models models = calls.during(turn);
        boolean parsedBefore = documents.parsedAt(file.document()).isPresent();
        Document whole = steps.parsing().parse(file.document(), pdf, models);
        Indexing.Indexer indexer = steps.indexing().during(turn);
        if (parsedBefore && !whole.blocks().isEmpty()) {
            // A new parse drops the chunks, and questions must still find the document if a later step fails.
            indexer.cutWhole(file.document(), whole);
        }
        Planning.Planned planned = steps.planning().plan(id, file.request(), whole, models);
        // Indexed even if it is not insurance: it can still be asked about, or read with another schema.
        Cut wholeCut = indexer.indexWhole(file.document(), whole);
        Plan plan = planned.plan();
        Schema schema = plan.schema();
        if (schema == null) {
            throw new UnreadableException(
                    "not_insurance",
                    "This does not look like an insurance document. To read it all the same, name a schema.");
        }
        boolean part = planned.document().pages().size() < whole.pages().size();
        Cut cut = part ? indexer.index(file.document(), planned.document()) : wholeCut;
        if (models.primary() != null && schema.agents().stream().anyMatch(Agent::vision)) {
            steps.parsing().storePages(file.document(), pdf);
        }
        String embedder = indexer.prepare(schema).orElse(null);
        Assignment assignment =
                new Assignment(snapshots.save(schema), cut.name(), embedder, plan.pages(), indexer.issue());
        return Tasks.Ending.done(sql -> {
            Extractions.assign(sql, id, assignment);
            schema.agents().stream()
                    .filter(agent -> !plan.skipped().contains(agent.name()))
                    .forEach(agent -> Tasks.add(sql, Work.extract(id, agent.name())));
        });
    }
}
