package io.proviso.reading.rules.pc;

import io.proviso.document.Word;
import io.proviso.language.Span;
import io.proviso.language.Tokens;
import io.proviso.language.Values;
import io.proviso.reading.rules.find.Reading;
import io.proviso.reading.rules.find.Weights;
import io.proviso.reading.verify.Claim;
import io.proviso.reading.verify.Claims;
import io.proviso.schema.Cues;
import io.proviso.schema.Field;
import io.proviso.schema.FieldPath;
import io.proviso.schema.Vocabulary;
import io.proviso.text.CellGrid;
import io.proviso.text.Passage;
import io.proviso.text.Sections;
import io.proviso.text.Segment;
import io.proviso.text.Standings;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The coverage limits of the declarations, each with the amounts that endorsements give it. */
final class LimitFinder {
    private static final BigDecimal THOUSAND = BigDecimal.valueOf(1000);

    private static final BigDecimal HIGHEST_INJURY = BigDecimal.valueOf(10_000_000);
    private static final Pattern MILLE = Pattern.compile("\\dM\\b");

    final Field list;
    final List<Claims> all = new ArrayList<>();

    private final Reading reading;
    private final FigureRoles roles;
    private final Map<BigDecimal, List<Declared>> seen = new TreeMap<>();

    private record Declared(Figure figure, Claims limit) {}

    private LimitFinder(Field list, Reading reading) {
        this.list = list;
        this.reading = reading;
        roles = new FigureRoles(reading.vocabulary());
    }

    static Claims find(Field list, Reading reading) {
        LimitFinder limits = new LimitFinder(list, reading);
        FigureReader figures = FigureReader.of(reading);
        limits.addDeclared(figures.declared());
        limits.addDeclared(limits.tabled());
        reading.standings()
                .endorsements()
                .forEach(endorsement -> new Amendments(endorsement, limits, reading).apply(figures.all()));
        return Claims.ofItems(list, limits.all);
    }

    /** The claims for a limit's amount or for its deductible, oldest first. They may be changed in place. */
    List<Claim> amounts(Claims limit, Figure.Role role) {
        return limit.of(list, role.key());
    }

    /** Adds a limit with a figure's name and type, and as yet no amount. */
    Claims add(Figure figure) {
        Claims limit = new Claims().add(list, "name", figure.named());
        all.add(limit);
        if (figure.role() == Figure.Role.LIMIT) {
            Tokens name = new Tokens(Word.join(figure.name()));
            type(figure, name).ifPresent(type -> limit.add(list, "limit_type", type.workedOut()));
            option("trigger", name)
                    .ifPresent(
                            value -> limit.add(list, "trigger", Claim.of(value, Weights.PICKED_OUT, figure.quote())));
        }
        return limit;
    }

    private void addDeclared(List<Figure> figures) {
        Map<Integer, List<Figure>> rows =
                figures.stream().collect(Collectors.groupingBy(Figure::row, TreeMap::new, Collectors.toList()));

        Map<String, Set<String>> places = figures.stream()
                .collect(Collectors.groupingBy(
                        Figure::label, Collectors.mapping(figure -> Word.join(figure.place()), Collectors.toSet())));
        boolean mille = figures.stream().anyMatch(this::inMille);
        for (List<Figure> row : rows.values()) {
            Optional<Figure> deductible = row.stream()
                    .filter(figure -> figure.role() == Figure.Role.DEDUCTIBLE)
                    .findFirst();
            List<Figure> own = row.stream()
                    .filter(figure -> figure.role() == Figure.Role.LIMIT)
                    .toList();
            for (Figure figure : own.isEmpty() ? deductible.stream().toList() : own) {
                List<Declared> equal = seen.computeIfAbsent(figure.amount(), amount -> new ArrayList<>());
                Claims limit = equal.stream()
                        .filter(earlier -> repeats(figure, earlier.figure()))
                        .map(Declared::limit)
                        .filter(earlier -> deductible.stream().allMatch(sum -> allows(earlier, sum)))
                        .findFirst()
                        .orElse(null);
                if (limit == null) {
                    limit = add(places.getOrDefault(figure.label(), Set.of()).size() > 1 ? figure.placed() : figure);
                    equal.add(new Declared(figure, limit));
                }
                // A summary may leave out the deductible that the same limit has further on.
                for (Figure sum :
                        Stream.concat(Stream.of(figure), deductible.stream()).toList()) {
                    if (amounts(limit, sum.role()).isEmpty()) {
                        amounts(limit, sum.role()).add(valued(sum, mille));
                    }
                }
            }
        }
    }

    private boolean allows(Claims limit, Figure sum) {
        return amounts(limit, sum.role()).stream()
                .allMatch(old -> old.value().decimalValue().compareTo(sum.amount()) == 0);
    }

    /** Limits are repeated for each vehicle, and in other words in a checklist. Each building has its own. */
    private boolean repeats(Figure figure, Figure earlier) {
        if (figure.role() != earlier.role() || !Places.overlap(figure.place(), earlier.place())) {
            return false;
        }
        if (figure.label().equals(earlier.label())) {
            return figure.position() == earlier.position();
        }
        Set<Integer> declared = Declarations.of(reading).pages;
        return figure.segment().page() != earlier.segment().page()
                && !declared.contains(figure.segment().page())
                && !Collections.disjoint(covers(figure), covers(earlier));
    }

    private List<String> covers(Figure figure) {
        Tokens name = new Tokens(figure.label().toLowerCase(Locale.ROOT));
        return reading.vocabulary().figures.coverages.find(name).stream()
                .map(name::text)
                .toList();
    }

    /** Some carriers write M for a thousand, which shows in "$250M" for one person's injury. */
    private boolean inMille(Figure figure) {
        return figure.amount().compareTo(HIGHEST_INJURY) > 0
                && MILLE.matcher(figure.segment().text()).find()
                && option("limit_type", new Tokens(Word.join(figure.qualifier())))
                        .filter("per_person"::equals)
                        .isPresent();
    }

    /** Agents write a split limit of liability in thousands: "100/300". */
    private Claim valued(Figure figure, boolean mille) {
        boolean shortened = figure.role() == Figure.Role.LIMIT
                && figure.position() >= 0
                && figure.amount().compareTo(THOUSAND) <= 0
                && reading.vocabulary().figures.inThousands.in(new Tokens(figure.label()));
        if (!shortened && !(mille && MILLE.matcher(figure.segment().text()).find())) {
            return figure.valued();
        }
        return Claim.of(
                        Values.number(figure.amount().scaleByPowerOfTen(shortened ? 3 : -3)),
                        Weights.ASSUMED,
                        figure.quote())
                .workedOut()
                .doubted("This limit is printed in short, and is taken to be in thousands.");
    }

    /** The rows of tables of limits on other pages: declarations may have no number or date to be known by. */
    private List<Figure> tabled() {
        Set<Integer> declared = Declarations.of(reading).pages;
        List<Figure> figures = new ArrayList<>();
        for (Sections.Part part : reading.sections().parts()) {
            CellGrid grid = part.grid();
            for (CellGrid.Line line : grid == null ? List.<CellGrid.Line>of() : grid.lines()) {
                List<Passage> cells = line.passages();
                for (int at = 1; at < cells.size(); at++) {
                    Segment sum = Segment.of(cells.get(at));
                    if (!declared.contains(sum.page()) && sum.hasAmount() && isLimit(cells.get(0), sum)) {
                        Stream<Passage> around =
                                Stream.concat(cells.stream().skip(at + 1L).limit(1), sum.passage().column().stream());
                        List<Word> qualifier = around.filter(reading.vocabulary().figures.qualifiers::in)
                                .filter(it -> it.quantities().isEmpty())
                                .findFirst()
                                .map(Passage::words)
                                .orElse(List.of());

                        figures.add(new Figure(
                                Figure.Role.LIMIT,
                                cells.get(0).words(),
                                qualifier,
                                List.of(),
                                sum.amounts().get(0).number().abs(),
                                sum,
                                figures.size(),
                                -1));
                    }
                }
            }
        }
        return figures;
    }

    /** Whether a cell begins with a sum that its column, or the line above its table, calls a limit. */
    private boolean isLimit(Passage label, Segment sum) {
        Passage cell = sum.passage();
        Vocabulary.FigureWords words = reading.vocabulary().figures;
        Cues cues = reading.cues(list);
        boolean headed = cell.column().isEmpty()
                ? cell.row().size() == 1 && cell.titles().stream().limit(1).anyMatch(cues.sections::in)
                : words.columns
                        .bestTag(cell.column().get(0))
                        .filter(Figure.Role.LIMIT.key()::equals)
                        .isPresent();
        Segment opening = sum.part(
                0,
                sum.amounts().size() == 1
                        ? sum.size()
                        : Math.max(1, cell.wordAt(sum.amounts().get(1).start())));
        return headed
                && sum.amounts().get(0).start() == 0
                && !Segment.of(label).hasAmount()
                && Stream.of(Segment.of(label), opening)
                        .allMatch(each -> roles.stated(null, Figure.Role.LIMIT, null, each, true) == Figure.Role.LIMIT)
                && !cues.avoid.in(label)
                && !words.foreign.inAny(cell.labels())
                && reading.standings().endorsementOf(cell).isEmpty()
                && reading.standings().example(cell, new Span(0, 1)) == Standings.Likelihood.NONE;
    }

    /** By its words, or else by its place among sums such as "100,000/300,000". */
    private Optional<Claim> type(Figure figure, Tokens name) {
        Cues cues = reading.cues(list);

        List<String> split = cues.splitOf(name, figure.segment().amounts().size());
        String qualifier = Word.join(figure.qualifier());
        Optional<String> named = option("limit_type", new Tokens(qualifier)).or(() -> option("limit_type", name));
        int place = figure.position();
        if (place >= 0 && place < split.size()) {
            // "Each claim/Aggregate" names both parts, and a lone "Aggregate" only one.
            String[] captions = (qualifier.isEmpty() ? name.text() : qualifier).split("/", -1);
            named = captions.length == split.size()
                    ? option("limit_type", new Tokens(captions[place]))
                    : named.filter(type -> !qualifier.isEmpty() && !split.contains(type));
            if (named.isEmpty()) {
                return Optional.of(Claim.of(split.get(place), Weights.ASSUMED, figure.quote()));
            }
        }
        return named.map(type -> Claim.of(type, Weights.COPIED, figure.quote()));
    }

    private Optional<String> option(String field, Tokens words) {
        return reading.schema()
                .field(FieldPath.of(list.path()).element().child(field).text())
                .flatMap(found -> reading.cues(found).options.bestTag(words));
    }
}
