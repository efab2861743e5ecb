package io.proviso.pipeline.wiring;

import io.proviso.library.search.Embedders;
import io.proviso.pipeline.task.ContextCaches;
import io.proviso.pipeline.task.PaidCalls;
import io.proviso.pipeline.task.Pauses;
import io.proviso.pipeline.task.SavedCalls;
import io.proviso.pipeline.task.Tasks;
import io.proviso.platform.db.Database;
import io.proviso.platform.llm.ModelProvider;
import io.proviso.platform.llm.call.ModelSettings;
import io.proviso.platform.queue.SqsBatches;
import io.proviso.platform.queue.SqsQueue;
import io.proviso.platform.queue.WorkQueue;
import io.proviso.platform.storage.ObjectStore;
import io.proviso.platform.storage.S3Store;
import io.quarkus.arc.DefaultBean;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import software.amazon.awssdk.services.s3.S3Client;
import software.amazon.awssdk.services.sqs.SqsClient;

/** The services of a deployment. The local program replaces the default beans. */
@Singleton
class ServiceWiring {

    @Produces
    @Singleton
    @DefaultBean
    ObjectStore store(S3Client s3, Settings settings) {
        return new S3Store(s3, settings.bucket());
    }

    @Produces
    @Singleton
    @DefaultBean
    WorkQueue queue(SqsClient sqs, Settings settings, SqsBatches batches) {
        return new SqsQueue(sqs, settings.queues(), batches);
    }

    @Produces
    @Singleton
    @DefaultBean
    Embedders embedders(ModelProvider provider) {
        return provider::embedder;
    }

    @Produces
    @Singleton
    ContextCaches caches(ModelProvider provider, Database database, SavedCalls saved) {
        return new ContextCaches(provider::models, database, saved);
    }

    @Produces
    @Singleton
    PaidCalls calls(
            ModelProvider provider,
            ModelSettings settings,
            SavedCalls saved,
            Pauses pauses,
            Tasks tasks,
            ContextCaches caches) {
        return new PaidCalls(provider::models, settings.longestCall(), saved, pauses, tasks, caches);
    }
}
