package io.proviso.pdf.scan;

import io.proviso.pdf.content.Additions;
import io.proviso.pdf.content.Blot;
import io.proviso.pdf.content.PageContent;
import io.proviso.pdf.content.Picture;
import io.proviso.pdf.text.Frame;
import io.proviso.pdf.text.PageElements;
import io.proviso.pdf.text.PageWord;
import io.proviso.pdf.text.Rect;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The ink of a page that its words do not account for, in the page's frame.
 *
 * @param words those that a reader sees, where the page shows them
 * @param blots filled shapes, and the ink of pictures
 * @param strokes lines that a pen may have drawn
 * @param strikes where something crosses words out
 * @param added where annotations put a stamp or ink
 * @param patches other places that may have been drawn on
 */
record Leftovers(
        List<PageWord> words,
        List<Blot> blots,
        List<Rect> strokes,
        List<Rect> strikes,
        List<Rect> added,
        List<Rect> patches,
        boolean scanned) {
    /** A picture with more is a blank form, laid over its typed values. */
    private static final int MOST_IN_A_STAMP = 200;

    static Leftovers onTyped(PageContent content, TextGap gap, PageElements sheet, Runnable clock) {
        Frame frame = sheet.frame();
        List<PageWord> words = seen(sheet);
        List<Rect> read = Stream.concat(
                        gap.phrases().stream().map(Region::ink),
                        words.stream()
                                .filter(word -> word.word().certainty() < 1)
                                .map(word -> word.rect().grown(0.25f * word.size())))
                .toList();
        List<Blot> blots = new ArrayList<>();
        for (Blot shown : gap.blots()) {
            Blot blot = shown.at(frame.upright(shown.place()));
            if (read.stream().noneMatch(place -> place.contains(blot.place()))) {
                blots.add(blot);
            }
            clock.run();
        }
        List<Rect> onTop =
                new ArrayList<>(marks(content.blots().stream().map(blot -> blot.at(frame.upright(blot.place())))));
        List<Rect> patches = new ArrayList<>();
        for (Picture overlay : content.additions().overlays()) {
            Rect place = frame.upright(overlay.place());
            List<Rect> own = marks(blots.stream().filter(blot -> place.holdsCentreOf(blot.place())));
            if (own.size() <= MOST_IN_A_STAMP) {
                onTop.addAll(own);
                Rect.gathered(own, 20).stream()
                        .filter(patch ->
                                !gap.cover() && words.stream().anyMatch(word -> patch.holdsCentreOf(word.rect())))
                        .forEach(patches::add);
            }
        }
        List<Rect> strikes = onTop.stream()
                .filter(mark -> mark.width() > Math.max(12, 3 * mark.height()))
                .filter(mark -> {
                    clock.run();
                    return words.stream()
                                    .filter(word -> crosses(mark, word))
                                    .mapToDouble(word -> word.rect().sharedWidth(mark))
                                    .sum()
                            > 0.55 * mark.width();
                })
                .toList();
        List<PageWord> marked = words.stream()
                .map(word -> strikes.stream().anyMatch(strike -> crosses(strike, word)) ? word.struckOut() : word)
                .toList();
        return new Leftovers(marked, blots, List.of(), strikes, List.of(), patches, false)
                .with(content.additions(), sheet);
    }

    static Leftovers onScan(PageContent content, BufferedImage image, PageElements sheet, Runnable clock) {
        List<PageWord> words = seen(sheet);
        ScanInk ink = new ScanInk(image, sheet.frame(), words, clock);
        List<Rect> strikes = ink.strikes();
        // Handwriting between two lines may have been read well, and put in the wrong one.
        Set<Integer> between = sheet.seen().stream()
                .filter(word -> strikes.stream()
                        .anyMatch(strike -> Markings.beside(word.rect(), strike) && !strike.levelWith(word.rect())))
                .filter(word -> sheet.seen().stream()
                        .noneMatch(other ->
                                other != word && Math.abs(other.baseline() - word.baseline()) < 0.3f * other.size()))
                .map(PageWord::order)
                .collect(Collectors.toSet());
        List<Blot> blots = ink.outside(
                words.stream().filter(word -> !between.contains(word.order())).toList());
        return new Leftovers(
                        words.stream()
                                .map(word -> strikes.contains(word.rect()) ? word.struckOut() : word)
                                .toList(),
                        ink.withoutMisplacedPrint(blots),
                        List.of(),
                        strikes,
                        List.of(),
                        ink.patches(blots),
                        true)
                .with(content.additions(), sheet);
    }

    /** A scan's words were straightened for layout. */
    private static List<PageWord> seen(PageElements sheet) {
        Frame frame = sheet.frame();
        return sheet.seen().stream()
                .map(word -> new PageWord(
                        word.word(), frame.place(word.word().box()), word.style(), word.order(), word.pose()))
                .toList();
    }

    /** Without rules, specks and tints. */
    private static List<Rect> marks(Stream<Blot> blots) {
        return blots.filter(blot -> !blot.bar() && blot.size() > 4 && blot.tone() != Blot.Tone.LIGHT)
                .map(Blot::place)
                .toList();
    }

    /** Only figures, since a patch may as well be a gleam or a shadow of artwork. */
    private static boolean crosses(Rect stroke, PageWord word) {
        float size = word.size();
        return stroke.height() < 0.8f * size
                && Math.abs(word.baseline() - 0.35f * size - stroke.centreY()) < 0.22f * size
                && stroke.sharedWidth(word.rect()) > 0.6f * word.rect().width()
                && word.text().chars().anyMatch(Character::isDigit);
    }

    private Leftovers with(Additions additions, PageElements sheet) {
        Frame frame = sheet.frame();
        Stream<Rect> typedStamps =
                sheet.tokens().stream().filter(Leftovers::typedStamp).map(PageWord::rect);
        return new Leftovers(
                words,
                blots,
                joined(strokes, additions.strokes(), frame),
                joined(strikes, additions.strikes(), frame),
                joined(List.of(), additions.annotated(), frame),
                joined(Stream.concat(patches.stream(), typedStamps).toList(), additions.scrawls(), frame),
                scanned);
    }

    /** Slanted type passes for a watermark, which no reader is shown. A true one is pale or very large. */
    private static boolean typedStamp(PageWord word) {
        return word.pose() == PageWord.Pose.WATERMARK
                && word.word().evidence()
                && !word.style().pale()
                && word.size() >= 20
                && word.size() <= 72;
    }

    private static List<Rect> joined(List<Rect> upright, List<Rect> shown, Frame frame) {
        return Stream.concat(upright.stream(), shown.stream().map(frame::upright))
                .toList();
    }
}
