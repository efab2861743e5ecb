package io.proviso.pdf.text;

import java.awt.geom.AffineTransform;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** A rectangle in points, with y growing downwards. */
public record Rect(float left, float top, float right, float bottom) {

    public static Rect between(float x0, float y0, float x1, float y1) {
        return new Rect(Math.min(x0, x1), Math.min(y0, y1), Math.max(x0, x1), Math.max(y0, y1));
    }

    /** The smallest rectangle around one or more things. */
    public static <T> Rect around(List<T> things, Function<T, Rect> rect) {
        Rect all = rect.apply(things.get(0));
        for (int at = 1; at < things.size(); at++) {
            all = all.union(rect.apply(things.get(at)));
        }
        return all;
    }

    public float width() {
        return right - left;
    }

    public float height() {
        return bottom - top;
    }

    public float area() {
        return Math.max(0, width()) * Math.max(0, height());
    }

    public float centreX() {
        return (left + right) / 2;
    }

    public float centreY() {
        return (top + bottom) / 2;
    }

    public boolean contains(float x, float y) {
        return x >= left && x <= right && y >= top && y <= bottom;
    }

    public boolean contains(Rect other) {
        return other.left >= left && other.right <= right && other.top >= top && other.bottom <= bottom;
    }

    public boolean holdsCentreOf(Rect other) {
        return contains(other.centreX(), other.centreY());
    }

    /** Negative when they are apart, by the size of the gap. */
    public float sharedWidth(Rect other) {
        return Math.min(right, other.right) - Math.max(left, other.left);
    }

    public float sharedHeight(Rect other) {
        return Math.min(bottom, other.bottom) - Math.max(top, other.top);
    }

    /** Whether the two share over half of the lower one's height, as words on one line do. */
    public boolean levelWith(Rect other) {
        return sharedHeight(other) > 0.5f * Math.min(height(), other.height());
    }

    public boolean touches(Rect other) {
        return left <= other.right && other.left <= right && top <= other.bottom && other.top <= bottom;
    }

    public Rect union(Rect other) {
        return new Rect(
                Math.min(left, other.left),
                Math.min(top, other.top),
                Math.max(right, other.right),
                Math.max(bottom, other.bottom));
    }

    /** Has a negative width or height if the two do not meet. */
    public Rect intersection(Rect other) {
        return new Rect(
                Math.max(left, other.left),
                Math.max(top, other.top),
                Math.min(right, other.right),
                Math.min(bottom, other.bottom));
    }

    public Rect grown(float margin) {
        return new Rect(left - margin, top - margin, right + margin, bottom + margin);
    }

    /** The smallest upright rectangle around it, after the transform. */
    public Rect transformed(AffineTransform transform) {
        float[] p = {left, top, right, bottom, right, top, left, bottom};
        transform.transform(p, 0, p, 0, 4);
        return between(p[0], p[1], p[2], p[3]).union(between(p[4], p[5], p[6], p[7]));
    }

    /** The rectangles, with those that lie within a gap of each other made one. */
    public static List<Rect> gathered(List<Rect> rects, float gap) {
        List<Rect> groups = new ArrayList<>();
        for (Rect rect : rects) {
            Rect group = rect;
            for (int at = groups.size() - 1; at >= 0; at--) {
                if (groups.get(at).touches(group.grown(gap))) {
                    group = group.union(groups.remove(at));
                    at = groups.size();
                }
            }
            groups.add(group);
        }
        return groups;
    }
}
