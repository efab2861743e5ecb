package io.proviso.text;

import io.proviso.document.Block;
import io.proviso.document.Cell;
import io.proviso.document.Document;
import io.proviso.document.Word;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/**
 * A document's words as segments placed on pages. Declarations are laid out for the eye, in boxes and side by side, so
 * what stands next to or under a label says more than the order of reading does.
 */
public final class PageLines {
    /** In heights of the text. A space is about a quarter of one. */
    private static final float WIDE_GAP = 0.8f;
    /** In widths of a letter. A typewriter's space is one, and more between the tight boxes of OCR. */
    private static final float WIDE_IN_LETTERS = 1.7f;

    /** In widths of the page: boxes that share less than this only touch. */
    private static final float TOUCH = 0.01f;

    private final Map<Integer, List<Segment>> pages = new TreeMap<>();
    private final Map<Integer, Float> aspects = new HashMap<>();

    PageLines(Document document) {
        document.pages().forEach(page -> aspects.put(page.number(), page.width() / page.height()));
        int cells = 0;
        for (int index = 0; index < document.blocks().size(); index++) {
            Block block = document.blocks().get(index);
            for (Cell cell :
                    block.rows().stream().flatMap(row -> row.cells().stream()).toList()) {
                add(cell.words(), Passage.Kind.CELL, index, ++cells);
            }
            if (block.rows().isEmpty() && block.kind() != Block.Kind.WATERMARK) {
                Passage.Kind kind = block.kind() == Block.Kind.HEADING ? Passage.Kind.TITLE : Passage.Kind.SENTENCE;
                add(block.words(), block.body() ? kind : Passage.Kind.MARGIN, index, 0);
            }
        }
        pages.replaceAll((page, segments) ->
                grouped(segments).stream().flatMap(List::stream).toList());
    }

    public Set<Integer> pages() {
        return Collections.unmodifiableSet(pages.keySet());
    }

    /** Line by line, from the left. */
    public List<Segment> segments(int page) {
        return pages.getOrDefault(page, List.of());
    }

    /** Groups one page's segments into lines, from the top, each from the left. */
    public static List<List<Segment>> grouped(List<Segment> segments) {
        List<List<Segment>> lines = new ArrayList<>();
        for (Segment segment : segments.stream()
                .sorted(Comparator.comparingDouble(each -> each.box().top()))
                .toList()) {
            List<Segment> line = lines.isEmpty() ? List.of() : lines.get(lines.size() - 1);
            if (line.isEmpty()
                    || !line.get(0).box().levelWith(segment.box())
                    || line.stream().anyMatch(other -> other.overlap(segment) > TOUCH)) {
                line = new ArrayList<>();
                lines.add(line);
            }
            line.add(segment);
        }
        lines.forEach(line ->
                line.sort(Comparator.comparingDouble(segment -> segment.box().left())));
        return lines;
    }

    /** The segments further along its line, the nearest first. */
    public List<Segment> right(Segment segment) {
        return segments(segment.page()).stream()
                .filter(other -> other.box().levelWith(segment.box())
                        && other.overlap(segment) < TOUCH
                        && other.box().left() > segment.box().left())
                .sorted(Comparator.comparingDouble(other -> other.box().left()))
                .toList();
    }

    /** The nearest segment under it, at most so many of its heights away. */
    public Optional<Segment> below(Segment segment, float reach) {
        return segments(segment.page()).stream()
                .filter(other -> under(segment, other, reach))
                .findFirst();
    }

    public Optional<Segment> above(Segment segment, float reach) {
        return segments(segment.page()).stream()
                .filter(other -> under(other, segment, reach))
                .reduce((earlier, later) -> later);
    }

    public static boolean under(Segment upper, Segment lower, float reach) {
        float gap = lower.box().top() - upper.box().bottom();
        float height = Math.max(
                upper.words().get(0).box().height(), lower.words().get(0).box().height());
        return upper.overlap(lower) > 0
                && lower.box().top() > upper.box().top()
                && !upper.box().levelWith(lower.box())
                && gap < reach * height;
    }

    private void add(List<Word> words, Passage.Kind kind, int block, int cell) {
        List<List<Word>> runs = new ArrayList<>();
        double letter = words.stream().mapToDouble(word -> word.box().width()).sum()
                / words.stream().mapToInt(word -> word.text().length()).sum();
        Word last = null;
        for (Word word : words) {
            if (word.text().chars().allMatch(c -> c == '.' || c == '…' || c == '_')) {
                last = null;
            } else if (word.evidence()) {
                if (last == null || apart(last, word, letter)) {
                    runs.add(new ArrayList<>());
                }
                runs.get(runs.size() - 1).add(word);
                last = word;
            }
        }
        runs.forEach(run -> pages.computeIfAbsent(run.get(0).page(), page -> new ArrayList<>())
                .add(new Segment(new Passage(kind, block, List.copyOf(run), Passage.Setting.NONE), cell)));
    }

    private boolean apart(Word left, Word right, double letter) {
        if (left.page() != right.page() || !left.box().levelWith(right.box())) {
            return true;
        }
        // Forms print the currency sign at one edge of a box, and the figure at the other.
        boolean sign =
                left.text().length() == 1 && Character.getType(left.text().charAt(0)) == Character.CURRENCY_SYMBOL;
        float aspect = aspects.getOrDefault(left.page(), 1f);
        float gap = (right.box().left() - left.box().right()) * aspect;
        return gap > Math.max(WIDE_GAP * left.box().height(), WIDE_IN_LETTERS * letter * aspect)
                && !(sign && Character.isDigit(right.text().charAt(0)));
    }
}
