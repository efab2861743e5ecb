package io.proviso.text;

import io.proviso.base.Lazy;
import io.proviso.document.Word;
import io.proviso.language.Dates;
import io.proviso.language.Phrases;
import io.proviso.language.Quantities;
import io.proviso.language.Quantity;
import io.proviso.language.Span;
import io.proviso.language.Tokenized;
import io.proviso.language.Tokens;
import io.proviso.language.WrittenDate;
import java.util.List;
import java.util.stream.Stream;

/** A sentence, a title or a table cell, with what stands around it. Struck-out and invisible words are left out. */
public final class Passage implements Tokenized {
    public enum Kind {
        /** A heading, or a short line that serves as one. */
        TITLE,
        SENTENCE,
        CELL,
        /** A running header or footer. */
        MARGIN
    }

    /**
     * What gives a passage its meaning. Each list has the nearest first.
     *
     * @param row the cells to the left of a cell
     * @param column the header cells above a cell
     * @param titles the line that introduces it, its run-in or minor title, and its heading
     * @param headings all the headings that it stands under
     */
    public record Setting(List<Passage> row, List<Passage> column, List<Passage> titles, List<Passage> headings) {
        static final Setting NONE = new Setting(List.of(), List.of(), List.of(), List.of());
    }

    private final Kind kind;
    private final int block;
    private final List<Word> words;
    private final Setting setting;

    private final Tokens tokens;
    private final Lazy<List<Quantity>> quantities = new Lazy<>(() -> Quantities.in(text()));
    private final Lazy<ValueKind> valueKind = new Lazy<>(() -> ValueKind.of(this));
    private final Lazy<List<WrittenDate>> dates = new Lazy<>(() -> Dates.in(text()));

    /** The words must all be evidence, and there must be one at least. */
    public Passage(Kind kind, int block, List<Word> words, Setting setting) {
        this.kind = kind;
        this.block = block;
        this.words = words;
        this.setting = setting;
        tokens = new Tokens(Word.join(words));
    }

    ValueKind valueKind() {
        return valueKind.get();
    }

    public Kind kind() {
        return kind;
    }

    /** The index of its block in the document. */
    public int block() {
        return block;
    }

    public int page() {
        return words.get(0).page();
    }

    public List<Word> words() {
        return words;
    }

    public String text() {
        return tokens.text();
    }

    @Override
    public Tokens tokens() {
        return tokens;
    }

    public List<Passage> row() {
        return setting.row();
    }

    public List<Passage> column() {
        return setting.column();
    }

    public List<Passage> titles() {
        return setting.titles();
    }

    public List<Passage> headings() {
        return setting.headings();
    }

    /** Its row labels, column headers and titles. */
    public List<Passage> labels() {
        return row().isEmpty() && column().isEmpty()
                ? titles()
                : Stream.of(row(), column(), titles()).flatMap(List::stream).toList();
    }

    /** Whether its nearest header or its nearest title has one of some cues. */
    public boolean rightUnder(Phrases cues) {
        return Stream.of(column(), titles())
                .anyMatch(labels -> labels.stream().limit(1).anyMatch(cues::in));
    }

    public List<Quantity> quantities() {
        return quantities.get();
    }

    public List<WrittenDate> dates() {
        return dates.get();
    }

    /** The index of the word that holds a character, or that follows a space. */
    public int wordAt(int offset) {
        int end = 0;
        for (int i = 0; i < words.size(); i++) {
            end += words.get(i).text().length() + (i == 0 ? 0 : 1);
            if (offset < end) {
                return i;
            }
        }
        return words.size() - 1;
    }

    public int wordOf(int token) {
        return wordAt(tokens.start(token));
    }

    /** The tokens of some of its words. */
    public Span tokensOf(int fromWord, int toWord) {
        int start = Word.join(words.subList(0, fromWord)).length();
        return tokens.span(start, Word.join(words.subList(0, toWord)).length());
    }

    /** The words of a span, with up to so many more on each side. */
    public List<Word> around(Span span, int margin) {
        if (span.length() <= 0) {
            return words;
        }
        int last = wordAt(tokens.end(span.to() - 1) - 1);
        return words.subList(Math.max(0, wordOf(span.from()) - margin), Math.min(words.size(), last + 1 + margin));
    }

    /** Some of its words, in the same setting. */
    public Passage part(int fromWord, int toWord) {
        return with(words.subList(fromWord, toWord));
    }

    /** Other words in the same setting. */
    public Passage with(List<Word> others) {
        return new Passage(kind, block, others, setting);
    }

    public static List<Word> wordsOf(List<Passage> passages) {
        return passages.stream().flatMap(passage -> passage.words().stream()).toList();
    }
}
