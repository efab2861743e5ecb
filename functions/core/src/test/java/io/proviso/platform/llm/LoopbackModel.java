package io.proviso.platform.llm;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import io.proviso.model.Embedder;
import io.proviso.model.Model;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Plays Gemini, and an OpenAI-compatible server, over HTTP on the loopback interface. A request is refused if the real
 * server would refuse it; else it gets a fault if one is due, the next scripted answer, or the standing answer.
 */
public final class LoopbackModel implements AutoCloseable {
    public static final String KEY = "loopback-key";

    private final HttpServer server;
    private final ExecutorService threads = Executors.newCachedThreadPool(work -> {
        Thread thread = new Thread(work, "loopback-model");
        thread.setDaemon(true);
        return thread;
    });
    private final List<ModelRequest> requests = new CopyOnWriteArrayList<>();
    private final List<ModelRequest> answered = new CopyOnWriteArrayList<>();
    private final List<String> refusals = new CopyOnWriteArrayList<>();
    private final ConcurrentLinkedQueue<Played> script = new ConcurrentLinkedQueue<>();
    private final LoopbackCaches caches = new LoopbackCaches();
    private final AtomicInteger inFlight = new AtomicInteger();
    private final AtomicInteger mostInFlight = new AtomicInteger();
    private volatile Function<ModelRequest, Played> standing = Played::nothing;
    private volatile Function<ModelRequest, @Nullable Played> faults = request -> null;
    private volatile Duration delay = Duration.ZERO;
    private volatile String key = KEY;

    private LoopbackModel() throws IOException {
        // Without this, each small reply waits 40 ms for a delayed acknowledgement.
        System.setProperty("sun.net.httpserver.nodelay", "true");
        server = HttpServer.create(new InetSocketAddress(InetAddress.getByName("127.0.0.1"), 0), 200);
        server.setExecutor(threads);
        server.createContext("/", this::serve);
        server.start();
    }

    public static LoopbackModel start() {

        try {
            return new LoopbackModel();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public String url() {
        return "http://127.0.0.1:" + server.getAddress().getPort();
    }

    /** Points a process at this server, with short waits between attempts. */
    public Map<String, String> environment() {
        return Map.of("GEMINI_API_KEY", KEY, "PROVISO_GEMINI_URL", url(), "PROVISO_MODEL_BACKOFF_MILLIS", "10");
    }

    /** The same as {@link #environment}, as configuration properties. */
    public Map<String, String> properties() {
        return Map.of("proviso.gemini-api-key", KEY, "proviso.gemini-url", url(), "proviso.model-backoff-millis", "10");
    }

    /** The product's Gemini adapter, without Quarkus and therefore without retries. */
    public Model model() {
        return model("gemini-3.8-flash");
    }

    public Model model(String name) {
        return Objects.requireNonNull(
                provider(Map.of("proviso.model", name)).models().primary());
    }

    public Embedder embedder() {
        return provider(Map.of()).embedder().orElseThrow();
    }

    public ModelProvider provider(Map<String, String> moreProperties) {
        Map<String, String> all = new HashMap<>(properties());
        all.putAll(moreProperties);
        return PlainModels.provider(all);
    }

    /** Answers every prompt from now on. Until then, the answer is the emptiest one that the schema allows. */
    public LoopbackModel answer(Function<ModelRequest, Played> answers) {
        standing = answers;
        return this;
    }

    /** Answers the next prompts, one each. Requests for embeddings take none of these. */
    public LoopbackModel next(Played... answers) {
        script.addAll(List.of(answers));
        return this;
    }

    /** Is asked first about every request, embeddings and caches too; null lets the request through. */
    public LoopbackModel faults(Function<ModelRequest, @Nullable Played> chosen) {
        faults = chosen;
        return this;
    }

    /** Fails a share of all requests, half of them with 429 and half with 503. */
    public LoopbackModel failAtRandom(long seed, double share) {
        Random random = new Random(seed);
        return faults(request -> {
            double draw = random.nextDouble();
            if (draw >= share) {
                return null;
            }
            return draw < share / 2 ? Played.rateLimited(Duration.ofMillis(50)) : Played.overloaded();
        });
    }

    /** How long each prompt takes. Embeddings come at once. */
    public LoopbackModel delay(Duration each) {
        delay = each;
        return this;
    }

    /** Rotates the key: from now on only this one is accepted. */
    public LoopbackModel acceptKey(String accepted) {
        key = accepted;
        return this;
    }

    /** All that came, in order, with embeddings and failures. */
    public List<ModelRequest> requests() {
        return List.copyOf(requests);
    }

    /** The requests to generate. */
    public List<ModelRequest> prompts() {
        return requests.stream().filter(ModelRequest::generating).toList();
    }

    public LoopbackCaches caches() {
        return caches;
    }

    /** The requests that got a 200, and would have been paid for. */
    public List<ModelRequest> answered() {
        return List.copyOf(answered);
    }

    /** Why requests were refused as malformed, and what the test's own answers threw. */
    public List<String> refusals() {
        return List.copyOf(refusals);
    }

    public int mostInFlight() {
        return mostInFlight.get();
    }

    /** Forgets all requests and all that was scripted. */
    public LoopbackModel reset() {
        List.of(requests, answered, refusals, script).forEach(Collection::clear);
        mostInFlight.set(0);
        caches.reset();
        return answer(Played::nothing)
                .faults(request -> null)
                .delay(Duration.ZERO)
                .acceptKey(KEY);
    }

    @Override
    public void close() {
        server.stop(0);
        threads.shutdownNow();
    }

    private void serve(HttpExchange exchange) throws IOException {
        try (exchange) {
            ModelRequest request = ModelRequest.read(exchange, caches);
            requests.add(request);
            Played played = playInFlight(request);
            if (played.status() == Played.NO_REPLY) {
                return;
            }
            if (played.status() == 200 && request.method().equals("POST")) {
                answered.add(request);
            }
            byte[] body = played.body(request).getBytes(StandardCharsets.UTF_8);
            exchange.getResponseHeaders().set("Content-Type", "application/json; charset=UTF-8");
            if (request.openAi() && !played.retryAfter().isZero()) {
                exchange.getResponseHeaders()
                        .set("Retry-After", String.valueOf(played.retryAfter().toMillis() / 1000.0));
            }
            exchange.sendResponseHeaders(played.status(), body.length == 0 ? -1 : body.length);
            exchange.getResponseBody().write(body);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private Played playInFlight(ModelRequest request) throws InterruptedException {
        mostInFlight.accumulateAndGet(inFlight.incrementAndGet(), Math::max);
        try {
            Played played = play(request);
            boolean generated = request.generating() && played.status() == 200;
            Thread.sleep(played.delay().plus(generated ? delay : Duration.ZERO).toMillis());
            return played;
        } finally {
            inFlight.decrementAndGet();
        }
    }

    private Played play(ModelRequest request) {
        Optional<Played> denied = RequestRules.access(request, key);
        if (denied.isPresent()) {
            return denied.get();
        }
        try {
            RequestRules.check(request);
            Played fault = faults.apply(request);
            if (fault != null) {
                return fault;
            }
            if (request.caching()) {
                return caches.answer(request);
            }
            if (request.embedding()) {
                return WordVectors.answer(request);
            }
            return Objects.requireNonNullElseGet(script.poll(), () -> standing.apply(request));
        } catch (RuntimeException | AssertionError e) {
            String why = e instanceof RequestRules.Broken ? e.getMessage() : e.toString();
            refusals.add(why);
            return Played.error(400, "INVALID_ARGUMENT", why);
        }
    }
}
