package io.proviso.pdf.docx;

import io.proviso.pdf.image.Upright;
import java.awt.geom.Rectangle2D;

/** Something that is dealt with once the layout has given it a place. */
sealed interface Spot {
    /** @param sentence says what is not carried over */
    record Loss(String sentence) implements Spot {
        static Loss of(String thing) {
            return new Loss("The Word document has " + thing + " here, which could not be carried over.");
        }
    }

    /** @param shown the part that cropping leaves, in fractions from the bottom left */
    record Figure(Upright picture, Rectangle2D shown) implements Spot {}
}
