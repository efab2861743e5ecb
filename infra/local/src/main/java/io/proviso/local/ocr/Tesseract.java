package io.proviso.local.ocr;

import io.proviso.document.Box;
import io.proviso.document.Ocr;
import io.proviso.document.Word;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Semaphore;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Reads English scans on this machine. Nothing is loaded until a page needs it. Safe for several threads. */
public final class Tesseract implements Ocr {
    private static final int DPI = 250;
    /** Blank pixels around a region. */
    private static final int MARGIN = 12;

    private static final float SURE = 0.8f;
    private static final int FEW_WORDS = 100;

    private final Supplier<Path> home;
    private final Queue<TesseractEngine> idle = new ConcurrentLinkedQueue<>();

    /** Each engine takes a core and some 100 MB outside the heap. */
    private final Semaphore turns =
            new Semaphore(Math.min(4, Runtime.getRuntime().availableProcessors()));

    /** @param home where the native libraries are unpacked */
    public Tesseract(Path home) {
        this(() -> home);
    }

    /** For a home that should not be created unless a page needs it. */
    public Tesseract(Supplier<Path> home) {
        this.home = home;
    }

    @Override
    public String name() {
        return "Tesseract";
    }

    @Override
    public List<Word> read(Ocr.Scan scan) {
        turns.acquireUninterruptibly();
        try {
            TesseractEngine engine =
                    Optional.ofNullable(idle.poll()).orElseGet(() -> TesseractEngine.start(home.get()));
            try {
                return RupeeSigns.restore(
                        scan.regions().isEmpty()
                                ? read(
                                        engine,
                                        Bitmap.of(scan.image(DPI)).darkOnWhite().withoutRules(),
                                        scan.page())
                                : readRegions(engine, scan));
            } finally {
                idle.add(engine);
            }
        } finally {
            turns.release();
        }
    }

    /** Each by itself: in its search for a page's layout, Tesseract passes over short words that stand alone. */
    private static List<Word> readRegions(TesseractEngine engine, Ocr.Scan scan) {
        Bitmap page = Bitmap.of(scan.image(DPI));
        List<Word> words = new ArrayList<>();
        for (Box region : scan.regions()) {
            Bitmap part = page.part(region, MARGIN);
            float width = part.width() / (float) page.width();
            float height = part.height() / (float) page.height();
            float left = region.left() - MARGIN / (float) page.width();
            float top = region.top() - MARGIN / (float) page.height();
            for (Word word :
                    readTurned(line -> engine.readLine(line, DPI, scan.page()), part, (4 - scan.turns()) % 4)) {
                Box box = word.box();
                words.add(word.at(new Box(
                        left + box.left() * width,
                        top + box.top() * height,
                        box.width() * width,
                        box.height() * height)));
            }
        }
        return words;
    }

    /** A page that reads badly may lie on its side: a part of it is tried each way up. */
    private static List<Word> read(TesseractEngine engine, Bitmap page, int number) {
        List<Word> words = engine.read(page, DPI, number);
        if (legible(words, page) >= 0.25 * letters(words) && !words.isEmpty()) {
            return withPassedOver(engine, page, words, number);
        }
        Bitmap sample = words.size() > FEW_WORDS ? page.busiestPart() : page;
        int best = 0;
        int most = legible(engine.read(sample, DPI, number), sample);
        for (int quarter = 1; quarter < 4; quarter++) {
            sample = sample.turned();
            int score = legible(engine.read(sample, DPI, number), sample);
            if (score > 2 * most) {
                best = quarter;
                most = score;
            }
        }
        return best == 0
                ? words
                : readTurned(
                        turned -> withPassedOver(engine, turned, engine.read(turned, DPI, number), number), page, best);
    }

    /** Tesseract takes some words for pictures or specks, and says nothing. So the ink that gave no word is read again. */
    private static List<Word> withPassedOver(TesseractEngine engine, Bitmap page, List<Word> words, int number) {
        Bitmap rest = page.without(words.stream().map(Word::box).toList());
        return Stream.concat(
                        words.stream(),
                        engine.readScattered(rest, DPI, number).stream()
                                .filter(word -> word.certainty() >= SURE
                                        && word.text()
                                                        .chars()
                                                        .filter(Character::isLetterOrDigit)
                                                        .count()
                                                > 1))
                .toList();
    }

    private static List<Word> readTurned(Function<Bitmap, List<Word>> reader, Bitmap page, int quarters) {
        if (quarters == 0) {
            return reader.apply(page);
        }
        return readTurned(reader, page.turned(), quarters - 1).stream()
                .map(word -> {
                    Box box = word.box();
                    return word.at(new Box(box.top(), 1 - box.right(), box.height(), box.width()));
                })
                .toList();
    }

    /** Tesseract may read sideways text in place, with useless boxes, so only words that lie flat count. */
    private static int legible(List<Word> words, Bitmap page) {
        return letters(words.stream()
                .filter(word -> word.certainty() >= SURE && word.text().length() > 2)
                .filter(word -> word.box().width() * page.width() > word.box().height() * page.height())
                .toList());
    }

    private static int letters(List<Word> words) {
        return words.stream().mapToInt(word -> word.text().length()).sum();
    }
}
