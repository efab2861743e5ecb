package io.proviso.pdf.text;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Words side by side: a whole line of a column, or a phrase between wide gaps. */
public record Line(List<PageWord> tokens, Rect rect, Style style) implements Placed {
    private static final Pattern OPEN_END = Pattern.compile(
            "(?i)of|the|and|or|to|for|in|at|on|a|an|as|by|with|per|from|under|your|our|their|any|this|that|is|are|be|than|rs\\.?|₹|.*[,/&(+]|.*\\p{L}-");

    private static final Pattern ZIP_CODE = Pattern.compile("[A-Z]{2},? \\d{5}(-\\d{4})?");

    public static Line of(List<PageWord> tokens) {
        return new Line(tokens, Rect.around(tokens, PageWord::rect), Style.commonest(tokens));
    }

    public PageWord first() {
        return tokens.get(0);
    }

    public PageWord last() {
        return tokens.get(tokens.size() - 1);
    }

    public float size() {
        return style.size();
    }

    public String text() {
        return tokens.stream().map(PageWord::text).collect(Collectors.joining(" "));
    }

    public boolean levelWith(Line other) {
        return rect.sharedHeight(other.rect) > 0.6f * Math.min(rect.height(), other.rect.height());
    }

    /** Whether all of it but markers and punctuation is bold. */
    public boolean bold() {
        return style.bold()
                && tokens.stream()
                        .allMatch(token ->
                                token.style().bold() || token.text().length() < 3 || Markers.isMarker(token.text()));
    }

    public boolean startsWithMarker() {
        return tokens.size() > 1
                && Markers.isMarker(first().text())
                && !Markers.isQuantity(first().text(), tokens.get(1).text());
    }

    public boolean startsInLowerCase() {
        return Character.isLowerCase(first().text().charAt(0)) && !startsWithMarker();
    }

    /** Whether it stops where no sentence or label would. */
    public boolean endsOpen() {
        return OPEN_END.matcher(last().text()).matches() && !last().text().equals("A");
    }

    /** Whether it starts with a few words and a colon, and goes on after them. */
    public boolean labelled() {
        for (int at = 0; at < Math.min(9, tokens.size() - 1); at++) {
            if (tokens.get(at).text().endsWith(":")) {
                return Character.isUpperCase(first().text().charAt(0));
            }
        }
        return false;
    }

    /** Whether it ends an address in the United States, with a state and a ZIP code. */
    public boolean endsAddress() {
        return tokens.size() > 2
                && ZIP_CODE.matcher(tokens.get(tokens.size() - 2).text() + " " + last().text())
                        .matches();
    }

    /** Such as "Page 2 of 5". */
    public boolean namesPage() {
        return tokens.size() == 4
                && first().text().equalsIgnoreCase("page")
                && tokens.get(2).text().equalsIgnoreCase("of");
    }

    public boolean endsWithAnyOf(String characters) {
        String text = last().text();
        return characters.indexOf(text.charAt(text.length() - 1)) >= 0;
    }
}
