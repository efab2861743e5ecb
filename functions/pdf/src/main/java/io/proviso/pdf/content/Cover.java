package io.proviso.pdf.content;

import io.proviso.pdf.text.Rect;
import java.awt.image.Raster;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.pdmodel.common.PDStream;
import org.apache.pdfbox.pdmodel.graphics.image.PDImageXObject;
import org.jspecify.annotations.Nullable;

/**
 * A picture that is drawn over glyphs, and hides them unless its mask lets them through.
 *
 * @param glyphs how many were drawn before it
 */
record Cover(Rect place, int glyphs, @Nullable COSStream mask) {
    /** Larger masks belong to artwork, and are not worth decoding. */
    private static final int MASK_PIXELS = 1_000_000;

    /** A scanner may put the text that it recognised under a picture of the whole page, in place of giving it no ink. */
    static void hideGlyphs(Canvas canvas, Rect page, Runnable clock) {
        for (Cover cover : canvas.covers) {
            List<Glyph> beneath = canvas.glyphs.subList(0, cover.glyphs).stream()
                    .filter(glyph -> glyph.inked() && cover.place.holdsCentreOf(glyph.area(glyph.along, glyph.end())))
                    .toList();
            if (!beneath.isEmpty() && cover.opaque()) {
                Glyph.Ink ink = cover.place.area() > 0.85f * page.area() ? Glyph.Ink.NONE : Glyph.Ink.COVERED;
                beneath.forEach(glyph -> glyph.ink = ink);
            }
            clock.run();
        }
    }

    /** Editors give a pasted picture a mask even if it has no transparent part. */
    private boolean opaque() {
        if (mask == null || Picture.pixels(mask) > MASK_PIXELS) {
            return mask == null;
        }
        try {
            Raster alpha = new PDImageXObject(new PDStream(mask), null)
                    .getOpaqueImage()
                    .getRaster();
            int[] samples = alpha.getSamples(0, 0, alpha.getWidth(), alpha.getHeight(), 0, (int[]) null);
            int most = (1 << alpha.getSampleModel().getSampleSize(0)) - 1;
            return Arrays.stream(samples).filter(sample -> sample > 0.95 * most).count() > 0.95 * samples.length;
        } catch (IOException e) {
            return false;
        }
    }
}
