package io.proviso.pipeline.task;

import io.proviso.base.Json;
import io.proviso.base.Sha256;
import io.proviso.model.Model;
import io.proviso.model.ModelException;
import io.proviso.model.ModelException.Kind;
import io.proviso.model.Models;
import io.proviso.model.Prompt;
import io.proviso.model.Reply;
import io.proviso.platform.db.Database;
import io.proviso.platform.llm.call.ModelCalls;
import io.proviso.platform.queue.Work;
import io.proviso.platform.secrets.SecretException;
import io.proviso.platform.telemetry.Telemetry;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import org.jboss.logging.Logger;

/**
 * Has a model's server keep the document that all agents of an extraction send. The first agent to ask makes the
 * cache, and the others wait for its name. A cache only saves money, so no failure here fails a task.
 */
public final class ContextCaches {
    private static final Logger LOG = Logger.getLogger(ContextCaches.class);

    /** About 1,024 tokens, the fewest that any model caches. */
    private static final int SMALLEST = 3600;

    /** What becomes of a cache that nobody could delete. Storage is billed by the hour. */
    private static final Duration LIFE = Duration.ofMinutes(15);

    /** A maker that is silent for longer has died. */
    private static final Duration MAKING = Duration.ofSeconds(ModelCalls.ASIDE_SECONDS + 1);

    private static final Duration LOOK_AGAIN = Duration.ofMillis(100);

    /** Gemini answers 400, 403 or 404 for a cache that is gone, as it does for faults of the request itself. */
    private static final Set<Kind> REFUSALS =
            Set.of(Kind.BAD_REQUEST, Kind.TOO_COMPLEX, Kind.BAD_KEY, Kind.UNKNOWN_MODEL);

    private static final String OWN = " WHERE extraction_id = ? AND model = ?";

    private final Supplier<Models> models;
    private final Database database;
    private final SavedCalls saved;

    public ContextCaches(Supplier<Models> models, Database database, SavedCalls saved) {
        this.models = models;
        this.database = database;
        this.saved = saved;
    }

    /** Asks through the cache if there is one, or if at least two of the sharing agents have yet to finish. */
    Reply ask(Model model, Prompt prompt, Work work, List<String> sharing) {
        String name = name(model, prompt, work, sharing).orElse(null);
        if (name == null) {
            return model.ask(prompt);
        }
        try {
            return model.ask(prompt.cachedIn(name));
        } catch (ModelException e) {
            if (!REFUSALS.contains(e.kind())) {
                throw e;
            }
        }
        Reply reply = model.ask(prompt);
        // Only now is it known that the cache was at fault.
        giveUp(work, model);
        return reply;
    }

    /** Call once no agent of the extraction is left to run. */
    public void deleteOfExtraction(String extraction) {
        deleteWhere("extraction_id = ?", extraction);
    }

    public void deleteOfDocument(String document) {
        deleteWhere("extraction_id IN (SELECT id FROM extractions WHERE document_id = ?)", document);
    }

    private Optional<String> name(Model model, Prompt prompt, Work work, List<String> sharing) {
        Model.Caches caches = model.caches();
        if (caches == null || prompt.shared() == 0 || prompt.instructions().length() + prompt.shared() < SMALLEST) {
            return Optional.empty();
        }
        String digest = Sha256.of(Json.write(List.of(prompt.instructions(), prompt.sharedText())));
        int claimed = database.update(
                """
                INSERT INTO context_caches (extraction_id, model, digest, until)
                SELECT extraction_id, ?, ?, now() + ? * interval '1 second' FROM tasks
                WHERE extraction_id = ? AND kind = 'extract' AND agent = ANY (?) AND status IN ('pending', 'running')
                GROUP BY extraction_id HAVING count(*) > 1 ON CONFLICT DO NOTHING""", model.name(), digest, MAKING.toSeconds(), work.extraction(), sharing.toArray(String[]::new));
        return claimed > 0 ? make(model, caches, prompt, work) : awaitName(work, model, digest);
    }

    private Optional<String> make(Model model, Model.Caches caches, Prompt prompt, Work work) {
        Model.Cache cache;
        try {
            cache = caches.create(prompt, LIFE);
        } catch (ModelException e) {
            LOG.infof(
                    "%s made no context cache (%s), so each agent sends the document",
                    model.name(), e.kind().code());
            giveUp(work, model);
            return Optional.empty();
        }
        saved.spent(work, cache.usage());
        Telemetry.paid(cache.usage());
        int kept = database.patiently(() -> database.update(
                "UPDATE context_caches SET name = ?, until = now() + ? * interval '1 second'" + OWN,
                cache.name(),
                LIFE.toSeconds(),
                work.extraction(),
                model.name()));
        if (kept == 0) {
            delete(cache.name());
            throw new Postponed("the extraction has ended", Duration.ZERO);
        }
        return Optional.of(cache.name());
    }

    private Optional<String> awaitName(Work work, Model model, String digest) {
        while (true) {
            Optional<String> name = database.first(
                    "SELECT coalesce(name, '') FROM context_caches" + OWN + " AND digest = ? AND until > now()",
                    row -> row.getString(1),
                    work.extraction(),
                    model.name(),
                    digest);
            if (name.isEmpty() || !name.get().isEmpty()) {
                return name;
            }
            LockSupport.parkNanos(LOOK_AGAIN.toNanos());
        }
    }

    private void giveUp(Work work, Model model) {
        database.insist("UPDATE context_caches SET until = now()" + OWN, work.extraction(), model.name());
    }

    private void deleteWhere(String condition, String id) {
        database
                .list(
                        "DELETE FROM context_caches WHERE " + condition + " RETURNING coalesce(name, '')",
                        row -> row.getString(1),
                        id)
                .stream()
                .filter(name -> !name.isEmpty())
                .forEach(this::delete);
    }

    private void delete(String name) {
        try {
            models.get()
                    .all()
                    .map(Model::caches)
                    .filter(Objects::nonNull)
                    .findFirst()
                    .orElseThrow(() -> new ModelException(Kind.BAD_KEY, "This process has no Gemini key."))
                    .delete(name);
        } catch (ModelException | SecretException e) {
            LOG.warnf(
                    "A context cache was not deleted, and expires within %d minutes. %s",
                    LIFE.toMinutes(), e.getMessage());
        }
    }
}
