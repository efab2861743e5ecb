package io.proviso.local.ocr;

import io.proviso.document.Box;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** A grey picture, a byte to a pixel, row by row. */
record Bitmap(byte[] pixels, int width, int height) {
    /** The background is judged in squares of this many pixels, from the squares this far around. */
    private static final int SQUARE = 4;

    private static final int REACH = 16;

    /** Less than sideways, so that a band one line high keeps its edges. */
    private static final int RISE = 4;

    private static final int SHORTEST_RULE = 64;
    private static final int THICKEST_RULE = 8;

    static Bitmap of(BufferedImage image) {
        BufferedImage grey = image;
        if (image.getType() != BufferedImage.TYPE_BYTE_GRAY) {
            grey = new BufferedImage(image.getWidth(), image.getHeight(), BufferedImage.TYPE_BYTE_GRAY);
            grey.createGraphics().drawImage(image, 0, 0, null);
        }
        byte[] pixels = (byte[]) grey.getRaster().getDataElements(0, 0, grey.getWidth(), grey.getHeight(), null);
        return new Bitmap(pixels, grey.getWidth(), grey.getHeight());
    }

    /** Each pixel's difference from its background. Tesseract passes over light text on a dark band, as in a table's header. */
    Bitmap darkOnWhite() {
        byte[] flat = new byte[pixels.length];
        for (int top = 0; top < height; top += SQUARE) {
            int[] grounds = grounds(top);
            for (int y = top; y < Math.min(height, top + SQUARE); y++) {
                for (int x = 0; x < width; x++) {
                    int ground = grounds[x / SQUARE];
                    int ink = (pixels[y * width + x] & 255) - ground;
                    int strength = ink < 0
                            ? -ink * 255 / Math.max(128, ground)
                            : ground < 200 ? ink * 255 / Math.max(96, 255 - ground) : 0;
                    flat[y * width + x] = (byte) (255 - Math.min(255, strength));
                }
            }
        }
        return new Bitmap(flat, width, height);
    }

    /** The median tone around each square of a row, from a histogram that slides along it. */
    private int[] grounds(int top) {
        int[] grounds = new int[(width + SQUARE - 1) / SQUARE];
        int[] histogram = new int[256];
        int count = 0;
        for (int square = -REACH; square < grounds.length; square++) {
            count += tally(histogram, (square + REACH) * SQUARE, top, 1)
                    + tally(histogram, (square - REACH - 1) * SQUARE, top, -1);
            if (square >= 0) {
                int tone = 255;
                for (int seen = histogram[tone]; 2 * seen < count; seen += histogram[tone]) {
                    tone--;
                }
                grounds[square] = tone;
            }
        }
        return grounds;
    }

    private int tally(int[] histogram, int x, int middle, int change) {
        int total = 0;
        for (int y = Math.max(0, middle - RISE * SQUARE);
                x >= 0 && x < width && y < Math.min(height, middle + (RISE + 1) * SQUARE);
                y += SQUARE) {
            histogram[pixels[y * width + x] & 255] += change;
            total += change;
        }
        return total;
    }

    /** Whitens long thin lines. Tesseract takes a border close around some words for part of them. */
    Bitmap withoutRules() {
        byte[] clean = pixels.clone();
        for (int y = THICKEST_RULE; y < height - THICKEST_RULE; y++) {
            eraseRules(clean, y * width, 1, width, width);
        }
        for (int x = THICKEST_RULE; x < width - THICKEST_RULE; x++) {
            eraseRules(clean, x, width, height, 1);
        }
        return new Bitmap(clean, width, height);
    }

    private void eraseRules(byte[] clean, int start, int step, int length, int sideways) {
        for (int from = 0, to = 0; from < length; from = ++to) {
            int thin = 0;
            for (; to < length && inked(start + to * step); to++) {
                int at = start + to * step;
                thin += inked(at - THICKEST_RULE * sideways) || inked(at + THICKEST_RULE * sideways) ? 0 : 1;
            }
            for (int along = from; to - from >= SHORTEST_RULE && 2 * thin > to - from && along < to; along++) {
                for (int side = -2; side <= 2; side++) {
                    clean[start + along * step + side * sideways] = (byte) 255;
                }
            }
        }
    }

    private boolean inked(int at) {
        return (pixels[at] & 255) < 190;
    }

    /** A quarter turn clockwise. */
    Bitmap turned() {
        byte[] turned = new byte[pixels.length];
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                turned[x * height + height - 1 - y] = pixels[y * width + x];
            }
        }
        return new Bitmap(turned, height, width);
    }

    /** Of the nine thirds-by-thirds, the one with most detail, where text is likeliest. */
    Bitmap busiestPart() {
        int partWidth = Math.max(1, width / 3);
        int partHeight = Math.max(1, height / 3);
        return IntStream.range(0, 9)
                .mapToObj(part -> crop(part % 3 * (width / 3), part / 3 * (height / 3), partWidth, partHeight))
                .max(Comparator.comparingLong(Bitmap::edges))
                .orElseThrow();
    }

    /** With these boxes whitened, and the faint marks that the edges of shading leave. */
    Bitmap without(List<Box> boxes) {
        byte[] rest = new byte[pixels.length];
        for (int at = 0; at < rest.length; at++) {
            rest[at] = (byte) Math.min(255, 2 * (pixels[at] & 255));
        }
        for (Box box : boxes) {
            int left = Math.max(0, (int) (box.left() * width) - SQUARE);
            int right = Math.min(width, (int) (box.right() * width) + SQUARE);
            int bottom = Math.min(height, (int) (box.bottom() * height) + SQUARE);
            for (int y = Math.max(0, (int) (box.top() * height) - SQUARE); y < bottom; y++) {
                Arrays.fill(rest, y * width + left, y * width + right, (byte) 255);
            }
        }
        return new Bitmap(rest, width, height);
    }

    /** A part, with a margin in the part's own commonest tone. */
    Bitmap part(Box box, int margin) {
        int left = Math.min(width - 1, Math.round(box.left() * width));
        int top = Math.min(height - 1, Math.round(box.top() * height));
        Bitmap part = crop(
                left,
                top,
                Math.max(1, Math.min(Math.round(box.width() * width), width - left)),
                Math.max(1, Math.min(Math.round(box.height() * height), height - top)));

        int framedWidth = part.width + 2 * margin;
        byte[] framed = new byte[framedWidth * (part.height + 2 * margin)];
        Arrays.fill(framed, part.commonestTone());
        for (int y = 0; y < part.height; y++) {
            System.arraycopy(part.pixels, y * part.width, framed, (y + margin) * framedWidth + margin, part.width);
        }
        return new Bitmap(framed, framedWidth, part.height + 2 * margin);
    }

    private byte commonestTone() {
        int[] counts = new int[256];
        int best = 255;
        for (byte pixel : pixels) {
            best = ++counts[pixel & 255] > counts[best] ? pixel & 255 : best;
        }
        return (byte) best;
    }

    private Bitmap crop(int left, int top, int partWidth, int partHeight) {
        byte[] part = new byte[partWidth * partHeight];
        for (int y = 0; y < partHeight; y++) {
            System.arraycopy(pixels, (top + y) * width + left, part, y * partWidth, partWidth);
        }
        return new Bitmap(part, partWidth, partHeight);
    }

    private long edges() {
        return IntStream.range(2, pixels.length)
                .filter(at -> Math.abs((pixels[at] & 255) - (pixels[at - 2] & 255)) > 80)
                .count();
    }
}
