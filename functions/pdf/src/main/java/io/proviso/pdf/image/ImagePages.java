package io.proviso.pdf.image;

import io.proviso.document.FileKind;
import io.proviso.document.UnreadableException;
import io.proviso.pdf.file.NewPdf;
import io.proviso.pdf.file.PageNotes;
import java.awt.geom.AffineTransform;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Optional;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;

/** Gives each frame of a PNG, JPEG or TIFF a page. */
public final class ImagePages {
    private static final int MOST_FRAMES = 500;
    /** Cameras state 72 dpi for anything, so a picture is taken for a sheet of letter paper, unless it is small. */
    private static final double SHORT_SIDE = 612;

    private static final double LONGEST_SIDE = 14_400;
    private static final double POINTS_TO_A_SCREEN_PIXEL = 0.75;

    private ImagePages() {}

    public static void add(byte[] file, NewPdf pdf) throws IOException {
        int count = FileKind.of(file) == FileKind.TIFF ? framesOfTiff(file) : 1;
        try (ImageEmbedder.Frames frames = new ImageEmbedder(pdf.document()).open(file)) {
            for (int frame = 0; frame < count; frame++) {
                frames.admit(frame);
            }
            int lost = 0;
            for (int frame = 0; frame < count; frame++) {
                lost += addFrame(frames, frame, pdf) ? 0 : 1;
            }
            if (lost == pdf.document().getNumberOfPages()) {
                throw new IOException("No frame can be decoded");
            }
        }
    }

    /** False if the frame is damaged, which costs only its own page. */
    private static boolean addFrame(ImageEmbedder.Frames frames, int frame, NewPdf pdf) throws IOException {
        Optional<Upright> picture;
        try {
            picture = frames.embed(frame);
        } catch (UnreadableException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            PDPage page = pdf.addPage(PDRectangle.LETTER.getWidth(), PDRectangle.LETTER.getHeight());
            PageNotes.addLoss(page, "Its picture is damaged.");
            return false;
        }
        if (picture.isPresent()) {
            addPage(picture.get(), pdf);
        }
        return true;
    }

    private static void addPage(Upright picture, NewPdf pdf) throws IOException {
        double scale = Math.min(
                Math.min(POINTS_TO_A_SCREEN_PIXEL, SHORT_SIDE / Math.min(picture.width(), picture.height())),
                LONGEST_SIDE / Math.max(picture.width(), picture.height()));
        float width = (float) (picture.width() * scale);
        float height = (float) (picture.height() * scale);
        try (PDPageContentStream content = new PDPageContentStream(pdf.document(), pdf.addPage(width, height))) {
            picture.draw(content, AffineTransform.getScaleInstance(width, height));
        }
    }

    /** ImageIO's own count takes a chain that is cut off for a shorter one, and follows one that loops. */
    private static int framesOfTiff(byte[] file) {
        ByteBuffer tiff = ByteBuffer.wrap(file).order(file[0] == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
        int count = 0;
        for (int at = tiff.getInt(4); at != 0; at = tiff.getInt(at + 2 + 12 * tiff.getChar(at))) {
            if (++count > MOST_FRAMES) {
                throw UnreadableException.over(MOST_FRAMES, "frames");
            }
        }
        return count;
    }
}
