package io.proviso.local.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.proviso.analysis.review.EditRequest;
import io.proviso.analysis.review.Reviews;
import io.proviso.base.Json;
import io.proviso.base.Sha256;
import io.proviso.chunk.Chunk;
import io.proviso.document.Box;
import io.proviso.document.Document;
import io.proviso.document.TestDocuments;
import io.proviso.document.Word;
import io.proviso.library.corrections.Corrections;
import io.proviso.library.search.ChunkIndex;
import io.proviso.library.search.Cut;
import io.proviso.model.Models;
import io.proviso.pdf.Ink;
import io.proviso.pdf.PdfParser;
import io.proviso.pdf.Stamps;
import io.proviso.pdf.TestPdf;
import io.proviso.platform.db.DatabaseException;
import io.proviso.platform.llm.LoopbackModel;
import io.proviso.platform.llm.Played;
import io.proviso.reading.PlayedReader;
import io.proviso.reading.TestReports;
import io.proviso.report.Finding;
import io.proviso.report.Issue;
import io.proviso.report.Report;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;

/** Writing that is not text on its way into a report, and documents that an earlier parser stored without it. */
class ParsingAgainTest {
    private static final String OPENING =
            "This life insurance policy pays the sum assured on the death of the life assured.";
    private static final byte[] PDF = Ink.picture(typed(), 125, 200, "41 days").bytes();
    private static final String ID = Sha256.of(PDF);

    private final TestPipeline pipeline = new TestPipeline();

    private static TestPdf typed() {
        return new TestPdf()
                .page()
                .text(60, 100, OPENING)
                .text(60, 150, "You may return the policy within the free look period of 15 days.")
                .text(60, 200, "Grace period:");
    }

    /** Stores this as the document's parse, of the present version until {@link #age}. */
    private void store(byte[] pdf, Document parse) {
        pipeline.documents.saveParse(pipeline.documents.add(pdf), parse, "none");
    }

    private void storeWithoutThePicture() {
        store(PDF, new PdfParser().parse(typed().bytes(), null, null));
    }

    private void age() {
        pipeline.database.update("UPDATE documents SET parser_version = DEFAULT");
    }

    @Test
    void theNextExtractionParsesAgainOnceAndTheOldReportStaysAsItWas() {
        storeWithoutThePicture();
        Report old = pipeline.extract(PDF, "life");
        age();

        Report next = pipeline.extract(PDF, "life");
        pipeline.extract(PDF, "life");
        pipeline.publisher.republish(ID);

        assertThat(pipeline.parses).hasValue(1);
        assertThat(next.status()).isEqualTo(Report.Status.PARTIAL);
        assertThat(next.fields().get(Policies.GRACE).status()).isEqualTo(Finding.Status.UNREAD);
        assertThat(next.document().unreadRegions())
                .extracting(Report.Area::page)
                .containsExactly(1);
        assertThat(next.issues())
                .filteredOn(issue -> issue.code().equals("unread_region"))
                .extracting(Issue::message)
                .singleElement()
                .asString()
                .contains("page 1 stands 21% to ");
        assertThat(old.status()).isEqualTo(Report.Status.COMPLETE);
        assertThat(pipeline.reportAt("reports/api/" + old.id() + ".json")).isEqualTo(old);
    }

    @Test
    void aCorrectionOfAnOldReportHoldsInBothReports() {
        storeWithoutThePicture();
        Report old = pipeline.extract(PDF, "life");
        age();
        Report next = pipeline.extract(PDF, "life");

        new Reviews(
                        pipeline.results,
                        new Corrections(pipeline.database, pipeline.documents),
                        pipeline.publisher,
                        pipeline.documents)
                .save(old.id(), Json.read("""
{"action": "correct", "revision": 0, "path": "%s", "value": 41, "author": "Ines"}""".formatted(Policies.GRACE), EditRequest.class));

        for (Report report : List.of(old, next)) {
            Report written = pipeline.reportAt("reports/api/" + report.id() + ".json");
            assertThat(Policies.grace(written)).isEqualTo(41);
            assertThat(written.data().at("/policy_lifecycle/free_look_days").asInt())
                    .isEqualTo(15);
        }
    }

    @Test
    void anUnfinishedExtractionGoesOnWithTheNewParseAndOwnsUpToItsGaps() {
        storeWithoutThePicture();
        String unfinished = pipeline.submit(PDF, pipeline.requests.named("life", false));
        pipeline.deliver("ingest");
        age();
        pipeline.submit(PDF, pipeline.requests.named("life", false));
        pipeline.deliver("ingest");
        pipeline.drain();

        Report report = pipeline.results.report(unfinished);
        assertThat(report.data().at("/policy_lifecycle/free_look_days").asInt()).isEqualTo(15);
        assertThat(report.document().unreadPages()).containsExactly(1);
    }

    @Test
    void aScanKeepsItsWordsThoughNoEngineIsAtHand() {
        byte[] typed = Policies.withGrace(41);
        List<Word> words = new PdfParser()
                .parse(typed, null, null).blocks().stream()
                        .flatMap(block -> block.words().stream())
                        .map(word -> new Word(word.text(), 1, word.box(), null, word.mark(), 0.85f))
                        .toList();
        byte[] scan = TestPdf.scanOf(typed);
        store(scan, new PdfParser().parse(scan, null, page -> words));
        age();

        Report report = pipeline.extract(scan, "life");

        assertThat(pipeline.parses).hasValue(1);
        assertThat(report.status()).isEqualTo(Report.Status.COMPLETE);
        assertThat(Policies.grace(report)).isEqualTo(41);
    }

    @Test
    void aModelReadsTheRegionsInOneRequest() {
        try (LoopbackModel server = LoopbackModel.start()) {
            storeWithoutThePicture();
            age();
            PlayedReader reader = new PlayedReader().knows("grace", "41 days", "Grace period: 41 days");
            pipeline.models = Models.of(
                    server.answer(request -> request.pdfs().isEmpty() ? reader.apply(request) : Played.json("""
                    {"text_runs": "right", "lines": [{"text": "41 days", "box_2d": [226, 205, 243, 270]}]}"""))
                            .model());

            String id = pipeline.submit(PDF, pipeline.requests.of(TestReports.schema("{grace: string}"), false));
            pipeline.drain();

            Report report = pipeline.results.report(id);
            assertThat(report.status()).isEqualTo(Report.Status.COMPLETE);
            assertThat(report.data().get("grace").asText()).isEqualTo("41 days");
            assertThat(server.prompts())
                    .filteredOn(request -> !request.pdfs().isEmpty())
                    .hasSize(1);
        }
    }

    @Test
    void questionsStillFindADocumentWhoseNextExtractionFailsAfterParsing() {
        storeWithoutThePicture();
        pipeline.extract(PDF, "life");
        age();
        pipeline.embedder = null;

        pipeline.submit(PDF, pipeline.requests.named("life", false));
        pipeline.deliver("ingest");

        ChunkIndex index = new ChunkIndex(pipeline.database);
        assertThat(pipeline.parses).hasValue(1);
        assertThat(index.chunks(index.wholeCut(ID).orElseThrow())).isNotEmpty();
    }

    @Test
    void anAgentWhoseDocumentIsParsedWhileItReadsStartsOver() {
        try (LoopbackModel server = LoopbackModel.start()) {
            storeWithoutThePicture();
            PlayedReader reader = new PlayedReader().knows("grace", "41 days", "Grace period: 41 days");
            pipeline.models = Models.of(server.answer(reader).model());
            String id = pipeline.submit(PDF, pipeline.requests.of(TestReports.schema("{grace: string}"), false));
            pipeline.deliver("ingest");
            AtomicBoolean first = new AtomicBoolean(true);
            server.answer(request -> {
                if (first.getAndSet(false)) {
                    store(PDF, TestDocuments.of("Grace period: 41 days"));
                }
                return reader.apply(request);
            });

            pipeline.drain();
            pipeline.elapse();

            assertThat(pipeline.results.report(id).data().get("grace").asText()).isEqualTo("41 days");
        }
    }

    @Test
    void wordsRecognisedElsewhereOnThePageDoNotFillANewRegion() {
        byte[] scan = TestPdf.scanOf(TestPdf.of(OPENING));
        Word elsewhere = new Word("90", 1, new Box(0.5f, 0.8f, 0.03f, 0.012f), null, Word.Mark.NONE, 0.85f);
        store(PDF, new PdfParser().parse(scan, null, page -> List.of(elsewhere)));
        age();

        assertThat(pipeline.extract(PDF, "life").document().unreadRegions()).hasSize(1);
    }

    @Test
    void chunksStayUntilTheirReplacementsAreStored() {
        pipeline.extract(PDF, "life");
        ChunkIndex index = new ChunkIndex(pipeline.database);
        Cut cut = index.wholeCut(ID).orElseThrow();
        List<Chunk> before = index.chunks(cut);
        pipeline.database.update("ALTER TABLE chunks ADD CONSTRAINT refuses CHECK (ordinal < 0) NOT VALID");
        try {
            assertThatThrownBy(() -> pipeline.sources.cutAgain(
                            cut, pipeline.documents.text(ID).orElseThrow()))
                    .isInstanceOf(DatabaseException.class);
        } finally {
            pipeline.database.update("ALTER TABLE chunks DROP CONSTRAINT refuses");
        }

        assertThat(index.chunks(cut)).isNotEmpty().isEqualTo(before);
    }

    @Test
    void aMarkingIsNamedWithItsPlaceAndLeavesTheReportComplete() {
        byte[] stamped = Ink.outlines(typed(), Stamps.stamp(300, 600, 30, 20, true, "VOID"), Stamps.RED)
                .bytes();
        store(stamped, new PdfParser().parse(stamped, null, null));

        Report report = pipeline.extract(stamped, "life");

        assertThat(report.status()).isEqualTo(Report.Status.COMPLETE);
        assertThat(report.document().markings()).extracting(Report.Area::page).containsExactly(1);
        assertThat(report.issues())
                .filteredOn(issue -> issue.code().equals("markings"))
                .extracting(Issue::message)
                .singleElement()
                .asString()
                .contains("Look at page 1, 44% to ");
    }
}
