package io.proviso.pdf.content;

import io.proviso.pdf.text.Rect;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The upright lines of a page, which part its cells and boxes. Places are in the page's frame. */
final class Walls {
    /** In points: lines this near to each other are one. */
    private static final float SLACK = 0.4f;

    private final NavigableMap<Float, List<Rect>> byPlace = new TreeMap<>();

    Walls(List<Rect> rules, List<Rect> squares) {
        rules.stream().filter(rule -> rule.height() > rule.width()).forEach(this::add);
        for (Rect square : squares) {
            add(new Rect(square.left(), square.top(), square.left(), square.bottom()));
            add(new Rect(square.right(), square.top(), square.right(), square.bottom()));
        }
    }

    private void add(Rect wall) {
        byPlace.computeIfAbsent(wall.centreX(), unused -> new ArrayList<>()).add(wall);
    }

    /** Those that stand in a gap, or reach into it. */
    Stream<Rect> in(Rect gap) {
        return byPlace.subMap(gap.left() - SLACK, true, gap.right() + SLACK, true).values().stream()
                .flatMap(List::stream)
                .filter(wall -> wall.sharedHeight(gap) > 0);
    }

    /** Whether a wall goes on to a height, by itself or through others that it meets end to end. */
    boolean reaches(Rect wall, float y) {
        Rect whole = wall;
        for (Rect before = null; !whole.equals(before) && (y < whole.top() || y > whole.bottom()); ) {
            before = whole;
            Rect ends = new Rect(wall.centreX(), whole.top() - 2 * SLACK, wall.centreX(), whole.bottom() + 2 * SLACK);
            whole = in(ends).reduce(whole, Rect::union);
        }
        return whole.top() <= y && y <= whole.bottom();
    }
}
