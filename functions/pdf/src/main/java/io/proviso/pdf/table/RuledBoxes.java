package io.proviso.pdf.table;

import io.proviso.document.Word;
import io.proviso.pdf.text.Frame;
import io.proviso.pdf.text.Lines;
import io.proviso.pdf.text.Markers;
import io.proviso.pdf.text.PageWord;
import io.proviso.pdf.text.Rect;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;

/** Finds the tick boxes that a form draws with the lines of its grid. They become signs, and part no cells. */
public final class RuledBoxes {
    // In points.
    private static final float SMALLEST = 7;
    private static final float LARGEST = 19;
    private static final float TALLEST_STACK = 150;
    private static final float SLACK = 1.5f;

    private RuledBoxes() {}

    /** Puts a sign for each box among the words, and gives the lines that are left. A form with no sign in any box keeps them all. */
    public static Rules take(Rules rules, List<PageWord> tokens, Frame frame) {
        Map<Rect, List<PageWord>> boxes = new LinkedHashMap<>();
        for (Rect square : squares(rules)) {
            List<PageWord> written = Lines.within(square, tokens);
            if (written.size() < 2 && written.stream().allMatch(token -> sign(token.text()))) {
                boxes.put(square, written);
            }
        }
        if (boxes.entrySet().stream()
                .noneMatch(box -> !box.getValue().isEmpty()
                        && label(box.getKey(), tokens, rules).isPresent())) {
            return rules;
        }
        boxes.forEach((square, written) -> label(square, tokens, rules)
                .or(() -> written.stream().findFirst())
                .or(() -> before(square, tokens))
                // Where squares overlap, as in a double frame, the first has taken the mark.
                .filter(label -> tokens.containsAll(written))
                .ifPresent(label -> {
                    String sign = written.isEmpty() || written.get(0).text().equals(Markers.UNTICKED)
                            ? Markers.UNTICKED
                            : Markers.TICKED;
                    Word word = new Word(sign, frame.page(), frame.box(square), null, Word.Mark.NONE, 1);
                    tokens.add(
                            tokens.indexOf(label),
                            new PageWord(word, square, label.style(), label.order(), label.pose()));
                    tokens.removeIf(token -> written.stream().anyMatch(mark -> mark == token));
                }));
        List<Rect> reach =
                boxes.keySet().stream().map(square -> square.grown(SLACK)).toList();
        List<Rect> walls =
                rules.down().stream().filter(wall -> !sides(wall, reach)).toList();
        return new Rules(
                rules.across().stream()
                        .filter(rule -> reach.stream().noneMatch(rule::touches) || parts(rule, walls))
                        .toList(),
                walls);
    }

    private static boolean sign(String text) {
        return Markers.isTickBox(text) || Markers.isTickMark(text);
    }

    /** The squares to the left of each short wall that a short line meets. The lines of a table's rows run on. */
    private static Set<Rect> squares(Rules rules) {
        List<Rect> stubs = rules.across().stream().filter(RuledBoxes::stub).toList();
        Set<Rect> squares = new LinkedHashSet<>();
        for (Rect wall : stubs.isEmpty() ? List.<Rect>of() : rules.down()) {
            Rect reach = wall.grown(SLACK);
            if (wall.height() < LARGEST
                    || (wall.height() < TALLEST_STACK && stubs.stream().anyMatch(reach::touches))) {
                rules.across().stream()
                        .filter(reach::touches)
                        .forEach(top -> square(rules, wall, top).ifPresent(squares::add));
            }
        }
        return squares;
    }

    /** Whether a line runs from wall to wall. Others are the edges of boxes, or are there to be written on. */
    private static boolean parts(Rect rule, List<Rect> walls) {
        long met = walls.stream().filter(rule.grown(Rules.TOLERANCE)::touches).count();
        return met > 1 || rule.width() > TALLEST_STACK;
    }

    private static boolean stub(Rect rule) {
        return rule.width() < 2 * LARGEST;
    }

    /** The square under one line and to the left of another, if it is closed. */
    private static Optional<Rect> square(Rules rules, Rect right, Rect top) {
        float x = right.left();
        return rules.across().stream()
                .filter(rule -> sized(rule.top() - top.top()) && rule.left() < x - SMALLEST && rule.right() > x - SLACK)
                .findFirst()
                .flatMap(bottom -> rules.down().stream()
                        .filter(left -> sized(x - left.left())
                                && left.top() < top.top() + SLACK
                                && left.bottom() > bottom.top() - SLACK
                                && Math.max(top.left(), bottom.left()) < left.left() + SLACK
                                && right.bottom() > bottom.top() - SLACK)
                        .map(left -> new Rect(left.left(), top.top(), x, bottom.top()))
                        .min(Comparator.comparingDouble(Rect::width)))
                .filter(square -> Math.abs(square.width() - square.height()) < 0.3f * square.width());
    }

    private static boolean sized(float side) {
        return side >= SMALLEST && side <= LARGEST;
    }

    /** Whether a wall is nothing but the sides of boxes. */
    private static boolean sides(Rect wall, List<Rect> squares) {
        return wall.height() < TALLEST_STACK
                && DoubleStream.iterate(wall.top() + SLACK, y -> y < wall.bottom(), y -> y + SMALLEST)
                        .allMatch(y -> squares.stream().anyMatch(square -> square.contains(wall.left(), (float) y)));
    }

    /** The first word close to the right of a box, with no wall between them. */
    private static Optional<PageWord> label(Rect square, List<PageWord> tokens, Rules rules) {
        Rect beside =
                new Rect(square.right() - SLACK, square.top(), square.right() + 0.7f * square.width(), square.bottom());
        return tokens.stream()
                .filter(token ->
                        beside.contains(token.rect().left(), token.rect().centreY()) && !sign(token.text()))
                .min(Comparator.comparingDouble(token -> token.rect().top()))
                .filter(token -> rules.down().stream()
                        .noneMatch(wall -> wall.sharedHeight(square) > SLACK
                                && wall.left() > square.right() + SLACK
                                && wall.left() < token.rect().left()));
    }

    /** Some forms set each label to the left of its box. */
    private static Optional<PageWord> before(Rect square, List<PageWord> tokens) {
        Rect beside = new Rect(square.left() - 0.4f * square.width(), square.top(), square.left(), square.bottom());
        return tokens.stream()
                .filter(token ->
                        beside.contains(token.rect().right(), token.rect().centreY()) && !sign(token.text()))
                .findFirst();
    }
}
