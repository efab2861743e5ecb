package io.proviso.pipeline.task;

import io.proviso.base.Json;
import io.proviso.platform.db.Database;
import io.proviso.platform.db.Sql;
import io.proviso.platform.queue.Work;
import io.proviso.report.Report;
import jakarta.inject.Singleton;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The tasks table: claims, leases, and the rule that merge follows the last of the others. */
@Singleton
public class Tasks {
    private static final String HELD = " WHERE extraction_id = ? AND token = ? AND status = 'running'";

    private final Database database;

    public Tasks(Database database) {
        this.database = database;
    }

    /** What ends a task: more statements in the same transaction, which may add the tasks that follow it. */
    public record Ending(@Nullable String result, Report.@Nullable Failure failure, Consumer<Sql> alongside) {

        public static Ending done(Consumer<Sql> alongside) {
            return new Ending(null, null, alongside);
        }

        public static Ending with(String result) {
            return new Ending(result, null, sql -> {});
        }

        static Ending failed(Report.Failure failure) {
            return new Ending(null, failure, sql -> {});
        }
    }

    public static void add(Sql sql, Work work) {
        sql.update(
                "INSERT INTO tasks (extraction_id, kind, agent) VALUES (?, ?, ?) ON CONFLICT DO NOTHING",
                work.extraction(),
                work.kind(),
                work.agent());
    }

    /** Empty if the task is finished, not yet due, or in a living worker's hands. */
    Optional<TaskClaim> claim(Work work, Duration lease) {
        String token = UUID.randomUUID().toString();
        return database.first(
                """
                UPDATE tasks SET status = 'running', attempts = attempts + 1, token = ?,
                    due = now() + ? * interval '1 millisecond', first_claimed = coalesce(first_claimed, now()),
 parsed_at = (SELECT d.parsed_at FROM extractions e JOIN documents d ON d.id = e.document_id
     WHERE e.id = extraction_id)
                WHERE extraction_id = ? AND kind = ? AND agent = ?
                  AND (status = 'running' AND due < now()
                       OR status = 'pending' AND due < now() + interval '250 milliseconds')
                RETURNING attempts, extract(epoch FROM now() - first_claimed)::bigint""",
                row -> new TaskClaim(work, token, row.getInt(1), Duration.ofSeconds(row.getLong(2))),
                token,
                lease.toMillis(),
                work.extraction(),
                work.kind(),
                work.agent());
    }

    void renew(TaskClaim claim, Duration lease) {
        database.update(
                "UPDATE tasks SET due = now() + ? * interval '1 millisecond'" + HELD,
                lease.toMillis(),
                claim.work().extraction(),
                claim.token());
    }

    /** False once the extraction is cancelled or deleted, or another worker has taken over. */
    public boolean held(TaskClaim claim) {
        return database.first(
                        "SELECT 1 FROM tasks" + HELD, row -> true, claim.work().extraction(), claim.token())
                .isPresent();
    }

    boolean release(TaskClaim claim, Duration delay, boolean refundAttempt) {
        int changed = database.patiently(() -> database.update(
                "UPDATE tasks SET status = 'pending', attempts = attempts - ?,"
                        + " due = now() + ? * interval '1 millisecond'" + HELD,
                refundAttempt ? 1 : 0,
                delay.toMillis(),
                claim.work().extraction(),
                claim.token()));
        return changed > 0;
    }

    /** Ends a claimed task, and gives the tasks that can start because of it. */
    List<Work> end(TaskClaim claim, Ending ending) {
        String extraction = claim.work().extraction();
        return database.patiently(() -> database.transaction(sql -> {
            lock(sql, extraction);
            int changed = sql.update(
                    "UPDATE tasks SET status = ?, result = ?, failure = ?" + HELD,
                    ending.failure() == null ? Task.Status.DONE : Task.Status.FAILED,
                    ending.result(),
                    ending.failure() == null ? null : Json.write(ending.failure()),
                    extraction,
                    claim.token());
            if (changed == 0) {
                return List.of();
            }
            ending.alongside().accept(sql);
            return advance(sql, extraction).stream()
                    .filter(next -> next.kind() != claim.work().kind())
                    .toList();
        }));
    }

    /** Fails a task that neither a living worker nor a delayed message stands for, and gives the tasks that are waiting. */
    public List<Work> abandon(Work work, Report.Failure failure) {
        return database.transaction(sql -> {
            lock(sql, work.extraction());
            sql.update("""
                    UPDATE tasks SET status = 'failed', failure = ? WHERE extraction_id = ? AND kind = ? AND agent = ?
                      AND status IN ('pending', 'running') AND due < now()""", Json.write(failure), work.extraction(), work.kind(), work.agent());
            return advance(sql, work.extraction());
        });
    }

    /** Fails all that is unfinished but the merge, and gives the tasks that are waiting. */
    public static List<Work> stop(Sql sql, String extraction, Report.Failure failure) {
        lock(sql, extraction);
        add(sql, Work.ingest(extraction));
        sql.update("""
                UPDATE tasks SET status = 'failed', failure = ?
                WHERE extraction_id = ? AND kind <> 'merge' AND status IN ('pending', 'running')""", Json.write(failure), extraction);
        return advance(sql, extraction);
    }

    /** Makes the failed tasks and the named agents pending again, and gives them. */
    public static List<Work> reopen(Sql sql, String extraction, List<String> agents) {
        sql.update("DELETE FROM tasks WHERE extraction_id = ? AND kind = 'merge'", extraction);
        sql.update("""
                UPDATE tasks SET status = 'pending', attempts = 0, due = now(), first_claimed = NULL, result = NULL, failure = NULL
                WHERE extraction_id = ? AND (status = 'failed' OR kind = 'extract' AND agent = ANY (?))""", extraction, agents.toArray(String[]::new));
        return advance(sql, extraction);
    }

    /** Has the named agents read again; a new merge follows them. */
    public static void redo(Sql sql, String extraction, List<String> agents) {
        sql.update("DELETE FROM tasks WHERE extraction_id = ? AND kind = 'merge'", extraction);
        sql.update("UPDATE extractions SET report = NULL WHERE id = ?", extraction);
        sql.update("""
                UPDATE tasks SET status = 'pending', attempts = 0, due = now(), first_claimed = NULL, result = NULL, failure = NULL
                WHERE extraction_id = ? AND kind = 'extract' AND agent = ANY (?)""", extraction, agents.toArray(String[]::new));
    }

    /** Fails the named agents, and drops their results and any report. False if the merge has lost its task. */
    public boolean discard(TaskClaim merge, List<String> agents, Report.Failure failure) {
        String extraction = merge.work().extraction();
        return database.transaction(sql -> {
            lock(sql, extraction);
            if (sql.first("SELECT 1 FROM tasks" + HELD, row -> true, extraction, merge.token())
                    .isEmpty()) {
                return false;
            }
            sql.update("UPDATE extractions SET report = NULL WHERE id = ?", extraction);
            sql.update("""
                    UPDATE tasks SET status = 'failed', result = NULL, failure = ?
                    WHERE extraction_id = ? AND kind = 'extract' AND agent = ANY (?)""", Json.write(failure), extraction, agents.toArray(String[]::new));
            return true;
        });
    }

    public static void replaceResult(Sql sql, String extraction, String agent, String result) {
        sql.update(
                "UPDATE tasks SET result = ? WHERE extraction_id = ? AND kind = 'extract' AND agent = ?",
                result,
                extraction,
                agent);
    }

    /** The agents whose results the first release read with the pc finders, and so may be another document's. */
    public List<String> suspect(String extraction) {
        return database.list(
                "SELECT agent FROM suspect_tasks WHERE extraction_id = ?", row -> row.getString(1), extraction);
    }

    /** The agents that may have read another parse of the document than the one that is stored now. */
    public List<String> onEarlierParse(String extraction) {
        return database.list("""
                SELECT agent FROM tasks t JOIN extractions e ON e.id = extraction_id JOIN documents d ON d.id = document_id
                WHERE e.id = ? AND kind = 'extract' AND t.parsed_at IS DISTINCT FROM d.parsed_at""", row -> row.getString(1), extraction);
    }

    /** For a process that knows itself to be the only one: whoever held a lease is dead. */
    public void expireLeases() {
        database.update("UPDATE tasks SET due = now() - interval '1 second' WHERE status = 'running'");
    }

    public List<Task> of(String extraction) {
        return database.list(
                """
                SELECT kind, agent, status, result, failure, status IN ('pending', 'running') AND due < now() AS overdue
                FROM tasks WHERE extraction_id = ? ORDER BY position""",
                row -> {
                    String failure = row.getString("failure");
                    return new Task(
                            work(extraction, row),
                            Sql.constant(Task.Status.class, row.getString("status")),
                            row.getString("result"),
                            failure == null ? null : Json.read(failure, Report.Failure.class),
                            row.getBoolean("overdue"));
                },
                extraction);
    }

    /** Without this, two agents that end together would each see the other as running, and neither would merge. */
    private static void lock(Sql sql, String extraction) {
        sql.first("SELECT 1 FROM extractions WHERE id = ? FOR NO KEY UPDATE", row -> true, extraction);
    }

    private static List<Work> advance(Sql sql, String extraction) {
        sql.update("""
                INSERT INTO tasks (extraction_id, kind) SELECT extraction_id, 'merge' FROM tasks WHERE extraction_id = ?
                GROUP BY extraction_id HAVING bool_and(status IN ('done', 'failed')) ON CONFLICT DO NOTHING""", extraction);
        return sql.list(
                "SELECT kind, agent FROM tasks WHERE extraction_id = ? AND status = 'pending' ORDER BY position",
                row -> work(extraction, row),
                extraction);
    }

    private static Work work(String extraction, ResultSet row) throws SQLException {
        return new Work(Sql.constant(Work.Kind.class, row.getString("kind")), extraction, row.getString("agent"), 0);
    }
}
