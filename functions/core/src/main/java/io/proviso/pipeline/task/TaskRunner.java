package io.proviso.pipeline.task;

import io.proviso.document.UnreadableException;
import io.proviso.model.ModelException;
import io.proviso.platform.db.DatabaseException;
import io.proviso.platform.queue.Work;
import io.proviso.platform.queue.WorkQueue;
import io.proviso.platform.secrets.SecretException;
import io.proviso.platform.telemetry.Telemetry;
import io.proviso.report.Report;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.jboss.logging.Logger;

/** Runs a task under a lease, and decides what each kind of failure means for it. */
@Singleton
public class TaskRunner {
    private static final Logger LOG = Logger.getLogger(TaskRunner.class);

    private final Tasks tasks;
    private final WorkQueue queue;
    private final WorkSettings settings;
    private final ScheduledExecutorService heartbeats = Executors.newSingleThreadScheduledExecutor(beat -> {
        Thread thread = new Thread(beat, "lease-heartbeat");
        thread.setDaemon(true);
        return thread;
    });

    public TaskRunner(Tasks tasks, WorkQueue queue, WorkSettings settings) {
        this.tasks = tasks;
        this.queue = queue;
        this.settings = settings;
    }

    /** Does nothing if the task is not to be had. Throws only if the database or the queue fails. */
    public void run(Work work, Function<Turn, Tasks.Ending> step) {
        String stage = work.kind().name().toLowerCase(Locale.ROOT);
        tasks.claim(work, settings.lease())
                .ifPresent(claim -> Telemetry.stage(stage, work.extraction(), work.agent(), () -> hold(claim, step)));
    }

    private void hold(TaskClaim claim, Function<Turn, Tasks.Ending> step) {
        long period = settings.lease().toMillis() / 4;
        Future<?> heartbeat =
                heartbeats.scheduleWithFixedDelay(() -> renew(claim), period, period, TimeUnit.MILLISECONDS);
        try {
            attempt(new Turn(claim, settings.turn()), step)
                    .ifPresent(ending -> queue.send(tasks.end(claim, ending), Duration.ZERO));
        } finally {
            heartbeat.cancel(false);
        }
    }

    /** Whether the attempts are used up. A merge goes on even then, because nothing comes after it to report. */
    public boolean exhausted(TaskClaim claim) {
        return claim.attempt() > settings.attempts();
    }

    private Optional<Tasks.Ending> attempt(Turn turn, Function<Turn, Tasks.Ending> step) {
        TaskClaim claim = turn.claim();
        if (exhausted(claim) && claim.work().kind() != Work.Kind.MERGE) {
            return failed(
                    claim,
                    "worker_lost",
                    "The worker stopped " + settings.attempts()
                            + " times without finishing. It may have run out of memory or time.");
        }
        try {
            return Optional.of(step.apply(turn));
        } catch (Postponed e) {
            return later(claim, e.delay(), true, String.valueOf(e.getMessage()));
        } catch (UnreadableException e) {
            return failed(claim, e.code(), String.valueOf(e.getMessage()));
        } catch (ModelException e) {
            return afterModelFailure(claim, e);
        } catch (SecretException e) {
            return retryOrFail(claim, "secret_unreadable", String.valueOf(e.getMessage()));
        } catch (DatabaseException e) {
            return e.unreachable()
                    ? later(claim, settings.backoff(), true, "the database was out of reach")
                    : afterFault(claim, e);
        } catch (RuntimeException | StackOverflowError | OutOfMemoryError | LinkageError e) {
            return afterFault(claim, e);
        }
    }

    private Optional<Tasks.Ending> afterModelFailure(TaskClaim claim, ModelException e) {
        String message = String.valueOf(e.getMessage());
        if (e.kind() == ModelException.Kind.RATE_LIMITED && claim.age().compareTo(settings.patience()) < 0) {
            return later(claim, e.retryAfter().isZero() ? settings.backoff() : e.retryAfter(), true, message);
        }
        return e.kind() == ModelException.Kind.UNAVAILABLE
                ? retryOrFail(claim, e.kind().code(), message)
                : failed(claim, e.kind().code(), message);
    }

    private Optional<Tasks.Ending> afterFault(TaskClaim claim, Throwable fault) {
        LOG.errorf(Faults.withoutText(fault), "%s failed on attempt %d", name(claim), claim.attempt());
        return retryOrFail(
                claim,
                "internal_error",
                "An internal error (" + fault.getClass().getSimpleName()
                        + ") stopped this work. The log has the details, under the extraction's id.");
    }

    private Optional<Tasks.Ending> retryOrFail(TaskClaim claim, String code, String message) {
        if (claim.attempt() >= settings.attempts() && claim.work().kind() != Work.Kind.MERGE) {
            return failed(claim, code, message);
        }
        return later(claim, settings.backoff().multipliedBy(1L << Math.min(claim.attempt() - 1, 10)), false, message);
    }

    private Optional<Tasks.Ending> later(TaskClaim claim, Duration wanted, boolean refundAttempt, String why) {
        Duration delay = Collections.min(List.of(wanted, WorkQueue.LONGEST_DELAY));
        if (tasks.release(claim, delay, refundAttempt)) {
            LOG.infof("%s goes on in %d s: %s", name(claim), delay.toSeconds(), why);
            Telemetry.taskRetried();
            queue.send(List.of(claim.work()), delay);
        }
        return Optional.empty();
    }

    private static Optional<Tasks.Ending> failed(TaskClaim claim, String code, String message) {
        LOG.infof("%s failed: %s", name(claim), code);
        return Optional.of(Tasks.Ending.failed(new Report.Failure(code, message)));
    }

    private void renew(TaskClaim claim) {
        try {
            tasks.renew(claim, settings.lease());
        } catch (DatabaseException e) {
            LOG.warnf("The lease of %s was not renewed: %s", name(claim), e.getMessage());
        }
    }

    private static String name(TaskClaim claim) {
        return (claim.work().kind().name().toLowerCase(Locale.ROOT) + " "
                        + claim.work().agent())
                .strip();
    }
}
