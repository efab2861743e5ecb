package io.proviso.ingest;

import io.proviso.library.documents.Documents;
import io.proviso.library.schemas.SchemaSnapshots;
import io.proviso.pdf.PdfParser;
import io.proviso.pipeline.stage.Converting;
import io.proviso.pipeline.stage.Fetching;
import io.proviso.pipeline.stage.Indexing;
import io.proviso.pipeline.stage.IngestStage;
import io.proviso.pipeline.stage.Parsing;
import io.proviso.pipeline.stage.Pdfs;
import io.proviso.pipeline.stage.Planning;
import io.proviso.pipeline.task.Extractions;
import io.proviso.pipeline.task.PaidCalls;
import io.proviso.pipeline.task.TaskRunner;
import io.proviso.platform.storage.ObjectStore;
import io.quarkus.arc.DefaultBean;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;

/** Builds what needs a PDF library, which the extract and merge functions lack. */
@Singleton
class IngestWiring {

    @Produces
    @Singleton
    @DefaultBean
    Pdfs pdfs() {
        return new Pdfs(new PdfParser(), null, null);
    }

    @Produces
    @Singleton
    IngestStage.Steps steps(
            Fetching fetching,
            Planning planning,
            Indexing indexing,
            Pdfs pdfs,
            Documents documents,
            ObjectStore store) {
        return new IngestStage.Steps(
                fetching,
                new Converting(pdfs, documents, store),
                new Parsing(pdfs, documents, store),
                planning,
                indexing);
    }

    @Produces
    @Singleton
    IngestStage stage(
            TaskRunner runner,
            Extractions extractions,
            Documents documents,
            SchemaSnapshots snapshots,
            PaidCalls calls,
            IngestStage.Steps steps) {
        return new IngestStage(runner, extractions, documents, snapshots, calls, steps);
    }
}
