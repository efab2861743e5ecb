package io.proviso.pdf.scan;

import io.proviso.pdf.content.Blot;
import io.proviso.pdf.text.Rect;
import java.awt.geom.AffineTransform;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Blots of a like size, one after another on a straight line that may slant.
 *
 * @param slant in radians, clockwise
 */
record InkRow(List<Blot> pieces, double slant) {
    private static final float SMALLEST = 4;
    private static final float LARGEST = 90;
    private static final double STEEPEST = Math.toRadians(65);
    /** A scanner may feed a page this much askew. */
    private static final double CROOKED = Math.toRadians(3);

    /** The rows of three or more. */
    static List<InkRow> among(List<Blot> blots, Runnable clock) {
        List<Blot> left = withoutHoles(blots, clock);
        List<InkRow> rows = new ArrayList<>();
        while (!left.isEmpty()) {
            List<Blot> row = new ArrayList<>(List.of(left.remove(0)));
            for (int next = next(row, left); next >= 0; next = next(row, left)) {
                row.add(left.remove(next));
            }
            if (row.size() >= 3) {
                rows.add(new InkRow(row, slant(row)));
            }
            clock.run();
        }
        return rows;
    }

    /** Those of a letter's size, from the left. A shape inside a slightly larger one is its hole, or its shadow. */
    private static List<Blot> withoutHoles(List<Blot> blots, Runnable clock) {
        List<Blot> kept = new ArrayList<>();
        for (Blot blot : blots.stream()
                .filter(blot -> blot.size() >= SMALLEST && blot.size() <= LARGEST)
                .sorted(Comparator.comparingDouble(blot -> blot.place().left()))
                .toList()) {
            boolean hole = false;
            for (int at = kept.size() - 1;
                    at >= 0
                            && !hole
                            && blot.place().left() - kept.get(at).place().left() < 2 * blot.size();
                    at--) {
                hole = kept.get(at).place().contains(blot.place())
                        && kept.get(at).size() < 3.5f * blot.size();
            }
            if (!hole) {
                kept.add(blot);
            }
            clock.run();
        }
        return kept;
    }

    /** The index of the nearest blot that carries the row on, or -1. */
    private static int next(List<Blot> row, List<Blot> left) {
        Rect last = row.get(row.size() - 1).place();
        float size = size(row);
        double slant = row.size() < 2 ? 0 : direction(row.get(0).place(), last);
        int best = -1;
        double nearest = (row.size() < 2 ? 1.5 : 2) * size;
        for (int at = 0; at < left.size() && left.get(at).place().left() < last.right() + 2 * size; at++) {
            Blot blot = left.get(at);
            float dx = blot.place().centreX() - last.centreX();
            float dy = blot.place().centreY() - last.centreY();
            if (dx > 0.15f * size && Math.abs(dy) < nearest && blot.size() > 0.5f * size && blot.size() < 2 * size) {
                double distance = Math.hypot(dx, dy);
                boolean onLine = row.size() < 2
                        ? Math.abs(Math.atan2(dy, dx)) < STEEPEST
                        : Math.abs(dy * Math.cos(slant) - dx * Math.sin(slant)) < (row.size() == 2 ? 0.6 : 0.45) * size;
                if (onLine && distance < nearest) {
                    best = at;
                    nearest = distance;
                }
            }
        }
        return best;
    }

    private static double direction(Rect from, Rect to) {
        return Math.atan2(to.centreY() - from.centreY(), to.centreX() - from.centreX());
    }

    /** The median direction between pieces half a row apart; 0 if that is no more than tall and low letters give. */
    private static double slant(List<Blot> row) {
        int apart = (row.size() + 1) / 2;
        double[] directions = IntStream.range(apart, row.size())
                .mapToDouble(
                        at -> direction(row.get(at - apart).place(), row.get(at).place()))
                .sorted()
                .toArray();
        double slant = (directions[directions.length / 2] + directions[(directions.length - 1) / 2]) / 2;
        double rise = Math.abs(Math.tan(slant)) * Rect.around(row, Blot::place).width();
        return Math.abs(slant) < CROOKED || rise < 0.45 * size(row) ? 0 : slant;
    }

    private static float size(List<Blot> row) {
        float sum = 0;
        for (Blot blot : row) {
            sum += blot.size();
        }
        return sum / row.size();
    }

    float size() {
        return size(pieces);
    }

    Rect ink() {
        return Rect.around(pieces, Blot::place);
    }

    boolean all(Blot.Tone tone) {
        return pieces.stream().filter(piece -> piece.tone() == tone).count() > 0.7 * pieces.size();
    }

    /** Type keeps to its baseline. */
    boolean typeset() {
        return slant == 0 && Lettering.of(pieces, ink()).written();
    }

    /** Letters are no bars, stand side by side, and are not all one shape, as dots and dashes are. */
    boolean lettered() {
        Rect first = pieces.get(0).place();
        float size = size();
        long letters = pieces.stream()
                .filter(piece -> !piece.bar()
                        && piece.place().width() < 1.6f * piece.place().height())
                .count();
        long clear = IntStream.range(1, pieces.size())
                .filter(at ->
                        !pieces.get(at).place().holdsCentreOf(pieces.get(at - 1).place())
                                && !pieces.get(at - 1)
                                        .place()
                                        .holdsCentreOf(pieces.get(at).place()))
                .count();
        return letters >= Math.max(3, 0.6 * pieces.size())
                && clear >= 0.65 * (pieces.size() - 1)
                && pieces.stream()
                        .map(Blot::place)
                        .anyMatch(piece ->
                                Math.abs(piece.width() - first.width()) + Math.abs(piece.height() - first.height())
                                        > 0.08f * size);
    }

    /** Whether most pieces have one size and keep to one line, as capitals and digits do and a drawing's parts do not. */
    boolean even() {
        float size = size();
        double[] across = pieces.stream()
                .mapToDouble(piece -> piece.place().centreY() * Math.cos(slant)
                        - piece.place().centreX() * Math.sin(slant))
                .toArray();
        double middle = Arrays.stream(across).average().orElseThrow();
        return IntStream.range(0, pieces.size())
                        .filter(at -> Math.abs(across[at] - middle) < 0.2 * size
                                && Math.abs(pieces.get(at).size() - size) < 0.27 * size)
                        .count()
                >= 0.78 * pieces.size();
    }

    /** Where it stands once it is turned level. */
    Rect levelled(AffineTransform turn) {
        // The rectangle around a slanted letter is larger than the letter.
        float shrink = (float) (0.1 * Math.abs(Math.sin(2 * slant)) * size());
        return Rect.around(pieces, piece -> {
            Rect place = piece.place();
            Rect centre =
                    new Rect(place.centreX(), place.centreY(), place.centreX(), place.centreY()).transformed(turn);
            return slant == 0 ? place : centre.grown(piece.size() / 2 - shrink);
        });
    }
}
