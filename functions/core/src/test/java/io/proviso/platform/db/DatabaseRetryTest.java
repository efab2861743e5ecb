package io.proviso.platform.db;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.proviso.platform.llm.ImpatientProfile;
import io.quarkus.test.junit.QuarkusTest;
import io.quarkus.test.junit.TestProfile;
import jakarta.inject.Inject;
import java.sql.SQLException;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

@QuarkusTest
@TestProfile(ImpatientProfile.class)
class DatabaseRetryTest {
    private final AtomicInteger attempts = new AtomicInteger();

    @Inject
    Database database;

    @Test
    void workIsRepeatedUntilTheDatabaseIsBack() {
        int done = database.patiently(() -> attempts.incrementAndGet() < 3 ? fail("57P03") : attempts.get());

        assertThat(done).isEqualTo(3);
    }

    @Test
    void aStatementThatTheDatabaseRefusesIsNotRepeated() {
        assertThatThrownBy(() -> database.patiently(() -> attempts.incrementAndGet() + fail("23505")))
                .hasMessageContaining("23505");
        assertThat(attempts).hasValue(1);
    }

    @Test
    void anOutageThatLastsEndsInItsOwnError() {
        assertThatThrownBy(() -> database.patiently(() -> attempts.incrementAndGet() + database.update("SELECT 1")))
                .isInstanceOf(DatabaseException.class)
                .hasMessageContaining("cannot be reached");
        assertThat(attempts).hasValueGreaterThan(1);
    }

    @Test
    void aWorkerThatIsToldToStopDoesNotWait() {
        assertThatThrownBy(() -> database.patiently(() -> {
                    Thread.currentThread().interrupt();
                    return attempts.incrementAndGet() + fail("08006");
                }))
                .hasRootCauseInstanceOf(InterruptedException.class);
        assertThat(attempts).hasValue(1);
    }

    private static int fail(String state) {
        throw new DatabaseException(new SQLException("Played.", state), false);
    }
}
