package io.proviso.pdf.scan;

import io.proviso.document.Box;
import io.proviso.document.Ocr;
import io.proviso.document.Page;
import io.proviso.document.UnreadableException;
import io.proviso.document.Word;
import io.proviso.pdf.content.Blot;
import io.proviso.pdf.content.Limits;
import io.proviso.pdf.content.PageContent;
import io.proviso.pdf.content.PageLimitException;
import io.proviso.pdf.file.PdfFile;
import io.proviso.pdf.text.Frame;
import io.proviso.pdf.text.PageElements;
import io.proviso.pdf.text.PageWord;
import io.proviso.pdf.text.Rect;
import io.proviso.pdf.text.Style;
import java.awt.geom.AffineTransform;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Has a page's markings recognised, and says where they stand. */
final class MarkingReader {
    /** Far above what print needs: Tesseract is fairly sure of handwriting that it misreads. */
    static final float SURE = 0.85f;

    /** More are not read one by one, and give one box for each kind. */
    private static final int MOST_MARKINGS = 200;

    private final PdfFile file;
    private final @Nullable Ocr ocr;
    private final Limits limits;

    MarkingReader(PdfFile file, @Nullable Ocr ocr, Limits limits) {
        this.file = file;
        this.ocr = ocr;
        this.limits = limits;
    }

    /** @param text the page as it was read so far */
    Scans.Reading read(PageContent content, TextGap gap, Scans.Reading text) {
        if (text.problem() != null && text.unread().isEmpty()) {
            return text;
        }
        PageElements sheet = text.sheet();
        boolean scanned = ocr != null
                && (content.textLayer() || gap.kind() == TextGap.Kind.SCAN)
                && !sheet.seen().isEmpty();
        Leftovers ink = scanned
                ? Leftovers.onScan(
                        content,
                        new PageScan(file, sheet, List.of(), limits).inColour(ScanInk.DPI),
                        sheet,
                        limits.startClock())
                : Leftovers.onTyped(content, gap, sheet, limits.startClock());
        List<Marking> markings = new Markings(sheet.frame(), ink, gap.cover(), limits.startClock()).find();
        if (markings.isEmpty()) {
            return text;
        }
        if (markings.size() > MOST_MARKINGS) {
            List<Marking> all = markings;
            markings = Stream.of(Marking.Kind.values())
                    .flatMap(kind -> all.stream()
                            .filter(marking -> marking.kind() == kind)
                            .map(Marking::ink)
                            .reduce(Rect::union)
                            .map(place -> new Marking(kind, place, null, null))
                            .stream())
                    .toList();
        }
        Set<Integer> struck = ink.words().stream()
                .filter(word -> !word.word().evidence())
                .map(PageWord::order)
                .collect(Collectors.toSet());
        PageElements marked = sheet.with(sheet.tokens().stream()
                .map(token -> struck.contains(token.order()) ? token.struckOut() : token)
                .toList());
        return placed(markings, recognised(markings, sheet, scanned), marked, text);
    }

    /** The words of those markings that the engine is sure of. */
    private Map<Marking, List<Word>> recognised(List<Marking> markings, PageElements sheet, boolean scanned) {
        Frame frame = sheet.frame();
        Map<Marking, Region> regions = new LinkedHashMap<>();
        boolean coloured = scanned;
        for (Marking marking : markings) {
            InkRow row = marking.row();
            if (row != null) {
                regions.put(marking, levelled(row, markings));
                coloured &= row.all(Blot.Tone.COLOURED);
            }
        }
        if (ocr == null || regions.isEmpty()) {
            return Map.of();
        }
        List<Word> words;
        try {
            words = ocr.read(new PageScan(
                    file,
                    sheet,
                    List.copyOf(regions.values()),
                    limits,
                    coloured ? PageScan.Layer.COLOURED : PageScan.Layer.UNTYPED));
        } catch (UnreadableException | PageLimitException e) {
            return Map.of();
        }
        Map<Marking, List<Word>> read = new HashMap<>();
        regions.forEach((marking, region) -> {
            List<Word> own = words.stream()
                    .filter(word -> region.ink().holdsCentreOf(frame.place(word.box())))
                    .toList();
            int letters = own.stream().mapToInt(word -> word.text().length()).sum();
            if (own.stream().allMatch(word -> word.certainty() >= SURE)
                    && letters
                            >= 0.7
                                    * Objects.requireNonNull(marking.row())
                                            .pieces()
                                            .size()) {
                read.put(marking, own);
            }
        });
        return read;
    }

    /** The lines of one stamp turn about one point, so that they do not come to lie on each other. */
    private static Region levelled(InkRow row, List<Marking> all) {
        Rect stamp = all.stream().map(Marking::ink).filter(row.ink()::touches).reduce(row.ink(), Rect::union);
        AffineTransform turn = AffineTransform.getRotateInstance(-row.slant(), stamp.centreX(), stamp.centreY());
        Rect level = row.levelled(turn);
        return new Region(level.grown(0.15f * row.size()), level, turn);
    }

    private static Scans.Reading placed(
            List<Marking> markings, Map<Marking, List<Word>> read, PageElements sheet, Scans.Reading text) {
        Frame frame = sheet.frame();
        List<Rect> unread = new ArrayList<>();
        List<Rect> noted = new ArrayList<>();
        List<Rect> settled = new ArrayList<>();
        List<PageWord> asides = new ArrayList<>();
        PageElements filled = withoutGuesses(
                sheet,
                markings.stream()
                        .filter(marking -> read.containsKey(marking)
                                || (marking.kind() == Marking.Kind.WRITING && marking.line() != null))
                        .toList());
        for (Marking marking : markings) {
            List<Word> words = read.get(marking);
            Rect line = marking.line();
            if (words == null) {
                (marking.kind() == Marking.Kind.WRITING ? unread : noted).add(marking.ink());
                continue;
            }
            (marking.kind() == Marking.Kind.PRINT ? settled : noted).add(marking.ink());
            if (line != null) {
                filled = new RegionWords(filled, List.of(new Region(marking.ink(), line)), words).sheet();
            } else {
                words.forEach(word -> asides.add(new PageWord(
                        word.at(frame.box(marking.ink())),
                        marking.ink(),
                        new Style(10, false, 0, ""),
                        Limits.GLYPHS * 2 + asides.size(),
                        PageWord.Pose.TURNED)));
            }
        }
        filled = filled.with(
                Stream.concat(filled.tokens().stream(), asides.stream()).toList());
        noted.removeIf(
                place -> settled.stream().anyMatch(print -> print.grown(4).contains(place)));
        List<Box> places = boxes(noted, frame);
        if (unread.isEmpty()) {
            Page.Origin origin = read.isEmpty() || text.problem() != null ? text.origin() : Page.Origin.OCR;
            return new Scans.Reading(filled, origin, text.problem(), text.unread(), places);
        }
        String problem = (Objects.requireNonNullElse(text.problem(), "")
                        + " It has a stamp or handwriting that could not be read.")
                .strip();

        return new Scans.Reading(
                filled,
                Page.Origin.UNREAD,
                problem,
                Stream.concat(text.unread().stream(), boxes(unread, frame).stream())
                        .toList(),
                places);
    }

    /** What an engine made of a marking, in passing over a scan, may look like a figure and be another. */
    private static PageElements withoutGuesses(PageElements sheet, List<Marking> markings) {
        Frame frame = sheet.frame();
        float usual =
                sheet.tokens().isEmpty() ? 0 : Style.commonest(sheet.tokens()).size();
        return sheet.with(sheet.tokens().stream()
                .filter(token -> token.word().certainty() == 1
                        || !token.word().evidence()
                        || markings.stream()
                                .noneMatch(marking -> (marking.line() != null || token.size() >= 1.3f * usual)
                                        && marking.ink()
                                                .holdsCentreOf(
                                                        frame.place(token.word().box()))))
                .toList());
    }

    /** Those that nearly touch are one. */
    private static List<Box> boxes(List<Rect> places, Frame frame) {
        return Rect.gathered(places, 8).stream().map(frame::box).toList();
    }
}
