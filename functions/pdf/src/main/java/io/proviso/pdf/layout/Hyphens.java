package io.proviso.pdf.layout;

import io.proviso.document.Word;
import io.proviso.pdf.text.PageWord;
import io.proviso.pdf.text.RightToLeft;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Rejoins words broken at a line's end. The document's other words show whether the hyphen belongs to the word. */
final class Hyphens {
    private static final Set<String> PREFIXES = Set.of("non", "self", "ex", "semi", "anti", "pre", "post", "co", "sub");
    private static final Set<String> SUFFIXES =
            Set.of("able", "less", "ness", "ship", "age", "ally", "fore", "out", "ever");

    private final Map<String, Integer> vocabulary = new HashMap<>();

    Hyphens(List<PageWord> document) {
        Map<String, Integer> written = new HashMap<>();
        document.forEach(token -> written.merge(token.text(), 1, Integer::sum));
        written.forEach((word, count) -> vocabulary.merge(bare(word), word.endsWith("-") ? 0 : count, Integer::sum));
    }

    List<Word> words(List<PageWord> fromLeft) {
        List<PageWord> tokens = RightToLeft.ordered(fromLeft);
        List<Word> words = new ArrayList<>(tokens.size());
        for (int at = 0; at < tokens.size(); at++) {
            Word word = tokens.get(at).word();
            if (at + 1 < tokens.size() && broken(tokens.get(at), tokens.get(at + 1))) {
                Word rest = tokens.get(++at).word();
                word = new Word(
                        joined(word.text(), rest.text()),
                        word.page(),
                        word.box(),
                        rest.page() == word.page() ? rest.box() : null,
                        word.mark(),
                        Math.min(word.certainty(), rest.certainty()));
            }
            words.add(word);
        }
        return List.copyOf(words);
    }

    private static boolean broken(PageWord first, PageWord second) {
        String text = first.text();
        return text.length() > 2
                && text.endsWith("-")
                && Character.isLetter(text.charAt(text.length() - 2))
                && Character.isLetter(second.text().charAt(0))
                && first.word().mark() == second.word().mark()
                && first.rect().sharedHeight(second.rect()) < first.rect().height() / 2
                && !second.text().matches("and|or|to");
    }

    private String joined(String first, String second) {
        String head = first.substring(0, first.length() - 1);
        int closed = count(head + second);
        int hyphenated = count(first + second);
        if (closed != hyphenated) {
            return closed > hyphenated ? head + second : first + second;
        }
        boolean capital =
                Character.isUpperCase(second.charAt(0)) && Character.isLowerCase(head.charAt(head.length() - 1));
        // The second part is counted once for standing here.
        boolean twoWords = (count(head) > 0 && head.length() > 2 || PREFIXES.contains(bare(head)))
                && count(second) > 1
                && !SUFFIXES.contains(bare(second));
        boolean compound = head.contains("-")
                || second.matches(".*-\\p{L}.*")
                || bare(head).matches("non|self");
        return capital || twoWords || compound || partsOfTitle(head, second) ? first + second : head + second;
    }

    /** A title in capitals uses the hyphen as a dash, and its words may stand nowhere else. */
    private boolean partsOfTitle(String head, String second) {
        return head.matches("\\p{Lu}{6,}")
                && second.matches("\\p{Lu}{6,}\\W*")
                && (count(head) > 0 || count(second) > 1 || head.matches(".*(TION|MENT|ANCE|ITY)"));
    }

    private int count(String word) {
        return vocabulary.getOrDefault(bare(word), 0);
    }

    private static String bare(String word) {
        int from = 0;
        int to = word.length();
        while (from < to && !Character.isLetter(word.charAt(from))) {
            from++;
        }
        while (from < to && !Character.isLetter(word.charAt(to - 1))) {
            to--;
        }
        return word.substring(from, to).toLowerCase(Locale.ROOT);
    }
}
