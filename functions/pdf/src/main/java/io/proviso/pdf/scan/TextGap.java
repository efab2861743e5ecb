package io.proviso.pdf.scan;

import java.util.List;

/**
 * What a page shows that its embedded text does not cover.
 *
 * @param regions where, if only parts of the page are concerned
 */
public record TextGap(Kind kind, List<Region> regions) {
    enum Kind {
        NONE(""),
        SCAN("It is a picture of text"),
        GARBLED("Its fonts do not say which characters they draw"),
        PICTURED_TEXT("It has a table or text inside a picture"),
        LOOSE_INK("It has words that are pictures, outlines or unknown glyphs");

        private final String cause;

        Kind(String cause) {
            this.cause = cause;
        }
    }

    TextGap(Kind kind) {
        this(kind, List.of());
    }

    String cause() {
        return kind.cause;
    }
}
