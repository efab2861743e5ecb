package io.proviso.system.lambda;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.sun.net.httpserver.HttpServer;
import io.proviso.base.Json;
import io.proviso.local.postgres.LocalDatabase;
import io.proviso.platform.db.Database;
import io.proviso.platform.queue.Work;
import io.proviso.system.template.Stack;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** The packaged custom resource, called as CloudFormation calls it. */
@EnabledOnOs(value = OS.LINUX, disabledReason = "AWS's runtime client runs only on Linux")
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class MigrateFunctionTest {
    private final AbsentDatabase nowhere = new AbsentDatabase();
    private final BlockingQueue<JsonNode> responses = new LinkedBlockingQueue<>();
    private Cloud cloud;
    private Sandbox migrate;
    private HttpServer cloudFormation;

    @BeforeAll
    void start() throws IOException {
        cloud = new Cloud(nowhere.url());
        migrate = cloud.sandbox("migrate");
        // Each test has another database, to which no pooled connection may lead back.
        migrate.environment().put("QUARKUS_DATASOURCE_JDBC_FLUSH_ON_CLOSE", "true");
        cloudFormation = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 1);
        cloudFormation.createContext("/", exchange -> {
            // The address is signed for a PUT without a content type.
            boolean signed = exchange.getRequestMethod().equals("PUT")
                    && !exchange.getRequestHeaders().containsKey("Content-Type")
                    && exchange.getRequestURI().toString().equals("/arn%3Astack%7Cid?signature=a%2Fb");
            responses.add(Json.MAPPER.readTree(exchange.getRequestBody()));
            exchange.sendResponseHeaders(signed ? 200 : 403, -1);
            exchange.close();
        });
        cloudFormation.start();
    }

    @AfterAll
    void stop() throws IOException {
        nowhere.close();
        cloudFormation.stop(0);
        cloud.close();
    }

    @Test
    void itCreatesTheTablesAndALaterDeployChangesNothing() throws InterruptedException {
        try (TestServer server = TestServer.empty()) {
            JsonNode created = call("Create", server.url());
            assertThat(created.path("Status").asText()).as(created.toString()).isEqualTo("SUCCESS");
            server.database().update("INSERT INTO documents (id) VALUES ('kept')");
            // Another physical id would make CloudFormation delete the first.
            assertThat(call("Update", server.url())).isEqualTo(created);
            assertThat(server.database().list("SELECT id FROM documents", row -> row.getString(1)))
                    .containsExactly("kept");
        }
    }

    @Test
    void itsSecondStepQueuesTheSuspectReportsForTheBucket() throws InterruptedException {
        try (TestServer server = TestServer.migrated()) {
            server.database().update("""
                    INSERT INTO schema_snapshots (digest, source) VALUES (repeat('a', 64), '{"finder":"declared"}');
                    INSERT INTO extractions (id, status, finished_at, name, source_key, request, assignment)
                    VALUES ('old', 'complete', now(), 'old.pdf', 'incoming/old.pdf', '{}', '{"snapshot":"' || repeat('a', 64) || '"}');
                    INSERT INTO tasks (extraction_id, kind, status, result) VALUES ('old', 'extract', 'done', '{}')""");

            assertThat(call("Create", server.url(), Map.of("Step", "republish"))
                            .path("Status")
                            .asText())
                    .isEqualTo("SUCCESS");

            assertThat(cloud.sqs
                            .client()
                            .receiveMessage(request -> request.queueUrl(cloud.sqs.url("merge")))
                            .messages())
                    .as(migrate::log)
                    .map(message -> Json.read(message.body(), Work.class))
                    .containsExactly(Work.publish("old"));
        }
    }

    @Test
    void itRefusesASchemaThatSupabaseWouldPublish() throws InterruptedException {
        try (TestServer server = TestServer.empty()) {
            boolean supabase = server.database()
                    .first("SELECT 1 FROM pg_roles WHERE rolname = 'anon'", row -> true)
                    .isPresent();
            server.database()
                    .update((supabase ? "" : "CREATE ROLE anon; ") + "GRANT USAGE ON SCHEMA " + server.schema()
                            + " TO anon");
            try {
                assertThat(call("Create", server.url()).path("Reason").asText()).contains("Supabase");
                assertThat(server.database()
                                .list("SELECT 1 FROM pg_tables WHERE schemaname = ?", row -> 1, server.schema()))
                        .isEmpty();
            } finally {
                server.database()
                        .update("REVOKE USAGE ON SCHEMA " + server.schema() + " FROM anon"
                                + (supabase ? "" : "; DROP ROLE anon"));
            }
        }
    }

    @Test
    void aDatabaseOutOfReachFailsTheDeployWithItsCauseButNotTheDeletion() throws InterruptedException {
        JsonNode response = call("Create", nowhere.url());
        assertThat(response.path("Status").asText()).isEqualTo("FAILED");
        assertThat(response.path("RequestId").asText()).isEqualTo("request");
        assertThat(response.path("Reason").asText()).contains("refused");
        assertThat(response + migrate.log()).doesNotContain("hunter2");
        assertThat(call("Delete", nowhere.url()).path("Status").asText()).isEqualTo("SUCCESS");
    }

    @Test
    void aurorasUrlMakesTheServerCloseIdleConnections() {
        String aurora = new Stack(Map.of()).function("api").environment().get("PROVISO_DB_URL");
        try (TestServer server = TestServer.empty()) {
            Database database = new Database(LocalDatabase.dataSource(server.url() + "&"
                    + URI.create(aurora.substring("jdbc:".length())).getRawQuery()));
            assertThat(List.of("idle_session_timeout", "idle_in_transaction_session_timeout"))
                    .allSatisfy(name -> assertThat(
                                    database.first("SELECT current_setting(?)", row -> row.getString(1), name))
                            .contains("1min"));
        }
    }

    private JsonNode call(String type, String database) throws InterruptedException {
        return call(type, database, Map.of());
    }

    private JsonNode call(String type, String database, Map<String, String> properties) throws InterruptedException {
        cloud.useDatabase(database);
        // The function keeps the secret for a second.
        Thread.sleep(1000);
        migrate.invoke(Json.write(Map.of(
                "RequestType",
                type,
                "ResourceProperties",
                properties,
                "RequestId",
                "request",
                "StackId",
                "stack",
                "LogicalResourceId",
                "Migration",
                "ResponseURL",
                "http://127.0.0.1:" + cloudFormation.getAddress().getPort() + "/arn%3Astack%7Cid?signature=a%2Fb")));
        return responses.remove();
    }
}
