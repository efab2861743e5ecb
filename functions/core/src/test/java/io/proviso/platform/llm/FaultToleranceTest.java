package io.proviso.platform.llm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.proviso.model.Embedder;
import io.proviso.model.Model;
import io.proviso.model.ModelException;
import io.proviso.model.ModelException.Kind;
import io.proviso.model.Prompt;
import io.proviso.model.Reply;
import io.proviso.platform.llm.call.ClientFactory;
import io.proviso.platform.llm.call.GeminiKey;
import io.proviso.platform.llm.call.ModelCalls;
import io.proviso.platform.llm.call.ModelSettings;
import io.proviso.platform.llm.call.RateLimited;
import io.proviso.platform.llm.call.RestClients;
import io.proviso.platform.llm.call.Retried;
import io.quarkus.test.junit.QuarkusTest;
import io.quarkus.test.junit.TestProfile;
import io.smallrye.faulttolerance.api.CircuitBreakerMaintenance;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
@TestProfile(ImpatientProfile.class)
class FaultToleranceTest {
    private static final Prompt PROMPT = AdapterBehaviour.PROMPT;
    private static final List<Object> EVENTS = new CopyOnWriteArrayList<>();

    @Inject
    ClientFactory clients;

    @Inject
    ModelCalls calls;

    @Inject
    CircuitBreakerMaintenance breakers;

    private LoopbackModel server;
    private ModelSettings settings;
    private ModelProvider provider;

    @Singleton
    static class Listener {
        void limited(@Observes @Priority(1) RateLimited event) {
            EVENTS.add(event);
        }

        void retried(@Observes Retried event) {
            EVENTS.add(event);
        }
    }

    @BeforeEach
    void start() {
        server = LoopbackModel.start();
        Map<String, String> properties = new HashMap<>(server.properties());
        properties.putAll(Map.of(
                "proviso.model",
                "gemini-3.8-flash",
                "proviso.fallback-model",
                "gemini-4-neon",
                "proviso.second-model",
                "gemini-4-argon"));
        settings = PlainModels.settings(properties);
        provider = new ModelProvider(settings, settings::geminiApiKey, calls, clients);
        // A JVM's first request loads the REST client, which on a busy machine outlasts the timeout. This one has none.
        PlainModels.provider(settings, settings::geminiApiKey, new RestClients(settings))
                .models()
                .primary()
                .ask(PROMPT);
        server.reset();
        breakers.resetAll();
        EVENTS.clear();
    }

    @AfterEach
    void stop() {
        server.close();
    }

    @Test
    void aRequestGoesOnceMoreWhenItsKeyHasBeenRotated() {
        server.acceptKey("new-key");

        askWithStoredKeys("old-key", "new-key");

        assertThat(server.requests()).extracting(ModelRequest::key).containsExactly("old-key", "new-key");
        assertThat(EVENTS).isEmpty();
    }

    @Test
    void aRefusedKeyIsNotSentAgainAndOnlyOneNewKeyIsTried() {
        assertThatThrownBy(() -> askWithStoredKeys("same", "same")).isInstanceOf(ModelException.UnknownKey.class);
        assertThatThrownBy(() -> askWithStoredKeys("first", "second", LoopbackModel.KEY))
                .isInstanceOf(ModelException.UnknownKey.class);

        assertThat(server.requests()).extracting(ModelRequest::key).containsExactly("same", "first", "second");
    }

    /** Each refusal brings the next key to light. */
    private void askWithStoredKeys(String... keys) {
        Deque<String> stored = new ArrayDeque<>(List.of(keys));
        GeminiKey rotating = new GeminiKey() {
            @Override
            public Optional<String> current() {
                return Optional.of(stored.getFirst());
            }

            @Override
            public void refused() {
                stored.removeFirst();
            }
        };
        new ModelProvider(settings, rotating, calls, new PlainModels())
                .models()
                .primary()
                .ask(PROMPT);
    }

    @Test
    void passingFaultsAreRetriedUntilThereIsAReply() {
        server.next(Played.overloaded(), Played.dropped(), Played.json("{}"));

        assertThat(primary().ask(PROMPT).text()).isEqualTo("{}");
        assertThat(EVENTS)
                .hasSizeGreaterThanOrEqualTo(2)
                .containsOnly(new Retried("gemini-3.8-flash", Kind.UNAVAILABLE));
    }

    @Test
    void theWaitsDoubleAndTheSixthFailureEndsTheCall() {
        server.answer(request -> Played.overloaded());

        assertThatThrownBy(() -> primary().ask(PROMPT))
                .isInstanceOf(ModelException.class)
                .hasMessageContaining("HTTP 503");

        assertThat(server.requests()).hasSize(6);
        for (int attempt = 1; attempt < 6; attempt++) {
            assertThat(gapBefore(attempt)).isGreaterThanOrEqualTo(Duration.ofMillis(10L << (attempt - 1)));
        }
    }

    @Test
    void aRateLimitIsAnnouncedAndWaitedOut() {
        server.next(Played.rateLimited(Duration.ofMillis(400)));

        primary().ask(PROMPT);

        assertThat(gapBefore(1)).isGreaterThanOrEqualTo(Duration.ofMillis(400));
        assertThat(EVENTS).contains(new RateLimited("gemini-3.8-flash", Duration.ofMillis(400)));
    }

    @Test
    void aWaitBeyondOurPatienceIsHandedBackAndHoldsThatModelAlone() {
        server.next(Played.rateLimited(Duration.ofMinutes(10)));
        Model second = provider.models().second();

        ModelException first = catchThrowableOfType(ModelException.class, () -> second.ask(PROMPT));
        ModelException later = catchThrowableOfType(ModelException.class, () -> second.ask(PROMPT));

        assertThat(first.retryAfter()).isEqualTo(Duration.ofMinutes(10));
        assertThat(List.of(first.kind(), later.kind())).containsOnly(Kind.RATE_LIMITED);
        assertThat(server.requests()).hasSize(1);
        assertThat(primary().ask(PROMPT).stop()).isEqualTo(Reply.Stop.DONE);
    }

    @Test
    void aBadKeyARetiredModelAndASpentQuotaAreNotRetried() {
        server.next(Played.badKey(), Played.retired(), Played.dailyQuotaSpent());

        assertThat(Stream.generate(() -> catchThrowableOfType(
                                        ModelException.class, () -> primary().ask(PROMPT))
                                .kind())
                        .limit(3))
                .containsExactly(Kind.BAD_KEY, Kind.UNKNOWN_MODEL, Kind.QUOTA_SPENT);
        assertThat(server.requests()).hasSize(3);
        assertThat(EVENTS).isEmpty();
    }

    @Test
    void aRequestThatHangsIsGivenUpAndNotSentAgain() {
        server.next(Played.json("{}").after(Duration.ofSeconds(20)));

        assertThatThrownBy(() -> primary().ask(PROMPT)).isInstanceOf(ModelException.TimedOut.class);
        assertThat(server.requests()).hasSize(1);
    }

    @Test
    void embeddingBatchesShrinkUntilTheyPassAndPauseUnderTheEmbeddersName() {
        server.faults(request -> request.texts().size() > 30 ? Played.rateLimited(Duration.ofMillis(5)) : null);
        Embedder embedder = provider.embedder().orElseThrow();

        assertThat(embedder.passages(Collections.nCopies(100, "clause"))).hasSize(100);

        assertThat(server.requests())
                .extracting(request -> request.texts().size())
                .containsSubsequence(100, 50, 25, 26, 27, 22);
        assertThat(EVENTS).contains(new RateLimited(embedder.name(), Duration.ofMillis(5)));
    }

    @Test
    void aRefusedCacheIsNotAskedForAgainAndPausesNoModel() {
        server.faults(request -> Played.rateLimited(Duration.ofMinutes(10)));

        assertThatThrownBy(() -> primary().caches().create(AdapterBehaviour.SHARED, Duration.ofMinutes(1)))
                .isInstanceOf(ModelException.class);

        assertThat(server.requests()).hasSize(1);
        assertThat(EVENTS).isEmpty();
    }

    @Test
    void fiveCallsAreInFlightAndTheRestWait() throws Exception {
        CountDownLatch five = new CountDownLatch(5);
        server.answer(request -> {
            five.countDown();
            await(five);
            return Played.json("{}").after(Duration.ofMillis(50));
        });
        ExecutorService callers = Executors.newFixedThreadPool(14);

        for (Future<Reply> reply : callers.invokeAll(
                Collections.<Callable<Reply>>nCopies(14, () -> primary().ask(PROMPT)))) {
            assertThat(reply.get().stop()).isEqualTo(Reply.Stop.DONE);
        }

        callers.shutdown();
        assertThat(server.mostInFlight()).isEqualTo(5);
    }

    @Test
    void anOutageOpensTheBreakerOfThatModelAloneUntilItRecovers() {
        server.faults(request -> request.model().equals("gemini-3.8-flash") ? Played.overloaded() : null);
        for (int call = 0; call < 3; call++) {
            assertThatThrownBy(() -> primary().ask(PROMPT)).isInstanceOf(ModelException.class);
        }

        assertThat(server.requests()).as("requests for 18 attempts").hasSizeBetween(10, 17);
        assertThat(provider.models().fallback().ask(PROMPT).stop()).isEqualTo(Reply.Stop.DONE);
        server.reset();
        assertThat(primary().ask(PROMPT).stop()).isEqualTo(Reply.Stop.DONE);
    }

    private Model primary() {
        return provider.models().primary();
    }

    private Duration gapBefore(int request) {
        return Duration.between(
                server.requests().get(request - 1).at(),
                server.requests().get(request).at());
    }

    private static void await(CountDownLatch latch) {
        try {
            latch.await();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
