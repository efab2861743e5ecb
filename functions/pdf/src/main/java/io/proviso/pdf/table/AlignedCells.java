package io.proviso.pdf.table;

import io.proviso.pdf.text.Band;
import io.proviso.pdf.text.Line;
import io.proviso.pdf.text.Lines;
import io.proviso.pdf.text.PageWord;
import io.proviso.pdf.text.Placed;
import io.proviso.pdf.text.Rect;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Divides the bands of an aligned table into rows and cells. */
final class AlignedCells {

    private final Separators separators;

    /** Whether the table lists amounts. Its lines are then entries sooner than prose. */
    private final boolean priced;

    private final List<Grid.Slot> slots = new ArrayList<>();

    /** The phrases of the row being gathered. */
    private final List<Line> row = new ArrayList<>();

    private int rows;

    private AlignedCells(Separators separators, boolean priced) {
        this.separators = separators;
        this.priced = priced;
    }

    static Grid grid(List<Band> strips, Rules rules, Separators separators) {
        List<Band> bands = strips.stream()
                .flatMap(band -> inStep(band, separators).stream())
                .toList();
        AlignedCells cells = new AlignedCells(
                separators,
                bands.stream().flatMap(band -> band.lines().stream()).anyMatch(RowStarts::amount));
        Rect area = Rect.around(bands, Band::rect);
        boolean[] ruled = new boolean[bands.size()];
        float tightest = Float.MAX_VALUE;
        int ruleCount = 0;
        for (int at = 1; at < bands.size(); at++) {
            ruled[at] = ruledBetween(bands.get(at - 1), bands.get(at), area, rules);
            ruleCount += ruled[at] ? 1 : 0;
            tightest = Math.min(tightest, bands.get(at - 1).gapTo(bands.get(at)));
        }
        boolean everyRowRuled = ruleCount > 1 && ruleCount >= bands.size() / 6;
        List<List<Line>> divided = bands.stream()
                .map(band -> band.lines().stream()
                        .flatMap(line -> separators.divide(line).stream())
                        .toList())
                .toList();
        for (int at = 0; at < bands.size(); at++) {
            Band band = bands.get(at);
            List<Line> phrases = divided.get(at);
            List<Line> next = at + 1 < bands.size() && !ruled[at + 1] ? divided.get(at + 1) : List.of();
            float gap = at == 0 ? 0 : bands.get(at - 1).gapTo(band);
            boolean apart = gap > 0.45f * band.em() && (gap > tightest + 0.25f * band.em() || gap > 0.7f * band.em());
            boolean opens =
                    cells.opensEntry(phrases, next) && !(everyRowRuled && cells.leadsToLastLine(divided, ruled, at));
            if (ruled[at] || opens || cells.startsRow(phrases, apart, everyRowRuled)) {
                cells.endRow();
            }
            cells.row.addAll(phrases);
        }
        cells.endRow();
        return Grid.of(cells.slots);
    }

    /** A label alone on its line is a subheading, an entry with no value or the start of a label, unless it ends the one above. */
    private boolean opensEntry(List<Line> phrases, List<Line> next) {
        Line line = phrases.get(0);
        Line above = above(line).orElse(null);
        if (!priced
                || phrases.size() > 1
                || above == null
                || next.isEmpty()
                || separators.first(line) + separators.first(next.get(0)) > 0
                || remark(above, line)) {
            return false;
        }
        if (line.bold() != above.bold() || !line.style().sameSize(above.style())) {
            return (line.bold() && !above.bold()) || line.size() > 1.09f * above.size();
        }
        // Several in a run, none of which fills the column, are a list.
        boolean listed = (next.size() == 1 || row.size() == 1)
                && !separators.full(above, line)
                && !next.get(0).startsInLowerCase();
        return !centred(above, line)
                && (listed || separators.broken(above, line)
                        ? indent(above, line) < 0.5f || leadsOn(line, next, 0)
                        : startsAnew(line, next));
    }

    /** Whether the row has only a label so far, which goes on down to the values that stand on the next rule. */
    private boolean leadsToLastLine(List<List<Line>> bands, boolean[] ruled, int from) {
        int at = from;
        while (at + 1 < bands.size() && !ruled[at + 1] && bands.get(at).size() == 1) {
            at++;
        }
        return ruled[from - 1]
                && row.size() == 1
                && row.get(0).bold() == bands.get(from).get(0).bold()
                && bands.get(at).size() > 1
                && (at + 1 == bands.size() || ruled[at + 1]);
    }

    /** The rest of a cell, or a note on its row. */
    private boolean remark(Line above, Line line) {
        return row.get(row.size() - 1).endsOpen()
                || RowStarts.continues(above, line)
                || line.endsWithAnyOf(".")
                || line.labelled();
    }

    /** Under a full line: it stands further left than its row, or what follows belongs to it. */
    private boolean startsAnew(Line line, List<Line> next) {
        float indent = indent(row.get(0), line);
        return row.stream().anyMatch(other -> separators.first(other) > 0)
                && (indent < -0.5f || (indent < 0.5f && leadsOn(line, next, 1)));
    }

    /** @param step the least indent, in ems, that makes the next label a part of this one */
    private static boolean leadsOn(Line line, List<Line> next, float step) {
        return next.size() > 1 && (RowStarts.continues(line, next.get(0)) || indent(line, next.get(0)) > step - 0.5f);
    }

    private static float indent(Line above, Line line) {
        return (line.rect().left() - above.rect().left()) / line.size();
    }

    private static boolean centred(Line above, Line line) {
        return Math.abs(line.rect().centreX() - above.rect().centreX()) < 1;
    }

    /** Values printed a little off their labels' lines chain the rows together. As many of each are paired in order. */
    private static List<Band> inStep(Band band, Separators separators) {
        Collection<List<Line>> stacks = band.lines().stream()
                .collect(Collectors.groupingBy(
                        separators::first,
                        TreeMap::new,
                        Collectors.collectingAndThen(Collectors.toList(), Lines::join)))
                .values();
        int count = stacks.iterator().next().size();
        if (count < 2
                || stacks.stream().anyMatch(stack -> stack.size() != count)
                || stacks.stream()
                        .noneMatch(stack -> stack.stream()
                                        .filter(line -> RowStarts.amount(line) || line.endsWithAnyOf(":"))
                                        .count()
                                > count / 2)) {
            return List.of(band);
        }
        return IntStream.range(0, count)
                .mapToObj(at ->
                        stacks.stream().<Placed>map(stack -> stack.get(at)).toList())
                .map(items -> new Band(items, Rect.around(items, Placed::rect)))
                .toList();
    }

    private static boolean ruledBetween(Band above, Band below, Rect area, Rules rules) {
        Map<Float, Float> lengths = new HashMap<>();
        for (Rect rule : rules.across()) {
            if (rule.top() > above.rect().bottom() - 2
                    && rule.top() < below.rect().top() + 2) {
                lengths.merge(rule.top(), Math.max(0, rule.sharedWidth(area)), Float::sum);
            }
        }
        return lengths.values().stream().anyMatch(length -> length > 0.75f * area.width());
    }

    private boolean startsRow(List<Line> phrases, boolean apart, boolean everyRowRuled) {
        List<Line> tops = phrases.stream()
                .filter(phrase -> phrases.stream()
                        .noneMatch(
                                other -> other.rect().centreY() < phrase.rect().top()
                                        && other.rect().sharedWidth(phrase.rect()) > 0))
                .toList();
        List<Line> fresh = tops.stream()
                .filter(phrase -> above(phrase)
                        .filter(line -> !RowStarts.continues(line, phrase))
                        .isPresent())
                .toList();
        boolean label = fresh.stream().anyMatch(phrase -> separators.first(phrase) == 0);
        long figures = fresh.stream()
                .filter(phrase -> RowStarts.figure(phrase)
                        && above(phrase).filter(RowStarts::figure).isPresent())
                .count();
        if (figures > 1
                || dividesSpan(tops)
                || spansFigures(tops)
                || ownValue(tops, fresh)
                || ownLabel(tops, fresh)
                || underHeader(tops, fresh)) {
            return true;
        }
        if (figures == 1 && label && fresh.size() > 1) {
            return !secondLineOfBoth(tops);
        }
        if (!apart && valueOfWrappedLabel(tops)) {
            return false;
        }
        if (everyRowRuled) {
            return false;
        }
        if (apart) {
            return !fresh.isEmpty() || tops.size() > 1 || above(tops.get(0)).isEmpty();
        }
        return startsCloseBelow(tops, fresh, label);
    }

    /** A name beside an amount, or beside a word that stands in the place of one, in a column that has its value. */
    private boolean ownValue(List<Line> tops, List<Line> fresh) {
        if (fresh.stream().filter(RowStarts::amount).count() > 1) {
            return true;
        }
        for (int at = 1; at < tops.size(); at++) {
            Line value = tops.get(at);
            Line over = above(value).orElse(null);
            if (over == null || RowStarts.unfinished(over)) {
                continue;
            }
            boolean amount = RowStarts.amount(value);
            boolean standIn = RowStarts.amount(over) && value.tokens().size() <= 3 && !RowStarts.qualifies(value);
            for (Line name : tops.subList(0, at)) {
                Line before = above(name).orElse(null);
                if (before != null
                        && !RowStarts.unfinished(before)
                        && (amount || standIn)
                        && ((amount && RowStarts.amount(over))
                                || (fresh.contains(name) && !separators.full(before, name)))) {
                    return true;
                }
            }
        }
        return false;
    }

    /** A label that cannot be the rest of the one above, by its colon or its place, beside a value of any kind. */
    private boolean ownLabel(List<Line> tops, List<Line> fresh) {
        Line label = tops.get(0);
        Line before = above(label).orElse(null);
        if (tops.subList(0, tops.size() - 1).stream()
                .anyMatch(line -> fresh.contains(line)
                        && line.endsWithAnyOf(":")
                        && above(line).orElseThrow().endsWithAnyOf(":"))) {
            return true;
        }
        if (tops.size() < 2 || before == null || !fresh.contains(label)) {
            return false;
        }
        if (!priced
                || label.bold()
                || centred(before, label)
                || row.stream().allMatch(line -> separators.first(line) == 0)) {
            return false;
        }
        Line value = tops.get(1);
        return above(value)
                .map(over -> separators.broken(before, label)
                        && Math.max(over.tokens().size(), value.tokens().size()) <= 3
                        && !RowStarts.unfinished(over)
                        && !RowStarts.qualifies(value))
                .orElseGet(() -> RowStarts.figure(value) && !separators.full(before, label));
    }

    /** The first label and value under the names of columns, which need not include the labels' own. */
    private boolean underHeader(List<Line> tops, List<Line> fresh) {
        return rows == 0
                && separators.first(tops.get(0)) == 0
                && row.stream().noneMatch(RowStarts::amount)
                && (fresh.contains(tops.get(0)) || above(tops.get(0)).isEmpty())
                && fresh.stream()
                        .anyMatch(value -> separators.first(value) > 0
                                && (RowStarts.amount(value) || (row.stream().allMatch(Line::bold) && !value.bold())));
    }

    /** A label and a limit with its terms that both wrap, while a column further on is filled only once. */
    private boolean secondLineOfBoth(List<Line> tops) {
        Line last = tops.get(tops.size() - 1);
        return tops.size() == 2
                && last.tokens().size() > 2
                && above(tops.get(0))
                        .filter(line -> !separators.broken(line, tops.get(0)))
                        .isPresent()
                && above(last).filter(line -> line.tokens().size() > 2).isPresent()
                && row.stream()
                        .anyMatch(line -> separators.first(line) >= separators.end(last) && RowStarts.figure(line));
    }

    /** Values on the last line of a label that fills its column. */
    private boolean valueOfWrappedLabel(List<Line> tops) {
        Line line = tops.get(0);
        return tops.size() > 1
                && !line.startsWithMarker()
                && row.stream().allMatch(other -> separators.end(other) == 1)
                && above(line)
                        .filter(label -> label.bold() == line.bold()
                                && !label.endsWithAnyOf(":.")
                                && separators.full(label, line))
                        .isPresent();
    }

    private boolean startsCloseBelow(List<Line> tops, List<Line> fresh, boolean label) {
        boolean colon = tops.stream()
                .anyMatch(phrase ->
                        separators.first(phrase) > 0 && phrase.first().text().startsWith(":"));
        boolean labelled = row.stream().anyMatch(phrase -> separators.first(phrase) == 0);
        if (colon && labelled) {
            return row.stream().anyMatch(phrase -> separators.first(phrase) > 0);
        }
        if (tops.size() == 1) {
            return label && (tops.get(0).startsWithMarker() || tops.get(0).endsWithAnyOf(":"));
        }
        return (label
                        && (fresh.size() > 1
                                || tops.stream()
                                        .skip(1)
                                        .anyMatch(phrase -> above(phrase).isEmpty())))
                && !wrappedHeader(tops);
    }

    /** Several phrases under one that spans their columns. */
    private boolean dividesSpan(List<Line> tops) {
        List<Line> spanning = tops.stream()
                .flatMap(phrase -> above(phrase).stream())
                .filter(line -> separators.end(line) > separators.first(line) + 1)
                .toList();
        return spanning.size() > Set.copyOf(spanning).size();
    }

    /** A label and its value under several cells of figures, which it would fuse as their second line. */
    private boolean spansFigures(List<Line> tops) {
        return tops.stream()
                .filter(phrase -> phrase.labelled() && phrase.tokens().size() <= 5)
                .anyMatch(phrase -> {
                    List<Line> over = row.stream()
                            .filter(line -> separators.share(line, phrase))
                            .toList();
                    return over.stream().map(separators::first).distinct().count() > 1
                            && over.stream().anyMatch(RowStarts::figure);
                });
    }

    /** The second line of a header in bold, over a body that need not be. */
    private boolean wrappedHeader(List<Line> tops) {
        return rows == 0
                && Stream.concat(row.stream(), tops.stream())
                        .allMatch(line -> line.bold() && !RowStarts.figure(line) && !line.endsWithAnyOf(":"));
    }

    /** The lowest line so far in the phrase's cell. */
    private Optional<Line> above(Line phrase) {
        return row.stream()
                .filter(line -> separators.share(line, phrase))
                .max(Comparator.comparingDouble(line -> line.rect().top()));
    }

    private void endRow() {
        row.sort(Comparator.comparingInt(separators::first));
        for (int from = 0, to = 1; from < row.size(); from = to++) {
            int end = separators.end(row.get(from));
            for (; to < row.size() && separators.first(row.get(to)) < end; to++) {
                end = Math.max(end, separators.end(row.get(to)));
            }
            List<PageWord> tokens = Lines.tokens(Lines.join(row.subList(from, to)));
            if (from > 0 && tokens.size() > 1 && tokens.get(0).text().equals(":")) {
                // The colon between a label and its value belongs to the label.
                slots.get(slots.size() - 1).tokens().add(tokens.remove(0));
            }
            slots.add(new Grid.Slot(rows, rows + 1, separators.first(row.get(from)), end, tokens));
        }
        rows += row.isEmpty() ? 0 : 1;
        row.clear();
    }
}
