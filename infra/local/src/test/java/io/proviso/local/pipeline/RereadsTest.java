package io.proviso.local.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import io.proviso.analysis.compare.Comparison;
import io.proviso.analysis.compare.Comparisons;
import io.proviso.analysis.review.EditRequest;
import io.proviso.analysis.review.GroundTruth;
import io.proviso.analysis.review.Reviews;
import io.proviso.base.Json;
import io.proviso.base.Refusal;
import io.proviso.export.Exports;
import io.proviso.export.Format;
import io.proviso.library.corrections.Corrections;
import io.proviso.pdf.TestPdf;
import io.proviso.pipeline.intake.Batches;
import io.proviso.pipeline.intake.Rereads;
import io.proviso.pipeline.intake.Submission;
import io.proviso.pipeline.task.Extraction;
import io.proviso.pipeline.task.Listing;
import io.proviso.platform.storage.Keys;
import io.proviso.report.Issue;
import io.proviso.report.Report;
import io.proviso.schema.Schema;
import io.proviso.schema.SchemaLoader;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The corners of the upgrade. UpgradeTest takes the main road, with a folder that the release really made. */
class RereadsTest {
    private static final String ISSUE = "possibly_mixed";
    private static final String RAMAN = Policies.homeowners("Priya Raman", "HO-33-918271");
    private static final String FIELD = Policies.homeowners("Dana Field", "HO-77-100200");

    private final TestPipeline pipeline = new TestPipeline();
    private final Reviews reviews = new Reviews(
            pipeline.results,
            new Corrections(pipeline.database, pipeline.documents),
            pipeline.publisher,
            pipeline.documents);

    @Test
    void onlyWhatTheOldReleaseReadWithAPcFinderIsSuspect() {
        Schema own = SchemaLoader.load("""
                schema:
                  type: object
                  properties:
                    number: {type: string, x-cues: {finder: declared, labels: [policy number]}}
                """.getBytes(StandardCharsets.UTF_8), "own");
        String suspect = pipeline.submit(TestPdf.of(RAMAN), pipeline.requests.of(own, false));
        String life = pipeline.extract(Policies.withGrace(30), "life").id();
        asTheOldReleaseLeftThem();
        String fresh = pipeline.submit(TestPdf.of(FIELD), pipeline.requests.of(own, false));
        pipeline.drain();

        assertThat(List.of(suspect, life, fresh))
                .filteredOn(id -> codes(pipeline.results.report(id)).contains(ISSUE))
                .containsExactly(suspect);
        pipeline.suspects.warn();
        pipeline.drain();
        assertThat(codes(pipeline.reportAt("reports/api/" + suspect + ".json"))).contains(ISSUE);
        assertThat(pipeline.suspects.unwarned()).isEmpty();
    }

    @Test
    void eachPartOfASplitFileIsReadAgainOnceAndIntoItsOwnPlace() {
        String id = pipeline.submit(TestPdf.of(RAMAN, FIELD), pipeline.requests.named("pc", true));
        pipeline.drain();
        asTheOldReleaseLeftThem();

        List<Rereads.Reread> started = pipeline.rereads.start(null, 10).items();
        assertThat(pipeline.rereads.start(null, 10).items()).hasSize(2).isEqualTo(started);
        pipeline.drain();

        List<Report> parts = List.of(
                pipeline.reportAt("reports/api/" + id + ".json"),
                pipeline.reportAt("reports/api/" + id + ".part-2.json"));
        assertThat(parts)
                .map(Report::id)
                .isEqualTo(started.stream().map(Rereads.Reread::id).toList());
        assertThat(parts).map(Policies::insured).containsExactly("Priya Raman", "Dana Field");
        assertThat(pipeline.tracker.of(id).parts()).containsExactly(id + "-2");
        assertThat(pipeline.results.report(id).issues().get(0).message())
                .contains(started.get(0).id());
        assertThat(pipeline.rows("extractions")).isEqualTo(4);
    }

    @Test
    void aLockedPdfKeepsItsOldReportUntilItCanBeOpened() {
        Report old = pipeline.extract(TestPdf.of(RAMAN), "pc");
        asTheOldReleaseLeftThem();
        String pdf = Keys.document(old.document().id());
        byte[] open = pipeline.store.get(pdf).orElseThrow();
        pipeline.store.put(
                pdf, new TestPdf().page().text(50, 50, "Secret").password("pw").bytes(), Keys.PDF);

        assertThat(readAgain().error().code()).isEqualTo("password_required");
        assertThat(pipeline.reportAt("reports/api/" + old.id() + ".json").id()).isEqualTo(old.id());

        pipeline.store.put(pdf, open, Keys.PDF);
        assertThat(readAgain()).isEqualTo(pipeline.reportAt("reports/api/" + old.id() + ".json"));
    }

    @Test
    void aNewerUploadKeepsItsPlaceInTheBucket() {
        pipeline.handlers.ingest().accept(pipeline.upload("incoming/home.pdf", TestPdf.of(RAMAN)));
        pipeline.drain();
        asTheOldReleaseLeftThem();
        pipeline.handlers.ingest().accept(pipeline.upload("incoming/home.pdf", TestPdf.of(FIELD)));
        pipeline.drain();

        assertThat(Policies.insured(readAgain())).isEqualTo("Priya Raman");
        assertThat(Policies.insured(pipeline.reportAt("reports/home.json"))).isEqualTo("Dana Field");
    }

    @Test
    void aRetryReadsEveryAgentOfTheOldReleaseAgainAndShowsNoneOfTheirValuesMeanwhile() {
        String id = pipeline.extract(TestPdf.of(RAMAN), "pc").id();
        asTheOldReleaseLeftThem();
        pipeline.database.update("UPDATE tasks SET result = replace(result, 'Priya Raman', 'Maria Ortega')");
        failOneAgent(id, "worker_lost");

        pipeline.controls.retry(id);
        assertThat(pipeline.tracker.of(id).fields()).isEmpty();
        pipeline.drain();

        Report report = pipeline.results.report(id);
        assertThat(Policies.insured(report)).isEqualTo("Priya Raman");
        assertThat(codes(report)).containsExactly("rule_reader_only");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void anAcceptedForeignValueIsLeftOutEvenOnceARetryHasClearedItsReport(boolean byTheOldRelease) {
        String id = pipeline.extract(TestPdf.of(RAMAN), "pc").id();
        asTheOldReleaseLeftThem();
        pipeline.database.update("UPDATE extractions SET report = replace(report, 'Priya Raman', 'Maria Ortega')");
        reviews.save(id, edit("{'action': 'accept', 'path': 'named_insured.name'}"));
        pipeline.database.update("UPDATE corrections SET suspect = NULL WHERE ?", byTheOldRelease);
        failOneAgent(id, "worker_lost");

        pipeline.controls.retry(id);
        pipeline.drain();

        Report report = pipeline.results.report(id);
        assertThat(Policies.insured(report)).isEqualTo("Priya Raman");
        assertThat(codes(report)).contains("correction_not_applied").doesNotContain(ISSUE);
    }

    @ParameterizedTest
    @CsvSource({"model_quota_spent, true", "reader_changed, false"})
    void aReadingWithAFailedAgentReplacesNothingAndIsTakenUpAgain(String failure, boolean goesOn) {
        String old = pipeline.extract(TestPdf.of(RAMAN), "pc").id();
        String key = "reports/api/" + old + ".json";
        asTheOldReleaseLeftThem();
        String first = pipeline.rereads.start(null, 10).items().get(0).id();
        pipeline.deliver("ingest");
        failOneAgent(first, failure);
        pipeline.drain();
        assertThat(pipeline.results.report(first).status()).isEqualTo(Report.Status.PARTIAL);
        assertThat(pipeline.results.replacement(old)).isEmpty();
        assertThat(pipeline.reportAt(key).id()).isEqualTo(old);

        Report second = readAgain();

        assertThat(second.status()).isEqualTo(Report.Status.COMPLETE);
        assertThat(second.id().equals(first)).isEqualTo(goesOn);
        assertThat(pipeline.reportAt(key)).isEqualTo(second);
        assertThat(pipeline.rereads.start(null, 10).items()).isEmpty();
    }

    @Test
    void whatAutoReadAsPcIsReadAgainWithTodaysPcWhateverItIsTakenForNow() {
        String id = pipeline.extract(Policies.withGrace(30), "pc").id();
        pipeline.database.update(
                "UPDATE extractions SET request = ?", Json.write(pipeline.requests.named("auto", false)));
        asTheOldReleaseLeftThem();
        reviews.save(id, edit("{'action': 'correct', 'path': 'named_insured.name', 'value': 'Dana Field'}"));

        Report again = readAgain();

        assertThat(again.classification().family()).isEqualTo("life");
        assertThat(pipeline.extractions.get(again.id()).request()).isEqualTo(pipeline.requests.named("pc", false));
        assertThat(Policies.insured(again)).isEqualTo("Dana Field");
    }

    @Test
    void aCancelledExtractionNeitherRunsItsOldAgentsAgainNorShowsTheirValues() {
        String id = pipeline.submit(TestPdf.of(RAMAN), pipeline.requests.named("pc", false));
        pipeline.deliver("ingest");
        TestServers.take("extract").stream()
                .filter(body -> !body.contains("carrier_info"))
                .forEach(body -> pipeline.handlers.extract().accept(Json.read(body, JsonNode.class)));
        asTheOldReleaseLeftThem();
        assertThat(pipeline.tasks.of(id).toString()).contains("Priya Raman");

        pipeline.controls.cancel(id);
        pipeline.deliver("merge");

        assertThat(pipeline.deliver("extract")).isEmpty();
        assertThat(pipeline.extractions.get(id).status()).isEqualTo(Extraction.Status.CANCELLED);
        Report report = pipeline.reportAt("reports/api/" + id + ".json");
        assertThat(report.error().code()).isEqualTo("cancelled");
        assertThat(Json.write(report) + pipeline.tasks.of(id)).doesNotContain("Priya Raman", ISSUE);

        pipeline.controls.retry(id);
        pipeline.drain();
        assertThat(Policies.insured(pipeline.results.report(id))).isEqualTo("Priya Raman");
    }

    @Test
    void whatCannotCarryTheWarningIsRefusedAndABatchIsComparedByItsNewReadings() {
        Batches batches = new Batches(pipeline.database);
        String batch = batches.create(null, null);
        List<String> ids = Stream.of(RAMAN, FIELD)
                .map(text -> pipeline.submissions
                        .ofPdf(
                                TestPdf.of(text),
                                new Submission("home.pdf", pipeline.requests.named("pc", false), batch, null))
                        .id())
                .toList();
        pipeline.drain();
        asTheOldReleaseLeftThem();
        Exports exports = new Exports(pipeline.results, pipeline.documents, reviews);
        Comparisons comparisons = new Comparisons(pipeline.results, new Listing(pipeline.database), batches);

        assertThat(List.<ThrowingCallable>of(
                        () -> exports.report(ids.get(0), Format.PDF, false),
                        () -> exports.labels(ids.get(0), true),
                        () -> comparisons.of(ids),
                        () -> comparisons.ofBatch(batch)))
                .allSatisfy(use -> assertThatThrownBy(use)
                        .hasFieldOrPropertyWithValue("kind", Refusal.Kind.CONFLICT)
                        .hasFieldOrPropertyWithValue("code", ISSUE)
                        .hasMessageContainingAll("home.pdf", "proviso reread"));

        List<String> fresh = pipeline.rereads.start(null, 10).items().stream()
                .map(Rereads.Reread::id)
                .toList();
        pipeline.drain();
        assertThat(comparisons.ofBatch(batch).columns())
                .map(Comparison.Column::id)
                .isEqualTo(fresh);
        assertThatThrownBy(() -> comparisons.of(ids)).hasMessageContaining(fresh.get(0));
    }

    @Test
    void aPageIsBounded() {
        assertThatThrownBy(() -> pipeline.rereads.start(null, 101)).hasMessageContaining("between 1 and 100");
        assertThatThrownBy(() -> pipeline.rereads.start("next", 1)).hasMessageContaining("next_cursor");
    }

    @Test
    void theGroundTruthComparisonOfASuspectReportCarriesItsWarning() {
        String suspect = pipeline.extract(TestPdf.of(RAMAN), "pc").id();
        asTheOldReleaseLeftThem();
        GroundTruth truth = new GroundTruth(pipeline.database, pipeline.results);
        JsonNode labels =
                Json.read("{\"fields\": {\"named_insured.name\": {\"value\": \"Priya Raman\"}}}", JsonNode.class);

        assertThat(truth.set(suspect, labels).issues()).extracting(Issue::code).contains(ISSUE);
        String fresh = readAgain().id();
        assertThat(truth.compare(suspect).issues())
                .anyMatch(issue -> issue.code().equals(ISSUE) && issue.message().contains(fresh));
        assertThat(truth.compare(fresh).issues()).extracting(Issue::code).doesNotContain(ISSUE);
    }

    private void asTheOldReleaseLeftThem() {
        pipeline.database.update("UPDATE tasks SET parsed_at = NULL");
    }

    private void failOneAgent(String id, String code) {
        pipeline.database.update(
                "UPDATE tasks SET status = 'failed', result = NULL, failure = ? WHERE extraction_id = ? AND agent = 'carrier_info'",
                Json.write(new Report.Failure(code, "It failed.")),
                id);
    }

    private static EditRequest edit(String json) {
        return Json.read(json.replace("{", "{'revision': 0, 'author': 'Ana', ").replace('\'', '"'), EditRequest.class);
    }

    private Report readAgain() {
        List<Rereads.Reread> started = pipeline.rereads.start(null, 10).items();
        assertThat(started).hasSize(1);
        pipeline.drain();
        return pipeline.results.report(started.get(0).id());
    }

    private static List<String> codes(Report report) {
        return report.issues().stream().map(Issue::code).toList();
    }
}
