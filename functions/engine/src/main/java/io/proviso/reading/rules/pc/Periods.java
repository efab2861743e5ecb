package io.proviso.reading.rules.pc;

import io.proviso.document.Box;
import io.proviso.language.Dates;
import io.proviso.language.Phrases;
import io.proviso.language.WrittenDate;
import io.proviso.reading.rules.find.Reading;
import io.proviso.text.PageLines;
import io.proviso.text.Segment;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the two dates of a policy period, which may share a line, stand in columns, or take a line each. */
final class Periods {
    private static final double LABELLED = 1;
    private static final double UNLABELLED = 0.62;
    private static final float LINES_DOWN = 4.5f;
    private static final Pattern LINK =
            Pattern.compile("(?i).{0,40}(\\bto\\b|until|through|thru|ends|expires|[–—-]).{0,30}");

    private final Reading reading;
    private final PageLines lines;

    private final Phrases otherDates;

    record Day(WrittenDate date, Segment segment) {}

    record Period(Day start, Day end, @Nullable Segment label) {
        double score() {
            return label == null ? UNLABELLED : LABELLED;
        }

        List<Segment> quotes(Day day) {
            return label == null ? List.of(day.segment()) : List.of(day.segment(), label);
        }
    }

    Periods(Reading reading) {
        this.reading = reading;
        lines = reading.text().lines();

        otherDates = reading.vocabulary().otherDates;
    }

    List<Period> on(int page) {
        Stream<Period> labelled = Declarations.of(reading).labels.on(page, reading.vocabulary().periods).stream()
                .flatMap(label -> pair(near(label), label.segment()).stream());
        Stream<Segment> sentences = reading.sections().passages().stream()
                .filter(passage -> passage.page() == page)
                .map(Segment::of);
        Stream<Period> spoken = Stream.concat(lines.segments(page).stream(), sentences)
                .filter(segment -> !otherDates.in(segment))
                .flatMap(segment -> pair(days(segment), null).stream())
                .filter(Periods::linked);
        return Stream.concat(labelled, spoken).toList();
    }

    /** The dates beside a label and in the lines under it. */
    private List<Day> near(FormLabels.Label label) {
        Segment rest = label.rest();
        List<Day> days = new ArrayList<>(rest == null ? List.of() : days(rest));
        Box own = label.segment().box();
        Segment previous = label.segment();
        for (Segment segment : lines.segments(previous.page())) {
            Box box = segment.box();
            boolean inside = box.right() > own.left()
                    && box.bottom() > own.top() + own.height() / 2
                    && box.top() < own.bottom() + LINES_DOWN * own.height()
                    && !(box.levelWith(own) && segment.overlap(label.segment()) > 0);
            if (inside
                    && !otherDates.in(segment)
                    && !(previous.box().levelWith(box) && otherLabel(previous))
                    && lines.above(segment, FormLabels.NEXT_LINE)
                            .filter(this::otherLabel)
                            .isEmpty()) {
                days.addAll(days(segment));
            }
            previous = segment;
        }
        return days;
    }

    /** Such as "Date issued", with its date still to come. */
    private boolean otherLabel(Segment segment) {
        return otherDates.in(segment) && days(segment).isEmpty();
    }

    private static boolean linked(Period period) {
        Day start = period.start();
        return LINK.matcher(start.segment().text())
                .region(start.date().end(), period.end().date().start())
                .matches();
    }

    /** A hyphen may join two dates: "01/15/2025-07/15/2025". */
    private static List<Day> days(Segment segment) {
        return Dates.in(segment.text().replaceAll("(?<=[/.]\\d\\d|[/.]\\d{4})-(?=\\d\\d?[/.])", " ")).stream()
                .map(date -> new Day(date, segment))
                .toList();
    }

    private static Optional<Period> pair(List<Day> days, @Nullable Segment label) {
        if (days.size() < 2) {
            return Optional.empty();
        }
        WrittenDate start = days.get(0).date();
        WrittenDate end = days.get(1).date();
        boolean ordered =
                start.dayFirst().isBefore(end.dayFirst()) || start.monthFirst().isBefore(end.monthFirst());
        return ordered ? Optional.of(new Period(days.get(0), days.get(1), label)) : Optional.empty();
    }
}
