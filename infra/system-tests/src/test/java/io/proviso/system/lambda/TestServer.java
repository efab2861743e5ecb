package io.proviso.system.lambda;

import static org.awaitility.Awaitility.await;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.proviso.base.Sha256;
import io.proviso.local.postgres.LocalDatabase;
import io.proviso.merge.Migrations;
import io.proviso.platform.db.Database;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.UUID;
import java.util.stream.Stream;

/** A schema of one test's own, on the multi-process PostgreSQL that {@code PROVISO_TEST_DB_URL} names. */
public final class TestServer implements AutoCloseable {
    private static final String URL = System.getenv().getOrDefault("PROVISO_TEST_DB_URL", "");
    private static final String RESTART = System.getenv().getOrDefault("PROVISO_TEST_DB_RESTART", "");

    private final FileChannel turn = awaitTurn();
    private final String schema = "proviso_test_" + UUID.randomUUID().toString().replace("-", "");
    private final Database database = new Database(LocalDatabase.dataSource(url()));

    private TestServer() {
        database.update("CREATE SCHEMA " + schema);
    }

    public static boolean present() {
        return !URL.isEmpty();
    }

    /** Skips the test if there is no server. */
    public static TestServer empty() {
        if (!present()) {
            System.err.println("Skipped: set PROVISO_TEST_DB_URL to the JDBC URL of a PostgreSQL with pgvector.");
        }
        assumeTrue(present(), "PROVISO_TEST_DB_URL is not set");
        return new TestServer();
    }

    public static TestServer migrated() {
        TestServer server = empty();
        Migrations.run(LocalDatabase.dataSource(server.url()), false);
        return server;
    }

    public String schema() {
        return schema;
    }

    public String url() {
        return URL + (URL.contains("?") ? "&" : "?") + "currentSchema=" + schema + ",public&ApplicationName=" + schema;
    }

    /** Opens a connection for each statement. */
    public Database database() {
        return database;
    }

    /** Whether tests may restart the server, and so also change its settings. */
    static boolean disposable() {
        return present() && !RESTART.isEmpty();
    }

    /** Has the server offer TLS, until the result is closed. Only the server can write a key file that it will accept. */
    AutoCloseable offerTls(String certificateAndKey) {
        database.update("COPY (SELECT unnest(string_to_array($pem$" + certificateAndKey
                + "$pem$, chr(10)))) TO PROGRAM 'umask 077; cat >proviso-test.pem'");
        configure(
                "on",
                "SET ssl_cert_file = 'proviso-test.pem'",
                "SET ssl_key_file = 'proviso-test.pem'",
                "SET ssl = on");
        return () -> configure("off", "RESET ssl", "RESET ssl_cert_file", "RESET ssl_key_file");
    }

    private void configure(String ssl, String... changes) {
        Stream.of(changes).forEach(change -> database.update("ALTER SYSTEM " + change));
        database.first("SELECT pg_reload_conf()", row -> true);
        await().atMost(Duration.ofMinutes(2))
                .until(() -> database.first("SHOW ssl", row -> row.getString(1))
                        .orElseThrow()
                        .equals(ssl));
    }

    /** Runs {@code PROVISO_TEST_DB_RESTART}; without that command, ends this test's connections. Says which it did. */
    public String restart() throws IOException, InterruptedException {
        if (RESTART.isEmpty()) {
            database.list(
                    "SELECT pg_terminate_backend(pid) FROM pg_stat_activity WHERE application_name = ? AND pid <> pg_backend_pid()",
                    row -> true,
                    schema);
            return "every database connection cut";
        }
        Process restart = new ProcessBuilder("sh", "-c", RESTART)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        if (restart.waitFor() != 0) {
            throw new IllegalStateException("PROVISO_TEST_DB_RESTART failed");
        }
        return "a database restart";
    }

    @Override
    public void close() {
        try (turn) {
            database.update("DROP SCHEMA " + schema + " CASCADE");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Tests run in several processes, and some restart the server or change its settings, so one has it at a time. */
    private static FileChannel awaitTurn() {
        Path lock = Path.of(System.getProperty("java.io.tmpdir"), "proviso-test-server-" + Sha256.of(URL) + ".lock");
        try {
            FileChannel file = FileChannel.open(lock, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            file.lock();
            return file;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
