package io.proviso.pdf.scan;

import io.proviso.pdf.text.Rect;
import java.awt.geom.AffineTransform;

/**
 * A phrase that a page shows and its embedded text lacks, in the page's frame.
 *
 * @param ink all that an OCR engine should see of it
 * @param line the room that it would take as typed text
 * @param turn what brings slanted writing to that place, and level
 */
public record Region(Rect ink, Rect line, AffineTransform turn) {
    Region(Rect ink, Rect line) {
        this(ink, line, new AffineTransform());
    }
}
