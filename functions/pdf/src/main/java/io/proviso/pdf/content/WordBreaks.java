package io.proviso.pdf.content;

import io.proviso.pdf.text.Frame;
import io.proviso.pdf.text.Markers;
import io.proviso.pdf.text.Rect;
import java.util.ArrayList;
import java.util.List;

/** Parts what stands too close for a gap to tell: two cells, a tick box and its label, or a word and a row of dots. */
final class WordBreaks {
    /** In ems: more than rounding leaves between the letters of a word. */
    private static final float HAIRLINE = 0.03f;

    private static final int LONGEST_SUM = 30;

    private final Walls walls;
    private final Frame frame;

    WordBreaks(Walls walls, Frame frame) {
        this.walls = walls;
        this.frame = frame;
    }

    List<Spacing.Run> split(Spacing.Run run) {
        List<Glyph> glyphs = run.glyphs;
        List<Spacing.Run> parts = new ArrayList<>(1);
        int from = 0;
        for (int at = 1; at < glyphs.size(); at++) {
            if (breaks(glyphs, at)) {
                parts.add(run.part(from, at));
                from = at;
            }
        }
        parts.add(from == 0 ? run : run.part(from, glyphs.size()));
        return parts;
    }

    private boolean breaks(List<Glyph> glyphs, int at) {
        Glyph before = glyphs.get(at - 1);
        Glyph next = glyphs.get(at);
        if (Markers.isTickBox(before.text) || Markers.isTickBox(next.text)) {
            return true;
        }
        if (!before.text.equals(next.text) && (leader(glyphs, at - 1, -1) || leader(glyphs, at, 1))) {
            return true;
        }
        // Text that overflows its cell crosses the wall in one stroke of the pen.
        boolean apart = (next.placed && !before.placed) || next.along - before.end() > HAIRLINE * next.size();
        return apart && (walled(before, next) || (next.placed && next.digit() && endsThousands(glyphs, at)));
    }

    private boolean walled(Glyph before, Glyph next) {
        Rect gap = frame.upright(next.area(Math.min(before.end(), next.along), next.along));
        return next.angle == 90 * frame.turns()
                && walls.in(gap).anyMatch(wall -> wall.sharedHeight(gap) > gap.height() / 2);
    }

    /** No digit can follow "50,000". */
    private static boolean endsThousands(List<Glyph> glyphs, int end) {
        return end > 4
                && end <= LONGEST_SUM
                && !glyphs.get(end - 1).placed
                && Spacing.Run.text(glyphs.subList(0, end)).matches("\\D*[1-9][\\d,]*,\\d{3}(\\.\\d\\d)?");
    }

    private static boolean leader(List<Glyph> glyphs, int from, int step) {
        String sign = glyphs.get(from).text;
        int weight = Leaders.weight(sign);
        int length = 0;
        for (int at = from;
                weight > 0
                        && at >= 0
                        && at < glyphs.size()
                        && glyphs.get(at).text.equals(sign);
                at += step) {
            length += weight;
        }
        return length >= Leaders.SHORTEST;
    }
}
