package io.proviso.pdf.table;

import io.proviso.pdf.text.Band;
import io.proviso.pdf.text.Line;
import io.proviso.pdf.text.Lines;
import io.proviso.pdf.text.PageWord;
import io.proviso.pdf.text.Rect;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The cells that a figure of rules encloses. Where a wall is missing, cells are merged. */
final class Lattice {
    private static final float NARROWEST = 4;

    /**
     * A cell with its place; it may be empty.
     *
     * @param gutters where its own words part into columns, if they are labels and values
     */
    record Room(Grid.Slot slot, Rect area, List<Line> lines, List<Float> gutters) {
        static Room of(Grid.Slot slot, Rect area) {
            List<Line> phrases = Lines.phrases(slot.tokens());
            List<Line> lines = Lines.join(phrases);
            return new Room(
                    slot,
                    area,
                    lines,
                    phrases.size() < lines.size() + 2 ? List.of() : Separators.within(Band.of(phrases)));
        }
    }

    private final float[] xs;
    private final float[] ys;
    private final boolean[][] wallLeft;
    private final boolean[][] wallAbove;

    private Lattice(Rules figure) {
        Rect bounds = figure.bounds();
        xs = positions(figure.down().stream().map(Rect::left), bounds.left(), bounds.right());
        ys = positions(figure.across().stream().map(Rect::top), bounds.top(), bounds.bottom());
        wallLeft = new boolean[ys.length][xs.length];
        wallAbove = new boolean[ys.length][xs.length];
        for (Rect rule : figure.down()) {
            int column = index(xs, rule.left());
            for (int row = 0; row + 1 < ys.length; row++) {
                wallLeft[row][column] |= covers(rule.top(), rule.bottom(), ys[row], ys[row + 1]);
            }
        }
        for (Rect rule : figure.across()) {
            int row = index(ys, rule.top());
            for (int column = 0; column + 1 < xs.length; column++) {
                wallAbove[row][column] |= covers(rule.left(), rule.right(), xs[column], xs[column + 1]);
            }
        }
    }

    /** The words must lie within the figure; each goes into exactly one room. */
    static List<Room> rooms(Rules figure, List<PageWord> tokens) {
        Lattice lattice = new Lattice(figure);
        lattice.followText(tokens);
        return lattice.fill(tokens).stream()
                .map(slot -> Room.of(
                        slot,
                        new Rect(
                                lattice.xs[slot.column()],
                                lattice.ys[slot.row()],
                                lattice.xs[slot.columnEnd()],
                                lattice.ys[slot.rowEnd()])))
                .toList();
    }

    private static float[] positions(Stream<Float> rules, float first, float last) {
        List<Float> kept = new ArrayList<>(List.of(first));
        for (float position : Stream.concat(rules, Stream.of(last)).sorted().toList()) {
            if (position - kept.get(kept.size() - 1) >= NARROWEST) {
                kept.add(position);
            }
        }
        float[] positions = new float[Math.max(2, kept.size())];
        Arrays.fill(positions, last);
        IntStream.range(0, kept.size()).forEach(at -> positions[at] = kept.get(at));
        return positions;
    }

    private static boolean covers(float from, float to, float start, float end) {
        return Math.min(to, end) - Math.max(from, start) > 0.6f * (end - start);
    }

    /** The last position at or before a coordinate. */
    private static int index(float[] positions, float coordinate) {
        int found = Arrays.binarySearch(positions, coordinate);
        return Math.max(0, found < 0 ? -found - 2 : found);
    }

    private int row(Rect rect) {
        return Math.min(ys.length - 2, index(ys, rect.centreY()));
    }

    private int column(float x) {
        return Math.min(xs.length - 2, index(xs, x));
    }

    /** A column ruled in some rows goes on through others, if their text keeps to it. */
    private void followText(List<PageWord> tokens) {
        boolean[][] crossed = new boolean[ys.length][xs.length];
        boolean[][] written = new boolean[ys.length][xs.length];
        for (Line phrase : Lines.phrases(tokens)) {
            int row = row(phrase.rect());
            int first = column(phrase.rect().left() + 2);
            written[row][first] = true;
            for (int column = first + 1; column <= column(phrase.rect().right() - 2); column++) {
                crossed[row][column] = true;
            }
        }
        for (int row = 0; row + 1 < ys.length; row++) {
            boolean textBefore = false;
            for (int column = 0; column + 1 < xs.length; column++) {
                textBefore &= !wallLeft[row][column];
                wallLeft[row][column] |= textBefore
                        && written[row][column]
                        && !crossed[row][column]
                        && wallAbove[row][column]
                        && wallAbove[row + 1][column];
                textBefore |= written[row][column];
            }
        }
    }

    private List<Grid.Slot> fill(List<PageWord> tokens) {
        Grid.Slot[][] owner = new Grid.Slot[ys.length - 1][xs.length - 1];
        List<Grid.Slot> slots = new ArrayList<>();
        for (int row = 0; row < owner.length; row++) {
            for (int column = 0; column < owner[row].length; column++) {
                if (owner[row][column] == null) {
                    slots.add(claim(owner, row, column));
                }
            }
        }
        tokens.forEach(token -> owner[row(token.rect())][column(token.rect().centreX())]
                .tokens()
                .add(token));
        return slots;
    }

    private Grid.Slot claim(Grid.Slot[][] owner, int row, int column) {
        int columnEnd = column + 1;
        while (columnEnd < owner[row].length && !wallLeft[row][columnEnd] && owner[row][columnEnd] == null) {
            columnEnd++;
        }
        int rowEnd = row + 1;
        while (rowEnd < owner.length && open(rowEnd, column, columnEnd)) {
            rowEnd++;
        }
        Grid.Slot slot = new Grid.Slot(row, rowEnd, column, columnEnd, new ArrayList<>());
        for (int covered = row; covered < rowEnd; covered++) {
            Arrays.fill(owner[covered], column, columnEnd, slot);
        }
        return slot;
    }

    private boolean open(int row, int column, int columnEnd) {
        return IntStream.range(column, columnEnd)
                .noneMatch(at -> wallAbove[row][at] || (at > column && wallLeft[row][at]));
    }
}
