package io.proviso.pdf;

import java.awt.Color;
import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.geom.AffineTransform;
import java.awt.geom.PathIterator;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;
import java.io.IOException;
import java.util.HexFormat;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.font.PDType0Font;

/** Ways to put writing on a page that are not text. */
public final class Ink {
    private static final int SCALE = 4;
    private static final String FONT_FILE = "/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf";
    private static final Font FONT = font();

    private Ink() {}

    private static Font font() {
        try (var in = PDDocument.class.getResourceAsStream(FONT_FILE)) {
            return Font.createFont(Font.TRUETYPE_FONT, in).deriveFont(10f);
        } catch (IOException | FontFormatException e) {
            throw new IllegalStateException(e);
        }
    }

    /** In 10-point type, with its baseline at 0. */
    static Shape shape(String text) {
        return FONT.createGlyphVector(new FontRenderContext(null, true, true), text)
                .getOutline();
    }

    /** On white, 14 points high, with the baseline at 10. */
    static BufferedImage image(Shape shape, Color colour, int type) {
        BufferedImage image =
                new BufferedImage(SCALE * ((int) shape.getBounds2D().getMaxX() + 3), SCALE * 14, type);
        var pen = image.createGraphics();
        pen.fillRect(0, 0, image.getWidth(), image.getHeight());
        pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        pen.setColor(colour);
        pen.scale(SCALE, SCALE);
        pen.translate(1, 10);
        pen.fill(shape);
        return image;
    }

    public static TestPdf picture(TestPdf pdf, float x, float baseline, String text) {
        return picture(pdf, x, baseline, image(shape(text), Color.BLACK, BufferedImage.TYPE_BYTE_GRAY));
    }

    static TestPdf picture(TestPdf pdf, float x, float baseline, BufferedImage image) {
        return pdf.image(image, x - 1, baseline - 10, image.getWidth() / (float) SCALE, 14);
    }

    /** An inline image mask, as a mainframe's print stream has. */
    public static TestPdf stencil(TestPdf pdf, float x, float baseline, String text) {
        BufferedImage image = image(shape(text), Color.BLACK, BufferedImage.TYPE_BYTE_BINARY);
        byte[] bits = ((DataBufferByte) image.getRaster().getDataBuffer()).getData();
        return pdf.raw("q %s 0 0 14 %s %s cm BI /IM true /W %d /H %d /F /AHx ID %s> EI Q"
                .formatted(
                        image.getWidth() / SCALE,
                        x - 1,
                        TestPdf.HEIGHT - baseline - 4,
                        image.getWidth(),
                        image.getHeight(),
                        HexFormat.of().formatHex(bits)));
    }

    public static TestPdf outlines(TestPdf pdf, float x, float baseline, String text) {
        return outlines(
                pdf,
                AffineTransform.getTranslateInstance(x, baseline).createTransformedShape(shape(text)),
                Color.BLACK);
    }

    public static TestPdf outlines(TestPdf pdf, Shape shape, Color colour) {
        return pdf.draw(out -> {
            out.saveGraphicsState();
            out.setNonStrokingColor(colour);
            float[] at = new float[6];
            var path = shape.getPathIterator(new AffineTransform(1, 0, 0, -1, 0, TestPdf.HEIGHT), 0.02);
            for (; !path.isDone(); path.next()) {
                switch (path.currentSegment(at)) {
                    case PathIterator.SEG_MOVETO -> out.moveTo(at[0], at[1]);
                    case PathIterator.SEG_LINETO -> out.lineTo(at[0], at[1]);
                    default -> out.closePath();
                }
            }
            out.fill();
            out.restoreGraphicsState();
        });
    }

    /** In an embedded font that does not say which characters it draws. */
    public static TestPdf unmapped(TestPdf pdf, float x, float baseline, String text) {
        return pdf.edit((document, page) -> {
            PDType0Font font = PDType0Font.load(document, PDDocument.class.getResourceAsStream(FONT_FILE));
            byte[] codes = font.encode(text);
            text.codePoints().forEach(font::addToSubset);
            font.subset();
            font.getCOSObject().removeItem(COSName.TO_UNICODE);
            String name = page.getResources().add(font).getName();
            pdf.raw("BT /%s 10 Tf %s %s Td <%s> Tj ET"
                    .formatted(
                            name, x, TestPdf.HEIGHT - baseline, HexFormat.of().formatHex(codes)));
        });
    }
}
