package io.proviso.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import io.proviso.base.Json;
import io.proviso.document.FileKind;
import io.proviso.local.pipeline.Policies;
import io.proviso.pdf.TestPdf;
import io.proviso.pdf.TestPictures;
import io.proviso.report.Report;
import java.net.URI;
import java.net.http.HttpRequest;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import software.amazon.awssdk.core.sync.RequestBody;
import software.amazon.awssdk.services.s3.S3Client;
import software.amazon.awssdk.services.s3.model.NoSuchKeyException;

class ApiTest {
    private final Served served = Served.shared();

    @Test
    void everyRouteOfTheOpenApiDocumentButHealthNeedsTheKey() {
        JsonNode paths = Served.send(HttpRequest.newBuilder(served.address("/openapi?format=json")))
                .json()
                .get("paths");
        assertThat(paths.fieldNames())
                .toIterable()
                .contains("/v1/extractions", "/v1/extractions/{id}/report", "/v1/batches");

        paths.properties().stream()
                .filter(path -> path.getKey().startsWith("/v1"))
                .forEach(path -> path.getValue().properties().forEach(route -> {
                    Served.Answer answer = Served.send(HttpRequest.newBuilder(
                                    served.address(path.getKey().replaceAll("\\{[^}]*}", "1")))
                            .header("Authorization", "Bearer " + Served.KEY + "x")
                            .method(route.getKey().toUpperCase(Locale.ROOT), HttpRequest.BodyPublishers.noBody()));
                    assertThat(answer.status())
                            .as(route.getKey() + " " + path.getKey())
                            .isEqualTo(path.getKey().equals("/v1/health") ? 200 : 401);
                }));
    }

    /** Generated clients name their classes after these, and the scanner numbers namesakes as it meets them. */
    @Test
    void theOpenApiDocumentKeepsTheFirstReleasesComponentNames() {
        JsonNode components = Served.send(HttpRequest.newBuilder(served.address("/openapi?format=json")))
                .json()
                .at("/components/schemas");

        assertThat(components.fieldNames()).toIterable().contains("""
                Accepted Action AgentInfo AgentState AgentStatus Answer Batch BatchList Box Candidate
                CatalogEntry Citation Classification Correction Count DocumentInfo Doubt DraftRequest
                EditRequest Exchange Failure Finding Health Instant Issue JsonNode Judgement Kind NewBatch Order
                Part Problem Progress Question ReaderInfo Reference Report Result SchemaInfo Schemas Score
                Scored SearchResults StartedBatch Status Status1 Status2 Status3 Summaries Summary Usage Variant
                Verdict Versions""".split("\\s+"));
        Map.of("Progress", "Status", "Finding", "Status1", "AgentState", "Status2", "Report", "Status3")
                .forEach((owner, status) -> assertThat(components
                                .at("/" + owner + "/properties/status/$ref")
                                .asText())
                        .isEqualTo("#/components/schemas/" + status));
    }

    @Test
    void aWordDocumentIsReadAndComesBackAsItWasAndAsAPdf() {
        byte[] docx = Policies.inWord(27);
        String id = served.submit("name=plan.docx", docx);

        JsonNode report = served.report(id);
        String document = "/v1/documents/" + report.at("/document/id").asText();
        assertThat(report.at("/data/premium_structure/grace_period_days").asInt())
                .isEqualTo(27);
        Served.Answer original = served.get(document + "/original");
        assertThat(original.body()).isEqualTo(docx);
        assertThat(original.header("Content-Type")).isEqualTo(FileKind.DOCX.mediaType());
        assertThat(served.get(document + "/pdf").header("Content-Disposition")).contains("plan.docx.pdf");
        assertThat(Stream.of(document + "/pdf", "/v1/extractions/" + id + "/export?format=pdf"))
                .allMatch(path -> FileKind.of(served.get(path).body()) == FileKind.PDF);
    }

    @Test
    void aPictureInTheBucketIsToldByItsContentAndReadByOcr() {
        byte[] png = TestPictures.file(TestPdf.images(Policies.withGrace(38)).get(0), "png");
        try (S3Client s3 = served.s3()) {
            s3.putObject(put -> put.bucket("proviso").key("incoming/photo.dat"), RequestBody.fromBytes(png));

            String report = await().atMost(Served.PATIENCE)
                    .ignoreException(NoSuchKeyException.class)
                    .until(
                            () -> s3.getObjectAsBytes(
                                            get -> get.bucket("proviso").key("reports/photo.dat.json"))
                                    .asUtf8String(),
                            Objects::nonNull);
            assertThat(Policies.grace(Json.read(report, Report.class))).isEqualTo(38);
        }
    }

    @Test
    void aSubmittedPdfGivesAStatusAReportAndARowInTheList() {
        String id = served.submit("name=r%C3%A9sum%C3%A9+100%25.pdf&schema=life", Policies.withGrace(41));

        assertThat(served.report(id)
                        .at("/data/premium_structure/grace_period_days")
                        .asInt())
                .isEqualTo(41);
        JsonNode status = served.get("/v1/extractions/" + id).json();
        assertThat(status.get("status").asText()).isEqualTo("complete");
        assertThat(status.at("/progress/done").asInt()).isEqualTo(7);
        assertThat(status.at("/fields/premium_structure.grace_period_days/value")
                        .asInt())
                .isEqualTo(41);
        assertThat(ids("q=100%25&status=complete")).containsExactly(id);
        assertThat(ids("q=100%25&status=failed")).isEmpty();
        assertThat(served.get("/v1/extractions/" + id + "/events").text())
                .startsWith("data:")
                .contains("\"status\":\"complete\"");
    }

    @Test
    void aRepeatedIdempotencyKeyGivesTheSameExtractionButNotForAnotherFile() {
        byte[] pdf = Policies.withGrace(42);
        Function<byte[], Served.Answer> submit =
                body -> Served.send(served.submission("name=a.pdf", body).header("Idempotency-Key", "once"));

        assertThat(submit.apply(pdf).json().get("id"))
                .isNotNull()
                .isEqualTo(submit.apply(pdf).json().get("id"));
        assertProblem(submit.apply(Policies.withGrace(43)), 409, "idempotency_key_reused");
    }

    @Test
    void aPresignedUploadIsReadWithTheSchemaThatWasAskedFor() {
        JsonNode accepted = served.send("POST", "/v1/extractions", "{\"name\": \"large.pdf\", \"schema\": \"pc\"}")
                .json();
        String id = accepted.get("id").asText();
        assertProblem(served.get("/v1/extractions/" + id + "/report"), 409, "not_finished");

        Served.send(HttpRequest.newBuilder(URI.create(accepted.get("upload_url").asText()))
                .PUT(HttpRequest.BodyPublishers.ofByteArray(Policies.withGrace(44))));

        assertThat(served.report(id).at("/schema/id").asText()).isEqualTo("pc");
        assertThat(served.report(id).at("/document/name").asText()).isEqualTo("large.pdf");
    }

    @Test
    void aBatchOfAStoredDocumentIsCountedPagedAndDeletedWithIt() {
        byte[] pdf = Policies.withGrace(45);
        String document = served.report(served.submit("name=a%22%0D%0Ab.pdf", pdf))
                .at("/document/id")
                .asText();
        String item = "{\"document\": \"" + document + "\"}";
        JsonNode batch = served.send(
                        "POST", "/v1/batches", "{\"schema\": \"life\", \"items\": [" + item + "," + item + "]}")
                .json();
        List<String> items = batch.get("items").findValuesAsText("id");
        items.forEach(served::report);
        String filter = "batch=" + batch.get("id").asText() + "&limit=1";

        assertThat(served.get("/v1/batches/" + batch.get("id").asText())
                        .json()
                        .at("/counts/complete")
                        .asInt())
                .isEqualTo(2);
        assertThat(ids(filter)).containsExactly(items.get(1));
        assertThat(ids(filter + "&cursor="
                        + served.get("/v1/extractions?" + filter)
                                .json()
                                .get("next_cursor")
                                .asText()))
                .containsExactly(items.get(0));
        Served.Answer download = served.get("/v1/documents/" + document + "/pdf");
        assertThat(download.body()).isEqualTo(pdf);
        assertThat(download.header("Content-Disposition")).contains("filename=\"a___b.pdf\"");

        assertThat(served.send("DELETE", "/v1/documents/" + document, "").status())
                .isEqualTo(204);
        assertProblem(served.get("/v1/extractions/" + items.get(0)), 404, "not_found");
        assertProblem(served.get("/v1/documents/" + document + "/pdf"), 404, "not_found");
    }

    @Test
    void aFileTooLargeForALambdasReplyComesFromTheBucket() {
        byte[] large = new byte[5_000_000];
        JsonNode report = served.report(served.submit("name=zeros.pdf", large));

        Served.Answer download =
                served.get("/v1/documents/" + report.at("/document/id").asText() + "/pdf");

        assertThat(report.at("/error/code").asText()).isEqualTo("not_a_pdf");
        assertThat(download.header("ETag")).isNotEmpty();
        assertThat(download.body()).hasSize(large.length);
    }

    @Test
    void aCancelledExtractionEndsInAReportThatSaysSo() {
        String id =
                served.send("POST", "/v1/extractions", "{}").json().get("id").asText();

        assertThat(served.send("POST", "/v1/extractions/" + id + "/cancel", "").status())
                .isEqualTo(202);

        assertThat(served.report(id).at("/error/code").asText()).isEqualTo("cancelled");
        assertProblem(served.send("POST", "/v1/extractions/" + id + "/cancel", ""), 409, "already_finished");
    }

    @Test
    void wrongRequestsGetProblemsThatNameTheCause() {
        assertProblem(Served.send(served.submission("schema=marine", new byte[1])), 400, "unknown_schema");
        assertProblem(served.send("POST", "/v1/extractions", "{\"name\": "), 400, "invalid_json");
        assertProblem(served.send("POST", "/v1/extractions", "{\"split\": [1]}"), 400, "invalid_json");
        assertProblem(served.send("POST", "/v1/extractions", "{\"document\": \"none\"}"), 404, "not_found");
        assertProblem(served.get("/v1/extractions?status=sleeping"), 400, "invalid_status");
        assertProblem(served.get("/v1/extractions?limit=many"), 400, "invalid_parameter");
        assertProblem(served.get("/v1/nothing"), 404, "not_found");
    }

    private List<String> ids(String query) {
        return served.get("/v1/extractions?" + query).json().get("items").findValuesAsText("id");
    }

    private static void assertProblem(Served.Answer answer, int status, String code) {
        assertThat(answer.status()).as(answer::text).isEqualTo(status);
        assertThat(answer.header("Content-Type")).startsWith("application/problem+json");
        assertThat(answer.json().get("code").asText()).isEqualTo(code);
    }
}
