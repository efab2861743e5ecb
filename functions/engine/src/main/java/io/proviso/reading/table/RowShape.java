package io.proviso.reading.table;

import io.proviso.text.Segment;
import io.proviso.text.ValueKind;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What the first line of a row looks like under one layout. It is learnt from the first rows, and tells a new row from
 * the further lines of the last one.
 *
 * @param kinds of the first row's cells
 * @param key the column whose kind of figure marks a first line; -1 if there are no figures
 * @param usual how many columns a first line fills
 * @param tall whether a second line as full as the first belongs to each row
 */
record RowShape(Map<Integer, ValueKind> kinds, int key, int usual, boolean tall) {

    enum Fit {
        NONE,
        /** Enough directly under a row. */
        WEAK,
        /** Enough anywhere. */
        STRONG
    }

    /** The share of the usual cells that a strong fit has. */
    private static final double MOST = 0.6;

    /** Empty if no line is full enough for a row, by filling half of some width. */
    static Optional<RowShape> of(List<Ruler.Placed> lines, int columns, int width) {
        List<Ruler.Placed> full = lines.stream()
                .filter(line -> line.clashes() == 0 && line.filled() > 1 && 2 * line.filled() >= width)
                .toList();
        if (full.isEmpty()) {
            return Optional.empty();
        }
        Ruler.Placed first = full.get(0);
        List<Integer> figures = first.cells().keySet().stream()
                .filter(column -> Objects.requireNonNull(first.kindAt(column)).figure())
                .toList();
        Optional<Integer> alternating =
                figures.stream().filter(column -> alternates(full, column)).findFirst();
        List<Ruler.Placed> rows = alternating
                .map(column ->
                        full.stream().filter(line -> like(line, first, column)).toList())
                .orElse(full);
        Map<Integer, ValueKind> kinds = new TreeMap<>();
        IntStream.range(0, columns)
                .forEach(column -> kinds.put(
                        column,
                        ValueKind.usual(rows.stream()
                                .flatMap(line -> Stream.ofNullable(line.cells().get(column))))));
        figures.forEach(column -> kinds.merge(
                column, Objects.requireNonNull(first.kindAt(column)), (usual, own) -> usual.figure() ? usual : own));
        int key = alternating.orElse(kinds.keySet().stream()
                .filter(column -> 2
                                * rows.stream()
                                        .map(line -> line.kindAt(column))
                                        .filter(kind -> kind != null && kind.figure())
                                        .count()
                        > rows.size())
                .findFirst()
                .orElse(-1));
        int usual = rows.stream()
                .mapToInt(Ruler.Placed::filled)
                .sorted()
                .skip(rows.size() / 2)
                .findFirst()
                .orElse(columns);
        return Optional.of(new RowShape(kinds, key, usual, alternating.isPresent()));
    }

    /** @param ownRow whether the parser has the line as a row of its own */
    Fit fit(Ruler.Placed line, boolean ownRow) {
        boolean keyed = key >= 0 && matches(line, key);
        boolean half = 2 * line.filled() >= usual;
        if (cannotBegin(line, keyed, half)) {
            return Fit.NONE;
        }
        long matching = line.cells().keySet().stream()
                .filter(column -> matches(line, column))
                .count();
        if (line.filled() > 1 && strong(line, ownRow, keyed, matching)) {
            return Fit.STRONG;
        }
        boolean byKinds = line.filled() > 1 && (key < 0 ? line.filled() >= usual : keyed || (half && matching > 0));
        boolean byParser = ownRow
                && line.neat()
                && (keyed || (half && line.cells().values().stream().noneMatch(Segment::prose)));
        return byKinds || byParser ? Fit.WEAK : Fit.NONE;
    }

    /** A sparse line with nothing in the first column belongs to the row above, though it may have a date as that has. */
    private boolean cannotBegin(Ruler.Placed line, boolean keyed, boolean half) {
        boolean indented = key > 0
                && !line.cells().containsKey(0)
                && (!half || (line.spans() > 0 && line.filled() < MOST * usual));
        // A heading such as "POL CPP 4471" may begin as a row does, but runs on over the columns or has a period.
        boolean heading = !half && (line.spans() > 0 || line.hasPeriod());
        return line.clashes() > (keyed && half ? 1 : 0) || (tall && !keyed) || onlyAmounts(line) || indented || heading;
    }

    private boolean strong(Ruler.Placed line, boolean ownRow, boolean keyed, long matching) {
        long figures = line.cells().keySet().stream()
                .filter(column -> kindAt(column).figure())
                .count();
        return line.spans() <= 1
                && line.filled() >= MOST * usual
                && (key < 0 ? line.filled() >= usual && ownRow : keyed || 2 * matching > figures);
    }

    /** Whether a line has amounts, and nothing in the other columns of figures but perhaps a count in the first. */
    boolean sums(Ruler.Placed line) {
        Predicate<Integer> amounts = column -> kindAt(column) == ValueKind.AMOUNT;
        return key >= 0
                && !amounts.test(key)
                && 2 * line.cells().keySet().stream().filter(amounts.negate()).count() < usual
                && line.cells().keySet().stream().anyMatch(column -> amounts.test(column) && matches(line, column))
                && line.cells().keySet().stream().noneMatch(column -> !amounts.test(column) && matches(line, column));
    }

    private ValueKind kindAt(int column) {
        return kinds.getOrDefault(column, ValueKind.WORDS);
    }

    private boolean matches(Ruler.Placed line, int column) {
        ValueKind kind = line.kindAt(column);
        return kind != null && kind.figure() && (tall ? kind == kindAt(column) : kind.passesFor(kindAt(column)));
    }

    /** A sum without a label, or a further line of a row's amounts. */
    private boolean onlyAmounts(Ruler.Placed line) {
        return sums(line)
                || (kindAt(0) != ValueKind.AMOUNT
                        && line.cells().keySet().stream().allMatch(column -> kindAt(column) == ValueKind.AMOUNT));
    }

    /** Whether each line with the first one's kind of value in a column is followed by one with another kind, or none. */
    private static boolean alternates(List<Ruler.Placed> lines, int column) {
        Ruler.Placed first = lines.get(0);
        long firsts = lines.stream().filter(line -> like(line, first, column)).count();
        long followed = IntStream.range(1, lines.size())
                .filter(at -> like(lines.get(at - 1), first, column) && !like(lines.get(at), first, column))
                .count();
        if (followed < Math.max(2, firsts - 1)) {
            return false;
        }
        // One column that is blank in every other row does not make two rows one.
        Ruler.Placed second = lines.get(1);
        List<Integer> differing = first.cells().keySet().stream()
                .filter(other -> !like(second, first, other))
                .toList();
        boolean keyedBefore = first.cells().headMap(column).keySet().stream()
                .anyMatch(other -> Objects.requireNonNull(first.kindAt(other)).figure()
                        && lines.stream().allMatch(line -> like(line, first, other)));
        return !keyedBefore && (differing.size() > 1 || differing.stream().anyMatch(second.cells()::containsKey));
    }

    private static boolean like(Ruler.Placed line, Ruler.Placed first, int column) {
        ValueKind kind = line.kindAt(column);
        ValueKind own = first.kindAt(column);
        return kind != null && own != null && kind.passesFor(own);
    }
}
