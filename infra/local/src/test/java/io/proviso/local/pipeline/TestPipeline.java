package io.proviso.local.pipeline;

import com.fasterxml.jackson.databind.JsonNode;
import io.proviso.base.Json;
import io.proviso.chunk.Chunking;
import io.proviso.document.Document;
import io.proviso.document.Ocr;
import io.proviso.document.Parser;
import io.proviso.extract.ExtractFunction;
import io.proviso.ingest.IngestFunction;
import io.proviso.library.corrections.Corrections;
import io.proviso.library.documents.Documents;
import io.proviso.library.schemas.SchemaCatalog;
import io.proviso.library.schemas.SchemaSnapshots;
import io.proviso.library.search.ChunkIndex;
import io.proviso.library.search.PhraseVectors;
import io.proviso.library.search.Retrieval;
import io.proviso.library.search.Sources;
import io.proviso.local.postgres.TestDatabase;
import io.proviso.local.queue.Handlers;
import io.proviso.local.queue.SqsServer;
import io.proviso.local.storage.S3Server;
import io.proviso.merge.MergeFunction;
import io.proviso.model.Embedder;
import io.proviso.model.Models;
import io.proviso.pdf.PdfParser;
import io.proviso.pipeline.intake.Controls;
import io.proviso.pipeline.intake.Deletion;
import io.proviso.pipeline.intake.RequestResolver;
import io.proviso.pipeline.intake.Rereads;
import io.proviso.pipeline.intake.Submission;
import io.proviso.pipeline.intake.Submissions;
import io.proviso.pipeline.intake.Upload;
import io.proviso.pipeline.intake.Uploads;
import io.proviso.pipeline.publish.Publisher;
import io.proviso.pipeline.publish.Results;
import io.proviso.pipeline.publish.Tracker;
import io.proviso.pipeline.stage.Converting;
import io.proviso.pipeline.stage.DeadLetters;
import io.proviso.pipeline.stage.ExtractStage;
import io.proviso.pipeline.stage.Fetching;
import io.proviso.pipeline.stage.Indexing;
import io.proviso.pipeline.stage.IngestStage;
import io.proviso.pipeline.stage.MergeStage;
import io.proviso.pipeline.stage.Parsing;
import io.proviso.pipeline.stage.Pdfs;
import io.proviso.pipeline.stage.Planning;
import io.proviso.pipeline.task.ContextCaches;
import io.proviso.pipeline.task.Extractions;
import io.proviso.pipeline.task.PaidCalls;
import io.proviso.pipeline.task.Pauses;
import io.proviso.pipeline.task.Request;
import io.proviso.pipeline.task.SavedCalls;
import io.proviso.pipeline.task.SuspectReports;
import io.proviso.pipeline.task.TaskRunner;
import io.proviso.pipeline.task.Tasks;
import io.proviso.pipeline.task.Watchdog;
import io.proviso.pipeline.task.WorkSettings;
import io.proviso.platform.db.Database;
import io.proviso.platform.llm.WordVectors;
import io.proviso.platform.queue.SqsBatches;
import io.proviso.platform.queue.SqsQueue;
import io.proviso.platform.queue.Work;
import io.proviso.platform.queue.WorkQueue;
import io.proviso.platform.storage.Keys;
import io.proviso.platform.storage.ObjectStore;
import io.proviso.reading.AgentReader;
import io.proviso.reading.TestReading;
import io.proviso.report.Report;
import io.proviso.report.Reports;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Predicate;
import software.amazon.awssdk.core.sync.RequestBody;

/**
 * The real handlers on real PostgreSQL, S3 and SQS. Nothing runs by itself: a test delivers the messages, and makes
 * time pass, so that it can repeat, reorder and lose them.
 */
public final class TestPipeline {
    final WorkQueue queue = new Holding();
    public final Database database = TestDatabase.empty();
    public final ObjectStore store = TestServers.emptyBucket();
    final Sources sources;
    public final Documents documents = new Documents(database, store);
    public final Extractions extractions = new Extractions(database);
    public final Tasks tasks = new Tasks(database);
    public final Pauses pauses = new Pauses(database);
    public final SchemaSnapshots snapshots = new SchemaSnapshots(database);
    public final RequestResolver requests = new RequestResolver(new SchemaCatalog(database), snapshots);
    public final Results results = new Results(database, extractions, snapshots, new Corrections(database, documents));
    public final Publisher publisher = new Publisher(database, extractions, results, store, queue);
    public final Tracker tracker = new Tracker(database, extractions, tasks, results);
    public final ContextCaches caches;
    public final Deletion deletion;
    public final SuspectReports suspects = new SuspectReports(database, queue);
    public final Rereads rereads;
    public final Submissions submissions;
    public final Controls controls;
    public final MergeStage merge;
    public final Handlers handlers;
    /** Messages that were sent with a delay, and are held until {@link #elapse}. */
    public final List<Work> delayed = new CopyOnWriteArrayList<>();

    /** The delay of each event that was sent again. The event itself is in its queue at once. */
    public final List<Duration> resent = new CopyOnWriteArrayList<>();

    public final AtomicInteger parses = new AtomicInteger();
    public Models models = Models.NONE;
    public Embedder embedder = new WordVectors();
    public Duration turn = Duration.ofMinutes(14);
    /** Messages for which this is true are not sent: the sender crashes instead. */
    public Predicate<Work> crashOn = work -> false;

    private final WorkQueue sqs = new SqsQueue(TestServers.SQS.client(), TestServers.SQS, new SqsBatches());

    public TestPipeline() {
        SqsServer.QUEUES.forEach(TestServers::take);
        WorkSettings settings = new ThreeAttempts();
        Watchdog watchdog = new Watchdog(database, extractions, tasks, store, queue, settings, suspects);
        TaskRunner runner = new TaskRunner(tasks, queue, settings);
        SavedCalls saved = new SavedCalls(database);
        caches = new ContextCaches(() -> models, database, saved);
        PaidCalls calls = new PaidCalls(() -> models, Duration.ofMinutes(4), saved, pauses, tasks, caches);
        deletion = new Deletion(database, documents, store, caches);
        ChunkIndex index = new ChunkIndex(database);
        PhraseVectors phrases = new PhraseVectors(database);
        Uploads uploads = new Uploads(database, watchdog, queue);
        IngestStage.Steps steps = new IngestStage.Steps(
                new Fetching(store, documents, extractions, requests),
                new Converting(new Pdfs(new PdfParser(), null, null), documents, store),
                new Parsing(new Pdfs(new Counting(new PdfParser(), parses), null, null), documents, store),
                new Planning(database, documents, extractions, snapshots, watchdog),
                new Indexing(index, phrases, () -> Optional.of(embedder), calls, Chunking.DEFAULT, settings));
        sources = new Sources(index, new Retrieval(database), phrases, store);
        submissions = new Submissions(database, documents, extractions, watchdog, queue);

        controls = new Controls(database, extractions, tasks, watchdog, queue);
        rereads = new Rereads(database, extractions, watchdog, controls, requests);
        merge = new MergeStage(
                runner,
                tasks,
                extractions,
                results,
                saved,
                new Reports(TestReading.DEFAULTS.reviewThreshold()),
                publisher,
                documents,
                suspects,
                caches);
        handlers = new Handlers(
                new IngestFunction(uploads, new IngestStage(runner, extractions, documents, snapshots, calls, steps))
                        ::ingest,
                new ExtractFunction(new ExtractStage(
                        runner,
                        extractions,
                        documents,
                        snapshots,
                        sources,
                        calls,
                        new AgentReader(TestReading.DEFAULTS)))::extract,
                new MergeFunction(merge, watchdog, new DeadLetters(tasks, uploads, queue))::merge);
    }

    /** Puts an object in the bucket, and gives the event that S3 raised, undelivered. */
    public JsonNode upload(String key, byte[] content) {
        return upload(key, content, Map.of());
    }

    /** A PUT that the client had to repeat raises a spare event, at any time, so the event is chosen by its key. */
    public JsonNode upload(String key, byte[] content, Map<String, String> metadata) {
        TestServers.S3.putObject(
                put -> put.bucket(S3Server.BUCKET)
                        .key(key)
                        .contentType(Keys.PDF)
                        .metadata(metadata),
                RequestBody.fromBytes(content));
        List<String> raised = new ArrayList<>();
        TestServers.EVENTS.drainTo(raised);
        return raised.stream()
                .map(event -> Json.read(event, JsonNode.class))
                .filter(event -> Upload.in(event).get(0).key().equals(key))
                .reduce((earlier, later) -> later)
                .orElseThrow();
    }

    public String submit(byte[] pdf, Request request) {
        return submissions
                .ofPdf(pdf, new Submission("policy.pdf", request, null, null))
                .id();
    }

    /** Takes a PDF all the way with the schema of that name. */
    public Report extract(byte[] pdf, String schema) {
        String id = submit(pdf, requests.named(schema, false));
        drain();
        return results.report(id);
    }

    /** Delivers what is in one queue now, and gives it. */
    public List<JsonNode> deliver(String queue) {
        Consumer<JsonNode> handler = switch (queue) {
            case "ingest" -> handlers.ingest();
            case "extract" -> handlers.extract();
            default -> handlers.merge();
        };
        List<JsonNode> bodies = TestServers.take(queue).stream()
                .map(body -> Json.read(body, JsonNode.class))
                .toList();
        bodies.forEach(handler);
        return bodies;
    }

    /** Delivers until the queues are empty. */
    public void drain() {
        while (SqsServer.QUEUES.stream()
                        .mapToInt(queue -> deliver(queue).size())
                        .sum()
                > 0) {
            Thread.yield();
        }
    }

    /** Lets every lease, backoff and pause run out, and delivers the delayed messages with all that follows. */
    public void elapse() {
        database.update("UPDATE tasks SET due = now() - interval '1 second'");
        database.update("DELETE FROM model_pauses");
        List<Work> due = List.copyOf(delayed);
        delayed.clear();
        sqs.send(due, Duration.ZERO);
        drain();
    }

    public Report reportAt(String key) {
        byte[] json = store.get(key)
                .orElseThrow(() -> new AssertionError("No report at " + key + ". Open tasks: "
                        + database.list(
                                "SELECT concat_ws(' ', kind, agent, status, attempts) FROM tasks WHERE status IN ('pending', 'running')",
                                row -> row.getString(1))
                        + ", delayed: " + delayed + ", events: " + TestServers.EVENTS));
        return Json.read(new String(json, StandardCharsets.UTF_8), Report.class);
    }

    public int rows(String table) {
        return database.first("SELECT count(*) FROM " + table, row -> row.getInt(1))
                .orElseThrow();
    }

    private final class Holding implements WorkQueue {
        @Override
        public void send(List<Work> messages, Duration delay) {
            if (messages.stream().anyMatch(crashOn)) {
                throw new IllegalStateException("The sender crashed");
            }
            if (delay.isZero()) {
                sqs.send(messages, delay);
            } else {
                delayed.addAll(messages);
            }
        }

        @Override
        public void sendAgain(JsonNode event, Duration delay) {
            resent.add(delay);
            sqs.sendAgain(event, Duration.ZERO);
        }
    }

    private final class ThreeAttempts implements WorkSettings {
        @Override
        public Duration turn() {
            return turn;
        }

        @Override
        public Duration lease() {
            return Duration.ofMinutes(2);
        }

        @Override
        public Duration watch() {
            return Duration.ofMinutes(2);
        }

        @Override
        public Duration backoff() {
            return Duration.ofSeconds(10);
        }

        @Override
        public int attempts() {
            return 3;
        }

        @Override
        public Duration patience() {
            return Duration.ofHours(1);
        }
    }

    private record Counting(Parser parser, AtomicInteger parses) implements Parser {
        @Override
        public Document parse(byte[] pdf, String password, Ocr ocr) {
            parses.incrementAndGet();
            return parser.parse(pdf, password, ocr);
        }

        @Override
        public Optional<byte[]> convert(byte[] file, String password) {
            return parser.convert(file, password);
        }

        @Override
        public void check(byte[] pdf, String password) {
            parser.check(pdf, password);
        }

        @Override
        public void split(byte[] pdf, String password, BiConsumer<Integer, byte[]> pages) {
            parser.split(pdf, password, pages);
        }
    }
}
