package io.proviso.pdf.layout;

import io.proviso.pdf.table.AdjacentTables;
import io.proviso.pdf.table.AlignedTable;
import io.proviso.pdf.table.Grid;
import io.proviso.pdf.table.HeaderRows;
import io.proviso.pdf.table.KeyValues;
import io.proviso.pdf.text.Band;
import io.proviso.pdf.text.Gutter;
import io.proviso.pdf.text.Line;
import io.proviso.pdf.text.Panels;
import io.proviso.pdf.text.Placed;
import io.proviso.pdf.text.Rect;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Cuts a page at its gutters, again and again, until each piece reads from top to bottom. */
final class ReadingOrder {
    private static final int DEEPEST = 60;

    /** Looking for gutters takes quadratic time, so a page with more is read line by line. */
    static final int MOST_PHRASES = 6000;

    private final PageDraft draft;
    private final List<Part> parts = new ArrayList<>();

    private ReadingOrder(PageDraft draft) {
        this.draft = draft;
    }

    static List<Part> of(PageDraft draft) {
        ReadingOrder order = new ReadingOrder(draft);
        order.read(Band.of(draft.items()), draft.items().size() > MOST_PHRASES ? DEEPEST : 0);
        return order.parts;
    }

    private void read(List<Band> bands, int depth) {
        List<Gutter> gutters = depth < DEEPEST ? Gutter.in(bands) : List.of();
        for (Gutter gutter : gutters) {
            Optional<Gutter> columns = gutters.stream()
                    .filter(other ->
                            other == gutter || (other.from() <= gutter.from() + 1 && other.to() >= gutter.to() - 1))
                    .filter(other -> Columns.partedBy(other, bands))
                    .findFirst();
            if (columns.isPresent()) {
                readColumns(bands, columns.get(), depth + 1);
                return;
            }
            Optional<AlignedTable> table = AlignedTable.along(gutter, bands, draft.rules());
            if (table.isPresent()) {
                Gutter within = new Gutter(
                        gutter.left(),
                        gutter.right(),
                        Math.max(gutter.from(), table.get().from()),
                        table.get().to());
                if (Columns.blocksPartedBy(within, bands)) {
                    readColumns(bands, within, depth + 1);
                    return;
                }
                read(bands.subList(0, table.get().from()), depth + 1);
                add(table.get().grid());
                read(bands.subList(table.get().to(), bands.size()), depth + 1);
                return;
            }
        }
        readDown(bands, depth);
    }

    private void readColumns(List<Band> bands, Gutter whole, int depth) {
        int ruled = ruledOff(whole, bands);
        if (ruled > 0) {
            read(bands.subList(0, ruled), depth);
            read(bands.subList(ruled, bands.size()), depth);
            return;
        }
        Gutter gutter = trimmed(belowParagraph(whole, bands), bands);
        read(bands.subList(0, gutter.from()), depth);
        read(Band.of(gutter.side(bands, false)), depth);
        read(Band.of(gutter.side(bands, true)), depth);
        read(bands.subList(gutter.to(), bands.size()), depth);
    }

    /** The first band of a table that lies under both columns, below a rule across them; 0 if there is none. */
    private int ruledOff(Gutter gutter, List<Band> bands) {
        Rect both = Rect.around(bands.subList(gutter.from(), gutter.to()), Band::rect);
        List<Rect> rules = draft.rules().across().stream()
                .filter(rule -> rule.sharedWidth(both) > 0.9f * both.width())
                .toList();
        return IntStream.range(gutter.from() + 1, gutter.to())
                .filter(at -> rules.stream()
                        .anyMatch(rule -> rule.top() > bands.get(at - 1).rect().bottom()
                                && rule.top() < bands.get(at).rect().top()))
                .filter(at -> Columns.insideTable(new Gutter(gutter.left(), gutter.right(), at, gutter.to()), bands))
                .findFirst()
                .orElse(0);
    }

    /** The short last line of a paragraph above both columns is no part of the left one. */
    private static Gutter belowParagraph(Gutter gutter, List<Band> bands) {
        int from = gutter.from();
        Band band = bands.get(from);
        boolean last = from > 0
                && band.rect().right() < gutter.x()
                && band.items().get(0) instanceof Line line
                && bands.get(from - 1).items().get(0) instanceof Line above
                && line.style().equals(above.style())
                && !above.endsWithAnyOf(".:")
                && bands.get(from - 1).gapTo(band) < 0.5f * band.em()
                && band.gapTo(bands.get(from + 1)) > 0.6f * band.em();
        return last ? new Gutter(gutter.left(), gutter.right(), from + 1, gutter.to()) : gutter;
    }

    /** A heading below both columns starts what follows them, though it is short enough to fit in the left one. */
    private static Gutter trimmed(Gutter gutter, List<Band> bands) {
        boolean left = false;
        boolean right = false;
        for (int at = gutter.from(); at < gutter.to(); at++) {
            Band band = bands.get(at);
            if (left && right && band.rect().right() < gutter.x() && startsSection(gutter, bands, at)) {
                return new Gutter(gutter.left(), gutter.right(), gutter.from(), at);
            }
            left |= band.rect().left() < gutter.x();
            right |= band.rect().right() > gutter.x();
        }
        return gutter;
    }

    private static boolean startsSection(Gutter gutter, List<Band> bands, int at) {
        Band band = bands.get(at);
        Band above = bands.get(at - 1);
        boolean lastBeforeFullWidth = gutter.to() < bands.size()
                && gutter.to() - at <= 2
                && bands.subList(at, gutter.to()).stream()
                        .allMatch(rest -> rest.rect().right() < gutter.x());
        return lastBeforeFullWidth && above.gapTo(band) > 0.6f * above.em();
    }

    private void readDown(List<Band> bands, int depth) {
        List<Line> phrases = new ArrayList<>();
        for (Band band : bands) {
            List<Placed> items = new ArrayList<>(band.items());
            items.sort(Comparator.comparingDouble(item -> item.rect().top()));
            for (Placed item : items) {
                if (item instanceof Line line) {
                    phrases.add(line);
                    continue;
                }
                parts.addAll(Paragraphs.of(phrases));
                phrases.clear();
                if (item instanceof Panels panels) {
                    panels.boxes().forEach(box -> read(Band.of(box), box.size() > MOST_PHRASES ? DEEPEST : depth + 1));
                } else {
                    add((Grid) item);
                }
            }
        }
        parts.addAll(Paragraphs.of(phrases));
    }

    private void add(Grid drawn) {
        Grid grid = KeyValues.unfolded(drawn.withSignsJoined(), draft.shades());
        parts.add(
                new Part.Table(grid, HeaderRows.of(grid, draft.shades()), AdjacentTables.starts(grid, draft.rules())));
    }
}
