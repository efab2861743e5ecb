package io.proviso.system.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import io.proviso.document.Document;
import io.proviso.local.lists.ListLayouts;
import io.proviso.local.lists.LongList;
import io.proviso.model.Models;
import io.proviso.pdf.PdfParser;
import io.proviso.pdf.ScaleBench;
import io.proviso.reading.TestReports;
import io.proviso.reading.select.TestSource;
import io.proviso.report.Report;
import io.proviso.system.Served;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.net.http.HttpRequest;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;

/** Reads generated rosters of 1,000 and 10,000 rows: in this process, where no start-up hides the growth, and through the API. */
public final class LongListBench {

    private static final double TARGET = 12;
    private static final int ROUNDS = 3;

    private record Cost(double seconds, double megabytes) {}

    private LongListBench() {}

    public static void main(String[] arguments) throws IOException {
        LongList small = ListLayouts.changingRoster(1000);
        LongList large = ListLayouts.changingRoster(10_000);
        Path scratch = Path.of(arguments[0]);
        // The first reading only warms the JVM.
        inProcess(large);
        boolean met = within("Reading, processor time and allocated memory", inProcess(small), inProcess(large));
        met &= within(
                "Upload, report and XLSX through the API, and peak resident memory",
                served(small, scratch),
                served(large, scratch));
        System.exit(met ? 0 : 1);
    }

    private static boolean within(String what, Cost small, Cost large) {
        double time = large.seconds() / small.seconds();
        double memory = large.megabytes() / small.megabytes();
        System.out.printf(
                "%s%n   1,000 rows %6.1f s %6.0f MB%n  10,000 rows %6.1f s %6.0f MB%n  %.1f times the time, %.1f times the memory (target: at most %.0f)%n",
                what, small.seconds(), small.megabytes(), large.seconds(), large.megabytes(), time, memory, TARGET);
        return time <= TARGET && memory <= TARGET;
    }

    /** The best of some rounds. */
    private static Cost inProcess(LongList list) {
        com.sun.management.ThreadMXBean threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
        Document document = new PdfParser().parse(list.pdf(), null, null);
        List<Cost> costs = new ArrayList<>();
        for (int round = 0; round < ROUNDS; round++) {
            long nanos = threads.getCurrentThreadCpuTime();
            long bytes = threads.getCurrentThreadAllocatedBytes();
            Report report = TestReports.read(TestReports.schema(list.schema()), new TestSource(document), Models.NONE);
            costs.add(new Cost(
                    (threads.getCurrentThreadCpuTime() - nanos) / 1e9,
                    (threads.getCurrentThreadAllocatedBytes() - bytes) / 1e6));
            assertThat(LongList.recordsOf(report)).isEqualTo(list.records());
        }
        return Collections.min(costs, Comparator.comparingDouble(Cost::seconds));
    }

    private static Cost served(LongList list, Path scratch) throws IOException {
        try (Served served = new Served(Files.createTempDirectory(scratch, "home"), Map.of())) {
            Served.Answer stored = Served.send(
                    served.request("/v1/schemas?id=roster").POST(HttpRequest.BodyPublishers.ofString(list.schema())));
            assertThat(stored.status()).as(stored::text).isLessThan(300);
            long start = System.nanoTime();
            String path = "/v1/extractions/" + served.submit("name=roster.pdf&schema=roster", list.pdf());
            JsonNode report = await().atMost(Duration.ofMinutes(15))
                    .pollInterval(Duration.ofMillis(500))
                    .until(() -> served.get(path + "/report"), answer -> answer.status() != 409)
                    .json();
            assertThat(report.path("status").asText())
                    .as(() -> report.path("error").toString())
                    .isEqualTo("complete");
            assertThat(report.at("/data/records").size())
                    .isEqualTo(list.records().size());
            Served.Answer sheet = served.get(path + "/export?format=xlsx");
            assertThat(sheet.status()).as(served::log).isEqualTo(200);
            assertThat(sheet.text()).startsWith("PK");
            return new Cost(
                    (System.nanoTime() - start) / 1e9,
                    ScaleBench.residentKilobytes(served.process().pid()) / 1024.0);
        }
    }
}
