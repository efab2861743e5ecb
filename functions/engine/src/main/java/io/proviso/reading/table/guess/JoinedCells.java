package io.proviso.reading.table.guess;

import io.proviso.language.Phrases;
import io.proviso.language.Tokens;
import io.proviso.reading.rules.find.Weights;
import io.proviso.reading.table.copy.CellParts;
import io.proviso.reading.table.copy.TableMapping;
import io.proviso.schema.Field;
import io.proviso.schema.Vocabulary;
import io.proviso.text.Segment;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the fields in a cell whose header does not list them: "2019 Hino 268" under "Vehicle", or "Erie, PA" under "Garaged". */
final class JoinedCells {
    private final FieldNames names;
    private final Vocabulary.TableWords words;

    JoinedCells(FieldNames names, Vocabulary.TableWords words) {
        this.names = names;
        this.words = words;
    }

    /** The first of the vocabulary's patterns that a line of a column has, if it gives two of some fields. */
    Optional<TableMapping.ColumnUse> use(HeaderParts column, List<Field> fields) {
        return IntStream.range(0, column.height())
                .boxed()
                .flatMap(line -> words.joined.entrySet().stream()
                        .flatMap(pattern -> use(column, line, pattern.getKey(), pattern.getValue(), fields).stream()))
                .findFirst();
    }

    private Optional<TableMapping.ColumnUse> use(
            HeaderParts column, int line, String pattern, Phrases headers, List<Field> fields) {
        TableMapping.Split split = pattern.contains(",") ? TableMapping.Split.SEPARATOR : TableMapping.Split.WORD;
        List<String> parts = List.of(pattern.split(pattern.contains(",") ? ", *" : " +"));
        List<Segment> cells = column.cells(line);
        if (cells.isEmpty()
                || !(headers.isEmpty() || headers.in(new Tokens(column.label())))
                || !HeaderParts.most(cells, cell -> has(cell, parts, split))) {
            return Optional.empty();
        }
        ToDoubleBiFunction<Field, String> likeness = (field, part) -> Math.max(
                names.likeness(field, part, null),
                Stream.of(column.label().split(" "))
                        .mapToDouble(word -> names.likeness(field, word + " " + part, null))
                        .filter(both -> both >= FieldNames.WHOLE && names.likeness(field, part, null) > 0)
                        .max()
                        .orElse(0));
        List<Optional<Field>> given = parts.stream()
                .map(part -> fields.stream()
                        .filter(field -> likeness.applyAsDouble(field, part) >= Weights.ALIKE)
                        .max(Comparator.comparingDouble(field -> likeness.applyAsDouble(field, part))))
                .toList();
        // The state of an address need not be that of a license.
        boolean sure = IntStream.range(0, parts.size())
                .allMatch(at -> given.get(at).stream()
                        .allMatch(field -> likeness.applyAsDouble(field, parts.get(at)) >= Weights.SAME));
        List<Field> found = given.stream().flatMap(Optional::stream).toList();
        return found.size() > 1 && found.stream().map(Field::path).distinct().count() == found.size()
                ? Optional.of(new TableMapping.ColumnUse(
                        column.index(), column.height() == 1 ? 0 : line + 1, given, split, sure))
                : Optional.empty();
    }

    private boolean has(Segment cell, List<String> parts, TableMapping.Split split) {
        if (cell.size() < 2) {
            return false;
        }
        List<Segment> cut = CellParts.of(cell, split, parts.size(), words.names);
        return (split == TableMapping.Split.WORD ? cut.size() >= parts.size() : cut.size() == parts.size())
                && IntStream.range(0, parts.size())
                        .allMatch(at -> !words.values.containsKey(parts.get(at))
                                || words.values
                                        .getOrDefault(parts.get(at), Phrases.NONE)
                                        .in(cut.get(at)));
    }
}
