package io.proviso.pdf.scan;

import io.proviso.document.Word;
import io.proviso.pdf.text.Frame;
import io.proviso.pdf.text.PageWord;
import io.proviso.pdf.text.Rect;
import io.proviso.pdf.text.Style;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Makes what an OCR engine gave into tokens and rules, upright and straightened, to be laid out like any others. */
final class OcrWords {
    private final List<Word> words;
    private final Frame frame;
    private final List<Rect> rects;

    /** How far lines fall for each point they run, on a page that was scanned askew. */
    private final float slope;

    /** @param beside whether the words must fit in with embedded text, which then decides how the page lies */
    OcrWords(List<Word> words, Frame page, boolean beside) {
        this.words = words;
        frame = beside ? page : new Frame(page.page(), page.width(), page.height(), turns(words, page));
        rects = words.stream().map(word -> frame.place(word.box())).toList();
        slope = beside ? 0 : slope(rects);
    }

    Frame frame() {
        return frame;
    }

    /** The way the text runs, judged by the words' shape and the step from each to the next. */
    private static int turns(List<Word> words, Frame page) {
        int[] votes = new int[4];
        int tall = 0;
        for (int at = 1; at < words.size(); at++) {
            Rect before = page.shown(words.get(at - 1).box());
            Rect word = page.shown(words.get(at).box());
            float dx = word.centreX() - before.centreX();
            float dy = word.centreY() - before.centreY();
            votes[Math.abs(dx) >= Math.abs(dy) ? (dx >= 0 ? 0 : 2) : dy > 0 ? 1 : 3]++;
            if (words.get(at).text().length() > 3) {
                tall += word.height() > word.width() ? 1 : -1;
            }
        }
        return tall > 0 ? (votes[1] > votes[3] ? 1 : 3) : votes[2] > votes[0] ? 2 : 0;
    }

    private static float slope(List<Rect> rects) {
        List<Float> slopes = new ArrayList<>();
        for (int at = 5; at < rects.size(); at++) {
            float dx = rects.get(at).centreX() - rects.get(at - 5).centreX();
            float dy = rects.get(at).centreY() - rects.get(at - 5).centreY();
            if (dx > 60 && Math.abs(dy) < 0.06f * dx) {
                slopes.add(dy / dx);
            }
        }
        Collections.sort(slopes);
        return slopes.size() < 5 ? 0 : slopes.get(slopes.size() / 2);
    }

    private Rect straightened(Rect rect) {
        float dx = slope * (rect.centreY() - frame.bounds().centreY());
        float dy = -slope * (rect.centreX() - frame.bounds().centreX());
        return new Rect(rect.left() + dx, rect.top() + dy, rect.right() + dx, rect.bottom() + dy);
    }

    List<PageWord> tokens(int firstOrder) {
        float usual = rects.stream()
                .map(Rect::height)
                .sorted()
                .skip(rects.size() / 2)
                .findFirst()
                .orElse(10f);
        List<PageWord> tokens = new ArrayList<>();
        for (int at = 0; at < words.size(); at++) {
            Rect rect = rects.get(at);
            // Measured heights wobble; only a clear difference is another size of type.
            float size =
                    rect.height() > 0.7f * usual && rect.height() < 1.3f * usual ? usual : Math.round(rect.height());
            Word word = words.get(at);
            Word placed =
                    new Word(word.text(), frame.page(), frame.box(rect), word.tail(), word.mark(), word.certainty());
            tokens.add(new PageWord(
                    placed,
                    straightened(rect),
                    new Style(Math.max(1, size), false, 0, ""),
                    firstOrder + at,
                    PageWord.Pose.LEVEL));
        }
        return tokens;
    }

    /** The lines in the page's image that are not strokes of its letters. */
    List<Rect> rules(BufferedImage image, List<PageWord> tokens) {
        return new WritingDetector(image.getRaster(), 0)
                .rules(frame.width() / image.getWidth()).stream()
                        .map(rule -> straightened(frame.upright(rule)))
                        .filter(rule ->
                                tokens.stream().noneMatch(token -> token.rect().holdsCentreOf(rule)))
                        .toList();
    }
}
