package io.proviso.local.runtime;

import io.proviso.document.Document;
import io.proviso.document.Ocr;
import io.proviso.document.Parser;
import io.proviso.schema.BuiltInSchemas;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** A parser that can begin on one file while the database is still starting, and hands that work to ingest. */
final class ReadAhead implements Parser {
    private final Parser parser;
    private final AtomicReference<@Nullable Begun> begun = new AtomicReference<>();

    @SuppressWarnings("ArrayRecordComponent")
    private record Begun(
            byte[] pdf, @Nullable String password, CompletableFuture<Ocr> ocr, CompletableFuture<Document> document) {}

    ReadAhead(Parser parser) {
        this.parser = parser;
    }

    /** Returns at once. A scanned page waits until ingest has chosen the OCR engine. */
    void begin(byte[] pdf, @Nullable String password) {
        CompletableFuture<Ocr> ocr = new CompletableFuture<>();
        CompletableFuture<Document> document = CompletableFuture.supplyAsync(
                () -> parser.parse(pdf, password, scan -> ocr.join().read(scan)), task -> {
                    Thread thread = new Thread(task, "read-ahead");
                    thread.setDaemon(true);
                    thread.start();
                });
        // The parse ends before the database has started, and ingest will want a schema next.
        document.thenRunAsync(() -> BuiltInSchemas.IDS.forEach(BuiltInSchemas::find));
        begun.set(new Begun(pdf, password, ocr, document));
    }

    /** What was begun is given once, so that a retry parses anew. */
    @Override
    public Document parse(byte[] pdf, @Nullable String password, @Nullable Ocr ocr) {
        Begun ahead = begun.get();
        if (ahead == null
                || ocr == null
                || !Objects.equals(ahead.password, password)
                || !Arrays.equals(ahead.pdf, pdf)
                || !begun.compareAndSet(ahead, null)) {
            return parser.parse(pdf, password, ocr);
        }
        ahead.ocr.complete(ocr);
        try {
            return ahead.document.join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }

    @Override
    public Optional<byte[]> convert(byte[] file, @Nullable String password) {
        return parser.convert(file, password);
    }

    @Override
    public void check(byte[] pdf, @Nullable String password) {
        parser.check(pdf, password);
    }

    @Override
    public void split(byte[] pdf, @Nullable String password, BiConsumer<Integer, byte[]> pages) {
        parser.split(pdf, password, pages);
    }
}
