package io.proviso.system.bench;

import static org.awaitility.Awaitility.await;

import io.proviso.base.Json;
import io.proviso.platform.db.Database;
import io.proviso.platform.queue.Work;
import io.proviso.system.lambda.Cloud;
import io.proviso.system.lambda.Mapping;
import io.proviso.system.lambda.Policies;
import io.proviso.system.lambda.Sandbox;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;

/** From starting {@code extract}'s process to its first reply, for both builds. Arguments: the native zip, and a life PDF. */
public final class ColdStartBench {
    private static final int ROUNDS = 5;
    private static final String AGENT = "eligibility";

    private final Cloud cloud;
    private final Database database;
    private final byte[] pdf;

    private record Start(double millis, long megabytes) {}

    private ColdStartBench(Cloud cloud, Database database, byte[] pdf) {
        this.cloud = cloud;
        this.database = database;
        this.pdf = pdf;
    }

    public static void main(String[] arguments) throws IOException {
        boolean met;
        try (BenchDatabase server = new BenchDatabase();
                Cloud cloud = new Cloud(server.url)) {
            Path pdf = arguments.length > 1 ? Path.of(arguments[1]) : Policies.SAMPLE;
            System.out.printf(
                    "The %s agent on %s, with a model that answers at once; %s; medians of %d%n",
                    AGENT, pdf.getFileName(), server, ROUNDS);
            cloud.model.answer(Policies.sampleReader());
            met = new ColdStartBench(cloud, server.database, Files.readAllBytes(pdf)).compare(Path.of(arguments[0]));
        }
        System.exit(met ? 0 : 1);
    }

    private boolean compare(Path nativeZip) throws IOException {
        Sandbox ingest = cloud.sandbox("ingest");
        ingest.environment().put("PROVISO_WORK_WATCH", "15m");
        cloud.connect(ingest, Mapping.Courier.FAITHFUL);
        int needed = 2 * ROUNDS + 1;
        IntStream.range(0, needed).forEach(i -> cloud.upload("incoming/" + i + ".pdf", pdf, "life"));
        Iterator<String> waiting = await().atMost(Duration.ofMinutes(5))
                .until(
                        () -> database.list(
                                "SELECT extraction_id FROM tasks WHERE agent = ?", row -> row.getString(1), AGENT),
                        ids -> ids.size() == needed)
                .iterator();

        Sandbox jvm = cloud.sandbox("extract");
        Sandbox compiled = cloud.sandbox("extract", nativeZip);
        // Warms the loopback services, and is not counted.
        start(compiled, waiting.next());
        List<Start> onJvm = new ArrayList<>();
        List<Start> asNative = new ArrayList<>();
        for (int round = 0; round < ROUNDS; round++) {
            onJvm.add(start(jvm, waiting.next()));
            asNative.add(start(compiled, waiting.next()));
        }
        Start slow = summary("JVM " + Runtime.version().feature(), onJvm);
        Start fast = summary("native", asNative);
        double ratio = slow.millis() / fast.millis();
        return Timings.target("native replies %.1f times sooner (at least 10)".formatted(ratio), ratio >= 10)
                & Timings.target(
                        "native peaks at %d MB (under 128)".formatted(fast.megabytes()), fast.megabytes() < 128);
    }

    private Start start(Sandbox extract, String extraction) throws IOException {
        String event = Mapping.event(extract.function().queues().get(0), Json.write(Work.extract(extraction, AGENT)));
        Start start = new Start(Timings.of(() -> extract.invoke(event)), extract.peakMegabytes());
        extract.kill();
        database.first(
                        "SELECT 1 FROM tasks WHERE extraction_id = ? AND agent = ? AND status = 'done'",
                        row -> true,
                        extraction,
                        AGENT)
                .orElseThrow(() -> new IllegalStateException("The agent did not finish:\n" + extract.log()));
        return start;
    }

    private static Start summary(String build, List<Start> starts) {
        Start summary = new Start(
                Timings.median(starts.stream().map(Start::millis).toList()),
                starts.stream().mapToLong(Start::megabytes).max().orElseThrow());
        System.out.printf(
                "%-7s first reply %6.0f ms, peak memory %4d MB%n", build, summary.millis(), summary.megabytes());
        return summary;
    }
}
