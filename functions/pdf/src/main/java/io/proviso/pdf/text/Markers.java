package io.proviso.pdf.text;

import java.util.regex.Pattern;

/** The bullets, numbers and letters that start list items and clauses. */
public final class Markers {
    public static final String TICKED = "☒";
    public static final String UNTICKED = "☐";

    private static final String BULLETS = "•●○◦▪■□◆◇❖►▶▸➢➤➔→‣⁃·∙§Ø♦❑❒➣⇒*-−–—o>»✓✔✗✘☐☑☒\ufffd";
    private static final Pattern COUNTER = Pattern.compile(
            "\\(?(\\d{1,3}|[A-Za-z]|([A-Za-z])\\2{1,2}|[ivxl]{2,6}|[IVXL]{2,6})(\\)\\.?|\\.\\)?)|([A-Z]\\.?)?\\d{1,2}(\\.\\d{1,2}){1,4}[.)]?|[A-Z]\\.\\d{1,2}[.)]?");
    private static final Pattern DECIMAL = Pattern.compile("\\d+\\.\\d+");

    private Markers() {}

    public static boolean isBullet(String word) {
        return word.length() == 1 && BULLETS.contains(word);
    }

    public static boolean isCurrency(String word) {
        return word.length() == 1 && Character.getType(word.charAt(0)) == Character.CURRENCY_SYMBOL;
    }

    /** What people type into a box to tick it. */
    public static boolean isTickMark(String word) {
        return word.length() == 1 && "Xx×✓✔✗✘".contains(word);
    }

    public static boolean isTickBox(String word) {
        return word.length() == 1 && word.charAt(0) >= '☐' && word.charAt(0) <= '☒';
    }

    public static boolean isMarker(String word) {
        if (word.length() == 1 || word.length() > 12) {
            return isBullet(word);
        }
        return (word.indexOf('.') > 0 || word.indexOf(')') > 0)
                && COUNTER.matcher(word).matches();
    }

    /** "1.25 times" and "- 40" are numbers, not a clause number and a bullet. */
    public static boolean isQuantity(String marker, String next) {
        char first = next.charAt(0);
        if (DECIMAL.matcher(marker).matches()) {
            return !Character.isUpperCase(first) && "“\"‘'".indexOf(first) < 0;
        }
        return "-−–—".contains(marker) && next.chars().noneMatch(Character::isLetter);
    }

    /** The same for all markers of one series: "(a)" for "(c)", "1.1" for "4.12". */
    public static String series(String marker) {
        return marker.replaceAll("\\d+", "1")
                .replaceAll("[ivx]+(?![a-z])", "9")
                .replaceAll("[IVX]{2,}", "8")
                .replaceAll("[a-z]+", "a")
                .replaceAll("[A-Z]+", "A")
                .replaceAll("(?<=\\.1)\\.$", "");
    }
}
