package io.proviso.library.search;

import io.proviso.base.Lazy;
import io.proviso.chunk.Chunk;
import io.proviso.platform.storage.Keys;
import io.proviso.platform.storage.ObjectStore;
import io.proviso.reading.select.Source;
import io.proviso.text.DocumentText;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Opens stored documents for agents. */
@Singleton
public class Sources {
    private final ChunkIndex index;
    private final Retrieval retrieval;
    private final PhraseVectors phrases;
    private final ObjectStore store;

    public Sources(ChunkIndex index, Retrieval retrieval, PhraseVectors phrases, ObjectStore store) {
        this.index = index;
        this.retrieval = retrieval;
        this.phrases = phrases;
        this.store = store;
    }

    /**
     * A phrase that was not embedded at ingest is searched by its words alone, so reading costs no embedding request.
     *
     * @param embedder the name of the model that embedded the cut, if one did
     */
    public Source open(Cut cut, DocumentText text, @Nullable String embedder) {
        return new Stored(cut, text, embedder);
    }

    /** Replaces chunks that may have been cut from an earlier parse. */
    public void cutAgain(Cut cut, DocumentText text) {
        index.replace(cut, text.document());
    }

    private final class Stored implements Source {
        private final Cut cut;
        private final DocumentText text;
        private final @Nullable String embedder;
        /** The rule reader never asks for them. */
        private final Lazy<List<Chunk>> chunks;

        Stored(Cut cut, DocumentText text, @Nullable String embedder) {
            this.chunks = new Lazy<>(() -> index.ensure(cut, text.document()));
            this.cut = cut;
            this.text = text;
            this.embedder = embedder;
        }

        @Override
        public DocumentText text() {
            return text;
        }

        @Override
        public List<Chunk> chunks() {
            return chunks.get();
        }

        @Override
        public List<Chunk> search(String phrase, int limit) {
            List<Chunk> all = chunks();
            Query query = new Query(
                    phrase,
                    embedder == null ? null : phrases.meaning(phrase, embedder).orElse(null));

            return retrieval.search(cut, query, limit).stream()
                    .map(hit -> all.get(hit.chunk()))
                    .toList();
        }

        @Override
        public Optional<byte[]> pagePdf(int page) {
            return store.get(Keys.page(cut.document(), page));
        }
    }
}
