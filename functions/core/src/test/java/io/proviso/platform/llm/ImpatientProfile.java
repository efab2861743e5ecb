package io.proviso.platform.llm;

import io.quarkus.test.junit.QuarkusTestProfile;
import jakarta.annotation.Priority;
import jakarta.enterprise.inject.Alternative;
import jakarta.enterprise.inject.Produces;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Map;
import javax.sql.DataSource;
import org.postgresql.ds.PGSimpleDataSource;

/** The real beans with short waits. They know no model: a test makes a provider for its own {@link LoopbackModel}. */
public final class ImpatientProfile implements QuarkusTestProfile {
    /** Rate limits are recorded in the database. This one is always down, which must not harm a call. */
    @Produces
    @Alternative
    @Priority(1)
    DataSource database() {
        return new PGSimpleDataSource() {
            @Override
            public Connection getConnection() throws SQLException {
                throw new SQLException("These tests have none.");
            }
        };
    }

    @Override
    public Map<String, String> getConfigOverrides() {
        return Map.of(
                "proviso.model-backoff-millis", "10",
                "proviso.model-timeout-seconds", "5",
                "proviso.model-patience-seconds", "30",
                "quarkus.http.host", "127.0.0.1",
                "quarkus.http.test-port", "0",
                "quarkus.log.category.\"io.proviso\".level", "ERROR",
                "quarkus.fault-tolerance.\"io.proviso.platform.db.Database/patiently\".retry.max-duration", "2");
    }
}
