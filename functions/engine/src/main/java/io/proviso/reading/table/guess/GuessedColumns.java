package io.proviso.reading.table.guess;

import io.proviso.reading.rules.find.Weights;
import io.proviso.reading.table.ScannedTables;
import io.proviso.reading.table.TableLayout;
import io.proviso.reading.table.copy.TableMapping;
import io.proviso.schema.Field;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Pairs the columns of one layout with fields, the best fits first. */
final class GuessedColumns {

    /** What a header loses for each of its upper lines that is left out. */
    private static final double PER_LINE = 0.05;

    /** The likeness of a header that has only one telling word of a field's name. */
    private static final double FAINT = 0.1;

    private final ScannedTables tables;
    private final TableLayout layout;
    private final FieldNames names;

    private record Fit(int column, HeaderParts.Named part, Field field, double likeness) {

        boolean rivals(Fit other) {
            return column == other.column && part.line() == other.part.line() && part.at() == other.part.at();
        }

        boolean of(Field other) {
            return field.path().equals(other.path());
        }
    }

    GuessedColumns(ScannedTables tables, TableLayout layout, FieldNames names) {
        this.tables = tables;
        this.layout = layout;
        this.names = names;
    }

    /**
     * @param strict whether only headers count that can hardly mean anything else
     * @param labelled the paths of the fields that labels give in these rows, which settles a tie against them
     */
    List<TableMapping.ColumnUse> match(List<Field> fields, boolean strict, Set<String> labelled) {
        List<Fit> open = IntStream.range(0, layout.columns().size())
                .boxed()
                .flatMap(column -> fits(column, fields))
                .filter(fit -> strict
                        ? fit.likeness() >= Weights.SAME
                        : fit.likeness() > FAINT
                                || !labelled.contains(fit.field().path()))
                .sorted(Comparator.comparingDouble(Fit::likeness).reversed())
                .collect(Collectors.toCollection(ArrayList::new));
        List<Fit> taken = new ArrayList<>();
        for (Optional<Fit> next = next(open, labelled); next.isPresent(); next = next(open, labelled)) {
            Fit fit = next.get();
            taken.add(fit);
            open.removeIf(other -> other.of(fit.field()) || (other.rivals(fit) && !bothEnds(fit, other)));
        }
        return taken.stream()
                .collect(Collectors.groupingBy(
                        fit -> List.of(fit.column(), fit.part().line()), LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(GuessedColumns::use)
                .toList();
    }

    /** The best fit that nothing stands against. */
    private Optional<Fit> next(List<Fit> open, Set<String> labelled) {
        return open.stream()
                .filter(fit -> open.stream().noneMatch(other -> blocks(other, fit, labelled)))
                .findFirst();
    }

    /** Of several columns that fit a field faintly, none is taken. Nor is a column that fits another field as well. */
    private boolean blocks(Fit other, Fit fit, Set<String> labelled) {
        if (other.of(fit.field())) {
            return !other.rivals(fit) && fit.likeness() <= FAINT;
        }
        if (!other.rivals(fit) || bothEnds(fit, other)) {
            return false;
        }
        boolean better = other.likeness() > fit.likeness() + GuessedLabels.TIE;
        boolean asGood = other.likeness() > fit.likeness() - GuessedLabels.TIE;
        boolean givenElsewhere = labelled.contains(other.field().path())
                && !labelled.contains(fit.field().path());
        return better || (asGood && !givenElsewhere);
    }

    private boolean bothEnds(Fit one, Fit other) {
        return names.bound(one.field())
                && names.bound(other.field())
                && one.likeness() == other.likeness()
                && one.likeness() >= Weights.SAME;
    }

    private Stream<Fit> fits(int column, List<Field> fields) {
        HeaderParts header = new HeaderParts(tables, layout, column);
        List<HeaderParts.Named> wordings = header.whole();
        List<Fit> whole = fields.stream()
                .flatMap(field -> IntStream.range(0, wordings.size())
                        .mapToObj(at -> fit(column, wordings.get(at), field, at * PER_LINE))
                        .flatMap(Optional::stream)
                        .max(Comparator.comparingDouble(Fit::likeness))
                        .stream())
                .toList();
        List<Fit> parts = header.parts().stream()
                .flatMap(part -> fields.stream().flatMap(field -> fit(column, part, field, 0).stream()))
                .toList();
        // "Make / Model" is two fields, unless one is called so. "Address, city" may be one.
        List<Fit> good = parts.stream().filter(fit -> fit.likeness() > FAINT).toList();
        boolean several = good.stream().anyMatch(fit -> fit.part().line() > 0)
                || (good.stream().map(Fit::part).distinct().count() > 1
                        && good.stream()
                                        .map(fit -> fit.field().path())
                                        .distinct()
                                        .count()
                                > 1);
        return several
                        && whole.stream()
                                .noneMatch(fit -> fit.likeness() >= 1
                                        && parts.get(0).part().line() == 0)
                ? parts.stream()
                : whole.stream();
    }

    private Optional<Fit> fit(int column, HeaderParts.Named part, Field field, double loss) {
        double likeness = names.likeness(field, part.words(), part.kind());
        if (likeness >= Weights.ALIKE) {
            return Optional.of(new Fit(column, part, field, likeness - loss));
        }
        return names.suits(field, part.kind())
                        && (names.mentions(field, part.words()) || names.tells(field, part.words()))
                ? Optional.of(new Fit(column, part, field, FAINT))
                : Optional.empty();
    }

    private static TableMapping.ColumnUse use(List<Fit> fits) {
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
                fits.stream().allMatch(fit -> fit.likeness() > FAINT));
    }
}
