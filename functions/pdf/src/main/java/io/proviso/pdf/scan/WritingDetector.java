package io.proviso.pdf.scan;

import io.proviso.pdf.content.Blot;
import io.proviso.pdf.text.Rect;
import java.awt.image.Raster;
import java.util.ArrayList;
import java.util.List;

/** Tells a picture of writing from a photograph or a blank sheet, and finds the rules in it, without reading it. */
final class WritingDetector {
    private static final int TILE = 24;
    private static final int CONTRAST = 60;
    /** More are a halftone, or a page of text that is known for one without them. */
    private static final int MOST_BLOTS = 5000;

    private final int width;
    private final int height;
    private final byte[] grey;

    /** Reads one band of the raster: the green of a colour picture, else the first. */
    WritingDetector(Raster raster, int band) {
        width = raster.getWidth();
        height = raster.getHeight();
        grey = new byte[width * height];
        int most = (1 << raster.getSampleModel().getSampleSize(band)) - 1;
        int[] row = new int[width];
        for (int y = 0; y < height; y++) {
            raster.getSamples(raster.getMinX(), raster.getMinY() + y, width, 1, band, row);
            for (int x = 0; x < width; x++) {
                grey[y * width + x] = (byte) (row[x] * 255L / most);
            }
        }
    }

    /** How many small tiles look like letters, with a neighbour that does too. Expects about 100 dots per inch. */
    int writtenTiles() {
        int columns = width / TILE;
        int rows = height / TILE;
        boolean[][] written = new boolean[rows + 1][columns + 1];
        int count = 0;
        for (int row = rows - 1; row >= 0; row--) {
            for (int column = columns - 1; column >= 0; column--) {
                written[row][column] = lettered(column * TILE, row * TILE);
                count += written[row][column] && (written[row][column + 1] || written[row + 1][column]) ? 1 : 0;
            }
        }
        return count;
    }

    /** Whether one very light or very dark tone covers most of it, as paper does, in a positive or a negative. */
    boolean onPaper() {
        int light = 0;
        int dark = 0;
        for (byte pixel : grey) {
            light += (pixel & 255) >= 200 ? 1 : 0;
            dark += (pixel & 255) <= 30 ? 1 : 0;
        }
        return Math.max(light, dark) > 0.75 * grey.length;
    }

    /** Letters are many thin strokes, in both directions, on a flat ground. */
    private boolean lettered(int left, int top) {
        int[] histogram = new int[16];
        for (int y = top; y < top + TILE; y++) {
            for (int x = left; x < left + TILE; x++) {
                histogram[at(x, y) >> 4]++;
            }
        }
        int ground = 0;
        for (int level = 1; level < 16; level++) {
            ground = histogram[level] > histogram[ground] ? level : ground;
        }
        int flat = histogram[ground]
                + Math.max(ground > 0 ? histogram[ground - 1] : 0, ground < 15 ? histogram[ground + 1] : 0);
        if (flat < 0.5 * TILE * TILE) {
            return false;
        }
        int paper = ground * 16 + 8;
        int across = 0;
        int down = 0;
        for (int y = top + 1; y < top + TILE; y++) {
            for (int x = left + 1; x < left + TILE; x++) {
                if (Math.abs(at(x, y) - paper) > CONTRAST) {
                    across += Math.abs(at(x - 1, y) - paper) > CONTRAST ? 0 : 1;
                    down += Math.abs(at(x, y - 1) - paper) > CONTRAST ? 0 : 1;
                }
            }
        }
        return Math.min(across, down) >= 18 && across + down >= 52;
    }

    /** The connected patches of ink, in the picture's unit square; none unless it has a flat ground. */
    List<Blot> blots(boolean coloured) {
        int ground = ground();
        boolean[] ink = new boolean[grey.length];
        int strongest = 0;
        int flat = 0;
        for (byte pixel : grey) {
            int difference = Math.abs((pixel & 255) - ground);
            strongest = Math.max(strongest, difference);
            flat += difference < CONTRAST / 2 ? 1 : 0;
        }
        if (strongest < CONTRAST || flat < 0.4 * grey.length) {
            return List.of();
        }
        for (int at = 0; at < grey.length; at++) {
            ink[at] = Math.abs((grey[at] & 255) - ground) > 0.45 * strongest;
        }
        Blot.Tone tone = ground <= 128 || strongest <= 110 ? Blot.Tone.LIGHT : Blot.Tone.PLAIN;
        return Blots.in(ink, width, coloured && ground > 128 ? Blot.Tone.COLOURED : tone, MOST_BLOTS);
    }

    /** The commonest tone; white if there is much of it, as a stencil cut close around a bold letter is mostly ink. */
    private int ground() {
        int[] histogram = new int[16];
        for (byte pixel : grey) {
            histogram[(pixel & 255) >> 4]++;
        }
        int ground = 15;
        for (int level = 0; level < 15 && histogram[15] < 0.4 * grey.length; level++) {
            ground = histogram[level] > histogram[ground] ? level : ground;
        }
        return ground * 16 + 8;
    }

    /** Long thin dark lines, in points, given the points to a pixel. */
    List<Rect> rules(float scale) {
        List<Rect> rules = new ArrayList<>();
        int reach = Math.max(2, Math.round(2 / scale));
        int shortest = Math.round(18 / scale);
        for (boolean across : new boolean[] {true, false}) {
            int length = across ? width : height;
            for (int line = reach; line < (across ? height : width) - reach; line++) {
                for (int from = 0, to = 0; from < length; from = ++to) {
                    while (to < length && ridge(across, to, line, reach)) {
                        to++;
                    }
                    if (to - from >= shortest) {
                        rules.add(
                                across
                                        ? new Rect(from * scale, line * scale, to * scale, line * scale)
                                        : new Rect(line * scale, from * scale, line * scale, to * scale));
                    }
                }
            }
        }
        return rules;
    }

    /** Darker than what lies to one side of it; the pixel next to it may stand in, as scans are never quite straight. */
    private boolean ridge(boolean across, int along, int line, int reach) {
        int here = across
                ? Math.min(at(along, line), at(along, line + 1))
                : Math.min(at(line, along), at(line + 1, along));
        int beside = across
                ? Math.max(at(along, line - reach), at(along, line + reach))
                : Math.max(at(line - reach, along), at(line + reach, along));
        return beside - here > CONTRAST / 2;
    }

    private int at(int x, int y) {
        return grey[y * width + x] & 255;
    }
}
