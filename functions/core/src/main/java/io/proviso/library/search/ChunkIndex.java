package io.proviso.library.search;

import com.pgvector.PGvector;
import io.proviso.base.Json;
import io.proviso.base.Sha256;
import io.proviso.chunk.Chunk;
import io.proviso.chunk.Chunker;
import io.proviso.document.Document;
import io.proviso.model.Embedder;
import io.proviso.platform.db.Database;
import io.proviso.platform.db.Sql;
import jakarta.inject.Singleton;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Stores chunks and their vectors. No text of a document is embedded twice by one model. */
@Singleton
public class ChunkIndex {
    /** The most that Gemini takes in one request. */
    static final int BATCH = 100;

    private final Database database;

    public ChunkIndex(Database database) {
        this.database = database;
    }

    /** The newest cut of the whole document; empty until it has been ingested. */
    public Optional<Cut> wholeCut(String document) {
        return database.first(
                "SELECT cut FROM documents WHERE id = ? AND cut IS NOT NULL",
                row -> new Cut(document, row.getString(1)),
                document);
    }

    public List<Chunk> chunks(Cut cut) {
        return database.list(
                "SELECT chunk FROM chunks WHERE document_id = ? AND cut = ? ORDER BY ordinal",
                row -> Json.read(row.getString(1), Chunk.class),
                cut.document(),
                cut.name());
    }

    /** Cuts the document and saves its chunks if there are none: at first, and after a new parse has dropped them. */
    public List<Chunk> ensure(Cut cut, Document document) {
        List<Chunk> chunks = chunks(cut);
        if (chunks.isEmpty()) {
            chunks = Chunker.cut(document, cut.chunking());
            save(cut, chunks);
        }
        return chunks;
    }

    /** In one transaction, so that a search meanwhile does not find the document empty. */
    void replace(Cut cut, Document document) {
        List<Chunk> chunks = Chunker.cut(document, cut.chunking());
        database.transaction(sql -> {
            sql.update("DELETE FROM chunks WHERE document_id = ? AND cut = ?", cut.document(), cut.name());
            return insert(sql, cut, chunks);
        });
    }

    public void save(Cut cut, List<Chunk> chunks) {
        database.transaction(sql -> insert(sql, cut, chunks));
    }

    private static int insert(Sql sql, Cut cut, List<Chunk> chunks) {
        return sql.update(
                """
                INSERT INTO chunks (document_id, cut, ordinal, digest, chunk, words)
                SELECT ?, ?, n - 1, digest, chunk, to_tsvector('english', passage)
                FROM unnest(?::text[], ?::text[], ?::text[]) WITH ORDINALITY AS given (digest, chunk, passage, n)
                ON CONFLICT DO NOTHING""",
                cut.document(),
                cut.name(),
                chunks.stream().map(chunk -> Sha256.of(passage(chunk))).toArray(String[]::new),
                chunks.stream().map(Json::write).toArray(String[]::new),
                // PostgreSQL would index "death/maturity" as a file path, and so match neither word.
                chunks.stream()
                        .map(chunk -> passage(chunk).replace('/', ' ').replace('\0', ' '))
                        .toArray(String[]::new));
    }

    /** Makes this the cut that questions use. A part's cut never replaces one of the whole. */
    public void publish(Cut cut) {
        database.update("UPDATE documents SET cut = ? WHERE id = ?", cut.name(), cut.document());
    }

    /** Embeds the chunks that lack a vector, saving each batch as it comes. */
    public void embed(String document, List<Chunk> chunks, Embedder embedder, Runnable beforeBatch) {
        Set<String> known = new HashSet<>(database.list(
                "SELECT digest FROM embeddings WHERE document_id = ? AND model = ?",
                row -> row.getString(1),
                document,
                embedder.name()));
        List<String> missing = chunks.stream()
                .map(ChunkIndex::passage)
                .filter(passage -> known.add(Sha256.of(passage)))
                .toList();
        int from = 0;
        while (from < missing.size()) {
            beforeBatch.run();
            String[] vectors =
                    literals(embedder.firstPassages(missing.subList(from, Math.min(missing.size(), from + BATCH))));
            List<String> batch = missing.subList(from, from + vectors.length);
            from += vectors.length;
            database.insist(
                    """
                    INSERT INTO embeddings (document_id, model, digest, embedding)
                    SELECT ?, ?, digest, embedding::vector FROM unnest(?::text[], ?::text[]) AS given (digest, embedding)
                    ON CONFLICT DO NOTHING""",
                    document,
                    embedder.name(),
                    batch.stream().map(Sha256::of).toArray(String[]::new),
                    vectors);
        }
    }

    static String[] literals(List<float[]> vectors) {
        return vectors.stream().map(vector -> new PGvector(vector).toString()).toArray(String[]::new);
    }

    private static String passage(Chunk chunk) {
        return chunk.headings().isEmpty() ? chunk.text() : String.join(" > ", chunk.headings()) + "\n" + chunk.text();
    }
}
