package io.proviso.reading.table;

import io.proviso.language.Span;
import io.proviso.language.Tokens;
import io.proviso.schema.Vocabulary;
import io.proviso.text.DocumentText;
import io.proviso.text.Piece;
import io.proviso.text.Segment;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Goes down a document once, and says of each line whether it heads columns, begins a row, goes on with one, or none. */
public final class TableScan {

    /** In heights of the text: lines further apart than this do not belong together. */
    static final float NEAR = 2.5f;

    /** After so many other lines, a table has ended. */
    private static final int MOST_BETWEEN = 10;

    private static final int LONGEST_CAPTION = 8;
    private static final int MOST_WORDS_BEFORE_TOTAL = 3;

    private final List<TextLine> lines;
    private final Vocabulary vocabulary;
    private final TableRuns runs;
    private final List<TableEntry> entries = new ArrayList<>();

    /** By their index, the entries that stand directly above a header of a layout. */
    private final Map<Integer, TableLayout> titles = new HashMap<>();

    private @Nullable TableRun run;

    /** The last run of several rows. It goes on after a box of labels and values. */
    private @Nullable TableRun main;

    private @Nullable Open open;

    /** The last row, while a page break may have cut it. */
    private @Nullable Open cut;

    /** Where the further lines of each layout's rows begin. */
    private final Map<TableLayout, NavigableSet<Float>> indents = new HashMap<>();

    /** The lines of text since the last one of a table. */
    private int between;

    /** A row or a total that may get further lines. */
    private record Open(int index, TableEntry.Kind kind, TableRun run, Ruler.Placed first, List<TextLine> lines) {

        TextLine last() {
            return lines.get(lines.size() - 1);
        }
    }

    private TableScan(DocumentText text) {
        lines = TextLines.of(text);
        vocabulary = text.vocabulary();
        runs = new TableRuns(lines, vocabulary, line -> total(line, 0));
    }

    public static ScannedTables of(DocumentText text) {
        return text.once(ScannedTables.class, () -> scanned(text));
    }

    private static ScannedTables scanned(DocumentText text) {
        TableScan scan = new TableScan(text);
        int index = 0;
        while (index < scan.lines.size()) {
            index += scan.take(index);
        }
        scan.close();
        scan.makeTitlesCaptions();
        return new ScannedTables(FormRecords.among(scan.entries, () -> scan.runs.layout(List.of())));
    }

    /** Returns how many lines it took. */
    private int take(int index) {
        TextLine line = lines.get(index);
        boolean adjoins = index > 0 && between == 0 && run != null && line.follows(lines.get(index - 1), NEAR);
        Optional<TableRuns.Opened> headed = runs.headed(index, adjoins ? run : null);
        if (headed.isPresent()) {
            run = headed.get().run();
            title(index, headed.get().run());
            add(TableEntry.Kind.HEADER, headed.get().header());
            between = 0;
            return headed.get().header().size();
        }
        TableRun current = run;
        // The second line of a total may have a label of its own, beside that of its amounts.
        boolean inTotal = adjoins
                && open != null
                && open.kind() == TableEntry.Kind.TOTAL
                && line.segments().stream().skip(1).anyMatch(cell -> cell.text().endsWith(":"));
        if (current != null && !inTotal && (total(line, current.shape.usual()) || unnamedTotal(line, current))) {
            TableRun summed = current.rows <= 1
                            && main != null
                            && main.place(line).filled() > current.place(line).filled()
                    ? main
                    : current;
            begin(TableEntry.Kind.TOTAL, summed, summed.place(line), line);
        } else if (!beginsRow(index, adjoins)) {
            other(index, adjoins);
        }
        return 1;
    }

    private boolean beginsRow(int index, boolean adjoins) {
        TextLine line = lines.get(index);
        for (TableRun each :
                Stream.of(run, main).filter(Objects::nonNull).distinct().toList()) {
            Ruler.Placed placed = each.place(line);
            RowShape.Fit fit = each.shape.fit(placed, ownRow(index));
            if (fit != RowShape.Fit.STRONG && !adjoins) {
                placed = each.tiers.get(0).inOrder(line).orElse(placed);
                fit = each.shape.fit(placed, ownRow(index));
            }
            boolean expected = each.equals(run) && (adjoins || (each.rows == 0 && between == 0)) && !line.margin();
            boolean firstOfBox = expected
                    && each.rows == 0
                    && placed.neat()
                    && 2 * placed.filled() >= each.shape.usual()
                    && placed.filled() > 1
                    && !line.labelled()
                    && !mayEndCutRow(each, line);
            if (fit == RowShape.Fit.STRONG || (expected && fit == RowShape.Fit.WEAK) || firstOfBox) {
                begin(TableEntry.Kind.ROW, each, placed, line);
                return true;
            }
        }
        return false;
    }

    private boolean mayEndCutRow(TableRun in, TextLine line) {
        return in.shape.tall()
                && cut != null
                && cut.run().layout.equals(in.layout)
                && cut.lines().get(0).page() < line.page();
    }

    /** A line that begins no row of a known table: more of the last row, a caption, the first row of a table without a header, or text. */
    private void other(int index, boolean adjoins) {
        TextLine line = lines.get(index);
        TableRun current = run;
        boolean mayGoOn = adjoins
                && open != null
                && line.size() <= open.run().tiers.get(0).size() + 1;
        Optional<TableRun> unheaded = mayGoOn ? Optional.empty() : runs.unheaded(index);
        if (cut != null && carriedOver(index, cut)) {
            close();
            cut.lines().add(line);
            open = cut;
            between = 0;
        } else if (current != null && caption(index, current)) {
            cut = null;
            current.captionLeft = line.first().box().left();
            add(TableEntry.Kind.CAPTION, List.of(line));
            between = 0;
        } else if (unheaded.isEmpty()
                && open != null
                && adjoins
                && !line.margin()
                && (!line.first().inHeading() || indented(line, open.run()))) {
            open.lines().add(line);
            indents.computeIfAbsent(open.run().layout, layout -> new TreeSet<>())
                    .add(line.first().box().left());
            open.run().unbroken &= line.size() < 2 || !line.hasFigure();
        } else if (unheaded.isPresent()) {
            begin(TableEntry.Kind.ROW, unheaded.get(), unheaded.get().place(line), line);
        } else {
            apart(line);
        }
    }

    /** A line that belongs to no row. Many of them end the table. */
    private void apart(TextLine line) {
        boolean rowLike = run != null
                && !line.margin()
                && line.size() > 2
                && 2 * line.size() > run.shape.usual()
                && line.hasFigure()
                && !line.labelled();
        add(rowLike ? TableEntry.Kind.STRAY : TableEntry.Kind.TEXT, List.of(line));
        between += line.margin() || rowLike ? 0 : 1;
        if (between > MOST_BETWEEN) {
            run = null;
            main = null;
        }
    }

    /** A short line directly above a header heads the rows beneath it, though it may seem to hang from the last total. */
    private void title(int header, TableRun of) {
        TextLine line = lines.get(Math.max(0, header - 1));
        if (header == 0
                || line.size() > 1
                || line.margin()
                || line.first().size() > LONGEST_CAPTION
                || !lines.get(header).follows(line, NEAR)) {
            return;
        }
        if (open != null && open.kind() == TableEntry.Kind.TOTAL && open.lines().size() > 1) {
            open.lines().remove(open.lines().size() - 1);
            add(TableEntry.Kind.TEXT, List.of(line));
        }
        if (open == null && entries.get(entries.size() - 1).is(TableEntry.Kind.TEXT)) {
            titles.put(entries.size() - 1, of.layout);
        }
    }

    /** Where a layout has captions among its rows, the line above its header is only a title. */
    private void makeTitlesCaptions() {
        Set<Integer> captioned = entries.stream()
                .filter(entry -> entry.is(TableEntry.Kind.CAPTION))
                .map(TableEntry::layoutNumber)
                .collect(Collectors.toSet());
        titles.forEach((index, layout) -> {
            if (!captioned.contains(layout.number())) {
                entries.set(
                        index,
                        TableEntry.of(
                                index,
                                TableEntry.Kind.CAPTION,
                                layout,
                                entries.get(index).lines()));
            }
        });
    }

    /** Whether a line is the first on its page, under any header, and begins as the further lines of a row do. */
    private boolean carriedOver(int index, Open row) {
        TextLine line = lines.get(index);
        boolean headed = entries.get(entries.size() - 1).is(TableEntry.Kind.HEADER);
        boolean top = !line.first().inHeading()
                && (lines.get(index - 1).margin() || lines.get(index - 1).page() < line.page());
        return line.page() == row.last().page() + 1
                && !line.margin()
                && run != null
                && run.layout.equals(row.run().layout)
                && indented(line, run)
                && (headed
                        || (top
                                && IntStream.range(index + 1, Math.min(lines.size(), index + MOST_BETWEEN))
                                        .noneMatch(runs::repeatsHeader)));
    }

    /** Whether a line begins where further lines of this layout's rows have begun. */
    private boolean indented(TextLine line, TableRun in) {
        float left = line.first().box().left();
        return !indents.getOrDefault(in.layout, Collections.emptyNavigableSet())
                .subSet(left - TextLine.ALIGNED, left + TextLine.ALIGNED)
                .isEmpty();
    }

    /** The first caption stands directly under the header or a total. Later ones are known by where they begin. */
    private boolean caption(int index, TableRun current) {
        TextLine line = lines.get(index);
        if (line.size() > 1
                || line.margin()
                || Math.abs(line.first().box().left() - current.detailLeft) < TextLine.ALIGNED
                || line.first().size() > LONGEST_CAPTION
                || index + 1 == lines.size()
                || current.shape.fit(current.place(lines.get(index + 1)), ownRow(index + 1)) != RowShape.Fit.STRONG) {
            return false;
        }
        boolean wrapped = line.inRowWith(lines.get(index - 1))
                && current.place(line).neat()
                && !lines.get(index - 1).endsAbove(line.first());
        return open == null || open.kind() == TableEntry.Kind.TOTAL
                ? line.follows(lines.get(index - 1), NEAR)
                        || Math.abs(line.first().box().left() - current.captionLeft) < TextLine.ALIGNED
                : !wrapped && Math.abs(line.first().box().left() - current.captionLeft) < TextLine.ALIGNED;
    }

    /**
     * "Total" alone in its cell sums the rows above; "Total Logistics Ltd" in a full row is one of them.
     *
     * @param usual how many cells a row has; 0 if that is not known yet
     */
    private boolean total(TextLine line, int usual) {
        Segment label = line.segments().stream()
                .filter(segment -> !segment.kind().figure())
                .findFirst()
                .orElse(line.first());
        if (Character.isLowerCase(label.text().charAt(0)) || line.text().chars().noneMatch(Character::isDigit)) {
            return false;
        }
        Tokens tokens = label.tokens();
        Span total = vocabulary.totals.find(tokens).stream().findFirst().orElse(null);
        if (total == null) {
            return false;
        }
        boolean opensLabel = total.from() <= MOST_WORDS_BEFORE_TOTAL
                && !tokens.between(-1, total.from()).contains(":");
        boolean opensLine = label.equals(line.first()) || 2 * line.size() <= usual;
        boolean fewerCells = usual == 0 || line.size() < usual;
        // Under two columns a total is as full as a row, and only a short label shows it.
        boolean bare = total.to() == tokens.size() || (usual == 2 && tokens.size() <= total.length() + 2);
        return opensLabel && opensLine && (fewerCells || bare);
    }

    /** Sums under several rows, with no label or only a count: "25 claims this term". */
    private static boolean unnamedTotal(TextLine line, TableRun run) {
        Ruler.Placed placed = run.place(line);
        boolean bare =
                line.segments().stream().allMatch(segment -> segment.kind().figure());
        return !run.shape.tall()
                && (bare
                        ? run.rows > 2 && line.size() > 1 && run.unbroken
                        : line.first().text().matches("\\d+ \\p{L}.*|.*: \\d+ \\p{L}+"))
                && run.shape.sums(placed);
    }

    /** Whether the parser begins a row of one of its tables with this line. */
    private boolean ownRow(int index) {
        TextLine line = lines.get(index);
        Piece row = line.row();
        return row != null
                && index > 0
                && !line.inRowWith(lines.get(index - 1))
                && !line.labelled()
                && (line.size() > 1
                        || (line.inTableWith(lines.get(index - 1))
                                && row.cells().size() > 1
                                && row.cells().stream().allMatch(cell -> cell.columnSpan() == 1)));
    }

    private void begin(TableEntry.Kind kind, TableRun in, Ruler.Placed first, TextLine line) {
        close();
        run = in;
        between = 0;
        open = new Open(entries.size(), kind, in, first, new ArrayList<>(List.of(line)));
        entries.add(TableEntry.of(entries.size(), kind, in.layout, List.of(line)));
        cut = kind == TableEntry.Kind.ROW ? open : null;
        in.rows += kind == TableEntry.Kind.ROW ? 1 : 0;
        main = in.rows > 1 ? in : main;
    }

    private void add(TableEntry.Kind kind, List<TextLine> some) {
        close();
        entries.add(TableEntry.of(
                entries.size(), kind, run == null || kind == TableEntry.Kind.TEXT ? null : run.layout, some));
    }

    private void close() {
        if (open != null) {
            entries.set(open.index(), open.run().entry(open.index(), open.kind(), open.first(), open.lines()));
            open = null;
        }
    }
}
