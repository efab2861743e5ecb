package io.proviso.platform.llm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import io.proviso.base.Json;
import io.proviso.model.Embedder;
import io.proviso.model.Model;
import io.proviso.model.ModelException;
import io.proviso.model.ModelException.Kind;
import io.proviso.model.Prompt;
import io.proviso.model.Reply;
import io.proviso.model.Usage;
import io.proviso.model.Vectors;
import io.quarkus.test.junit.QuarkusTest;
import io.quarkus.test.junit.TestProfile;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

@QuarkusTest
@TestProfile(ImpatientProfile.class)
class GeminiAdapterTest extends AdapterBehaviour {
    @Override
    Map<String, String> properties() {
        return Map.of();
    }

    @Test
    void joinsTheAnswerPartsSkipsThoughtsAndBillsThemAsOutput() {
        server.next(Played.raw(200, """
                {"candidates": [{"finishReason": "STOP", "content": {"parts": [
                  {"text": "Let me look.", "thought": true}, {"text": "{\\"days\\""},
                  {"thoughtSignature": "abc"}, {"text": ": 30}", "thoughtSignature": "def"}]}}],
                 "usageMetadata": {"promptTokenCount": 40, "candidatesTokenCount": 6, "thoughtsTokenCount": 100}}"""));

        assertThat(model().ask(PROMPT))
                .isEqualTo(new Reply("{\"days\": 30}", Reply.Stop.DONE, new Usage(1, 0, 40, 106, 0)));
    }

    @Test
    void readsRepliesThatLackCandidatesContentOrParts() {
        server.next(
                Played.raw(200, "{\"promptFeedback\": {\"blockReason\": \"OTHER\"}}"),
                Played.raw(200, "{\"candidates\": [{\"finishReason\": \"RECITATION\"}]}"),
                Played.raw(200, "{\"candidates\": [{\"content\": {}, \"finishReason\": \"MAX_TOKENS\"}]}"),
                Played.stopped("[1,", "CONTINUATION"));

        assertThat(Stream.generate(() -> model().ask(PROMPT).stop()).limit(4))
                .containsExactly(Reply.Stop.BLOCKED, Reply.Stop.RECITATION, Reply.Stop.TRUNCATED, Reply.Stop.TRUNCATED);
    }

    @Test
    void saysWhatToDoAboutEachWayInWhichAKeyFails() {
        String disabled = "{\"error\": {\"details\": [{}, {\"reason\": \"SERVICE_DISABLED\"}]}}";

        assertThat(fault(Played.raw(403, disabled))).hasMessageContaining("Enable it");
        assertThat(fault(Played.error(401, "UNAUTHENTICATED", "Use OAuth.")))
                .hasMessageContaining("Create a key")
                .hasMessageNotContaining("OAuth");
        assertThat(fault(Played.error(400, "FAILED_PRECONDITION", "Not in your country."))
                        .kind())
                .isEqualTo(Kind.BAD_KEY);
        assertThat(fault(Played.error(429, "RESOURCE_EXHAUSTED", "Requests, limit: 0, model: x"))
                        .kind())
                .isEqualTo(Kind.QUOTA_SPENT);
    }

    @Test
    void blamesAnUnexplainedRefusalOnTheSchemaUnlessAPdfWasSent() {
        Prompt brokenPdf = new Prompt("Read.", "Page 1", SCHEMA, List.of(new byte[] {1, 2, 3}));

        assertThat(fault(Played.error(400, "INVALID_ARGUMENT", "Request contains an invalid argument."))
                        .kind())
                .isEqualTo(Kind.TOO_COMPLEX);
        assertThat(catchThrowableOfType(ModelException.class, () -> model().ask(brokenPdf))
                        .kind())
                .isEqualTo(Kind.BAD_REQUEST);
    }

    @Test
    void refusesAMangledKeyOrAddressBeforeSendingAnything() {
        Model badKey = server.provider(Map.of("proviso.gemini-api-key", "two\nlines"))
                .models()
                .primary();
        Model badUrl = server.provider(Map.of("proviso.gemini-url", "127.0.0.1:1"))
                .models()
                .primary();

        assertThatThrownBy(() -> badKey.ask(PROMPT))
                .hasMessageContaining("GEMINI_API_KEY")
                .hasMessageNotContaining("lines");
        assertThatThrownBy(() -> badUrl.ask(PROMPT)).hasMessageContaining("PROVISO_GEMINI_URL");
        assertThat(server.requests()).isEmpty();
    }

    @Test
    void makesReadsAndDeletesAContextCache() {
        String document = "Premiums are due monthly. ".repeat(200);
        Prompt prompt = new Prompt("Find it.", document + "How often?", SCHEMA, List.of(), document.length());
        Model model = model();

        Model.Cache cache = model.caches().create(prompt, Duration.ofMinutes(2));
        Reply reply = model.ask(prompt.cachedIn(cache.name()));
        model.caches().delete(cache.name());

        ModelRequest sent = server.prompts().get(0);
        assertThat(sent.body().toString()).doesNotContain("Premiums", "Find it.");
        assertThat(sent.instructions() + sent.text()).isEqualTo(prompt.instructions() + prompt.text());
        assertThat(reply.usage().cachedTokens())
                .isEqualTo(cache.usage().inputTokens())
                .isPositive();
        assertThat(server.caches().living()).isEmpty();
    }

    @Test
    void aCacheThatIsToldWithoutUsageCostsNothing() {
        server.faults(request -> Played.raw(200, "{\"name\": \"cachedContents/bare\"}"));

        assertThat(model().caches().create(SHARED, Duration.ofMinutes(2)))
                .isEqualTo(new Model.Cache("cachedContents/bare", Usage.NONE));
    }

    @Test
    void passesOnTheThinkingLevel() {
        server.provider(Map.of("proviso.model-thinking", "low"))
                .models()
                .primary()
                .ask(PROMPT);

        assertThat(server.answered().get(0).body().findPath("thinkingLevel").asText())
                .isEqualTo("LOW");
    }

    @Test
    void theSecondEmbeddingModelTakesItsTaskAsAPrefix() {
        embedder().passages(List.of("grace"));
        embedder().queries(List.of("grace"));

        assertThat(embedder().name()).isEqualTo("gemini-embedding-2@768");
        assertThat(server.answered())
                .flatExtracting(ModelRequest::texts)
                .containsExactly("title: none | text: grace", "task: search result | query: grace");
    }

    @Test
    void theFirstEmbeddingModelTakesATaskTypeAndIsNormalised() {
        Embedder first = server.provider(Map.of("proviso.embedding-model", "gemini-embedding-001"))
                .embedder()
                .orElseThrow();

        float[] vector = first.queries(List.of("grace")).get(0);

        assertThat(Vectors.dot(vector, vector)).isCloseTo(1, within(1e-5));
        assertThat(server.answered().get(0).texts()).containsExactly("grace");
        assertThat(server.answered().get(0).body().findPath("taskType").asText())
                .isEqualTo("RETRIEVAL_QUERY");
    }

    @Test
    void theLoopbackServerRefusesAKeywordThatGeminiLacks() {
        JsonNode schema = Json.read("{\"properties\": {\"a\": {\"pattern\": \"x\"}}}", JsonNode.class);

        assertThatThrownBy(() -> model().ask(new Prompt("a", "b", schema))).isInstanceOf(ModelException.class);
        assertThat(server.refusals()).containsExactly("Unsupported schema keyword: pattern");
    }

    @Test
    void sendsPdfsInline() {
        byte[] pdf = "%PDF-1.7 a page".getBytes(StandardCharsets.US_ASCII);

        model().ask(new Prompt("Read this.", "Page 3", SCHEMA, List.of(pdf)));

        assertThat(server.answered().get(0).pdfs()).containsExactly(pdf);
    }

    @Test
    void spentCreditAndASpendingCapStopAtOnceAndSayWhatToDo() {
        ModelException credit = fault(Played.error(402, "RESOURCE_EXHAUSTED", "Pay first."));
        ModelException prepaid = fault(Played.error(429, "RESOURCE_EXHAUSTED", "No prepayment credits are left."));
        ModelException cap =
                fault(Played.error(429, "RESOURCE_EXHAUSTED", "The project is over its monthly spending cap."));

        assertThat(List.of(credit, prepaid, cap))
                .extracting(ModelException::kind)
                .containsOnly(Kind.QUOTA_SPENT);
        assertThat(credit).hasMessageContaining("Add credit");
        assertThat(cap).hasMessageContaining("Raise the cap");
        assertThat(fault(Played.dailyQuotaSpent())).hasMessageNotContaining("midnight");
    }

    @Test
    void capsEachReplyAndThinksLittleAboutALightPrompt() {
        model().ask(PROMPT);
        server.provider(Map.of("proviso.model-thinking", "high", "proviso.model-output-tokens", "900"))
                .models()
                .primary()
                .ask(PROMPT.asLight());

        assertThat(server.answered())
                .extracting(request -> request.body().findPath("maxOutputTokens") + " "
                        + request.body().findPath("thinkingLevel").asText())
                .containsExactly("32768 ", "900 LOW");
    }
}
