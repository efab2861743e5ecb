package io.proviso.platform.queue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.proviso.base.Json;
import io.proviso.platform.llm.ImpatientProfile;
import io.quarkus.test.junit.QuarkusTest;
import io.quarkus.test.junit.TestProfile;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import software.amazon.awssdk.services.sqs.SqsClient;
import software.amazon.awssdk.services.sqs.model.BatchResultErrorEntry;
import software.amazon.awssdk.services.sqs.model.SendMessageBatchRequest;
import software.amazon.awssdk.services.sqs.model.SendMessageBatchResponse;

@QuarkusTest
@TestProfile(ImpatientProfile.class)
class SqsBatchesTest {
    private final List<Work> taken = new ArrayList<>();

    @Inject
    SqsBatches batches;

    @Test
    void theEntriesThatABatchLostAreSentAgainAndNoOthers() {
        send(agents(3));

        assertThat(taken).isEqualTo(agents(3));
    }

    @Test
    void aBatchThatKeepsFailingIsAnError() {
        assertThatThrownBy(() -> send(agents(10))).hasMessage("SQS refused 6 messages: InternalError");
        assertThat(taken).isEqualTo(agents(4));
    }

    private static List<Work> agents(int count) {
        return IntStream.range(0, count)
                .mapToObj(n -> Work.extract("e", "agent " + n))
                .toList();
    }

    private void send(List<Work> messages) {
        Optional<String> url = Optional.of("queue");
        new SqsQueue(new TakesOneEntry(), new Urls(url, url, url), batches).send(messages, Duration.ZERO);
    }

    private record Urls(Optional<String> ingest, Optional<String> extract, Optional<String> merge)
            implements QueueSettings {}

    /** Takes each batch's first entry, and reports the rest as failed. */
    private final class TakesOneEntry implements SqsClient {
        @Override
        public SendMessageBatchResponse sendMessageBatch(SendMessageBatchRequest request) {
            taken.add(Json.read(request.entries().get(0).messageBody(), Work.class));
            return SendMessageBatchResponse.builder()
                    .failed(request.entries().stream()
                            .skip(1)
                            .map(entry -> BatchResultErrorEntry.builder()
                                    .id(entry.id())
                                    .code("InternalError")
                                    .build())
                            .toList())
                    .build();
        }

        @Override
        public String serviceName() {
            return SERVICE_NAME;
        }

        @Override
        public void close() {}
    }
}
