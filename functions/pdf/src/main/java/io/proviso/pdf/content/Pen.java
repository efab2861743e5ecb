package io.proviso.pdf.content;

import io.proviso.pdf.text.Rect;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;

/** Keeps the strokes of a page that a hand may have drawn, and marks the glyphs that they cross out. */
final class Pen {
    /** In points. A higher stroke is a signature or a cross over a whole passage. */
    private static final float HIGHEST_STRIKE = 16;

    private static final int MOST_STRIKES = 500;

    final List<Rect> strokes = new ArrayList<>();
    final List<Rect> scrawls = new ArrayList<>();
    private final List<Dash> dashes = new ArrayList<>();

    /** @param glyphs how many were drawn before it */
    private record Dash(Rect area, int glyphs) {}

    /**
     * A stroke in the page's content.
     *
     * @param points x and y in turn
     * @param glyphs how many of the page's glyphs it could strike out
     */
    void stroke(float[] points, int glyphs) {
        if (!ruled(points)) {
            byHand(points, glyphs);
        }
    }

    void byHand(float[] points, int glyphs) {
        Rect area = Rect.between(points[0], points[1], points[0], points[1]);
        for (int at = 2; at < points.length; at += 2) {
            area = area.union(Rect.between(points[at], points[at + 1], points[at], points[at + 1]));
        }
        Canvas.keep(strokes, area);
        if (area.width() > Math.max(20, 2 * area.height())
                && area.height() > 4
                && area.height() < 40
                && turns(points, 0) >= 4
                && turns(points, 1) >= 8
                && !closed(points)) {
            Canvas.keep(scrawls, area);
        }
        if (area.height() < HIGHEST_STRIKE
                && area.width() > 1.5f * area.height()
                && dashes.size() < MOST_STRIKES
                && crossesMiddle(points, area)) {
            dashes.add(new Dash(area, glyphs));
        }
    }

    /** Frames and icons run exactly level or upright for much of their length, as do the handles of a drawn circle. */
    private static boolean ruled(float[] points) {
        double square = 0;
        double all = 0;
        for (int at = 2; at < points.length; at += 2) {
            float dx = Math.abs(points[at] - points[at - 2]);
            float dy = Math.abs(points[at + 1] - points[at - 1]);
            all += dx + dy;
            square += Math.min(dx, dy) < 0.002f * (dx + dy) ? dx + dy : 0;
        }
        return square > 0.5 * all;
    }

    /** How often it turns back, across (0) or down (1). */
    private static int turns(float[] points, int axis) {
        int turns = 0;
        float before = 0;
        for (int at = 2 + axis; at < points.length; at += 2) {
            float step = points[at] - points[at - 2];
            turns += step * before < 0 ? 1 : 0;
            before = step == 0 ? before : step;
        }
        return turns;
    }

    private static boolean closed(float[] points) {
        return points[0] == points[points.length - 2] && points[1] == points[points.length - 1];
    }

    /** A ring around a word does not. */
    private static boolean crossesMiddle(float[] points, Rect area) {
        float reach = Math.max(2, area.height() / 4);
        Rectangle2D middle = new Rectangle2D.Float(
                area.centreX() - area.width() / 6, area.centreY() - reach, area.width() / 3, 2 * reach);
        for (int at = 2; at < points.length; at += 2) {
            if (middle.intersectsLine(points[at - 2], points[at - 1], points[at], points[at + 1])) {
                return true;
            }
        }
        return false;
    }

    /** Returns the strokes that struck something out, which are then no longer among the others. */
    List<Rect> strikeOut(List<Glyph> glyphs, Runnable clock) {
        List<Rect> strikes = new ArrayList<>();
        for (Dash dash : dashes) {
            Rect area = dash.area();
            List<Glyph> crossed = glyphs.subList(0, dash.glyphs()).stream()
                    .filter(glyph -> glyph.angle == 0 && glyph.inked())
                    .filter(glyph ->
                            Math.abs(glyph.across - 0.35f * glyph.size() - area.centreY()) < 0.25f * glyph.size()
                                    && area.contains(glyph.along + glyph.width / 2, area.centreY()))
                    .toList();
            if (crossed.size() > 1
                    && crossed.stream().mapToDouble(glyph -> glyph.width).sum() > 0.55 * area.width()) {
                crossed.forEach(glyph -> glyph.struck = true);
                strikes.add(area);
            }
            clock.run();
        }
        strokes.removeAll(strikes);
        return strikes;
    }
}
