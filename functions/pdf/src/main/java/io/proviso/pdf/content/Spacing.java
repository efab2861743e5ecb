package io.proviso.pdf.content;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Decides where words begin and end, from the gaps between glyphs. */
final class Spacing {
    private static final float WORD_GAP = 0.15f;
    /** A space between "A" and "A" is kerned, and a browser may leave it untyped. */
    private static final float KERNED_SPACE = 0.13f;

    private static final float TIGHT_WORD_GAP = 0.065f;
    private static final float NARROW_SPACE = 0.03f;
    private static final Pattern ORDINAL = Pattern.compile("st|nd|rd|th");

    /** Glyphs that make one word. */
    static final class Run {
        final List<Glyph> glyphs = new ArrayList<>();
        boolean superscript;

        /** Whether its line has already shown that a word starts here. */
        boolean parted;

        Glyph first() {
            return glyphs.get(0);
        }

        Glyph last() {
            return glyphs.get(glyphs.size() - 1);
        }

        Run part(int from, int to) {
            Run part = new Run();
            part.glyphs.addAll(glyphs.subList(from, to));
            part.superscript = superscript;
            return part;
        }

        String text() {
            return text(glyphs);
        }

        static String text(List<Glyph> glyphs) {
            StringBuilder text = new StringBuilder();
            for (Glyph glyph : glyphs) {
                text.append(glyph.text);
            }
            return text.toString();
        }
    }

    private Spacing() {}

    /** The words, in the order in which they were drawn. */
    static List<Run> words(List<Glyph> glyphs) {
        List<Run> runs = new ArrayList<>();
        for (int from = 0, to = 1; from < glyphs.size(); from = to++) {
            while (to < glyphs.size() && continues(glyphs.get(to - 1), glyphs.get(to))) {
                to++;
            }
            divide(glyphs.subList(from, to), runs);
        }
        joinTouching(runs);
        runs.removeIf(run -> run.glyphs.isEmpty());
        return runs;
    }

    private static boolean continues(Glyph before, Glyph next) {
        float gap = (next.along - before.end()) / next.size();
        return alike(before, next)
                && before.size() == next.size()
                && Math.abs(before.across - next.across) < 0.15f * next.size()
                && gap < 0.9f
                && next.along > before.along - 0.3f * next.size();
    }

    private static boolean alike(Glyph one, Glyph other) {
        return one.angle == other.angle
                && one.drawnInk() == other.drawnInk()
                && one.struck == other.struck
                && one.watermark == other.watermark;
    }

    private static void divide(List<Glyph> line, List<Run> runs) {
        float tracking = tracking(line);
        // In "T E R M  P L A N" a typed space does not end a word.
        boolean typedSpaces =
                tracking > 0 && line.stream().filter(glyph -> glyph.afterSpace).count() * 3 > line.size() * 2L;
        float wordGap = tracking > 0 ? tracking + Math.max(WORD_GAP, 0.3f * tracking) : wordGap(line);
        Run run = new Run();
        float end = line.get(0).along;
        for (int at = 0; at < line.size(); at++) {
            Glyph glyph = line.get(at);
            float gap = (glyph.along - end) / glyph.size();
            // Some writers put a space after a ligature and then move back over it.
            boolean ligature = !run.glyphs.isEmpty() && run.last().text.length() > 1;
            boolean spaced = ligature
                    ? gap > tracking + WORD_GAP
                    : gap > wordGap || (glyph.afterSpace && !typedSpaces && gap > NARROW_SPACE);
            if (glyph.tied && opensThousands(line, at, run)) {
                run.last().text += "\u00a0";
            } else if (spaced && !run.glyphs.isEmpty()) {
                runs.add(run);
                run = new Run();
                run.parted = true;
            }
            if (glyph.text.isEmpty()
                    && glyph.width > 0.2f * glyph.size()
                    && !run.glyphs.isEmpty()
                    && run.last().text.matches("\\d")) {
                // Something unknown stands here, so the digits on either side are not one number.
                continue;
            }
            run.glyphs.add(glyph);
            end = glyph.width == 0 ? Math.max(end, glyph.end()) : glyph.end();
        }
        runs.add(run);
    }

    /** Whether three digits follow up to three. Some fonts give every space as a no-break one, which then shows nothing. */
    private static boolean opensThousands(List<Glyph> line, int at, Run before) {
        int end = at + 3;
        return end <= line.size()
                && before.text().matches("\\D*[1-9]\\d{0,2}(\u00a0\\d{3})*")
                && line.subList(at, end).stream().allMatch(Glyph::digit)
                && (end == line.size() || !line.get(end).digit() || line.get(end).afterSpace)
                && IntStream.range(1, line.size())
                        .noneMatch(other ->
                                line.get(other).tied && letter(line.get(other)) && letter(line.get(other - 1)));
    }

    /** A tightly set line without typed spaces parts its words by less than usual. */
    private static float wordGap(List<Glyph> line) {
        float[] gaps = gaps(line);
        float[] sorted = gaps.clone();
        Arrays.sort(sorted);
        float usual = gaps.length < 4 ? 1 : sorted[gaps.length / 2];
        float tight = Math.max(NARROW_SPACE, usual + TIGHT_WORD_GAP);
        int narrow = 0;
        for (int at = 0; at < gaps.length && usual < 0.02f; at++) {
            Glyph glyph = line.get(at + 1);
            if (glyph.afterSpace && gaps[at] > WORD_GAP) {
                return line.stream()
                                .filter(Spacing::letter)
                                .allMatch(each -> Character.isUpperCase(each.text.charAt(0)))
                        ? KERNED_SPACE
                        : WORD_GAP;
            }
            narrow += gaps[at] > tight && gaps[at] <= WORD_GAP && letter(glyph) ? 1 : 0;
        }
        return narrow >= (line.size() < 10 ? 2 : 1) ? tight : WORD_GAP;
    }

    /** The gap before each glyph but the first, in ems. */
    private static float[] gaps(List<Glyph> line) {
        float[] gaps = new float[line.size() - 1];
        for (int at = 0; at < gaps.length; at++) {
            gaps[at] =
                    (line.get(at + 1).along - line.get(at).end()) / line.get(at).size();
        }
        return gaps;
    }

    private static boolean letter(Glyph glyph) {
        return !glyph.text.isEmpty() && Character.isLetter(glyph.text.charAt(0));
    }

    /** The usual gap, in ems, between the letters of a letter-spaced line; 0 for any other. */
    private static float tracking(List<Glyph> line) {
        float[] gaps = gaps(line);
        int wide = 0;
        int letters = 0;
        int typed = 0;
        for (int at = 1; at < line.size(); at++) {
            Glyph glyph = line.get(at);

            wide += gaps[at - 1] > 0.08f ? 1 : 0;
            typed += glyph.afterSpace ? 1 : 0;
            letters += letter(glyph) ? 1 : 0;
        }
        if (gaps.length < 3 || wide < 0.8f * gaps.length) {
            return 0;
        }
        Arrays.sort(gaps);
        float usual = gaps[(gaps.length - 1) / 2];
        // Single digits side by side are more often a row of a table than one number.
        return letters >= 0.6f * gaps.length || (typed == 0 && usual < 0.25f) ? usual : 0;
    }

    /** Joins parts of a word that differ in size or were drawn apart, and finds superscripts. */
    private static void joinTouching(List<Run> runs) {
        List<Run> sorted = new ArrayList<>(runs);
        sorted.sort(Comparator.comparingDouble(run -> run.first().along));
        Map<Integer, List<Run>> byBaseline = new HashMap<>();
        for (Run run : sorted) {
            Run before = touching(run, byBaseline);
            if (before != null
                    && raised(run.first(), before.last())
                    && !ORDINAL.matcher(run.text()).lookingAt()) {
                run.superscript = true;
            } else if (before != null
                    && raised(before.last(), run.first())
                    && before.first().size() == before.last().size()) {
                before.superscript = true;
            } else if (before != null && !run.parted && joins(before.last(), run.first())) {
                before.glyphs.addAll(run.glyphs);
                run.glyphs.clear();
                continue;
            }
            byBaseline
                    .computeIfAbsent(band(run.first().across), unused -> new ArrayList<>())
                    .add(run);
        }
    }

    private static @Nullable Run touching(Run run, Map<Integer, List<Run>> byBaseline) {
        Glyph first = run.first();
        int band = band(first.across);
        for (int near = band - 1; near <= band + 1; near++) {
            List<Run> line = byBaseline.getOrDefault(near, List.of());
            for (int at = line.size() - 1; at >= Math.max(0, line.size() - 4); at--) {
                Glyph last = line.get(at).last();
                float size = Math.max(last.size(), first.size());
                float gap = (first.along - last.end()) / size;
                if (gap > -0.25f
                        && size < 2.5f * Math.min(last.size(), first.size())
                        && gap < 0.35f
                        && Math.abs(last.across - first.across) < 0.6f * size
                        && alike(last, first)) {
                    return line.get(at);
                }
            }
        }
        return null;
    }

    private static boolean joins(Glyph last, Glyph first) {
        float size = Math.max(last.size(), first.size());
        boolean level = Math.abs(last.across - first.across) < 0.25f * size
                || Math.min(last.size(), first.size()) < 0.85f * size;
        // A value that was typed onto a printed form may touch its label.
        boolean typedIn = first.digit()
                && last.text.matches("[A-Za-z]")
                && first.size() > 1.1f * last.size()
                && !last.style.face().equals(first.style.face());
        return level
                && !typedIn
                && !(raised(last, first) && Character.isLetterOrDigit(first.text.isEmpty() ? 0 : first.text.charAt(0)))
                && (first.along - last.end()) / size
                        < (first.afterSpace && last.text.length() < 2 ? NARROW_SPACE : 0.12f);
    }

    private static boolean raised(Glyph small, Glyph base) {
        return small.size() < 0.86f * base.size() && base.across - small.across > 0.17f * base.size();
    }

    private static int band(float across) {
        return (int) Math.floor(across / 8);
    }
}
