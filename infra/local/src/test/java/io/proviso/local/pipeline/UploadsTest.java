package io.proviso.local.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.proviso.base.Json;
import io.proviso.document.FileKind;
import io.proviso.pdf.TestPdf;
import io.proviso.platform.llm.LoopbackModel;
import io.proviso.platform.queue.Work;
import io.proviso.platform.storage.Keys;
import io.proviso.report.Report;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UploadsTest {
    private final TestPipeline pipeline = new TestPipeline();

    @ParameterizedTest
    @CsvSource({
        "incoming/a/b.pdf, reports/a/b.json",
        "incoming/my plan + rider (1).PDF, reports/my plan + rider (1).json",
        "incoming/100%25 cover.pdf, reports/100%25 cover.json",
        "incoming/no-extension, reports/no-extension.json"
    })
    void anUploadGivesAReportUnderTheSamePath(String key, String report) {
        handle(pipeline.upload(key, Policies.withGrace(31)));

        assertThat(pipeline.reportAt(report).status()).isEqualTo(Report.Status.COMPLETE);
        assertThat(Policies.grace(pipeline.reportAt(report))).isEqualTo(31);
    }

    @Test
    void aBadFileGetsAFailedReportWithoutARetry() {
        handle(pipeline.upload("incoming/empty.pdf", new byte[0]));
        handle(pipeline.upload("incoming/page.pdf", "<html>Sign in</html>".getBytes(StandardCharsets.UTF_8)));
        handle(pipeline.upload(
                "incoming/locked.pdf",
                new TestPdf().page().text(50, 50, "Secret").password("pw").bytes()));
        handle(pipeline.upload("incoming/blank.pdf", new TestPdf().page().bytes()));

        assertThat(Stream.of("empty", "page", "locked", "blank")
                        .map(name -> pipeline.reportAt("reports/" + name + ".json")
                                .error()
                                .code()))
                .containsExactly("empty_file", "not_a_pdf", "password_required", "no_readable_text");
        assertThat(pipeline.delayed).extracting(Work::kind).containsOnly(Work.Kind.WATCH);
    }

    @Test
    void metadataChoosesTheSchemaAndAnUnknownOneIsReported() {
        for (String schema : List.of("pc", "marine")) {
            handle(pipeline.upload("incoming/" + schema + ".pdf", Policies.withGrace(31), Map.of("schema", schema)));
        }

        assertThat(pipeline.reportAt("reports/pc.json").schema().id()).isEqualTo("pc");
        assertThat(pipeline.reportAt("reports/marine.json").error().code()).isEqualTo("unknown_schema");
    }

    @Test
    void theNewestUploadWinsWhenItsEventComesFirst() {
        JsonNode older = pipeline.upload("incoming/a.pdf", Policies.withGrace(10));
        JsonNode newer = pipeline.upload("incoming/a.pdf", Policies.withGrace(20));

        handle(newer);
        handle(older);

        assertThat(Policies.grace(pipeline.reportAt("reports/a.json"))).isEqualTo(20);
        assertThat(pipeline.rows("extractions")).isOne();
    }

    @Test
    void anOlderUploadThatFinishesLastDoesNotOverwriteTheNewerReport() {
        pipeline.handlers.ingest().accept(pipeline.upload("incoming/a.pdf", Policies.withGrace(10)));
        pipeline.deliver("extract");
        List<String> slowMerge = TestServers.take("merge");

        pipeline.handlers.ingest().accept(pipeline.upload("incoming/a.pdf", Policies.withGrace(20)));
        List<String> repeatedMerge = TestServers.take("merge");
        pipeline.drain();
        Stream.concat(slowMerge.stream(), repeatedMerge.stream())
                .forEach(body -> pipeline.handlers.merge().accept(Json.read(body, JsonNode.class)));

        assertThat(slowMerge).hasSize(1);
        assertThat(Policies.grace(pipeline.reportAt("reports/a.json"))).isEqualTo(20);
    }

    @Test
    void aLongerSequencerIsALaterOne() {
        handle(sequenced(pipeline.upload("incoming/a.pdf", Policies.withGrace(10)), "FF"));
        handle(sequenced(pipeline.upload("incoming/a.pdf", Policies.withGrace(20)), "100"));

        assertThat(Policies.grace(pipeline.reportAt("reports/a.json"))).isEqualTo(20);
    }

    @Test
    void anUploadThatCannotBeRecordedIsTriedAgainWithinMinutes() {
        pipeline.database.update("ALTER TABLE uploads RENAME TO away");
        try {
            pipeline.handlers.ingest().accept(pipeline.upload("incoming/a b.pdf", Policies.withGrace(31)));
            pipeline.deliver("ingest");
        } finally {
            pipeline.database.update("ALTER TABLE away RENAME TO uploads");
        }
        pipeline.drain();

        assertThat(pipeline.resent).containsExactly(Duration.ofMinutes(1), Duration.ofMinutes(2));
        assertThat(Policies.grace(pipeline.reportAt("reports/a b.json"))).isEqualTo(31);
    }

    @Test
    void anUploadThatKeepsFailingIsLeftToItsQueueAfterTwoHours() {
        pipeline.crashOn = work -> true;

        assertThatThrownBy(() -> handle(pipeline.upload("incoming/a.pdf", Policies.withGrace(31))))
                .hasMessage("The sender crashed");
        assertThat(pipeline.resent.stream().reduce(Duration::plus)).contains(Duration.ofHours(2));
    }

    @Test
    void theTestEventOfS3IsAcknowledgedAndStartsNothing() {
        handle(Json.read("{\"Service\": \"Amazon S3\", \"Event\": \"s3:TestEvent\"}", JsonNode.class));

        assertThat(pipeline.rows("extractions")).isZero();
    }

    @Test
    void theSameBytesAreParsedAndEmbeddedOnceAndPhrasesOnceForAllDocuments() {
        try (LoopbackModel model = LoopbackModel.start()) {
            pipeline.embedder = model.embedder();
            byte[] pdf = Policies.withGrace(31);
            handle(pipeline.upload("incoming/a.pdf", pdf));
            model.reset();

            handle(pipeline.upload("incoming/copy.pdf", pdf));
            assertThat(pipeline.parses).hasValue(1);
            assertThat(model.requests()).isEmpty();
            assertThat(Policies.grace(pipeline.reportAt("reports/copy.json"))).isEqualTo(31);

            handle(pipeline.upload("incoming/other.pdf", Policies.withGrace(14)));
            assertThat(model.requests()).hasSize(1);
        }
    }

    @Test
    void deletingADocumentLeavesNothingOfItAndALateEventDoesNotBringItBack() {
        JsonNode event = pipeline.upload("incoming/a.pdf", Policies.withGrace(31));
        handle(event);

        pipeline.deletion.delete(pipeline.reportAt("reports/a.json").document().id());
        handle(event);

        assertThat(pipeline.store.list("")).isEmpty();
        assertThat(Stream.of("documents", "chunks", "embeddings", "extractions", "tasks")
                        .map(pipeline::rows))
                .containsOnly(0);
    }

    @Test
    void deletingADocumentSparesTheOneThatTookItsKey() {
        handle(pipeline.upload("incoming/a.pdf", Policies.withGrace(10)));
        String replaced = pipeline.reportAt("reports/a.json").document().id();
        handle(pipeline.upload("incoming/a.pdf", Policies.withGrace(20)));

        pipeline.deletion.delete(replaced);

        assertThat(pipeline.store.info("incoming/a.pdf")).isPresent();
        assertThat(Policies.grace(pipeline.reportAt("reports/a.json"))).isEqualTo(20);
    }

    private static JsonNode sequenced(JsonNode event, String sequencer) {
        ((ObjectNode) event.at("/Records/0/s3/object")).put("sequencer", sequencer);
        return event;
    }

    private void handle(JsonNode event) {
        pipeline.handlers.ingest().accept(event);
        pipeline.drain();
    }

    @Test
    void aWordDocumentIsReadFromItsConversionAndKeepsItsOwnReportBesideAPdfOfItsName() {
        byte[] docx = Policies.inWord(27);
        handle(pipeline.upload("incoming/plan.docx", docx));
        handle(pipeline.upload("incoming/plan.pdf", Policies.withGrace(31)));

        Report report = pipeline.reportAt("reports/plan.docx.json");
        String id = report.document().id();
        assertThat(Policies.grace(report)).isEqualTo(27);
        assertThat(Policies.grace(pipeline.reportAt("reports/plan.json"))).isEqualTo(31);
        assertThat(pipeline.documents.original(id).orElseThrow()).isEqualTo(docx);
        assertThat(pipeline.documents.pdf(id).map(FileKind::of)).contains(FileKind.PDF);

        pipeline.deletion.delete(id);
        assertThat(pipeline.store.list(Keys.derivedFrom(id))).isEmpty();
    }
}
