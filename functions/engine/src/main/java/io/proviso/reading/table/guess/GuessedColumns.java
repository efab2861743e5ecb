package io.proviso.reading.table.guess;

import io.proviso.reading.table.ScannedTables;
import io.proviso.reading.table.TableLayout;
import io.proviso.reading.table.ValueKind;
import io.proviso.reading.table.copy.TableMapping;
import io.proviso.schema.Field;
import io.proviso.text.Segment;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Pairs the columns of one layout with fields, the best fits first. */
final class GuessedColumns {

    /** The rows that show what kind of values a column has. */
    private static final int SAMPLE = 50;

    private static final Pattern PARTS = Pattern.compile("\\s*/\\s*|,\\s+(?:and |& )?|\\s+(?:and|&)\\s+");

    private final ScannedTables tables;
    private final TableLayout layout;
    private final FieldNames names;

    /** @param part which of the things that the header names; -1 for the header as a whole */
    private record Fit(int column, int part, Field field, double likeness) {

        boolean rivals(Fit other) {
            return column == other.column && (part == other.part || part < 0 || other.part < 0);
        }
    }

    GuessedColumns(ScannedTables tables, TableLayout layout, FieldNames names) {
        this.tables = tables;
        this.layout = layout;
        this.names = names;
    }

    /**
     * By the index of the column.
     *
     * @param labelled the paths of the fields that labels give in these rows, which settles a tie against them
     */
    Map<Integer, TableMapping.ColumnUse> match(List<Field> fields, double needed, Set<String> labelled) {
        List<Fit> open = IntStream.range(0, layout.columns().size())
                .boxed()
                .flatMap(column -> fits(column, fields))
                .filter(fit -> fit.likeness() >= needed)
                .sorted(Comparator.comparingDouble(Fit::likeness).reversed())
                .collect(Collectors.toCollection(ArrayList::new));
        List<Fit> taken = new ArrayList<>();
        for (Optional<Fit> next = next(open, labelled); next.isPresent(); next = next(open, labelled)) {
            Fit fit = next.get();
            taken.add(fit);
            open.removeIf(other ->
                    other.field().path().equals(fit.field().path()) || (other.rivals(fit) && !bothEnds(fit, other)));
        }
        Map<Integer, TableMapping.ColumnUse> uses = new TreeMap<>();
        taken.stream()
                .collect(Collectors.groupingBy(Fit::column))
                .forEach((column, fits) -> uses.put(column, use(column, fits)));
        return uses;
    }

    /** The best fit that no other field has as good a claim to. */
    private Optional<Fit> next(List<Fit> open, Set<String> labelled) {
        return open.stream()
                .filter(fit -> open.stream()
                        .noneMatch(other -> other.rivals(fit)
                                && !other.field().path().equals(fit.field().path())
                                && !bothEnds(fit, other)
                                && other.likeness() > fit.likeness() - GuessedLabels.TIE
                                && (fit.part() < 0 || other.part() >= 0)
                                && (other.likeness() > fit.likeness() + GuessedLabels.TIE
                                        || !labelled.contains(other.field().path())
                                        || labelled.contains(fit.field().path()))))
                .findFirst();
    }

    private boolean bothEnds(Fit one, Fit other) {
        return names.bound(one.field()) && names.bound(other.field()) && one.likeness() == other.likeness();
    }

    private Stream<Fit> fits(int column, List<Field> fields) {
        TableLayout.Column header = layout.columns().get(column);
        List<String> parts = parts(column);
        ValueKind kind = kind(column, 0);
        // A title that touches the header is no part of it, so each line counts on its own too.
        List<String> wordings = Stream.concat(
                        Stream.of(header.label()),
                        header.header().size() > 1 ? header.header().stream().map(Segment::text) : Stream.empty())
                .toList();
        Stream<Fit> whole = fields.stream()
                .map(field -> new Fit(
                        column,
                        -1,
                        field,
                        IntStream.range(0, wordings.size())
                                .mapToDouble(at ->
                                        names.likeness(field, wordings.get(at), kind) * (at == 0 ? 1 : FieldNames.SAME))
                                .max()
                                .orElse(0)));
        if (parts.size() < 2) {
            return whole;
        }
        boolean byLine = split(column) == TableMapping.Split.LINE;
        List<Fit> each = IntStream.range(0, parts.size())
                .boxed()
                .flatMap(part -> fields.stream()
                        .map(field -> new Fit(
                                column,
                                part,
                                field,
                                names.likeness(field, parts.get(part), byLine ? kind(column, part) : null))))
                .filter(fit -> fit.likeness() >= FieldNames.ALIKE)
                .toList();
        // "Make / Model" is two fields, but "Address, city" may be one.
        boolean several = byLine || each.stream().map(Fit::part).distinct().count() > 1;
        return several && !each.isEmpty() ? each.stream() : whole;
    }

    private TableMapping.ColumnUse use(int column, List<Fit> fits) {
        if (fits.get(0).part() < 0) {
            return new TableMapping.ColumnUse(
                    fits.stream().map(fit -> Optional.of(fit.field())).toList(), TableMapping.Split.NONE);
        }
        return new TableMapping.ColumnUse(
                IntStream.range(0, parts(column).size())
                        .mapToObj(part -> fits.stream()
                                .filter(fit -> fit.part() == part)
                                .map(Fit::field)
                                .findFirst())
                        .toList(),
                split(column));
    }

    private TableMapping.Split split(int column) {
        List<Segment> firsts = tables.values(layout, column, 0).limit(SAMPLE).toList();
        long seconds = tables.rows(layout).stream()
                .limit(SAMPLE)
                .filter(row -> row.cells().get(column).size() > 1)
                .count();
        if (2 * seconds >= firsts.size()) {
            return TableMapping.Split.LINE;
        }
        long separated = firsts.stream()
                .filter(cell ->
                        cell.passage().dates().size() != 1 && cell.text().matches(".*(?:[/;|]|, | \\p{Pd} ).*"))
                .count();
        return 2 * separated > firsts.size() ? TableMapping.Split.SEPARATOR : TableMapping.Split.WORD;
    }

    private List<String> parts(int column) {
        return List.of(PARTS.split(layout.columns().get(column).label()));
    }

    /** A column counts as one of figures if a good part of it is: the rest may say "pending" or "none". */
    private @Nullable ValueKind kind(int column, int line) {
        List<Segment> cells = tables.values(layout, column, line)
                .limit(SAMPLE)
                .filter(cell -> cell.tokens().size() > 0)
                .toList();
        List<Segment> figures =
                cells.stream().filter(cell -> ValueKind.of(cell).figure()).toList();
        return cells.isEmpty()
                ? null
                : ValueKind.usual((4 * figures.size() >= cells.size() ? figures : cells).stream());
    }
}
