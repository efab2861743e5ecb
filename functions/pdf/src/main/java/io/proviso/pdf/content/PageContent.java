package io.proviso.pdf.content;

import io.proviso.pdf.text.Frame;
import io.proviso.pdf.text.PageElements;
import io.proviso.pdf.text.PageWord;
import io.proviso.pdf.text.Rect;
import io.proviso.pdf.text.Style;
import java.awt.geom.AffineTransform;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageTree;
import org.apache.pdfbox.pdmodel.common.PDRectangle;

/**
 * What is drawn on a page.
 *
 * @param outlines how many shapes might be letters turned into curves
 * @param blots small filled shapes, on the page as shown
 * @param lacksDrawing whether the page calls for a drawing that the file does not have
 * @param textLayer whether the words are what a scanner recognised in the page's picture
 */
public record PageContent(
        PageElements sheet,
        List<Picture> pictures,
        int outlines,
        List<Blot> blots,
        Additions additions,
        boolean lacksDrawing,
        boolean textLayer) {

    /** @throws IOException if the page is damaged */
    public static PageContent read(PDPage page, int number, Resources shared, Runnable clock) throws IOException {
        Frame shown = frameOf(page, number);
        GraphicsState start = new GraphicsState(toShown(page), shown.bounds());
        COSDictionary dictionary = page.getCOSObject();
        COSDictionary resources =
                PDPageTree.getInheritableAttribute(dictionary, COSName.RESOURCES) instanceof COSDictionary found
                        ? found
                        : null;
        Canvas canvas = new Canvas();
        new Interpreter(shared, canvas, start.copy(), resources, clock)
                .run(Streams.pageContent(dictionary.getItem(COSName.CONTENTS)));
        COSArray annotations = dictionary.getCOSArray(COSName.ANNOTS);
        if (annotations != null) {
            new Annotations(canvas, new Interpreter(shared, canvas, start, resources, clock), start).draw(annotations);
        }
        Cover.hideGlyphs(canvas, shown.bounds(), clock);
        Frame frame = new Frame(number, shown.width(), shown.height(), commonestTurns(canvas.glyphs));
        List<Rect> strikes = canvas.pen.strikeOut(canvas.glyphs, clock);
        Overprints.dropOverprints(canvas.glyphs);
        Overprints.markStrikes(canvas, frame);
        BoxSigns.add(canvas);
        Overprints.addBullets(canvas);
        boolean textLayer = hasTextLayer(canvas, shown.bounds());
        List<Rect> rules =
                new ArrayList<>(canvas.rules().stream().map(frame::upright).toList());
        List<PageWord> tokens = new WordBuilder(canvas, frame, textLayer).read(rules, clock);
        List<Rect> shades = canvas.paints.stream()
                .filter(paint -> paint.area().width() > 15 && !Style.sameColour(paint.colour(), Canvas.WHITE))
                .map(paint -> frame.upright(paint.area()))
                .toList();
        PageElements sheet = new PageElements(frame, tokens, rules, shades);
        Additions additions =
                new Additions(canvas.pen.strokes, strikes, canvas.pen.scrawls, canvas.overlays, canvas.annotated);
        return new PageContent(
                sheet, canvas.pictures, canvas.outlines, canvas.blots, additions, canvas.lacksDrawing, textLayer);
    }

    /** The page as a viewer shows it. */
    public static Frame frameOf(PDPage page, int number) {
        PDRectangle crop = crop(page);
        float width = crop.getWidth() * page.getUserUnit();
        float height = crop.getHeight() * page.getUserUnit();
        return page.getRotation() % 180 == 0
                ? new Frame(number, width, height, 0)
                : new Frame(number, height, width, 0);
    }

    private static PDRectangle crop(PDPage page) {
        PDRectangle crop = page.getCropBox();
        return crop.getWidth() >= 1 && crop.getHeight() >= 1 ? crop : PDRectangle.LETTER;
    }

    private static AffineTransform toShown(PDPage page) {
        PDRectangle crop = crop(page);
        float left = crop.getLowerLeftX();
        float bottom = crop.getLowerLeftY();
        float right = crop.getUpperRightX();
        float top = crop.getUpperRightY();
        AffineTransform shown = AffineTransform.getScaleInstance(page.getUserUnit(), page.getUserUnit());
        shown.concatenate(
                switch (page.getRotation()) {
                    case 90 -> new AffineTransform(0, 1, 1, 0, -bottom, -left);
                    case 180 -> new AffineTransform(-1, 0, 0, 1, right, -bottom);
                    case 270 -> new AffineTransform(0, -1, -1, 0, top, right);
                    default -> new AffineTransform(1, 0, 0, -1, -left, top);
                });
        return shown;
    }

    private static int commonestTurns(List<Glyph> glyphs) {
        int[] counts = new int[4];
        int best = 0;
        for (Glyph glyph : glyphs) {
            if (glyph.angle % 90 == 0 && ++counts[glyph.angle / 90] > counts[best]) {
                best = glyph.angle / 90;
            }
        }
        return best;
    }

    /** A scan: pictures fill the page, and nearly all its text has no ink. */
    private static boolean hasTextLayer(Canvas canvas, Rect page) {
        double pictured = canvas.pictures.stream()
                .mapToDouble(picture -> picture.place().area())
                .sum();
        return pictured > 0.5 * page.area()
                && canvas.glyphs.stream()
                                .filter(glyph -> glyph.ink == Glyph.Ink.NONE)
                                .count()
                        > 0.7 * canvas.glyphs.size();
    }
}
