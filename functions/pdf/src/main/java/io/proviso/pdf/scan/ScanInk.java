package io.proviso.pdf.scan;

import io.proviso.pdf.content.Blot;
import io.proviso.pdf.text.Frame;
import io.proviso.pdf.text.Line;
import io.proviso.pdf.text.Lines;
import io.proviso.pdf.text.PageWord;
import io.proviso.pdf.text.Rect;
import io.proviso.pdf.text.Style;
import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Compares the picture of a scanned page with its recognised words. */
final class ScanInk {
    static final int DPI = 150;
    private static final int MOST_BLOTS = 30_000;
    private static final int MOST_MARKS = 2000;
    /** In points. A hand draws no longer line straight. */
    private static final int RULE = 90;

    /** The side of a small box, or one of the steps into which a crooked rule breaks. */
    private static final int WALL = 14;
    /** In pixels. */
    private static final int THIN = 4;

    private static final int SAMPLES = 23;

    private final BufferedImage page;
    private final Frame frame;
    private final List<PageWord> words;
    private final Runnable clock;
    private final float usual;
    private final int width;
    private final float scale;
    /** The cores of strokes, which leave gaps between letters. */
    private final boolean[] strong;

    private final List<Blot> blots;

    /** @param words one or more, in the frame, where the picture has them */
    ScanInk(BufferedImage page, Frame frame, List<PageWord> words, Runnable clock) {
        this.page = page;
        this.frame = frame;
        this.words = words;
        this.clock = clock;
        usual = Style.commonest(words).size();
        width = page.getWidth();
        scale = width / frame.width();
        strong = new boolean[width * page.getHeight()];
        boolean[] grey = new boolean[strong.length];
        boolean[] coloured = new boolean[strong.length];
        int[] row = new int[width];
        for (int y = 0, at = 0; y < page.getHeight(); y++) {
            page.getRaster().getDataElements(0, y, width, 1, row);
            for (int x = 0; x < width; x++, at++) {
                int green = row[x] >> 8 & 255;
                coloured[at] = chroma(row[x]) > 60;
                grey[at] = !coloured[at] && green < 185;
                strong[at] = coloured[at] || green < 150;
            }
        }
        eraseRules(strong, RULE);
        eraseRules(coloured, RULE);
        eraseRules(grey, WALL);
        AffineTransform shown = new AffineTransform(frame.width(), 0, 0, -frame.height(), 0, frame.height());
        blots = Stream.concat(
                        Blots.in(grey, width, Blot.Tone.PLAIN, MOST_BLOTS).stream(),
                        Blots.in(coloured, width, Blot.Tone.COLOURED, MOST_BLOTS).stream())
                .map(blot -> blot.at(frame.upright(blot.place().transformed(shown))))
                .filter(blot -> blot.size() > 3)
                .toList();
    }

    /** How far a pixel is from grey. */
    static int chroma(int rgb) {
        int red = rgb >> 16 & 255;
        int green = rgb >> 8 & 255;
        int blue = rgb & 255;
        return Math.max(red, Math.max(green, blue)) - Math.min(red, Math.min(green, blue));
    }

    /** Erases the straight runs that are as long as a rule, or are thin for so many points. */
    private void eraseRules(boolean[] ink, int thinFor) {
        boolean[] before = ink.clone();
        int height = ink.length / width;
        for (boolean across : new boolean[] {true, false}) {
            int step = across ? 1 : width;
            int sideways = across ? width : 1;
            int length = across ? width : height;
            for (int line = THIN; line < (across ? height : width) - THIN; line++) {
                for (int from = 0, to = 0; from < length; from = ++to) {
                    int thin = 0;
                    for (int at = line * sideways + to * step; to < length && before[at]; to++, at += step) {
                        thin += before[at - THIN * sideways] || before[at + THIN * sideways] ? 0 : 1;
                    }
                    for (int at = from; at < to && (to - from > RULE * scale || thin > thinFor * scale); at++) {
                        ink[line * sideways + at * step] = false;
                    }
                }
            }
        }
    }

    /**
     * The figures that a line runs through, and such words as were not recognised. None on a scan so blurred that its
     * letters run together anyway.
     */
    List<Rect> strikes() {
        List<PageWord> joined = words.stream()
                .filter(word -> word.text().length() > 2 && joined(word.rect()))
                .toList();
        if (joined.size() > 2 + 0.03 * words.size()) {
            return List.of();
        }
        Stream<Rect> unknown = Rect.gathered(marks(outside(words)), 3).stream()
                // A pen of another colour cuts letters in two, and a neighbour's box may hold their upper halves.
                .map(patch -> blots.stream()
                        .map(Blot::place)
                        .filter(place -> place.touches(patch) && place.height() < usual)
                        .reduce(patch, Rect::union))
                .filter(patch -> patch.height() > 0.6f * usual
                        && patch.height() < 1.3f * usual
                        && patch.width() > 2.5f * patch.height())
                .filter(patch -> joined(patch)
                        && onPaper(patch.grown(2))
                        && words.stream().anyMatch(word -> word.rect().levelWith(patch)));
        return Stream.concat(
                        joined.stream()
                                .filter(word -> word.text().matches(".*\\d.*\\d.*"))
                                .map(PageWord::rect),
                        unknown)
                .toList();
    }

    /** Whether no gap parts its letters at half their height, though it stands on paper. */
    private boolean joined(Rect word) {
        int inked = 0;
        int seen = 0;
        float step = 1 / scale;
        for (float x = word.left() + 2 * step; x < word.right() - 2 * step; x += step) {
            int before = inked;
            for (float y = word.top() + 0.2f * word.height(); y < word.top() + 0.68f * word.height(); y += step) {
                Rect point = frame.shown(new Rect(x, y, x, y));
                int at = (int) (point.top() * scale) * width + (int) (point.left() * scale);
                inked += at >= 0 && at < strong.length && strong[at] ? 1 : 0;
                seen++;
            }
            if (inked == before) {
                return false;
            }
        }
        return inked < 0.7 * seen;
    }

    /** The blots that these words do not account for. It goes by the phrase, since a model says only where each line stands. */
    List<Blot> outside(List<PageWord> read) {
        List<Line> phrases = Lines.phrases(read);
        List<Rect> sure = places(phrases.stream().filter(ScanInk::sure));
        List<Rect> print = places(phrases.stream().filter(phrase -> sure(phrase) || phrase.size() < 1.3f * usual));
        List<Blot> left = new ArrayList<>();
        for (Blot blot : blots) {
            Rect place = blot.place();
            if ((blot.plain() ? print : sure)
                    .stream()
                            .noneMatch(line ->
                                    line.holdsCentreOf(place) && line.sharedHeight(place) > 0.8f * place.height())) {
                left.add(blot);
            }
            clock.run();
        }
        return left;
    }

    /** An engine may be sure of a letter or two of a slanted stamp. */
    private static boolean sure(Line phrase) {
        return phrase.tokens().stream()
                .anyMatch(word -> word.text().length() > 3 && word.word().certainty() >= MarkingReader.SURE);
    }

    private List<Rect> places(Stream<Line> phrases) {
        return phrases.map(phrase -> phrase.rect().grown(0.25f * Math.min(usual, phrase.size())))
                .toList();
    }

    /** Where such blots gather: a stamp or a pen across the print leaves no rows of letters. */
    List<Rect> patches(List<Blot> left) {
        return Rect.gathered(marks(left), 0.6f * usual).stream()
                .filter(patch -> patch.width() > 2.5f * usual
                        && patch.height() > 0.7f * usual
                        && !LooseInk.inMargin(patch, frame)
                        && onPaper(patch))
                .toList();
    }

    /** Strokes leave most of their place blank, as a photograph, an emblem or a coloured band does not. */
    private boolean onPaper(Rect patch) {
        Rect shown = frame.shown(patch.intersection(frame.bounds()));
        int blank = 0;
        for (int sample = 0; sample < SAMPLES * SAMPLES; sample++) {
            int x = (int) (scale * (shown.left() + shown.width() * (sample % SAMPLES) / SAMPLES));
            int y = (int) (scale * (shown.top() + shown.height() * Math.floorDiv(sample, SAMPLES) / SAMPLES));
            int pixel = page.getRGB(Math.min(x, width - 1), Math.min(y, page.getHeight() - 1));
            blank += chroma(pixel) <= 60 && (pixel >> 8 & 255) >= 185 ? 1 : 0;
        }
        return blank > 0.5 * SAMPLES * SAMPLES;
    }

    /** Without what is left of rules and shading. */
    private List<Rect> marks(List<Blot> left) {
        return left.stream()
                .filter(blot ->
                        !blot.bar() && blot.size() < 0.6f * frame.bounds().width())
                .map(Blot::place)
                .filter(place -> Math.min(place.width(), place.height()) > 2.5f)
                .limit(MOST_MARKS)
                .toList();
    }

    /** If the words account for little of the ink, it is they that are out of place, and small black blots are their print. */
    List<Blot> withoutMisplacedPrint(List<Blot> left) {
        return left.size() < 0.6 * blots.size()
                ? left
                : left.stream()
                        .filter(blot -> !blot.plain() || blot.place().height() > usual)
                        .toList();
    }
}
