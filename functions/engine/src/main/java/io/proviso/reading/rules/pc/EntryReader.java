package io.proviso.reading.rules.pc;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import io.proviso.language.Quantity;
import io.proviso.language.Unit;
import io.proviso.language.Values;
import io.proviso.reading.rules.find.Reading;
import io.proviso.reading.rules.find.Scalars;
import io.proviso.schema.Cues;
import io.proviso.schema.Field;
import io.proviso.text.PageLines;
import io.proviso.text.Segment;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads one field's value from the words that answer its label. */
final class EntryReader {
    /** How many words may come before a date or a number. */
    private static final int DATE_REACH = 6;

    private static final int NUMBER_REACH = 4;

    enum Kind {
        NAME,
        CODE,
        ADDRESS,
        TEXT,
        DATE,
        NUMBER
    }

    record Entry(JsonNode value, Segment segment) {
        static Entry of(Segment words) {
            return new Entry(TextNode.valueOf(Entries.bare(words.text()).replaceFirst("^#", "")), words);
        }
    }

    final Kind kind;

    private final Field field;
    private final Cues cues;
    private final Reading reading;
    private final Declarations declarations;

    EntryReader(Field field, Cues cues, Reading reading) {
        this.field = field;
        this.cues = cues;
        this.reading = reading;
        declarations = Declarations.of(reading);
        kind = Stream.of(Kind.values())
                .filter(each -> each.name().equalsIgnoreCase(cues.as))
                .findFirst()
                .orElse(field.numeric() ? Kind.NUMBER : "date".equals(field.format()) ? Kind.DATE : Kind.TEXT);
    }

    /** {@code marked}: whether the words follow a colon or the like, and so cannot be the next label. */
    Optional<Entry> read(Segment segment, boolean marked) {
        return switch (kind) {
            case DATE -> date(segment);
            case NUMBER -> number(segment);
            case ADDRESS -> address(segment, true);
            case CODE -> Entries.code(segment).flatMap(this::wanted);
            case NAME -> declarations.entries.name(segment).flatMap(this::wanted);
            case TEXT ->
                filled(segment) && (marked || !(printed(segment) || segment.prose()))
                        ? wanted(segment)
                        : Optional.empty();
        };
    }

    Optional<Entry> address(Segment first, boolean labelled) {
        List<Segment> lines = declarations.entries.address(first, labelled);
        String text = lines.stream().map(line -> Entries.bare(line.text())).collect(Collectors.joining(", "));
        return lines.stream().reduce(Segment::plus).map(all -> new Entry(TextNode.valueOf(text), all));
    }

    /** A blank form prints "Corporation" too, but among other choices. */
    private boolean printed(Segment segment) {
        PageLines lines = reading.text().lines();
        return declarations.labels.caption(segment)
                && (!cues.needs.in(segment)
                        || Stream.concat(lines.right(segment).stream(), lines.below(segment, FormLabels.NEAR).stream())
                                .anyMatch(cues.needs::in));
    }

    private boolean filled(Segment segment) {
        return !reading.vocabulary().placeholder(segment) && !segment.text().contains(":");
    }

    private Optional<Entry> wanted(Segment words) {
        boolean wanted = !cues.never.in(words)
                && (cues.needs.isEmpty() || cues.needs.in(words))
                && (cues.digits == 0 || words.text().replaceAll("\\D", "").length() == cues.digits);
        return wanted ? Optional.of(Entry.of(words)) : Optional.empty();
    }

    private Optional<Entry> date(Segment segment) {
        return segment.passage().dates().stream()
                .findFirst()
                .filter(date -> segment.passage().wordAt(date.start()) <= DATE_REACH)
                .filter(date -> !segment.text().substring(0, date.start()).contains(": "))
                .map(date -> new Entry(Scalars.date(field, date, reading), segment));
    }

    private Optional<Entry> number(Segment segment) {
        boolean money = field.measure() == Unit.MONEY && !segment.text().matches("\\d+");
        List<Quantity> numbers = reading.text()
                .tickBoxes()
                .chosen(
                        segment.passage(),
                        money ? segment.amounts() : segment.passage().quantities());
        if (numbers.isEmpty()
                || segment.passage().wordAt(numbers.get(0).start()) > NUMBER_REACH
                || segment.text().substring(0, numbers.get(0).start()).contains(":")
                || cues.avoid.in(segment)) {
            return Optional.empty();
        }
        List<Segment> further = reading.text().lines().right(segment).stream()
                .takeWhile(next -> cues.total && next.size() <= 2 && next.hasAmount())
                .toList();
        if (further.isEmpty()) {
            return inItsLine(numbers.get(0), segment)
                    .in(field.measure())
                    .map(number -> new Entry(Scalars.signed(field, number, reading), segment));
        }
        // A row of totals has one for each vehicle or location, and only a last one that sums them is the policy's.
        Segment last = further.get(further.size() - 1);
        BigDecimal sum = further.subList(0, further.size() - 1).stream()
                .map(next -> next.amounts().get(0).number())
                .reduce(numbers.get(0).number(), BigDecimal::add);
        return Optional.of(new Entry(Values.number(sum), last))
                .filter(total -> sum.compareTo(last.amounts().get(0).number()) == 0);
    }

    /** What stands before a dash or a bracket tells whether it is a minus sign, and was cut off with the label. */
    private Quantity inItsLine(Quantity number, Segment part) {
        return declarations.entries.lineOf(part).stream()
                .flatMap(line -> line.amounts().stream())
                .filter(whole -> whole.number().abs().compareTo(number.number().abs()) == 0)
                .findFirst()
                .orElse(number);
    }
}
