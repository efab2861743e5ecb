package io.proviso.pdf.content;

import io.proviso.pdf.text.Rect;

/**
 * A connected patch of ink that is not a glyph, and may be a letter all the same.
 *
 * @param bar whether it fills its rectangle, as a barcode's bar or a bullet does
 * @param plain whether it is black or dark grey, as body text is
 */
public record Blot(Rect place, boolean bar, boolean plain) {

    public Blot at(Rect other) {
        return new Blot(other, bar, plain);
    }
}
