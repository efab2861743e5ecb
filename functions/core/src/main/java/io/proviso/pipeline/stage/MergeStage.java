package io.proviso.pipeline.stage;

import io.proviso.base.Json;
import io.proviso.document.Document;
import io.proviso.library.documents.Documents;
import io.proviso.pipeline.publish.Publisher;
import io.proviso.pipeline.publish.Results;
import io.proviso.pipeline.task.ContextCaches;
import io.proviso.pipeline.task.Extraction;
import io.proviso.pipeline.task.Extractions;
import io.proviso.pipeline.task.Request;
import io.proviso.pipeline.task.SavedCalls;
import io.proviso.pipeline.task.Survey;
import io.proviso.pipeline.task.SuspectReports;
import io.proviso.pipeline.task.Task;
import io.proviso.pipeline.task.TaskRunner;
import io.proviso.pipeline.task.Tasks;
import io.proviso.pipeline.task.Turn;
import io.proviso.platform.queue.Work;
import io.proviso.platform.telemetry.Telemetry;
import io.proviso.report.AgentOutcome;
import io.proviso.report.AgentResult;
import io.proviso.report.CitationGuard;
import io.proviso.report.Report;
import io.proviso.report.ReportHead;
import io.proviso.report.Reports;
import io.proviso.schema.Schema;
import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** The last stage: turns whatever the earlier tasks left into the report. */
@Singleton
public class MergeStage {
    private static final Logger LOG = Logger.getLogger(MergeStage.class);
    private static final Set<String> STOPPED = Set.of("cancelled", "superseded");

    private final TaskRunner runner;
    private final Tasks tasks;
    private final Extractions extractions;
    private final Results results;
    private final SavedCalls calls;
    private final Reports reports;
    private final Publisher publisher;
    private final Documents documents;
    private final SuspectReports suspects;
    private final ContextCaches caches;

    public MergeStage(
            TaskRunner runner,
            Tasks tasks,
            Extractions extractions,
            Results results,
            SavedCalls calls,
            Reports reports,
            Publisher publisher,
            Documents documents,
            SuspectReports suspects,
            ContextCaches caches) {
        this.runner = runner;
        this.tasks = tasks;
        this.extractions = extractions;
        this.results = results;
        this.calls = calls;
        this.reports = reports;
        this.publisher = publisher;
        this.documents = documents;
        this.suspects = suspects;
        this.caches = caches;
    }

    public void run(String extraction) {
        runner.run(Work.merge(extraction), this::merge);
    }

    public void publishAgain(String extraction) {
        extractions.find(extraction).ifPresent(publisher::refresh);
        suspects.warned(extraction);
    }

    private Tasks.Ending merge(Turn turn) {
        Extraction extraction = extractions.get(turn.extraction());
        String id = extraction.id();
        caches.deleteOfExtraction(id);
        List<String> suspect = tasks.suspect(id);
        if (!suspect.isEmpty()) {
            return setAside(turn, suspect);
        }
        List<Task> ended = tasks.of(id);
        // With a report stored, it was the bucket that failed the earlier attempts, and not the assembling.
        if (runner.exhausted(turn.claim()) && !results.exists(id)) {
            Report.Failure failure = new Report.Failure(
                    "internal_error",
                    "The report could not be put together. The log has the details, under the extraction's id.");
            return publish(turn, ended, Reports.failed(head(extraction, null, null), failure), Map.of());
        }
        Document parse = Optional.ofNullable(extraction.document())
                .flatMap(documents::parsed)
                .orElse(null);
        Map<String, AgentResult> screened = screen(parse, ended);
        // The document may have been parsed anew meanwhile, and then honest citations need not stand.
        List<String> outdated =
                tasks.onEarlierParse(id).stream().filter(screened::containsKey).toList();
        if (!outdated.isEmpty()) {
            return setAside(turn, outdated);
        }
        screened.keySet().forEach(agent -> LOG.warnf("The agent %s cited words that are not this document's", agent));
        return publish(turn, ended, assemble(extraction, parse, ended, screened), screened);
    }

    /** These agents' results cannot be used. They read again, or in a stopped extraction count as stopped too. */
    private Tasks.Ending setAside(Turn turn, List<String> agents) {
        Optional<Report.Failure> stop = stop(tasks.of(turn.extraction()));
        return stop.isPresent() && tasks.discard(turn.claim(), agents, stop.get())
                ? merge(turn)
                : Tasks.Ending.done(sql -> Tasks.redo(sql, turn.extraction(), agents));
    }

    private static Optional<Report.Failure> stop(List<Task> ended) {
        return ended.stream()
                .map(Task::failure)
                .filter(Objects::nonNull)
                .filter(failure -> STOPPED.contains(failure.code()))
                .findFirst();
    }

    /** What is left of the results that cite words which the document lacks, by agent. */
    private static Map<String, AgentResult> screen(@Nullable Document parse, List<Task> ended) {
        if (ended.stream().allMatch(task -> task.result() == null)) {
            return Map.of();
        }
        CitationGuard guard = new CitationGuard(Objects.requireNonNull(parse));
        Map<String, AgentResult> screened = new HashMap<>();
        ended.forEach(task -> task.reading().ifPresent(read -> {
            AgentResult kept = guard.screen(task.work().agent(), read);
            if (!kept.equals(read)) {
                screened.put(task.work().agent(), kept);
            }
        }));
        return screened;
    }

    private Tasks.Ending publish(Turn turn, List<Task> ended, Report report, Map<String, AgentResult> screened) {
        boolean stopped = stop(ended).isPresent();
        if (ended.stream().allMatch(task -> task.failure() == null) && report.status() != Report.Status.FAILED) {
            extractions.takePlace(report.id());
        }
        publisher.publish(turn.claim(), report);
        Telemetry.reported(report);
        Extraction.Status status = stopped
                ? Extraction.Status.CANCELLED
                : Extraction.Status.valueOf(report.status().name());
        return Tasks.Ending.done(sql -> {
            // So that nothing foreign stays stored, and a retry runs these agents again.
            screened.forEach((agent, kept) -> Tasks.replaceResult(sql, report.id(), agent, Json.write(kept)));
            Extractions.finish(sql, report.id(), status);
        });
    }

    private Report assemble(
            Extraction extraction, @Nullable Document parse, List<Task> ended, Map<String, AgentResult> screened) {
        Schema schema = results.schemaOf(extraction).orElse(null);
        if (schema == null) {
            return Reports.failed(
                    head(extraction, null, null),
                    ended.stream()
                            .map(Task::failure)
                            .filter(Objects::nonNull)
                            .findFirst()
                            .orElseThrow());
        }
        Map<String, AgentOutcome> byAgent = new HashMap<>();
        ended.forEach(task -> byAgent.put(
                task.work().agent(),
                new AgentOutcome(
                        task.work().agent(),
                        screened.getOrDefault(
                                task.work().agent(), task.reading().orElse(null)),
                        task.failure())));
        List<AgentOutcome> outcomes = schema.agents().stream()
                .map(agent -> byAgent.getOrDefault(agent.name(), new AgentOutcome(agent.name(), null, null)))
                .toList();
        return reports.assemble(head(extraction, schema, parse), schema, outcomes);
    }

    private ReportHead head(Extraction extraction, @Nullable Schema schema, @Nullable Document parse) {
        Survey survey = extraction.survey();
        Report.DocumentInfo surveyed = new Report.DocumentInfo(
                extraction.document(), extraction.name(), survey.pages(), survey.unreadPages(), survey.part());
        return new ReportHead(
                extraction.id(),
                parse == null ? surveyed : surveyed.withGapsOf(parse),
                schema == null
                        ? new Report.SchemaInfo(
                                Objects.requireNonNullElse(extraction.request().schema(), Request.AUTO), null)
                        : new Report.SchemaInfo(schema.id(), schema.version()),
                Objects.requireNonNullElse(extraction.reader(), new Report.ReaderInfo("none", null)),
                survey.classification(),
                calls.usage(extraction.id()),
                survey.issues());
    }
}
