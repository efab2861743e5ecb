package io.proviso.local.parse;

import io.proviso.document.Document;
import io.proviso.document.Ocr;
import io.proviso.document.Page;
import io.proviso.document.Parser;
import io.proviso.document.UnreadableException;
import io.proviso.local.batch.Input;
import io.proviso.local.batch.ProgressBar;
import io.proviso.local.home.LocalException;
import io.proviso.model.ModelException;
import io.proviso.pdf.PdfParser;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.logging.LogManager;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Parses files side by side. One bad file does not stop the rest. */
public final class ParseRun {
    private static final int THREADS = Math.min(4, Runtime.getRuntime().availableProcessors());

    private final Parser parser = new PdfParser();
    private final int total;
    private final @Nullable String password;
    private final ProgressBar bar;
    private final BiConsumer<Input, Document> results;
    private final AtomicInteger done = new AtomicInteger();
    private volatile boolean incomplete;

    public ParseRun(int total, @Nullable String password, ProgressBar bar, BiConsumer<Input, Document> results) {
        this.total = total;
        this.password = password;
        this.bar = bar;
        this.results = results;
    }

    public void parse(List<Input> inputs, @Nullable Ocr ocr) {
        sideBySide(inputs, input -> parseOne(input, ocr));
    }

    /** Returns the files that were put aside because a page needs OCR. */
    public List<Input> parseAllButScans(List<Input> inputs) {
        Collection<Input> scans = new ConcurrentLinkedQueue<>();
        sideBySide(inputs, input -> {
            try {
                parseOne(input, scan -> {
                    throw new OcrNeeded();
                });
            } catch (OcrNeeded e) {
                scans.add(input);
            }
        });
        return List.copyOf(scans);
    }

    public int exitStatus() {
        return incomplete ? 1 : 0;
    }

    private void parseOne(Input input, @Nullable Ocr ocr) {
        bar.show(done.get() / (double) total, input.name());
        try {
            Document document = parser.parse(input.read(), password, ocr);
            results.accept(input, document);
            document.pages().stream()
                    .filter(page -> page.origin() == Page.Origin.UNREAD)
                    .collect(Collectors.groupingBy(
                            Page::whyUnread, LinkedHashMap::new, Collectors.mapping(Page::number, Collectors.toList())))
                    .forEach((problem, pages) -> complain(input, "pages not read: " + pages + ". " + problem));
            if (document.blocks().isEmpty() && document.unreadPages().isEmpty()) {
                complain(input, "failed (no_readable_text): The file has no text.");
            }
        } catch (UnreadableException e) {
            complain(input, "failed (" + e.code() + "): " + e.getMessage());
        } catch (ModelException e) {
            complain(input, "failed (" + e.kind().code() + "): " + e.getMessage());
        } catch (LocalException e) {
            complain(input, String.valueOf(e.getMessage()));
        }
        done.incrementAndGet();
    }

    private void complain(Input input, String message) {
        incomplete = true;
        bar.note(input.file() + ": " + message);
    }

    private static void sideBySide(List<Input> inputs, Consumer<Input> task) {
        // Two threads that both set up logging can deadlock, in Java's lock and JBoss's class initialiser.
        LogManager.getLogManager();
        ExecutorService pool = Executors.newFixedThreadPool(THREADS);
        try {
            CompletableFuture.allOf(inputs.stream()
                            .map(input -> CompletableFuture.runAsync(() -> task.accept(input), pool))
                            .toArray(CompletableFuture[]::new))
                    .join();
        } finally {
            pool.shutdown();
        }
    }

    private static final class OcrNeeded extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }
}
