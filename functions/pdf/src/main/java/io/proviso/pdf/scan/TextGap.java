package io.proviso.pdf.scan;

import io.proviso.pdf.content.Blot;
import java.util.List;
import java.util.stream.Stream;

/**
 * What a page shows that its embedded text does not cover.
 *
 * @param pictures those that seem to hold writing, and may turn out not to
 * @param phrases writing outside them, each of which must give words
 * @param blots all the ink that is not text, on the page as shown
 * @param cover whether the page is a booklet's first or last, with much artwork or little text
 */
public record TextGap(Kind kind, List<Region> pictures, List<Region> phrases, List<Blot> blots, boolean cover) {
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

    TextGap(Kind kind, List<Region> pictures, List<Region> phrases) {
        this(kind, pictures, phrases, List.of(), false);
    }

    TextGap with(List<Blot> ink, boolean isCover) {
        return new TextGap(kind, pictures, phrases, ink, isCover);
    }

    /** None if the whole page is concerned. */
    List<Region> regions() {
        return Stream.concat(pictures.stream(), phrases.stream()).toList();
    }

    String cause() {
        return kind.cause;
    }
}
