package io.proviso.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.proviso.base.Json;
import io.proviso.local.pipeline.Policies;
import io.proviso.platform.llm.LoopbackModel;
import io.proviso.platform.llm.ModelRequest;
import io.proviso.platform.llm.Played;
import io.proviso.reading.PlayedReader;
import io.proviso.report.Report;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import software.amazon.awssdk.core.sync.RequestBody;
import software.amazon.awssdk.services.s3.S3Client;
import software.amazon.awssdk.services.s3.model.NoSuchKeyException;

/** Upload to report through the real S3, SQS and pgvector servers of {@code serve}, with Gemini played on loopback. */
class BucketTest {
    private static final String QUOTE = "A grace period of 31 days is allowed for paying each premium.";

    @TempDir
    Path home;

    @Test
    void anUploadSurvivesAKilledServerAndComesBackCitedWithNothingPaidForTwice() {
        PlayedReader reader = new PlayedReader().knows(Policies.GRACE, 31, QUOTE);
        try (LoopbackModel model = LoopbackModel.start()) {
            // The pricing agent gets no answer in the first server's lifetime.
            model.answer(request ->
                    asksForGrace(request) ? Played.overloaded().after(Served.PATIENCE) : reader.apply(request));
            try (Served first = new Served(home, model.environment());
                    S3Client s3 = first.s3()) {
                s3.putObject(
                        put -> put.bucket("proviso").key("incoming/2026/Prévoyance + rider.PDF"),
                        RequestBody.fromBytes(Policies.withGrace(31)));
                await().atMost(Served.PATIENCE).until(() -> agentsDone(first) == 6);
                List<ProcessHandle> children = first.process().descendants().toList();

                first.process().destroyForcibly();

                assertThat(children).hasSize(1);
                await().atMost(Served.PATIENCE)
                        .until(() -> children.get(0).info().command().isEmpty());
            }

            model.answer(reader);
            try (Served second = new Served(home, model.environment());
                    S3Client s3 = second.s3()) {
                Report report = await().atMost(Served.PATIENCE)
                        .ignoreException(NoSuchKeyException.class)
                        .until(
                                () -> Json.read(
                                        s3.getObjectAsBytes(get -> get.bucket("proviso")
                                                        .key("reports/2026/Prévoyance + rider.json"))
                                                .asUtf8String(),
                                        Report.class),
                                Objects::nonNull);

                assertThat(report.status()).isEqualTo(Report.Status.COMPLETE);
                assertThat(report.reader()).isEqualTo(new Report.ReaderInfo("gemini", "gemini-3.8-flash"));
                assertThat(Policies.grace(report)).isEqualTo(31);
                assertThat(report.fields().get(Policies.GRACE).citations())
                        .singleElement()
                        .satisfies(citation -> {
                            assertThat(citation.quote()).isEqualTo(QUOTE);
                            assertThat(citation.boxes()).hasSize(1);
                        });
                assertThat(report.usage().inputTokens()).isPositive();
                assertThat(model.refusals()).isEmpty();
                assertThat(model.answered()).extracting(ModelRequest::body).doesNotHaveDuplicates();
                assertThat(second.get("/v1/extractions").json().get("items")).hasSize(1);
                assertThat(second.log()).doesNotContain(LoopbackModel.KEY, Served.KEY, "grace period", "Quillon");

                aLostDatabaseGives503(second);
            }
        }
    }

    /** Shares the server above, since each start takes seconds. */
    private static void aLostDatabaseGives503(Served served) {
        served.process().children().forEach(ProcessHandle::destroyForcibly);

        Served.Answer answer = await().atMost(Served.PATIENCE)
                .until(() -> served.get("/v1/extractions"), reply -> reply.status() != 200);

        assertThat(answer.status()).isEqualTo(503);
        assertThat(answer.header("Retry-After")).isEqualTo("15");
    }

    private static boolean asksForGrace(ModelRequest request) {
        return request.schema().toString().contains("grace_period_days");
    }

    private static int agentsDone(Served served) {
        String id = served.get("/v1/extractions").json().at("/items/0/id").asText("none");
        return served.get("/v1/extractions/" + id).json().at("/progress/done").asInt();
    }
}
