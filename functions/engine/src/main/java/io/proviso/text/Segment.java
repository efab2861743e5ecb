package io.proviso.text;

import io.proviso.document.Box;
import io.proviso.document.Word;
import io.proviso.language.Quantity;
import io.proviso.language.Tokenized;
import io.proviso.language.Tokens;
import io.proviso.language.Unit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * Words that stand together on one line of a page, such as a label or the value beside it.
 *
 * @param cell equal for the segments of one table cell; 0 outside tables
 */
public record Segment(Passage passage, Box box, int cell) implements Tokenized {
    private static final int LONGEST_LABEL = 8;
    private static final Pattern AS_MONEY = Pattern.compile("\\d{1,3}(,\\d{2,3})*,\\d{3}(\\.\\d\\d)?|\\d+\\.\\d\\d");

    public Segment(Passage passage, int cell) {
        this(passage, passage.words().stream().map(Word::box).reduce(Box::union).orElseThrow(), cell);
    }

    public static Segment of(Passage passage) {
        return new Segment(passage, 0);
    }

    @Override
    public Tokens tokens() {
        return passage.tokens();
    }

    public int page() {
        return passage.page();
    }

    public String text() {
        return passage.text();
    }

    public List<Word> words() {
        return passage.words();
    }

    /** In words. */
    public int size() {
        return words().size();
    }

    public String word(int index) {
        return words().get(index).text();
    }

    public ValueKind kind() {
        return passage.valueKind();
    }

    public boolean inHeading() {
        return passage.kind() == Passage.Kind.TITLE;
    }

    public Segment part(int fromWord, int toWord) {
        return with(words().subList(fromWord, toWord));
    }

    public Segment plus(Segment next) {
        return with(Passage.wordsOf(List.of(passage, next.passage)));
    }

    /** A range of its characters, which may begin or end inside a word. Empty if the range has none. */
    public Optional<Segment> cut(int from, int to) {
        List<Word> cut = new ArrayList<>();
        int start = 0;
        for (Word word : words()) {
            int end = start + word.text().length();
            if (Math.max(start, from) < Math.min(end, to)) {
                String text = text().substring(Math.max(start, from), Math.min(end, to));
                cut.add(new Word(text, word.page(), word.box(), word.tail(), word.mark(), word.certainty()));
            }
            start = end + 1;
        }
        return cut.isEmpty() ? Optional.empty() : Optional.of(with(cut));
    }

    /** The width that the two share; negative if there is a gap between them. */
    public float overlap(Segment other) {
        return Math.min(box.right(), other.box.right()) - Math.max(box.left(), other.box.left());
    }

    /** Whether it reads as part of a sentence, and not as a label or a value. */
    public boolean prose() {
        long small = words().stream()
                .filter(word -> Character.isLowerCase(word.text().charAt(0)))
                .count();
        return size() > LONGEST_LABEL && 2 * small > size() + 1;
    }

    /** Sums of money: with a currency, or outside a sentence written as only money is. */
    public List<Quantity> amounts() {
        return passage.quantities().stream().filter(this::money).toList();
    }

    public boolean hasAmount() {
        return !amounts().isEmpty();
    }

    private boolean money(Quantity number) {
        return number.unit() == Unit.MONEY
                || (number.unit() == Unit.NONE
                        && size() <= LONGEST_LABEL
                        && AS_MONEY.matcher(text())
                                .region(number.start(), number.end())
                                .matches()
                        && passage.dates().isEmpty());
    }

    private Segment with(List<Word> words) {
        return new Segment(passage.with(words), cell);
    }
}
