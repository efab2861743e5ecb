package io.proviso.pdf.content;

import io.proviso.pdf.text.Frame;
import io.proviso.pdf.text.Rect;
import io.proviso.pdf.text.Style;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds what is drawn over glyphs: the same glyph again, a line through it, or a tick in a box. */
final class Overprints {
    private static final float CELL = 4;

    private Overprints() {}

    /** Of glyphs printed on top of each other (for bold, or a shadow) the last that has ink stays. */
    static void dropOverprints(List<Glyph> glyphs) {
        Map<Long, Glyph> seen = new HashMap<>(glyphs.size() * 2);
        for (Glyph glyph : glyphs) {
            Glyph twin = twin(seen, glyph);
            if (twin != null && twin.inked() && !glyph.inked()) {
                glyph.overprinted = true;
                continue;
            }
            if (twin != null) {
                twin.overprinted = true;
                glyph.afterSpace |= twin.afterSpace;
                Style style = glyph.style;
                if (twin.inked() && twin.style.colour() == style.colour() && twin.along != glyph.along) {
                    glyph.style = new Style(style.size(), true, style.colour(), style.face());
                }
            }
            glyph.neighbour = seen.put(key(glyph, (int) (glyph.along / CELL), (int) (glyph.across / CELL)), glyph);
        }
        glyphs.removeIf(glyph -> glyph.overprinted);
    }

    private static @Nullable Glyph twin(Map<Long, Glyph> seen, Glyph glyph) {
        float reach = Math.min(CELL, Math.min(0.45f * glyph.width, 0.12f * glyph.size()));
        float rise = Math.min(CELL, 0.12f * glyph.size());
        for (int x = (int) ((glyph.along - reach) / CELL); x <= (int) ((glyph.along + reach) / CELL); x++) {
            for (int y = (int) ((glyph.across - rise) / CELL); y <= (int) ((glyph.across + rise) / CELL); y++) {
                Glyph other = seen.get(key(glyph, x, y));
                for (int tried = 0; other != null && tried < 8; tried++, other = other.neighbour) {
                    if (!other.overprinted
                            && other.text.equals(glyph.text)
                            && other.angle == glyph.angle
                            && Math.abs(other.along - glyph.along) <= reach
                            && Math.abs(other.across - glyph.across) <= rise) {
                        return other;
                    }
                }
            }
        }
        return null;
    }

    private static long key(Glyph glyph, int x, int y) {
        return (glyph.text.hashCode() * 8191L + x) * 131071L + y;
    }

    /**
     * Marks glyphs that a line runs through, and takes such lines away. A line that goes on far beyond the text is a
     * rule that happens to cross it, and a white one strikes only white text with no paint between them.
     */
    static void markStrikes(Canvas canvas, Frame frame) {
        if (canvas.lines.isEmpty()) {
            return;
        }
        Map<Integer, List<Glyph>> byHeight = new HashMap<>();

        for (Glyph glyph : canvas.glyphs) {
            if (glyph.angle == 90 * frame.turns() && glyph.inked()) {
                int middle = (int) ((glyph.across + shift(frame) - 0.3f * glyph.size()) / CELL);
                byHeight.computeIfAbsent(middle, unused -> new ArrayList<>()).add(glyph);
            }
        }
        Set<Rect> hatching = hatching(canvas.lines, frame);
        canvas.lines.removeIf(line ->
                hatching.contains(line) || strikes(frame.upright(line), canvas.whiteLines.get(line), byHeight, frame));
    }

    /** The inner ones of many like lines, each close under the last: they shade a band, whose edges are the outer two. */
    private static Set<Rect> hatching(List<Rect> lines, Frame frame) {
        Map<Long, List<Rect>> alike = new HashMap<>();
        for (Rect line : lines) {
            Rect level = frame.upright(line);
            if (level.width() > 3 * CELL) {
                alike.computeIfAbsent(((long) level.left() << 20) + (long) level.right(), unused -> new ArrayList<>())
                        .add(line);
            }
        }
        Set<Rect> inner = new HashSet<>();
        for (List<Rect> stack : alike.values()) {
            stack.sort(Comparator.comparingDouble(line -> frame.upright(line).top()));
            for (int from = 0, to = 1; from < stack.size(); from = to++) {
                while (to < stack.size()
                        && frame.upright(stack.get(to)).top()
                                        - frame.upright(stack.get(to - 1)).top()
                                < 3.3f) {
                    to++;
                }
                if (frame.upright(stack.get(to - 1)).top()
                                - frame.upright(stack.get(from)).top()
                        > 7) {
                    inner.addAll(stack.subList(from + 1, to - 1));
                }
            }
        }
        return inner;
    }

    /** From a level glyph's own measure of its baseline to the frame's. */
    private static float shift(Frame frame) {
        return frame.turns() == 1 ? frame.width() : frame.turns() == 2 ? frame.height() : 0;
    }

    /** @param whiteDepth null unless the line is white */
    private static boolean strikes(
            Rect line, @Nullable Integer whiteDepth, Map<Integer, List<Glyph>> byHeight, Frame frame) {
        if (line.width() < 3) {
            return false;
        }
        List<Glyph> crossed = new ArrayList<>();
        float covered = 0;
        int row = (int) (line.top() / CELL);
        for (int near = row - 1; near <= row + 1; near++) {
            for (Glyph glyph : byHeight.getOrDefault(near, List.of())) {
                float height = (glyph.across + shift(frame) - line.top()) / glyph.size();
                if (height > 0.14f
                        && height < 0.52f
                        && (whiteDepth == null
                                || (whiteDepth >= glyph.depth && Style.sameColour(glyph.style.colour(), Canvas.WHITE)))
                        && line.sharedWidth(frame.upright(glyph.area(glyph.along, glyph.end()))) > glyph.width / 2) {
                    crossed.add(glyph);
                    covered += glyph.width;
                }
            }
        }
        if (covered < 0.6f * line.width()) {
            return false;
        }
        crossed.forEach(glyph -> glyph.struck = true);
        return true;
    }

    /** A dot drawn just before a line becomes its bullet. Very many dots are a pattern or a chart. */
    static void addBullets(Canvas canvas) {
        for (Rect dot : canvas.dots.size() > 200 ? List.<Rect>of() : canvas.dots) {
            int nearest = -1;
            for (int at = 0; at < canvas.glyphs.size(); at++) {
                Glyph glyph = canvas.glyphs.get(at);
                boolean level = glyph.angle == 0
                        && Math.abs(glyph.across - 0.3f * glyph.size() - dot.centreY()) < 0.3f * glyph.size();
                if (level
                        && glyph.end() > dot.left() - glyph.size()
                        && (nearest < 0 || glyph.along < canvas.glyphs.get(nearest).along)) {
                    nearest = at;
                }
            }
            Glyph first = nearest < 0 ? null : canvas.glyphs.get(nearest);
            if (first != null
                    && first.inked()
                    && first.along > dot.right() + 1.5f
                    && first.along < dot.right() + 2.5f * first.size()
                    && dot.width() < 0.75f * first.size()) {
                canvas.glyphs.add(
                        nearest,
                        new Glyph(
                                "•",
                                dot.left(),
                                first.across,
                                dot.width(),
                                0,
                                first.style,
                                Glyph.Ink.SOLID,
                                Integer.MAX_VALUE));
                first.afterSpace = true;
            }
        }
    }
}
