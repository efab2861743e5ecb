package io.proviso.reading.table;

import io.proviso.language.Analyzer;
import io.proviso.schema.Vocabulary;
import io.proviso.text.Segment;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Opens a {@link TableRun} at each header, and at rows that have none. Equal headers share one layout. */
final class TableRuns {

    /** The lines from which the place and the kind of the values are learnt. */
    private static final int AHEAD = 60;

    /** So many like lines in a row are a table, though nothing heads them. */
    private static final int FEWEST_UNHEADED = 6;

    private static final int FEWEST_COLUMNS = 3;

    private final List<TextLine> lines;
    private final TableHeaders headers;
    private final Predicate<TextLine> total;
    private final Map<String, TableRun> known = new HashMap<>();
    private int layouts;

    /** A run, and the lines of its header. */
    record Opened(TableRun run, List<TextLine> header) {}

    TableRuns(List<TextLine> lines, Vocabulary vocabulary, Predicate<TextLine> total) {
        this.lines = lines;
        this.total = total;
        headers = new TableHeaders(lines, vocabulary);
    }

    /**
     * The run whose header begins at a line.
     *
     * @param within the run that the line would otherwise go on with
     */
    Optional<Opened> headed(int index, @Nullable TableRun within) {
        return headers.at(index).flatMap(header -> {
            int end = index + header.lines().size();
            TableRun same = known.get(header.key());
            if (same == null && ((within != null && goesOn(header, within)) || !headers.hasRow(header, end))) {
                return Optional.empty();
            }
            List<TextLine> ahead = ahead(end, header.lines().get(0));
            Optional<TableRun> run = same == null ? first(header, ahead) : Optional.of(again(same, header, ahead));
            run.ifPresent(opened -> known.putIfAbsent(header.key(), opened));
            return run.map(opened -> new Opened(opened, header.lines()));
        });
    }

    boolean repeatsHeader(int index) {
        return headers.at(index)
                .filter(header -> known.containsKey(header.key()))
                .isPresent();
    }

    /** The run of rows without a header that begins at a line. */
    Optional<TableRun> unheaded(int index) {
        TextLine first = lines.get(index);
        if (first.size() < FEWEST_COLUMNS || !first.hasFigure() || first.margin()) {
            return Optional.empty();
        }
        List<TextLine> ahead = ahead(index, null);
        List<TextLine> rows = ahead.stream()
                .filter(line -> line.size() > 1)
                .limit(FEWEST_UNHEADED)
                .toList();
        Ruler ruler = new Ruler(
                Collections.max(rows, Comparator.comparingInt(TextLine::size)).segments());
        ruler.learn(ahead);
        return shape(ruler, ahead)
                .filter(shape -> rows.size() == FEWEST_UNHEADED
                        && rows.stream()
                                        .filter(row -> shape.fit(ruler.place(row), false) == RowShape.Fit.STRONG)
                                        .count()
                                >= (shape.tall() ? 2 : FEWEST_UNHEADED))
                .map(shape -> new TableRun(
                        layout(Collections.nCopies(ruler.size(), List.of())), shape, List.of(ruler), null, ahead));
    }

    TableLayout layout(List<List<Segment>> columns) {
        return new TableLayout(
                ++layouts, columns.stream().map(TableLayout.Column::new).toList());
    }

    /** Words in the columns of a table are its cells, unless something sets them apart as a header. */
    private boolean goesOn(TableHeaders.Header header, TableRun run) {
        TextLine line = header.lines().get(0);
        TextLine head = run.head;
        if (line.marked()) {
            return line.hasFigure() && run.shape.fit(run.place(line), true) == RowShape.Fit.STRONG;
        }
        if (run.tiers.stream().noneMatch(ruler -> ruler.place(line).neat())) {
            return false;
        }
        boolean card = head != null && run.rows == 1 && headers.alwaysBefore(head, line);
        List<String> words = Analyzer.stems(header.key());
        Set<String> own = Analyzer.stemSet(run.layout.header());
        return run.rows == 0
                || (!card && 2 * words.stream().filter(own::contains).count() <= words.size());
    }

    private Optional<TableRun> first(TableHeaders.Header header, List<TextLine> ahead) {
        TextLine head = header.lines().get(0);
        if (header.lines().size() > 1
                && !header.columns().contains(List.of())
                && header.lines().stream()
                        .allMatch(line -> 2 * line.size() >= header.heads().size())) {
            // Each line of the header may name one line of a row.
            List<Ruler> tiers = tiers(header, ahead);
            Optional<RowShape> tall = shape(tiers.get(0), ahead, 2).filter(RowShape::tall);
            List<Ruler.Placed> seconds = tall.stream()
                    .flatMap(shape -> ahead.stream()
                            .filter(line -> line.size() > 1
                                    && !line.labelled()
                                    && shape.fit(tiers.get(0).place(line), false) == RowShape.Fit.NONE))
                    .map(tiers.get(1)::place)
                    .toList();
            // Wrapped text has no figures of its own.
            if (seconds.stream()
                    .flatMap(line -> line.cells().values().stream())
                    .anyMatch(cell -> cell.kind().figure())) {
                return tall.map(shape -> new TableRun(layout(tiered(header, seconds)), shape, tiers, head, ahead));
            }
        }
        Ruler ruler = header.ruler();
        ruler.learn(ahead);
        return shape(ruler, ahead)
                .map(shape -> new TableRun(layout(header.columns()), shape, List.of(ruler), head, ahead));
    }

    /** A column for each label. One in the second line that no value stands under is the end of the label above it. */
    private static List<List<Segment>> tiered(TableHeaders.Header header, List<Ruler.Placed> seconds) {
        List<Segment> lower = header.lines().get(1).segments();
        List<Segment> ends = IntStream.range(0, lower.size())
                .filter(column ->
                        seconds.stream().noneMatch(line -> line.cells().containsKey(column)))
                .mapToObj(lower::get)
                .filter(label -> !label.equals(lower.get(0)))
                .toList();
        List<List<Segment>> columns = new ArrayList<>();
        header.lines()
                .get(0)
                .segments()
                .forEach(label -> columns.add(Stream.concat(
                                Stream.of(label), ends.stream().filter(end -> end.overlap(label) > 0))
                        .toList()));
        header.lines().stream()
                .skip(1)
                .flatMap(line -> line.segments().stream())
                .forEach(label -> columns.add(ends.contains(label) ? List.of() : List.of(label)));
        return columns;
    }

    private TableRun again(TableRun same, TableHeaders.Header header, List<TextLine> ahead) {
        TextLine head = header.lines().get(0);
        List<Ruler> tiers = same.tiers.size() > 1 ? tiers(header, ahead) : List.of(header.ruler());
        if (tiers.stream().mapToInt(Ruler::size).sum() != same.layout.columns().size()) {
            return new TableRun(same.layout, same.shape, same.tiers, head, ahead);
        }
        if (tiers.size() == 1) {
            tiers.get(0).learn(ahead);
        }
        // The first rows may have been too few to show that each has several lines.
        RowShape shape = same.shape.tall()
                ? same.shape
                : shape(tiers.get(0), ahead).filter(RowShape::tall).orElse(same.shape);
        TableRun run = new TableRun(same.layout, shape, tiers, head, ahead);
        run.captionLeft = same.captionLeft;
        run.detailLeft = run.detailLeft < 0 ? same.detailLeft : run.detailLeft;
        same.detailLeft = run.detailLeft;
        return run;
    }

    private static List<Ruler> tiers(TableHeaders.Header header, List<TextLine> ahead) {
        List<Ruler> tiers =
                header.lines().stream().map(line -> new Ruler(line.segments())).toList();
        List<TextLine> rows = ahead.stream()
                .filter(line -> line.size() > 1 && !line.labelled())
                .limit(tiers.size())
                .toList();
        IntStream.range(0, rows.size()).forEach(tier -> tiers.get(tier).learn(List.of(rows.get(tier))));
        return tiers;
    }

    private static Optional<RowShape> shape(Ruler ruler, List<TextLine> ahead) {
        return shape(ruler, ahead, ruler.size());
    }

    private static Optional<RowShape> shape(Ruler ruler, List<TextLine> ahead, int width) {
        return RowShape.of(
                ahead.stream()
                        .filter(line -> !line.labelled())
                        .map(ruler::place)
                        .toList(),
                ruler.size(),
                width);
    }

    /** The lines on this page that surely belong to a table: up to a total, or to what may be the next header. */
    private List<TextLine> ahead(int from, @Nullable TextLine head) {
        int to = from;
        while (to < Math.min(lines.size(), from + AHEAD) && (to == from || stays(to, head))) {
            to++;
        }
        return lines.subList(from, to);
    }

    private boolean stays(int index, @Nullable TextLine head) {
        TextLine line = lines.get(index);
        boolean header = line.size() > 1
                && !line.hasFigure()
                && (line.marked()
                        || (head != null && headers.count(line) > 1 && headers.count(line) >= headers.count(head)));
        return line.follows(lines.get(index - 1), TableScan.NEAR) && !line.margin() && !header && !total.test(line);
    }
}
