package io.proviso.pdf.scan;

import io.proviso.pdf.content.Blot;
import io.proviso.pdf.content.Limits;
import io.proviso.pdf.content.PageLimitException;
import io.proviso.pdf.content.Picture;
import java.awt.Color;
import java.awt.image.BufferedImage;
import java.awt.image.Raster;
import java.io.IOException;
import java.io.InputStream;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import javax.imageio.ImageIO;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.pdmodel.common.PDStream;
import org.apache.pdfbox.pdmodel.graphics.image.PDImage;
import org.apache.pdfbox.pdmodel.graphics.image.PDImageXObject;

/** Looks into a document's images for writing. Each is decoded once, however many pages show it. For one thread. */
final class Pictures {
    private static final int JUDGING_DPI = 100;
    private static final int COARSEST_DPI = 60;

    /** Fine enough that letters stay apart and in one piece. */
    private static final int LETTER_DPI = 150;

    private static final int BLOTS_KEPT = 100_000;
    private static final double JUDGED_PIXELS = 4e6;

    /** @param tiles see {@link WritingDetector#writtenTiles} */
    record Look(int tiles, boolean onPaper) {}

    private final Map<COSStream, Look> judged = new IdentityHashMap<>();
    private final Map<COSStream, List<Blot>> inked = new IdentityHashMap<>();
    private int blotsKept;

    static void checkSize(Picture picture) {
        COSStream stream = picture.stream();
        if (stream != null) {
            checkPixels(Picture.pixels(stream));
            checkPixels(Picture.pixels(stream.getCOSStream(COSName.SMASK)));
            checkPixels(Picture.pixels(stream.getCOSStream(COSName.MASK)));
        }
    }

    private static void checkPixels(long pixels) {
        if (pixels > Limits.IMAGE_PIXELS) {
            throw new PageLimitException(
                    "It has an image of more than " + Limits.IMAGE_PIXELS / 1_000_000 + " million pixels.");
        }
    }

    Look look(COSStream stream, Picture picture) throws IOException {
        Look look = judged.get(stream);
        if (look == null) {
            checkSize(picture);
            double dpi = 72 * Math.sqrt(Picture.pixels(stream) / picture.place().area());
            WritingDetector print = decode(stream, (int) Math.max(
                    1, Math.round(Math.max(dpi / JUDGING_DPI, Math.sqrt(Picture.pixels(stream) / JUDGED_PIXELS)))));
            look = new Look(print.writtenTiles(), print.onPaper());
            judged.put(stream, look);
        }
        return look;
    }

    /** The patches of ink in a picture, on the page as shown. A photograph has none, nor has what cannot be decoded. */
    List<Blot> blots(Picture picture) {
        return known(picture).stream()
                .map(blot -> blot.at(picture.shown(blot.place())))
                .filter(blot -> picture.place().holdsCentreOf(blot.place()))
                .toList();
    }

    private List<Blot> known(Picture picture) {
        COSStream stream = picture.stream();
        if (stream == null) {
            return findBlots(picture);
        }
        if (blotsKept > BLOTS_KEPT) {
            inked.clear();
            blotsKept = 0;
        }
        return inked.computeIfAbsent(stream, unused -> {
            List<Blot> found = findBlots(picture);
            blotsKept += found.size();
            return found;
        });
    }

    private static List<Blot> findBlots(Picture picture) {
        try {
            checkSize(picture);
            PDImage image = picture.image();
            double pixels = (double) image.getWidth() * image.getHeight();
            double dpi = 72 * Math.sqrt(pixels / Math.abs(picture.transform().getDeterminant()));
            if (dpi < COARSEST_DPI
                    || pixels > Limits.IMAGE_PIXELS
                    || Math.min(image.getWidth(), image.getHeight()) < 3) {
                return List.of();
            }
            int step = (int) Math.max(1, Math.max(dpi / LETTER_DPI, Math.ceil(Math.sqrt(pixels / JUDGED_PIXELS))));
            boolean inks = image.getBitsPerComponent() == 8
                    && image.getColorSpace().getNumberOfComponents() == 4
                    && pixels <= JUDGED_PIXELS;
            return onWhite(inks ? roughColours(image, step) : image.getImage(null, step));
        } catch (IOException | RuntimeException e) {
            return List.of();
        }
    }

    /** From CMYK bytes. PDFBox's raster, or a colour profile, would take longer than all the rest of a brochure's check. */
    private static BufferedImage roughColours(PDImage source, int step) throws IOException {
        BufferedImage image = new BufferedImage(
                (source.getWidth() + step - 1) / step,
                (source.getHeight() + step - 1) / step,
                BufferedImage.TYPE_INT_RGB);
        COSArray decode = source.getDecode();
        int inverse = decode != null && decode.size() > 0 && decode.getInt(0) == 1 ? 255 : 0;
        byte[] inks = new byte[4 * source.getWidth()];
        int[] row = new int[image.getWidth()];
        try (InputStream in = source.createInputStream()) {
            for (int y = 0; y < source.getHeight() && in.readNBytes(inks, 0, inks.length) > 0; y++) {
                if (y % step != 0) {
                    continue;
                }
                for (int x = 0; x < row.length; x++) {
                    int at = 4 * x * step;
                    int light = 255 - ((inks[at + 3] ^ inverse) & 255);
                    row[x] = 0;
                    for (int band = 0; band < 3; band++) {
                        row[x] = row[x] << 8 | Math.max(0, light - ((inks[at + band] ^ inverse) & 255));
                    }
                }
                image.getRaster().setDataElements(0, y / step, row.length, 1, row);
            }
        }
        return image;
    }

    private static List<Blot> onWhite(BufferedImage image) {
        int width = image.getWidth();
        BufferedImage paper = new BufferedImage(width, image.getHeight(), BufferedImage.TYPE_INT_RGB);
        paper.createGraphics().drawImage(image, 0, 0, Color.WHITE, null);
        int dark = 0;
        int coloured = 0;
        for (int pixel : (int[]) paper.getRaster().getDataElements(0, 0, width, image.getHeight(), null)) {
            int least = Math.min(pixel >> 16 & 255, Math.min(pixel >> 8 & 255, pixel & 255));
            int most = Math.max(pixel >> 16 & 255, Math.max(pixel >> 8 & 255, pixel & 255));
            dark += least < 128 ? 1 : 0;
            coloured += least < 128 && most - least > 60 ? 1 : 0;
        }
        return new WritingDetector(paper.getRaster(), 1).blots(coloured > 0.1 * dark);
    }

    private static WritingDetector decode(COSStream stream, int step) throws IOException {
        PDStream data = new PDStream(stream);
        if (data.getFilters().equals(List.of(COSName.DCT_DECODE))) {
            return new WritingDetector(jpegRaster(stream, step), 0);
        }
        BufferedImage image = new PDImageXObject(data, null).getOpaqueImage(null, step);
        return new WritingDetector(image.getRaster(), image.getRaster().getNumBands() > 2 ? 1 : 0);
    }

    /** Brightness is a JPEG's first band, so the slow conversion of colours can be left out. */
    private static Raster jpegRaster(COSStream stream, int step) throws IOException {
        ImageReader reader = ImageIO.getImageReadersByFormatName("jpeg").next();
        try (var in = new MemoryCacheImageInputStream(stream.createRawInputStream())) {
            reader.setInput(in, true, true);
            checkPixels((long) reader.getWidth(0) * reader.getHeight(0));
            ImageReadParam parameters = reader.getDefaultReadParam();
            parameters.setSourceSubsampling(step, step, 0, 0);
            return reader.readRaster(0, parameters);
        } finally {
            reader.dispose();
        }
    }
}
