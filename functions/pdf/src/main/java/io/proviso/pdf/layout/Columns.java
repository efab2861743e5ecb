package io.proviso.pdf.layout;

import io.proviso.pdf.table.KeyValues;
import io.proviso.pdf.table.RowStarts;
import io.proviso.pdf.text.Band;
import io.proviso.pdf.text.Gutter;
import io.proviso.pdf.text.Line;
import io.proviso.pdf.text.Lines;
import io.proviso.pdf.text.Markers;
import io.proviso.pdf.text.Placed;
import io.proviso.pdf.text.Rect;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Tells a gutter between columns, each read to its end, from one inside a table, which is read across. */
final class Columns {
    private final List<Line> left;
    private final List<Line> right;

    private Columns(List<Line> left, List<Line> right) {
        this.left = left;
        this.right = right;
    }

    static boolean partedBy(Gutter gutter, List<Band> bands) {
        List<Placed> left = gutter.side(bands, false);
        List<Placed> right = gutter.side(bands, true);
        Rect shared = Rect.around(left, Placed::rect).intersection(Rect.around(right, Placed::rect));
        Rect strip = new Rect(-Float.MAX_VALUE, shared.top() - 12, Float.MAX_VALUE, shared.bottom() + 12);
        if (Stream.concat(left.stream(), right.stream())
                .anyMatch(item -> !(item instanceof Line) && item.rect().touches(strip))) {
            return true;
        }
        return new Columns(lines(left, strip), lines(right, strip)).independent();
    }

    private static List<Line> lines(List<Placed> items, Rect strip) {
        return items.stream()
                .filter(item -> item instanceof Line && item.rect().touches(strip))
                .map(Line.class::cast)
                .toList();
    }

    private boolean independent() {
        if (left.isEmpty() || right.isEmpty() || left.size() + right.size() < 3) {
            return false;
        }
        if (separateBlocks()) {
            return true;
        }
        return !amountsBesideLabels() && !colonsBetween() && readApart();
    }

    private boolean colonsBetween() {
        return share(right, line -> line.first().text().startsWith(":")) > 0.3
                || share(left, line -> line.endsWithAnyOf(":")) > 0.5
                || (right.size() < 4 && Lines.join(left).stream().allMatch(line -> line.endsWithAnyOf(":")));
    }

    private boolean readApart() {
        int fewer = Math.min(left.size(), right.size());
        boolean leftProse = prose(left);
        boolean rightProse = prose(right);
        int rows = rowsDrawnAcross();
        if (leftProse && rightProse) {
            return rows < Math.max(2, fewer / 12) + (fewer > 12 ? 1 : 0) || (rows > 0.7 * fewer && bothRunOn());
        }
        if (twoLists(rows)) {
            return true;
        }
        if (rows >= Math.min(Lines.join(right).size(), Math.max(2, fewer / 8))
                || (rows == 1 && !leftProse && !rightProse && level() > 0.6)) {
            return false;
        }
        return leftProse || rightProse || level() < 0.75 || share(left, Line::startsInLowerCase) > 0.4;
    }

    /** Whether the parts of a form stand on its two sides, however well their lines agree. */
    static boolean blocksPartedBy(Gutter gutter, List<Band> bands) {
        return sides(gutter, bands).filter(Columns::separateBlocks).isPresent();
    }

    static boolean insideTable(Gutter gutter, List<Band> bands) {
        return sides(gutter, bands).filter(Columns::amountsBesideLabels).isPresent();
    }

    private static Optional<Columns> sides(Gutter gutter, List<Band> bands) {
        Rect all = Rect.around(bands, Band::rect);
        List<Line> left = lines(gutter.side(bands, false), all);
        List<Line> right = lines(gutter.side(bands, true), all);
        return left.isEmpty() || right.isEmpty() ? Optional.empty() : Optional.of(new Columns(left, right));
    }

    /** Labels with their values beside an address, a labelled block or more of the same; two addresses; two schedules. */
    private boolean separateBlocks() {
        return (entries(right) && (block(left) || entries(left)))
                || (entries(left) && block(right))
                || (bareAddress(left) && bareAddress(right))
                || letterhead()
                || twoSchedules();
    }

    /** An address beside lines in other type, which keep to no rows of its. */
    private boolean letterhead() {
        Line last = left.get(left.size() - 1);
        return last.endsAddress()
                && block(left)
                && right.size() > 1
                && right.stream().noneMatch(RowStarts::amount)
                && share(right, line -> line.style().sameSize(last.style())) < 0.5;
    }

    private static boolean bareAddress(List<Line> side) {
        List<Line> lines = Lines.join(side);
        return lines.size() > 1
                && lines.size() < 8
                && lines.get(lines.size() - 1).endsAddress()
                && block(side)
                && !KeyValues.captions(lines.get(0), lines.get(1));
    }

    /** Names and amounts on each side, under the same header or in unequal numbers. One table repeats its terms. */
    private boolean twoSchedules() {
        if (left.stream().noneMatch(RowStarts::amount) || right.stream().noneMatch(RowStarts::amount)) {
            return false;
        }
        List<Band> one = Band.of(left);
        List<Band> other = Band.of(right);
        return schedule(one)
                && schedule(other)
                && (one.get(0)
                                .lines()
                                .get(0)
                                .text()
                                .equals(other.get(0).lines().get(0).text())
                        || (one.size() != other.size()
                                && IntStream.range(0, Math.min(one.size(), other.size()))
                                        .allMatch(at -> one.get(at)
                                                        .rect()
                                                        .sharedHeight(
                                                                other.get(at).rect())
                                                > 0)));
    }

    private static boolean schedule(List<Band> bands) {
        long names = bands.stream()
                .map(Band::lines)
                .filter(row -> row.size() > 1
                        && RowStarts.figure(row.get(1))
                        && !RowStarts.figure(row.get(0))
                        && !row.get(0).startsInLowerCase())
                .map(row -> row.get(0).text())
                .filter(name -> !name.matches("(?i)(each|per) .*"))
                .distinct()
                .count();
        return names > 1 && names >= 0.7 * (bands.size() - 1);
    }

    /** A form's labels are often all drawn before its figures, and may be as long as prose. */
    private boolean amountsBesideLabels() {
        return share(right, RowStarts::figure) > 0.5
                && right.stream().anyMatch(RowStarts::amount)
                && share(
                                right,
                                line -> left.stream()
                                        .anyMatch(label -> label.rect().sharedHeight(line.rect()) > 0.4f * line.size()))
                        > 0.8
                && share(left, Line::startsInLowerCase) < 0.4
                && !schedule(Band.of(right));
    }

    private static boolean entries(List<Line> side) {
        List<Band> bands = Band.of(side);
        long labelled = bands.stream().map(Band::lines).filter(Columns::entry).count();
        return labelled > 1
                && labelled >= 0.6 * bands.size()
                && entry(bands.get(0).lines());
    }

    private static boolean entry(List<Line> phrases) {
        Line first = phrases.get(0);
        return phrases.size() == 1
                ? first.labelled() && first.tokens().size() < 12
                : phrases.size() == 2 && KeyValues.captions(first, phrases.get(1));
    }

    private static boolean block(List<Line> side) {
        List<Band> bands = Band.of(side);
        if (bands.size() < 2 || bands.size() < side.size()) {
            return false;
        }
        List<Line> lines = Lines.join(side);
        return lines.stream().filter(Line::endsAddress).count() == 1
                || (KeyValues.captions(lines.get(0), lines.get(1))
                        && lines.stream().skip(1).noneMatch(line -> line.bold() || line.endsWithAnyOf(":")));
    }

    /** Some writers draw columns line by line across the page; then sentences run on down each side. */
    private boolean bothRunOn() {
        return runsOn(left) && runsOn(right);
    }

    /** In capitals, only the filled lines show it. */
    private static boolean runsOn(List<Line> lines) {
        float width = Rect.around(lines, Line::rect).width();
        return share(lines, Line::startsInLowerCase) > 0.3
                || (share(lines, line -> line.rect().width() > 0.75f * width) > 0.7
                        && share(lines, Line::endsOpen) > 0.15
                        && lines.stream().anyMatch(line -> line.text().contains(".")));
    }

    private boolean twoLists(int rows) {
        return share(left, Line::startsWithMarker) > 0.4
                && share(right, Line::startsWithMarker) > 0.4
                && (rows < 2 || share(right, Columns::bulleted) > 0.4);
    }

    /** A box with one word, such as "☐ No", answers what stands to its left. */
    private static boolean bulleted(Line line) {
        String first = line.first().text();
        return Markers.isBullet(first)
                && !(Markers.isTickBox(first) && line.tokens().size() <= 2);
    }

    /** The share of the shorter side's lines that have a line level with them on the other. */
    private double level() {
        List<Line> fewer = left.size() < right.size() ? left : right;
        List<Line> more = fewer == left ? right : left;
        return share(
                fewer,
                line -> more.stream()
                        .anyMatch(other ->
                                Math.abs(other.rect().centreY() - line.rect().centreY()) < 0.25f * line.size()));
    }

    private static boolean prose(List<Line> lines) {
        long full = lines.stream()
                .filter(line -> line.tokens().size() >= 5 || line.rect().width() > 15 * line.size())
                .count();
        return full >= 3 && full >= 0.45 * lines.size();
    }

    /** How often the writer drew something on the left and then, beside it, something on the right. */
    private int rowsDrawnAcross() {
        Set<Line> onLeft = Collections.newSetFromMap(new IdentityHashMap<>());
        onLeft.addAll(left);
        List<Line> drawn = Stream.concat(left.stream(), right.stream())
                .sorted(Comparator.comparingInt(line -> line.last().order()))
                .toList();
        int rows = 0;
        Rect label = null;
        for (int from = 0, to = 1; from < drawn.size(); from = to++) {
            boolean isLeft = onLeft.contains(drawn.get(from));
            while (to < drawn.size() && onLeft.contains(drawn.get(to)) == isLeft) {
                to++;
            }
            Rect run = Rect.around(drawn.subList(from, to), Line::rect);
            rows += !isLeft && label != null && label.sharedHeight(run) > 0.5f * Math.min(label.height(), run.height())
                    ? 1
                    : 0;
            label = isLeft ? run : null;
        }
        return rows;
    }

    private static double share(List<Line> lines, Predicate<Line> test) {
        return lines.stream().filter(test).count() / (double) lines.size();
    }
}
