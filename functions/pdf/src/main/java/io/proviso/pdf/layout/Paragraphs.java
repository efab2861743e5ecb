package io.proviso.pdf.layout;

import io.proviso.pdf.text.Line;
import io.proviso.pdf.text.Lines;
import io.proviso.pdf.text.Markers;
import io.proviso.pdf.text.PageWord;
import io.proviso.pdf.text.Style;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Divides the lines of one column into paragraphs. */
final class Paragraphs {
    /** In ems. */
    private static final float FAR = 4;

    private final List<Line> lines;
    private final float usualGap;

    private Paragraphs(List<Line> lines) {
        this.lines = lines;
        double[] wrapped = IntStream.range(1, lines.size())
                .filter(at -> lines.get(at).startsInLowerCase())
                .mapToDouble(this::gap)
                .sorted()
                .toArray();
        usualGap = wrapped.length == 0 ? 0.3f : (float) Math.min(1.3, wrapped[wrapped.length / 2]);
    }

    static List<Part.Text> of(List<Line> phrases) {
        List<Line> lines = Lines.join(phrases).stream()
                .flatMap(line -> entries(line).stream())
                .toList();
        Paragraphs column = new Paragraphs(lines);
        List<Part.Text> paragraphs = new ArrayList<>();
        for (int from = 0, to = 1; from < lines.size(); from = to++) {
            while (to < lines.size() && !column.breaksBefore(from, to)) {
                to++;
            }
            paragraphs.add(new Part.Text(lines.subList(from, to)));
        }
        return paragraphs;
    }

    /** What stands far along a line is no part of it, if it has a label of its own or is a note in smaller type. */
    private static List<Line> entries(Line line) {
        List<PageWord> tokens = line.tokens();
        List<Line> entries = new ArrayList<>();
        int from = 0;
        for (int at = 1; at < tokens.size(); at++) {
            if (tokens.get(at).rect().left() - tokens.get(at - 1).rect().right() > FAR * line.size()) {
                Line left = Line.of(tokens.subList(from, at));
                Line right = Line.of(tokens.subList(at, tokens.size()));
                boolean note = right.size() < 0.9f * left.size()
                        && right.tokens().size() > 1
                        && !left.endsWithAnyOf(":")
                        && right.text().matches("\\p{Lu}\\D*");
                if (!left.endsOpen() && (note || bareLabel(right) || (right.labelled() && !left.endsWithAnyOf(":")))) {
                    entries.add(left);
                    from = at;
                }
            }
        }
        entries.add(from == 0 ? line : Line.of(tokens.subList(from, tokens.size())));
        return entries;
    }

    /** The space above a line, in ems. */
    private float gap(int at) {
        Line line = lines.get(at);
        return (line.rect().bottom() - lines.get(at - 1).rect().bottom()) / line.size() - 1;
    }

    private boolean breaksBefore(int from, int at) {
        Line above = lines.get(at - 1);
        Line line = lines.get(at);
        if (!above.style().sameSize(line.style())
                || gap(at) > 1.5f
                || above.rect().sharedWidth(line.rect()) < 0) {
            return true;
        }
        if (above.tokens().size() == 1 && Markers.isMarker(above.text()) && !line.startsWithMarker()) {
            return false;
        }
        if (line.startsWithMarker()) {
            return !wrapsToMarker(above, line, at);
        }
        if (separateEntries(above, line)) {
            return true;
        }
        boolean runsOn = line.startsInLowerCase() || above.endsOpen();
        if (gap(at) > usualGap + (runsOn && !above.endsWithAnyOf(".:;") ? 0.6f : 0.3f)) {
            return true;
        }
        if (citesOn(above, line, at)) {
            return false;
        }
        if (at - from <= 3 && restyled(above, line) && !(runsOn && !endsShort(at))) {
            return true;
        }
        return (!runsOn || above.endsWithAnyOf(".:")) && looksFinished(from, at);
    }

    /** A clause is cited in bold, by its number at the end of one line and its title on the next. */
    private boolean citesOn(Line above, Line line, int at) {
        return !above.bold()
                && above.last().style().bold()
                && line.first().style().bold()
                && Markers.isMarker(above.last().text())
                && !endsShort(at);
    }

    /** Two labels with their values, or entries of a table of contents. */
    private static boolean separateEntries(Line above, Line line) {
        return (above.labelled() && (line.labelled() || bareLabel(line)) && !above.endsOpen())
                || above.text().contains(".....")
                || endsInAmountApart(above)
                || endsInAmountApart(line);
    }

    private static boolean bareLabel(Line line) {
        return line.endsWithAnyOf(":")
                && line.tokens().size() <= 4
                && line.tokens().stream()
                        .allMatch(token -> Character.isUpperCase(token.text().charAt(0)));
    }

    /** A label and, far to its right, a sum: a table of one row. */
    private static boolean endsInAmountApart(Line line) {
        List<PageWord> tokens = line.tokens();
        return IntStream.range(Math.max(1, tokens.size() - 2), tokens.size())
                .anyMatch(at -> Character.getType(tokens.get(at).text().charAt(0)) == Character.CURRENCY_SYMBOL
                        && tokens.get(at).rect().left()
                                        - tokens.get(at - 1).rect().right()
                                > 2 * line.size());
    }

    private boolean looksFinished(int from, int at) {
        Line above = lines.get(at - 1);
        Line line = lines.get(at);
        boolean outdented = lines.get(from).startsWithMarker()
                && line.rect().left() < above.rect().left() - line.size();
        boolean heading = line.size() > 13 && above.style().equals(line.style()) && !above.endsWithAnyOf(".:?");
        Line item = lines.get(from);
        boolean hanging = item.startsWithMarker()
                && !item.bold()
                && !above.endsWithAnyOf(".:;)")
                && above.tokens().size() > 3
                && Math.abs(line.rect().left() - item.tokens().get(1).rect().left()) < 1;
        return (endsShort(at) && !heading && !hanging)
                || (above.endsWithAnyOf(".:;")
                        && (outdented
                                || restyled(above, line)
                                || "*#^†".indexOf(line.first().text().charAt(0)) >= 0));
    }

    /** "… under clause" / "4. of the policy", "thirty" / "(30) days" and "under a. or" / "b. above" are one sentence. */
    private boolean wrapsToMarker(Line above, Line line, int at) {
        List<PageWord> before = above.tokens();
        boolean reference = above.last().text().matches("and|or")
                ? before.size() > 2
                        && Markers.isMarker(before.get(before.size() - 2).text())
                        && !Markers.isBullet(line.first().text())
                : line.first().text().matches("\\(?\\d+[.)]");
        // A title in bold may wrap at its dash.
        boolean dash = line.first().text().equals("–")
                && line.first().style().bold()
                && above.last().style().bold()
                && !above.bold();
        return (dash
                        || (reference
                                && Character.isLowerCase(
                                        line.tokens().get(1).text().charAt(0))))
                && !above.endsWithAnyOf(".:;,")
                && !endsShort(at)
                && gap(at) < usualGap + 0.15f;
    }

    private static boolean restyled(Line above, Line line) {
        return (above.bold() != line.bold() && (uniform(above) || line.bold()))
                || (uniform(above) && uniform(line) && !look(above.style(), line.style()));
    }

    private static boolean uniform(Line line) {
        return line.tokens().stream()
                .skip(line.startsWithMarker() ? 1 : 0)
                .allMatch(token -> token.text().length() < 3 || look(token.style(), line.style()));
    }

    private static boolean look(Style one, Style other) {
        return one.bold() == other.bold()
                && one.face().equals(other.face())
                && (one.colour() == other.colour() || (one.plainColour() && other.plainColour()));
    }

    /** Whether the line's first word would have fitted on the line above. */
    private boolean endsShort(int at) {
        float edge = 0;
        for (Line near : lines.subList(Math.max(0, at - 4), Math.min(lines.size(), at + 3))) {
            edge = Math.max(edge, near.rect().right());
        }
        Line above = lines.get(at - 1);
        return edge - above.rect().right() > lines.get(at).first().rect().width() + 1.5f * above.size();
    }
}
