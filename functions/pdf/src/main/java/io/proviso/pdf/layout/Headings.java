package io.proviso.pdf.layout;

import io.proviso.pdf.text.Line;
import io.proviso.pdf.text.Markers;
import io.proviso.pdf.text.PageWord;
import io.proviso.pdf.text.Style;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Recognises headings by how they differ from the body text, and follows their nesting through a document. */
final class Headings {
    private static final int DEEPEST = 6;
    private static final int LONGEST = 16;
    private static final Pattern DIVISION = Pattern.compile(
            "(?i)(part|section|chapter|article|annexure|appendix|schedule)\\W{1,3}([A-Z]|[IVX]+|\\d{1,2})\\b.*");
    /** Chinese and Japanese have no spaces to count words by. */
    private static final Pattern CHINESE_PROSE = Pattern.compile("[，。；]");

    private static final Pattern LABELLED_VALUE = Pattern.compile(".*\\p{L}\\s?:\\s*\\S*\\d.*");

    /** @param series its kind of numbering; empty if it has none */
    private record Rank(Style style, boolean capitals, String series) {

        /** A part, section or annexure. */
        boolean division() {
            return series.length() > 3 && Character.isLetter(series.charAt(1));
        }
    }

    private final List<Rank> open = new ArrayList<>();

    /** @param typed whether the whole page is in capitals, so that they set nothing apart */
    static boolean isHeading(Part.Text text, Style body, boolean typed) {
        List<PageWord> tokens = text.tokens();
        Line first = text.first();
        boolean larger = first.size() > 1.14f * body.size();
        if (text.lines().size() > (larger ? 3 : 2)
                || tokens.size() > LONGEST + (larger || capitals(first.text()) ? 8 : 0)
                || first.size() < 0.88f * body.size()) {
            return false;
        }
        Line whole = Line.of(tokens);
        String words = whole.text();
        if (words.chars().filter(Character::isLetter).count() < Math.max(3, words.length() / 3)
                || !readsAsTitle(whole, larger)) {
            return false;
        }
        boolean title = !typed
                || (text.lines().size() == 1
                        && !whole.labelled()
                        && words.chars().noneMatch(Character::isDigit));
        return !whole.endsAddress() && (larger || standsOut(whole, body, title && capitals(words)));
    }

    /** Whether the last line of an address follows close below, in the same type. */
    static boolean inAddress(Part.Text text, List<Part> following) {
        Line above = text.last();
        for (Part part : following.subList(0, Math.min(3, following.size()))) {
            if (!(part instanceof Part.Text next)
                    || !next.first().style().equals(above.style())
                    || Math.abs(next.first().rect().top() - above.rect().bottom()) > 0.6f * above.size()) {
                return false;
            }
            above = next.last();
            if (above.endsAddress()) {
                return true;
            }
        }
        return false;
    }

    private static boolean standsOut(Line whole, Style body, boolean capitals) {
        List<PageWord> tokens = whole.tokens();
        String words = whole.text();
        boolean coloured = !whole.style().plainColour()
                && tokens.stream()
                        .allMatch(token -> token.style().colour() != body.colour()
                                || token.text().length() < 4);
        boolean otherFace =
                tokens.stream().noneMatch(token -> token.style().face().equals(body.face()))
                        && !whole.style().face().matches(".*(ital|obli|-it).*");
        return (whole.bold() && !body.bold())
                || (tokens.size() <= 10 && (coloured || (capitals && words.length() > 5)))
                || (tokens.size() <= 8
                        && (otherFace || DIVISION.matcher(words).matches())
                        && !whole.endsWithAnyOf("."));
    }

    private static boolean readsAsTitle(Line whole, boolean larger) {
        if ((Markers.isBullet(whole.first().text()) && !capitals(whole.text()))
                || whole.endsWithAnyOf(",;")
                || whole.tokens().stream().noneMatch(token -> token.word().evidence())) {
            return false;
        }
        boolean sentence = whole.endsWithAnyOf(".") && whole.tokens().size() > (larger ? 8 : 4);
        boolean aside = whole.first().text().startsWith("(") && !whole.startsWithMarker();
        return !sentence
                && !CHINESE_PROSE.matcher(whole.text()).find()
                && !aside
                && !whole.startsInLowerCase()
                && (larger || !LABELLED_VALUE.matcher(whole.text()).matches());
    }

    /** How many words of a numbered clause are a title in bold, as in "4. Revival: A lapsed policy …"; often none. */
    static int runInTitle(Part.Text text) {
        List<PageWord> tokens = text.tokens();
        if (!text.first().startsWithMarker() || Markers.isBullet(tokens.get(0).text())) {
            return 0;
        }
        int end = 1;
        while (end < tokens.size() && tokens.get(end).style().bold()) {
            end++;
        }
        boolean titled = end > 1
                && end <= 10
                && tokens.size() - end >= 12
                && tokens.get(end - 1).text().matches(".*:-?");
        return titled ? end : 0;
    }

    /** The depth of the next heading, from 1. */
    int level(Line heading) {
        Matcher division = DIVISION.matcher(heading.text());
        String series = division.matches()
                ? division.group(1).toLowerCase(Locale.ROOT)
                : heading.startsWithMarker() ? Markers.series(heading.first().text()) : "";
        Rank rank = new Rank(heading.style(), capitals(heading.text()), series);
        for (int at = 0; at < open.size(); at++) {
            if (closes(rank, open.get(at))) {
                open.subList(at, open.size()).clear();
            }
        }
        open.add(rank);
        return Math.min(DEEPEST, open.size());
    }

    /** Whether a heading ends the section of an earlier one, by being its equal or its better. */
    private static boolean closes(Rank next, Rank earlier) {
        if (!next.series.isEmpty()
                && next.series.equals(earlier.series)
                && next.style.size() > 0.8f * earlier.style.size()) {
            return true;
        }
        if (Math.abs(next.style.size() - earlier.style.size()) > 0.05f * earlier.style.size()) {
            return next.style.size() > earlier.style.size();
        }
        if (next.division()) {
            return !earlier.division();
        }
        if (!next.series.isEmpty() || !earlier.series.isEmpty()) {
            // "4." ends "3.2", and a title in capitals ends any numbered clause.
            boolean shorter = !next.series.isEmpty()
                    && (earlier.series.startsWith(next.series)
                            || (next.series.equals("1.") && earlier.series.isEmpty() && !earlier.capitals));
            return shorter || (next.series.isEmpty() && next.capitals && !earlier.capitals && !earlier.division());
        }
        return (next.capitals || !earlier.capitals) && (next.style.bold() || !earlier.style.bold());
    }

    static boolean typed(List<PageWord> page) {
        return page.size() > 15
                && page.stream()
                                .filter(token -> token.text().chars().anyMatch(Character::isLowerCase))
                                .limit(page.size() / 10 + 1)
                                .count()
                        <= page.size() / 10;
    }

    private static boolean capitals(String text) {
        return text.chars().noneMatch(Character::isLowerCase) && text.chars().anyMatch(Character::isUpperCase);
    }
}
