package io.proviso.pdf.image;

import java.awt.geom.AffineTransform;
import java.io.IOException;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.graphics.image.PDImageXObject;
import org.apache.pdfbox.util.Matrix;

/**
 * An image, and how it is meant to be seen.
 *
 * @param orientation as in EXIF and TIFF, from 1 to 8
 * @param pixelHeight a pixel's height over its width: about 2 in a coarse fax
 */
public record Upright(PDImageXObject image, int orientation, double pixelHeight) {
    /** In widths of a pixel, as is the height. */
    public double width() {
        return turned() ? image.getHeight() * pixelHeight : image.getWidth();
    }

    public double height() {
        return turned() ? image.getWidth() : image.getHeight() * pixelHeight;
    }

    private boolean turned() {
        return orientation >= 5 && orientation <= 8;
    }

    /** Fills the area into which {@code place} takes the unit square. */
    public void draw(PDPageContentStream content, AffineTransform place) throws IOException {
        AffineTransform transform = new AffineTransform(place);
        transform.concatenate(
                switch (orientation) {
                    case 2 -> new AffineTransform(-1, 0, 0, 1, 1, 0);
                    case 3 -> new AffineTransform(-1, 0, 0, -1, 1, 1);
                    case 4 -> new AffineTransform(1, 0, 0, -1, 0, 1);
                    case 5 -> new AffineTransform(0, -1, -1, 0, 1, 1);
                    case 6 -> new AffineTransform(0, -1, 1, 0, 0, 1);
                    case 7 -> new AffineTransform(0, 1, 1, 0, 0, 0);
                    case 8 -> new AffineTransform(0, 1, -1, 0, 1, 0);
                    default -> new AffineTransform();
                });
        content.drawImage(image, new Matrix(transform));
    }
}
