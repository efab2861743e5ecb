package io.proviso.pdf;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDAppearanceContentStream;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDResources;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.graphics.color.PDColor;
import org.apache.pdfbox.pdmodel.graphics.color.PDDeviceRGB;
import org.apache.pdfbox.pdmodel.graphics.image.LosslessFactory;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAnnotationInk;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAnnotationRubberStamp;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAppearanceDictionary;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAppearanceStream;
import org.apache.pdfbox.rendering.ImageType;
import org.apache.pdfbox.rendering.PDFRenderer;

/** Rubber stamps and handwriting for a {@link TestPdf}. */
public final class Stamps {
    public static final Color RED = new Color(0xd02020);
    public static final Color BLUE = new Color(0x2030b0);
    private static final int SCALE = 3;
    /** The way of a pen through each digit, as x and y in turn, from 0 to 9. */
    private static final List<String> DIGITS = List.of(
            "301105183958655130",
            "12404549",
            "02113051530919698",
            "0130523456583908",
            "400666465149",
            "6010043456583908",
            "401206183958552416",
            "0061432619",
            "5120022457491816435100",
            "5130022454515649");

    private Stamps() {}

    /** Lines of type about a centre, turned anticlockwise. */
    public static Shape stamp(float x, float y, float size, int degrees, boolean boxed, String... lines) {
        Path2D stamp = new Path2D.Float();
        for (int row = 0; row < lines.length; row++) {
            Shape line = Ink.shape(lines[row]);
            stamp.append(
                    AffineTransform.getTranslateInstance(-line.getBounds2D().getCenterX(), 4 + 11 * row)
                            .createTransformedShape(line),
                    false);
        }
        Rectangle2D text = stamp.getBounds2D();
        if (boxed) {
            stamp.append(
                    new BasicStroke(0.8f)
                            .createStrokedShape(new Rectangle2D.Double(
                                    text.getX() - 3, text.getY() - 3, text.getWidth() + 6, text.getHeight() + 6)),
                    false);
        }
        AffineTransform place = AffineTransform.getTranslateInstance(x, y);
        place.rotate(Math.toRadians(-degrees));
        place.scale(size / 10, size / 10);
        return place.createTransformedShape(stamp);
    }

    /** A stroke for each digit, in an unsteady hand; each is x and y in turn. */
    public static List<float[]> digits(float x, float baseline, String number) {
        Random hand = new Random(number.hashCode());
        List<float[]> strokes = new ArrayList<>();
        for (int at = 0; at < number.length(); at++) {
            String way = DIGITS.get(number.charAt(at) - '0');
            float[] points = new float[way.length() / 2 * 2];
            float top = baseline - 11 + 2 * hand.nextFloat();
            for (int point = 0; point < points.length; point += 2) {
                float down = 1.2f * (way.charAt(point + 1) - '0');
                points[point] = x + 10 * at + way.charAt(point) - '0' - 0.15f * down + 0.6f * hand.nextFloat();
                points[point + 1] = top + down + 0.6f * hand.nextFloat();
            }
            strokes.add(points);
        }
        return strokes;
    }

    /** A wavering line through 10-point type. */
    public static float[] strike(float left, float right, float baseline) {
        return new float[] {left - 2, baseline - 2, (left + right) / 2, baseline - 4.2f, right + 3, baseline - 4.8f};
    }

    public static Shape inked(List<float[]> strokes) {
        Path2D way = new Path2D.Float();
        for (float[] points : strokes) {
            way.moveTo(points[0], points[1]);
            for (int at = 2; at < points.length; at += 2) {
                way.lineTo(points[at], points[at + 1]);
            }
        }
        return new BasicStroke(1, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND).createStrokedShape(way);
    }

    public static TestPdf strokes(TestPdf pdf, List<float[]> strokes) {
        return pdf.draw(out -> {
            for (float[] points : strokes) {
                out.moveTo(points[0], TestPdf.HEIGHT - points[1]);
                for (int at = 2; at < points.length; at += 2) {
                    out.lineTo(points[at], TestPdf.HEIGHT - points[at + 1]);
                }
                out.stroke();
            }
        });
    }

    public static TestPdf inkAnnotation(TestPdf pdf, List<float[]> strokes) {
        PDAnnotationInk ink = new PDAnnotationInk();
        ink.setRectangle(place(inked(strokes)));
        ink.setColor(new PDColor(new float[] {0, 0, 1}, PDDeviceRGB.INSTANCE));
        ink.setInkList(strokes.stream()
                .map(points -> {
                    float[] up = points.clone();
                    for (int at = 1; at < up.length; at += 2) {
                        up[at] = TestPdf.HEIGHT - up[at];
                    }
                    return up;
                })
                .toArray(float[][]::new));
        return pdf.edit((document, page) -> page.setAnnotations(List.of(ink)));
    }

    /** On a clear ground. */
    public static TestPdf picture(TestPdf pdf, Shape shape, Color colour) {
        Rectangle bounds = shape.getBounds();
        return pdf.image(image(shape, colour), bounds.x, bounds.y, bounds.width, bounds.height);
    }

    public static TestPdf stampAnnotation(TestPdf pdf, Shape shape) {
        return pdf.edit((document, page) -> {
            PDAppearanceStream form = new PDAppearanceStream(document);
            form.setBBox(new PDRectangle(1, 1));
            form.setResources(new PDResources());
            try (PDAppearanceContentStream out = new PDAppearanceContentStream(form)) {
                out.drawImage(LosslessFactory.createFromImage(document, image(shape, RED)), 0, 0, 1, 1);
            }
            PDAnnotationRubberStamp stamp = new PDAnnotationRubberStamp();
            stamp.setRectangle(place(shape));
            stamp.setAppearance(new PDAppearanceDictionary());
            stamp.getAppearance().setNormalAppearance(form);
            page.setAnnotations(List.of(stamp));
        });
    }

    /** The first page as a picture, in colour or in grey. */
    public static TestPdf scan(TestPdf pdf, ImageType type) {
        try (PDDocument source = Loader.loadPDF(pdf.bytes())) {
            return new TestPdf()
                    .page()
                    .image(
                            new PDFRenderer(source).renderImageWithDPI(0, 150, type),
                            0,
                            0,
                            TestPdf.WIDTH,
                            TestPdf.HEIGHT);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static PDRectangle place(Shape shape) {
        Rectangle bounds = shape.getBounds();
        return new PDRectangle(bounds.x, TestPdf.HEIGHT - bounds.y - bounds.height, bounds.width, bounds.height);
    }

    private static BufferedImage image(Shape shape, Color colour) {
        Rectangle bounds = shape.getBounds();
        BufferedImage image =
                new BufferedImage(SCALE * bounds.width, SCALE * bounds.height, BufferedImage.TYPE_INT_ARGB);
        Graphics2D pen = image.createGraphics();
        pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        pen.setColor(colour);
        pen.scale(SCALE, SCALE);
        pen.translate(-bounds.x, -bounds.y);
        pen.fill(shape);
        return image;
    }
}
