package io.proviso.language;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Whether the marks around a number make it negative. Dashes and brackets are punctuation too, so some leave a doubt. */
enum Polarity {
    POSITIVE,
    /** As in "a fee ($25) applies". */
    LIKELY_POSITIVE,
    /** As in "Total: ($25.00)". */
    LIKELY_NEGATIVE,
    NEGATIVE;

    static final String MINUSES = "-–−";

    /** In characters: how far around a number its marks are looked for. */
    private static final int NEAR = 12;

    private static final Pattern OPENS_VALUE = Pattern.compile("(?:^|[:|=] )$");
    private static final Pattern ENDS_VALUE = Pattern.compile("$| [|\\p{Lu}]");
    private static final Pattern MINUS_AFTER_CURRENCY = Pattern.compile("[^\\d\\p{L}]*(?:[A-Za-z.]+[$ ] ?)?[-–−]\\d.*");
    private static final Pattern MINUS_BEFORE = Pattern.compile("(?s)(?:.*[\\s(\\[:])?[-–−]");
    private static final Pattern SPACED_MINUS = Pattern.compile("(?s).*[:|] [-–−] ");
    private static final Pattern BRACKET_AFTER_CURRENCY = Pattern.compile("\\D+\\(\\d.*");
    private static final Pattern CREDIT = Pattern.compile("(?i) ?(?:cr|\\(cr\\.?\\))(?!\\p{L})");
    private static final Pattern FORM_NUMBER = Pattern.compile("(?i) ?cr[ -]?\\d\\d ?\\d\\d(?!\\d|[.,/]\\d)");
    private static final Pattern RANGE_END = Pattern.compile(". (?:Rs|[A-Z]{3}|R)\\.? ?\\d");
    private static final Pattern CALLED_CREDIT = Pattern.compile("(?i) \\(?credit\\)?(?=$| \\|)");
    private static final Pattern CENTS = Pattern.compile("\\d[.,]\\d\\d(?![\\d.,])");

    /**
     * A number with its currency and unit, and the text on either side.
     *
     * @param rupees whether it is in rupees, which a dash often opens or closes: "Limit: - Rs. 500-"
     * @param credit whether "CR" after it means credit, and not crore
     * @param second whether it comes right after another number, as in a range or "five dollars ($5)"
     */
    record Written(String before, String own, String after, Unit unit, boolean rupees, boolean credit, boolean second) {
        static Written in(String text, Quantity quantity, boolean credit, boolean second) {
            return new Written(
                    text.substring(Math.max(0, quantity.start() - NEAR), quantity.start()),
                    text.substring(quantity.start(), quantity.end()),
                    text.substring(quantity.end(), Math.min(text.length(), quantity.end() + NEAR)),
                    quantity.unit(),
                    "INR".equals(quantity.currency()),
                    credit,
                    second);
        }

        boolean cents() {
            return CENTS.matcher(own).find();
        }

        boolean money() {
            return unit == Unit.MONEY || (unit == Unit.NONE && cents());
        }

        /** Whether a value may begin so many characters before the number. */
        boolean opens(int marks) {
            return OPENS_VALUE
                    .matcher(before.substring(0, before.length() - marks))
                    .find();
        }

        boolean ends(int marks) {
            return ENDS_VALUE.matcher(after.substring(marks)).lookingAt();
        }
    }

    static Polarity of(Written number) {
        if (number.money()
                && (MINUS_AFTER_CURRENCY.matcher(number.own()).matches() || credited(number) || minusBehind(number))) {
            return NEGATIVE;
        }
        if (number.after().startsWith(")")
                && (number.before().endsWith("(")
                        || BRACKET_AFTER_CURRENCY.matcher(number.own()).matches())) {
            return bracketed(number);
        }
        if (MINUS_BEFORE.matcher(number.before()).matches()) {
            return minusBefore(number);
        }
        boolean named = number.money() && CALLED_CREDIT.matcher(number.after()).lookingAt();
        return named
                        || (number.cents()
                                && !number.rupees()
                                && SPACED_MINUS.matcher(number.before()).matches())
                ? LIKELY_NEGATIVE
                : POSITIVE;
    }

    /** "CR 00 21" is the number of a form, and after a round sum so is "CR 10". */
    private static boolean credited(Written number) {
        return number.credit()
                && CREDIT.matcher(number.after()).lookingAt()
                && !FORM_NUMBER.matcher(number.after()).lookingAt()
                && (number.cents() || !number.after().matches("(?s)\\D{1,4}\\d.*"));
    }

    private static boolean minusBehind(Written number) {
        return !number.after().isEmpty()
                && MINUSES.indexOf(number.after().charAt(0)) >= 0
                && !RANGE_END.matcher(number.after()).lookingAt()
                && (number.cents()
                        ? number.ends(1) || number.after().startsWith(".", 1)
                        : !number.rupees() && number.after().matches("(?s).(?: \\|.*)?"));
    }

    private static Polarity bracketed(Written number) {
        if (!number.before().endsWith("(")) {
            return LIKELY_NEGATIVE;
        }
        boolean alone = number.opens(1) && (number.ends(1) || number.after().startsWith(")."));
        boolean lastInLine = number.unit() == Unit.MONEY && number.cents() && number.ends(1) && !number.second();
        return number.money() && (alone || lastInLine) ? LIKELY_NEGATIVE : LIKELY_POSITIVE;
    }

    private static Polarity minusBefore(Written number) {
        if (number.before().endsWith("−") && !number.second()) {
            return NEGATIVE;
        }
        // A dash may also be a bullet, end a label as in "Limit:-", or join a range.
        boolean bullet = number.before().length() == 1 && number.after().matches("(?s) \\p{Ll}.*");
        if (bullet || (number.rupees() && number.before().matches("(?s).*: ."))) {
            return LIKELY_POSITIVE;
        }
        boolean value = number.cents() || (number.ends(0) && !number.second());
        if (number.money() && number.opens(1) && (value || number.before().length() > 1)) {
            return NEGATIVE;
        }
        boolean likely =
                number.money() ? !number.before().matches("(?s).*:.") : number.unit() == Unit.NONE && number.opens(1);
        return likely && value ? LIKELY_NEGATIVE : LIKELY_POSITIVE;
    }

    Quantity give(Quantity positive) {
        if (this == POSITIVE || positive.number().signum() == 0) {
            return positive;
        }
        BigDecimal size = positive.number();
        List<BigDecimal> others = new ArrayList<>(positive.otherReadings());
        if (this == LIKELY_POSITIVE) {
            others.add(size.negate());
        } else {
            others.replaceAll(BigDecimal::negate);
            others.addAll(this == NEGATIVE ? List.of() : List.of(size));
        }
        return new Quantity(
                this == LIKELY_POSITIVE ? size : size.negate(),
                positive.unit(),
                positive.currency(),
                positive.start(),
                positive.end(),
                List.copyOf(others));
    }
}
