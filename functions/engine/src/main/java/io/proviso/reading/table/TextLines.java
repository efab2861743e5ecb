package io.proviso.reading.table;

import io.proviso.document.Box;
import io.proviso.language.Span;
import io.proviso.text.DocumentText;
import io.proviso.text.PageLines;
import io.proviso.text.Piece;
import io.proviso.text.Segment;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A document as printed lines. The parser's rows are not relied on, because detail lines and notes break its tables up.
 * They serve where the place on the page would mislead: for cells that are centred in their row, or merged downwards.
 */
final class TextLines {

    /** Dashes or the like that are typed in place of a rule. */
    private static final Pattern RULE = Pattern.compile("[-=*~+| ]{3,}");

    private final DocumentText text;

    private TextLines(DocumentText text) {
        this.text = text;
    }

    static List<TextLine> of(DocumentText text) {
        TextLines lines = new TextLines(text);
        return cutAlike(text.lines().pages().stream()
                .flatMap(page -> lines.on(page).stream())
                .toList());
    }

    /** Labels that nearly touch may be parted on one page and fused on the next. Each copy is cut as the finest one is. */
    private static List<TextLine> cutAlike(List<TextLine> lines) {
        Function<TextLine, String> words = line -> line.text().replace(" | ", " ");
        Map<String, TextLine> finest = lines.stream()
                .filter(line -> line.size() > 2 && !line.hasFigure())
                .collect(Collectors.toMap(
                        words, line -> line, BinaryOperator.maxBy(Comparator.comparingInt(TextLine::size))));
        return lines.stream()
                .map(line -> line.size() > 2 ? line.cutAs(finest.getOrDefault(words.apply(line), line)) : line)
                .toList();
    }

    private List<TextLine> on(int page) {
        Map<Piece, List<Segment>> pieces = text.lines().segments(page).stream()
                .filter(segment -> !RULE.matcher(segment.text()).matches())
                .collect(Collectors.groupingBy(this::pieceOf, LinkedHashMap::new, Collectors.toList()));
        List<TextLine> lines = new ArrayList<>();
        List<Segment> rest = new ArrayList<>();
        pieces.forEach((piece, segments) -> {
            List<TextLine> levelled = piece.row() && !piece.header() ? levelled(piece, segments) : List.of();
            levelled = levelled.isEmpty() || besideOthers(segments, page) ? List.of() : levelled;
            lines.addAll(levelled);
            rest.addAll(levelled.isEmpty() ? segments : List.of());
        });
        for (List<Segment> segments : PageLines.grouped(rest)) {
            Box box = around(segments);
            Piece piece = pieceOf(segments.get(0));
            boolean inRow = piece.row() && segments.stream().map(this::pieceOf).allMatch(piece::equals);
            lines.add(new TextLine(unbroken(segments), box.top(), box.bottom(), inRow ? piece : null));
        }
        lines.sort(Comparator.comparingDouble(TextLine::top));
        return lines;
    }

    /** The parser may cut a sentence where it crosses from one column into the next. */
    private static List<Segment> unbroken(List<Segment> segments) {
        List<Segment> whole = new ArrayList<>();
        for (Segment next : segments) {
            Segment last = whole.isEmpty() ? null : whole.get(whole.size() - 1);
            boolean runsOn = last != null
                    && last.size() > 2
                    && next.box().left() - last.box().right() < Ruler.SPACE
                    && (Character.isLowerCase(next.text().charAt(0)) || last.prose());
            whole.add(runsOn ? whole.remove(whole.size() - 1).plus(next) : next);
        }
        return whole;
    }

    /** Whether the parser's row is only part of a printed one, whose other cells must stay level with it. */
    private boolean besideOthers(List<Segment> row, int page) {
        Box box = around(row);
        return text.lines().segments(page).stream()
                .anyMatch(other -> other.cell() == 0
                        && other.box().levelWith(box)
                        && (other.box().right() < box.left() || other.box().left() > box.right()));
    }

    /** A row as if all its cells began at its top; nothing if they do, or if it is several rows that were fused. */
    private List<TextLine> levelled(Piece row, List<Segment> segments) {
        List<List<Segment>> cells = new ArrayList<>(segments.stream()
                .collect(Collectors.groupingBy(Segment::cell, TreeMap::new, Collectors.toList()))
                .values());
        Set<Integer> reachingDown = row.cells().stream()
                .filter(cell -> cell.rowSpan() > 1)
                .flatMap(cell -> cell.words().stream())
                .map(text::numberOf)
                .collect(Collectors.toSet());
        List<Segment> own = segments.stream()
                .filter(segment ->
                        !reachingDown.contains(text.numberOf(segment.words().get(0))))
                .toList();
        List<Span> over = text.cellsOver(row);
        Box first = cells.get(0).get(0).box();
        boolean level = cells.stream().allMatch(cell -> cell.get(0).box().levelWith(first));
        boolean merged = !over.isEmpty() || !reachingDown.isEmpty();
        if (own.isEmpty() || !(merged || (!level && setLow(cells) && !captioned(cells))) || !plain(cells)) {
            return List.of();
        }
        over.forEach(cell -> cells.add(List.of(Segment.of(text.passageOf(cell)))));
        cells.sort(Comparator.comparingDouble(cell -> cell.get(0).box().left()));
        Box box = around(own);
        int count = cells.stream().mapToInt(List::size).max().orElse(1);
        return IntStream.range(0, count)
                .mapToObj(at -> new TextLine(
                        cells.stream()
                                .filter(cell -> at < cell.size())
                                .map(cell -> cell.get(at))
                                .toList(),
                        box.top() + box.height() * at / count,
                        box.top() + box.height() * (at + 1) / count,
                        row))
                .toList();
    }

    /** Whether the cells share their middle or their bottom. Lines that were only boxed together share neither. */
    private static boolean setLow(List<List<Segment>> cells) {
        float slack = cells.get(0).get(0).box().height() / 3;
        Box first = around(cells.get(0));
        List<Box> boxes = cells.stream().map(TextLines::around).toList();
        return cells.stream()
                        .flatMap(List::stream)
                        .noneMatch(line -> line.text().endsWith(":"))
                && (boxes.stream().allMatch(box -> Math.abs(box.bottom() - first.bottom()) < slack)
                        || boxes.stream()
                                .allMatch(box ->
                                        Math.abs(box.top() + box.bottom() - first.top() - first.bottom()) < 2 * slack));
    }

    /** Whether the parser has put a caption into the first cell of the row beneath it. */
    private static boolean captioned(List<List<Segment>> cells) {
        List<Segment> first = cells.get(0);
        return first.size() == 2
                && cells.stream()
                        .skip(1)
                        .allMatch(cell -> cell.size() == 1
                                && cell.get(0).box().levelWith(first.get(1).box()))
                && Ruler.apart(first.get(0), first.get(1), cells.get(1).get(0));
    }

    /** Whether each cell keeps to its own column, with one segment to a line and one figure at most. */
    private static boolean plain(List<List<Segment>> cells) {
        return IntStream.range(1, cells.size())
                        .allMatch(at -> around(cells.get(at - 1)).right()
                                <= around(cells.get(at)).left())
                && cells.stream()
                        .allMatch(cell -> PageLines.grouped(cell).size() == cell.size()
                                && cell.stream()
                                                .filter(line -> line.kind().figure())
                                                .count()
                                        <= 1);
    }

    private static Box around(List<Segment> segments) {
        return segments.stream().map(Segment::box).reduce(Box::union).orElseThrow();
    }

    private Piece pieceOf(Segment segment) {
        return text.pieceOf(segment.passage());
    }
}
