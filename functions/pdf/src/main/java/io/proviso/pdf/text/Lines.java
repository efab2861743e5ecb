package io.proviso.pdf.text;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Gathers words into phrases and lines. */
public final class Lines {
    private static final float PHRASE_GAP = 0.9f;
    private static final float GAP_IF_DRAWN_APART = 0.55f;
    private static final float MARKER_GAP = 4;

    private Lines() {}

    /** Runs of words with no wide gap. A list marker stays with its item. */
    public static List<Line> phrases(List<PageWord> tokens) {
        List<PageWord> sorted = new ArrayList<>(tokens);
        sorted.sort(
                (one, other) -> Float.compare(one.rect().left(), other.rect().left()));
        List<List<PageWord>> all = new ArrayList<>();
        List<List<PageWord>> open = new ArrayList<>();
        for (PageWord token : sorted) {
            List<PageWord> best = null;
            float nearest = Float.MAX_VALUE;
            for (int at = open.size() - 1; at >= 0; at--) {
                List<PageWord> phrase = open.get(at);
                Rect last = phrase.get(phrase.size() - 1).rect();
                float offset = Math.abs(last.centreY() - token.rect().centreY());
                if (token.rect().left() - last.right() > 2 * MARKER_GAP * last.height()) {
                    open.remove(at);
                } else if (offset < nearest && offset < last.height() + token.size() && follows(phrase, token)) {
                    best = phrase;
                    nearest = offset;
                }
            }
            if (best == null) {
                best = new ArrayList<>();
                all.add(best);
                open.add(best);
            }
            best.add(token);
        }
        all.sort(Comparator.comparingInt(phrase -> phrase.get(0).order()));
        return joinJustified(all.stream().map(Line::of).toList());
    }

    /** Single words with equal gaps between them are a justified line, not the cells of a row. */
    private static List<Line> joinJustified(List<Line> drawn) {
        List<Line> phrases = new ArrayList<>();
        for (int from = 0; from < drawn.size(); ) {
            int to = from + 1;
            while (to < drawn.size()
                    && stretched(drawn.get(to - 1), drawn.get(to))
                    && Math.abs(gap(drawn, to) - gap(drawn, from + 1))
                            < 0.15f * drawn.get(to).size()) {
                to++;
            }
            List<Line> run = drawn.subList(from, to);
            boolean justified = run.size() > 2 && run.stream().anyMatch(Line::startsInLowerCase);
            phrases.add(justified ? Line.of(tokens(run)) : run.get(0));
            from = justified ? to : from + 1;
        }
        return phrases;
    }

    private static boolean stretched(Line before, Line next) {
        float gap = -before.rect().sharedWidth(next.rect());
        return next.tokens().size() == 1
                && gap > 0
                && gap < MARKER_GAP * next.size()
                && before.rect().left() < next.rect().left()
                && before.levelWith(next)
                && next.first().text().chars().anyMatch(Character::isLetter)
                && next.first().text().chars().noneMatch(Character::isDigit);
    }

    private static float gap(List<Line> phrases, int at) {
        return phrases.get(at).rect().left() - phrases.get(at - 1).rect().right();
    }

    private static boolean follows(List<PageWord> phrase, PageWord token) {
        PageWord last = phrase.get(phrase.size() - 1);
        Rect before = last.rect();
        Rect rect = token.rect();
        float smaller = Math.min(before.height(), rect.height());
        float larger = Math.max(before.height(), rect.height());
        if (before.sharedHeight(rect) < (smaller < 0.85f * larger ? 0.45f : 0.65f) * smaller) {
            return false;
        }
        float gap = (rect.left() - before.right()) / Math.min(larger, 1.5f * smaller);
        if (gap < -0.6f || (larger > 2.2f * smaller && !Markers.isBullet(last.text()))) {
            return false;
        }
        if (gap < (Math.abs(token.order() - last.order()) <= 2 ? PHRASE_GAP : GAP_IF_DRAWN_APART)) {
            return true;
        }
        if (phrase.size() == 1 && Markers.isCurrency(last.text())) {
            // Accounts set the sign at the left of its cell.
            return token.text().matches("[(-]?\\d.*|[—–-]");
        }
        boolean marker = last.text().equals(":")
                || (Markers.isMarker(last.text())
                        && !Markers.isQuantity(last.text(), token.text())
                        && !Markers.isBullet(token.text()));
        return phrase.size() == 1 && gap < MARKER_GAP && marker;
    }

    /** Joins phrases that are level with each other, and orders the lines from the top. */
    public static List<Line> join(List<Line> phrases) {
        List<Line> sorted = new ArrayList<>(phrases);
        sorted.sort(
                (one, other) -> Float.compare(one.rect().centreY(), other.rect().centreY()));
        List<Line> lines = new ArrayList<>();
        for (int from = 0, to = 1; from < sorted.size(); from = to++) {
            while (to < sorted.size() && sorted.get(from).levelWith(sorted.get(to))) {
                to++;
            }
            List<Line> level = new ArrayList<>(sorted.subList(from, to));
            level.sort((one, other) ->
                    Float.compare(one.rect().left(), other.rect().left()));
            lines.add(level.size() == 1 ? level.get(0) : Line.of(tokens(level)));
        }
        return lines;
    }

    /** The words of a cell in reading order. Text set sideways keeps the order in which it was drawn. */
    public static List<PageWord> inOrder(List<PageWord> tokens) {
        if (tokens.size() < 2 || tokens.stream().anyMatch(token -> token.pose() == PageWord.Pose.TURNED)) {
            return tokens.stream()
                    .sorted(Comparator.comparingInt(PageWord::order))
                    .toList();
        }
        if (tokens.stream().anyMatch(token -> Markers.isTickBox(token.text()))) {
            return tokens(join(choices(tokens)));
        }
        float size = (float) tokens.stream().mapToDouble(PageWord::size).max().orElseThrow();
        List<PageWord> small =
                tokens.stream().filter(token -> token.size() < 0.85f * size).toList();
        List<PageWord> large =
                tokens.stream().filter(token -> token.size() >= 0.85f * size).toList();
        // A box's small label may take two lines to the left of its value.
        if (small.size() > 1
                && Rect.around(small, PageWord::rect).right()
                        <= Rect.around(large, PageWord::rect).left() + 1
                && small.stream().anyMatch(token -> token.text().endsWith(":"))) {
            return Stream.of(small, large)
                    .flatMap(part -> tokens(join(phrases(part))).stream())
                    .toList();
        }
        return tokens(join(phrases(tokens)));
    }

    /** Phrases, with each tick box before the lines that stand beside it. Small print may set two there. */
    private static List<Line> choices(List<PageWord> tokens) {
        List<PageWord> boxes =
                tokens.stream().filter(token -> Markers.isTickBox(token.text())).toList();
        List<Line> rest = new ArrayList<>(phrases(tokens.stream()
                .filter(token -> !Markers.isTickBox(token.text()))
                .toList()));
        List<Line> choices = new ArrayList<>();
        for (PageWord box : boxes) {
            Rect square = box.rect();
            List<Line> label = rest.stream()
                    .filter(line -> square.contains(square.left(), line.rect().centreY())
                            && line.rect().left() > square.centreX()
                            && line.rect().left() < square.right() + square.width())
                    .toList();
            rest.removeAll(label);
            List<PageWord> words = new ArrayList<>(List.of(box));
            words.addAll(tokens(join(label)));
            choices.add(new Line(words, square, box.style()));
        }
        choices.addAll(rest);
        return choices;
    }

    public static List<PageWord> within(Rect area, List<PageWord> tokens) {
        return tokens.stream().filter(token -> area.holdsCentreOf(token.rect())).toList();
    }

    public static List<PageWord> tokens(List<? extends Placed> placed) {
        List<PageWord> tokens = new ArrayList<>();
        placed.forEach(item -> tokens.addAll(item.tokens()));
        return tokens;
    }
}
