package io.proviso.pdf.scan;

import java.util.List;
import java.util.stream.Stream;

/**
 * What a page shows that its embedded text does not cover.
 *
 * @param pictures those that seem to hold writing, and may turn out not to
 * @param phrases writing outside them, each of which must give words
 */
public record TextGap(Kind kind, List<Region> pictures, List<Region> phrases) {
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
        this(kind, List.of(), List.of());
    }

    /** None if the whole page is concerned. */
    List<Region> regions() {
        return Stream.concat(pictures.stream(), phrases.stream()).toList();
    }

    String cause() {
        return kind.cause;
    }
}
