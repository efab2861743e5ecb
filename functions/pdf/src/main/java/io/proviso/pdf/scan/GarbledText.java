package io.proviso.pdf.scan;

import io.proviso.pdf.text.PageWord;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Recognises text from fonts that do not say what their glyphs mean. */
final class GarbledText {
    private static final int FEWEST_WORDS = 8;

    /** A serial number has few vowels too, and a schedule may be full of them. */
    private static final Pattern CODE = Pattern.compile("(?=(?:\\D*\\d){4})[A-Z\\d-]+");

    private GarbledText() {}

    static boolean mostly(List<PageWord> tokens) {
        int words = 0;
        int bad = 0;
        for (PageWord token : tokens) {
            if (token.text().length() > 3
                    && !figure(token.text())
                    && !CODE.matcher(token.text()).matches()) {
                words += token.text().length();
                bad += garbled(token.text()) ? token.text().length() : 0;
            }
        }
        return words > 4 * FEWEST_WORDS && bad > 0.3 * words;
    }

    /** The words that have unknown glyphs. One alone is a bullet or an icon, unless its font also spells words. */
    static List<PageWord> unknown(List<PageWord> tokens) {
        List<PageWord> marked = tokens.stream()
                .filter(token -> token.text().contains("\ufffd") && !leader(token))
                .toList();
        Set<String> faces = marked.stream()
                .filter(token -> token.text().contains("\ufffd\ufffd"))
                .map(token -> token.style().face())
                .collect(Collectors.toSet());
        return marked.stream()
                .filter(token -> faces.contains(token.style().face()))
                .toList();
    }

    /** Some typesetters give a leader's dots no character. They are many, and narrower than letters. */
    private static boolean leader(PageWord token) {
        int glyphs = token.text().length();
        return glyphs > 5 && token.rect().width() < 0.32f * token.size() * glyphs;
    }

    private static boolean figure(String word) {
        for (int at = 0; at < word.length(); at++) {
            if ("0123456789.,%-_/()…₹$£€:*#=+".indexOf(word.charAt(at)) < 0) {
                return false;
            }
        }
        return true;
    }

    /** Unknown glyphs, symbols between letters, or Latin letters with hardly a vowel. */
    private static boolean garbled(String word) {
        int latin = 0;
        int vowels = 0;
        int odd = 0;
        for (int at = 0; at < word.length(); at++) {
            char c = word.charAt(at);
            if (c < 128 && Character.isLetter(c)) {
                latin++;
                vowels += "aeiouyAEIOUY".indexOf(c) >= 0 ? 1 : 0;
            } else if (c == '\ufffd' || "!\"#$&*+;<=>?@[\\]^`{|}~".indexOf(c) >= 0 || (c >= 0xa1 && c <= 0xbf)) {
                odd += c == '\ufffd' || (at > 0 && at < word.length() - 2) ? 1 : 0;
            }
        }
        return odd * 5 >= word.length() || (latin >= 5 && vowels * 7 < latin);
    }
}
