package io.proviso.pdf;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.stream.Stream;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.plugins.tiff.BaselineTIFFTagSet;
import javax.imageio.plugins.tiff.TIFFDirectory;
import javax.imageio.plugins.tiff.TIFFField;
import javax.imageio.plugins.tiff.TIFFTag;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Writes picture files for tests. */
public final class TestPictures {
    private TestPictures() {}

    /** White, with a black quarter at the top left. */
    public static BufferedImage cornered(int width, int height, int type) {
        BufferedImage image = new BufferedImage(width, height, type);
        Graphics2D graphics = image.createGraphics();
        if (!image.getColorModel().hasAlpha()) {
            graphics.setColor(Color.WHITE);
            graphics.fillRect(0, 0, width, height);
        }
        graphics.setColor(Color.BLACK);
        graphics.fillRect(0, 0, width / 2, height / 2);
        return image;
    }

    public static byte[] file(BufferedImage image, String format) {
        return written(format, writer -> writer.write(image));
    }

    interface Writing {
        void with(ImageWriter writer) throws IOException;
    }

    static byte[] written(String format, Writing writing) {
        ImageWriter writer = Stream.generate(ImageIO.getImageWritersByFormatName(format)::next)
                .filter(each -> each.getClass().getModule().isNamed())
                .findFirst()
                .orElseThrow();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (var out = new MemoryCacheImageOutputStream(bytes)) {
            writer.setOutput(out);
            writing.with(writer);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    /** A TIFF at 200 dpi across. */
    public static byte[] fax(String compression, int dpiDown, List<BufferedImage> frames) {
        return written("tiff", writer -> {
            ImageWriteParam param = writer.getDefaultWriteParam();
            param.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
            param.setCompressionType(compression);
            writer.prepareWriteSequence(null);
            for (BufferedImage frame : frames) {
                TIFFDirectory tags = TIFFDirectory.createFromMetadata(
                        writer.getDefaultImageMetadata(new ImageTypeSpecifier(frame), param));
                tags.addTIFFField(resolution(BaselineTIFFTagSet.TAG_X_RESOLUTION, 200));
                tags.addTIFFField(resolution(BaselineTIFFTagSet.TAG_Y_RESOLUTION, dpiDown));
                writer.writeToSequence(new IIOImage(frame, null, tags.getAsMetadata()), param);
            }
            writer.endWriteSequence();
        });
    }

    private static TIFFField resolution(int tag, int dpi) {
        return new TIFFField(
                BaselineTIFFTagSet.getInstance().getTag(tag), TIFFTag.TIFF_RATIONAL, 1, new long[][] {{dpi, 1}});
    }
}
