package io.proviso.pdf.scan;

import io.proviso.pdf.content.Blot;
import io.proviso.pdf.text.Rect;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * Blots that stand side by side as the letters of a phrase do.
 *
 * @param letters those of a letter's height, from the left
 * @param ink around them and their punctuation
 * @param line the room that it would take as typed text
 */
record Lettering(List<Blot> letters, Rect ink, Rect line) {
    private static final float LOWEST = 3;
    private static final float HIGHEST = 20;

    /** In letter heights: a typewriter's space is the widest that stays inside a phrase. */
    private static final float SPACE = 1.7f;

    private static final int LEADER_DOTS = 4;

    /** The phrases among the blots, without dot leaders. */
    static List<Lettering> among(List<Blot> blots, Runnable clock) {
        List<Blot> sorted = blots.stream()
                .sorted(Comparator.comparingDouble(blot -> blot.place().left()))
                .toList();
        List<List<Blot>> rows = new ArrayList<>();
        List<List<Blot>> open = new ArrayList<>();
        for (Blot blot : sorted.stream().filter(Lettering::letter).toList()) {
            Rect place = blot.place();
            open.removeIf(row -> place.left() - last(row).right() > 4 * HIGHEST);
            List<Blot> row = open.stream()
                    .filter(each -> follows(last(each), place))
                    .findFirst()
                    .orElseGet(ArrayList::new);
            if (row.isEmpty()) {
                rows.add(row);
                open.add(row);
            }
            // A shape inside the last one is the hole of a letter.
            if (row.isEmpty() || !last(row).contains(place)) {
                row.add(blot);
            }
            clock.run();
        }
        List<Blot> marks =
                sorted.stream().filter(blot -> blot.place().height() < LOWEST).toList();
        List<Lettering> phrases = new ArrayList<>();
        for (List<Blot> row : rows) {
            phrases.addAll(split(row, marks));
            clock.run();
        }
        return phrases;
    }

    private static Rect last(List<Blot> row) {
        return row.get(row.size() - 1).place();
    }

    private static boolean letter(Blot blot) {
        Rect place = blot.place();
        return place.height() >= LOWEST && place.height() <= HIGHEST && place.width() < 4 * place.height();
    }

    private static boolean follows(Rect before, Rect next) {
        float lower = Math.min(before.height(), next.height());
        float higher = Math.max(before.height(), next.height());
        return before.sharedHeight(next) > 0.3f * lower
                && higher < 4 * lower
                && next.left() - before.right() < 4 * higher;
    }

    private static List<Lettering> split(List<Blot> row, List<Blot> marks) {
        Rect band = Rect.around(row, Blot::place);
        float height = height(row);
        Rect reach = new Rect(
                band.left() - 4 * height,
                band.top() - 0.1f * height,
                band.right() + 4 * height,
                band.bottom() + 0.2f * height);
        List<Blot> all = Stream.concat(
                        row.stream(),
                        marks.stream()
                                .filter(mark -> reach.holdsCentreOf(mark.place())
                                        && mark.place().width() < 1.5f * height))
                .sorted(Comparator.comparingDouble(blot -> blot.place().left()))
                .toList();
        List<Blot> kept = new ArrayList<>();
        for (int from = 0, to = 1; from < all.size(); from = to++) {
            while (to < all.size() && !letter(all.get(from)) && !letter(all.get(to)) && gap(all, to) > 0) {
                to++;
            }
            kept.addAll(to - from < LEADER_DOTS ? all.subList(from, to) : List.of());
        }
        List<Lettering> phrases = new ArrayList<>();
        for (int from = 0, to = 1; from < kept.size(); from = to++) {
            while (to < kept.size() && gap(kept, to) < SPACE * height) {
                to++;
            }
            List<Blot> letters =
                    kept.subList(from, to).stream().filter(Lettering::letter).toList();
            if (!letters.isEmpty()) {
                phrases.add(of(letters, Rect.around(kept.subList(from, to), Blot::place)));
            }
        }
        return phrases;
    }

    private static float gap(List<Blot> blots, int at) {
        return blots.get(at).place().left() - blots.get(at - 1).place().right();
    }

    /** That of a capital or a digit. */
    private static float height(List<Blot> letters) {
        return quantile(letters, Rect::height, 0.85f);
    }

    private static float quantile(List<Blot> letters, ToDoubleFunction<Rect> measure, float share) {
        return (float) letters.stream()
                .map(Blot::place)
                .mapToDouble(measure)
                .sorted()
                .toArray()[(int) (share * letters.size())];
    }

    /** The size of its type, in points. */
    float size() {
        return line.height();
    }

    static Lettering of(List<Blot> letters, Rect ink) {
        float size = height(letters) / 0.72f;
        float baseline = quantile(letters, Rect::bottom, 0.3f);
        return new Lettering(
                letters, ink, new Rect(ink.left(), baseline - 0.8f * size, ink.right(), baseline + 0.2f * size));
    }

    boolean plain() {
        return letters.stream().allMatch(Blot::plain);
    }

    /** Letters stand close on one line. A signature's loops do not, and a barcode is bars. */
    boolean written() {
        float height = height(letters);
        int aligned = 0;
        for (int at = 1; at < letters.size(); at++) {
            Rect before = letters.get(at - 1).place();
            Rect next = letters.get(at).place();
            float step = Math.min(Math.abs(before.bottom() - next.bottom()), Math.abs(before.top() - next.top()));
            aligned += step < 0.16f * height && gap(letters, at) > -0.3f * height ? 1 : 0;
        }
        long bars = letters.stream().filter(Blot::bar).count();
        return aligned >= Math.max(1, 0.6f * (letters.size() - 1)) && bars < 0.6f * letters.size() && hasLetter();
    }

    /** Bullets, boxes and icons are as wide as they are high. */
    boolean hasLetter() {
        float height = height(letters);
        return letters.stream()
                .anyMatch(letter -> !letter.bar() && letter.place().width() < 0.88f * height);
    }

    /** As a diagram's row of arrows does. Digits are alike too, but narrower. */
    boolean repeatsOneMark() {
        float height = height(letters);
        float width = quantile(letters, Rect::width, 0.5f);
        return letters.size() > 2
                && width > 0.72f * height
                && letters.stream()
                        .map(Blot::place)
                        .allMatch(mark ->
                                Math.abs(mark.width() - width) + Math.abs(mark.height() - height) < 0.15f * height);
    }
}
