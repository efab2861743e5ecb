package io.proviso.reading.rules.pc;

import io.proviso.document.Word;
import io.proviso.schema.Vocabulary;
import io.proviso.text.PageLines;
import io.proviso.text.Segment;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Follows, line by line, which policy of a proposal and which location or building the sums of a form are for. */
final class Places {
    private static final Pattern NUMBERING = Pattern.compile("\\d{1,4}([/-]\\d{1,4})?");

    private final PageLines lines;
    private final Vocabulary.FigureWords words;
    private List<Word> policy = List.of();
    private List<Word> location = List.of();

    Places(PageLines lines, Vocabulary.FigureWords words) {
        this.lines = lines;
        this.words = words;
    }

    /** Whether one is the other or a part of it. What names no place may be any. */
    static boolean overlap(List<Word> one, List<Word> other) {
        int shared = Math.min(one.size(), other.size());
        return Word.join(one.subList(0, shared)).equalsIgnoreCase(Word.join(other.subList(0, shared)));
    }

    List<Word> current() {
        return Stream.concat(policy.stream(), location.stream()).toList();
    }

    void read(List<Segment> line) {
        Segment first = line.get(0);
        List<Word> named = line.stream()
                .flatMap(cell -> locationIn(cell).stream())
                .flatMap(cell -> cell.words().stream())
                .toList();
        if (first.inHeading()) {
            words.policies.find(first).forEach(name -> policy = first.passage().around(name, 0));
        }
        if (first.inHeading() || !named.isEmpty()) {
            location = named;
        }
    }

    /** Words such as "Location 2", or a number with the heading of a column for them. */
    private Optional<Segment> locationIn(Segment cell) {
        if (!NUMBERING.matcher(cell.text()).matches()) {
            return Optional.of(cell).filter(words.places::in);
        }
        return lines.segments(cell.page()).stream()
                .filter(heading -> PageLines.under(heading, cell, Float.MAX_VALUE) && words.placeColumns.in(heading))
                .reduce((higher, lower) -> lower)
                .map(heading -> heading.plus(cell));
    }
}
