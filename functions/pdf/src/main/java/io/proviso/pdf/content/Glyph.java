package io.proviso.pdf.content;

import io.proviso.pdf.text.Rect;
import io.proviso.pdf.text.Style;
import org.jspecify.annotations.Nullable;

/** One drawn character. Its place is given along and across its own direction, in points on the page as shown. */
final class Glyph {
    enum Ink {
        SOLID,
        FAINT,
        /** Drawn with no ink, as the text layer of a scan is. */
        NONE,
        /** Under a picture. */
        COVERED,
        /** Clipped away, too small to see, or on a layer that is switched off. */
        HIDDEN
    }

    String text;
    final float along;
    final float across;
    final float width;

    /** In whole degrees, clockwise. */
    final int angle;

    /** How many areas were painted before it. */
    final int depth;

    Style style;
    Ink ink;
    boolean watermark;
    /** Whether a stamp annotation draws it. */
    boolean stamped;

    boolean afterSpace;
    /** Whether the space before it is a thin one, or one that forbids a break. */
    boolean tied;
    /** Whether the pen was set down anew for it. */
    boolean placed;

    boolean struck;
    boolean overprinted;

    /** An earlier glyph with the same text, close by. */
    @Nullable
    Glyph neighbour;

    Glyph(String text, float x, float y, float width, int angle, Style style, Ink ink, int depth) {
        this.text = text;
        this.along = angle == 0 ? x : x * cos(angle) + y * sin(angle);
        this.across = angle == 0 ? y : y * cos(angle) - x * sin(angle);
        this.width = width;
        this.angle = angle;
        this.style = style;
        this.ink = ink;
        this.depth = depth;
    }

    /** A level glyph that stands for something that is not text, such as a ticked box. */
    static Glyph sign(String text, Rect place, int depth) {
        float size = Math.max(6, Math.min(10, place.height()));
        Style style = new Style(size, false, Style.UNKNOWN_COLOUR, "");
        Glyph glyph =
                new Glyph(text, place.left(), place.centreY() + 0.3f * size, place.width(), 0, style, Ink.SOLID, depth);
        glyph.afterSpace = true;
        return glyph;
    }

    float end() {
        return along + width;
    }

    float size() {
        return style.size();
    }

    boolean digit() {
        return text.length() == 1 && Character.isDigit(text.charAt(0));
    }

    /** Its ink before any picture covered it, so that a word stays whole under a picture's edge. */
    Ink drawnInk() {
        return ink == Ink.COVERED ? Ink.SOLID : ink;
    }

    boolean inked() {
        return ink == Ink.SOLID || ink == Ink.FAINT;
    }

    /** The area, on the page as shown, of this glyph's line between two places along it. */
    Rect area(float from, float to) {
        float top = across - 0.8f * size();
        float bottom = across + 0.2f * size();
        return angle == 0
                ? new Rect(from, top, to, bottom)
                : diagonal(from, top, to, bottom).union(diagonal(from, bottom, to, top));
    }

    private Rect diagonal(float u0, float v0, float u1, float v1) {
        float cos = cos(angle);
        float sin = sin(angle);
        return Rect.between(u0 * cos - v0 * sin, u0 * sin + v0 * cos, u1 * cos - v1 * sin, u1 * sin + v1 * cos);
    }

    private static float cos(int degrees) {
        return (float) Math.cos(Math.toRadians(degrees));
    }

    private static float sin(int degrees) {
        return (float) Math.sin(Math.toRadians(degrees));
    }
}
