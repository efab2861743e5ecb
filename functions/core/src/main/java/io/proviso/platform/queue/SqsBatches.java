package io.proviso.platform.queue;

import jakarta.inject.Singleton;
import java.util.List;
import org.eclipse.microprofile.faulttolerance.Retry;
import software.amazon.awssdk.services.sqs.SqsClient;
import software.amazon.awssdk.services.sqs.model.BatchResultErrorEntry;
import software.amazon.awssdk.services.sqs.model.SendMessageBatchRequestEntry;

/** SQS answers 200 even when it took only some of a batch, so the SDK's own retries never see that. */
@Singleton
public class SqsBatches {
    static final class Refused extends IllegalStateException {
        private static final long serialVersionUID = 1L;

        private Refused(List<BatchResultErrorEntry> failed) {
            super("SQS refused " + failed.size() + " messages: " + failed.get(0).code());
        }
    }

    /** Removes from the list what SQS took, so that the next attempt sends only the rest. */
    @Retry(maxRetries = 3, maxDuration = 0, jitter = 0, retryOn = Refused.class)
    void send(SqsClient sqs, String url, List<SendMessageBatchRequestEntry> left) {
        List<BatchResultErrorEntry> failed = sqs.sendMessageBatch(
                        request -> request.queueUrl(url).entries(left))
                .failed();
        left.removeIf(entry -> failed.stream().noneMatch(refused -> refused.id().equals(entry.id())));
        if (!left.isEmpty()) {
            throw new Refused(failed);
        }
    }
}
