package io.proviso.pdf.content;

import io.proviso.pdf.text.Rect;
import io.proviso.pdf.text.Style;
import java.util.Arrays;
import java.util.Optional;

/** The path being built, which it turns into lines and painted areas on the canvas. */
final class PathBuilder {
    private static final int MAX_POINTS = 1 << 18;
    private static final float LARGEST_BLOT = 72;
    private static final float THIN = 3.2f;
    private static final float WIDEST_RULE = 7;
    private static final float STRAIGHT = 0.6f;
    private static final byte MOVE = 0;
    private static final byte LINE = 1;
    private static final byte CURVE = 2;

    private final Canvas canvas;
    private float[] points = new float[128];
    private byte[] kinds = new byte[64];
    private int count;
    private int start;
    private boolean clips;

    PathBuilder(Canvas canvas) {
        this.canvas = canvas;
    }

    void moveTo(GraphicsState state, float x, float y) {
        start = count;
        add(state, x, y, MOVE);
    }

    void lineTo(GraphicsState state, float x, float y) {
        add(state, x, y, LINE);
    }

    void curve(GraphicsState state, Lexer operands) {
        for (int at = 0; at + 1 < operands.count(); at += 2) {
            add(state, operands.number(at), operands.number(at + 1), CURVE);
        }
    }

    void rectangle(GraphicsState state, float x, float y, float width, float height) {
        moveTo(state, x, y);
        lineTo(state, x + width, y);
        lineTo(state, x + width, y + height);
        lineTo(state, x, y + height);
        close();
    }

    void close() {
        if (start < count) {
            append(x(start), y(start), LINE);
        }
    }

    void clip() {
        clips = true;
    }

    void paint(GraphicsState state, boolean fill, boolean stroke) {
        for (int from = 0, to = 1; from < count; from = to++) {
            while (to < count && kinds[to] != MOVE) {
                to++;
            }
            if ((fill || stroke) && to - from == count && count > 3) {
                noteDot(bounds(from, to));
            }
            if (fill && state.fillAlpha > 0) {
                fill(state, from, to);
            }
            if (stroke && state.strokeAlpha > 0) {
                stroke(state, from, to);
            }
        }
        if (clips && count > 0) {
            state.clip = state.clip.intersection(bounds(0, count));
            state.clipIsRectangle &= rectangular(0, count);
        }
        clips = false;
        count = 0;
    }

    private void noteDot(Rect shape) {
        if (shape.width() > 1.8f
                && shape.width() < 9
                && Math.abs(shape.width() - shape.height()) < 0.2f * shape.width()) {
            Canvas.keep(canvas.dots, shape);
        }
    }

    private void fill(GraphicsState state, int from, int to) {
        Rect area = bounds(from, to).intersection(state.clip);
        float thickness = Math.min(area.width(), area.height());
        float length = Math.max(area.width(), area.height());
        if (thickness < 0) {
            return;
        }
        noteLetter(area, to - from, state.fill);
        if (thickness <= THIN) {
            if (length > 2 * thickness && length > 2 && (to - from <= 6 || length > 20)) {
                Canvas.keep(canvas.lines, centreLine(area));
                if (Style.sameColour(state.fill, Canvas.WHITE) && canvas.lines.size() < Canvas.MAX_SHAPES) {
                    canvas.whiteLines.put(centreLine(area), canvas.paints.size());
                }
            }
            return;
        }
        boolean solid = to - from == count && rectangular(from, to) && state.clipIsRectangle;
        canvas.paint(
                area,
                state.fillAlpha < 1 || state.blended ? Style.UNKNOWN_COLOUR : state.fill,
                solid && state.fillAlpha == 1 && !state.blended);
        if (length > 12 && !curvy(from, to)) {
            addEdges(state, from, to);
        }
    }

    private void noteLetter(Rect shape, int corners, int colour) {
        float length = Math.max(shape.width(), shape.height());
        if (corners > 12 && length < 20 && length > 2) {
            canvas.outlines++;
        }
        if (length < LARGEST_BLOT && shape.area() > 0) {
            Style style = new Style(0, false, colour, "");
            Blot.Tone tone = colour == Style.UNKNOWN_COLOUR || style.plainColour()
                    ? Blot.Tone.PLAIN
                    : style.pale() ? Blot.Tone.LIGHT : Blot.Tone.COLOURED;
            Canvas.keep(canvas.blots, new Blot(shape, corners <= 6, tone));
        }
    }

    private void addEdges(GraphicsState state, int from, int to) {
        for (int at = from + 1; at <= to; at++) {
            if (at == to || kinds[at] == LINE) {
                straight(side(at - 1, at == to ? from : at), state.clip, 6)
                        .ifPresent(line -> Canvas.keep(
                                canvas.edges, new Canvas.Edge(line, canvas.paints.get(canvas.paints.size() - 1))));
            }
        }
    }

    private void stroke(GraphicsState state, int from, int to) {
        float width = state.lineWidth * (float) Math.sqrt(Math.abs(state.transform.getDeterminant()));
        Rect area = bounds(from, to);
        if (width > THIN) {
            canvas.paint(area.grown(width / 2), Style.UNKNOWN_COLOUR, false);
        }
        if (width <= WIDEST_RULE
                && state.clip.holdsCentreOf(area)
                && Math.min(area.width(), area.height()) > STRAIGHT) {
            canvas.pen.stroke(Arrays.copyOfRange(points, 2 * from, 2 * to), width > THIN ? 0 : canvas.glyphs.size());
        }
        if (width > WIDEST_RULE && to - from == 2) {
            addBand(state, area, width);
            return;
        }
        boolean small = area.width() < 18 && area.height() < 18;
        if (small && area.width() > 5 && Math.abs(area.width() - area.height()) < 2 && rectangular(from, to)) {
            Canvas.keep(canvas.squares, area);
            return;
        }
        for (int at = from + 1; at < to; at++) {
            if (kinds[at] == LINE) {
                Rect side = side(at - 1, at);
                straight(side, state.clip.grown(width / 2 + 0.5f), 1)
                        .ifPresent(line -> Canvas.keep(canvas.lines, line));
                if (small && side.width() > 2 && side.height() > 2) {
                    Canvas.keep(canvas.ticks, side);
                }
            }
        }
    }

    /** One stroke as broad as a line of text is shading: its sides show, and its middle is no line. */
    private void addBand(GraphicsState state, Rect middle, float width) {
        float dx = middle.width() < middle.height() ? width / 2 : 0;
        float dy = width / 2 - dx;
        for (int side : new int[] {-1, 1}) {
            Rect edge = new Rect(
                    middle.left() + side * dx,
                    middle.top() + side * dy,
                    middle.right() + side * dx,
                    middle.bottom() + side * dy);
            straight(edge, state.clip, 6).ifPresent(line -> Canvas.keep(canvas.lines, line));
        }
    }

    private static Optional<Rect> straight(Rect side, Rect clip, float shortest) {
        float length = Math.max(side.width(), side.height());
        boolean straight = Math.min(side.width(), side.height()) <= STRAIGHT + length / 300;
        return straight && length >= shortest && side.touches(clip)
                ? Optional.of(centreLine(side.intersection(clip)))
                : Optional.empty();
    }

    private static Rect centreLine(Rect bar) {
        return bar.width() >= bar.height()
                ? new Rect(bar.left(), bar.centreY(), bar.right(), bar.centreY())
                : new Rect(bar.centreX(), bar.top(), bar.centreX(), bar.bottom());
    }

    /** More than rounded corners: the straight sides of such a shape are artwork, not borders. */
    private boolean curvy(int from, int to) {
        for (int at = from + 1; at < to; at++) {
            if (kinds[at] == CURVE && Math.min(Math.abs(x(at) - x(at - 1)), Math.abs(y(at) - y(at - 1))) > 20) {
                return true;
            }
        }
        return false;
    }

    private boolean rectangular(int from, int to) {
        if (to - from < 4 || to - from > 6) {
            return false;
        }
        for (int at = from + 1; at < to; at++) {
            if (kinds[at] != LINE || Math.min(Math.abs(x(at) - x(at - 1)), Math.abs(y(at) - y(at - 1))) > STRAIGHT) {
                return false;
            }
        }
        return true;
    }

    private Rect side(int one, int other) {
        return Rect.between(x(one), y(one), x(other), y(other));
    }

    private Rect bounds(int from, int to) {
        float left = x(from);
        float right = left;
        float top = y(from);
        float bottom = top;
        for (int at = from + 1; at < to; at++) {
            left = Math.min(left, x(at));
            right = Math.max(right, x(at));
            top = Math.min(top, y(at));
            bottom = Math.max(bottom, y(at));
        }
        return new Rect(left, top, right, bottom);
    }

    private void add(GraphicsState state, float x, float y, byte kind) {
        var m = state.transform;
        append(
                (float) (m.getScaleX() * x + m.getShearX() * y + m.getTranslateX()),
                (float) (m.getShearY() * x + m.getScaleY() * y + m.getTranslateY()),
                kind);
    }

    private void append(float x, float y, byte kind) {
        if (count == MAX_POINTS) {
            return;
        }
        if (count == kinds.length) {
            kinds = Arrays.copyOf(kinds, 2 * count);
            points = Arrays.copyOf(points, 4 * count);
        }
        points[2 * count] = x;
        points[2 * count + 1] = y;
        kinds[count++] = kind;
    }

    private float x(int index) {
        return points[2 * index];
    }

    private float y(int index) {
        return points[2 * index + 1];
    }
}
