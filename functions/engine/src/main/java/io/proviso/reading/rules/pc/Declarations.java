package io.proviso.reading.rules.pc;

import io.proviso.reading.plan.KnownList;
import io.proviso.reading.rules.find.Reading;
import io.proviso.reading.table.copy.CopiedList;
import io.proviso.reading.table.guess.TableFinder;
import io.proviso.reading.verify.Claims;
import io.proviso.schema.Field;
import io.proviso.schema.Vocabulary;
import io.proviso.text.DocumentText;
import io.proviso.text.Passage;
import io.proviso.text.Sections;
import io.proviso.text.Segment;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** The pages that speak of one insured: declarations, a schedule, a quote or a certificate, as opposed to wording. */
final class Declarations {
    private static final int SHORT_DOCUMENT = 3;

    /** A table with so many rows is no example. */
    static final int SCHEDULE = 12;
    /** A page of figures has a sum for every so many lines of prose. */
    private static final int PROSE_PER_SUM = 12;

    final FormLabels labels;
    final Entries entries;
    /** Those with a policy's number or dates filled in, and the pages of figures that go on from them. */
    final Set<Integer> pages = new TreeSet<>();

    private final DocumentText text;
    private final Vocabulary vocabulary;
    private final Set<Integer> foreignTables;

    private Declarations(DocumentText text, Vocabulary vocabulary) {
        this.text = text;
        this.vocabulary = vocabulary;
        labels = new FormLabels(text.lines(), vocabulary);
        entries = new Entries(text.lines(), vocabulary);
        foreignTables = text.sections().parts().stream()
                .filter(part -> part.grid() != null
                        && vocabulary.figures.foreign.inAny(part.first().titles()))
                .map(Sections.Part::index)
                .collect(Collectors.toSet());
        for (int page : text.lines().pages()) {
            if (declares(page)) {
                pages.add(page);
            }
        }
    }

    static Declarations of(Reading reading) {
        return reading.once(Declarations.class, () -> new Declarations(reading.text(), reading.vocabulary()));
    }

    static Claims rows(Field list, Reading reading) {
        return TableFinder.of(reading).take(tabled(list, reading));
    }

    /** From the tables on these pages, and from long or well-known ones: a wording's tables are examples, and a blank form's are legends. */
    static CopiedList tabled(Field list, Reading reading) {
        Set<Integer> pages = of(reading).pages;
        return TableFinder.of(reading)
                .copy(
                        list,
                        rows -> rows.size() >= SCHEDULE
                                || KnownList.holds(list, rows)
                                || rows.stream()
                                        .anyMatch(row ->
                                                pages.contains(row.first().page())));
    }

    List<Segment> segments() {
        return pages.stream()
                .flatMap(page -> text.lines().segments(page).stream())
                .toList();
    }

    /** Whether a segment stands in a table about other policies, such as the underlying or the prior ones. */
    boolean foreign(Segment segment) {
        return foreignTables.contains(segment.passage().block());
    }

    private boolean declares(int page) {
        List<Segment> segments = text.lines().segments(page);
        // A wording's running header may carry the policy's number too.
        boolean filled = labels.on(page, vocabulary.particulars).stream()
                .filter(label -> label.segment().passage().kind() != Passage.Kind.MARGIN)
                .flatMap(label -> labels.slots(label, FormLabels.DEEP).stream())
                .map(FormLabels.Slot::value)
                .anyMatch(value -> Entries.code(value).isPresent()
                        || !value.passage().dates().isEmpty());
        boolean titled =
                segments.stream().anyMatch(segment -> segment.inHeading() && vocabulary.declarationTitles.in(segment));
        boolean goesOn = titled
                || pages.contains(page - 1)
                || pages.contains(page - 2)
                || text.lines().pages().size() <= SHORT_DOCUMENT;
        return filled || (goesOn && !vocabulary.workedExamples.inAny(segments) && mostlyFigures(segments));
    }

    private static boolean mostlyFigures(List<Segment> segments) {
        long sums = segments.stream()
                .filter(segment -> !segment.prose()
                        && !Character.isLowerCase(segment.text().charAt(0)))
                .filter(Segment::hasAmount)
                .count();

        return sums > 0
                && PROSE_PER_SUM * sums
                        >= segments.stream().filter(Segment::prose).count();
    }
}
