package io.proviso.pdf.text;

import java.text.Bidi;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/** Puts Hebrew and Arabic, which a page holds from left to right, in the order in which they are read. */
public final class RightToLeft {
    private static final String BRACKETS = "()[]{}<>«»";

    private RightToLeft() {}

    public static boolean in(String text) {
        for (int at = 0; at < text.length(); at++) {
            if (text.charAt(at) >= 0x590 && rightward(text.charAt(at))) {
                return true;
            }
        }
        return false;
    }

    /** One word, from the texts of its glyphs. Digits and Latin letters in it keep their order, as a ligature's do. */
    public static String word(List<String> glyphs) {
        String[] parts = glyphs.stream().filter(text -> !text.isEmpty()).toArray(String[]::new);
        byte[] levels = levels(Arrays.stream(parts).map(part -> part.charAt(0)).toList(), true);
        for (int at = 0; at < parts.length; at++) {
            // Writers differ on which bracket a mirrored glyph is, but one at a word's edge faces the word.
            int bracket = BRACKETS.indexOf(parts[at]);
            if (bracket >= 0 && parts[at].length() == 1) {
                parts[at] = String.valueOf(BRACKETS.charAt(bracket / 2 * 2 + (2 * at < parts.length ? 1 : 0)));
            }
        }
        Bidi.reorderVisually(levels, 0, parts, 0, parts.length);
        return Normalizer.normalize(String.join("", parts), Normalizer.Form.NFKC);
    }

    /** The words of one or more lines, each line given from the left. */
    public static List<PageWord> ordered(List<PageWord> words) {
        // Recognised words have no font, and come in the order of reading.
        long own = words.stream()
                .filter(word -> in(word.text()) && !word.style().face().isEmpty())
                .count();
        if (own == 0) {
            return words;
        }
        boolean mostly = 2 * own
                >= words.stream()
                        .filter(word -> word.text().chars().anyMatch(Character::isLetter))
                        .count();
        PageWord[] ordered = words.toArray(PageWord[]::new);
        for (int from = 0, to = 1; from < words.size(); from = to++) {
            while (to < words.size()
                    && follows(words.get(to - 1).rect(), words.get(to).rect())) {
                to++;
            }
            List<Character> kinds =
                    words.subList(from, to).stream().map(RightToLeft::kind).toList();
            Bidi.reorderVisually(levels(kinds, mostly), 0, ordered, from, to - from);
        }
        return List.of(ordered);
    }

    private static boolean follows(Rect before, Rect next) {
        return next.left() > before.left()
                && before.sharedHeight(next) > 0.4f * Math.min(before.height(), next.height());
    }

    /** A character that runs the way the word does. A figure takes the way of its neighbours, as a space does. */
    private static char kind(PageWord word) {
        return in(word.text()) ? 'א' : word.text().chars().anyMatch(Character::isLetter) ? 'a' : ' ';
    }

    private static byte[] levels(List<Character> characters, boolean rightToLeft) {
        Bidi bidi = new Bidi(
                characters.stream().map(String::valueOf).collect(Collectors.joining()),
                rightToLeft ? Bidi.DIRECTION_RIGHT_TO_LEFT : Bidi.DIRECTION_LEFT_TO_RIGHT);
        byte[] levels = new byte[characters.size()];
        for (int at = 0; at < levels.length; at++) {
            levels[at] = (byte) bidi.getLevelAt(at);
        }
        return levels;
    }

    private static boolean rightward(char letter) {
        byte way = Character.getDirectionality(letter);
        return way == Character.DIRECTIONALITY_RIGHT_TO_LEFT || way == Character.DIRECTIONALITY_RIGHT_TO_LEFT_ARABIC;
    }
}
