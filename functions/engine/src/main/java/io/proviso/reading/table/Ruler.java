package io.proviso.reading.table;

import io.proviso.document.Box;
import io.proviso.text.Segment;
import io.proviso.text.ValueKind;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Where some columns stand on the page, and which of them each segment of a line is in. */
final class Ruler {

    /** A space, in widths of the page. */
    static final float SPACE = 0.006f;

    /** The share by which the heights of two sizes of type differ at least. */
    private static final float OTHER_SIZE = 0.1f;

    private final List<Segment> heads;
    private final float[] lefts;
    private final float[] rights;

    /**
     * A line, column by column.
     *
     * @param cells by column, for those that hold something
     * @param clashes how many segments share their column with the one before
     * @param spans how many reach into a second column
     */
    record Placed(SortedMap<Integer, Segment> cells, int clashes, int spans) {

        int filled() {
            return cells.size();
        }

        boolean hasPeriod() {
            return cells.values().stream()
                    .anyMatch(cell -> cell.kind() == ValueKind.DATE
                            && cell.passage().dates().size() > 1);
        }

        boolean neat() {
            return clashes == 0 && spans == 0;
        }

        @Nullable
        ValueKind kindAt(int column) {
            Segment cell = cells.get(column);
            return cell == null ? null : cell.kind();
        }
    }

    /** @param heads for each column, its header or one of its values */
    Ruler(List<Segment> heads) {
        this.heads = heads;
        lefts = new float[heads.size()];
        rights = new float[heads.size()];
        for (int column = 0; column < heads.size(); column++) {
            lefts[column] = heads.get(column).box().left();
            rights[column] = heads.get(column).box().right();
        }
    }

    /** At their left, their right or their middle. */
    static boolean aligned(Box one, Box other) {
        float left = one.left() - other.left();
        float right = one.right() - other.right();
        return Math.abs(left) < TextLine.ALIGNED
                || Math.abs(right) < TextLine.ALIGNED
                || Math.abs(left + right) < 2 * TextLine.ALIGNED;
    }

    int size() {
        return heads.size();
    }

    float right() {
        return rights[size() - 1];
    }

    /** A header may be narrower than its column, or at its other edge. Full lines show best where the values stand. */
    void learn(List<TextLine> lines) {
        for (TextLine line : lines) {
            List<Segment> segments = line.segments();
            if (segments.size() == size()
                    && IntStream.range(0, size()).allMatch(column -> onlyUnder(segments.get(column), column))) {
                IntStream.range(0, size()).forEach(column -> widen(column, segments.get(column)));
            }
        }
        lines.stream()
                .map(this::place)
                .filter(placed -> placed.neat() && placed.filled() > 1)
                .toList()
                .forEach(placed -> placed.cells().forEach(this::widen));
    }

    Placed place(TextLine line) {
        boolean tabular = line.size() > 2 || line.first().part(0, 1).kind().figure();
        List<Segment> segments = tabular
                ? line.segments().stream()
                        .flatMap(segment -> cut(segment).stream())
                        .toList()
                : line.segments();
        SortedMap<Integer, Segment> cells = new TreeMap<>();
        int clashes = 0;
        int spans = 0;
        int last = -1;
        for (Segment segment : segments) {
            int column = Math.max(last, columnOf(segment, last));
            Segment before = cells.get(column);
            // A number at the right edge of its column is nearer to the next header than to its own. So is the end of a
            // long name.
            Segment left = cells.get(column - 1);
            if (before != null
                    && column > 0
                    && before.box().right() < heads.get(column).box().left()
                    && (left == null
                            || (!before.kind().figure()
                                    && before.box().left() - left.box().right() < 2 * SPACE))) {
                cells.remove(column);
                cells.merge(column - 1, before, Segment::plus);
            }
            clashes += cells.containsKey(column) ? 1 : 0;
            spans += under(segment).count() > 1 ? 1 : 0;
            cells.merge(column, segment, Segment::plus);
            last = column;
        }
        return new Placed(cells, clashes, spans);
    }

    /** A line with a segment for each column, wherever they stand: a page may be set wider than the one with the header. */
    Optional<Placed> inOrder(TextLine line) {
        SortedMap<Integer, Segment> cells = new TreeMap<>();
        line.segments().forEach(segment -> cells.put(cells.size(), segment));
        return line.size() == size() ? Optional.of(new Placed(cells, 0, 0)) : Optional.empty();
    }

    boolean full(int column, Segment above, Segment next) {
        return full(above.box().right(), next, rights[column]);
    }

    /** Whether a line that ends at some place had no room before an edge for the next one's first word. */
    static boolean full(float end, Segment next, float edge) {
        return end + SPACE + next.words().get(0).box().width() > edge;
    }

    /** Whether two lines of a column are no one text: they differ in size, or the first has room left before the cell beside them. */
    static boolean apart(Segment upper, Segment lower, Segment beside) {
        return Math.abs(upper.box().height() - lower.box().height())
                        > OTHER_SIZE * lower.box().height()
                || !full(upper.box().right(), lower, beside.box().left() - 2 * SPACE);
    }

    private int columnOf(Segment segment, int last) {
        Box box = segment.box();
        int best = 0;
        for (int column = 0; column < size(); column++) {
            if (Math.abs(box.left() - heads.get(column).box().left()) < TextLine.ALIGNED) {
                return column;
            }
            best = overlap(box, column) > overlap(box, best) ? column : best;
        }
        if (overlap(box, best) > 0) {
            return under(segment).count() > 1 && !segment.kind().figure()
                    ? under(segment).findFirst().orElse(best)
                    : best;
        }
        // Between two columns. An amount ends at its column's right edge, and so stands after its header.
        int before = (int) IntStream.range(0, size())
                        .filter(column -> rights[column] <= box.left())
                        .count()
                - 1;
        int free = segment.kind() == ValueKind.AMOUNT && before > last ? before : Math.max(best, last + 1);
        return Math.min(size() - 1, Math.min(free, before + 1));
    }

    /** Columns that nearly touch come as one segment. It is cut before each word that is aligned with a column. */
    private List<Segment> cut(Segment segment) {
        if (segment.size() == 1
                || segment.text().contains(": ")
                || (under(segment).count() < 2 && !segment.part(0, 1).kind().figure())) {
            return List.of(segment);
        }
        List<Segment> parts = new ArrayList<>();
        int from = 0;
        for (int at = 1; at < segment.size(); at++) {
            Box before = segment.words().get(at - 1).box();
            Box word = segment.words().get(at).box();
            if (IntStream.range(1, size()).anyMatch(column -> parts(before, word, column))) {
                parts.add(segment.part(from, at));
                from = at;
            }
        }
        parts.add(segment.part(from, segment.size()));
        return parts;
    }

    private boolean parts(Box before, Box word, int column) {
        Box head = heads.get(column).box();
        return Math.abs(word.left() - head.left()) < TextLine.ALIGNED
                || (overlap(before, column) <= 0
                        && overlap(word, column) > 0
                        && (Math.abs(word.right() - head.right()) < TextLine.ALIGNED
                                || Math.abs(before.right()
                                                - heads.get(column - 1).box().right())
                                        < TextLine.ALIGNED));
    }

    private boolean onlyUnder(Segment segment, int column) {
        return under(segment).allMatch(other -> other == column);
    }

    private IntStream under(Segment segment) {
        return IntStream.range(0, size()).filter(column -> heads.get(column).overlap(segment) > 0);
    }

    private float overlap(Box box, int column) {
        return Math.min(box.right(), rights[column]) - Math.max(box.left(), lefts[column]);
    }

    private void widen(int column, Segment cell) {
        lefts[column] = Math.min(lefts[column], cell.box().left());
        rights[column] = Math.max(rights[column], cell.box().right());
    }
}
