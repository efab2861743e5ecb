package io.proviso.pdf.content;

import io.proviso.pdf.text.Rect;
import io.proviso.pdf.text.Style;
import java.awt.geom.AffineTransform;
import org.jspecify.annotations.Nullable;

/** The part of PDF's graphics state that decides where text is and whether it can be seen. */
final class GraphicsState implements Cloneable {
    /** To the page as shown. Never changed in place, so copies may share it. */
    AffineTransform transform;

    Rect clip;
    boolean clipIsRectangle = true;
    int fill;
    boolean fillIsDevice = true;
    float fillAlpha = 1;
    float strokeAlpha = 1;
    float lineWidth = 1;

    /** Whether a blend mode, a mask or an enclosing group lets what lies beneath show through. */
    boolean blended;

    @Nullable
    Typeface typeface;

    float fontSize;
    float characterSpacing;
    float wordSpacing;
    float stretch = 1;
    float leading;
    float rise;
    int textMode;

    GraphicsState(AffineTransform transform, Rect clip) {
        this.transform = transform;
        this.clip = clip;
    }

    GraphicsState copy() {
        try {
            return (GraphicsState) super.clone();
        } catch (CloneNotSupportedException e) {
            throw new AssertionError(e);
        }
    }

    void concatenate(AffineTransform inner) {
        transform = new AffineTransform(transform);
        transform.concatenate(inner);
    }

    Rect shown(float x, float y, float width, float height) {
        return new Rect(x, y, x + width, y + height).transformed(transform);
    }

    /** Whether an image drawn now hides all that lies within its bounds. */
    boolean paintsWholeRectangles() {
        boolean square = Math.abs(transform.getShearX()) + Math.abs(transform.getShearY()) < 1
                || Math.abs(transform.getScaleX()) + Math.abs(transform.getScaleY()) < 1;
        return square && clipIsRectangle && fillAlpha == 1 && !blended;
    }

    /** Grey, RGB and CMYK are told apart by their number of components. */
    void setFill(Lexer operands) {
        float first = operands.number(0);
        float white = 1 - operands.number(3);
        fill = switch (fillIsDevice ? operands.count() : 0) {
            case 1 -> rgb(first, first, first);
            case 3 -> rgb(first, operands.number(1), operands.number(2));
            case 4 -> rgb((1 - first) * white, (1 - operands.number(1)) * white, (1 - operands.number(2)) * white);
            default -> Style.UNKNOWN_COLOUR;
        };
    }

    private static int rgb(float red, float green, float blue) {
        return level(red) << 16 | level(green) << 8 | level(blue);
    }

    private static int level(float component) {
        return Math.max(0, Math.min(255, Math.round(component * 255)));
    }
}
