package io.proviso.pdf.content;

import io.proviso.pdf.text.Rect;
import io.proviso.pdf.text.Style;
import java.awt.geom.AffineTransform;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;

/** Follows the text position and puts glyphs on the canvas. */
final class TextCursor {
    private static final float SMALLEST_LEGIBLE = 1.5f;

    private final Canvas canvas;
    private final Rect page;
    private AffineTransform line = new AffineTransform();

    /** How far the pen has moved from the start of the line, in text space. */
    private float travelled;

    private boolean afterSpace;
    private boolean tied;
    private boolean placed;
    private Style style = new Style(0, false, 0, "");

    TextCursor(Canvas canvas, Rect page) {
        this.canvas = canvas;
        this.page = page;
    }

    void place(AffineTransform matrix) {
        line = matrix;
        placed = true;
        travelled = 0;
    }

    void move(float x, float y) {
        line.translate(x, y);
        placed = true;
        travelled = 0;
    }

    void show(GraphicsState state, List<Lexer.Shown> strings, boolean hidden, boolean watermark) throws IOException {
        Typeface typeface = state.typeface;
        if (typeface == null) {
            throw new IOException("Text is shown in a font that is missing");
        }
        AffineTransform m = new AffineTransform(state.transform);
        m.concatenate(line);
        m.translate(0, state.rise);
        if (typeface.vertical()) {
            m.quadrantRotate(-1);
            m.translate(0, -0.3 * state.fontSize);
        }
        m.scale(state.stretch, 1);
        float dx = (float) m.getScaleX();
        float dy = (float) m.getShearY();
        float unit = (float) Math.sqrt(dx * dx + dy * dy);
        float size = (float) Math.abs(m.getDeterminant() * state.fontSize / unit) * typeface.scale();
        int angle = state.fontSize < 0 ? angle(-dx, -dy) : angle(dx, dy);
        restyle(state, typeface, size);
        Glyph.Ink ink = hidden || !(size >= SMALLEST_LEGIBLE) ? Glyph.Ink.HIDDEN : ink(state);
        Rect clip = state.clip.grown(size / 2);
        for (Lexer.Shown string : strings) {
            travelled += (typeface.vertical() ? 1 : -1) * string.shift() / 1000 * state.fontSize;
            for (var codes = new ByteArrayInputStream(string.bytes()); codes.available() > 0; ) {
                Typeface.Letter letter = typeface.read(codes);
                float x = (float) m.getTranslateX() + travelled * dx;
                float y = (float) m.getTranslateY() + travelled * dy;
                float width = letter.width() * state.fontSize;
                travelled += width + state.characterSpacing + (letter.wordSpace() ? state.wordSpacing : 0);
                if (letter.text().equals(" ") || letter.text().equals(GlyphText.TIE)) {
                    tied = !afterSpace && letter.text().equals(GlyphText.TIE);
                    afterSpace = true;
                } else if (page.contains(x + width * dx / 2, y + width * dy / 2) && size > 0) {
                    Glyph.Ink seen = clip.contains(x, y) ? ink : Glyph.Ink.HIDDEN;
                    add(
                            new Glyph(
                                    letter.text(),
                                    x,
                                    y,
                                    Math.abs(width * unit),
                                    angle,
                                    style,
                                    seen,
                                    canvas.paints.size()),
                            watermark);
                }
            }
        }
    }

    private void add(Glyph glyph, boolean watermark) {
        glyph.afterSpace = afterSpace;
        glyph.tied = tied;
        glyph.placed = placed;
        glyph.watermark = watermark;
        afterSpace = false;
        tied = false;
        placed = false;
        canvas.add(glyph);
    }

    private void restyle(GraphicsState state, Typeface typeface, float size) {
        boolean stroked = state.textMode % 4 == 1 || state.textMode % 4 == 2;
        int colour =
                state.textMode % 4 == 1 || (stroked && state.fill == Canvas.WHITE) ? Style.UNKNOWN_COLOUR : state.fill;
        Style next = new Style(
                Math.max(0.1f, Math.round(size * 10) / 10f), typeface.bold() || stroked, colour, typeface.face());
        style = next.equals(style) ? style : next;
    }

    private static Glyph.Ink ink(GraphicsState state) {
        // Text used as a clip (mode 7) shows whatever is painted through it.
        float alpha = state.textMode % 4 == 1 ? state.strokeAlpha : state.fillAlpha;
        if (state.textMode == 3 || alpha < 0.02f) {
            return Glyph.Ink.NONE;
        }
        return alpha < 0.6f ? Glyph.Ink.FAINT : Glyph.Ink.SOLID;
    }

    /** Snapped to a right angle when near one, as the text layer of a crooked scan is. */
    private static int angle(float dx, float dy) {
        if (dy == 0 && dx > 0) {
            return 0;
        }
        int degrees = (int) Math.round(Math.toDegrees(Math.atan2(dy, dx)));
        int right = Math.round(degrees / 90f) * 90;
        return Math.floorMod(Math.abs(degrees - right) <= 4 ? right : degrees, 360);
    }
}
