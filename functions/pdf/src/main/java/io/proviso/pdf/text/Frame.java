package io.proviso.pdf.text;

import io.proviso.document.Box;

/**
 * A page turned so that most of its text runs from left to right. Layout works in this frame.
 *
 * @param width of the page as a viewer shows it
 * @param turns how the text runs on that page: 0 rightwards, 1 down, 2 leftwards, 3 up
 */
public record Frame(int page, float width, float height, int turns) {

    public Rect upright(Rect shown) {
        return switch (turns) {
            case 1 -> Rect.between(shown.top(), width - shown.left(), shown.bottom(), width - shown.right());
            case 2 ->
                Rect.between(
                        width - shown.left(), height - shown.top(), width - shown.right(), height - shown.bottom());
            case 3 -> Rect.between(height - shown.top(), shown.left(), height - shown.bottom(), shown.right());
            default -> shown;
        };
    }

    public Rect shown(Rect upright) {
        Rect bounds = bounds();
        return new Frame(page, bounds.width(), bounds.height(), (4 - turns) % 4).upright(upright);
    }

    public Rect shown(Box box) {
        return new Rect(box.left() * width, box.top() * height, box.right() * width, box.bottom() * height);
    }

    public Rect bounds() {
        return turns % 2 == 0 ? new Rect(0, 0, width, height) : new Rect(0, 0, height, width);
    }

    /** Cut to the page. */
    public Box box(Rect upright) {
        Rect shown = shown(upright);
        float left = fraction(shown.left() / width);
        float top = fraction(shown.top() / height);
        return new Box(left, top, fraction(shown.right() / width) - left, fraction(shown.bottom() / height) - top);
    }

    /** A multiple of 2^-14, so that sums are exact and stored boxes compress well. */
    private static float fraction(float value) {
        return Math.round(Math.max(0, Math.min(1, value)) * 16384) / 16384f;
    }

    /** Where a box of the page as shown stands in this frame. */
    public Rect place(Box box) {
        return upright(shown(box));
    }
}
