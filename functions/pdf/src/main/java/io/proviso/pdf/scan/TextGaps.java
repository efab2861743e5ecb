package io.proviso.pdf.scan;

import io.proviso.pdf.content.Blot;
import io.proviso.pdf.content.Limits;
import io.proviso.pdf.content.PageContent;
import io.proviso.pdf.content.Picture;
import io.proviso.pdf.file.PdfFile;
import io.proviso.pdf.text.Frame;
import io.proviso.pdf.text.PageWord;
import io.proviso.pdf.text.Rect;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSStream;

/** Decides, page by page, whether the embedded text is all there is to read. For one thread. */
public final class TextGaps {
    private static final int FEW_WORDS = 25;
    private static final int MANY_OUTLINES = 250;
    private static final int A_FEW_LETTERS = 7;
    private static final int MOST_BLOTS = 30_000;
    private static final float SMALLEST_PICTURE = 0.04f;
    private static final float LARGEST_STAMP = 0.2f;

    /** Each takes a pass of OCR and a box in the report, so a page with more is read whole. */
    private static final int MOST_REGIONS = 1000;

    /** Amounts of writing, in {@link WritingDetector}'s tiles: about a short line, a small table, and a cover's slogans. */
    private static final int A_LINE = 10;

    private static final int A_TABLE = 40;
    private static final int A_COVER = 300;

    private final PdfFile file;
    private final Limits limits;
    private final Pictures pictures = new Pictures();

    public TextGaps(PdfFile file, Limits limits) {
        this.file = file;
        this.limits = limits;
    }

    /** @throws IOException if a picture that may hold the page's text is damaged */
    public TextGap in(PageContent content) throws IOException {
        List<PageWord> seen = content.sheet().seen();
        if (GarbledText.mostly(seen)) {
            return new TextGap(TextGap.Kind.GARBLED);
        }
        if (content.textLayer() && seen.size() > 3) {
            return new TextGap(TextGap.Kind.NONE);
        }
        if (seen.size() < FEW_WORDS && scanned(content, seen.size())) {
            return new TextGap(TextGap.Kind.SCAN);
        }
        Frame frame = content.sheet().frame();
        Runnable clock = limits.startClock();
        List<PageWord> hidden = content.sheet().hidden();
        List<Blot> blots = new ArrayList<>(content.blots());
        List<Blot> stamped = new ArrayList<>();

        for (Picture picture : content.pictures()) {
            boolean overlay = content.additions().overlays().contains(picture);
            boolean lines = blots.size() < MOST_BLOTS && mayHoldLines(picture, frame, seen, hidden);
            if (lines || (stamped.size() < MOST_BLOTS && (overlay || mayBeStamp(picture, frame)))) {
                (lines ? blots : stamped).addAll(pictures.blots(picture));
            }
            clock.run();
        }
        boolean illustrated = Stream.concat(
                        content.sheet().shades().stream(),
                        content.pictures().stream().map(Picture::place))
                .anyMatch(area -> area.area() > 0.4f * frame.bounds().area());
        TextGap gap =
                gap(content, seen, new LooseInk(content.sheet(), blots, illustrated && atCover(frame)).regions(clock));
        blots.addAll(stamped);
        return gap.with(blots, (illustrated || seen.size() < FEW_WORDS) && atCover(frame));
    }

    private static boolean mayBeStamp(Picture picture, Frame frame) {
        return picture.seeThrough()
                && picture.place().area() < LARGEST_STAMP * frame.bounds().area();
    }

    private TextGap gap(PageContent content, List<PageWord> seen, List<Region> loose) throws IOException {
        List<Region> pictured = seen.size() < FEW_WORDS ? List.of() : picturedText(content, seen);
        if (loose.size() > MOST_REGIONS) {
            Rect all = Rect.around(loose, Region::ink);
            return new TextGap(TextGap.Kind.PICTURED_TEXT, pictured, List.of(new Region(all, all)));
        }
        if (!pictured.isEmpty() || outlinedText(content, Math.max(MANY_OUTLINES, seen.size()))) {
            Stream<Region> outside = loose.stream()
                    .filter(region ->
                            pictured.stream().noneMatch(picture -> picture.ink().holdsCentreOf(region.ink())));
            return new TextGap(TextGap.Kind.PICTURED_TEXT, pictured, outside.toList());
        }
        return new TextGap(loose.isEmpty() ? TextGap.Kind.NONE : TextGap.Kind.LOOSE_INK, List.of(), loose);
    }

    /** Decoding takes time, so backgrounds and photographs are left out. A blank form under typed values is black and white. */
    private boolean mayHoldLines(Picture picture, Frame frame, List<PageWord> seen, List<PageWord> hidden)
            throws IOException {
        COSStream stream = picture.stream();
        if (stream == null
                || stream.getInt(COSName.BITS_PER_COMPONENT) == 1
                || stream.getBoolean(COSName.IMAGE_MASK, false)) {
            return true;
        }
        Rect place = frame.upright(picture.place());
        boolean pasted = hidden.stream().anyMatch(word -> place.holdsCentreOf(word.rect()));
        return (pasted || !background(place, seen))
                && (!large(picture, frame) || pictures.look(stream, picture).onPaper());
    }

    private boolean scanned(PageContent content, int words) throws IOException {
        Frame frame = content.sheet().frame();
        int onArtwork = atCover(frame) ? A_COVER : A_TABLE;
        double small = 0;
        for (Picture picture : content.pictures()) {
            COSStream stream = picture.stream();
            if (stream == null || !large(picture, frame)) {
                small += picture.place().area();
            } else {
                Pictures.Look look = pictures.look(stream, picture);
                if (look.tiles() >= (look.onPaper() ? A_LINE : onArtwork)
                        || (look.onPaper() && shortScan(picture, frame))) {
                    return true;
                }
            }
        }
        // Some scanners cut a page into many small pictures.
        if (small > 0.2 * frame.bounds().area()) {
            content.pictures().forEach(Pictures::checkSize);
            WritingDetector print = new WritingDetector(
                    new PageScan(file, content.sheet(), List.of(), limits)
                            .image(100)
                            .getRaster(),
                    0);
            return print.writtenTiles() >= (print.onPaper() ? A_LINE : onArtwork) + 2 * words;
        }
        return outlinedText(content, MANY_OUTLINES / 2);
    }

    /** A sheet with a line or two on it, whichever way it lies. A stamp on it makes all its ink count as coloured. */
    private boolean shortScan(Picture picture, Frame frame) {
        List<Blot> blots = picture.place().area() > 0.5 * frame.bounds().area() ? pictures.blots(picture) : List.of();
        Frame sideways = new Frame(frame.page(), frame.width(), frame.height(), 1);
        return Stream.of(
                        blots,
                        blots.stream()
                                .map(blot -> blot.at(sideways.upright(blot.place())))
                                .toList())
                .flatMap(each -> Lettering.among(each, limits.startClock()).stream())
                .anyMatch(phrase -> phrase.written()
                        && (phrase.plain() || (phrase.size() <= LooseInk.BODY_TYPE && !atCover(frame)))
                        && phrase.letters().size() >= A_FEW_LETTERS);
    }

    private List<Region> picturedText(PageContent content, List<PageWord> seen) throws IOException {
        Frame frame = content.sheet().frame();
        List<Region> written = new ArrayList<>();
        for (Picture picture : content.pictures()) {
            COSStream stream = picture.stream();
            Rect place = frame.upright(picture.place());
            if (stream != null && large(picture, frame) && !background(place, seen)) {
                Pictures.Look look = pictures.look(stream, picture);
                if (look.tiles() >= (!look.onPaper() && atCover(frame) ? A_COVER : A_TABLE)) {
                    written.add(new Region(place, place));
                }
            }
        }
        return written;
    }

    private boolean outlinedText(PageContent content, int fewest) {
        Frame frame = content.sheet().frame();
        boolean artwork = content.sheet().shades().stream()
                .anyMatch(shade -> shade.area() > 0.4f * frame.bounds().area());
        return content.outlines() > fewest && (content.outlines() > 10 * MANY_OUTLINES || !artwork || !atCover(frame));
    }

    /** The first or last page of a booklet whose inside has text of its own. */
    private boolean atCover(Frame frame) {
        int pages = file.pageCount();
        return pages >= 3 && (frame.page() == 1 || frame.page() == pages) && file.hasFonts(pages / 2 + 1);
    }

    private static boolean large(Picture picture, Frame frame) {
        return picture.place().area() >= SMALLEST_PICTURE * frame.bounds().area();
    }

    private static boolean background(Rect picture, List<PageWord> tokens) {
        double written = tokens.stream()
                .map(PageWord::rect)
                .filter(picture::holdsCentreOf)
                .mapToDouble(Rect::area)
                .sum();
        return written > 0.02 * picture.area();
    }
}
