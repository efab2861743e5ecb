package io.proviso.pdf.scan;

import io.proviso.pdf.content.Blot;
import io.proviso.pdf.text.Frame;
import io.proviso.pdf.text.Line;
import io.proviso.pdf.text.Lines;
import io.proviso.pdf.text.PageElements;
import io.proviso.pdf.text.PageWord;
import io.proviso.pdf.text.Rect;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Compares what a page draws with its words. Of the ink that is left, it keeps what is writing and not artwork. */
final class LooseInk {
    /** So many letters in a phrase, or on a page, are more than a logo with its slogan. */
    private static final int A_SENTENCE = 24;

    /** In black body type, and away from any emblem, fewer will do. */
    private static final int A_SHORT_SENTENCE = 15;

    private static final int A_FORM = 80;

    /** In points. Larger letters in colour are a headline's. */
    static final float BODY_TYPE = 14;

    /** The share of a page's height, at its top and its foot, where logos stand beside running text. */
    private static final float MARGIN = 0.08f;

    private static final Pattern LABEL = Pattern.compile(".*[:\\p{Sc}]");

    private final Frame frame;
    private final boolean cover;
    private final List<PageWord> typed;
    private final List<PageWord> unknown;

    /** Hidden and unknown words. */
    private final List<PageWord> replaceable;

    private final List<Blot> blots;

    /**
     * @param shown the page's blots
     * @param cover whether the page is a booklet's cover, whose slogans do not count
     */
    LooseInk(PageElements sheet, List<Blot> shown, boolean cover) {
        this.cover = cover;
        frame = sheet.frame();
        blots = shown.stream().map(blot -> blot.at(frame.upright(blot.place()))).toList();
        List<PageWord> seen = sheet.seen();
        unknown = GarbledText.unknown(seen);
        typed = seen.stream().filter(word -> !word.text().contains("\ufffd")).toList();
        replaceable = Stream.concat(sheet.hidden().stream(), unknown.stream()).toList();
    }

    List<Region> regions(Runnable clock) {
        List<Lettering> phrases = Lettering.among(blots, clock).stream()
                .filter(phrase -> typed.stream().noneMatch(word -> word.rect().holdsCentreOf(phrase.ink())))
                .toList();
        int letters = phrases.stream()
                .filter(phrase -> phrase.plain() && bodyText(phrase))
                .mapToInt(phrase -> phrase.letters().size())
                .sum();
        List<Lettering> sure = new ArrayList<>();
        for (Lettering phrase : phrases) {
            if (sentence(phrase) || (letters >= A_FORM && printed(phrase)) || value(phrase)) {
                sure.add(phrase);
            }
            clock.run();
        }
        List<Region> regions = new ArrayList<>();
        for (Lettering phrase : phrases) {
            if (sure.stream().anyMatch(other -> other.ink().equals(phrase.ink()) || inRow(phrase, other))) {
                Rect ink = replacedBy(phrase)
                        .map(PageWord::rect)
                        .reduce(phrase.ink().grown(0.12f * phrase.size()), Rect::union);
                regions.add(new Region(ink, phrase.line()));
            }
            clock.run();
        }
        List<PageWord> rest = unknown.stream()
                .filter(word ->
                        regions.stream().noneMatch(region -> region.ink().contains(word.rect())))
                .toList();
        for (Line phrase : Lines.phrases(rest)) {
            regions.add(new Region(phrase.rect().grown(0.05f * phrase.size()), phrase.rect()));
        }
        return regions;
    }

    private boolean sentence(Lettering phrase) {
        int letters = phrase.letters().size();
        return letters >= A_SHORT_SENTENCE
                && bodyText(phrase)
                && (letters >= A_SENTENCE || (phrase.plain() && phrase.size() <= BODY_TYPE && !besideArtwork(phrase)));
    }

    private boolean bodyText(Lettering phrase) {
        return !cover && !inMargin(phrase) && (phrase.plain() || phrase.size() <= BODY_TYPE) && phrase.written();
    }

    /** Where a page's text is drawn so, its header and footer are too. */
    private boolean printed(Lettering phrase) {
        return phrase.plain()
                && phrase.written()
                && (phrase.size() <= BODY_TYPE
                        ? !inMargin(phrase) || !besideArtwork(phrase)
                        : !inMargin(phrase) && !phrase.repeatsOneMark());
    }

    private boolean inMargin(Lettering phrase) {
        return inMargin(phrase.ink(), frame);
    }

    static boolean inMargin(Rect ink, Frame frame) {
        float height = frame.bounds().height();
        return ink.bottom() < MARGIN * height || ink.top() > (1 - MARGIN) * height;
    }

    /** A word or two count where a value would stand: over other words, after a label, in a column of figures, or in black among typed words. */
    private boolean value(Lettering phrase) {
        if (!phrase.hasLetter()) {
            return false;
        }
        boolean pasted = phrase.plain()
                && phrase.written()
                && replaceable.stream().anyMatch(word -> word.rect().touches(phrase.ink()));
        if (pasted || replacedBy(phrase).anyMatch(word -> sameType(word, phrase))) {
            return true;
        }
        Optional<PageWord> before = typed.stream()
                .filter(word -> level(word, phrase)
                        && word.rect().centreX() < phrase.ink().left())
                .max(Comparator.comparingDouble(word -> word.rect().left()));
        boolean labelled = before.filter(word ->
                        sameType(word, phrase) && (LABEL.matcher(word.text()).matches() || amongFigures(phrase)))
                .isPresent();
        boolean stands = phrase.written()
                ? labelled
                        || (phrase.plain()
                                && !inMargin(phrase)
                                && typed.stream().anyMatch(word -> near(word, phrase)))
                : labelled && phrase.plain() && phrase.letters().size() == 1;
        return stands && !besideArtwork(phrase);
    }

    private Stream<PageWord> replacedBy(Lettering phrase) {
        return replaceable.stream()
                .filter(word ->
                        word.rect().sharedWidth(phrase.ink()) > 0 && word.rect().levelWith(phrase.ink()));
    }

    /** Whether a typed figure stands a row above or below it, and begins or ends where it does. */
    private boolean amongFigures(Lettering phrase) {
        Rect line = phrase.line();
        float size = phrase.size();
        return typed.stream().anyMatch(word -> {
            Rect rect = word.rect();
            float offset = Math.min(
                    Math.abs(rect.centreX() - line.centreX()),
                    Math.min(Math.abs(rect.left() - line.left()), Math.abs(rect.right() - line.right())));
            return offset < 0.5f * size
                    && rect.sharedHeight(line) > -2 * size
                    && sameType(word, phrase)
                    && word.text().chars().anyMatch(Character::isDigit);
        });
    }

    /** On its line, or just above it as the label of a form's box is. */
    private static boolean near(PageWord word, Lettering phrase) {
        Rect rect = word.rect();
        Rect line = phrase.line();
        float size = phrase.size();
        // From afar only a label counts, and not a footer's date or page number.
        boolean label = rect.left() < line.left() && word.text().chars().anyMatch(Character::isLetter);
        boolean beside = level(word, phrase) && (label || rect.sharedWidth(line) > -3 * size);
        boolean above = Math.abs(rect.left() - line.left()) < size
                && rect.bottom() < line.centreY()
                && line.top() - rect.bottom() < size;
        return (beside || above) && sameType(word, phrase);
    }

    private static boolean level(PageWord word, Lettering phrase) {
        return Math.abs(word.rect().bottom() - phrase.line().bottom()) < 0.45f * phrase.size();
    }

    private static boolean sameType(PageWord word, Lettering phrase) {
        return phrase.size() > 0.65f * word.size() && phrase.size() < 1.6f * word.size();
    }

    /** A logo's emblem, or the rest of a signature. A frame around the phrase is neither. */
    private boolean besideArtwork(Lettering phrase) {
        float size = phrase.size();
        Rect around = phrase.ink().grown(size);
        return blots.stream().anyMatch(blot -> {
            Rect place = blot.place();
            boolean large = place.height() > 2 * size || (place.height() > 0.5f * size && place.width() > 4 * size);
            return large
                    && !blot.bar()
                    && place.touches(around)
                    && !place.contains(phrase.ink().grown(1));
        });
    }

    /** A lone sign or digit says too little by itself. */
    private static boolean inRow(Lettering phrase, Lettering sure) {
        return sure.line().sharedHeight(phrase.line()) > 0.7f * Math.max(sure.size(), phrase.size())
                && phrase.plain() == sure.plain()
                && phrase.hasLetter();
    }
}
