package io.proviso.pdf.scan;

import io.proviso.pdf.text.Rect;
import org.jspecify.annotations.Nullable;

/**
 * A stamp, handwriting or a headline that a page's words do not account for, in the page's frame.
 *
 * @param row its letters, if it has any that an OCR engine could be shown
 * @param line where its words belong; null if they stand outside the page's lines
 */
record Marking(
        Kind kind, Rect ink, @Nullable InkRow row, @Nullable Rect line) {
    enum Kind {
        /** Surely writing: its page is unread unless it is read, and it is pointed out even then. */
        WRITING,
        /** Writing or decoration: it is pointed out. */
        DOUBTFUL,
        /** Level type, such as a headline, which is pointed out unless it is read. */
        PRINT
    }

    static Marking doubtful(Rect ink) {
        return new Marking(Kind.DOUBTFUL, ink, null, null);
    }
}
