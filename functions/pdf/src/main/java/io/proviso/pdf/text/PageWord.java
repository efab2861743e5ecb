package io.proviso.pdf.text;

import io.proviso.document.Word;

/**
 * A word while its page is laid out.
 *
 * @param rect in the page's {@link Frame}
 * @param order its place in the order of drawing, which tells table rows from columns of prose
 */
public record PageWord(Word word, Rect rect, Style style, int order, Pose pose) {

    public enum Pose {
        LEVEL,
        /** At a right angle to the page's text, or upside down. */
        TURNED,
        WATERMARK
    }

    public String text() {
        return word.text();
    }

    public float size() {
        return style.size();
    }

    public float baseline() {
        return rect.bottom() - 0.2f * rect.height();
    }

    public PageWord drawnAt(int place) {
        return place == order ? this : new PageWord(word, rect, style, place, pose);
    }

    public PageWord struckOut() {
        Word struck =
                new Word(word.text(), word.page(), word.box(), word.tail(), Word.Mark.STRUCK_OUT, word.certainty());
        return new PageWord(struck, rect, style, order, pose);
    }
}
