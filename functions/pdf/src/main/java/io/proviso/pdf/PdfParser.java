package io.proviso.pdf;

import io.proviso.document.Document;
import io.proviso.document.FileKind;
import io.proviso.document.Ocr;
import io.proviso.document.Parser;
import io.proviso.document.UnreadableException;
import io.proviso.pdf.content.Limits;
import io.proviso.pdf.convert.Conversion;
import io.proviso.pdf.file.PdfFile;
import io.proviso.pdf.layout.BlockBuilder;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads PDFs with PDFBox. Safe for several threads; the OCR engine given to it must be too. */
public final class PdfParser implements Parser {
    private static final int CORES = Runtime.getRuntime().availableProcessors();
    private static final int MOST_HELPERS = 3;

    /** A helper opens the file and its fonts again, which pays only if this much work is left. */
    private static final long WORTH_A_HELPER_NANOS = 400_000_000;

    /** Threads reading pages for this parser. Helpers take only the cores that its other documents leave idle. */
    private final AtomicInteger busy = new AtomicInteger();

    private final Limits limits;

    public PdfParser() {
        this(Limits.DEFAULT);
    }

    PdfParser(Limits limits) {
        this.limits = limits;
    }

    @Override
    public Optional<byte[]> convert(byte[] file, @Nullable String password) {
        if (FileKind.of(file).needsConversion()) {
            return Optional.of(Conversion.toPdf(file));
        }
        try (PdfFile pdf = PdfFile.open(file, password)) {
            return pdf.isPortfolio() ? Optional.of(Conversion.ofPortfolio(pdf, password)) : Optional.empty();
        }
    }

    @Override
    public Document parse(byte[] original, @Nullable String password, @Nullable Ocr ocr) {
        byte[] pdf = Conversion.toPdf(original);
        busy.incrementAndGet();
        try (PdfFile file = PdfFile.open(pdf, password)) {
            if (file.isPortfolio()) {
                return parse(Conversion.ofPortfolio(file, password), password, ocr);
            }
            List<PageReader.Result> results = new Job(pdf, password, ocr, file.pageCount()).run(file);
            return new Document(
                    file.title(),
                    results.stream()
                            .map(result -> file.withNotes(result.page()))
                            .toList(),
                    BlockBuilder.blocks(
                            results.stream().map(PageReader.Result::draft).toList()));
        } finally {
            busy.decrementAndGet();
        }
    }

    @Override
    public void check(byte[] pdf, @Nullable String password) {
        PdfFile.open(pdf, password).close();
    }

    @Override
    public void split(byte[] pdf, @Nullable String password, BiConsumer<Integer, byte[]> pages) {
        try (PdfFile file = PdfFile.open(pdf, password)) {
            for (int number = 1; number <= file.pageCount(); number++) {
                pages.accept(number, file.extract(number));
            }
        }
    }

    /** The pages of one document, shared out among threads that each have the file open. */
    private final class Job {
        private final byte[] pdf;
        private final @Nullable String password;
        private final @Nullable Ocr ocr;
        private final AtomicReferenceArray<PageReader.Result> results;
        private final AtomicInteger words = new AtomicInteger();
        private final AtomicInteger taken = new AtomicInteger();
        private final List<CompletableFuture<Void>> helpers = new ArrayList<>();

        Job(byte[] pdf, @Nullable String password, @Nullable Ocr ocr, int pages) {
            this.pdf = pdf;
            this.password = password;
            this.ocr = ocr;
            results = new AtomicReferenceArray<>(pages);
        }

        List<PageReader.Result> run(PdfFile file) {
            long start = System.nanoTime();
            try {
                work(file, () -> recruit(System.nanoTime() - start));
            } finally {
                CompletableFuture.allOf(helpers.toArray(CompletableFuture[]::new))
                        .exceptionally(unused -> null)
                        .join();
            }
            try {
                helpers.forEach(CompletableFuture::join);
            } catch (CompletionException e) {
                throw e.getCause() instanceof RuntimeException cause ? cause : e;
            }
            return IntStream.range(0, results.length()).mapToObj(results::get).toList();
        }

        private void work(PdfFile file, Runnable afterPage) {
            try {
                PageReader reader = new PageReader(file, ocr, limits);
                for (int index = taken.getAndIncrement(); index < results.length(); index = taken.getAndIncrement()) {
                    results.set(index, reader.read(index + 1));
                    if (words.addAndGet(results.get(index).words()) > Limits.DOCUMENT_WORDS) {
                        throw new UnreadableException(
                                "too_large",
                                String.format(
                                        Locale.ROOT,
                                        "The PDF holds more than the limit of %,d words.",
                                        Limits.DOCUMENT_WORDS));
                    }
                    afterPage.run();
                }
            } finally {
                // After a failure, the other threads take no more pages.
                taken.set(results.length());
            }
        }

        private void recruit(long elapsed) {
            int left = results.length() - taken.get();
            if (left < 2 || helpers.size() == MOST_HELPERS || elapsed / taken.get() * left < WORTH_A_HELPER_NANOS) {
                return;
            }
            if (busy.getAndUpdate(now -> now < CORES ? now + 1 : now) < CORES) {
                helpers.add(CompletableFuture.runAsync(this::help, task -> new Thread(task, "pdf-pages").start()));
            }
        }

        private void help() {
            try (PdfFile file = PdfFile.open(pdf, password)) {
                work(file, () -> {});
            } finally {
                busy.decrementAndGet();
            }
        }
    }
}
