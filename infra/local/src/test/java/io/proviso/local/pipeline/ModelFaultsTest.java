package io.proviso.local.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import io.proviso.base.Sha256;
import io.proviso.model.Model;
import io.proviso.model.ModelException;
import io.proviso.model.Models;
import io.proviso.pdf.TestPdf;
import io.proviso.pipeline.task.Extraction;
import io.proviso.pipeline.task.Request;
import io.proviso.platform.llm.LoopbackModel;
import io.proviso.platform.llm.ModelRequest;
import io.proviso.platform.llm.Played;
import io.proviso.platform.llm.call.RateLimited;
import io.proviso.reading.PlayedReader;
import io.proviso.reading.TestReports;
import io.proviso.report.Issue;
import io.proviso.report.Report;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** What an extraction makes of timeouts, outages, refused scans and a failed embedder. */
class ModelFaultsTest {
    private static final String FALLBACK = "gemini-4-neon";
    private static final String FACT = "Berth: Oban";
    private static final byte[] PDF =
            TestPdf.of(FACT, Policies.clauses("Notice"), Policies.clauses("Receipt"), Policies.clauses("Demand"));

    private final LoopbackModel server = LoopbackModel.start();
    private final TestPipeline pipeline = new TestPipeline();
    private final PlayedReader reader = new PlayedReader().knows("berth", "Oban", FACT);
    private final Request berth = pipeline.requests.of(TestReports.schema("{berth: string}"), false);
    private final List<String> timedOut = new CopyOnWriteArrayList<>();
    private int longestInTime = Integer.MAX_VALUE;

    @BeforeEach
    void useTheModel() {
        pipeline.models = Models.of(slow(server.answer(reader).model()));
    }

    /** These adapters have no clock; FaultToleranceTest shows that the real ones throw this. */
    private Model slow(Model model) {
        return model.through(prompt -> {
            if (prompt.text().length() > longestInTime) {
                timedOut.add(prompt.text());
                throw new ModelException.TimedOut("No reply came.", false);
            }
            return model.ask(prompt);
        });
    }

    @AfterEach
    void stopTheModel() {
        server.close();
    }

    @Test
    void aRequestThatTimesOutIsHalvedAndIsNotSentAgainByALaterAttempt() {
        longestInTime = 3500;
        server.next(Played.overloaded());

        String id = drained(PDF);
        pipeline.elapse();

        assertRead(id);
        assertThat(timedOut).hasSize(1);
        assertThat(pipeline.results.report(id).usage().callsWithoutUsage()).isOne();
    }

    @Test
    void whenEverythingTimesOutTheTaskWaits() {
        longestInTime = 0;

        String id = drained(PDF);
        assertThat(pipeline.tracker.of(id).status()).isEqualTo(Extraction.Status.RUNNING);
        assertThat(timedOut).hasSize(3);

        longestInTime = Integer.MAX_VALUE;
        pipeline.elapse();
        assertRead(id);
        assertThat(server.prompts())
                .extracting(ModelRequest::text)
                .contains(timedOut.get(2))
                .doesNotContainAnyElementsOf(timedOut.subList(0, 2));
    }

    @Test
    void timeoutsThatNeverEndFailAsAnOutage() {
        longestInTime = 0;

        String id = drained(PDF);
        pipeline.elapse();
        pipeline.elapse();

        assertThat(pipeline.results.report(id).error().code()).isEqualTo("model_unavailable");
    }

    @Test
    void theFallbackAnswersInAnOutageAfterATimeoutAndWhenAQuotaIsSpent() {
        useTheFallback();
        for (Played fault : List.of(Played.overloaded(), Played.dailyQuotaSpent())) {
            server.faults(request -> request.model().equals(FALLBACK) ? null : fault);
            assertRead(drained(PDF));
        }
        longestInTime = 0;
        assertRead(drained(PDF));

        assertThat(server.answered()).extracting(ModelRequest::model).containsOnly(FALLBACK);
    }

    @Test
    void whatTheFallbackAnsweredIsNotBoughtAgainOnceTheMainModelIsBack() {
        useTheFallback();
        server.next(Played.overloaded(), Played.stopped("", "RECITATION"), Played.overloaded(), Played.overloaded());

        String id = drained(PDF);
        pipeline.elapse();

        assertRead(id);
        assertThat(server.answered()).extracting(ModelRequest::text).doesNotHaveDuplicates();
    }

    @Test
    void withOneQuotaSpentAndTheOtherBusyTheTaskWaits() {
        useTheFallback();
        server.next(Played.dailyQuotaSpent(), Played.rateLimited(Duration.ofMillis(1)));

        String id = drained(PDF);
        pipeline.elapse();

        assertRead(id);
    }

    @Test
    void aPageThatWasRefusedIsTriedByEachLaterExtraction() {
        byte[] scan = TestPdf.scanOf(TestPdf.of(Policies.clauses("Notice"), Policies.clauses("Receipt")));
        AtomicReference<byte[]> refused = new AtomicReference<>();
        AtomicBoolean refusing = new AtomicBoolean(true);
        server.answer(request -> {
            if (request.pdfs().isEmpty()) {
                return reader.apply(request);
            }
            refused.compareAndSet(null, request.pdfs().get(0));
            return refusing.get() && Arrays.equals(refused.get(), request.pdfs().get(0))
                    ? Played.stopped("", "RECITATION")
                    : Played.json("""
                            {"text_runs": "right", "lines": [{"text": "%s", "box_2d": [100, 100, 120, 400]}]}""".formatted(FACT));
        });

        assertThat(unreadPages(scan)).hasSize(1);
        assertThat(unreadPages(scan)).hasSize(1);
        assertThat(server.prompts())
                .as("two attempts in each extraction, and the other page once")
                .filteredOn(request -> !request.pdfs().isEmpty())
                .hasSize(5);

        server.next(Played.overloaded());
        assertThat(unreadPages(scan)).as("an outage leaves the stored parse").hasSize(1);

        refusing.set(false);
        int before = server.prompts().size();
        String id = drained(scan);

        assertThat(pipeline.results.report(id).document().unreadPages()).isEmpty();
        assertThat(server.prompts().stream().skip(before))
                .filteredOn(request -> !request.pdfs().isEmpty())
                .hasSize(1);
        assertThat(pipeline.documents.parsed(Sha256.of(scan)).orElseThrow().blocks())
                .extracting(block -> block.text())
                .containsExactly(FACT, FACT);
    }

    @Test
    void aFailedEmbedderLeavesSearchByWordsAndOneIssue() {
        pipeline.embedder = server.embedder();
        server.faults(request -> request.embedding() ? Played.dailyQuotaSpent() : null);

        Report report = pipeline.extract(Policies.withGrace(31), "life");

        assertThat(report.status()).isEqualTo(Report.Status.COMPLETE);
        assertThat(report.issues())
                .filteredOn(issue -> issue.code().equals("embedder_failed"))
                .singleElement()
                .extracting(Issue::message)
                .asString()
                .contains("daily quota");
        assertThat(server.requests()).filteredOn(ModelRequest::embedding).hasSize(1);
    }

    @Test
    void anEmbeddersPauseIsWaitedOutButNotForLong() {
        pipeline.embedder = server.embedder();
        pipeline.pauses.pause(new RateLimited(pipeline.embedder.name(), Duration.ofMinutes(1)));

        String id = drained(PDF);
        assertThat(server.requests()).isEmpty();

        server.faults(request -> request.embedding() ? Played.rateLimited(Duration.ofMillis(1)) : null);
        pipeline.database.update("UPDATE tasks SET first_claimed = now() - interval '6 minutes'");
        pipeline.elapse();

        assertRead(id);
        assertThat(pipeline.results.report(id).issues()).extracting(Issue::code).contains("embedder_failed");
    }

    @Test
    void aKeyThatTheReaderSharesFailsAtItsFirstRefusal() {
        pipeline.embedder = server.acceptKey("another").embedder();

        assertThat(pipeline.results.report(drained(PDF)).error().code()).isEqualTo("model_bad_key");
        assertThat(server.requests()).hasSize(1);
    }

    @Test
    void timeoutsAddUpOverTurnsThatHaveTimeForOnlyOne() {
        pipeline.turn = Duration.ZERO;
        longestInTime = 0;
        String id = drained(PDF);
        assertThat(timedOut).hasSize(3);

        pipeline.elapse();
        pipeline.elapse();

        assertThat(Set.copyOf(timedOut)).hasSize(3);
        assertThat(pipeline.results.report(id).error().code()).isEqualTo("model_unavailable");
    }

    @Test
    void twoSilentModelsAreAnOutageAlsoInShortTurns() {
        pipeline.models = new Models(pipeline.models.primary(), slow(server.model(FALLBACK)), null);
        pipeline.turn = Duration.ZERO;
        longestInTime = 0;
        String id = drained(PDF);
        assertThat(timedOut).hasSize(2);

        pipeline.elapse();
        pipeline.elapse();

        assertThat(pipeline.results.report(id).error().code()).isEqualTo("model_unavailable");
    }

    @Test
    void inAnOutageWhatIsTooMuchForTheFallbackIsHalved() {
        pipeline.models = new Models(server.model(), slow(server.model(FALLBACK)), null);
        server.faults(request -> request.model().equals(FALLBACK) ? null : Played.overloaded());
        longestInTime = 3500;

        assertRead(drained(PDF));
        assertThat(timedOut).hasSize(1);
    }

    @Test
    void aRequestThatWasHalvedIsNotPutToTheFallbackByALaterAttempt() {
        useTheFallback();
        longestInTime = 3500;
        server.next(Played.overloaded(), Played.overloaded(), Played.overloaded());
        String id = drained(PDF);
        pipeline.elapse();

        assertRead(id);
        assertThat(server.answered()).extracting(ModelRequest::text).doesNotContainAnyElementsOf(timedOut);
    }

    @Test
    void aRequestIsNotSentIfItsExtractionWasCancelledWhileItWaited() {
        String id = pipeline.submit(PDF, berth);
        Model model = server.model();
        pipeline.models = Models.of(model.through(prompt -> {
            pipeline.controls.cancel(id);
            return model.ask(prompt);
        }));
        pipeline.drain();

        assertThat(pipeline.tracker.of(id).status()).isEqualTo(Extraction.Status.CANCELLED);
        assertThat(server.prompts()).isEmpty();
    }

    @Test
    void aRetryStillReadsAfterANewParse() {
        server.next(Played.badKey());
        String id = drained(PDF);
        String document = Sha256.of(PDF);
        pipeline.documents.saveParse(
                document, pipeline.documents.parsed(document).orElseThrow(), "none");

        pipeline.controls.retry(id);
        pipeline.drain();

        assertRead(id);
    }

    private void useTheFallback() {
        pipeline.models = new Models(pipeline.models.primary(), server.model(FALLBACK), null);
    }

    private String drained(byte[] pdf) {
        String id = pipeline.submit(pdf, berth);
        pipeline.drain();
        return id;
    }

    private List<Integer> unreadPages(byte[] pdf) {
        return pipeline.results.report(drained(pdf)).document().unreadPages();
    }

    private void assertRead(String id) {
        Report report = pipeline.results.report(id);
        assertThat(report.status()).isEqualTo(Report.Status.COMPLETE);
        assertThat(report.data().path("berth").asText()).isEqualTo("Oban");
    }
}
