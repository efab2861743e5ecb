package io.proviso.reading.table.guess;

import io.proviso.language.Tokens;
import io.proviso.reading.rules.find.Reading;
import io.proviso.reading.rules.find.Weights;
import io.proviso.reading.table.ScannedTables;
import io.proviso.reading.table.TableLayout;
import io.proviso.reading.table.copy.CellValues;
import io.proviso.reading.table.copy.TableMapping;
import io.proviso.schema.Field;
import io.proviso.schema.Vocabulary;
import io.proviso.text.ValueKind;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Pairs the columns of one layout with fields: by name, the best fits first; then by weaker signs; then what is left over. */
final class GuessedColumns {
    /** What a header loses for each of its upper lines that is left out. */
    private static final double PER_LINE = 0.05;
    /** The likeness of a header that has only one telling word of a field's name. */
    private static final double FAINT = 0.1;
    /** What is added for a header that may mean a field, and again for values of the field's sort. */
    private static final double HINT = 0.15;

    private final ScannedTables tables;
    private final TableLayout layout;
    private final FieldNames names;
    private final CellValues values;
    private final JoinedCells joined;
    private final Vocabulary.TableWords words;
    private final List<HeaderParts> columns;

    private final List<Fit> taken = new ArrayList<>();
    private final Set<Fit> doubted = Collections.newSetFromMap(new IdentityHashMap<>());

    /** @param hinted whether anything but its name speaks for it */
    private record Fit(int column, HeaderParts.Named part, Field field, double likeness, boolean hinted) {
        boolean rivals(Fit other) {
            return column == other.column && part.line() == other.part.line() && part.at() == other.part.at();
        }

        boolean of(Field other) {
            return field.path().equals(other.path());
        }

        boolean named() {
            return likeness > FAINT + 2 * HINT;
        }
    }

    GuessedColumns(ScannedTables tables, TableLayout layout, FieldNames names, Reading reading) {
        this.tables = tables;
        this.layout = layout;
        this.names = names;
        values = new CellValues(reading);
        words = reading.vocabulary().tables;
        joined = new JoinedCells(names, words);
        columns = IntStream.range(0, layout.columns().size())
                .mapToObj(column -> new HeaderParts(tables, layout, column))
                .toList();
    }

    /** By the headers alone that can hardly mean anything else. */
    List<TableMapping.ColumnUse> matchStrictly(List<Field> fields) {
        take(fits(fields).stream().filter(fit -> fit.likeness() >= Weights.SAME), Set.of());
        return uses();
    }

    /**
     * @param labelled the paths of the fields that labels give in these rows, which settles a tie against them
     * @param headed whether the headings of groups give a field
     */
    List<TableMapping.ColumnUse> match(List<Field> fields, Set<String> labelled, Predicate<Field> headed) {
        List<Fit> fits = new ArrayList<>(fits(fields));
        List<TableMapping.ColumnUse> parted =
                new ArrayList<>(NameColumns.uses(columns, fields, field -> hasWholeName(field, fits), words));
        List<Field> joinedUp =
                parted.stream().flatMap(TableMapping.ColumnUse::given).toList();
        fits.removeIf(
                fit -> joinedUp.contains(fit.field()) || parted.stream().anyMatch(use -> use.column() == fit.column()));
        take(fits.stream().filter(Fit::named), labelled);
        List<Field> left = fields.stream()
                .filter(field -> !labelled.contains(field.path()) && !joinedUp.contains(field))
                .collect(Collectors.toCollection(ArrayList::new));
        parted.addAll(parted(left));
        if (!taken.isEmpty()) {
            IntPredicate whole = column -> parted.stream().noneMatch(use -> use.column() == column);
            take(
                    fits.stream()
                            .filter(fit -> whole.test(fit.column())
                                    && left.contains(fit.field())
                                    && open(fit)
                                    && !headed.test(fit.field())),
                    labelled);
            left.removeIf(this::given);
            if (2 * left.size() < fields.size() && !tables.box(layout)) {
                eliminate(left.stream().filter(headed.negate()).toList(), whole);
            }
        }
        taken.stream()
                .filter(fit -> fits.stream().anyMatch(other -> contests(other, fit)))
                .forEach(doubted::add);
        return Stream.of(uses().stream(), parted.stream(), columns.stream().flatMap(this::lastLine))
                .flatMap(each -> each)
                .toList();
    }

    private boolean hasWholeName(Field field, List<Fit> fits) {
        return fits.stream()
                .anyMatch(fit -> fit.of(field)
                        && fit.likeness() >= Weights.SAME
                        && fit.part().kind() == ValueKind.WORDS
                        && !words.nameParts.in(new Tokens(fit.part().words())));
    }

    /** A last line that the header names and no field wants is still no part of the line above it. */
    private Stream<TableMapping.ColumnUse> lastLine(HeaderParts column) {
        int used = taken.stream()
                .filter(fit -> fit.column() == column.index())
                .mapToInt(fit -> fit.part().line())
                .max()
                .orElse(0);
        int named =
                column.parts().stream().mapToInt(HeaderParts.Named::line).max().orElse(0);
        return used > 1 && named > used
                ? Stream.of(new TableMapping.ColumnUse(
                        column.index(), named, List.of(Optional.empty()), TableMapping.Split.NONE, true))
                : Stream.empty();
    }

    private void take(Stream<Fit> fits, Set<String> labelled) {
        List<Fit> open = fits.sorted(Comparator.comparingDouble(Fit::likeness).reversed())
                .collect(Collectors.toCollection(ArrayList::new));
        for (Optional<Fit> next = next(open, labelled); next.isPresent(); next = next(open, labelled)) {
            Fit fit = next.get();
            boolean anyDate = fit.part().kind() == ValueKind.DATE
                    && fit.likeness() < Weights.SAME
                    && names.vague(fit.part().words());
            // The upper line of the header may name the upper line of each cell.
            boolean halfRead = fit.part().line() == 0
                    && fit.likeness() < FieldNames.WHOLE
                    && !values.runsOn(fit.field())
                    && !columns.get(fit.column()).stacked().isEmpty();
            if (!fit.named() || anyDate || halfRead || open.stream().anyMatch(other -> ties(other, fit, labelled))) {
                doubted.add(fit);
            }
            taken.add(fit);
            open.removeIf(other -> other.of(fit.field()) || (other.rivals(fit) && !bothEnds(fit, other)));
        }
    }

    /** The best fit that nothing stands against. Only if there is none does a hint settle a tie. */
    private Optional<Fit> next(List<Fit> open, Set<String> labelled) {
        List<Fit> best = open.stream()
                .filter(fit -> open.stream().noneMatch(other -> beats(other, fit)))
                .toList();
        return best.stream()
                .filter(fit -> open.stream().noneMatch(other -> ties(other, fit, labelled)))
                .findFirst()
                .or(() -> best.stream()
                        .filter(fit -> fit.hinted()
                                && open.stream().noneMatch(other -> other.hinted() && ties(other, fit, labelled)))
                        .findFirst());
    }

    /** Of several columns that fit a field faintly, none is taken. */
    private static boolean beats(Fit other, Fit fit) {
        return other.of(fit.field())
                ? !other.rivals(fit) && !fit.named() && other.likeness() >= fit.likeness()
                : other.rivals(fit) && other.likeness() > fit.likeness() + GuessedLabels.TIE;
    }

    /** Whether a column fits another field as well. */
    private boolean ties(Fit other, Fit fit, Set<String> labelled) {
        boolean givenElsewhere = labelled.contains(other.field().path())
                && !labelled.contains(fit.field().path());
        return !other.of(fit.field())
                && other.rivals(fit)
                && !bothEnds(fit, other)
                && !givenElsewhere
                && other.likeness() > fit.likeness() - GuessedLabels.TIE;
    }

    /** Whether a column that went to no field may be a field's as well. Of "Loss paid" and "Expense paid", neither is all that was paid. */
    private boolean contests(Fit other, Fit fit) {
        return other.of(fit.field())
                && other.part().kind() == fit.part().kind()
                && taken.stream().noneMatch(other::rivals)
                && (other.likeness() > fit.likeness() - GuessedLabels.TIE
                        || (fit.likeness() < Weights.SAME
                                && fit.part().kind() == ValueKind.AMOUNT
                                && names.mentions(fit.field(), other.part().words())));
    }

    private boolean bothEnds(Fit one, Fit other) {
        return names.bound(one.field())
                && names.bound(other.field())
                && one.likeness() == other.likeness()
                && one.likeness() >= Weights.SAME;
    }

    private boolean given(Field field) {
        return taken.stream().anyMatch(fit -> fit.of(field));
    }

    private boolean open(Fit fit) {
        return !given(fit.field()) && taken.stream().noneMatch(fit::rivals);
    }

    /** The cells that hold several of the fields that are left. Takes those fields out of the list. */
    private List<TableMapping.ColumnUse> parted(List<Field> left) {
        List<TableMapping.ColumnUse> parted = new ArrayList<>();
        for (HeaderParts column : columns) {
            List<Fit> own =
                    taken.stream().filter(fit -> fit.column() == column.index()).toList();
            List<Field> wanted = left.stream()
                    .filter(field -> !given(field) || own.stream().anyMatch(fit -> fit.of(field)))
                    .toList();
            if (wanted.size() > Math.max(1, own.size())
                    && own.stream().allMatch(fit -> fit.part().of() == 1)) {
                joined.use(column, wanted).ifPresent(use -> {
                    parted.add(use);
                    left.removeAll(use.given().toList());
                    // "Vehicle" over "2019 Hino 268" was no vehicle type after all.
                    taken.removeIf(fit -> use.given().anyMatch(fit::of)
                            || (own.contains(fit) && fit.likeness() < Weights.SAME && !values.runsOn(fit.field())));
                    // The street is the line above the town.
                    taken.replaceAll(fit -> own.contains(fit) && fit.part().line() == 0 && use.line() == 2
                            ? new Fit(fit.column(), fit.part().inLine(1), fit.field(), fit.likeness(), fit.hinted())
                            : fit);
                });
            }
        }
        return parted;
    }

    /** The last field of a kind takes the last column of that kind, unless its header is known to mean something else. */
    private void eliminate(List<Field> left, IntPredicate whole) {
        boolean captioned = ScannedTables.captions(tables.entries(), layout).size() > 1;
        boolean detailed =
                tables.rows(layout).stream().anyMatch(row -> !row.details().isEmpty());
        List<Fit> fits = columns.stream()
                .filter(column ->
                        whole.test(column.index()) && taken.stream().noneMatch(fit -> fit.column() == column.index()))
                .flatMap(column -> column.whole().stream()
                        .limit(1)
                        .filter(part -> part.cells().size() >= FieldNames.FEWEST_CELLS)
                        .flatMap(part -> left.stream()
                                .filter(field -> field.cues().isEmpty()
                                        && !(captioned && names.groups(field))
                                        && !(detailed && values.nature(field) == CellValues.Nature.NARRATIVE)
                                        && ofKind(field, part))
                                .map(field -> new Fit(
                                        column.index(),
                                        part,
                                        field,
                                        names.shares(field, part.words()) ? FAINT : 0,
                                        false))
                                .filter(fit -> fit.likeness() > 0 || !names.understood(part.words()))))
                .toList();
        take(fits.stream(), Set.of());
    }

    private boolean ofKind(Field field, HeaderParts.Named part) {
        return !names.refutes(field, names.sorts(part.cells()))
                && switch (values.nature(field)) {
                    case DATE -> part.kind() == ValueKind.DATE;
                    case NUMBER ->
                        HeaderParts.most(
                                        part.cells(),
                                        cell -> cell.kind().figure()
                                                && cell.text().chars().noneMatch(Character::isLetter))
                                && part.kind() != ValueKind.DATE;
                    case CODE -> part.kind() == ValueKind.CODE && !names.onlyCount(field, part.cells());
                    case NARRATIVE, TEXT -> part.kind() == ValueKind.WORDS;
                };
    }

    private List<Fit> fits(List<Field> fields) {
        return columns.stream().flatMap(column -> fits(column, fields)).toList();
    }

    private Stream<Fit> fits(HeaderParts column, List<Field> fields) {
        List<HeaderParts.Named> wordings = column.whole();
        List<Fit> whole = IntStream.range(0, wordings.size())
                .boxed()
                .flatMap(at -> fits(column, wordings.get(at), fields, at * PER_LINE))
                .collect(Collectors.toMap(
                        fit -> fit.field().path(),
                        fit -> fit,
                        BinaryOperator.maxBy(Comparator.comparingDouble(Fit::likeness)),
                        LinkedHashMap::new))
                .values()
                .stream()
                .toList();
        List<Fit> parts = column.parts().stream()
                .flatMap(part -> fits(column, part, fields, 0))
                .toList();
        // "Make / Model" is two fields, unless one is called so. "Address, city" may be one.
        List<Fit> good = parts.stream().filter(Fit::named).toList();
        boolean several = good.stream().anyMatch(fit -> fit.part().line() > 0)
                || (good.stream().map(Fit::part).distinct().count() > 1
                        && good.stream()
                                        .map(fit -> fit.field().path())
                                        .distinct()
                                        .count()
                                > 1);
        if (!good.isEmpty()
                && column.plainlyParted()
                && whole.stream()
                        .filter(Fit::named)
                        .allMatch(fit -> good.stream()
                                .anyMatch(part -> part.of(fit.field())
                                        && part.likeness() >= Math.min(fit.likeness(), FieldNames.WHOLE)))) {
            return parts.stream();
        }
        boolean calledSo = whole.stream().anyMatch(fit -> fit.likeness() >= FieldNames.WHOLE);
        if (several) {
            return calledSo && parts.get(0).part().line() == 0 ? whole.stream() : parts.stream();
        }
        // "Model" over "VIN" are two lines of each cell, though the first might as well have wrapped.
        List<Fit> stacked = column.stacked().stream()
                .flatMap(part -> fits(column, part, fields, 0))
                .filter(fit -> fit.likeness() >= FieldNames.WHOLE)
                .toList();
        return !calledSo && stacked.stream().map(Fit::part).distinct().count() > 1 ? stacked.stream() : whole.stream();
    }

    private Stream<Fit> fits(HeaderParts column, HeaderParts.Named part, List<Field> fields, double loss) {
        Set<String> sorts = names.sorts(part.cells());
        List<Fit> fits = new ArrayList<>();
        for (Field field : fields) {
            double likeness = names.likeness(field, part.words(), part.kind());
            boolean suits = names.suits(field, part.kind());
            boolean suggested = suits
                    && (names.suggests(field, part.words())
                            || column.underNeighbours()
                                    .anyMatch(label -> names.likeness(field, label, part.kind()) >= FieldNames.WHOLE));
            double hints = (suggested ? HINT : 0) + (suits && names.holds(field, sorts) ? HINT : 0);
            double weak = hints + (suits && names.mentions(field, part.words()) ? FAINT : 0);
            if ((likeness >= Weights.ALIKE || weak > 0)
                    && (likeness >= 1 || !names.refutes(field, sorts))
                    && (likeness >= FieldNames.WHOLE || !names.onlyCount(field, part.cells()))) {
                fits.add(new Fit(
                        column.index(), part, field, likeness >= Weights.ALIKE ? likeness - loss : weak, hints > 0));
            }
        }
        return fits.stream();
    }

    private List<TableMapping.ColumnUse> uses() {
        return taken.stream()
                .collect(Collectors.groupingBy(
                        fit -> List.of(fit.column(), fit.part().line()), LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(this::use)
                .toList();
    }

    private TableMapping.ColumnUse use(List<Fit> fits) {
        HeaderParts.Named first = fits.get(0).part();
        List<Optional<Field>> fields = first.of() == 1
                ? fits.stream().map(fit -> Optional.of(fit.field())).toList()
                : IntStream.range(0, first.of())
                        .mapToObj(at -> fits.stream()
                                .filter(fit -> fit.part().at() == at)
                                .map(Fit::field)
                                .findFirst())
                        .toList();
        return new TableMapping.ColumnUse(
                fits.get(0).column(),
                first.line(),
                fields,
                first.split(),
                fits.stream().noneMatch(doubted::contains));
    }
}
