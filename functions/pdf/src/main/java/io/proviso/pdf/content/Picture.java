package io.proviso.pdf.content;

import io.proviso.pdf.text.Rect;
import java.awt.geom.AffineTransform;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;
import org.apache.pdfbox.contentstream.operator.Operator;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.pdfparser.PDFStreamParser;
import org.apache.pdfbox.pdmodel.PDResources;
import org.apache.pdfbox.pdmodel.common.PDStream;
import org.apache.pdfbox.pdmodel.graphics.image.PDImage;
import org.apache.pdfbox.pdmodel.graphics.image.PDImageXObject;
import org.apache.pdfbox.pdmodel.graphics.image.PDInlineImage;
import org.jspecify.annotations.Nullable;

/**
 * An image on the page as shown.
 *
 * @param place what the clip leaves of it
 * @param transform from the image's unit square to the page
 * @param stream null for an image written inside the content stream
 * @param inline such an image's source, from BI to EI
 * @param resources where an inline image's colour space is named
 */
@SuppressWarnings("ArrayRecordComponent")
public record Picture(
        Rect place,
        AffineTransform transform,
        @Nullable COSStream stream,
        byte[] inline,
        @Nullable COSDictionary resources) {

    private static final Pattern STENCIL = Pattern.compile("/(IM|ImageMask)\\s+true");

    /** As its dictionary states; 0 for an inline image. */
    public static long pixels(@Nullable COSStream image) {
        return image == null ? 0 : (long) image.getInt(COSName.WIDTH, 0) * image.getInt(COSName.HEIGHT, 0);
    }

    /** Whether it paints only some of its pixels, as a stencil does. A soft mask does not count. */
    boolean cutOut() {
        if (stream == null) {
            return STENCIL.matcher(new String(inline, 0, Math.min(inline.length, 256), StandardCharsets.ISO_8859_1))
                    .find();
        }
        return stream.getBoolean(COSName.IMAGE_MASK, false)
                || stream.containsKey(COSName.MASK)
                || stream.getInt("SMaskInData", 0) > 0;
    }

    public boolean seeThrough() {
        return cutOut() || (stream != null && stream.containsKey(COSName.SMASK));
    }

    /** Decodes no pixels yet. */
    public PDImage image() throws IOException {
        if (stream != null) {
            return new PDImageXObject(new PDStream(stream), null);
        }
        if (new PDFStreamParser(inline).parseNextToken() instanceof Operator image && image.getImageData() != null) {
            return new PDInlineImage(
                    image.getImageParameters(),
                    image.getImageData(),
                    resources == null ? new PDResources() : new PDResources(resources));
        }
        throw new IOException("An inline image is damaged");
    }

    /** Where a part of the unit square lies on the page. */
    public Rect shown(Rect part) {
        return part.transformed(transform);
    }
}
