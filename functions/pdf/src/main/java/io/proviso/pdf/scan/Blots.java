package io.proviso.pdf.scan;

import io.proviso.pdf.content.Blot;
import io.proviso.pdf.text.Rect;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;

/** Finds the connected patches of ink in a picture. */
final class Blots {

    private Blots() {}

    /** In the picture's unit square, whose y runs upwards; none if there are over {@code most}. Wipes the ink. */
    static List<Blot> in(boolean[] ink, int width, Blot.Tone tone, int most) {
        List<Blot> blots = new ArrayList<>();
        int[] patch = new int[256];
        int height = ink.length / width;
        for (int seed = 0; seed < ink.length && blots.size() <= most; seed++) {
            if (!ink[seed]) {
                continue;
            }
            ink[seed] = false;
            patch[0] = seed;
            int count = 1;
            for (int next = 0; next < count; next++) {
                patch = count + 8 > patch.length ? Arrays.copyOf(patch, 2 * patch.length) : patch;
                int x = patch[next] % width;
                int y = patch[next] / width;
                for (int row = Math.max(0, y - 1); row <= Math.min(height - 1, y + 1); row++) {
                    for (int at = row * width + Math.max(0, x - 1);
                            at <= row * width + Math.min(width - 1, x + 1);
                            at++) {
                        if (ink[at]) {
                            ink[at] = false;
                            patch[count++] = at;
                        }
                    }
                }
            }
            blots.add(blot(patch, count, width, height, tone));
        }
        return blots.size() > most ? List.of() : blots;
    }

    private static Blot blot(int[] patch, int count, int width, int height, Blot.Tone tone) {
        IntSummaryStatistics x =
                Arrays.stream(patch, 0, count).map(at -> at % width).summaryStatistics();
        IntSummaryStatistics y =
                Arrays.stream(patch, 0, count).map(at -> at / width).summaryStatistics();
        Rect pixels = new Rect(x.getMin(), y.getMin(), x.getMax() + 1, y.getMax() + 1);
        Rect place = new Rect(
                pixels.left() / width, 1 - pixels.bottom() / height, pixels.right() / width, 1 - pixels.top() / height);
        return new Blot(place, count > 0.85 * pixels.area(), tone);
    }
}
