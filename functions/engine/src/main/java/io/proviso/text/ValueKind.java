package io.proviso.text;

import io.proviso.language.Quantity;
import io.proviso.language.Unit;
import io.proviso.language.WrittenDate;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a cell looks like. Rows are told from other lines, and columns from each other, by the kinds of their values. */
public enum ValueKind {
    DATE,
    /** With a currency, a percent sign, decimals or grouped thousands. */
    AMOUNT,
    /** A plain number, or an identifier with digits in it. */
    CODE,
    WORDS;

    private static final Pattern AS_AMOUNT = Pattern.compile(".*(?:\\d[.,]\\d|%).*");
    private static final Pattern PART_OF_CODE = Pattern.compile(".*\\d.*|[^\\p{Ll}]{1,3}");
    private static final int LONGEST_CODE = 4;
    /** Brackets, a sign or a full stop may stand around a figure. */
    private static final int MARGIN = 2;

    static ValueKind of(Passage cell) {
        String text = cell.text();
        if (text.chars().noneMatch(Character::isDigit)) {
            return WORDS;
        }
        List<WrittenDate> dates = cell.dates();
        if (!dates.isEmpty()
                && dates.get(0).start() <= 1
                && (dates.size() > 1 || dates.get(0).end() + MARGIN >= text.length() || coded(cell))) {
            return DATE;
        }
        List<Quantity> figures = cell.quantities();
        boolean alone = figures.size() == 1
                && figures.get(0).start() <= MARGIN
                && figures.get(0).end() + MARGIN >= text.length();
        if (alone
                && (figures.get(0).unit() == Unit.MONEY
                        || AS_AMOUNT.matcher(text).matches())) {
            return AMOUNT;
        }
        return coded(cell) ? CODE : WORDS;
    }

    /** The commonest kind among some cells; words if there are none. */
    public static ValueKind usual(Stream<Segment> cells) {
        return cells
                .collect(Collectors.groupingBy(
                        Segment::kind, () -> new EnumMap<>(ValueKind.class), Collectors.counting()))
                .entrySet()
                .stream()
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .orElse(WORDS);
    }

    /** A word without the punctuation after it. */
    public static String bare(String word) {
        return word.replaceFirst("\\W+$", "");
    }

    /** A bare word with 9 for each digit and A for each letter. */
    public static String shape(String word) {
        return bare(word).replaceAll("\\d", "9").replaceAll("\\p{L}", "A");
    }

    public boolean figure() {
        return this != WORDS;
    }

    /** An amount under a thousand may be printed as a plain number. */
    public boolean passesFor(ValueKind other) {
        return this == other || (figure() && other.figure() && this != DATE && other != DATE);
    }

    private static boolean coded(Passage cell) {
        return cell.words().size() <= LONGEST_CODE
                && cell.words().stream()
                        .allMatch(word -> PART_OF_CODE.matcher(word.text()).matches());
    }
}
