package io.proviso.reading.table.copy;

import io.proviso.schema.Field;
import io.proviso.text.Segment;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Cuts a line at the labels of a mapping: "Adjuster Ann Lee; paid $40" is two parts. */
public final class LabelledText {

    private static final String SEPARATORS = ";:|/,.";

    private final List<TableMapping.Label> labels;
    private final CellValues values;

    /**
     * @param label null for words that no label stands before
     * @param text null if a label has nothing after it
     * @param mayHoldNote whether a further line of it begins a sentence, though the line before ended none
     */
    public record Part(
            TableMapping.@Nullable Label label, @Nullable Segment text, boolean mayHoldNote) {

        Part(TableMapping.@Nullable Label label, @Nullable Segment text) {
            this(label, text, false);
        }

        public @Nullable Field field() {
            return label == null ? null : label.field();
        }

        Part plus(Segment more) {
            boolean sentence = Character.isUpperCase(more.text().charAt(0))
                    && more.prose()
                    && more.text().endsWith(".");
            return text == null
                    ? new Part(label, more)
                    : new Part(
                            label,
                            text.plus(more),
                            mayHoldNote || (sentence && !text.text().endsWith(".")));
        }
    }

    public LabelledText(List<TableMapping.Label> labels, CellValues values) {
        this.labels = labels.stream()
                .sorted(Comparator.comparingInt(label -> -label.words().length()))
                .toList();
        this.values = values;
    }

    /** Whether a phrase may begin at a word: after a separator, or with a capital after a word that has none. */
    public static boolean opens(Segment text, int word) {
        if (word == 0) {
            return true;
        }
        String before = text.word(word - 1);
        boolean initial = before.length() == 2 && Character.isUpperCase(before.charAt(0));
        return (SEPARATORS.indexOf(before.charAt(before.length() - 1)) >= 0 && !initial)
                || (Character.isLowerCase(before.charAt(0))
                        && Character.isUpperCase(text.word(word).charAt(0)));
    }

    /** A label that ends one segment takes the next for its value. */
    public List<Part> parts(List<Segment> line) {
        List<Part> parts = new ArrayList<>();
        for (int at = 0; at < line.size(); at++) {
            String next = at + 1 < line.size() ? line.get(at + 1).text() : "";
            for (Part part : parts(line.get(at), next)) {
                Part last = parts.isEmpty() ? null : parts.get(parts.size() - 1);
                Segment text = part.text();
                if (last != null && part.label() == null && text != null && last.text() == null) {
                    parts.set(parts.size() - 1, last.plus(text));
                } else {
                    parts.add(part);
                }
            }
        }
        return parts;
    }

    private List<Part> parts(Segment segment, String next) {
        List<Part> parts = new ArrayList<>();
        String text = segment.text();
        TableMapping.Label current = null;
        int from = 0;
        int offset = 0;
        for (int word = 0; word < segment.size(); offset += segment.word(word++).length() + 1) {
            boolean opening =
                    opens(segment, word) || (current != null && offset == from + 1 && current.field() == null);
            TableMapping.Label found = offset < from ? null : at(text, offset, opening, next);
            if (found != null) {
                add(parts, current, segment, from, offset);
                current = found;
                from = offset + found.words().length();
            }
        }
        add(parts, current, segment, from, text.length());
        return parts;
    }

    private static void add(List<Part> parts, TableMapping.@Nullable Label label, Segment segment, int from, int to) {
        boolean nothing =
                segment.text().substring(from, to).chars().allMatch(c -> c == ' ' || SEPARATORS.indexOf(c) >= 0);
        Segment text = nothing
                ? null
                : to - from == segment.text().length()
                        ? segment
                        : segment.cut(from, to).orElse(null);
        if (label != null || text != null) {
            parts.add(new Part(label, text));
        }
    }

    private TableMapping.@Nullable Label at(String text, int offset, boolean opening, String next) {
        for (TableMapping.Label label : labels) {
            String words = label.words();
            int end = offset + words.length();
            if (text.startsWith(words, offset)
                    && (end == text.length()
                            || !Character.isLetterOrDigit(text.charAt(end))
                            || words.endsWith(":")
                            || words.endsWith("#"))) {
                boolean colon = words.endsWith(":") || text.startsWith(":", end);
                String rest = end == text.length() ? next : text.substring(end).strip();
                if (colon ? opening || Character.isUpperCase(words.charAt(0)) : opening && announces(label, rest)) {
                    return label;
                }
            }
        }
        return null;
    }

    /** Without a colon, "reserve" or "Driver" may be a word of a sentence. Then what follows must look like its value. */
    private boolean announces(TableMapping.Label label, String rest) {
        Field field = label.field();
        if (field == null || rest.isEmpty()) {
            return field == null;
        }
        String phrase = rest.split("[;|]", -1)[0].strip();
        if (values.blank(field, phrase)) {
            return true;
        }
        return values.typed(field)
                ? Stream.of(phrase.split(" ", -1))
                                .limit(2)
                                .anyMatch(word -> word.chars().anyMatch(Character::isDigit))
                        && !Character.isLowerCase(rest.charAt(0))
                : !Character.isLowerCase(rest.charAt(0)) || values.nature(field) == CellValues.Nature.NARRATIVE;
    }
}
