package io.proviso.pdf.table;

import io.proviso.pdf.text.PageWord;
import io.proviso.pdf.text.Rect;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Straight lines, with pieces of one line joined. A rule is a rectangle with no height, or with no width. */
public record Rules(List<Rect> across, List<Rect> down) {
    static final Rules NONE = new Rules(List.of(), List.of());
    static final float TOLERANCE = 3;
    private static final float SHORTEST = 6;
    private static final int MOST = 1500;

    public static Rules of(List<Rect> pieces) {
        List<Rect> across = pieces.stream().filter(piece -> piece.height() == 0).toList();
        List<Rect> down = pieces.stream()
                .filter(piece -> piece.height() > 0)
                .map(Rules::flipped)
                .toList();
        return new Rules(
                joined(across), joined(down).stream().map(Rules::flipped).toList());
    }

    private static Rect flipped(Rect rule) {
        return new Rect(rule.top(), rule.left(), rule.bottom(), rule.right());
    }

    private static List<Rect> joined(List<Rect> pieces) {
        List<Rect> sorted = new ArrayList<>(pieces);
        sorted.sort((one, other) -> Float.compare(one.top(), other.top()));
        List<Rect> rules = new ArrayList<>();
        for (int from = 0, to = 1; from < sorted.size(); from = to++) {
            while (to < sorted.size() && sorted.get(to).top() - sorted.get(from).top() <= 2) {
                to++;
            }
            float y = sorted.get((from + to) / 2).top();
            List<Rect> level = new ArrayList<>(sorted.subList(from, to));
            level.sort((one, other) -> Float.compare(one.left(), other.left()));
            for (int at = 0; at < level.size(); ) {
                float left = level.get(at).left();
                float right = left;
                for (; at < level.size() && level.get(at).left() <= right + TOLERANCE + 1; at++) {
                    right = Math.max(right, level.get(at).right());
                }
                if (right - left >= SHORTEST) {
                    rules.add(new Rect(left, y, right, y));
                }
            }
        }
        // So many lines are a drawing or a chart.
        return rules.size() > MOST ? List.of() : rules;
    }

    Rules plus(Rules other) {
        return new Rules(
                Stream.concat(across.stream(), other.across.stream()).toList(),
                Stream.concat(down.stream(), other.down.stream()).toList());
    }

    /** A line that starts and ends with the words on it parts no cells, though it may touch their frame. */
    Rules withoutUnderlines(List<PageWord> tokens) {
        return down.isEmpty()
                ? this
                : new Rules(
                        across.stream()
                                .filter(rule -> !underlines(rule, tokens))
                                .toList(),
                        down);
    }

    private static boolean underlines(Rect rule, List<PageWord> tokens) {
        boolean starts = false;
        boolean ends = false;
        float covered = 0;
        for (PageWord token : tokens) {
            Rect rect = token.rect();
            if (Math.abs(rect.bottom() - 0.5f - rule.top()) < 1.5f && rect.sharedWidth(rule) > 0) {
                starts |= Math.abs(rect.left() - rule.left()) < 1;
                ends |= Math.abs(rect.right() - rule.right()) < 1;
                covered += rect.width();
            }
        }
        return starts && ends && covered > 0.8f * rule.width();
    }

    Rect bounds() {
        return Rect.around(Stream.concat(across.stream(), down.stream()).toList(), rule -> rule);
    }

    /** The sets of rules that cross or touch each other, the largest first. */
    List<Rules> figures() {
        List<Rect> freeAcross = new ArrayList<>(across);
        List<Rect> freeDown = new ArrayList<>(down);
        List<Rules> figures = new ArrayList<>();
        while (!freeDown.isEmpty()) {
            Rules figure = new Rules(new ArrayList<>(), new ArrayList<>(List.of(freeDown.remove(freeDown.size() - 1))));
            for (int a = 0, d = 0; a < figure.across.size() || d < figure.down.size(); ) {
                if (d < figure.down.size()) {
                    moveTouching(figure.down.get(d++), freeAcross, figure.across);
                } else {
                    moveTouching(figure.across.get(a++), freeDown, figure.down);
                }
            }
            if (!figure.across.isEmpty()) {
                figures.add(figure);
            }
        }
        figures.sort(Comparator.comparingDouble(figure -> -figure.bounds().area()));
        return figures;
    }

    private static void moveTouching(Rect rule, List<Rect> from, List<Rect> to) {
        Rect reach = rule.grown(TOLERANCE);
        from.stream().filter(reach::touches).forEach(to::add);
        from.removeIf(reach::touches);
    }
}
