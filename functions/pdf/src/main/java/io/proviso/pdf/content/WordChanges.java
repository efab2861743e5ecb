package io.proviso.pdf.content;

import io.proviso.pdf.text.PageWord;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;

/** What is to stand in the place of some of a page's words. Words that look alike are still told apart. */
final class WordChanges {
    private final Map<PageWord, List<PageWord>> changes = new IdentityHashMap<>();

    void remove(List<PageWord> words) {
        words.forEach(word -> changes.put(word, List.of()));
    }

    /** The new words take the turn of the first old one. */
    void replace(List<PageWord> words, List<PageWord> with) {
        remove(words);
        changes.put(words.get(0), with);
    }

    boolean has(PageWord word) {
        return changes.containsKey(word);
    }

    List<PageWord> madeIn(List<PageWord> words) {
        return changes.isEmpty()
                ? words
                : words.stream()
                        .flatMap(word -> changes.getOrDefault(word, List.of(word)).stream())
                        .toList();
    }
}
