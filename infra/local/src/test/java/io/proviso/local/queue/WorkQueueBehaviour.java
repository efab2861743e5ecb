package io.proviso.local.queue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.proviso.platform.queue.Work;
import io.proviso.platform.queue.WorkQueue;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

abstract class WorkQueueBehaviour {

    abstract WorkQueue queue();

    /** All that has reached a function so far. */
    abstract List<Work> received(String function);

    @Test
    void eachKindOfWorkReachesItsFunctionHoweverManyThereAre() {
        List<Work> agents = IntStream.range(0, 25)
                .mapToObj(n -> Work.extract("e", "agent " + n))
                .toList();
        List<Work> others = List.of(Work.ingest("e"), Work.merge("e"), Work.watch("e", 2));

        queue().send(Stream.concat(agents.stream(), others.stream()).toList(), Duration.ZERO);

        await().atMost(Duration.ofMinutes(2)).untilAsserted(() -> {
            assertThat(received("extract")).containsExactlyInAnyOrderElementsOf(agents);
            assertThat(received("ingest")).containsExactly(Work.ingest("e"));
            assertThat(received("merge")).containsExactlyInAnyOrder(Work.merge("e"), Work.watch("e", 2));
        });
    }

    @Test
    void aDelayedMessageIsOvertakenAndADelayPastTheLimitIsAccepted() {
        queue().send(List.of(Work.ingest("late")), Duration.ofHours(3));
        queue().send(List.of(Work.ingest("now")), Duration.ZERO);

        await().atMost(Duration.ofMinutes(2))
                .untilAsserted(() -> assertThat(received("ingest")).containsExactly(Work.ingest("now")));
    }
}
