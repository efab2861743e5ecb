package io.proviso.pdf.content;

import io.proviso.document.Word;
import io.proviso.pdf.text.Frame;
import io.proviso.pdf.text.PageWord;
import io.proviso.pdf.text.Rect;
import io.proviso.pdf.text.RightToLeft;
import io.proviso.pdf.text.Style;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Makes a page's glyphs into words, and marks those that a reader would not see or would not take for the text. */
final class WordBuilder {
    private static final float TEXT_LAYER_CERTAINTY = 0.9f;
    private static final String UNKNOWN = "\ufffd\ufffd";
    private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";
    private static final Pattern NOTE_NUMBER = Pattern.compile("[(\\[]?\\d{1,2}(,\\d{1,2})*[,)\\]]?\\W{0,2}");
    private static final Pattern BACKTICK_RUPEE = Pattern.compile("^([(\\[]?|in)`(?=[\\d.)\\]/]|$)");

    private final Canvas canvas;
    private final Frame frame;
    private final boolean textLayer;

    /** @param textLayer whether inkless text is what a scanner recognised in the page's picture */
    WordBuilder(Canvas canvas, Frame frame, boolean textLayer) {
        this.canvas = canvas;
        this.frame = frame;
        this.textLayer = textLayer;
    }

    /** @param rules the page's lines, which lose those that turn out to be the teeth of a comb */
    List<PageWord> read(List<Rect> rules, Runnable clock) {
        Walls walls =
                new Walls(rules, canvas.squares.stream().map(frame::upright).toList());
        WordBreaks breaks = new WordBreaks(walls, frame);
        List<PageWord> tokens = new ArrayList<>();
        for (Spacing.Run whole : Spacing.words(canvas.glyphs)) {
            for (Spacing.Run run : breaks.split(whole)) {
                String text = text(run);
                if (!text.isEmpty()) {
                    tokens.add(token(run, text, tokens.size()));
                }
            }
            clock.run();
        }
        List<PageWord> words = Leaders.removed(Combs.joined(tokens, walls, rules, frame));
        return IntStream.range(0, words.size())
                .mapToObj(order -> words.get(order).drawnAt(order))
                .toList();
    }

    private PageWord token(Spacing.Run run, String text, int order) {
        Glyph main = run.glyphs.get(run.glyphs.size() / 2);
        float end = run.last().end();
        for (Glyph glyph : run.glyphs) {
            main = glyph.size() > main.size() && glyph.size() < 1.8f * main.size() ? glyph : main;
            end = Math.max(end, glyph.end());
        }
        Rect shown = main.area(run.first().along, end);
        boolean recognised = textLayer && main.ink == Glyph.Ink.NONE;
        Word.Mark mark = Word.Mark.NONE;
        boolean patched = patched(run) && pose(main) != PageWord.Pose.WATERMARK;
        if (!patched && !recognised && !visible(main, shown)) {
            mark = Word.Mark.INVISIBLE;
        } else if (main.struck) {
            mark = Word.Mark.STRUCK_OUT;
        }
        Rect rect = frame.upright(shown);
        Word word = new Word(
                patched ? UNKNOWN : text,
                frame.page(),
                frame.box(rect),
                null,
                mark,
                recognised ? TEXT_LAYER_CERTAINTY : 1);
        return new PageWord(word, rect, main.style, order, pose(main));
    }

    /** A picture covers part of it, perhaps with another digit. Like unknown glyphs, it can then be read only by its looks. */
    private static boolean patched(Spacing.Run run) {
        int covered = 0;
        for (Glyph glyph : run.glyphs) {
            covered += glyph.ink == Glyph.Ink.COVERED ? 1 : 0;
        }
        return covered > 0 && covered < run.glyphs.size();
    }

    private static String text(Spacing.Run run) {
        String text = run.text();
        if (run.superscript && NOTE_NUMBER.matcher(text).matches()) {
            StringBuilder raised = new StringBuilder();
            text.chars().forEach(c -> raised.append(c >= '0' && c <= '9' ? SUPERSCRIPTS.charAt(c - '0') : (char) c));
            return raised.toString();
        }
        if (run.superscript && text.matches("[a-e]")) {
            return String.valueOf("ᵃᵇᶜᵈᵉ".charAt(text.charAt(0) - 'a'));
        }
        if (RightToLeft.in(text)) {
            return RightToLeft.word(run.glyphs.stream().map(glyph -> glyph.text).toList());
        }
        if (text.equals("••")) {
            return "•";
        }
        if (text.indexOf('`') >= 0) {
            text = BACKTICK_RUPEE.matcher(text).replaceFirst("$1₹");
        }
        for (int at = 0; at < text.length(); at++) {
            if (text.charAt(at) >= 0x300 && text.charAt(at) < 0x370) {
                return Normalizer.normalize(text, Normalizer.Form.NFC);
            }
        }
        return text;
    }

    private PageWord.Pose pose(Glyph glyph) {
        boolean pale = glyph.ink == Glyph.Ink.FAINT || (glyph.style.pale() && glyph.style.colour() != Canvas.WHITE);
        boolean slanted = glyph.angle % 90 != 0;
        if (glyph.stamped && slanted) {
            return PageWord.Pose.TURNED;
        }
        if (glyph.watermark
                || (slanted && (pale || glyph.size() >= 20))
                || (pale && glyph.size() >= 36 && overText(glyph))) {
            return PageWord.Pose.WATERMARK;
        }
        return glyph.angle == 90 * frame.turns() ? PageWord.Pose.LEVEL : PageWord.Pose.TURNED;
    }

    private boolean overText(Glyph large) {
        Rect band = large.area(large.along - 4 * large.size(), large.end() + 4 * large.size());
        return canvas.glyphs.stream()
                .anyMatch(glyph ->
                        glyph.size() < large.size() / 2 && band.holdsCentreOf(glyph.area(glyph.along, glyph.end())));
    }

    /** False if a later area hides the word, or if all that lies beneath it has its own colour. */
    private boolean visible(Glyph glyph, Rect word) {
        if (!glyph.inked()) {
            return false;
        }
        int colour = glyph.style.colour();
        Rect core = word.grown(-0.15f * Math.min(word.height(), word.width()));
        for (int at = canvas.paints.size() - 1; at >= 0; at--) {
            Canvas.Paint paint = canvas.paints.get(at);
            if (!paint.area().touches(core)) {
                continue;
            }
            boolean covers = paint.solid() && paint.area().contains(core);
            if (at >= glyph.depth) {
                if (covers) {
                    return false;
                }
            } else if (colour < 0 || !Style.sameColour(colour, paint.colour())) {
                return true;
            } else if (covers) {
                return false;
            }
        }
        return !Style.sameColour(colour, Canvas.WHITE);
    }
}
