package io.proviso.reading.table.copy;

import io.proviso.language.Phrases;
import io.proviso.text.Segment;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Cuts a cell that holds several fields. */
public final class CellParts {
    private static final Pattern SEPARATOR = Pattern.compile("\\s+(?:[/|\\p{Pd}]|to)\\s+|\\s*[;|]\\s*|,\\s+");
    private static final Pattern SLASH = Pattern.compile("/");
    /** Only a space parts the state from the postal code. */
    private static final Pattern WITH_ZIP = Pattern.compile(SEPARATOR + "|(?<=\\b\\p{Lu}{2}) (?=\\d{5}(?:-\\d{4})?$)");

    private CellParts() {}

    /**
     * @param count how many parts are wanted; there may be more or fewer
     * @param names those that stay whole where a cell is cut at its words
     */
    public static List<Segment> of(Segment text, TableMapping.Split split, int count, Phrases names) {
        return switch (split) {
            case SEPARATOR -> {
                List<Segment> parts = cut(
                        text,
                        SEPARATOR.matcher(text.text()).find()
                                        || !text.passage().dates().isEmpty()
                                ? SEPARATOR
                                : SLASH);
                yield parts.size() > 1
                                && parts.size() == count - 1
                                && SEPARATOR.matcher(text.text()).find()
                        ? cut(text, WITH_ZIP)
                        : parts;
            }
            case WORD -> byWord(text, names);
            case NONE, PART -> Collections.nCopies(count, text);
        };
    }

    private static List<Segment> byWord(Segment text, Phrases names) {
        List<Segment> parts = new ArrayList<>();
        int word = 0;
        while (word < text.size()) {
            Segment rest = text.part(word, text.size());
            int length = names.lengthAt(rest, 0);
            int end = word + 1 + (length == 0 ? 0 : rest.passage().wordOf(length - 1));
            parts.add(text.part(word, end));
            word = end;
        }
        return parts;
    }

    private static List<Segment> cut(Segment text, Pattern separator) {
        List<Segment> parts = new ArrayList<>();
        int from = 0;
        for (MatchResult gap : separator.matcher(text.text()).results().toList()) {
            text.cut(from, gap.start()).ifPresent(parts::add);
            from = gap.end();
        }
        text.cut(from, text.text().length()).ifPresent(parts::add);
        return parts;
    }
}
