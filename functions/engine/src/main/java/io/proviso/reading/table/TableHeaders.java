package io.proviso.reading.table;

import io.proviso.schema.Vocabulary;
import io.proviso.text.Piece;
import io.proviso.text.Segment;
import io.proviso.text.ValueKind;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the lines that head columns. */
final class TableHeaders {

    private static final int MOST_LINES = 6;
    /** In a line of more labels, one may be any figure. */
    private static final int MANY_LABELS = 6;

    private static final int LONGEST_LABEL = 8;
    private static final int TALLEST_CARD = 12;
    private static final int FEWEST_GRIDS = 3;

    /** A caption or "No claims" may stand between a header and its first row. */
    private static final int MOST_BETWEEN = 3;

    // In heights of the text: between the lines of one header, and before a line that has one label only.
    private static final float STACKED = 0.9f;
    private static final float WRAPPED = 0.45f;
    private static final float REACH = 4;

    private final List<TextLine> lines;
    private final Vocabulary vocabulary;
    private final Map<String, NavigableSet<Integer>> places = new HashMap<>();
    private final Map<String, Set<String>> restsByOpening = new HashMap<>();
    private final Map<List<String>, Boolean> orders = new HashMap<>();

    /**
     * The lines of a header, and the columns that they make if each label may wrap.
     *
     * @param heads where each column stands
     */
    record Header(List<TextLine> lines, List<List<Segment>> columns, List<Segment> heads) {

        /** The same wherever this header is printed. */
        String key() {
            return columns.stream()
                    .filter(column -> !column.isEmpty())
                    .map(column -> new TableLayout.Column(column).label())
                    .collect(Collectors.joining("|"))
                    .toLowerCase(Locale.ROOT);
        }

        Ruler ruler() {
            return new Ruler(heads);
        }

        /** With a column for each label in a row, such as "Paid:", that stands under no header. */
        Header over(TextLine row) {
            List<List<Segment>> wider = new ArrayList<>(columns);
            List<Segment> places = new ArrayList<>(heads);
            for (Segment cell : row.segments()) {
                boolean spare = places.size() < row.size() && !cell.kind().figure() && cell.size() == 1;
                if ((spare || cell.text().endsWith(":"))
                        && !cell.equals(row.first())
                        && heads.stream().noneMatch(head -> head.overlap(cell) > 0)) {
                    int at = (int) places.stream()
                            .filter(head -> head.box().left() < cell.box().left())
                            .count();
                    wider.add(at, List.of());
                    places.add(at, cell);
                }
            }
            return new Header(lines, wider, places);
        }
    }

    TableHeaders(List<TextLine> lines, Vocabulary vocabulary) {
        this.lines = lines;
        this.vocabulary = vocabulary;
        IntStream.range(0, lines.size())
                .forEach(at -> places.computeIfAbsent(lines.get(at).text(), text -> new TreeSet<>())
                        .add(at));
        lines.stream()
                .filter(line -> line.size() == 2 || line.size() == 4)
                .forEach(line -> restsByOpening
                        .computeIfAbsent(line.first().text(), opening -> new HashSet<>())
                        .add(line.text()));
    }

    /** The header that may begin at a line. Whether it is one depends on what stands before and after it. */
    Optional<Header> at(int index) {
        if (!labels(lines.get(index))) {
            return Optional.empty();
        }
        int end = index + 1;
        while (end < lines.size()
                && end - index < MOST_LINES
                && !hasStandIn(lines.get(end))
                && ((labels(lines.get(end)) && stacked(lines.get(end - 1), lines.get(end))) || overFigures(end))) {
            end++;
        }
        // Without figures beneath them, further lines of words may as well be rows.
        if (end == lines.size() || !figuresFollow(end)) {
            while (end > index + 1
                    && !(lines.get(end - 1).marked() || lines.get(end - 1).inRowWith(lines.get(index)))) {
                end--;
            }
        }
        return header(lines.subList(index, end))
                .filter(header -> !headsGrid(index + header.lines().size() - 1))
                .map(header -> following(index + header.lines().size()).stream()
                        .filter(line -> line.size() >= header.heads().size())
                        .findFirst()
                        .map(header::over)
                        .orElse(header));
    }

    /** Whether a line heads the same few sums in record after record. They are a {@link DetailGrid}, and no table of items. */
    private boolean headsGrid(int index) {
        TextLine head = lines.get(index);
        List<String> firsts = places.getOrDefault(head.text(), Collections.emptyNavigableSet()).stream()
                .limit(FEWEST_GRIDS)
                .filter(at -> at + 1 < lines.size() && DetailGrid.under(lines.get(at), lines.get(at + 1)))
                .map(at -> lines.get(at + 1).first().text())
                .toList();
        return firsts.size() == FEWEST_GRIDS && firsts.stream().distinct().count() == 1;
    }

    /** Whether a row stands under a header that ends before a line. */
    boolean hasRow(Header header, int end) {
        TextLine top = header.lines().get(0);
        Piece row = top.row();
        // The heading of a group may come first, but another header may not.
        List<TextLine> beneath = following(end).stream()
                .filter(line -> line.size() > 1 && !line.labelled())
                .toList();
        for (TextLine line : beneath) {
            boolean opensTable = row != null && row.slice().from() == 0 && line.inTableWith(top);
            if (fits(header.ruler(), line) || fits(new Ruler(top.segments()), line)) {
                return line.hasFigure() || top.marked() || opensTable || count(top) > count(line);
            }
            if (labels(line) && line.size() >= top.size()) {
                return false;
            }
        }
        return false;
    }

    private List<TextLine> following(int end) {
        return IntStream.range(end, Math.min(lines.size(), end + MOST_BETWEEN + 1))
                .takeWhile(at -> lines.get(at).follows(lines.get(at - 1), REACH))
                .mapToObj(lines::get)
                .toList();
    }

    /** Whether one line recurs, and nearly each time has another soon after it, as the parts of a card have. */
    boolean alwaysBefore(TextLine one, TextLine other) {
        // This is asked at every card, so their lines are gone through only once.
        return 2 * count(other) >= count(one)
                && orders.computeIfAbsent(List.of(one.text(), other.text()), pair -> {
                    NavigableSet<Integer> later = places.getOrDefault(other.text(), Collections.emptyNavigableSet());
                    long followed = places.getOrDefault(one.text(), Collections.emptyNavigableSet()).stream()
                            .filter(at -> !later.subSet(at, at + TALLEST_CARD).isEmpty())
                            .count();
                    return followed > 1 && 5 * followed >= 4 * count(one);
                });
    }

    private boolean recurTogether(TextLine one, TextLine other) {
        return 3 * Math.min(count(one), count(other)) >= 2 * Math.max(count(one), count(other));
    }

    long count(TextLine line) {
        return places.getOrDefault(line.text(), Collections.emptyNavigableSet()).size();
    }

    private static boolean fits(Ruler ruler, TextLine line) {
        Ruler.Placed placed = ruler.place(line);
        return placed.clashes() == 0 && placed.spans() <= 1 && 2 * placed.filled() >= ruler.size();
    }

    /** Whether a line close under a header has words where the next full line has figures, and so is more of the header. */
    private boolean overFigures(int index) {
        TextLine line = lines.get(index);
        List<Segment> words = line.segments().stream()
                .filter(segment -> label(segment, false))
                .toList();
        // "Rate per" may go on with "$100".
        boolean oneMayBeFigure = line.size() > MANY_LABELS
                || (line.size() > 2 && line.segments().stream().anyMatch(Segment::hasAmount));
        if (!line.follows(lines.get(index - 1), STACKED)
                || line.labelled()
                || words.size() < line.size() - (oneMayBeFigure ? 1 : 0)) {
            return false;
        }
        return following(index + 1).stream()
                        .filter(row -> row.size() >= line.size() && row.hasFigure())
                        .limit(1)
                        .flatMap(row -> row.segments().stream())
                        .filter(cell -> cell.kind().figure() && words.stream().anyMatch(word -> word.overlap(cell) > 0))
                        .count()
                > Math.max(1, words.size() / 2);
    }

    /** "None" or "Unknown" stands for a value, so its line is a row though it has no figure. */
    private boolean hasStandIn(TextLine line) {
        return !line.marked() && line.segments().stream().anyMatch(vocabulary.tables.standIns::in);
    }

    private boolean figuresFollow(int end) {
        return lines.subList(end, Math.min(lines.size(), end + MOST_BETWEEN + 1)).stream()
                        .anyMatch(TextLine::hasFigure)
                || count(lines.get(end - 1)) > MOST_BETWEEN;
    }

    private boolean stacked(TextLine above, TextLine line) {
        if (above.marked() && line.marked() && line.inTableWith(above) && !line.inRowWith(above)) {
            return !line.text().equals(above.text());
        }
        if (above.size() == 1 || line.size() == 1) {
            // A caption may be as near as the rest of a label, but is seldom set as that is.
            boolean aligned = above.segments().stream()
                    .anyMatch(upper ->
                            line.segments().stream().anyMatch(lower -> Ruler.aligned(upper.box(), lower.box())));
            return aligned && (line.follows(above, WRAPPED) || line.inRowWith(above)) && recurTogether(above, line);
        }
        boolean firstRow =
                above.marked() && line.inTableWith(above) && !line.inRowWith(above) && line.size() < above.size() - 1;
        return !firstRow
                && (line.follows(above, STACKED) || (above.marked() && line.inRowWith(above)))
                && recurTogether(above, line);
    }

    private boolean labels(TextLine line) {
        long colons = line.segments().stream()
                .filter(segment -> segment.text().endsWith(":"))
                .count();
        // "Claimant | Ann Lee" recurs with ever other names, and is a label with its value.
        boolean pair = !line.marked()
                && restsByOpening.getOrDefault(line.first().text(), Set.of()).size()
                        > Math.max(MOST_BETWEEN, count(line));
        return (colons == 0 || colons == line.size())
                && !pair
                && line.segments().stream().allMatch(segment -> label(segment, line.marked()));
    }

    /** A plain number, such as a year, heads a column only in a row that is set apart. */
    private static boolean label(Segment segment, boolean marked) {
        ValueKind kind = segment.kind();
        return segment.size() <= LONGEST_LABEL
                && !segment.text().contains(": ")
                && (kind == ValueKind.WORDS
                        ? marked
                                || (!segment.hasAmount()
                                        && segment.passage().dates().isEmpty())
                        : marked && kind == ValueKind.CODE);
    }

    /** The fullest line sets the columns. A label of another line joins the columns that it is over, or adds one. */
    private static Optional<Header> header(List<TextLine> lines) {
        TextLine fullest = lines.stream()
                .reduce((one, other) -> other.size() >= one.size() ? other : one)
                .orElseThrow();
        List<List<Segment>> columns = fullest.segments().stream()
                .<List<Segment>>map(segment -> new ArrayList<>(List.of(segment)))
                .collect(Collectors.toCollection(ArrayList::new));
        // From the bottom, since the lowest labels are the narrowest.
        for (int at = lines.size() - 1; at >= 0; at--) {
            TextLine line = lines.get(at);
            for (Segment label : line.equals(fullest) ? List.<Segment>of() : line.segments()) {
                List<List<Segment>> beneath = columns.stream()
                        .filter(column -> column.get(0).overlap(label) > 0)
                        .toList();
                if (line.size() == 1 && beneath.size() != 1 && !line.marked()) {
                    return line.top() < fullest.top() ? Optional.empty() : header(lines.subList(0, at));
                }
                beneath.forEach(column -> column.add(label));
                if (beneath.isEmpty()) {
                    columns.add(new ArrayList<>(List.of(label)));
                    columns.sort(Comparator.comparingDouble(
                            column -> column.get(0).box().left()));
                }
            }
        }
        for (int at = columns.size() - 2; at > 0; at--) {
            if (headsBoth(columns.get(at), columns.get(at - 1), columns.get(at + 1))) {
                List<Segment> group = columns.remove(at);
                columns.subList(at - 1, at + 1).forEach(column -> column.addAll(group));
            }
        }
        spread(columns);
        return columns.size() < 2 ? Optional.empty() : Optional.of(of(lines, columns));
    }

    /** Where the same labels come again, as "Medical" and "Total" do under "Paid" and "Incurred", each run is under one label. */
    private static void spread(List<List<Segment>> columns) {
        List<String> own = columns.stream().map(column -> column.get(0).text()).toList();
        List<Integer> repeated = IntStream.range(0, own.size())
                .filter(at -> Collections.frequency(own, own.get(at)) > 1)
                .boxed()
                .toList();
        List<Integer> starts = repeated.stream()
                .filter(at -> own.get(at).equals(own.get(repeated.get(0))))
                .toList();
        for (int run = 0; run < starts.size(); run++) {
            int end = run + 1 < starts.size() ? starts.get(run + 1) : repeated.get(repeated.size() - 1) + 1;
            List<List<Segment>> group = columns.subList(starts.get(run), end);
            List<Segment> upper = group.stream()
                    .flatMap(column -> column.stream()
                            .filter(label ->
                                    label.box().bottom() <= column.get(0).box().top()))
                    .distinct()
                    .toList();
            // "Date" under "Loss" and under "Report" repeats too, but alone.
            if (upper.size() == 1 && repeated.size() > starts.size()) {
                IntStream.range(starts.get(run), end)
                        .filter(repeated::contains)
                        .mapToObj(columns::get)
                        .filter(column -> !column.contains(upper.get(0)))
                        .forEach(column -> column.add(upper.get(0)));
            }
        }
    }

    /** A label over several columns names them all, but says nothing of where one of them stands. */
    private static Header of(List<TextLine> lines, List<List<Segment>> columns) {
        List<List<Segment>> parted = new ArrayList<>();
        List<Segment> heads = new ArrayList<>();
        for (List<Segment> column : columns) {
            Segment first = column.get(0);
            List<Segment> lower = column.stream()
                    .filter(label -> label.box().top() > first.box().top())
                    .toList();
            boolean group = lower.size() > 1
                    && lower.get(0).box().levelWith(lower.get(1).box());
            for (Segment head : group
                    ? lower.stream()
                            .filter(label -> label.box().levelWith(lower.get(0).box()))
                            .toList()
                    : List.of(first)) {
                List<Segment> labels = column.stream()
                        .filter(label -> !group || label.overlap(head) > 0)
                        .sorted(Comparator.comparingDouble(label -> label.box().top()))
                        .toList();
                parted.add(labels);
                heads.add(labels.stream()
                        .filter(label -> group
                                ? !label.equals(first)
                                : label.equals(first) || Ruler.aligned(label.box(), first.box()))
                        .filter(label -> label.equals(head)
                                || columns.stream()
                                                .filter(other -> other.contains(label))
                                                .count()
                                        == 1)
                        .reduce(Segment::plus)
                        .orElse(head));
            }
        }
        return new Header(lines, parted, heads);
    }

    /** Whether a label is no column's but stands over two, in the gap between their own labels. */
    private static boolean headsBoth(List<Segment> middle, List<Segment> left, List<Segment> right) {
        float bottom = middle.get(0).box().bottom();
        return middle.size() == 1
                && Stream.concat(left.stream(), right.stream())
                        .allMatch(label -> label.box().top() >= bottom);
    }
}
