package io.proviso.language;

import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Settles which spaces lie inside a number, and blanks the footnote marks that part it from its unit. Offsets stay. */
final class NumberSpacing {
    private static final char INSIDE = '\u00a0';
    private static final Pattern NARROW = Pattern.compile("[\u00a0\u2007\u2009\u202f]");
    /** "250 000 300 000" is two. */
    private static final Pattern GROUPS = Pattern.compile(
            "(?<![\\d/]|\\d[.,])[1-9]\\d{0,2}(?:(?!(?<=000) [1-9]\\d\\d 000)\\h\\d{3}){1,4}(?![\\d/]|,\\d{3})");

    private static final String CURRENCY =
            "(?:\\p{Sc}|\\b(?:rs|kr|" + String.join("|", Lexicon.CURRENCY_CODES) + ")(?!\\p{L}))";
    private static final Pattern CURRENCY_BEFORE = Pattern.compile("(?:(?i:" + CURRENCY + ")\\.?|\\bR)\\h?[-–−(]?$");
    private static final Pattern CURRENCY_AFTER = Pattern.compile("(?i)(?:[.,]\\d\\d)?\\h?(?:" + CURRENCY
            + "(?!\\.?\\h?\\d)|(?:(?:euro|dollar|pound|rand|dinar|dirham|franc)s?|kron(?:[ae]r?|or))\\b)");
    private static final Pattern COMMA_CURRENCY = Pattern.compile("(?i)[$£₹]|rs|usd|gbp|inr");
    private static final Pattern ONE_SUM =
            Pattern.compile("\\d \\d{3}|(?!\\d[05]0)\\d{2,3} \\d00|\\d{1,2} \\d{3} \\d00");
    private static final Pattern UNIT_AFTER = Pattern.compile("(?i)\\h?(?:%|days?|months?|years?)");
    private static final Pattern NOTE_MARKS =
            Pattern.compile("\\([⁰¹²³⁴-⁹]{1,2}\\)|[⁰¹²³⁴-⁹],(?=[⁰¹²³⁴-⁹])|[⁰¹²³⁴-⁹ᵃᵇᶜᵈᵉ*†‡]");
    private static final int NEAR = 8;

    private NumberSpacing() {}

    static String settled(String text) {
        if (text.chars().noneMatch(Character::isDigit)) {
            return text;
        }
        StringBuilder settled = new StringBuilder(NARROW.matcher(text).replaceAll(" "));
        GROUPS.matcher(text)
                .results()
                .filter(groups -> oneNumber(text, groups))
                .forEach(groups -> settled.replace(
                        groups.start(), groups.end(), groups.group().replaceAll("\\h", String.valueOf(INSIDE))));
        return NOTE_MARKS
                .matcher(settled)
                .replaceAll(mark -> " ".repeat(mark.group().length()));
    }

    /** "250 000" is, since no number starts with 0. "100 200" may be two, unless a currency or the kind of space says. */
    private static boolean oneNumber(String text, MatchResult groups) {
        if (!groups.group().contains(" ") || groups.group().matches(".*\\h0.*")) {
            return true;
        }
        Matcher currency = CURRENCY_BEFORE
                .matcher(text)
                .region(Math.max(0, groups.start() - NEAR), groups.start())
                .useTransparentBounds(true);
        if (!currency.find()) {
            return follows(CURRENCY_AFTER, text, groups);
        }
        // Where thousands usually have commas, "$500 312" is a sum and the figure beside it.
        return !follows(UNIT_AFTER, text, groups)
                && (!COMMA_CURRENCY.matcher(currency.group()).lookingAt()
                        || ONE_SUM.matcher(groups.group()).matches());
    }

    private static boolean follows(Pattern words, String text, MatchResult groups) {
        return words.matcher(text).region(groups.end(), text.length()).lookingAt();
    }
}
