package io.proviso.local.runtime;

import io.proviso.extract.ExtractFunction;
import io.proviso.ingest.IngestFunction;
import io.proviso.local.embedding.LocalEmbedders;
import io.proviso.local.ocr.Tesseract;
import io.proviso.local.queue.Handlers;
import io.proviso.local.queue.InProcessQueue;
import io.proviso.local.queue.SqsServer;
import io.proviso.local.storage.FolderStore;
import io.proviso.local.storage.S3Server;
import io.proviso.merge.MergeFunction;
import io.proviso.pipeline.stage.Pdfs;
import io.proviso.platform.llm.ModelProvider;
import io.proviso.platform.queue.SqsBatches;
import io.proviso.platform.queue.SqsQueue;
import io.proviso.platform.queue.WorkQueue;
import io.proviso.platform.storage.ObjectStore;
import io.proviso.platform.storage.S3Store;
import jakarta.enterprise.inject.Disposes;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Provider;
import jakarta.inject.Singleton;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import software.amazon.awssdk.services.s3.S3Client;

/** Puts this machine's parts where a deployment has AWS's. */
@Singleton
class LocalWiring {
    /** A request to {@code serve} may come a moment before the command hands this over. */
    private final CompletableFuture<Launch> launch = new CompletableFuture<>();

    void launched(Launch started) {
        launch.complete(started);
    }

    @Produces
    @Singleton
    Launch launch() {
        return launch.orTimeout(1, TimeUnit.MINUTES).join();
    }

    @Produces
    @Singleton
    ObjectStore store(Launch launch, Provider<S3Client> s3) {
        return launch.sqs() == null ? FolderStore.of(launch.home()) : new S3Store(s3.get(), S3Server.BUCKET);
    }

    @Produces
    @Singleton
    WorkQueue queue(Launch launch, Provider<Handlers> handlers, Provider<SqsBatches> batches) {
        SqsServer sqs = launch.sqs();
        return sqs == null ? new InProcessQueue(handlers::get) : new SqsQueue(sqs.client(), sqs, batches.get());
    }

    void stop(@Disposes WorkQueue queue) {
        if (queue instanceof InProcessQueue own) {
            own.close();
        }
    }

    @Produces
    @Singleton
    Handlers handlers(IngestFunction ingest, ExtractFunction extract, MergeFunction merge) {
        return new Handlers(ingest::ingest, extract::extract, merge::merge);
    }

    @Produces
    @Singleton
    LocalEmbedders embedders(Launch launch, ModelProvider provider) {
        // Where a server may search the document at any moment, its vectors are made at once.
        return new LocalEmbedders(
                provider,
                launch.embedder(),
                launch.sqs() == null && launch.database().exclusive());
    }

    @Produces
    @Singleton
    Pdfs pdfs(Launch launch) {
        return new Pdfs(
                launch.parser(), launch.password(), new Tesseract(launch.home().path()));
    }
}
