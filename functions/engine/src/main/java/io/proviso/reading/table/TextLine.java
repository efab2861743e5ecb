package io.proviso.reading.table;

import io.proviso.text.Passage;
import io.proviso.text.Piece;
import io.proviso.text.Segment;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * One printed line, in segments from the left. Its top and bottom are shares of the page's height.
 *
 * @param row the row of the parser's table that all of it is in, if there is one
 */
public record TextLine(
        List<Segment> segments,
        float top,
        float bottom,
        @Nullable Piece row) {

    /** In widths of the page: edges this near are aligned. */
    public static final float ALIGNED = 0.003f;

    public Segment first() {
        return segments.get(0);
    }

    public int size() {
        return segments.size();
    }

    public int page() {
        return first().page();
    }

    TextLine part(int from, int to) {
        return new TextLine(segments.subList(from, to), top, bottom, row);
    }

    /** Also cut wherever another line of the same words is. */
    TextLine cutAs(TextLine other) {
        if (other.size() <= size()) {
            return this;
        }
        Set<Integer> ends = new HashSet<>();
        int word = 0;
        for (Segment segment : other.segments) {
            word += segment.size();
            ends.add(word);
        }
        List<Segment> parts = new ArrayList<>();
        word = 0;
        for (Segment segment : segments) {
            for (int from = 0, to = 1; to <= segment.size(); to++) {
                if (ends.contains(++word) || to == segment.size()) {
                    parts.add(segment.part(from, to));
                    from = to;
                }
            }
        }
        return new TextLine(parts, top, bottom, row);
    }

    public String text() {
        return segments.stream().map(Segment::text).collect(Collectors.joining(" | "));
    }

    public float right() {
        return segments.get(size() - 1).box().right();
    }

    /** Whether it runs along the edge of every page. */
    public boolean margin() {
        return first().passage().kind() == Passage.Kind.MARGIN;
    }

    /** Whether it stands under another line, at most so many heights of its text away. */
    boolean follows(TextLine above, float heights) {
        return page() == above.page()
                && top - above.bottom < heights * first().words().get(0).box().height();
    }

    /** Whether some words under its first cell are no more of that cell. */
    boolean endsAbove(Segment next) {
        return size() > 1 && next.overlap(first()) > 0 && Ruler.apart(first(), next, segments.get(1));
    }

    boolean inRowWith(TextLine other) {
        return row != null && row.equals(other.row);
    }

    boolean inTableWith(TextLine other) {
        return row != null
                && other.row != null
                && row.slice().block() == other.row.slice().block();
    }

    /** Whether the parser took it for a header, by its type or its shading. */
    boolean marked() {
        return row != null && row.header();
    }

    /** Whether it begins with a label and a colon. */
    public boolean labelled() {
        return first().text().endsWith(":") || first().text().contains(": ");
    }

    boolean hasFigure() {
        return segments.stream().anyMatch(segment -> segment.kind().figure() || segment.hasAmount());
    }
}
