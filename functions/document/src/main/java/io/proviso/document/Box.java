package io.proviso.document;

import java.util.Locale;

/** A rectangle in fractions of the page as a viewer shows it (cropped and rotated), from the top left. */
public record Box(float left, float top, float width, float height) {

    public float right() {
        return left + width;
    }

    public float bottom() {
        return top + height;
    }

    public Box union(Box other) {
        float x = Math.min(left, other.left);
        float y = Math.min(top, other.top);
        return new Box(x, y, Math.max(right(), other.right()) - x, Math.max(bottom(), other.bottom()) - y);
    }

    public String inWords() {
        return String.format(
                Locale.ROOT,
                "%.0f%% to %.0f%% across and %.0f%% to %.0f%% down",
                100 * left,
                100 * right(),
                100 * top,
                100 * bottom());
    }

    /** Whether the two share at least half of the lower one's height, as words on one line do. */
    public boolean levelWith(Box other) {
        float shared = Math.min(bottom(), other.bottom()) - Math.max(top, other.top);
        return shared >= Math.min(height, other.height) / 2;
    }
}
