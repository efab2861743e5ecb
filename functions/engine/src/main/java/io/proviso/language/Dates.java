package io.proviso.language;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds the real calendar dates in a text, in any usual spelling. */
public final class Dates {
    private static final List<String> MONTHS = List.of(
            "january jan januar janvier enero जनवरी",
            "february feb februar février febrero फरवरी",
            "march mar märz mars marzo मार्च",
            "april apr avril abril अप्रैल",
            "may mai mayo मई",
            "june jun juni juin junio जून",
            "july jul juli juillet julio जुलाई",
            "august aug août agosto अगस्त",
            "september sep sept septembre septiembre सितंबर सितम्बर",
            "october oct oktober octobre octubre अक्टूबर",
            "november nov novembre noviembre नवंबर नवम्बर",
            "december dec dezember décembre diciembre दिसंबर दिसम्बर");
    private static final String DAY = "(?<day>\\d{1,2}) ?(?:st|nd|rd|th|er)?";
    private static final String NAME = "(?<month>[\\p{L}\\p{M}]{2,10})";
    private static final String GAP = "[\\s\u00a0.,/-]{0,3}";
    private static final Pattern DIGITS =
            spelling("(?<day>\\d{1,2}) ?(?<by>[./-]) ?(?<month>\\d{1,2}) ?\\k<by> ?(?<year>\\d{4}|\\d\\d)");
    private static final List<Pattern> SPELLINGS = List.of(
            spelling("(?<year>\\d{4}) ?(?<by>[./-]) ?(?<month>\\d{1,2}|[a-z]{3}) ?\\k<by> ?(?<day>\\d{1,2})"),
            spelling("(?<year>\\d{4}) ?年 ?(?<month>\\d{1,2}) ?月 ?(?<day>\\d{1,2})(?: ?日)?"),
            DIGITS,
            spelling(DAY + GAP + "(?:day of |of |de )?" + NAME + GAP
                    + "(?:de )?(?<year>\\d{4}|(?<=[\\p{L}/-])\\d\\d|(?<=\\b\\p{L}{3} )\\d\\d(?![,:]))"),
            spelling("(?<!\\p{L})" + NAME + GAP + "(?:the )?" + DAY + "[\\s\u00a0,/-]{1,3}(?<year>\\d{4})"));

    private Dates() {}

    /** In the order of the text. A two-digit year lies between 1970 and 2069. */
    public static List<WrittenDate> in(String text) {
        if (text.chars().filter(Character::isDigit).count() < 3) {
            return List.of();
        }
        String ascii = Token.ascii(text);
        List<WrittenDate> found = new ArrayList<>();
        for (Pattern spelling : SPELLINGS) {
            Matcher match = spelling.matcher(ascii);
            int from = 0;
            while (from < ascii.length() && match.find(from)) {
                WrittenDate date = read(match, spelling.equals(DIGITS));
                if (date != null) {
                    found.add(date);
                }
                from = match.start() + 1;
            }
        }
        // Two dates joined by a hyphen hold a third, false one across the join: the leftmost reading wins.
        found.sort(Comparator.comparingInt(WrittenDate::start).thenComparingInt(date -> -date.end()));
        List<WrittenDate> dates = new ArrayList<>();
        for (WrittenDate date : found) {
            if (dates.isEmpty() || dates.get(dates.size() - 1).end() <= date.start()) {
                dates.add(date);
            }
        }
        return List.copyOf(dates);
    }

    private static Pattern spelling(String pattern) {
        return Pattern.compile("(?<!\\d)" + pattern + "(?!\\d)", Pattern.CASE_INSENSITIVE);
    }

    private static @Nullable WrittenDate read(Matcher match, boolean eitherOrder) {
        int year = Integer.parseInt(match.group("year"));
        boolean shortYear = match.group("year").length() == 2;
        if (shortYear) {
            year += year < 70 ? 2000 : 1900;
        }
        int day = Integer.parseInt(match.group("day"));
        int month = month(match.group("month").toLowerCase(Locale.ROOT));
        LocalDate asWritten = real(year, month, day);
        LocalDate swapped = eitherOrder ? real(year, day, month) : null;
        LocalDate dayFirst = asWritten == null ? swapped : asWritten;
        return dayFirst == null
                ? null
                : new WrittenDate(
                        dayFirst, swapped == null ? dayFirst : swapped, shortYear, match.start(), match.end());
    }

    private static int month(String word) {
        if (Character.isDigit(word.charAt(0))) {
            return Integer.parseInt(word);
        }
        for (int i = 0; i < MONTHS.size(); i++) {
            if ((" " + MONTHS.get(i) + " ").contains(" " + word + " ")) {
                return i + 1;
            }
        }
        return 0;
    }

    private static @Nullable LocalDate real(int year, int month, int day) {
        boolean real = year >= 1800
                && year <= 2200
                && month >= 1
                && month <= 12
                && YearMonth.of(year, month).isValidDay(day);
        return real ? LocalDate.of(year, month, day) : null;
    }
}
