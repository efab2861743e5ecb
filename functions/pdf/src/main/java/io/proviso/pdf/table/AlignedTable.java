package io.proviso.pdf.table;

import io.proviso.pdf.text.Band;
import io.proviso.pdf.text.Gutter;
import io.proviso.pdf.text.Line;
import io.proviso.pdf.text.Rect;
import java.util.List;
import java.util.Optional;

/**
 * A table that only alignment shows, such as labels with their values beside them.
 *
 * @param from its first band
 * @param to the band after its last
 */
public record AlignedTable(Grid grid, int from, int to) {

    /** The first table along a gutter. */
    public static Optional<AlignedTable> along(Gutter gutter, List<Band> bands, Rules rules) {
        for (int start = gutter.from(); start < gutter.to(); start++) {
            if (!reachesRight(bands.get(start), gutter)) {
                continue;
            }
            int end = end(gutter, bands, start);
            int first = start(gutter, bands, start);
            if (convincing(bands.subList(first, end), gutter)) {
                List<Band> own = bands.subList(first, end);
                Separators separators = new Separators(own);
                Grid grid =
                        KeyValues.stacked(own, separators).orElseGet(() -> AlignedCells.grid(own, rules, separators));
                if (grid.fullRows() > 0) {
                    return Optional.of(new AlignedTable(grid, first, end));
                }
            }
            start = end - 1;
        }
        return Optional.empty();
    }

    private static boolean reachesRight(Band band, Gutter gutter) {
        return band.rect().right() > gutter.x() && onlyText(band);
    }

    private static boolean onlyText(Band band) {
        return band.items().stream().allMatch(item -> item instanceof Line line && !line.namesPage());
    }

    /** Lines with nothing to their right belong to the table only between its rows, or as the rest of a label. */
    private static int end(Gutter gutter, List<Band> bands, int start) {
        int end = start + 1;
        for (int at = end; at < gutter.to() && at - end < 4; at++) {
            Band band = bands.get(at);
            Band above = bands.get(at - 1);
            float gap = above.gapTo(band) / band.em();
            boolean right = reachesRight(band, gutter);
            if (!onlyText(band)
                    || gap > 3.5f
                    || (right && startsOther(bands.subList(start, at), band))
                    || (!right
                            && (band.em() > 1.12f * bands.get(start).em()
                                    || (gap > 1.2f && band.lines().get(0).bold() && !subheading(bands, start, at))))) {
                break;
            }
            if (right
                    || (at == end
                            && gap < 0.5f
                            && (wrapsLabel(above, band, gutter) || repeatsDetail(bands.subList(start, at), band)))) {
                end = at + 1;
            }
        }
        return end;
    }

    /** After some space: a header of its own, or a line that keeps to none of the columns, as a page's foot does. */
    private static boolean startsOther(List<Band> table, Band band) {
        Band above = table.get(table.size() - 1);
        float gap = above.gapTo(band) / band.em();
        if (gap < 0.6f) {
            return false;
        }
        float usual = table.size() < 2 ? 0.6f : table.get(table.size() - 2).gapTo(above) / band.em();
        if (table.size() > 1 && headsOther(table, band, gap, usual)) {
            return true;
        }
        boolean setApart = gap > Math.max(1.2f, usual + 0.6f)
                || (band.lines().size() == 1 && band.lines().get(0).bold())
                || Math.abs(band.em() - above.em()) > 0.15f * above.em();
        boolean header = table.size() <= 2
                && table.stream()
                        .allMatch(row -> row.lines().stream()
                                .noneMatch(
                                        line -> line.labelled() || line.text().matches(".*\\d.*")));
        return setApart && !header && !keepsTo(table, band) && !(hasAmount(band) && hasAmount(above));
    }

    /** The names of columns under rows of amounts or under other names and their rows, or a bold label far below other labels. Gaps are in ems. */
    private static boolean headsOther(List<Band> table, Band band, float gap, float usual) {
        Band above = table.get(table.size() - 1);
        if (table.stream().noneMatch(AlignedTable::hasAmount)) {
            return (gap > Math.max(2, usual + 1) && band.lines().get(0).bold() && !hasAmount(band))
                    || (gap > 1.2f && band.lines().size() > 2 && names(band) && names(table.get(0)) && !names(above));
        }
        return (gap > 1.2f || (hasAmount(above) && band.lines().size() > 2)) && names(band) && !names(above);
    }

    /** A bold line between rows of amounts in the same columns, which would lose their header if it ended the table. */
    private static boolean subheading(List<Band> bands, int start, int at) {
        List<Band> table = bands.subList(start, at);
        return at + 1 < bands.size()
                && onlyText(bands.get(at + 1))
                && hasAmount(bands.get(at + 1))
                && table.stream().anyMatch(row -> row.lines().size() > 2 && hasAmount(row))
                && keepsTo(table, bands.get(at + 1));
    }

    private static boolean names(Band band) {
        return band.lines().size() > 1
                && band.lines().stream().allMatch(line -> line.bold() && !RowStarts.figure(line));
    }

    private static boolean hasAmount(Band band) {
        return band.lines().stream().anyMatch(RowStarts::amount);
    }

    /** Whether a phrase past the first column lines up with one above, by an edge or by its middle. */
    private static boolean keepsTo(List<Band> table, Band band) {
        float near = 0.5f * band.em();
        List<Rect> cells = table.stream()
                .flatMap(row -> row.lines().stream().skip(row.lines().size() > 1 ? 1 : 0))
                .map(Line::rect)
                .toList();
        return band.lines().stream()
                .skip(band.lines().size() > 1 ? 1 : 0)
                .map(Line::rect)
                .anyMatch(rect -> cells.stream()
                        .anyMatch(cell -> Math.abs(cell.left() - rect.left()) < near
                                || Math.abs(cell.right() - rect.right()) < near
                                || Math.abs(cell.centreX() - rect.centreX()) < near));
    }

    /** A labelled line that earlier rows have too. */
    private static boolean repeatsDetail(List<Band> table, Band band) {
        Line line = band.lines().get(0);
        return line.labelled()
                && line.tokens().size() <= 5
                && table.stream()
                        .anyMatch(row -> row.lines().size() == 1
                                && row.lines().get(0).labelled()
                                && row.lines()
                                        .get(0)
                                        .first()
                                        .text()
                                        .equals(line.first().text()));
    }

    private static boolean wrapsLabel(Band above, Band band, Gutter gutter) {
        Line label = above.lines().get(0);
        Line line = band.lines().get(0);
        return label.rect().left() < gutter.x()
                && !line.startsWithMarker()
                && (RowStarts.continues(label, line) || line.tokens().size() <= 3);
    }

    /** Takes in a heading over several columns, and the first line of a label whose value stands lower. */
    private static int start(Gutter gutter, List<Band> bands, int start) {
        int first = start;
        while (first > 0 && start - first < 3 && onlyText(bands.get(first - 1))) {
            Band above = bands.get(first - 1);
            Band band = bands.get(first);
            float gap = above.gapTo(band) / band.em();
            Line label = band.lines().get(0);
            boolean wrapped = first > gutter.from()
                    && gap < 0.5f
                    && label.rect().left() < gutter.x()
                    && RowStarts.continues(above.lines().get(0), label)
                    && !above.lines().get(0).endsWithAnyOf(":.");
            boolean spanning = gap < 1.2f
                    && above.em() < 1.12f * band.em()
                    && above.rect().right() > gutter.x()
                    && (!above.gaps().isEmpty()
                            || (band.items().size() > 2
                                    && above.rect().left() > label.rect().right()));
            if ((!wrapped && !spanning) || startsOther(List.of(above), band)) {
                break;
            }
            first--;
        }
        return first;
    }

    private static boolean justified(List<Band> bands) {
        Rect area = Rect.around(bands, Band::rect);
        float em = bands.get(0).em();
        List<Line> later =
                bands.stream().flatMap(band -> band.lines().stream().skip(1)).toList();
        boolean stretched = later.stream().noneMatch(line -> line.text().matches(".*[\\d:].*"))
                && bands.stream()
                        .map(band ->
                                band.gaps().stream().mapToDouble(Rect::width).summaryStatistics())
                        .allMatch(widths -> widths.getCount() == 0
                                || widths.getMax() < Math.min(4 * em, widths.getMin() + 0.2 * em));
        return (stretched || later.stream().filter(Line::startsInLowerCase).count() > 0.5 * later.size())
                && bands.stream()
                        .filter(band -> !band.gaps().isEmpty())
                        .allMatch(band -> area.right() - band.rect().right() < em / 2
                                && band.gaps().stream().allMatch(gap -> gap.width() < 8 * em));
    }

    /** Wide spaces in two justified lines may line up by chance. */
    private static boolean convincing(List<Band> bands, Gutter gutter) {
        List<Rect> gaps = bands.stream()
                .flatMap(band -> band.gaps().stream())
                .filter(gap -> gap.left() < gutter.x() && gap.right() > gutter.x())
                .toList();
        float em = bands.get(0).em();
        if (justified(bands)) {
            return false;
        }
        boolean wide = gaps.stream().anyMatch(gap -> gap.width() > 2 * em);
        return gaps.size() > 2
                || (wide
                        && (gaps.size() == 2
                                || gaps.stream().anyMatch(gap -> gap.height() > 1.4f * em)
                                || bands.size() > 1));
    }
}
