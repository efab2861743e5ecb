package io.proviso.pdf.table;

import io.proviso.pdf.text.Line;
import java.util.regex.Pattern;

/** Tells a new row from a wrapped line, where no rule does. */
public final class RowStarts {
    private static final Pattern FIGURE =
            Pattern.compile("(?i)([<>≤≥=₹$€£(+-]|rs\\.?|inr|up ?to|\\s)*\\d.*|nil|n\\.?/?a\\.?|[-–]");

    private static final Pattern AMOUNT = Pattern.compile(
            "[(-]?(\\p{Sc} ?[(-]?\\d[\\d,.]*|\\d{1,3}(,\\d{2,3})+(\\.\\d\\d)?|\\d+\\.\\d\\d)[)*]?( ?CR)?");

    private static final Pattern QUALIFIER = Pattern.compile("(?i)(\\(|(each|per|any|for|a|an|in all|or|and|to)\\b).*");

    private RowStarts() {}

    /** Whether a line of a cell carries on the line above it. */
    static boolean continues(Line above, Line line) {
        boolean aside = line.first().text().startsWith("(")
                && !line.startsWithMarker()
                && !above.first().text().startsWith("(")
                && !amount(line);
        return line.startsInLowerCase() || aside || unfinished(above);
    }

    /** Whether it says how an amount applies, as "each person" does. */
    static boolean qualifies(Line line) {
        return QUALIFIER.matcher(line.text()).matches();
    }

    static boolean unfinished(Line line) {
        return line.endsOpen() || unclosed(line.text());
    }

    private static boolean unclosed(String text) {
        return text.lastIndexOf('(') > text.lastIndexOf(')');
    }

    public static boolean figure(Line line) {
        return line.tokens().size() <= 5
                && !line.startsWithMarker()
                && FIGURE.matcher(line.text()).matches();
    }

    /** A sum of money and nothing else. */
    public static boolean amount(Line line) {
        return line.tokens().size() <= 3 && AMOUNT.matcher(line.text()).matches();
    }

    /** Whether the first word of a line would have had room on the line above, in a column so wide. */
    static boolean brokenEarly(Line above, Line line, float width) {
        return above.rect().width() + 0.6f * line.size() + line.first().rect().width() < width;
    }
}
