package io.proviso.reading.rules.pc;

import io.proviso.document.Box;
import io.proviso.document.Word;
import io.proviso.language.Phrases;
import io.proviso.language.Span;
import io.proviso.schema.Vocabulary;
import io.proviso.text.PageLines;
import io.proviso.text.Passage;
import io.proviso.text.Segment;
import io.proviso.text.ValueKind;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds a label on a form, and the places where its answer may stand: after it, beside it, or under it. */
final class FormLabels {
    /** How far under its label an answer may stand, in heights of the text. */
    static final float NEAR = 2.2f;
    /** The same for a date or a code, which cannot be taken for the next label: a certificate's rows are tall. */
    static final float DEEP = 6;
    /** The next line, with no blank one between. */
    static final float NEXT_LINE = 1.2f;

    private static final int LONGEST_LABEL = 5;
    private static final int SHORTEST_SENTENCE = 4;
    /** In widths of the page. */
    private static final float FAR = 0.3f;

    private static final float INDENT = 0.03f;
    /** Where "No:12345" and "Premium.....$90" part into the label's word and the value's. */
    private static final Pattern GLUE = Pattern.compile("(?<=.[:#]|[.…]{2})(?=[\\p{L}\\d\\p{Sc}])");

    private static final Pattern PHONE = Pattern.compile("(1-)?(\\(?\\d{3}\\)?[ -])?\\d{3}-\\d{4}");

    private final PageLines lines;
    private final Vocabulary vocabulary;

    enum Place {
        AFTER,
        BESIDE,
        UNDER
    }

    /**
     * A label, and what follows it in its segment.
     *
     * @param marked whether a colon or the like shows it to be a label
     * @param spare how many words it has beyond those of the cue
     */
    record Label(Segment segment, @Nullable Segment rest, boolean marked, int spare) {
        /** "Total premium including tax" is all label, if a sum is what is looked for. */
        Label widened() {
            return rest == null || rest.hasAmount() || rest.text().matches("[\\d.]+%?")
                    ? this
                    : new Label(segment.plus(rest), null, marked, spare + 1);
        }
    }

    record Slot(Label label, Segment value, Place place) {}

    FormLabels(PageLines lines, Vocabulary vocabulary) {
        this.lines = lines;
        this.vocabulary = vocabulary;
    }

    List<Label> on(int page, Phrases cues) {
        return lines.segments(page).stream()
                .flatMap(segment -> cues.find(segment).stream().flatMap(cue -> label(segment, cue).stream()))
                .toList();
    }

    /** The likeliest place first. {@code reach} is how far down to look. */
    List<Slot> slots(Label label, float reach) {
        Segment own = label.segment();
        Segment rest = label.rest();
        if (rest != null) {
            // In "Agent (239) 555-0190", the name comes on the next line. But a policy's number may look the same.
            Optional<Slot> next = lines.below(own, NEXT_LINE)
                    .filter(line -> PHONE.matcher(rest.text()).matches() && line.kind() == ValueKind.WORDS)
                    .map(line -> slot(label, line, Place.UNDER));
            return Stream.concat(Stream.of(slot(label, rest, Place.AFTER)), next.stream())
                    .toList();
        }
        Optional<Segment> right = lines.right(own).stream()
                .filter(next -> next.text().chars().anyMatch(Character::isLetterOrDigit))
                .findFirst();
        Optional<Slot> beside = topOfNextCell(own).or(() -> right).map(next -> slot(label, next, Place.BESIDE));
        // A line in brackets, such as "(MM/DD/YYYY)", is more of the label.
        Optional<Slot> under = lines.below(own, reach)
                .or(() -> indented(own))
                .flatMap(next -> next.text().matches("\\(.*\\)") ? lines.below(next, reach) : Optional.of(next))
                .map(next -> slot(label, next, Place.UNDER));
        // What stands far off, or has a label of its own above it, belongs to the next box.
        boolean nextBox = right.filter(next -> next.overlap(own) < -FAR).isPresent()
                || right.flatMap(next -> lines.above(next, NEXT_LINE))
                        .filter(this::caption)
                        .isPresent();
        return (nextBox ? Stream.of(under, beside) : Stream.of(beside, under))
                .flatMap(Optional::stream)
                .toList();
    }

    /** A label may be centred beside a cell of several lines. */
    private Optional<Segment> topOfNextCell(Segment label) {
        List<Segment> page = lines.segments(label.page());
        return page.stream()
                .filter(next -> label.cell() > 0 && next.cell() == label.cell() + 1)
                .findFirst()
                .filter(next -> next.box().top() < label.box().top())
                .filter(next -> page.stream()
                                .filter(each -> each.cell() == label.cell())
                                .count()
                        == 1);
    }

    /** In a box, the answer may be indented past the end of its label. */
    private Optional<Segment> indented(Segment label) {
        Box own = label.box();
        return lines.segments(label.page()).stream()
                .filter(next ->
                        next.box().top() > own.bottom() && next.box().top() < own.bottom() + NEXT_LINE * own.height())
                .filter(next -> next.box().left() >= own.right() && next.box().left() < own.right() + INDENT)
                .findFirst();
    }

    /** Whether a segment is printed on the form, as opposed to filled in. */
    boolean caption(Segment segment) {
        return segment.text().endsWith(":")
                || (vocabulary.captions.in(segment) && !segment.text().matches(".*\\d.*"));
    }

    private Optional<Label> label(Segment segment, Span cue) {
        Passage passage = segment.passage();
        int afterCue = passage.wordAt(segment.tokens().end(cue.to() - 1) - 1) + 1;
        int end = afterCue;
        int spare = 0;
        boolean bracketed = false;
        for (; end < segment.size() && !segment.word(end - 1).endsWith(":"); end++) {
            // A last word such as "($40.00)" is the value, and no aside.
            bracketed |= segment.word(end).startsWith("(")
                    && !(end == segment.size() - 1 && segment.part(end, end + 1).hasAmount());
            if (!bracketed && !segment.word(end).matches("[:#=–—-]+|is")) {
                if (!colonFollows(segment, end, afterCue + LONGEST_LABEL - 1)) {
                    break;
                }
                spare++;
            }
            bracketed &= !segment.word(end).contains(")");
        }
        String last = GLUE.split(segment.word(end - 1), 2)[0];
        boolean marked = last.matches(".*[:#=–—]|-");
        boolean opens = opens(segment, cue);
        int first = opens ? 0 : passage.wordOf(cue.from());
        boolean sentence = Character.isLowerCase(segment.word(first).charAt(0)) && segment.size() >= SHORTEST_SENTENCE;
        // In mid-line, only a label with a colon after another's value counts; "Prior policy number:" does not.
        boolean counts = opens
                ? marked || !sentence
                : marked
                        && !sentence
                        && Word.join(segment.words().subList(0, first)).matches(".*[:|\\d].*");
        if (!counts) {
            return Optional.empty();
        }
        Segment onward = segment.part(first, segment.size());
        int length =
                segment.part(first, end).text().length() - segment.word(end - 1).length() + last.length();
        Segment rest = onward.cut(length, Integer.MAX_VALUE).orElse(null);
        return Optional.of(new Label(onward.cut(0, length).orElseThrow(), rest, marked, spare));
    }

    /** Whether nothing comes before a cue but the likes of "Item 1." and "Your". */
    private boolean opens(Segment segment, Span cue) {
        int at = 0;
        while (at < cue.from() && vocabulary.labelOpeners.lengthAt(segment, at) > 0) {
            at += vocabulary.labelOpeners.lengthAt(segment, at);
        }
        return at >= cue.from();
    }

    private static boolean colonFollows(Segment segment, int from, int before) {
        return IntStream.range(from, Math.min(segment.size(), before))
                .mapToObj(segment::word)
                .takeWhile(word -> !word.matches(".*[\\d\\p{Sc}].*"))
                .anyMatch(word -> word.endsWith(":"));
    }

    /** "Dana Field Policy Number: 12" holds a value and then the next label. */
    private Slot slot(Label label, Segment value, Place place) {
        int end = IntStream.range(1, value.size())
                .filter(at -> value.word(at).matches(".*:|\\|"))
                .findFirst()
                .orElse(0);
        boolean colon = value.word(end).endsWith(":");
        while (colon && end > 0 && vocabulary.captions.in(value.part(end - 1, end))) {
            end--;
        }
        return new Slot(label, end == 0 ? value : value.part(0, end), place);
    }
}
