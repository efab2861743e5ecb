package io.proviso.pipeline.intake;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.proviso.pipeline.task.Extraction;
import io.proviso.pipeline.task.Extractions;
import io.proviso.pipeline.task.Faults;
import io.proviso.pipeline.task.Request;
import io.proviso.pipeline.task.Tasks;
import io.proviso.pipeline.task.Watchdog;
import io.proviso.platform.db.Database;
import io.proviso.platform.db.Sql;
import io.proviso.platform.queue.Work;
import io.proviso.platform.queue.WorkQueue;
import io.proviso.platform.storage.Keys;
import io.proviso.report.Report;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Turns S3 events, however repeated or reordered, into one extraction for the newest upload of each key. */
@Singleton
public class Uploads {
    private static final Logger LOG = Logger.getLogger(Uploads.class);
    /** Each waits a minute longer than the last: two hours in all. */
    private static final int MOST_RESENDS = 15;

    private static final Report.Failure SUPERSEDED =
            new Report.Failure("superseded", "A newer upload to the same key took this one's place.");

    private final Database database;
    private final Watchdog watchdog;
    private final WorkQueue queue;

    public Uploads(Database database, Watchdog watchdog, WorkQueue queue) {
        this.database = database;
        this.watchdog = watchdog;
        this.queue = queue;
    }

    private record Newest(String sequencer, @Nullable String extraction) {}

    /**
     * The extractions to ingest for an event. An upload has no watchdog until it is recorded, and the queue would hide
     * a failed event for its whole visibility timeout. So one that fails is sent again, with a short delay.
     */
    public List<String> accept(JsonNode event) {
        List<Upload> uploads = Upload.in(event);
        try {
            return uploads.stream().flatMap(upload -> register(upload).stream()).toList();
        } catch (RuntimeException e) {
            int resends = event.path("resends").asInt() + 1;
            if (resends > MOST_RESENDS) {
                throw e;
            }
            LOG.error("An upload was not recorded, and is tried again in " + resends + " min", Faults.withoutText(e));
            queue.sendAgain(event.<ObjectNode>deepCopy().put("resends", resends), Duration.ofMinutes(resends));
            return List.of();
        }
    }

    /** The unfinished extraction that this event stands for; empty if the event is stale or its work is done. */
    public Optional<String> register(Upload upload) {
        List<Work> woken = new ArrayList<>();

        Optional<String> extraction = database.patiently(() -> database.transaction(sql -> record(sql, upload, woken)
                .flatMap(id -> sql.first(
                        "SELECT id FROM extractions WHERE id = ? AND finished_at IS NULL",
                        row -> row.getString(1),
                        id))));
        // After the commit is soon enough here: if this fails, the event itself comes again.
        extraction.ifPresent(watchdog::post);
        queue.send(woken, Duration.ZERO);
        return extraction;
    }

    private static Optional<String> record(Sql sql, Upload upload, List<Work> woken) {
        String key = upload.key();
        boolean first = sql.update(
                        "INSERT INTO uploads (key, sequencer) VALUES (?, ?) ON CONFLICT DO NOTHING",
                        key,
                        upload.sequencer())
                > 0;
        Newest newest = sql.first(
                        "SELECT sequencer, extraction_id FROM uploads WHERE key = ? FOR UPDATE",
                        row -> new Newest(row.getString(1), row.getString(2)),
                        key)
                .orElseThrow();
        if (!first && !upload.after(newest.sequencer())) {
            return Optional.ofNullable(newest.extraction());
        }
        String id = presigned(sql, key).orElseGet(() -> replace(sql, key, woken));
        sql.update("UPDATE uploads SET sequencer = ?, extraction_id = ? WHERE key = ?", upload.sequencer(), id, key);
        return Optional.of(id);
    }

    /** An upload address belongs to the extraction it was made for, even if the client repeats its PUT. */
    private static Optional<String> presigned(Sql sql, String key) {
        Optional<String> owner =
                sql.list("SELECT id FROM extractions WHERE source_key = ?", row -> row.getString(1), key).stream()
                        .filter(id -> Keys.apiUpload(id).equals(key))
                        .findFirst();
        owner.ifPresent(id -> Extractions.uploaded(sql, id));
        return owner;
    }

    private static String replace(Sql sql, String key, List<Work> woken) {
        List<String> older = sql.list(
                "SELECT id FROM extractions WHERE source_key = ? AND finished_at IS NULL ORDER BY position",
                row -> row.getString(1),
                key);
        older.forEach(id -> woken.addAll(Tasks.stop(sql, id, SUPERSEDED)));
        sql.update("UPDATE extractions SET report_key = NULL WHERE source_key = ? AND parent_id IS NULL", key);
        String id = UUID.randomUUID().toString();
        String name = key.substring(key.lastIndexOf('/') + 1);
        Extractions.insert(
                sql, Extraction.fresh(id, name, Extraction.Status.QUEUED, null, key, null, Request.BY_METADATA), null);
        return id;
    }
}
