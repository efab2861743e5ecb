package io.proviso.pdf.scan;

import io.proviso.document.Word;
import io.proviso.pdf.text.Frame;
import io.proviso.pdf.text.PageElements;
import io.proviso.pdf.text.PageWord;
import io.proviso.pdf.text.Rect;
import io.proviso.pdf.text.Style;
import java.awt.geom.AffineTransform;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Sets the words recognised in a page's regions among its embedded words, as if they had been typed there. */
final class RegionWords {
    private final PageElements sheet;
    private final List<PageWord> typed;
    private final List<Region> unread = new ArrayList<>();

    /** The recognised words, by the order of the embedded word that they follow. */
    private final Map<Integer, List<PageWord>> following = new HashMap<>();

    RegionWords(PageElements sheet, List<Region> regions, List<Word> words) {
        this.sheet = sheet;
        typed = sheet.seen();
        Map<Region, List<PageWord>> read = new HashMap<>();
        for (PageWord token : new OcrWords(words, sheet.frame(), true).tokens(0)) {
            // A model's boxes are rough, so a word need not lie inside its region.
            Region nearest = Collections.min(
                    regions, Comparator.comparingDouble(region -> distance(region.ink(), token.rect())));
            if (nearest.ink().holdsCentreOf(token.rect()) || !Scans.overlaps(token, typed)) {
                read.computeIfAbsent(nearest, unused -> new ArrayList<>()).add(token);
            }
        }
        float usual = regions.stream()
                .map(region -> region.line().height())
                .sorted()
                .toList()
                .get(regions.size() / 2);
        for (Region region : inRows(regions)) {
            List<PageWord> phrase = read.getOrDefault(region, List.of());
            if (phrase.isEmpty() || !Scans.sure(phrase)) {
                unread.add(region);
            } else {
                place(phrase, region.line(), usual);
            }
        }
    }

    private static float distance(Rect region, Rect word) {
        return Math.max(0, -region.sharedWidth(word)) + 4 * Math.abs(region.centreY() - word.centreY());
    }

    private static List<Region> inRows(List<Region> regions) {
        List<Region> sorted = new ArrayList<>(regions);
        sorted.sort(Comparator.comparingDouble(region -> region.line().centreY()));
        for (int from = 0, to = 1; from < sorted.size(); from = to++) {
            while (to < sorted.size()
                    && sorted.get(to).line().centreY() < sorted.get(from).line().bottom()) {
                to++;
            }
            sorted.subList(from, to)
                    .sort(Comparator.comparingDouble(region -> region.line().left()));
        }
        return sorted;
    }

    /** A crooked scan's words were straightened for layout, and these must move as their nearest neighbour did. */
    private AffineTransform straightening(Rect line) {
        Frame frame = sheet.frame();
        return typed.stream()
                .filter(word -> word.word().certainty() < 1)
                .min(Comparator.comparingDouble(word -> Math.hypot(
                        word.rect().centreX() - line.centreX(),
                        0.3 * (word.rect().centreY() - line.centreY()))))
                .map(word -> {
                    Rect shown = frame.place(word.word().box());
                    return AffineTransform.getTranslateInstance(
                            word.rect().left() - shown.left(), word.rect().top() - shown.top());
                })
                .orElseGet(AffineTransform::new);
    }

    private void place(List<PageWord> phrase, Rect shown, float usual) {
        AffineTransform straighten = straightening(shown);
        Rect line = shown.transformed(straighten);
        Optional<PageWord> beside = typed.stream()
                .filter(word -> word.rect().levelWith(line))
                .min(Comparator.comparingDouble(word -> -word.rect().sharedWidth(line)));
        // Measured heights wobble; only a clear difference is another size of type.
        float size = Stream.concat(beside.map(PageWord::size).stream(), Stream.of(usual))
                .filter(known -> Math.abs(known - line.height()) < 0.3f * known)
                .findFirst()
                .orElse(line.height());
        float baseline = shown.bottom() - 0.2f * shown.height();
        int after = typed.stream()
                .filter(word -> word.rect().levelWith(line)
                        ? word.rect().centreX() < line.left()
                        : word.rect().centreY() < line.top())
                .max(Comparator.<PageWord>comparingDouble(
                                word -> word.rect().levelWith(line) ? line.bottom() : word.baseline())
                        .thenComparingDouble(word -> word.rect().left()))
                .map(PageWord::order)
                .orElse(-1);
        for (PageWord token : phrase) {
            Rect rect = new Rect(
                    token.rect().left(), baseline - 0.8f * size, token.rect().right(), baseline + 0.2f * size);

            following
                    .computeIfAbsent(after, unused -> new ArrayList<>())
                    .add(new PageWord(
                            token.word().at(sheet.frame().box(rect)),
                            rect.transformed(straighten),
                            new Style(size, false, 0, ""),
                            0,
                            PageWord.Pose.LEVEL));
        }
    }

    /** Numbered anew, since layout tells a table's rows from columns of prose by the order of drawing. */
    PageElements sheet() {
        List<PageWord> all = new ArrayList<>(following.getOrDefault(-1, List.of()));
        for (PageWord token : sheet.tokens()) {
            all.add(token);
            all.addAll(following.getOrDefault(token.order(), List.of()));
        }
        for (int at = 0; at < all.size(); at++) {
            PageWord token = all.get(at);
            all.set(at, new PageWord(token.word(), token.rect(), token.style(), at, token.pose()));
        }
        return new PageElements(sheet.frame(), all, sheet.rules(), sheet.shades());
    }

    List<Region> unread() {
        return unread;
    }
}
