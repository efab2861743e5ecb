package io.proviso.reading.rules.pc;

import io.proviso.document.Word;
import io.proviso.language.Quantity;
import io.proviso.language.Span;
import io.proviso.language.Tokens;
import io.proviso.language.Unit;
import io.proviso.reading.rules.find.Reading;
import io.proviso.reading.rules.pc.Figure.Role;
import io.proviso.schema.Vocabulary;
import io.proviso.text.PageLines;
import io.proviso.text.Segment;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the sums on a page from the top down, keeping the column headings and the coverage that each stands under. */
final class FigureReader {
    // In widths of the page.

    private static final float NEAR_COLUMN = 0.05f;

    // In words.
    private static final int LONGEST_HEADING = 9;
    private static final int LONGEST_ROW = 14;

    private static final Pattern BARE = Pattern.compile("\\d{1,6}(/\\d{1,6}){0,2}");

    private final Reading reading;
    private final Vocabulary.FigureWords words;
    private final FigureRoles roles;
    private final RowNames names;
    private final Places places;

    private final List<Figure> figures = new ArrayList<>();
    private List<Segment> columns = List.of();

    private List<Segment> interrupted = List.of();
    private @Nullable Role section;

    private @Nullable Segment lastLabel;
    private String foreignColumns = "";
    private boolean afterHeadings;
    private boolean amongLimits;
    private boolean foreign;
    private boolean titled;
    private int row;

    private FigureReader(Reading reading) {
        this.reading = reading;
        words = reading.vocabulary().figures;
        roles = new FigureRoles(reading.vocabulary());
        names = new RowNames(roles);
        places = new Places(reading.text().lines(), words);
    }

    /** Of the declarations and the endorsements. */
    static FigureReader of(Reading reading) {
        return reading.once(FigureReader.class, () -> {
            Set<Integer> pages = new TreeSet<>(Declarations.of(reading).pages);
            reading.standings()
                    .endorsements()
                    .forEach(each -> each.passages().forEach(passage -> pages.add(passage.page())));
            FigureReader reader = new FigureReader(reading);

            pages.forEach(reader::page);
            return reader;
        });
    }

    List<Figure> all() {
        return figures;
    }

    List<Figure> declared() {
        return figures.stream()
                .filter(figure -> reading.standings()
                        .endorsementOf(figure.segment().passage())
                        .isEmpty())
                .toList();
    }

    private void page(int page) {
        foreign = false;
        titled = false;
        for (List<Segment> whole :
                PageLines.grouped(Wrapping.joined(reading.text().lines().segments(page), roles))) {
            List<Segment> line = whole.size() > 1 && isMarker(whole.get(0)) ? whole.subList(1, whole.size()) : whole;
            row++;
            places.read(whole);
            if (line.stream()
                    .allMatch(cell -> amounts(cell, mayBeSum(cell, line)).isEmpty())) {
                if (line.size() > 1 || !endsCellOfRow(line.get(0))) {
                    heading(line);
                }
            } else {
                figures(labelFirst(line));
            }
        }
    }

    /** Plain digits are a sum only beside a coverage, or if they are round and follow a limit. */
    private boolean mayBeSum(Segment digits, List<Segment> line) {
        return roles.covers(line.get(0))
                || (amongLimits && !afterHeadings && digits.text().matches("\\d[05]0"));
    }

    /** Such as "Item 4." */
    private boolean isMarker(Segment segment) {
        return !segment.hasAmount()
                && reading.vocabulary().labelOpeners.covered(segment)
                        == segment.tokens().size();
    }

    /** Some carriers print a sum before its name, and then perhaps "Aggregate limit" or the like before the sum. */
    private List<Segment> labelFirst(List<Segment> line) {
        List<Segment> ordered = new ArrayList<>(line);
        int sum = line.size() == 3 && roles.onlyQualifies(line.get(0)) && !roles.onlyQualifies(line.get(2)) ? 1 : 0;
        if (sum + 1 < line.size() && Entries.opensWithSum(line.get(sum))) {
            Segment next = line.get(sum + 1);
            if (roles.isName(next) || (!next.hasAmount() && lastLabel != null && lastLabel.overlap(next) > 0)) {
                Collections.swap(ordered, sum, sum + 1);
            }
        }
        return ordered;
    }

    /** With {@code bare}, plain digits such as "5000" are a sum too, if their column holds sums. */
    private List<Quantity> amounts(Segment segment, boolean bare) {
        boolean sentence = segment.prose()
                ? segment.size() > LONGEST_ROW || segment.text().matches("\\p{Ll}.*|.*\\.")
                : segment.text().matches("\\p{Ll}.*\\.");
        if (sentence) {
            return List.of();
        }
        if (bare
                && BARE.matcher(segment.word(0)).matches()
                && (segment.size() == 1 || roles.onlyQualifies(segment.part(1, segment.size())))
                && segment.passage().dates().isEmpty()
                && header(segment).map(roles::column).isPresent()) {
            return segment.passage().quantities().stream()
                    .filter(number -> number.unit() == Unit.NONE)
                    .toList();
        }
        return reading.text().tickBoxes().chosen(segment.passage(), segment.amounts()).stream()
                .filter(sum -> {
                    Span span = segment.tokens().span(sum.start(), sum.end());
                    return words.notSums.find(segment).stream()
                            .noneMatch(other -> other.from() <= span.from() && span.from() < other.to());
                })
                .toList();
    }

    private void heading(List<Segment> line) {
        Segment first = line.get(0);

        Role role = roles.column(first);
        boolean brief = line.stream().allMatch(segment -> segment.size() <= LONGEST_HEADING);
        boolean alone = brief && line.size() == 1;
        boolean covers = roles.covers(first);
        boolean namesSums = role != null && !covers;
        foreign = foreignUnder(first, alone, namesSums);
        boolean heads = brief && headsColumns(line);
        if (heads) {
            headings(line);
        } else if (alone && namesSums && !words.mixed.in(first)) {
            // "Premium summary" says what the sums below it are; "Coverages and premiums" does not.
            open(role, line);
        } else if (brief && covers) {
            section = first.inHeading() || role == Role.LIMIT ? role : section;
            names.enter(first, alone);
        } else if (first.inHeading()) {
            open(null, line);
        } else if (alone && section != null && words.limitTitles.in(first)) {
            // The table goes on after the deductibles or the discounts that stood in it.
            open(null, line);
            columns = interrupted;
        } else if (brief) {
            names.pass(first);
        }
        titled |= covers || namesSums;
        afterHeadings = heads;
        amongLimits = roles.limitsFollow(line, amongLimits);
    }

    /** "Deductible waived" under a sum or its name, in the same cell, is a note on that row and heads nothing. */
    private boolean endsCellOfRow(Segment note) {
        return note.cell() > 0
                && !roles.covers(note)
                && !figures.isEmpty()
                && Stream.of(lastLabel, figures.get(figures.size() - 1).segment())
                        .anyMatch(upper -> upper != null && upper.page() == note.page() && upper.cell() == note.cell());
    }

    private void headings(List<Segment> line) {
        if (!afterHeadings) {
            // A table with headings of its own ends a section of sums that no list wants.
            open(section == Role.OTHER ? null : section, line);
        }
        section = roles.column(line.get(0)) == Role.DEDUCTIBLE ? Role.DEDUCTIBLE : section;
        // A heading on two lines: the lower one is nearer to the figures, and so comes first.
        columns = Stream.concat(line.stream(), columns.stream()).toList();
        if (roles.covers(line.get(0))) {
            names.enter(line.get(0), false);
        }
        // Another policy's table goes on under the same headings on the next page.
        String text = line.stream().map(Segment::text).collect(Collectors.joining(" "));
        foreign |= text.equals(foreignColumns) && !titled;
        foreignColumns = foreign ? text : "";
    }

    /** Another policy's sums run from their heading to the next section. */
    private boolean foreignUnder(Segment heading, boolean alone, boolean namesSums) {
        boolean newSection = alone && (heading.inHeading() || namesSums);
        return (words.foreign.in(heading) && (alone || heading.text().endsWith(":"))) || (foreign && !newSection);
    }

    private boolean headsColumns(List<Segment> line) {
        // "No." is a heading, and "No" an answer.
        return line.stream()
                        .noneMatch(
                                cell -> words.noFigure.in(cell) && !cell.text().endsWith("."))
                && line.stream().skip(1).anyMatch(segment -> roles.column(segment) != null);
    }

    private void open(@Nullable Role ofSection, List<Segment> line) {
        section = ofSection;

        interrupted = columns.isEmpty() ? interrupted : columns;
        columns = List.of();
        // "Each person" may stand between a coverage and its sum.
        if (!line.stream().allMatch(words.qualifiers::in)) {
            names.clear();
        }
    }

    private void figures(List<Segment> line) {
        List<Segment> labels = new ArrayList<>();
        boolean firstOfLabel = true;

        for (Segment segment : line) {
            List<Quantity> amounts = amounts(segment, !labels.isEmpty());
            int sumsFrom = amounts.isEmpty()
                    ? segment.size()
                    : segment.passage().wordAt(amounts.get(0).start());
            Segment label = sumsFrom == 0 ? null : segment.part(0, sumsFrom);
            if (amounts.isEmpty() && !firstOfLabel && roles.onlyQualifies(segment)) {
                figures.add(figures.remove(figures.size() - 1).qualifiedBy(segment));
            } else if (label != null && roles.isLabel(label)) {
                // A second label after a sum starts another entry on the same line, unless it only qualifies the first.
                if (!firstOfLabel && !roles.onlyQualifies(label)) {
                    labels.clear();
                    row++;
                }
                labels.add(label);
                firstOfLabel = true;
            }
            if (!amounts.isEmpty()) {
                Optional<Segment> own = ownLabel(segment, amounts, labels);

                row += own.isPresent() ? 1 : 0;
                sums(segment, amounts, own.map(List::of).orElse(labels), firstOfLabel || own.isPresent());
                firstOfLabel = false;
            }
        }
        // Headings over a policy's dates and premium are the labels of one line, and no table's.
        if (afterHeadings && labels.isEmpty() && !roles.headLimits(columns)) {
            columns = List.of();
        }
        afterHeadings = false;
    }

    /** The name of a sum whose row has none: the words after it, those above it, or those of the sum above it. */
    private Optional<Segment> ownLabel(Segment sum, List<Quantity> amounts, List<Segment> labels) {
        Optional<Segment> above = reading.text().lines().above(sum, FormLabels.NEXT_LINE);
        return Entries.wordsAfter(sum, amounts, 0)
                .filter(after -> roles.covers(after)
                        && !roles.onlyQualifies(after)
                        && labels.stream()
                                .allMatch(label -> roles.onlyQualifies(label) && roles.said(label) == Role.LIMIT))
                .or(() -> above.filter(name -> roles.isName(name) && !qualifiesLast(name))
                        .filter(name -> labels.isEmpty()
                                || (roles.covers(name)
                                        && header(sum).isEmpty()
                                        && labels.stream()
                                                .noneMatch(label -> roles.names(label) || label.overlap(name) > 0))))
                .or(() -> Optional.ofNullable(lastLabel)
                        .filter(label -> labels.isEmpty()
                                && above.filter(upper -> upper.hasAmount()
                                                || (upper.words().equals(label.words())
                                                        && names.above(sum).isEmpty()))
                                        .isPresent()));
    }

    private boolean qualifiesLast(Segment words) {
        return !figures.isEmpty() && figures.get(figures.size() - 1).qualifier().containsAll(words.words());
    }

    private void sums(Segment segment, List<Quantity> amounts, List<Segment> labels, boolean firstOfLabel) {
        Segment label = labels.isEmpty() ? null : labels.get(labels.size() - 1);
        lastLabel = label;
        Optional<Segment> header = header(segment);
        Role byColumn = header.map(roles::column).orElse(null);
        List<Word> rowName = names.of(labels, segment);
        // In "$500 deductible ($120)", the bracketed sum is the price of what stands before it.
        int prices = amounts.size() > 1 && segment.text().matches(".* [(\\[]\\p{Sc}[\\d,.]+[)\\]]") ? 1 : 0;
        int own = amounts.size() - prices;
        // With no label before it, a dash is a minus sign even if a space follows.
        boolean dashed = segment.text().matches("[-–] \\p{Sc}[\\d,.]+");
        boolean wordsFollow = Entries.wordsAfter(segment, amounts, own - 1).isPresent();
        boolean split = amounts.size() > 1
                && IntStream.range(1, amounts.size())
                        .anyMatch(at -> amounts.get(at - 1).slashedTo(amounts.get(at), segment.text()));
        for (int i = 0; i < amounts.size(); i++) {
            BigDecimal amount = dashed
                    ? amounts.get(i).number().abs().negate()
                    : amounts.get(i).number();
            Optional<Segment> with = Entries.wordsAfter(segment, amounts, wordsFollow ? i : i - 1);
            // In "Silverware $2,500 / Money $200", each sum has a name of its own.
            List<Word> name = with.filter(each -> !wordsFollow && !roles.onlyQualifies(each))
                    .map(Segment::words)
                    .orElse(rowName);
            Role role = i == own
                    ? Role.PREMIUM
                    : roles.stated(
                            with.map(roles::said).filter(Role::ofCover).orElse(null),
                            byColumn,
                            section,
                            label,
                            firstOfLabel);
            if (role == null && firstOfLabel && !name.isEmpty()) {
                boolean cents =
                        segment.text().substring(0, amounts.get(i).end()).matches(".*\\.\\d\\d");
                role = roles.unheaded(Segment.of(segment.passage().with(name)), section, amongLimits, amount, cents);
            }
            role = settled(role, name, amount);
            List<Word> qualifier = qualifier(with, header, name, labels);
            amongLimits = role == Role.LIMIT || (amongLimits && !firstOfLabel);
            if (role == Role.LIMIT) {
                names.limited(name);
            }
            boolean credit =
                    !role.ofCover() && i == 0 && amounts.get(i).otherReadings().contains(amount.negate());
            BigDecimal signed = credit ? amount.abs().negate() : amount;
            figures.add(new Figure(role, name, qualifier, places.current(), signed, segment, row, split ? i : -1));
        }
    }

    /** What tells a sum from the others of its row. A row may be a location, with a column for each coverage. */
    private List<Word> qualifier(
            Optional<Segment> with, Optional<Segment> header, List<Word> name, List<Segment> labels) {
        return Stream.concat(with.stream(), header.stream())
                .filter(each -> words.qualifiers.in(each) && !name.containsAll(each.words()))
                .findFirst()
                .or(() -> header.map(this::wholeCell)
                        .filter(cell -> roles.covers(cell)
                                && !roles.onlyQualifies(cell)
                                && labels.stream().noneMatch(roles::covers)))
                .map(Segment::words)
                .orElse(List.of());
    }

    /** A negative sum is no limit or deductible: beside "Higher deductible", it is a saving. */
    private Role settled(@Nullable Role role, List<Word> name, BigDecimal amount) {
        if (role == null || name.isEmpty() || foreign || (role.ofCover() && amount.signum() < 0)) {
            return Role.OTHER;
        }
        return role == Role.LIMIT ? roles.asLimit(amount, new Tokens(Word.join(name))) : role;
    }

    private Segment wholeCell(Segment line) {
        return reading.text().lines().segments(line.page()).stream()
                .filter(other -> line.cell() > 0 && other.cell() == line.cell())
                .reduce(Segment::plus)
                .orElse(line);
    }

    private Optional<Segment> header(Segment sum) {
        return columns.stream()
                .filter(header -> header.overlap(sum) > 0 && roles.column(header) != null)
                .findFirst()
                .or(() -> columns.stream()
                        .filter(header -> header.overlap(sum) > -NEAR_COLUMN)
                        .max(Comparator.comparingDouble(header -> header.overlap(sum))));
    }
}
