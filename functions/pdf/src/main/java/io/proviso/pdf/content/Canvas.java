package io.proviso.pdf.content;

import io.proviso.pdf.text.Rect;
import io.proviso.pdf.text.Style;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Everything drawn on one page, in points on the page as shown. */
final class Canvas {
    static final int WHITE = 0xffffff;
    private static final Paint PAPER = new Paint(new Rect(0, 0, 0, 0), WHITE, true);
    static final int MAX_SHAPES = 20_000;

    /**
     * A painted area.
     *
     * @param solid whether it fills its whole rectangle and hides what is beneath
     */
    record Paint(Rect area, int colour, boolean solid) {}

    /** A straight side of a painted area. */
    record Edge(Rect line, Paint paint) {}

    final List<Glyph> glyphs = new ArrayList<>();
    final List<Paint> paints = new ArrayList<>();
    final List<Picture> pictures = new ArrayList<>();
    final List<Cover> covers = new ArrayList<>();

    /** Small filled shapes, which may be letters or parts of a logo. */
    final List<Blot> blots = new ArrayList<>();

    final Pen pen = new Pen();
    /** Pictures drawn over glyphs that show through them. */
    final List<Picture> overlays = new ArrayList<>();
    /** Where annotations put a stamp or ink. */
    final List<Rect> annotated = new ArrayList<>();
    /** The size of the inline images that are kept. */
    long inlineBytes;

    /** Whether the page calls for a drawing that the file lacks. */
    boolean lacksDrawing;

    /** Stroked lines and thin bars. */
    final List<Rect> lines = new ArrayList<>();

    /** The bars among them that are white, as in a pattern behind the text, each with the number of paints beneath it. */
    final Map<Rect, Integer> whiteLines = new HashMap<>();

    /** Straight sides of painted areas, which show only where the colour changes. */
    final List<Edge> edges = new ArrayList<>();

    /** Short slanting strokes, as in a tick or a cross. */
    final List<Rect> ticks = new ArrayList<>();

    /** Small round or square shapes, which may be bullets. */
    final List<Rect> dots = new ArrayList<>();

    final List<Rect> squares = new ArrayList<>();

    /** Filled shapes of the size of a letter, with curves: many of them mean text turned into outlines. */
    int outlines;

    void add(Glyph glyph) {
        if (glyphs.size() == Limits.GLYPHS) {
            throw new PageLimitException("It has more than " + Limits.GLYPHS + " characters.");
        }
        glyphs.add(glyph);
    }

    void paint(Rect area, int colour, boolean solid) {
        if (area.width() <= 0 || area.height() <= 0) {
            return;
        }
        if (paints.size() < MAX_SHAPES) {
            paints.add(new Paint(area, colour, solid));
        } else {
            Rect rest = paints.get(MAX_SHAPES - 1).area().union(area);
            paints.set(MAX_SHAPES - 1, new Paint(rest, Style.UNKNOWN_COLOUR, false));
        }
    }

    static <T> void keep(List<T> shapes, T shape) {
        if (shapes.size() < MAX_SHAPES) {
            shapes.add(shape);
        }
    }

    /** The lines, and the edges at which the colour changes. */
    List<Rect> rules() {
        List<Rect> rules = new ArrayList<>(lines);
        List<Paint> large = paints.stream()
                .filter(paint -> paint.area().width() > 6 && paint.area().height() > 4)
                .toList();
        if ((long) large.size() * edges.size() > 20_000_000) {
            return rules;
        }
        for (Edge edge : edges) {
            // Off centre, where a rule that divides the area in two would stand.
            if (shows(edge, 0.31f, large) || shows(edge, 0.71f, large)) {
                rules.add(edge.line());
            }
        }
        return rules;
    }

    private static boolean shows(Edge edge, float along, List<Paint> paints) {
        Rect line = edge.line();
        float x = line.left() + along * line.width();
        float y = line.top() + along * line.height();
        float dx = line.width() == 0 ? 0.25f : 0;
        float dy = 0.25f - dx;
        Paint one = topmost(paints, edge.paint(), x - dx, y - dy);
        Paint other = topmost(paints, edge.paint(), x + dx, y + dy);
        return one != other && (one.colour() < 0 || !Style.sameColour(one.colour(), other.colour()));
    }

    /** Later shapes of another colour count only if solid: a table's grid may be one shape as large as the table. */
    private static Paint topmost(List<Paint> paints, Paint own, float x, float y) {
        boolean later = true;
        for (int at = paints.size() - 1; at >= 0; at--) {
            Paint paint = paints.get(at);
            later &= paint != own;
            if (paint.area().contains(x, y) && (!later || paint.solid() || paint.colour() == own.colour())) {
                return paint;
            }
        }
        return PAPER;
    }
}
