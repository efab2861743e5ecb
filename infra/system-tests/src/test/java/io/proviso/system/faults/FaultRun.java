package io.proviso.system.faults;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.proviso.library.schemas.SchemaCatalog;
import io.proviso.platform.db.Database;
import io.proviso.report.Report;
import io.proviso.system.lambda.Cloud;
import io.proviso.system.lambda.Policies;
import io.proviso.system.lambda.Sandbox;
import io.proviso.system.lambda.TestServer;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.awaitility.core.ConditionTimeoutException;

/** The packaged functions as eight processes on a real PostgreSQL: once in peace, and once with everything going wrong. */
final class FaultRun {
    private static final int AT_ONCE = 40;
    private static final List<String> WORKERS =
            List.of("ingest", "ingest", "extract", "extract", "extract", "extract", "merge", "merge");
    private static final Map<String, String> SHORT_WAITS = Map.of(
            "PROVISO_WORK_LEASE",
            "6s",
            "PROVISO_WORK_WATCH",
            "3s",
            "PROVISO_WORK_BACKOFF",
            "1s",
            "PROVISO_MODEL_BACKOFF_MILLIS",
            "5");

    private final long seed = Long.parseLong(System.getenv().getOrDefault("PROVISO_TEST_SEED", "1"));
    private final int documents;
    private final List<byte[]> pdfs;

    /**
     * @param failedShare of the model's requests
     * @param peakMegabytes of each function's largest process
     */
    record Outcome(Havoc havoc, double failedShare, Duration calm, Duration rough, Map<String, Long> peakMegabytes) {}

    FaultRun(int documents) {
        this.documents = documents;
        this.pdfs = IntStream.range(0, documents).mapToObj(Caseload::pdf).toList();
    }

    /** Throws if a document is lost, is paid for twice, or holds another's value. */
    Outcome run() throws IOException, InterruptedException {
        try (TestServer server = TestServer.migrated();
                Cloud cloud = new Cloud(server.url())) {
            Havoc havoc = new Havoc(seed, Caseload.slips(documents), cloud.sqs);
            List<Sandbox> workers = start(cloud, havoc);
            Database database = server.database();
            new SchemaCatalog(database).create(Policies.SCHEMA, Policies.schemaFile());

            cloud.model.answer(Caseload::answer);
            Instant calmStart = Instant.now();
            upload(cloud, database, "calm", 0, documents);
            List<Report> calm = reports(cloud, database, "calm");
            Duration calmTime = Duration.between(calmStart, Instant.now());
            List<String> paidInCalm = paid(cloud);
            assertThat(paidInCalm).filteredOn(Policies::isRepair).hasSize(Caseload.slips(documents));
            database.update("TRUNCATE documents, uploads CASCADE");

            cloud.model.reset().answer(Caseload::answer).failAtRandom(seed, 0.2);
            havoc.letLoose();
            Instant roughStart = Instant.now();
            int crashAt = documents / 4 + new Random(seed).nextInt(documents / 2);
            upload(cloud, database, "rough", 0, crashAt);
            String crash = server.restart();
            upload(cloud, database, "rough", crashAt, documents);
            List<Report> rough = reports(cloud, database, "rough");
            Duration roughTime = Duration.between(roughStart, Instant.now());

            int requests = cloud.model.requests().size();
            int failed = requests - cloud.model.answered().size();
            System.out.printf(
                    "Fault run, seed %d: %s; %s workers killed; messages: %s duplicated, %s reordered, %s lost; %d of %d model requests failed%n",
                    seed, crash, havoc.killed, havoc.duplicated, havoc.reordered, havoc.lost, failed, requests);
            for (int i = 0; i < documents; i++) {
                Caseload.assertHasItsOwnValues(calm.get(i), i);
                Caseload.assertHasItsOwnValues(rough.get(i), i);
                assertThat(rough.get(i).data()).isEqualTo(calm.get(i).data());
                assertThat(rough.get(i).usage()).isEqualTo(calm.get(i).usage());
            }
            assertThat(paid(cloud)).doesNotHaveDuplicates().isEqualTo(paidInCalm);
            assertThat(cloud.gate.denied()).isEmpty();

            Map<String, Long> peaks = new TreeMap<>();
            workers.forEach(worker -> peaks.merge(worker.function().name(), worker.peakMegabytes(), Math::max));
            return new Outcome(havoc, (double) failed / requests, calmTime, roughTime, peaks);
        }
    }

    private static List<Sandbox> start(Cloud cloud, Havoc havoc) {
        cloud.gate.killAt(havoc::kills);
        List<Sandbox> workers = WORKERS.stream().map(cloud::sandbox).toList();
        for (Sandbox worker : workers) {
            worker.environment().putAll(SHORT_WAITS);
            cloud.connect(worker, havoc);
        }
        workers.forEach(worker -> worker.warm().join());
        return workers;
    }

    /** Keeps a few dozen unfinished, so that the faults meet every stage at once. */
    private void upload(Cloud cloud, Database database, String run, int from, int to) {
        for (int i = from; i < to; i++) {
            if (i % 10 == 0) {
                awaitFinished(cloud, database, i - AT_ONCE);
            }
            cloud.upload("incoming/" + run + "/" + i + ".pdf", pdfs.get(i), Caseload.schema(i));
        }
    }

    private List<Report> reports(Cloud cloud, Database database, String run) {
        awaitFinished(cloud, database, documents);
        assertThat(cloud.bucket.list("reports/" + run + "/")).hasSize(documents);
        List<Report> reports = IntStream.range(0, documents)
                .mapToObj(
                        i -> cloud.report("reports/" + run + "/" + i + ".json").orElseThrow())
                .toList();
        assertThat(database.list("SELECT id FROM extractions", row -> row.getString(1)))
                .containsExactlyInAnyOrderElementsOf(
                        reports.stream().map(Report::id).toList());
        return reports;
    }

    private static void awaitFinished(Cloud cloud, Database database, int count) {
        try {
            await().atMost(Duration.ofMinutes(6))
                    .pollDelay(Duration.ZERO)
                    .pollInterval(Duration.ofMillis(400))
                    .until(() -> database.first("SELECT count(finished_at) FROM extractions", row -> row.getInt(1))
                                    .orElseThrow()
                            >= count);
        } catch (ConditionTimeoutException e) {
            List<String> stuck = database.list(
                    "SELECT t::text FROM tasks t WHERE status IN ('pending', 'running')", row -> row.getString(1));
            String log = cloud.logs()
                    .lines()
                    .filter(line -> !line.contains("_aws"))
                    .limit(100)
                    .collect(Collectors.joining("\n"));
            throw new AssertionError("Work has stalled: " + stuck + "\n" + log, e);
        }
    }

    /** The prompts and the documents' embeddings that the model answered. Search phrases are embedded once for both runs. */
    private static List<String> paid(Cloud cloud) {
        return cloud.model.answered().stream()
                .map(request -> request.body().toString())
                .filter(body -> body.contains(Policies.INSURER))
                .sorted()
                .toList();
    }
}
