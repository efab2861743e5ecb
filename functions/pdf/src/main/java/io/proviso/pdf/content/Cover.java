package io.proviso.pdf.content;

import io.proviso.pdf.text.Rect;
import java.awt.geom.AffineTransform;
import java.awt.geom.NoninvertibleTransformException;
import java.awt.image.Raster;
import java.io.IOException;
import java.util.List;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.pdmodel.common.PDStream;
import org.apache.pdfbox.pdmodel.graphics.image.PDImageXObject;

/**
 * A picture that is drawn over glyphs, and hides them unless its mask lets them through.
 *
 * @param glyphs how many were drawn before it
 */
record Cover(Picture picture, int glyphs) {
    /** Larger masks belong to artwork, and are not worth decoding. */
    private static final int MASK_PIXELS = 1_000_000;

    /** A mask is sampled at so many places across a glyph, and as many down. */
    private static final int SAMPLES = 4;

    /** A scanner may put the text that it recognised under a picture of the whole page, in place of giving it no ink. */
    static void hideGlyphs(Canvas canvas, Rect page, Runnable clock) {
        for (Cover cover : canvas.covers) {
            Rect place = cover.picture.place();
            List<Glyph> beneath = canvas.glyphs.subList(0, cover.glyphs).stream()
                    .filter(glyph -> glyph.inked() && place.holdsCentreOf(glyph.area(glyph.along, glyph.end())))
                    .toList();
            Glyph.Ink ink = place.area() > 0.85f * page.area() ? Glyph.Ink.NONE : Glyph.Ink.COVERED;
            cover.hiddenOf(beneath).forEach(glyph -> glyph.ink = ink);
            clock.run();
        }
    }

    /** Editors give a pasted picture a mask, for its rounded corners or its shadow, or even if it has no clear part. */
    private List<Glyph> hiddenOf(List<Glyph> beneath) {
        COSStream stream = picture.stream();
        COSStream mask = stream == null ? null : stream.getCOSStream(COSName.SMASK);
        if (mask == null || beneath.isEmpty()) {
            return beneath;
        }
        if (Picture.pixels(mask) > MASK_PIXELS) {
            return List.of();
        }
        try {
            Raster alpha = new PDImageXObject(new PDStream(mask), null)
                    .getOpaqueImage()
                    .getRaster();
            AffineTransform toMask =
                    new AffineTransform(alpha.getWidth(), 0, 0, -alpha.getHeight(), 0, alpha.getHeight());
            toMask.concatenate(picture.transform().createInverse());
            return beneath.stream()
                    .filter(glyph -> opaque(alpha, toMask, glyph.area(glyph.along, glyph.end())))
                    .toList();
        } catch (IOException | NoninvertibleTransformException e) {
            return List.of();
        }
    }

    private static boolean opaque(Raster alpha, AffineTransform toMask, Rect glyph) {
        int most = (1 << alpha.getSampleModel().getSampleSize(0)) - 1;
        for (int sample = 0; sample < SAMPLES * SAMPLES; sample++) {
            float[] at = {
                glyph.left() + glyph.width() * (sample % SAMPLES + 1) / (SAMPLES + 1),
                glyph.top() + glyph.height() * (Math.floorDiv(sample, SAMPLES) + 1) / (SAMPLES + 1)
            };
            toMask.transform(at, 0, at, 0, 1);
            int x = Math.max(0, Math.min(alpha.getWidth() - 1, (int) at[0]));
            int y = Math.max(0, Math.min(alpha.getHeight() - 1, (int) at[1]));
            if (alpha.getSample(x, y, 0) <= 0.95 * most) {
                return false;
            }
        }
        return true;
    }
}
