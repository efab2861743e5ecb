package io.proviso.pdf.table;

import io.proviso.pdf.text.Band;
import io.proviso.pdf.text.Line;
import io.proviso.pdf.text.PageWord;
import io.proviso.pdf.text.Rect;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Where the columns of a table without vertical rules part. */
final class Separators {
    private final List<Float> xs = new ArrayList<>();
    private final List<Line> phrases;

    /** How wide each column's lines are known to grow, and how wide they could at most. */
    private final float[] widths;

    private final float[] rooms;

    /** The walls of ruled columns, from the first's left to the last's right. */
    Separators(List<Float> walls, List<Band> bands) {
        xs.addAll(walls.subList(1, walls.size() - 1));
        phrases = bands.stream().flatMap(band -> band.lines().stream()).toList();
        rooms = new float[walls.size() - 1];
        widths = new float[rooms.length];
        float em = bands.get(0).em();
        for (int column = 0; column < rooms.length; column++) {
            rooms[column] = walls.get(column + 1) - walls.get(column) - 0.6f * em;
            widths[column] = rooms[column] - em;
        }
    }

    /** Takes, again and again, the place that lies in most gaps and cuts fewest phrases. */
    Separators(List<Band> bands) {
        phrases = bands.stream().flatMap(band -> band.lines().stream()).toList();
        List<Band> rows = withoutDetails(bands);
        List<Rect> spans = rows.stream()
                .flatMap(band -> band.lines().stream())
                .map(Line::rect)
                .toList();
        List<Rect> gaps = new ArrayList<>();
        rows.forEach(band -> gaps.addAll(band.gaps()));
        Map<Float, Long> cuts = new TreeMap<>();
        for (Rect gap : gaps) {
            for (float x : new float[] {(int) gap.left() + 1.5f, (int) gap.right() - 0.5f}) {
                cuts.computeIfAbsent(x, unused -> count(spans, x));
            }
        }
        while (true) {
            float best = 0;
            double bestScore = 0;
            for (var candidate : cuts.entrySet()) {
                long support = count(gaps, candidate.getKey());
                double score = support - 0.9 * candidate.getValue() - (candidate.getValue() > 0 ? 0.5 : 0);
                if (score > 0 && score >= bestScore) {
                    best = candidate.getKey();
                    bestScore = score;
                }
            }
            if (bestScore == 0) {
                break;
            }
            float x = best;
            xs.add(x);
            gaps.removeIf(gap -> gap.left() < x && gap.right() > x);
        }
        Collections.sort(xs);
        widths = new float[xs.size() + 1];
        rooms = new float[xs.size() + 1];
        for (Line phrase : phrases) {
            int column = first(phrase);
            if (end(phrase) == column + 1) {
                widths[column] = Math.max(widths[column], phrase.rect().width());
                float room = column < xs.size() ? xs.get(column) - phrase.rect().left() - phrase.size() : 0;
                rooms[column] = Math.max(rooms[column], Math.max(room, widths[column]));
            }
        }
    }

    /** Lines of short labels and values, under rows of many figures, keep to no columns. */
    private static List<Band> withoutDetails(List<Band> bands) {
        List<Band> rows = bands.stream().filter(band -> !details(band)).toList();
        long wide = rows.stream()
                .filter(band -> band.lines().stream().filter(RowStarts::figure).count() > 3)
                .count();
        return wide < 2 ? bands : rows;
    }

    private static boolean details(Band band) {
        List<Line> lines = band.lines();
        return lines.size() <= 4
                && (lines.get(0).labelled() || lines.get(0).endsWithAnyOf(":"))
                && lines.stream().allMatch(line -> line.tokens().size() <= 5);
    }

    /** Whether a line surely did not wrap from the one above: its first word would have fitted there. */
    boolean broken(Line above, Line line) {
        return RowStarts.brokenEarly(above, line, widths[first(line)]);
    }

    /** Whether the line above had no room for this one's first word. */
    boolean full(Line above, Line line) {
        return !RowStarts.brokenEarly(above, line, rooms[first(line)]);
    }

    private static long count(List<Rect> spans, float x) {
        long count = 0;
        for (Rect span : spans) {
            count += span.left() < x && span.right() > x ? 1 : 0;
        }
        return count;
    }

    int column(float x) {
        return (int) xs.stream().filter(separator -> separator < x).count();
    }

    /** The first column that a phrase stands in; one that only just sticks out of its column stays in it. */
    int first(Line phrase) {
        return column(phrase.rect().left() + overhang(phrase));
    }

    int end(Line phrase) {
        return column(phrase.rect().right() - overhang(phrase)) + 1;
    }

    /** Whether two phrases have a column in common. */
    boolean share(Line one, Line other) {
        return first(one) < end(other) && end(one) > first(other);
    }

    private static float overhang(Line phrase) {
        return Math.min(phrase.size(), phrase.rect().width() / 2);
    }

    /** Divides a phrase that runs over a separator at a gap wider than a space. The words of a labelled value line up only by chance. */
    List<Line> divide(Line phrase) {
        List<PageWord> tokens = phrase.tokens();
        List<Line> parts = new ArrayList<>();
        int from = 0;
        for (int at = 1; at < tokens.size(); at++) {
            Rect before = tokens.get(at - 1).rect();
            Rect after = tokens.get(at).rect();
            if (after.left() - before.right() > 0.45f * phrase.size()
                    && column(before.right() - 2) != column(after.left() + 2)
                    && (after.left() - before.right() > 1.3f * space(phrase)
                            || (!Line.of(tokens.subList(from, at)).labelled()
                                    && alignedWithOthers(Line.of(tokens.subList(at, tokens.size())), phrase)))) {
                parts.add(Line.of(tokens.subList(from, at)));
                from = at;
            }
        }
        parts.add(from == 0 ? phrase : Line.of(tokens.subList(from, tokens.size())));
        return parts;
    }

    /** Its narrowest gap, which in a typewriter's face is itself wide. */
    private static float space(Line phrase) {
        List<PageWord> tokens = phrase.tokens();
        return tokens.size() < 3
                ? 0
                : (float) IntStream.range(1, tokens.size())
                        .mapToDouble(at -> tokens.get(at).rect().left()
                                - tokens.get(at - 1).rect().right())
                        .min()
                        .orElse(0);
    }

    /** A title over several columns may line up with one by chance, but has its line to itself. */
    private boolean alignedWithOthers(Line rest, Line phrase) {
        boolean title = !RowStarts.figure(rest)
                && phrases.stream().noneMatch(other -> other != phrase && other.levelWith(phrase));
        return !title
                && phrases.stream()
                        .anyMatch(other -> other != phrase
                                && (Math.abs(other.rect().left() - rest.rect().left()) < 1
                                        || (RowStarts.figure(rest)
                                                && Math.abs(other.rect().right()
                                                                - rest.rect().right())
                                                        < 1)));
    }

    /** Where the text of one box parts into columns; nowhere unless several lines are entries with a wide gap. */
    static List<Float> within(List<Band> bands) {
        List<Rect> gaps = bands.stream()
                .filter(band ->
                        band.lines().stream().anyMatch(line -> RowStarts.figure(line) || line.endsWithAnyOf(":")))
                .filter(band -> band.lines().stream()
                        .anyMatch(line -> !RowStarts.figure(line) && line.text().length() > 3))
                .flatMap(band -> band.gaps().stream().filter(gap -> gap.width() > 1.5f * band.em()))
                .toList();
        return gaps.size() < 2
                ? List.of()
                : new Separators(bands)
                        .xs.stream()
                                .filter(x -> count(gaps, x) > 1)
                                .map(x -> gaps.stream()
                                        .filter(gap -> gap.left() < x && gap.right() > x)
                                        .reduce(Rect::intersection)
                                        .orElseThrow()
                                        .centreX())
                                .toList();
    }
}
