package io.proviso.document;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A run of text without spaces, as a reader sees it.
 *
 * @param page counted from 1
 * @param tail where the rest of a word hyphenated at a line end stands
 * @param certainty 1 for embedded text; less for a word recognised from a picture
 */
public record Word(String text, int page, Box box, @Nullable Box tail, Mark mark, float certainty) {

    public enum Mark {
        NONE,
        STRUCK_OUT,
        INVISIBLE
    }

    public static Word plain(String text, int page, Box box) {
        return new Word(text, page, box, null, Mark.NONE, 1);
    }

    public Word at(Box other) {
        return new Word(text, page, other, null, mark, certainty);
    }

    /** Struck-out and invisible words never support a value. */
    public boolean evidence() {
        return mark == Mark.NONE;
    }

    /** The words that are evidence, with spaces between. */
    public static String join(List<Word> words) {
        StringBuilder text = new StringBuilder();
        for (Word word : words) {
            if (word.evidence()) {
                text.append(text.isEmpty() ? "" : " ").append(word.text);
            }
        }
        return text.toString();
    }
}
