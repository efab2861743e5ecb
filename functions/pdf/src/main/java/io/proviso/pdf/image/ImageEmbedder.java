package io.proviso.pdf.image;

import io.proviso.document.FileKind;
import io.proviso.document.UnreadableException;
import io.proviso.pdf.content.Limits;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.Raster;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Iterator;
import java.util.Optional;
import javax.imageio.ImageIO;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.plugins.tiff.TIFFDirectory;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.graphics.image.JPEGFactory;
import org.apache.pdfbox.pdmodel.graphics.image.LosslessFactory;
import org.apache.pdfbox.pdmodel.graphics.image.PDImageXObject;

/** Puts the pictures of one file into a PDF, and holds them to the caps together. */
public final class ImageEmbedder {
    private static final long ALL_PIXELS = 2_000_000_000;
    private static final int ALL_BYTES = 64 << 20;
    /** A picture that would take more when decoded is thinned out. */
    private static final double DECODED_BYTES = 48 << 20;
    /** A larger picture in grey or colour is a scan or a photograph, which only JPEG makes small. */
    private static final int LOSSLESS_PIXELS = 3_000_000;

    private static final float QUALITY = 0.9f;
    /** Decoding takes much of the heap, so pictures take turns. */
    private static final Object DECODING = new Object();

    private final PDDocument document;
    private long pixels;
    private long bytes;

    public ImageEmbedder(PDDocument document) {
        this.document = document;
    }

    /** An image file that is open for reading. */
    public final class Frames implements AutoCloseable {
        private final byte[] file;
        private final FileKind kind;
        private final ImageInputStream in;
        private final ImageReader reader;
        private boolean cutShort;

        private Frames(byte[] file) throws IOException {
            this.file = file;
            kind = FileKind.of(file);
            // ImageIO's own choice would be a cache on disk.
            in = new MemoryCacheImageInputStream(new ByteArrayInputStream(file));
            reader = readerFor(in);
            reader.setInput(in, false, kind != FileKind.TIFF);
            reader.addIIOReadWarningListener(
                    (source, warning) -> cutShort |= warning.matches("(?i).*(truncated|premature end).*"));
        }

        /** Holds a frame's size to the caps, without decoding it. */
        public void admit(int frame) throws IOException {
            long size = (long) reader.getWidth(frame) * reader.getHeight(frame);
            pixels += size;
            if (size > Limits.IMAGE_PIXELS) {
                throw UnreadableException.over(Limits.IMAGE_PIXELS, "pixels in one picture");
            }
            if (pixels > ALL_PIXELS) {
                throw UnreadableException.over(ALL_PIXELS, "pixels in all");
            }
        }

        /** Empty for a preview of another frame. */
        public Optional<Upright> embed(int frame) throws IOException {
            ImageTags tags = tags(frame);
            if (tags.preview() && frame > 0) {
                return Optional.empty();
            }
            PDImageXObject image;
            synchronized (DECODING) {
                image = kind == FileKind.JPEG ? asItIs(tags) : encoded(decoded(frame));
            }
            bytes += image.getCOSObject().getLength();
            if (bytes > ALL_BYTES) {
                throw UnreadableException.over(ALL_BYTES >> 20, "MB of pictures");
            }
            return Optional.of(new Upright(image, tags.orientation(), tags.pixelHeight()));
        }

        private ImageTags tags(int frame) throws IOException {
            return switch (kind) {
                case JPEG -> ImageTags.ofJpeg(file);
                case PNG -> ImageTags.ofPng(file);
                case TIFF -> ImageTags.ofTiff(TIFFDirectory.createFromMetadata(reader.getImageMetadata(frame)));
                default -> ImageTags.NONE;
            };
        }

        private PDImageXObject asItIs(ImageTags tags) throws IOException {
            // A decoder fills the missing end with grey, and the page would look whole.
            Raster sample = reader.readRaster(0, everyNth(16));
            if (cutShort) {
                throw new IOException("The JPEG is cut short");
            }
            PDImageXObject image = JPEGFactory.createFromByteArray(document, file);
            if (sample.getNumBands() == 4 && !tags.adobe()) {
                image.getCOSObject().removeItem(COSName.DECODE);
            }
            return image;
        }

        private BufferedImage decoded(int frame) throws IOException {
            int bits = reader.getImageTypes(frame).next().getColorModel().getPixelSize();
            double size = (double) reader.getWidth(frame)
                    * reader.getHeight(frame)
                    * (bits == 1 ? 1 : Math.max(bits, 24))
                    / 8;
            return reader.read(frame, everyNth((int) Math.ceil(Math.sqrt(size / DECODED_BYTES))));
        }

        private ImageReadParam everyNth(int step) {
            ImageReadParam param = reader.getDefaultReadParam();
            param.setSourceSubsampling(step, step, 0, 0);
            return param;
        }

        @Override
        public void close() throws IOException {
            reader.dispose();
            in.close();
        }
    }

    /** @throws IOException if it is no picture that Java reads */
    public Frames open(byte[] file) throws IOException {
        return new Frames(file);
    }

    /** Java's own: the class path has an older reader of TIFF too. */
    private static ImageReader readerFor(ImageInputStream in) throws IOException {
        for (Iterator<ImageReader> readers = ImageIO.getImageReaders(in); readers.hasNext(); ) {
            ImageReader reader = readers.next();
            if (reader.getClass().getModule().equals(ImageIO.class.getModule())) {
                return reader;
            }
        }
        throw new IOException("No reader knows the picture");
    }

    private PDImageXObject encoded(BufferedImage image) throws IOException {
        ColorModel colours = image.getColorModel();
        if (colours.getPixelSize() == 1 && !colours.hasAlpha() && (colours.getRGB(0) ^ colours.getRGB(1)) == 0xffffff) {
            return LosslessFactory.createFromImage(document, image);
        }
        BufferedImage opaque = image.getType() == BufferedImage.TYPE_BYTE_GRAY ? image : onWhite(image);
        return image.getWidth() * image.getHeight() > LOSSLESS_PIXELS
                ? JPEGFactory.createFromImage(document, opaque, QUALITY)
                : LosslessFactory.createFromImage(document, opaque);
    }

    private static BufferedImage onWhite(BufferedImage image) {
        BufferedImage opaque = new BufferedImage(image.getWidth(), image.getHeight(), BufferedImage.TYPE_3BYTE_BGR);
        Graphics2D graphics = opaque.createGraphics();
        graphics.drawImage(image, 0, 0, Color.WHITE, null);
        graphics.dispose();
        return opaque;
    }
}
