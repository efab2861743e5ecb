package io.proviso.platform.db;

import io.smallrye.faulttolerance.api.RetryWhen;
import jakarta.inject.Singleton;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import javax.sql.DataSource;
import org.eclipse.microprofile.faulttolerance.Retry;
import org.jspecify.annotations.Nullable;

/**
 * PostgreSQL. Inside a transaction use only its {@link Sql}, and call no other service: the embedded server runs one
 * transaction at a time, so a second connection would wait for ever.
 */
@Singleton
public class Database {
    private final DataSource source;

    public Database(DataSource source) {
        this.source = source;
    }

    public int update(String statement, @Nullable Object... values) {
        return connected(false, sql -> sql.update(statement, values));
    }

    /** Saves something that was paid for, waiting out a restart of the database. The statement may run twice. */
    public void insist(String statement, @Nullable Object... values) {
        patiently(() -> update(statement, values));
    }

    /** Waits out a restart of the database. The work must be safe to repeat: a lost reply hides whether it committed. */
    @Retry(maxRetries = -1, delay = 250, jitter = 0, maxDuration = 45, durationUnit = ChronoUnit.SECONDS)
    @RetryWhen(exception = Unreachable.class)
    public <T> T patiently(Supplier<T> work) {
        return work.get();
    }

    public static final class Unreachable implements Predicate<Throwable> {
        @Override
        public boolean test(Throwable failure) {
            return failure instanceof DatabaseException fault && fault.unreachable();
        }
    }

    public <T> List<T> list(String statement, Sql.RowReader<T> reader, @Nullable Object... values) {
        return connected(false, sql -> sql.list(statement, reader, values));
    }

    public <T> Optional<T> first(String statement, Sql.RowReader<T> reader, @Nullable Object... values) {
        return connected(false, sql -> sql.first(statement, reader, values));
    }

    public <T> T transaction(Function<Sql, T> work) {
        return connected(true, work);
    }

    private <T> T connected(boolean transaction, Function<Sql, T> work) {
        try (Connection connection = connect()) {
            return transaction ? committed(connection, work) : work.apply(new Sql(connection));
        } catch (SQLException e) {
            throw new DatabaseException(e, false);
        }
    }

    private static <T> T committed(Connection connection, Function<Sql, T> work) throws SQLException {
        connection.setAutoCommit(false);
        try {
            T result = work.apply(new Sql(connection));
            connection.commit();
            return result;
        } catch (RuntimeException | Error e) {
            connection.rollback();
            throw e;
        }
    }

    private Connection connect() {
        try {
            return source.getConnection();
        } catch (SQLException e) {
            throw new DatabaseException(e, true);
        }
    }
}
