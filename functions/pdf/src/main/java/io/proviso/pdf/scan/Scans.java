package io.proviso.pdf.scan;

import io.proviso.document.Box;
import io.proviso.document.Ocr;
import io.proviso.document.Page;
import io.proviso.document.UnreadableException;
import io.proviso.document.Word;
import io.proviso.pdf.content.Limits;
import io.proviso.pdf.content.PageContent;
import io.proviso.pdf.content.PageLimitException;
import io.proviso.pdf.file.PdfFile;
import io.proviso.pdf.text.Frame;
import io.proviso.pdf.text.Line;
import io.proviso.pdf.text.Lines;
import io.proviso.pdf.text.PageElements;
import io.proviso.pdf.text.PageWord;
import io.proviso.pdf.text.Rect;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Has the text that a page does not embed recognised, and says so when that fails. */
public final class Scans {
    private static final int FEW_LETTERS = 120;
    private static final float LEGIBLE = 0.6f;

    /** A logo or a stamp gives junk, but seldom junk of this shape. */
    private static final Pattern FIGURE = Pattern.compile("\\W*(\\p{Sc}\\d{2,}|\\d+([,.]\\d{2,3})+)\\W*");

    /**
     * @param problem why the page is unread
     * @param unread where, if that is known
     */
    public record Reading(
            PageElements sheet,
            Page.Origin origin,
            @Nullable String problem,
            List<Box> unread,
            List<Box> markings) {

        public static Reading unread(PageElements sheet, String problem) {
            return unread(sheet, problem, List.of());
        }

        static Reading unread(PageElements sheet, String problem, List<Region> regions) {
            return new Reading(
                    sheet,
                    Page.Origin.UNREAD,
                    problem,
                    regions.stream()
                            .map(region -> sheet.frame().box(region.ink()))
                            .toList(),
                    List.of());
        }

        static Reading of(PageElements sheet, Page.Origin origin) {
            return new Reading(sheet, origin, null, List.of(), List.of());
        }
    }

    private final PdfFile file;
    private final @Nullable Ocr ocr;
    private final Limits limits;

    public Scans(PdfFile file, @Nullable Ocr ocr, Limits limits) {
        this.file = file;
        this.ocr = ocr;
        this.limits = limits;
    }

    /** Only an {@link UnreadableException} from the engine costs just this page. */
    public Reading read(PageContent content, TextGap gap) {
        Reading text = text(content, gap);
        try {
            return new MarkingReader(file, ocr, limits).read(content, gap, text);
        } catch (UnreadableException | PageLimitException e) {
            // The words stand, though the page could not be searched for markings.
            return new Reading(
                    text.sheet(), text.origin(), text.problem(), text.unread(), List.of(new Box(0, 0, 1, 1)));
        }
    }

    private Reading text(PageContent content, TextGap gap) {
        PageElements sheet = content.sheet();
        if (content.lacksDrawing()) {
            return Reading.unread(sheet, "It is damaged: one of its drawings is missing.");
        }
        if (gap.kind() == TextGap.Kind.NONE) {
            Page.Origin origin = content.textLayer() ? Page.Origin.OCR : Page.Origin.TEXT;
            return Reading.of(sheet, sheet.tokens().isEmpty() ? Page.Origin.EMPTY : origin);
        }
        Set<PageWord> unknown = new HashSet<>(GarbledText.unknown(sheet.seen()));
        List<PageWord> sound = sheet.tokens().stream()
                .filter(token -> gap.kind() != TextGap.Kind.GARBLED && !unknown.contains(token))
                .toList();
        PageElements kept = new PageElements(sheet.frame(), sound, sheet.rules(), sheet.shades());
        if (ocr == null) {
            return Reading.unread(kept, gap.cause() + ", and OCR is off.", gap.regions());
        }
        try {
            content.pictures().forEach(Pictures::checkSize);
            boolean inParts = gap.kind() == TextGap.Kind.LOOSE_INK;
            PageScan scan = new PageScan(file, sheet, inParts ? gap.regions() : List.of(), limits);
            return inParts ? fill(kept, ocr.read(scan), gap) : merge(kept, ocr.read(scan), scan, gap);
        } catch (UnreadableException | PageLimitException e) {
            return Reading.unread(kept, gap.cause() + ", which could not be read. " + e.getMessage(), gap.regions());
        }
    }

    /** Each region must give words. */
    private static Reading fill(PageElements sheet, List<Word> words, TextGap gap) {
        RegionWords placed = new RegionWords(sheet, gap.regions(), words);
        return placed.unread().isEmpty()
                ? Reading.of(placed.sheet(), Page.Origin.OCR)
                : Reading.unread(
                        placed.sheet(), gap.cause() + ", and OCR could not make out all of them.", placed.unread());
    }

    /** Embedded words stay; recognised ones are added where there are none. */
    private static Reading merge(PageElements sheet, List<Word> words, PageScan scan, TextGap gap) {
        OcrWords recognised = new OcrWords(words, sheet.frame(), gap.kind() == TextGap.Kind.PICTURED_TEXT);
        Frame frame = recognised.frame();
        // A stamp or a page number that lies the other way than the scan is recognised with the rest.
        PageElements embedded =
                frame.equals(sheet.frame()) ? sheet : new PageElements(frame, List.of(), List.of(), List.of());
        List<PageWord> seen = embedded.seen();
        List<PageWord> found = recognised.tokens(Limits.GLYPHS).stream()
                .filter(token -> !overlaps(token, seen))
                .toList();
        List<PageWord> legible = legible(found);
        int lost = letters(found) - letters(legible);
        boolean unread = (lost > FEW_LETTERS && lost > 0.25 * letters(found))
                || (legible.isEmpty()
                        && (gap.kind() != TextGap.Kind.PICTURED_TEXT
                                || !gap.phrases().isEmpty()));

        if (legible.isEmpty()) {
            return unread
                    ? Reading.unread(sheet, gap.cause() + ", and OCR could not make it out.", gap.regions())
                    : Reading.of(sheet, Page.Origin.TEXT);
        }
        List<PageWord> all =
                Stream.concat(embedded.tokens().stream(), legible.stream()).toList();
        List<Rect> rules = Stream.concat(
                        embedded.rules().stream(), recognised.rules(scan.imageOfAtLeast(150), all).stream())
                .toList();
        PageElements merged = new PageElements(frame, all, rules, embedded.shades());
        Set<PageWord> kept = new HashSet<>(legible);
        Stream<Region> figures = found.stream()
                .filter(token ->
                        !kept.contains(token) && FIGURE.matcher(token.text()).matches())
                .map(token -> frame.place(token.word().box()))
                .map(place -> new Region(place, place));
        Stream<Region> passedOver = gap.phrases().stream()
                .filter(phrase ->
                        legible.stream().noneMatch(token -> token.rect().touches(phrase.ink())));
        List<Region> missed = Stream.concat(figures, passedOver).toList();
        return unread || !missed.isEmpty()
                ? Reading.unread(
                        merged,
                        gap.cause() + ", and OCR could make out only part of it.",
                        unread ? gap.regions() : missed)
                : Reading.of(merged, Page.Origin.OCR);
    }

    static boolean overlaps(PageWord token, List<PageWord> others) {
        Rect core = token.rect()
                .grown(-0.25f * Math.min(token.rect().height(), token.rect().width()));
        return others.stream().anyMatch(other -> other.rect().touches(core));
    }

    /** Judged by the phrase: a logo or another script gives junk throughout, with a chance word that seems sure. */
    private static List<PageWord> legible(List<PageWord> tokens) {
        List<Line> sure = Lines.phrases(tokens).stream()
                .filter(phrase -> phrase.text().matches(".*[\\p{L}\\d☐☒✓✗•:–-].*"))
                .filter(phrase -> sure(phrase.tokens()))
                .toList();
        return Lines.tokens(sure).stream()
                .sorted(Comparator.comparingInt(PageWord::order))
                .toList();
    }

    static boolean sure(List<PageWord> phrase) {
        return phrase.stream()
                        .mapToDouble(
                                token -> token.word().certainty() * token.text().length())
                        .sum()
                >= LEGIBLE * letters(phrase);
    }

    private static int letters(List<PageWord> tokens) {
        return tokens.stream().mapToInt(token -> token.text().length()).sum();
    }
}
