package io.proviso.platform.llm.gemini;

import io.proviso.model.Embedder;
import io.proviso.model.Model;
import io.proviso.model.ModelException;
import io.proviso.model.Prompt;
import io.proviso.model.Reply;
import io.proviso.model.Usage;
import io.proviso.platform.llm.call.ClientFactory;
import io.proviso.platform.llm.call.GeminiKey;
import io.proviso.platform.llm.call.ModelCalls;
import io.proviso.platform.llm.call.ModelRole;
import io.proviso.platform.llm.call.ModelServer;
import io.proviso.platform.llm.call.ModelSettings;
import io.proviso.platform.llm.call.ProviderJson;
import io.proviso.platform.llm.call.RemoteEmbedder;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Models and embedders on the Gemini server. Sampling parameters are left out: Gemini deprecates them. */
public final class Gemini {
    public static final String DEFAULT_MODEL = "gemini-3.8-flash";
    public static final String DEFAULT_EMBEDDING_MODEL = "gemini-embedding-2";
    private static final int DEFAULT_DIMENSIONS = 768;

    /** Room for a hundred cited rows and the thinking before them, and half of what a model that loops would write. */
    private static final int OUTPUT_TOKENS = 32_768;

    private static final Logger LOG = Logger.getLogger(Gemini.class);

    private final ModelSettings settings;
    private final GeminiKey keys;
    private final ModelCalls calls;
    private final ModelServer<GeminiApi> server;
    private final RemoteEmbedder.BatchSize batchSize = new RemoteEmbedder.BatchSize();
    private final Set<List<String>> versionsSeen = ConcurrentHashMap.newKeySet();

    public Gemini(ModelSettings settings, GeminiKey keys, ModelCalls calls, ClientFactory clients) {
        this.settings = settings;
        this.keys = keys;
        this.calls = calls;
        String url = settings.geminiUrl().strip().replaceFirst("/v1beta/*$", "");
        this.server = new ModelServer<>(url, "PROVISO_GEMINI_URL", GeminiApi.class, clients);
    }

    public Model model(ModelRole role, String named) {
        String name = bare(named);
        return new Model(
                "gemini",
                name,
                true,
                prompt -> {
                    GeminiApi.Generate request = request(prompt);
                    GeminiFaults faults =
                            new GeminiFaults(role, name, prompt.pdfs().isEmpty());
                    GeminiApi.Generated generated = calls.send(
                            role,
                            name,
                            prompt.admission(),
                            () -> exchange(faults, (api, key) -> api.generate(name, key, request)));
                    noteVersion(name, generated.modelVersion());
                    return reply(generated);
                },
                settings.contextCache() ? new CachedContents(role, name) : null);
    }

    public Embedder embedder(String named) {
        String name = bare(named);
        int dimensions = settings.embeddingDimensions().orElse(DEFAULT_DIMENSIONS);
        GeminiFaults faults = new GeminiFaults(ModelRole.EMBEDDING, name, false);
        return new RemoteEmbedder("gemini", name + "@" + dimensions, calls, batchSize, (texts, queries) -> {
            GeminiApi.Batch batch = new GeminiApi.Batch(texts.stream()
                    .map(text -> embed(name, text, queries, dimensions))
                    .toList());
            GeminiApi.Embedded embedded = exchange(faults, (api, key) -> api.embed(name, key, batch));
            return ProviderJson.orEmpty(embedded.embeddings()).stream()
                    .map(GeminiApi.Embedding::values)
                    .toList();
        });
    }

    /** The 001 model is told its task in a field; later ones, in a prefix to the text. */
    private static GeminiApi.Embed embed(String model, String text, boolean query, int dimensions) {
        boolean typed = model.endsWith("-001");
        String task = query ? "RETRIEVAL_QUERY" : "RETRIEVAL_DOCUMENT";
        String prefix = query ? "task: search result | query: " : "title: none | text: ";
        return new GeminiApi.Embed(
                "models/" + model, GeminiApi.Content.of(typed ? text : prefix + text), typed ? task : null, dimensions);
    }

    /** One request; two if the key turns out to have been rotated. */
    private <T> T exchange(GeminiFaults faults, BiFunction<GeminiApi, String, T> request) {
        return calls.keyed(
                keys, key -> server.exchange(api -> request.apply(api, key), refusal -> faults.explain(refusal, key)));
    }

    private static String bare(String name) {
        return name.replaceFirst("^models/", "");
    }

    /** The model is shown the same parts in the same order, with a cache or without. */
    private GeminiApi.Generate request(Prompt prompt) {
        boolean cached = prompt.cache() != null;
        List<GeminiApi.Part> parts = new ArrayList<>(text(cached ? "" : prompt.sharedText()));
        for (byte[] pdf : prompt.pdfs()) {
            String data = Base64.getEncoder().encodeToString(pdf);
            parts.add(new GeminiApi.Part(null, new GeminiApi.Blob("application/pdf", data), null));
        }
        parts.addAll(text(prompt.text().substring(prompt.shared())));
        GeminiApi.Thinking thinking = settings.thinking(prompt)
                .map(level -> new GeminiApi.Thinking(level.name()))
                .orElse(null);
        return new GeminiApi.Generate(
                cached ? null : instructions(prompt),
                List.of(new GeminiApi.Content("user", parts)),
                new GeminiApi.Config(
                        "application/json",
                        prompt.responseSchema(),
                        thinking,
                        settings.modelOutputTokens().orElse(OUTPUT_TOKENS)),
                prompt.cache());
    }

    private static GeminiApi.@Nullable Content instructions(Prompt prompt) {
        return prompt.instructions().isBlank() ? null : GeminiApi.Content.of(prompt.instructions());
    }

    private static List<GeminiApi.Part> text(String text) {
        return text.isEmpty() ? List.of() : List.of(new GeminiApi.Part(text, null, null));
    }

    /** Google sends a retired model's requests to another model, and only the reply's version tells. */
    private void noteVersion(String name, @Nullable String version) {
        if (version != null && !version.equals(name) && versionsSeen.add(List.of(name, version))) {
            boolean rerouted = !version.startsWith(name) && !name.endsWith("-latest");
            LOG.logf(rerouted ? Logger.Level.WARN : Logger.Level.INFO, "Asked %s; %s answered.", name, version);
        }
    }

    private static Reply reply(GeminiApi.Generated generated) {
        GeminiApi.Tokens tokens =
                Objects.requireNonNullElse(generated.usageMetadata(), new GeminiApi.Tokens(0, 0, 0, 0));
        Usage usage = Usage.ofCall(
                tokens.promptTokenCount(),
                tokens.candidatesTokenCount() + tokens.thoughtsTokenCount(),
                tokens.cachedContentTokenCount());
        List<GeminiApi.Choice> choices = ProviderJson.orEmpty(generated.candidates());
        if (choices.isEmpty()) {
            GeminiApi.Feedback feedback = generated.promptFeedback();
            boolean blocked = feedback != null && feedback.blockReason() != null;
            return new Reply("", blocked ? Reply.Stop.BLOCKED : Reply.Stop.OTHER, usage);
        }
        GeminiApi.Content content = choices.get(0).content();
        String text = ProviderJson.orEmpty(content == null ? null : content.parts()).stream()
                .filter(part -> !Boolean.TRUE.equals(part.thought()))
                .map(GeminiApi.Part::text)
                .filter(Objects::nonNull)
                .collect(Collectors.joining());
        Reply.Stop stop = stop(String.valueOf(choices.get(0).finishReason()));
        return new Reply(text, stop == Reply.Stop.DONE && text.isBlank() ? Reply.Stop.OTHER : stop, usage);
    }

    private static Reply.Stop stop(String reason) {
        return switch (reason.replaceFirst("^IMAGE_", "")) {
            case "STOP" -> Reply.Stop.DONE;
            case "MAX_TOKENS", "CONTINUATION" -> Reply.Stop.TRUNCATED;
            case "RECITATION" -> Reply.Stop.RECITATION;
            case "SAFETY", "BLOCKLIST", "PROHIBITED_CONTENT", "SPII" -> Reply.Stop.BLOCKED;
            default -> Reply.Stop.OTHER;
        };
    }

    private final class CachedContents implements Model.Caches {
        private final String model;
        private final GeminiFaults faults;

        CachedContents(ModelRole role, String model) {
            this.model = model;
            this.faults = new GeminiFaults(role, model, false);
        }

        @Override
        public Model.Cache create(Prompt prompt, Duration life) {
            GeminiApi.ToCache request = new GeminiApi.ToCache(
                    "models/" + model,
                    instructions(prompt),
                    List.of(new GeminiApi.Content("user", text(prompt.sharedText()))),
                    life.toSeconds() + "s");
            GeminiApi.Cached cached = calls.aside(model, () -> exchange(faults, (api, key) -> api.cache(key, request)));
            String name = cached.name();
            if (name == null) {
                throw ModelException.unavailable("Gemini gave the context cache no name.");
            }
            GeminiApi.CacheTokens tokens = cached.usageMetadata();
            return new Model.Cache(name, Usage.ofCache(tokens == null ? 0 : tokens.totalTokenCount()));
        }

        @Override
        public void delete(String name) {
            String id = name.replaceFirst("^cachedContents/", "");
            calls.aside(model, () -> exchange(faults, (api, key) -> api.deleteCache(id, key)));
        }
    }
}
