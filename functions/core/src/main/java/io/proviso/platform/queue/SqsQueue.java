package io.proviso.platform.queue;

import com.fasterxml.jackson.databind.JsonNode;
import io.proviso.base.Json;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import software.amazon.awssdk.services.sqs.SqsClient;
import software.amazon.awssdk.services.sqs.model.SendMessageBatchRequestEntry;

public final class SqsQueue implements WorkQueue {
    private static final int BATCH = 10;

    private final SqsClient sqs;
    private final QueueSettings urls;
    private final SqsBatches batches;

    public SqsQueue(SqsClient sqs, QueueSettings urls, SqsBatches batches) {
        this.sqs = sqs;
        this.urls = urls;
        this.batches = batches;
    }

    @Override
    public void send(List<Work> messages, Duration delay) {
        messages.stream()
                .collect(Collectors.groupingBy(work -> url(work.kind())))
                .forEach((url, all) -> {
                    for (int from = 0; from < all.size(); from += BATCH) {
                        sendBatch(url, all.subList(from, Math.min(all.size(), from + BATCH)), delay);
                    }
                });
    }

    @Override
    public void sendAgain(JsonNode event, Duration delay) {
        sendBatch(url(Work.Kind.INGEST), List.of(event), delay);
    }

    private void sendBatch(String url, List<?> batch, Duration delay) {
        // Rounded up, so that a message never comes before its task is due.
        int seconds = (int) Math.min(LONGEST_DELAY.toSeconds(), (delay.toMillis() + 999) / 1000);
        List<SendMessageBatchRequestEntry> left = new ArrayList<>();
        batch.forEach(body -> left.add(SendMessageBatchRequestEntry.builder()
                .id(String.valueOf(left.size()))
                .messageBody(Json.write(body))
                .delaySeconds(seconds)
                .build()));
        batches.send(sqs, url, left);
    }

    private String url(Work.Kind kind) {
        Optional<String> url = switch (kind) {
            case INGEST -> urls.ingest();
            case EXTRACT -> urls.extract();
            case MERGE, WATCH, PUBLISH -> urls.merge();
        };
        return url.orElseThrow(() -> new IllegalStateException(
                "Set PROVISO_QUEUES_INGEST, PROVISO_QUEUES_EXTRACT and PROVISO_QUEUES_MERGE to the queues' URLs."));
    }
}
