package io.proviso.reading.rules.pc;

import io.proviso.text.Segment;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Joins the lines of a label or a sum that its narrow column made wrap. */
final class Wrapping {
    /** In heights of the text. */
    private static final float LINE_GAP = 0.7f;

    private Wrapping() {}

    /** The segments must be one page's, line by line. Those of mere punctuation are left out. */
    static List<Segment> joined(List<Segment> page, FigureRoles roles) {
        List<Segment> sums = page.stream().filter(Segment::hasAmount).toList();
        List<Segment> joined = new ArrayList<>();
        for (Segment segment :
                page.stream().filter(each -> each.tokens().size() > 0).toList()) {
            if (segment.size() > 1 && segment.word(0).matches("[☐☒☑]")) {
                // A choice begins a label of its own, and its box is no part of the name.
                joined.add(segment.part(1, segment.size()));
                continue;
            }
            int at = joined.size() - 1;
            while (at >= 0
                    && (joined.get(at).overlap(segment) <= 0
                            || joined.get(at).box().top() >= segment.box().top())) {
                at--;
            }
            if (at >= 0
                    && (continues(joined.get(at), segment, sums, roles)
                            || begins(joined.get(at), segment, page, roles))) {
                joined.set(at, joined.get(at).plus(segment));
            } else {
                joined.add(segment);
            }
        }
        return joined;
    }

    /** A name that wraps may have its sum on its last line. Its first line then has nothing beside it. */
    private static boolean begins(Segment upper, Segment lower, List<Segment> page, FigureRoles roles) {
        boolean sameCell = upper.cell() > 0 && upper.cell() == lower.cell();
        return close(upper, lower)
                && Math.abs(upper.box().left() - lower.box().left()) < RowNames.INDENT
                && !upper.hasAmount()
                && !lower.hasAmount()
                && roles.covers(upper)
                && !roles.title(upper)
                && !roles.onlyQualifies(lower)
                && (sameCell || !roles.covers(lower))
                && page.stream()
                        .noneMatch(
                                other -> other.overlap(upper) < 0 && other.box().levelWith(upper.box()))
                && page.stream()
                        .anyMatch(other -> other.hasAmount() && other.box().levelWith(lower.box()));
    }

    private static boolean close(Segment upper, Segment lower) {
        return lower.box().top() - upper.box().bottom()
                <= LINE_GAP * lower.box().height();
    }

    private static boolean continues(Segment upper, Segment lower, List<Segment> sums, FigureRoles roles) {
        if (!close(upper, lower)) {
            return false;
        }

        boolean ownSum = lower.hasAmount()
                || sums.stream()
                        .filter(sum -> sum.text().matches("\\W?\\W?\\d.*"))
                        .anyMatch(sum ->
                                sum.box().levelWith(lower.box()) && !sum.box().levelWith(upper.box()));

        if (upper.text().matches("(?i).*(\\b(each|per|and|or|of|to|any one)|[&/]| [–-])")
                && !roles.onlyQualifies(upper)) {
            // Two lines that each have a sum beside them are two rows.
            return (upper.cell() > 0 && upper.cell() == lower.cell())
                    || !Stream.of(upper, lower)
                            .allMatch(line ->
                                    sums.stream().anyMatch(sum -> sum.box().levelWith(line.box())));
        }
        boolean sameCell = upper.cell() > 0
                && upper.cell() == lower.cell()
                && (roles.onlyQualifies(lower) || !(upper.hasAmount() || (roles.names(upper) && roles.names(lower))))
                && !upper.text().endsWith(":")
                && !lower.text().contains(":")
                && sums.stream().anyMatch(sum -> sum.box().levelWith(upper.box().union(lower.box())));
        return !ownSum && (sameCell || RowNames.goesOn(lower));
    }
}
