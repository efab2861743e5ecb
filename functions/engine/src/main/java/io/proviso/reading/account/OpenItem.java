package io.proviso.reading.account;

import io.proviso.text.Piece;
import java.util.List;

/**
 * A printed row or item that may belong to a list, and that no value came from.
 *
 * @param list the path of the list
 * @param pieces the row, or the item with all that stands under it
 * @param words how it begins
 */
public record OpenItem(String list, List<Piece> pieces, int page, String words, Evidence evidence) {
    /** What speaks for its belonging to the list. */
    public enum Evidence {
        /** Only its words, or a title with nothing to count beneath it. */
        HINT,
        /** It is a row or an item where the list is printed. */
        LISTED,
        /** The list has most of the many rows or items around it. */
        COUNTED
    }

    public OpenItem asHint() {
        return new OpenItem(list, pieces, page, words, Evidence.HINT);
    }
}
