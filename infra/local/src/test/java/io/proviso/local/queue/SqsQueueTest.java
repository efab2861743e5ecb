package io.proviso.local.queue;

import io.proviso.base.Json;
import io.proviso.local.pipeline.TestServers;
import io.proviso.platform.queue.SqsBatches;
import io.proviso.platform.queue.SqsQueue;
import io.proviso.platform.queue.Work;
import io.proviso.platform.queue.WorkQueue;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;

class SqsQueueTest extends WorkQueueBehaviour {
    private final Map<String, List<Work>> received = new HashMap<>();

    @BeforeEach
    void emptyTheQueues() {
        SqsServer.QUEUES.forEach(TestServers::take);
    }

    @Override
    WorkQueue queue() {
        return new SqsQueue(TestServers.SQS.client(), TestServers.SQS, new SqsBatches());
    }

    @Override
    List<Work> received(String function) {
        List<Work> all = received.computeIfAbsent(function, name -> new ArrayList<>());
        TestServers.take(function).forEach(body -> all.add(Json.read(body, Work.class)));
        return all;
    }
}
