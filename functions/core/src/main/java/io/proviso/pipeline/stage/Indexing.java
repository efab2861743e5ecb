package io.proviso.pipeline.stage;

import io.proviso.chunk.Chunk;
import io.proviso.chunk.Chunking;
import io.proviso.document.Document;
import io.proviso.document.Page;
import io.proviso.library.search.ChunkIndex;
import io.proviso.library.search.Cut;
import io.proviso.library.search.Embedders;
import io.proviso.library.search.PhraseVectors;
import io.proviso.model.Embedder;
import io.proviso.model.ModelException;
import io.proviso.pipeline.task.PaidCalls;
import io.proviso.pipeline.task.Turn;
import io.proviso.pipeline.task.WorkSettings;
import io.proviso.report.Issue;
import io.proviso.schema.Schema;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Makes a document searchable for a schema's agents. */
@Singleton
public class Indexing {
    private static final Logger LOG = Logger.getLogger(Indexing.class);

    /** Vectors only sharpen a search, so their quota is not waited for as long as a reader's. */
    private static final Duration LONGEST_WAIT = Duration.ofMinutes(5);

    private final ChunkIndex index;
    private final PhraseVectors phrases;
    private final Embedders embedders;
    private final PaidCalls calls;
    private final Chunking chunking;
    private final WorkSettings settings;

    public Indexing(
            ChunkIndex index,
            PhraseVectors phrases,
            Embedders embedders,
            PaidCalls calls,
            Chunking chunking,
            WorkSettings settings) {
        this.index = index;
        this.phrases = phrases;
        this.embedders = embedders;
        this.calls = calls;
        this.chunking = chunking;
        this.settings = settings;
    }

    Indexer during(Turn turn) {
        return new Indexer(turn);
    }

    /** One turn's indexing. Once the embedder has failed, it goes on without vectors. */
    final class Indexer {
        private final Turn turn;
        private @Nullable Issue issue;

        private Indexer(Turn turn) {
            this.turn = turn;
        }

        /** Cuts and embeds a document, or a part of one. */
        Cut index(String id, Document document) {
            Cut cut = cutOf(id, document);
            List<Chunk> chunks = index.ensure(cut, document);
            embed((embedder, admit) -> index.embed(id, chunks, embedder, admit));
            return cut;
        }

        /** Lets questions search the whole document, by its words and by the vectors that it has already. */
        void cutWhole(String id, Document document) {
            if (index.wholeCut(id).isEmpty()) {
                Cut cut = cutOf(id, document);
                index.ensure(cut, document);
                index.publish(cut);
            }
        }

        private Cut cutOf(String id, Document document) {
            List<Page> pages = document.pages();
            return Cut.of(
                    id,
                    chunking,
                    pages.get(0).number(),
                    pages.get(pages.size() - 1).number());
        }

        /** Indexes the whole document, as questions search it. */
        Cut indexWhole(String id, Document document) {
            Cut cut = index(id, document);
            index.publish(cut);
            return cut;
        }

        /** Gives the name of the embedder whose vectors the agents are to search, if there is one. */
        Optional<String> prepare(Schema schema) {
            List<String> wanted = schema.agents().stream()
                    .flatMap(agent -> agent.search().stream())
                    .toList();
            embed((embedder, admit) -> phrases.ensure(wanted, embedder, admit));
            return embedder().map(Embedder::name);
        }

        /** What the report is to say, if the embedder failed. */
        @Nullable
        Issue issue() {
            return issue;
        }

        private Optional<Embedder> embedder() {
            return issue == null ? embedders.atIngest() : Optional.empty();
        }

        private void embed(BiConsumer<Embedder, Runnable> step) {
            embedder().ifPresent(embedder -> {
                try {
                    step.accept(embedder, () -> calls.admit(embedder.name(), turn));
                } catch (ModelException e) {
                    if (worthWaiting(e) || stopsTheReaderToo(e, embedder)) {
                        throw e;
                    }
                    LOG.warnf("Search goes by words alone. %s", e.getMessage());
                    issue = new Issue(
                            "embedder_failed",
                            null,
                            "The embedder failed, so the document was searched by words alone. " + e.getMessage());
                }
            });
        }

        private boolean worthWaiting(ModelException fault) {
            Duration longest = Collections.min(List.of(LONGEST_WAIT, settings.patience()));
            return fault.kind() == ModelException.Kind.RATE_LIMITED
                    && turn.claim().age().plus(fault.retryAfter()).compareTo(longest) < 0;
        }

        private boolean stopsTheReaderToo(ModelException fault, Embedder embedder) {
            return fault instanceof ModelException.UnknownKey
                    && embedder.provider().equals(calls.reader().name());
        }
    }
}
