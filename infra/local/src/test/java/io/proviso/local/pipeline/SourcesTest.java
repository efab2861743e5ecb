package io.proviso.local.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import io.proviso.chunk.Chunk;
import io.proviso.chunk.Chunking;
import io.proviso.document.Document;
import io.proviso.library.search.ChunkIndex;
import io.proviso.library.search.Cut;
import io.proviso.library.search.PhraseVectors;
import io.proviso.library.search.Retrieval;
import io.proviso.library.search.Sources;
import io.proviso.local.postgres.TestDatabase;
import io.proviso.pdf.PdfParser;
import io.proviso.pdf.TestPdf;
import io.proviso.platform.db.Database;
import io.proviso.reading.select.Source;
import io.proviso.text.DocumentText;
import org.junit.jupiter.api.Test;

class SourcesTest {
    @Test
    void chunksThatWereDroppedAreCutAgainOnlyWhenAnAgentSearches() {
        Database database = TestDatabase.empty();
        database.update("INSERT INTO documents (id) VALUES ('a')");
        ChunkIndex index = new ChunkIndex(database);
        Cut cut = Cut.of("a", Chunking.DEFAULT, 1, 1);
        Document document = new PdfParser().parse(TestPdf.of("Loans are not available."), null, null);

        Source source = new Sources(
                        index, new Retrieval(database), new PhraseVectors(database), TestServers.emptyBucket())
                .open(cut, DocumentText.of(document), null);

        assertThat(index.chunks(cut)).isEmpty();
        assertThat(source.search("loan", 1)).extracting(Chunk::text).containsExactly("Loans are not available.");
        assertThat(index.chunks(cut)).isEqualTo(source.chunks());
    }
}
