package io.proviso.reading.table.guess;

import io.proviso.language.Tokens;
import io.proviso.reading.table.copy.TableMapping;
import io.proviso.schema.Field;
import io.proviso.schema.Vocabulary;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** Finds the columns that give one name together, as "Last" and "First" do. */
final class NameColumns {

    private NameColumns() {}

    /**
     * In the order of the name. Empty if the list has fields for the parts, or if it is not plain whose name it is.
     *
     * @param elsewhere whether another column gives a field
     */
    static List<TableMapping.ColumnUse> uses(
            List<HeaderParts> columns, List<Field> fields, Predicate<Field> elsewhere, Vocabulary.TableWords words) {
        List<String> order = words.nameParts.tags();
        List<List<HeaderParts>> parts = order.stream()
                .map(part -> columns.stream()
                        .filter(column -> column.whole().stream()
                                .anyMatch(header -> words.nameParts
                                        .bestTag(new Tokens(header.words()))
                                        .equals(Optional.of(part))))
                        .toList())
                .toList();
        if (parts.isEmpty()
                || parts.get(0).isEmpty()
                || parts.get(parts.size() - 1).isEmpty()
                || parts.stream().anyMatch(part -> part.size() > 1)
                || fields.stream().anyMatch(field -> words.nameParts.in(field.nameTokens()))) {
            return List.of();
        }
        // "Driver first name" says whose it is.
        Tokens whose = new Tokens(new Tokens(parts.get(0).get(0).label()).get(0));
        List<Field> people = fields.stream()
                .filter(field -> words.personFields.in(field.nameTokens()) && !elsewhere.test(field))
                .toList();
        List<Field> meant = people.stream()
                .filter(field -> !words.personFields.in(whose)
                        || new Tokens(field.path()).all().contains(whose.get(0)))
                .toList();
        List<Field> wanted = meant.isEmpty() ? people : meant;
        // An upper line of a header may be a title, or say that the name is somebody else's.
        boolean sure = !meant.isEmpty()
                && parts.stream()
                        .flatMap(List::stream)
                        .allMatch(column -> words.nameParts.in(new Tokens(column.label())));
        return wanted.size() != 1
                ? List.of()
                : parts.stream()
                        .flatMap(List::stream)
                        .map(column -> new TableMapping.ColumnUse(
                                column.index(), 0, List.of(Optional.of(wanted.get(0))), TableMapping.Split.PART, sure))
                        .toList();
    }
}
