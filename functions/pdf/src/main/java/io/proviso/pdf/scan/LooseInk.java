package io.proviso.pdf.scan;

import io.proviso.document.Word;
import io.proviso.pdf.content.Blot;
import io.proviso.pdf.text.Frame;
import io.proviso.pdf.text.Line;
import io.proviso.pdf.text.Lines;
import io.proviso.pdf.text.PageElements;
import io.proviso.pdf.text.PageWord;
import io.proviso.pdf.text.Rect;
import java.util.ArrayList;
import java.util.List;

/** Compares what a page draws with its words. Of the ink that is left, it keeps what is writing and not artwork. */
final class LooseInk {
    /** So many letters in a phrase, or in phrases of one size on a page, are more than a logo with its slogan. */
    private static final int A_SENTENCE = 30;

    private static final int A_FORM = 80;

    /** The share of a page's height, at its top and its foot, where logos stand beside running text. */
    private static final float MARGIN = 0.08f;

    private final Frame frame;
    private final List<PageWord> typed;
    private final List<PageWord> unknown;
    private final List<PageWord> hidden;

    LooseInk(PageElements sheet) {
        frame = sheet.frame();
        List<PageWord> seen = sheet.seen();
        unknown = GarbledText.unknown(seen);
        typed = seen.stream().filter(word -> !word.text().contains("\ufffd")).toList();
        hidden = sheet.tokens().stream()
                .filter(word -> word.word().mark() == Word.Mark.INVISIBLE)
                .toList();
    }

    /** @param blots on the page as shown */
    List<Region> regions(List<Blot> blots, Runnable clock) {
        List<Lettering> phrases =
                Lettering.among(
                                blots.stream()
                                        .map(blot -> blot.at(frame.upright(blot.place())))
                                        .toList(),
                                clock)
                        .stream()
                        .filter(phrase ->
                                typed.stream().noneMatch(word -> word.rect().holdsCentreOf(phrase.ink())))
                        .toList();
        List<Lettering> written = phrases.stream().filter(Lettering::written).toList();
        int plainLetters = written.stream()
                .filter(phrase -> phrase.plain() && !inMargin(phrase))
                .mapToInt(phrase -> phrase.letters().size())
                .sum();
        List<Lettering> sure = written.stream()
                .filter(phrase -> phrase.plain()
                        && !inMargin(phrase)
                        && (plainLetters >= A_FORM || phrase.letters().size() >= A_SENTENCE || amongWords(phrase)))
                .toList();
        List<Region> regions = new ArrayList<>();
        for (Lettering phrase : phrases) {
            List<PageWord> replaced = hidden.stream()
                    .filter(word -> word.rect().holdsCentreOf(phrase.ink())
                            || phrase.ink().holdsCentreOf(word.rect()))
                    .toList();
            if (sure.contains(phrase) || inRowWith(phrase, sure) || (!replaced.isEmpty() && amongWords(phrase))) {
                Rect ink = replaced.stream().map(PageWord::rect).reduce(phrase.ink(), Rect::union);
                regions.add(new Region(ink.grown(0.12f * phrase.size()), phrase.line()));
            }
            clock.run();
        }
        for (Line phrase : Lines.phrases(unknown)) {
            regions.add(new Region(phrase.rect().grown(0.05f * phrase.size()), phrase.rect()));
        }
        return regions;
    }

    private boolean inMargin(Lettering phrase) {
        float height = frame.bounds().height();
        return phrase.ink().bottom() < MARGIN * height || phrase.ink().top() > (1 - MARGIN) * height;
    }

    /** As a value stands: in type of the size of a word on its line, or of a label just above it. */
    private boolean amongWords(Lettering phrase) {
        Rect line = phrase.line();
        float size = phrase.size();
        return typed.stream().anyMatch(word -> {
            Rect rect = word.rect();
            boolean beside = Math.abs(word.baseline() - (line.bottom() - 0.2f * size)) < 0.45f * size
                    && rect.left() < line.right() + 3 * size;
            boolean above = Math.abs(rect.left() - line.left()) < size
                    && rect.bottom() < line.centreY()
                    && line.top() - rect.bottom() < size;
            return (beside || above) && size > 0.65f * word.size() && size < 1.6f * word.size();
        });
    }

    /** A lone sign or digit says too little by itself. */
    private static boolean inRowWith(Lettering phrase, List<Lettering> sure) {
        return phrase.plain()
                && !phrase.letters().stream().allMatch(Blot::bar)
                && sure.stream()
                        .anyMatch(other -> other.line().sharedHeight(phrase.line())
                                > 0.7f * Math.max(other.size(), phrase.size()));
    }
}
