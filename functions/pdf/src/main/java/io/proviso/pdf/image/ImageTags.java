package io.proviso.pdf.image;

import com.drew.imaging.jpeg.JpegMetadataReader;
import com.drew.imaging.jpeg.JpegProcessingException;
import com.drew.imaging.png.PngChunk;
import com.drew.imaging.png.PngChunkReader;
import com.drew.imaging.png.PngChunkType;
import com.drew.imaging.png.PngProcessingException;
import com.drew.lang.ByteArrayReader;
import com.drew.lang.SequentialByteArrayReader;
import com.drew.metadata.Directory;
import com.drew.metadata.Metadata;
import com.drew.metadata.adobe.AdobeJpegDirectory;
import com.drew.metadata.adobe.AdobeJpegReader;
import com.drew.metadata.exif.ExifIFD0Directory;
import com.drew.metadata.exif.ExifReader;
import com.drew.metadata.jfif.JfifDirectory;
import com.drew.metadata.jfif.JfifReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import javax.imageio.plugins.tiff.BaselineTIFFTagSet;
import javax.imageio.plugins.tiff.TIFFDirectory;
import javax.imageio.plugins.tiff.TIFFField;
import org.jspecify.annotations.Nullable;

/**
 * What a file says about how to show its pixels.
 *
 * @param adobe whether a JPEG has Adobe's marker, with which its CMYK is stored inverted
 * @param preview whether a frame of a TIFF is a small copy of another
 */
record ImageTags(int orientation, double pixelHeight, boolean adobe, boolean preview) {
    static final ImageTags NONE = new ImageTags(1, 1, false, false);
    private static final int MOST_STRETCH = 4;

    static ImageTags ofJpeg(byte[] file) throws IOException {
        try {
            Metadata tags = JpegMetadataReader.readMetadata(
                    new ByteArrayInputStream(file), List.of(new JfifReader(), new ExifReader(), new AdobeJpegReader()));
            Directory jfif = tags.getFirstDirectoryOfType(JfifDirectory.class);
            double stretch = stretch(number(jfif, JfifDirectory.TAG_RESX), number(jfif, JfifDirectory.TAG_RESY));
            return new ImageTags(
                    orientation(tags), stretch, tags.containsDirectoryOfType(AdobeJpegDirectory.class), false);
        } catch (JpegProcessingException e) {
            throw new IOException(e);
        }
    }

    /** Only two chunks are read: others may be compressed, to any size. */
    static ImageTags ofPng(byte[] file) throws IOException {
        Metadata tags = new Metadata();
        double stretch = 1;
        try {
            for (PngChunk chunk : new PngChunkReader()
                    .extract(new SequentialByteArrayReader(file), Set.of(PngChunkType.pHYs, PngChunkType.eXIf))) {
                if (chunk.getType().equals(PngChunkType.pHYs)) {
                    ByteBuffer densities = ByteBuffer.wrap(chunk.getBytes());
                    stretch = stretch(densities.getInt(0), densities.getInt(4));
                } else if (chunk.getType().equals(PngChunkType.eXIf)) {
                    new ExifReader().extract(new ByteArrayReader(chunk.getBytes()), tags);
                }
            }
        } catch (PngProcessingException e) {
            throw new IOException(e);
        }
        return new ImageTags(orientation(tags), stretch, false, false);
    }

    static ImageTags ofTiff(TIFFDirectory frame) {
        return new ImageTags(
                (int) field(frame, BaselineTIFFTagSet.TAG_ORIENTATION),
                stretch(
                        field(frame, BaselineTIFFTagSet.TAG_X_RESOLUTION),
                        field(frame, BaselineTIFFTagSet.TAG_Y_RESOLUTION)),
                false,
                field(frame, BaselineTIFFTagSet.TAG_NEW_SUBFILE_TYPE) == 1);
    }

    private static double field(TIFFDirectory frame, int tag) {
        TIFFField field = frame.getTIFFField(tag);
        return field == null ? 0 : field.getAsDouble(0);
    }

    private static int orientation(Metadata tags) {
        return number(tags.getFirstDirectoryOfType(ExifIFD0Directory.class), ExifIFD0Directory.TAG_ORIENTATION);
    }

    private static int number(@Nullable Directory directory, int tag) {
        return directory == null ? 0 : Objects.requireNonNullElse(directory.getInteger(tag), 0);
    }

    private static double stretch(double densityAcross, double densityDown) {
        double stretch = densityAcross / densityDown;
        return stretch >= 1.0 / MOST_STRETCH && stretch <= MOST_STRETCH ? stretch : 1;
    }
}
