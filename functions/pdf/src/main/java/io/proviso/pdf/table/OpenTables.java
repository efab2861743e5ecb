package io.proviso.pdf.table;

import io.proviso.pdf.text.Band;
import io.proviso.pdf.text.Lines;
import io.proviso.pdf.text.PageWord;
import io.proviso.pdf.text.Rect;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Supplies the walls of tables that have rules only between their rows. Writers draw such rules cell by cell, so the
 * joints show where the columns part, even beside a cell that is empty or a page long.
 */
public final class OpenTables {
    private static final float NARROWEST_CELL = 20;
    private static final float NARROWEST_TABLE = 150;

    private OpenTables() {}

    /** @param pieces the rules as they were drawn, before they were joined */
    public static Rules walls(Rules rules, List<Rect> pieces, List<PageWord> tokens) {
        List<Rect> across = new ArrayList<>();
        List<Rect> down = new ArrayList<>();
        List<Rect> wide = rules.across().stream()
                .filter(rule -> rule.width() > NARROWEST_TABLE)
                .toList();
        for (Rect top : wide) {
            List<Float> joints = joints(top, pieces);
            Optional<Rect> bottom = wide.stream()
                    .filter(rule -> rule.top() > top.top() + 6 && rule.sharedWidth(top) > 0)
                    .findFirst()
                    .filter(rule -> rule.sharedWidth(top) > rule.union(top).width() - 8);
            if (joints.isEmpty() || bottom.isEmpty()) {
                continue;
            }
            Rect row = top.union(bottom.get());
            if (rules.down().stream()
                            .noneMatch(wall -> row.grown(-4).touches(wall) || closes(wall, top, bottom.get(), rules))
                    && oneRow(row, joints, tokens)) {
                boolean first = down.stream().noneMatch(top.grown(1)::touches);
                float from = first ? headerTop(top, joints, tokens) : top.top();
                across.add(new Rect(top.left(), from, top.right(), from));
                joints.forEach(x -> down.add(new Rect(x, from, x, row.bottom())));
            }
        }
        // One row alone may be columns of prose between a page's rules, or the header of rows without any.
        List<Rect> walls =
                down.stream().filter(wall -> severalRows(wall, down, wide)).toList();
        return rules.plus(new Rules(across, walls));
    }

    private static boolean severalRows(Rect wall, List<Rect> walls, List<Rect> rules) {
        boolean header = rules.stream().noneMatch(rule -> Math.abs(rule.top() - wall.top()) < 1);
        return header || walls.stream().filter(wall.grown(1)::touches).count() > 1;
    }

    private static List<Float> joints(Rect rule, List<Rect> pieces) {
        return pieces.stream()
                .filter(piece -> piece.width() > NARROWEST_CELL && Math.abs(piece.top() - rule.top()) <= 2)
                .map(Rect::left)
                .filter(x -> x > rule.left() + NARROWEST_CELL && x < rule.right() - NARROWEST_CELL)
                .distinct()
                .toList();
    }

    /** The cells of one row are drawn one after the other; several unruled rows would alternate. */
    private static boolean oneRow(Rect row, List<Float> joints, List<PageWord> tokens) {
        int reached = -1;
        for (PageWord token : tokens) {
            Rect rect = token.rect();
            if (row.holdsCentreOf(rect)) {
                int column = column(rect.left() + 2, joints);
                if (column < reached || column != column(rect.right() - 2, joints)) {
                    return false;
                }
                reached = column;
            } else if (row.grown(12).touches(rect) && rect.centreY() > row.top() && rect.centreY() < row.bottom()) {
                return false;
            }
        }
        return reached >= 0;
    }

    /** Where a header starts that stands on the first rule with no rule above it; else that rule's own height. */
    private static float headerTop(Rect rule, List<Float> joints, List<PageWord> tokens) {
        Rect above = new Rect(rule.left(), rule.top() - 45, rule.right(), rule.top());
        List<Band> bands = Band.of(Lines.phrases(Lines.within(above, tokens)));
        float top = rule.top();
        Set<Integer> named = new HashSet<>();
        for (Band band : IntStream.range(0, bands.size())
                .mapToObj(at -> bands.get(bands.size() - 1 - at))
                .toList()) {
            boolean fits = band.lines().stream()
                    .allMatch(line -> column(line.rect().left() + 2, joints)
                            == column(line.rect().right() - 2, joints));
            if (!fits || top - band.rect().bottom() > (named.isEmpty() ? 1.2f : 0.45f) * band.em()) {
                break;
            }
            band.lines().forEach(line -> named.add(column(line.rect().centreX(), joints)));
            top = band.rect().top();
        }
        return named.size() > 1 ? top - 1 : rule.top();
    }

    private static int column(float x, List<Float> joints) {
        return (int) joints.stream().filter(joint -> joint < x).count();
    }

    /** The space between two walled tables is no row. */
    private static boolean closes(Rect wall, Rect top, Rect bottom, Rules rules) {
        return top.grown(2).touches(wall)
                && wall.bottom() < top.top() + 3
                && rules.down().stream()
                        .anyMatch(other -> other.top() > bottom.top() - 3
                                && bottom.grown(2).touches(other));
    }
}
