package io.proviso.reading.table.copy;

import io.proviso.reading.table.TableEntry;
import io.proviso.reading.table.TableLayout;
import io.proviso.schema.Field;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How a document's tables give the items of one list. It is only data, whether it came from names or from a model.
 *
 * @param uses for the layouts that give anything
 * @param labels the words that stand before a value, wherever they are
 * @param blanks words, in lower case, that this document prints in place of a value
 * @param guessed whether it came from names alone, so that a column may be left out only because its name was not understood
 */
public record TableMapping(Map<TableLayout, Use> uses, List<Label> labels, Set<String> blanks, boolean guessed) {

    public enum Role {
        /** Each row begins an item. */
        ITEMS,
        /** A row belongs to the item before it, as the lower half of a card does. */
        MORE,
        /** A row holds for the items after it. */
        GROUP
    }

    /** How some words with several fields in them are shared out. */
    public enum Split {
        /** Each field gets all of them, as both ends of a period do. */
        NONE,
        SEPARATOR,
        WORD,
        /** They are only a part of their field, which such columns give together, in the order of their uses. */
        PART
    }

    /**
     * @param column its index
     * @param line which unlabelled line of the cell, from 1; 0 for all of them
     * @param fields one for each part; empty for a part that gives nothing
     * @param sure false if the header only may mean these fields
     */
    public record ColumnUse(int column, int line, List<Optional<Field>> fields, Split split, boolean sure) {

        public Stream<Field> given() {
            return fields.stream().flatMap(Optional::stream);
        }
    }

    /**
     *
     * @param detail takes the unlabelled lines beneath a row
     * @param caption takes the unlabelled line above a group of rows
     */
    public record Use(
            Role role,
            List<ColumnUse> columns,
            @Nullable Field detail,
            @Nullable Field caption) {

        public Stream<Field> given() {
            return columns.stream().flatMap(ColumnUse::given);
        }

        List<ColumnUse> of(int column) {
            return columns.stream().filter(use -> use.column() == column).toList();
        }
    }

    /**
     * @param words as printed
     * @param field null for the opening words of text that gives nothing
     * @param group whether its value holds for the items after it
     * @param sure false if the words only may mean the field
     */
    public record Label(String words, @Nullable Field field, boolean group, boolean sure) {}

    public Optional<Use> use(TableEntry entry) {
        return Optional.ofNullable(entry.layout()).map(uses::get);
    }

    /** Whether an entry is in a layout that gives items, or parts of them. */
    public boolean listed(TableEntry entry) {
        return use(entry).filter(use -> use.role() != Role.GROUP).isPresent();
    }
}
