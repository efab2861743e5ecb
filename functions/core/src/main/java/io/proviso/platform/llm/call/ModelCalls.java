package io.proviso.platform.llm.call;

import io.proviso.model.ModelException;
import io.smallrye.faulttolerance.api.CustomBackoff;
import io.smallrye.faulttolerance.api.RetryWhen;
import jakarta.enterprise.event.Event;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.microprofile.faulttolerance.Retry;
import org.eclipse.microprofile.faulttolerance.Timeout;
import org.eclipse.microprofile.faulttolerance.exceptions.CircuitBreakerOpenException;
import org.eclipse.microprofile.faulttolerance.exceptions.TimeoutException;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** The way out for every request to a model: retries while patience lasts, each with its turn and its timeout. */
@Singleton
public class ModelCalls {
    public static final int ASIDE_SECONDS = 15;

    private static final Logger LOG = Logger.getLogger(ModelCalls.class);

    private final ModelSettings settings;
    private final CircuitBreakers breakers;
    private final Consumer<Object> observers;
    private final CallLimiter limiter;

    /** What one call's attempts share. */
    record Call(
            ModelRole role,
            String model,
            @Nullable Runnable admission,
            AtomicReference<Instant> deadline,
            List<ModelException> faults) {
        Instant until() {
            return Objects.requireNonNull(deadline.get());
        }
    }

    static final class StaleKey extends RuntimeException {
        private static final long serialVersionUID = 1L;

        private final ModelException refusal;

        private StaleKey(ModelException refusal) {
            this.refusal = refusal;
        }
    }

    @Inject
    ModelCalls(ModelSettings settings, CircuitBreakers breakers, Event<Object> events) {
        this(settings, breakers, events::fire);
    }

    /** The observers hear of each {@link RateLimited} and {@link Retried}. */
    public ModelCalls(ModelSettings settings, CircuitBreakers breakers, Consumer<Object> observers) {
        this.settings = settings;
        this.breakers = breakers;
        this.observers = observers;
        this.limiter = new CallLimiter(settings.callsInFlight());
    }

    /** The request tells of its failures by {@link ModelException}, and so does this. The admission is as a prompt's. */
    public <T> T send(ModelRole role, String model, @Nullable Runnable admission, Supplier<T> request) {
        Instant deadline = Instant.now().plusSeconds(settings.modelPatienceSeconds());
        return attempt(new Call(role, model, admission, new AtomicReference<>(deadline), new ArrayList<>()), request);
    }

    /**
     * For a request that nothing depends on. It waits for no turn and gets one short attempt, and its failure holds
     * back no other request.
     */
    public <T> T aside(String model, Supplier<T> request) {
        try {
            return briefly(request);
        } catch (TimeoutException e) {
            throw ModelException.unavailable(model + " gave no reply in " + ASIDE_SECONDS + " s.");
        }
    }

    @Timeout(ASIDE_SECONDS * 1000)
    <T> T briefly(Supplier<T> request) {
        return request.get();
    }

    /** Gives a request the Gemini key. If that turns out to have been rotated, the request goes once more, at once. */
    public <T> T keyed(GeminiKey keys, Function<String, T> request) {
        try {
            return withCurrentKey(keys, request);
        } catch (StaleKey e) {
            throw e.refusal;
        }
    }

    @Retry(maxRetries = 1, maxDuration = 0, jitter = 0, retryOn = StaleKey.class)
    <T> T withCurrentKey(GeminiKey keys, Function<String, T> request) {
        String key = keys.checked();
        try {
            return request.apply(key);
        } catch (ModelException e) {
            if (e.kind() != ModelException.Kind.BAD_KEY) {
                throw e;
            }
            keys.refused();
            throw keys.checked().equals(key) ? e : new StaleKey(e);
        }
    }

    /** The timeout and the breaker stand further in, so that waiting for a turn counts against neither. */
    @Retry(maxRetries = 5, maxDuration = 0, jitter = 0)
    @RetryWhen(exception = PassingFault.WithinPatience.class)
    @CustomBackoff(PassingFault.Backoff.class)
    <T> T attempt(Call call, Supplier<T> request) {
        int failed = call.faults().size();
        if (failed > 0) {
            ModelException.Kind cause = call.faults().get(failed - 1).kind();
            LOG.infof("%s: attempt %d follows %s", call.model(), failed + 1, cause.code());
            tell(new Retried(call.model(), cause));
        }
        Runnable admission = call.admission();
        call.deadline().set(limiter.enter(call.model(), call.until(), admission != null));
        try {
            if (admission != null) {
                admission.run();
            }
            return switch (call.role()) {
                case PRIMARY -> breakers.primary(request);
                case FALLBACK -> breakers.fallback(request);
                case SECOND -> breakers.second(request);
                case EMBEDDING -> breakers.embedding(request);
            };
        } catch (TimeoutException e) {
            ModelException late = new ModelException.TimedOut(
                    call.model() + " gave no reply in " + settings.modelTimeoutSeconds()
                            + " s. Try again later, or raise PROVISO_MODEL_TIMEOUT_SECONDS.",
                    false);
            // An abandoned reply is billed, and the same prompt would most likely take as long again.
            throw call.role() == ModelRole.EMBEDDING ? passing(call, late) : late;
        } catch (CircuitBreakerOpenException e) {
            // What the server last said tells more than that the breaker is open.
            throw passing(
                    call,
                    call.faults().stream()
                            .filter(fault -> fault.kind() == ModelException.Kind.UNAVAILABLE)
                            .reduce(
                                    ModelException.unavailable(call.model()
                                            + " keeps failing, so calls to it are paused. Try again later."),
                                    (earlier, later) -> later));
        } catch (ModelException e) {
            throw e.retryable() ? passing(call, e) : e;
        } finally {
            limiter.leave();
        }
    }

    private PassingFault passing(Call call, ModelException fault) {
        call.faults().add(fault);
        double chance = ThreadLocalRandom.current().nextDouble();
        Duration delay =
                PassingFault.delay(settings.modelBackoffMillis(), call.faults().size(), fault.retryAfter(), chance);
        PassingFault passing = new PassingFault(fault, delay, call.until());
        if (fault.kind() == ModelException.Kind.RATE_LIMITED) {
            limiter.hold(call.model(), passing.retryAfter());
            tell(new RateLimited(call.model(), passing.retryAfter()));
        }
        return passing;
    }

    private void tell(Object event) {
        try {
            observers.accept(event);
        } catch (RuntimeException e) {
            // An observer that cannot reach its database is no reason to give up the call.
            LOG.warnf("Could not record %s: %s", event, e.getMessage());
        }
    }
}
