package io.proviso.system.lambda;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import io.proviso.base.Json;
import io.proviso.local.postgres.TestDatabase;
import io.proviso.platform.llm.LoopbackModel;
import io.proviso.platform.llm.Played;
import io.proviso.report.Report;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.awaitility.core.ConditionTimeoutException;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** The four zips, each in its own process. scripts/test-native runs this with the native {@code extract}. */
@EnabledOnOs(value = OS.LINUX, disabledReason = "AWS's runtime client runs only on Linux")
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class PackagedFunctionsTest {
    private static final Duration PATIENCE = Duration.ofMinutes(4);
    private static final String PDF = "application/pdf";
    private static final String JSON = "application/json";
    private static final String NO_JAVA_25 = "Skipped the tests on Java 25: the zips ran on this JDK. Set JAVA25_HOME.";

    private final AbsentDatabase nowhere = new AbsentDatabase();
    private Cloud cloud;
    private Sandbox extract;
    private List<Sandbox> workers;
    private ApiGateway api;

    @BeforeAll
    void start() {
        cloud = new Cloud(nowhere.url());
        boolean compiled = System.getProperty("proviso.extract.zip") != null;
        extract = cloud.sandbox("extract", cloud.extractZip());
        api = new ApiGateway(cloud.sandbox("api"), Cloud.API_KEY);
        workers = List.of(cloud.sandbox("ingest"), extract, cloud.sandbox("merge"));
        for (Sandbox sandbox :
                Stream.concat(workers.stream(), Stream.of(api.function())).toList()) {
            sandbox.environment().put("PROVISO_MODEL_BACKOFF_MILLIS", "10");
            if (sandbox != extract || !compiled) {
                sandbox.environment().put("AWS_LAMBDA_INITIALIZATION_TYPE", "snap-start");
            }
            sandbox.warm();
        }
        workers.forEach(worker -> cloud.connect(worker, Mapping.Courier.FAITHFUL));
        TestDatabase.empty();
    }

    @BeforeEach
    void readThePolicies() {
        cloud.model.answer(Policies::answer);
    }

    @AfterEach
    void nothingWasRefused() {
        assertThat(cloud.gate.denied()).isEmpty();
        assertThat(cloud.model.refusals()).isEmpty();
    }

    @AfterAll
    void stop() throws IOException {
        nowhere.close();
        cloud.close();
    }

    @Test
    @Order(0)
    void theDailyCallsSucceedWithoutADatabase() {
        workers.forEach(worker -> worker.invoke(dailyEvent(worker)));
        String health = api.function().invoke(dailyEvent(api.function()));

        assertThat(Json.read(health, JsonNode.class).path("statusCode").asInt())
                .as(cloud.logs())
                .isEqualTo(200);
        assertThat(cloud.logs()).doesNotContain("ERROR", "database cannot be reached");
    }

    @Test
    void theZipsRunOnTheTemplatesJava() throws IOException {
        if (Task.java25().isEmpty()) {
            System.err.println(NO_JAVA_25);
            Assumptions.abort(NO_JAVA_25);
        }

        assertThat(api.function().function().resource().text("/Runtime")).isEqualTo("java25");
        assertThat(Files.readString(Task.java25().orElseThrow().resolve("release")))
                .contains("JAVA_VERSION=\"25");
        assertThat(cloud.logs()).doesNotContain("does not open", "IllegalAccess");
    }

    @Test
    @Order(1)
    void aDatabaseOutOfReachGivesA503UntilItsSecretLeadsToIt() {
        ApiGateway.Answer asleep = api.get("/v1/extractions");
        assertThat(asleep.status()).as(cloud.logs()).isEqualTo(503);
        assertThat(asleep.headers()).containsKey("Retry-After");
        cloud.useDatabase(TestDatabase.url());
        eventually(() -> Optional.of(api.get("/v1/extractions")).filter(answer -> answer.status() == 200));
        assertThat(api.send("POST", "/v1/schemas?id=" + Policies.SCHEMA, "application/yaml", Policies.schemaFile())
                        .status())
                .isEqualTo(201);
    }

    @Test
    @Order(2)
    void anUploadBecomesACitedReportDespiteAnOverloadedModel() throws IOException {
        cloud.sqs.send("ingest", "{\"Service\": \"Amazon S3\", \"Event\": \"s3:TestEvent\"}");
        cloud.model
                .answer(Policies.sampleReader())
                .next(Played.overloaded(), Played.rateLimited(Duration.ofMillis(50)));
        cloud.upload("incoming/plans/Térm + plan.PDF", Files.readAllBytes(Policies.SAMPLE), "life");
        Report report = report("reports/plans/Térm + plan.json");
        assertThat(report.status()).as(cloud.logs()).isEqualTo(Report.Status.COMPLETE);
        assertThat(report.reader().name()).isEqualTo("gemini");
        assertThat(report.data().at("/product_context/variant_code").asText()).isEqualTo("QM-TRM-1107");
        assertThat(report.fields()
                        .get("product_context.variant_code")
                        .citations()
                        .get(0)
                        .boxes())
                .isNotEmpty();
        assertThat(report.usage().modelCalls()).isEqualTo(cloud.model.prompts().size() - 2);
        assertThat(cloud.model.caches().made()).isOne();
        await().atMost(PATIENCE)
                .untilAsserted(() -> assertThat(cloud.model.caches().living())
                        .as("what merge should delete")
                        .isEmpty());
    }

    @Test
    void aPdfPostedToTheApiIsReportedServedBackAndDeleted() {
        byte[] pdf = Policies.pdf(1);
        String id = api.send("POST", "/v1/extractions?name=one.pdf&schema=" + Policies.SCHEMA, PDF, pdf)
                .json()
                .path("id")
                .asText();
        JsonNode report = reportOf(id);
        assertThat(report.path("data")).isEqualTo(Policies.data(1));
        String document = "/v1/documents/" + report.at("/document/id").asText();
        assertThat(api.get(document + "/pdf").body()).isEqualTo(pdf);
        assertThat(api.get("/v1/extractions/" + id + "/export?format=pdf").text())
                .startsWith("%PDF-");
        assertThat(api.send("DELETE", document, "", new byte[0]).status()).isEqualTo(204);
        assertThat(cloud.bucket.list("documents/" + report.at("/document/id").asText()))
                .isEmpty();
    }

    @Test
    void aPresignedUploadIsClassifiedAndReported() throws IOException, InterruptedException {
        cloud.model.answer(Policies.sampleReader());
        JsonNode accepted = api.send(
                        "POST", "/v1/extractions", JSON, "{\"name\": \"large.pdf\"}".getBytes(StandardCharsets.UTF_8))
                .json();
        HttpRequest put = HttpRequest.newBuilder(
                        URI.create(accepted.path("upload_url").asText()))
                .version(HttpClient.Version.HTTP_1_1)
                .PUT(HttpRequest.BodyPublishers.ofFile(Policies.SAMPLE))
                .build();
        assertThat(HttpClient.newHttpClient()
                        .send(put, HttpResponse.BodyHandlers.discarding())
                        .statusCode())
                .isEqualTo(200);
        JsonNode report = reportOf(accepted.path("id").asText());
        assertThat(report.path("status").asText())
                .as(report.path("issues") + " " + report.path("agents"))
                .isEqualTo("complete");
        assertThat(report.path("classification")).isNotEmpty();
    }

    @Test
    void theApiServesThePageToAllAndReportsOnlyToTheKey() {
        ApiGateway stranger = new ApiGateway(api.function(), "wrong");
        assertThat(stranger.get("/v1/extractions").status()).isEqualTo(401);
        assertThat(stranger.get("/v1/health").status()).isEqualTo(200);
        ApiGateway.Answer script = stranger.get(
                "/" + first("assets/[\\w-]+\\.js", stranger.get("/").text()));
        assertThat(script.headers().get("Cache-Control")).contains("immutable");
        byte[] binary = stranger.get("/assets/" + first("pdfjs-\\p{XDigit}{12}", script.text()) + "/wasm/jbig2.wasm")
                .body();
        // Bytes above 127 survive only if the reply is marked as Base64.
        assertThat(binary).startsWith(0, 'a', 's', 'm').contains(0x80);
        assertThat(new String(binary, StandardCharsets.ISO_8859_1)).doesNotContain("\u00ef\u00bf\u00bd");
    }

    @Test
    void aRotatedGeminiKeyIsTakenUpWithoutARestart() {
        cloud.model.acceptKey("rotated-key");
        cloud.secrets.put(cloud.stack.output("GeminiKeySecret"), "rotated-key");
        cloud.upload("incoming/two.pdf", Policies.pdf(2), Policies.SCHEMA);
        assertThat(report("reports/two.json").data()).isEqualTo(Policies.data(2));
    }

    @Test
    void aModelThatIsGoneGivesAReportThatSaysSo() {
        cloud.model.next(Played.retired());
        cloud.upload("incoming/three.pdf", Policies.pdf(3), Policies.SCHEMA);
        Report report = report("reports/three.json");
        assertThat(report.status()).isEqualTo(Report.Status.PARTIAL);
        assertThat(report.agents())
                .filteredOn(agent -> agent.error() != null)
                .map(agent -> agent.error().code())
                .containsExactly("model_unknown");
    }

    @Test
    void anEventThatWasDeadLetteredStillEndsInAReport() {
        cloud.sqs.send("ingest-dead", """
                {"Records": [{"eventName": "ObjectCreated:Put", "s3": {"object": {"key": "incoming/dead.pdf", "sequencer": "0A"}}}]}""");
        assertThat(report("reports/dead.json").error().code()).isEqualTo("dead_lettered");
    }

    @Test
    void aMessageThatFailsIsHandedBackToItsQueue() {
        String event = Mapping.event(extract.function().queues().get(0), "{\"kind\": \"extract\"}");
        assertThat(extract.invoke(event))
                .contains(
                        Json.read(event, JsonNode.class).findValue("messageId").asText());
    }

    @Test
    @Order(Integer.MAX_VALUE)
    void logsAreJsonWithTheExtractionsIdAndMetricsButNoKeyAndNoPolicyText() {
        assertThat(cloud.logs())
                .doesNotContain(
                        LoopbackModel.KEY, "rotated-key", Cloud.API_KEY, "password=", "Quillmere", Policies.INSURER);
        assertThat(api.function().log()).contains("Restored from a snapshot");
        List<JsonNode> lines = cloud.logs()
                .lines()
                .filter(line -> !line.startsWith("Picked up JAVA_TOOL_OPTIONS"))
                .map(line -> Json.read(line, JsonNode.class))
                .toList();
        String failed = report("reports/three.json").id();
        assertThat(lines)
                .anyMatch(line ->
                        line.has("level") && line.at("/mdc/extraction").asText().equals(failed));
        Set<String> metrics = new HashSet<>();
        lines.stream().filter(line -> line.has("_aws")).forEach(line -> {
            JsonNode directive = line.at("/_aws/CloudWatchMetrics/0");
            assertThat(directive.at("/Dimensions/0"))
                    .isNotEmpty()
                    .allMatch(dimension -> line.path(dimension.asText()).isTextual());
            assertThat(directive.findValuesAsText("Name"))
                    .allMatch(name -> line.path(name).isNumber());
            directive
                    .findValuesAsText("Name")
                    .forEach(name -> metrics.add(directive.path("Namespace").asText() + ":" + name));
        });
        assertThat(metrics)
                .contains("Proviso:StageTime", "Proviso:InputTokens", "Proviso:ModelRetries", "Proviso:ReviewRate");
        assertThat(cloud.stack.ofType("AWS::CloudWatch::Alarm"))
                .filteredOn(
                        alarm -> alarm.properties().path("Namespace").asText().equals("Proviso"))
                .isNotEmpty()
                .allMatch(alarm -> metrics.contains("Proviso:" + alarm.text("/MetricName")));
    }

    private static String first(String regex, String text) {
        return Pattern.compile(regex)
                .matcher(text)
                .results()
                .findFirst()
                .orElseThrow()
                .group();
    }

    private static String dailyEvent(Sandbox sandbox) {
        return sandbox.function().resource().text("/Events/Daily/Properties/Input");
    }

    private Report report(String key) {
        return eventually(() -> cloud.report(key));
    }

    private JsonNode reportOf(String id) {
        return eventually(() -> Optional.of(api.get("/v1/extractions/" + id + "/report"))
                        .filter(answer -> answer.status() != 409))
                .json();
    }

    private <T> T eventually(Callable<Optional<T>> awaited) {
        try {
            return await().atMost(PATIENCE).until(awaited, Optional::isPresent).orElseThrow();
        } catch (ConditionTimeoutException e) {
            throw new AssertionError("Waited in vain. Denied: " + cloud.gate.denied() + "\n" + cloud.logs(), e);
        }
    }
}
