package io.proviso.pdf.content;

import io.proviso.pdf.text.Markers;
import io.proviso.pdf.text.Rect;
import java.awt.geom.AffineTransform;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSNumber;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.cos.COSString;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.jspecify.annotations.Nullable;

/** Draws what a viewer shows on top of a page: filled fields, ticked boxes, typed notes, stamps and strike-outs. */
final class Annotations {
    private static final int HIDDEN_OR_NOT_VIEWED = 2 | 32;
    private static final int PUSH_BUTTON = 1 << 16;
    private static final int COMB = 1 << 24;
    private static final int PASSWORD = 1 << 13;
    /** In points. */
    private static final float BROADEST_PEN = 5;

    private final Canvas canvas;
    private final Interpreter interpreter;
    private final GraphicsState page;

    /** The areas that strike-out annotations cover. */
    private final List<Rect> struck = new ArrayList<>();

    Annotations(Canvas canvas, Interpreter interpreter, GraphicsState page) {
        this.canvas = canvas;
        this.interpreter = interpreter;
        this.page = page;
    }

    void draw(COSArray annotations) throws IOException {
        for (int at = 0; at < annotations.size(); at++) {
            if (annotations.getObject(at) instanceof COSDictionary annotation
                    && (annotation.getInt(COSName.F, 0) & HIDDEN_OR_NOT_VIEWED) == 0
                    && !interpreter.switchedOff(annotation)
                    && annotation.getCOSArray(COSName.RECT) != null) {
                PDRectangle place = new PDRectangle(annotation.getCOSArray(COSName.RECT));
                switch (annotation.getNameAsString(COSName.SUBTYPE, "")) {
                    case "Widget" -> field(annotation, place);
                    case "FreeText" -> text(annotation, place, annotation.getString(COSName.CONTENTS, ""));
                    case "Stamp" -> stamp(annotation, place);
                    case "Watermark" -> appearance(annotation, place);
                    case "Ink" -> ink(annotation, place);
                    case "Line" -> trace(annotation.getDictionaryObject(COSName.L));
                    case "StrikeOut" -> strikeOut(annotation, place);
                    default -> {}
                }
            }
        }
        for (Glyph glyph : struck.isEmpty() ? List.<Glyph>of() : canvas.glyphs) {
            Rect area = glyph.area(glyph.along, glyph.end());
            glyph.struck |= struck.stream().anyMatch(strike -> strike.holdsCentreOf(area));
        }
    }

    private void field(COSDictionary widget, PDRectangle place) throws IOException {
        COSBase value = inherited(widget, COSName.V);
        int flags = inherited(widget, COSName.FF) instanceof COSNumber number ? number.intValue() : 0;
        if ((flags & (COMB | PASSWORD)) == COMB && !spelt(value).isBlank()) {
            // Its appearance has one character to a box.
            write(spelt(value), shown(place));
        } else if (!COSName.BTN.equals(inherited(widget, COSName.FT))) {
            text(widget, place, (flags & PASSWORD) == 0 ? spelt(value) : "");
        } else if ((flags & PUSH_BUTTON) == 0 && shown(place).area() > 0) {
            COSBase state = widget.containsKey(COSName.AS) ? widget.getDictionaryObject(COSName.AS) : value;
            boolean ticked = state instanceof COSName name && !name.getName().equals("Off");
            Rect box = shown(place);
            canvas.squares.removeIf(box::holdsCentreOf);
            canvas.add(Glyph.sign(ticked ? Markers.TICKED : Markers.UNTICKED, box, Integer.MAX_VALUE));
        }
    }

    private static String spelt(@Nullable COSBase value) {
        if (value instanceof COSArray choices) {
            return choices.toList().stream()
                    .map(choice -> choice instanceof COSString text ? text.getString() : "")
                    .collect(Collectors.joining(", "));
        }
        return value instanceof COSString text ? text.getString() : "";
    }

    private static @Nullable COSBase inherited(COSDictionary widget, COSName key) {
        COSDictionary field = widget;
        for (int depth = 0; field != null && depth < Limits.NESTING; depth++) {
            if (field.containsKey(key)) {
                return field.getDictionaryObject(key);
            }
            field = field.getCOSDictionary(COSName.PARENT);
        }
        return null;
    }

    /** The stored appearance; or the value, where the writer left drawing it to the viewer. */
    private void text(COSDictionary annotation, PDRectangle place, String value) throws IOException {
        int before = canvas.glyphs.size();
        appearance(annotation, place);
        if (canvas.glyphs.size() == before) {
            write(value, shown(place));
        }
    }

    private void write(String value, Rect box) {
        if (value.isBlank() || box.area() == 0) {
            return;
        }
        List<String> lines = value.strip().lines().toList();
        float height = Math.min(14, box.height() / lines.size());
        for (int row = 0; row < lines.size(); row++) {
            String line = lines.get(row);
            float letter = Math.min(4.5f, box.width() / Math.max(1, line.length()));
            float top = box.height() < 28 && lines.size() == 1 ? box.centreY() - height / 2 : box.top() + row * height;
            float x = box.left();
            for (String word : line.split("\\s")) {
                Rect area = new Rect(x, top, x + letter * word.length(), top + height);
                canvas.add(Glyph.sign(GlyphText.of(word, 0, "").strip(), area, Integer.MAX_VALUE));
                x = area.right() + letter;
            }
        }
    }

    private void appearance(COSDictionary annotation, PDRectangle place) throws IOException {
        COSDictionary appearances = annotation.getCOSDictionary(COSName.AP);
        COSStream form = appearances == null ? null : appearances.getCOSStream(COSName.N);
        if (form == null || form.getCOSArray(COSName.BBOX) == null) {
            return;
        }
        var drawn = Interpreter.matrixOf(form)
                .createTransformedShape(new PDRectangle(form.getCOSArray(COSName.BBOX)).toGeneralPath())
                .getBounds2D();
        if (!drawn.isEmpty()) {
            AffineTransform fit = AffineTransform.getTranslateInstance(place.getLowerLeftX(), place.getLowerLeftY());
            fit.scale(place.getWidth() / drawn.getWidth(), place.getHeight() / drawn.getHeight());
            fit.translate(-drawn.getX(), -drawn.getY());
            interpreter.form(form, fit);
        }
    }

    /** Its words are never a watermark. Without an appearance, a viewer draws the one that its name stands for. */
    private void stamp(COSDictionary annotation, PDRectangle place) throws IOException {
        int before = canvas.glyphs.size();
        if (annotation.containsKey(COSName.AP)) {
            appearance(annotation, place);
        } else {
            write(
                    annotation
                            .getNameAsString(COSName.NAME, "Draft")
                            .replaceAll("^SB|^SH|^#", "")
                            .replaceAll("(?<=\\p{Ll})(?=\\p{Lu})", " "),
                    shown(place));
        }
        canvas.glyphs.subList(before, canvas.glyphs.size()).forEach(glyph -> glyph.stamped = true);
        Canvas.keep(canvas.annotated, shown(place));
    }

    /** From its list of points, since editors draw its appearance in many ways. A see-through or broad one is a highlighter's. */
    private void ink(COSDictionary annotation, PDRectangle place) {
        COSArray strokes = annotation.getCOSArray(COSName.INKLIST);
        COSDictionary line = annotation.getCOSDictionary(COSName.BS);
        boolean highlighter = annotation.getFloat(COSName.CA, 1) < 0.6f
                || (line != null && line.getFloat(COSName.W, 1) > BROADEST_PEN);
        for (int at = 0; strokes != null && !highlighter && at < strokes.size(); at++) {
            trace(strokes.getObject(at));
        }
        Canvas.keep(canvas.annotated, shown(place));
    }

    private void trace(@Nullable COSBase stroke) {
        float[] points = stroke instanceof COSArray array ? array.toFloatArray() : new float[0];
        if (points.length >= 4) {
            points = Arrays.copyOf(points, points.length / 2 * 2);
            page.transform.transform(points, 0, points, 0, points.length / 2);
            canvas.pen.byHand(points, canvas.glyphs.size());
        }
    }

    private void strikeOut(COSDictionary annotation, PDRectangle place) {
        COSArray points = annotation.getCOSArray(COSName.QUADPOINTS);
        float[] p = points == null ? new float[0] : points.toFloatArray();
        if (p.length < 8) {
            struck.add(shown(place));
        }
        for (int at = 0; at + 7 < p.length; at += 8) {
            Rect quad = Rect.between(p[at], p[at + 1], p[at + 2], p[at + 3])
                    .union(Rect.between(p[at + 4], p[at + 5], p[at + 6], p[at + 7]));
            Canvas.keep(struck, page.shown(quad.left(), quad.top(), quad.width(), quad.height()));
        }
    }

    private Rect shown(PDRectangle place) {
        return page.shown(place.getLowerLeftX(), place.getLowerLeftY(), place.getWidth(), place.getHeight())
                .intersection(page.clip);
    }
}
