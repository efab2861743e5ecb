package io.proviso.pdf.scan;

import io.proviso.pdf.content.Blot;
import io.proviso.pdf.text.Frame;
import io.proviso.pdf.text.PageWord;
import io.proviso.pdf.text.Rect;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds stamps, handwriting and headlines in the ink that is left once a page's text is read. All is in the page's frame. */
final class Markings {
    /** The share of a page's height, at its top and its foot, where level lettering is a logo. */
    private static final float LETTERHEAD = 0.12f;

    /** In points: larger letters are a stamp's, not a pen's. */
    private static final float HAND = 20;

    private static final int A_WORD = 4;
    private static final int A_SLOGAN = 16;
    private static final Pattern FIGURE = Pattern.compile(".*(\\p{Sc}\\d|\\d,\\d{3}|\\d\\.\\d\\d\\b).*");
    private static final Pattern SIGNING =
            Pattern.compile("(?i)\\W*((counter)?sign(ed|at)\\w*|by:|president|secretary|representative)\\W*");

    private final Frame frame;
    private final List<PageWord> words;
    private final List<Rect> struck = new ArrayList<>();
    private final Leftovers ink;
    private final boolean cover;
    private final Runnable clock;

    /** @param cover whether the page is a booklet's first or last, and has little text or much artwork */
    Markings(Frame frame, Leftovers ink, boolean cover, Runnable clock) {
        this.frame = frame;
        words = ink.words();
        this.ink = ink;
        this.cover = cover;
        this.clock = clock;
        words.stream()
                .filter(word -> !word.word().evidence())
                .map(PageWord::rect)
                .forEach(struck::add);
        // On a scan, a struck word may not have been recognised at all.
        struck.addAll(ink.strikes().stream()
                .filter(strike -> struck.stream().noneMatch(strike::touches))
                .toList());
    }

    List<Marking> find() {
        List<Blot> strokes = ink.strokes().stream()
                .map(stroke -> new Blot(stroke, false, Blot.Tone.PLAIN))
                .toList();
        List<Marking> found = new ArrayList<>(rows(
                ink.blots().stream()
                        .filter(blot -> ink.strikes().stream().noneMatch(strike -> strike.holdsCentreOf(blot.place())))
                        .toList(),
                false));
        found.addAll(rows(strokes, true));
        for (Rect strike : ink.strikes()) {
            // What replaces struck words may be one digit, or a scrawl.
            List<Blot> beside = Stream.concat(strokes.stream(), ink.blots().stream())
                    .filter(blot -> blot.place().height() > 5 && blot.size() < 150 && !blot.bar())
                    .filter(blot ->
                            beside(blot.place(), strike) && !strike.grown(2).holdsCentreOf(blot.place()))
                    .toList();
            if (!beside.isEmpty()
                    && found.stream().noneMatch(marking -> marking.line() != null && beside(marking.ink(), strike))) {
                found.add(new Marking(Marking.Kind.WRITING, Rect.around(beside, Blot::place), null, null));
            }
            found.add(Marking.doubtful(strike.grown(3)));
            clock.run();
        }
        Stream.concat(ink.added().stream(), ink.patches().stream())
                .filter(place -> place.area() > 0)
                .map(Marking::doubtful)
                .forEach(found::add);
        return found;
    }

    private List<Marking> rows(List<Blot> blots, boolean pen) {
        List<InkRow> rows =
                InkRow.among(blots, clock).stream().filter(InkRow::lettered).toList();
        Set<Blot> letters = rows.stream()
                .filter(row -> row.even() || row.typeset())
                .flatMap(row -> row.pieces().stream())
                .collect(Collectors.toSet());
        List<Blot> shapes = Stream.concat(blots.stream(), pen ? ink.blots().stream() : Stream.of())
                .filter(blot -> !letters.contains(blot))
                .toList();
        List<Marking> found = new ArrayList<>();
        for (InkRow row : rows) {
            correction(row)
                    .or(() -> judged(row, pen, shapes))
                    .map(marking -> whole(marking, row, blots))
                    .ifPresent(found::add);
            clock.run();
        }
        return found;
    }

    /** A part of a figure is another figure, so handwriting that goes on beyond its row is not shown to an engine. */
    private static Marking whole(Marking marking, InkRow row, List<Blot> blots) {
        Rect place = row.ink();
        float size = row.size();
        if (marking.kind() == Marking.Kind.PRINT || size > HAND || (row.slant() != 0 && marking.line() == null)) {
            return marking;
        }
        Rect all = blots.stream()
                .map(Blot::place)
                .filter(other -> other.height() > 0.5f * size && other.height() < 2 * size && other.levelWith(place))
                .filter(other -> other.sharedWidth(place) > -2 * size && !place.holdsCentreOf(other))
                .reduce(place, Rect::union);
        return all.equals(place) ? marking : new Marking(marking.kind(), all, null, marking.line());
    }

    /** It takes the line of the words that it replaces, though it is often squeezed in above them. */
    private Optional<Marking> correction(InkRow row) {
        Rect place = row.ink();
        return struck.stream()
                .filter(line -> beside(place, line))
                .min(Comparator.comparingDouble(
                        line -> Math.abs(line.centreY() - place.centreY()) - line.sharedWidth(place)))
                .map(line -> new Marking(Marking.Kind.WRITING, place, row, line));
    }

    private Optional<Marking> judged(InkRow row, boolean pen, List<Blot> shapes) {
        if (row.pieces().size() < A_WORD) {
            return Optional.empty();
        }
        boolean typeset = !pen && row.typeset();
        boolean regular = typeset || row.even();
        if (ink.added().stream().anyMatch(area -> area.holdsCentreOf(row.ink()))) {
            return Optional.of(writing(row, typeset, regular));
        }
        return regular && !inArtwork(row, shapes) ? byPlace(row, pen, typeset) : Optional.empty();
    }

    /** What is drawn with the page may be decoration, so where it stands decides. */
    private Optional<Marking> byPlace(InkRow row, boolean pen, boolean typeset) {
        Rect place = row.ink();
        boolean light = row.all(Blot.Tone.LIGHT);
        boolean overWords = !light && !cover && overWords(row);
        boolean atValue = !light && atValue(place);
        if (typeset && !overWords && !(atValue && row.all(Blot.Tone.COLOURED))) {
            return headline(row).or(() -> passedOver(row));
        }
        if (light || (row.slant() == 0 && !overWords && (cover || inLetterhead(place)))) {
            return Optional.empty();
        }
        return Optional.of(writing(
                row, typeset, overWords || (atValue && (pen || row.pieces().size() > A_WORD))));
    }

    private Marking writing(InkRow row, boolean typeset, boolean sure) {
        Rect place = row.ink();
        return signed(place) && !typeset && row.size() <= HAND
                ? Marking.doubtful(place)
                : new Marking(sure ? Marking.Kind.WRITING : Marking.Kind.DOUBTFUL, place, row, null);
    }

    /** The slogans of a cover or a letterhead are not worth a pass of OCR, and its short words are names and logos. */
    private Optional<Marking> headline(InkRow row) {
        Rect place = row.ink();
        Lettering phrase = Lettering.of(row.pieces(), place);
        boolean stands = phrase.size() > LooseInk.BODY_TYPE
                || (row.all(Blot.Tone.LIGHT) && row.pieces().size() > 2 * A_WORD);
        boolean stamp = row.all(Blot.Tone.COLOURED) && row.even();
        boolean name =
                row.pieces().size() < A_SLOGAN && (cover || (inLetterhead(place) && !(stamp && frame.page() == 1)));
        if (!stands || name || phrase.repeatsOneMark()) {
            return Optional.empty();
        }
        if (cover || inLetterhead(place)) {
            return Optional.of(Marking.doubtful(place));
        }
        // Larger type would join the rows of a table beside it.
        boolean alone =
                words.stream().noneMatch(word -> word.rect().levelWith(place) && word.size() < 0.7f * phrase.size());
        return Optional.of(new Marking(
                stamp ? Marking.Kind.DOUBTFUL : Marking.Kind.PRINT,
                place,
                row,
                alone && !stamp ? phrase.line() : null));
    }

    /** Print on a scan of which the engine said nothing. */
    private Optional<Marking> passedOver(InkRow row) {
        Rect place = row.ink();
        Lettering phrase = Lettering.of(row.pieces(), place);
        // A part of a figure would be another figure.
        Rect whole = ink.patches().stream()
                .filter(patch -> patch.holdsCentreOf(place) && patch.height() < 1.5f * place.height())
                .findFirst()
                .orElse(place);
        boolean missed = ink.scanned()
                && phrase.size() <= LooseInk.BODY_TYPE
                && whole.width() < place.width() + 0.5f * row.size()
                && words.stream().noneMatch(word -> word.rect().touches(place));
        return missed ? Optional.of(new Marking(Marking.Kind.PRINT, place, row, phrase.line())) : Optional.empty();
    }

    /** Just above, below or after them. */
    static boolean beside(Rect writing, Rect words) {
        return writing.sharedHeight(words) > -14
                && writing.sharedWidth(words) > (writing.left() > words.left() ? -60 : 0);
    }

    /** Level letters under a word of their own size may be that word itself, a little out of place. */
    private boolean overWords(InkRow row) {
        Rect place = row.ink();
        return words.stream()
                        .filter(word -> word.text().length() > 1
                                && word.word().certainty() >= MarkingReader.SURE
                                && (row.slant() != 0 || word.size() < 0.9f * row.size()))
                        .map(PageWord::rect)
                        .filter(place::touches)
                        .filter(word -> row.pieces().stream()
                                .anyMatch(piece -> piece.place().holdsCentreOf(word)))
                        .count()
                > (row.slant() == 0 ? 1 : 0);
    }

    /** Beside a typed amount, or after a label. */
    private boolean atValue(Rect place) {
        return words.stream()
                .anyMatch(word -> beside(place, word.rect())
                        && (FIGURE.matcher(word.text()).matches()
                                || (word.text().endsWith(":") && word.rect().levelWith(place))));
    }

    private boolean signed(Rect place) {
        return words.stream()
                .anyMatch(word -> word.rect().sharedHeight(place) > -25
                        && word.rect().sharedWidth(place) > -100
                        && SIGNING.matcher(word.text()).matches());
    }

    /** Whether it stands by an emblem, or among a drawing's other parts. A frame around it is neither. */
    private static boolean inArtwork(InkRow row, List<Blot> shapes) {
        float size = row.size();
        Rect place = row.ink();
        Rect around = place.grown(1.5f * size);
        List<Blot> near = shapes.stream()
                .filter(shape -> shape.place().touches(around) && shape.size() > 0.5f * size)
                .filter(shape -> Math.min(shape.place().width(), shape.place().height()) > 0.3f * size)
                .filter(shape -> !shape.place().contains(place.grown(-0.1f * size)))
                .filter(shape ->
                        row.pieces().stream().noneMatch(piece -> piece.place().contains(shape.place())))
                .filter(shape -> row.pieces().stream()
                        .anyMatch(piece -> piece.place().grown(1.5f * size).touches(shape.place())))
                .toList();
        return near.size() > 0.5 * row.pieces().size() + 1
                || near.stream().anyMatch(shape -> shape.size() > 1.7f * size);
    }

    private boolean inLetterhead(Rect place) {
        float height = frame.bounds().height();
        return place.centreY() < LETTERHEAD * height || place.centreY() > (1 - LETTERHEAD) * height;
    }
}
