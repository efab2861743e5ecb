package io.proviso.pdf.content;

import io.proviso.pdf.text.Rect;

/**
 * A connected patch of ink that is not a glyph, and may be a letter all the same.
 *
 * @param bar whether it fills its rectangle, as a barcode's bar or a bullet does
 */
public record Blot(Rect place, boolean bar, Tone tone) {
    public enum Tone {
        /** Black or dark grey, as body text is. */
        PLAIN,
        COLOURED,
        /** White on a darker ground, or a watermark's tint. */
        LIGHT
    }

    public boolean plain() {
        return tone == Tone.PLAIN;
    }

    /** Its height, or its width if that is more, as it is for a letter that lies slanted. */
    public float size() {
        return Math.max(place.width(), place.height());
    }

    public Blot at(Rect other) {
        return new Blot(other, bar, tone);
    }
}
