package io.proviso.reading.rules.find;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.NullNode;
import io.proviso.language.Quantity;
import io.proviso.language.Span;
import io.proviso.language.Unit;
import io.proviso.reading.rules.find.Keywords.Bound;
import io.proviso.reading.rules.find.LabelledNumber.Label;
import io.proviso.reading.rules.find.NumberContext.Link;
import io.proviso.reading.verify.Claim;
import io.proviso.schema.Cues;
import io.proviso.schema.Field;
import io.proviso.text.Passage;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Finds a number, amount or duration by its label, in prose and in tables, and one end of a range by its bound. */
final class NumberFinder {
    /** From this many tokens on, a passage is prose rather than an entry. */
    private static final int PROSE = 22;
    /** Up to this many tokens, a passage may give a duration without its unit. */
    private static final int TERSE = 8;
    /** Nobody offers more choices: those are the rows of a rate table. */
    private static final int MOST_CHOICES = 10;

    private static final int NEIGHBOURING_BLOCKS = 4;
    /** What "at least" or "up to" lacks of a named bound. */
    private static final double ONLY_LEANING = 0.25;
    /** The part of its score that a statement's single number keeps, if the field takes such numbers at all. */
    private static final double LONE_STATED = 0.8;

    private final Field field;
    private final Reading reading;
    private final Cues cues;
    private final Keywords keywords;
    private final Unit unit;
    private final Bound wanted;

    private NumberFinder(Field field, Reading reading) {
        this.field = field;
        this.reading = reading;
        cues = reading.cues(field);
        keywords = new Keywords(cues, reading.vocabulary());
        unit = field.measure();
        wanted = cues.bound.equals("min") ? Bound.MIN : cues.bound.equals("max") ? Bound.MAX : Bound.NONE;
    }

    static List<Claim> find(Field field, Reading reading) {
        Cues cues = reading.cues(field);
        Optional<Clue> neighbour = reading.schema()
                .field(cues.beside)
                .filter(Field::numeric)
                .flatMap(other -> Weighing.bestFirst(clues(other, reading), Weighing.ENOUGH).stream()
                        .findFirst());
        List<Clue> clues = clues(field, reading).stream()
                .map(clue -> neighbour.isPresent()
                                && beside(clue.passage(), neighbour.get().passage())
                        ? clue.plus(Weights.LARGE_STEP)
                        : clue)
                .filter(clue -> clue.score() >= Weighing.ENOUGH)
                .limit(cues.pick.equals("first") ? 1 : Long.MAX_VALUE)
                .toList();
        return Weighing.of(field, clues, reading);
    }

    /** In the same table, or a line or two off. */
    private static boolean beside(Passage passage, Passage other) {
        return Math.abs(passage.block() - other.block())
                <= (passage.kind() == Passage.Kind.CELL ? 0 : NEIGHBOURING_BLOCKS);
    }

    static List<Clue> clues(Field field, Reading reading) {
        return reading.clues(field, () -> new NumberFinder(field, reading).clues());
    }

    private List<Clue> clues() {
        Map<Label, List<LabelledNumber>> byLabel = reading.passages().stream()
                .filter(passage -> passage.kind() != Passage.Kind.MARGIN)
                .<LabelledNumber>mapMulti((passage, found) -> {
                    labelled(passage).forEach(found);
                    stated(passage).forEach(found);
                })
                .filter(number -> value(number) != null)
                .collect(Collectors.groupingBy(LabelledNumber::label, LinkedHashMap::new, Collectors.toList()));
        List<Clue> clues = new ArrayList<>();
        for (List<LabelledNumber> numbers : byLabel.values()) {
            long choices = numbers.stream().map(this::value).distinct().count();

            VariantNames variants = new VariantNames(numbers, keywords);
            for (LabelledNumber number : numbers) {
                double score = score(number, choices > 1) - (choices > MOST_CHOICES ? Weights.LARGE_STEP : 0);
                if (score > 0) {
                    clues.add(clue(number, score).onlyFor(variants.of(number)));
                }
            }
        }
        return clues;
    }

    private List<LabelledNumber> labelled(Passage passage) {
        List<Passage> earlier = reading.sections().before(passage);
        boolean named = keywords.named(List.of(passage))
                || keywords.named(passage.labels())
                || keywords.named(NumberContext.corner(passage))
                || keywords.named(earlier);
        return named ? scan(passage, NumberContext.of(passage, earlier, keywords), cues.reach) : List.of();
    }

    private List<LabelledNumber> stated(Passage passage) {
        List<LabelledNumber> numbers = new ArrayList<>();
        for (Span said : cues.statements.find(passage)) {
            NumberContext context = new NumberContext(Link.STATEMENT, Weights.STATED, passage, Bound.NONE, null);
            Label label = new Label(passage, said.from(), Link.STATEMENT);

            int end = said.to();
            for (LabelledNumber it : scan(passage, context, Integer.MAX_VALUE)) {
                // The rest of a range or a list belongs to the statement too.
                if (it.span().to() > said.from() && it.span().from() <= end + 1) {
                    end = Math.max(end, it.span().to());
                    numbers.add(it.under(label, Weights.STATED));
                }
            }
        }
        return numbers;
    }

    private List<LabelledNumber> scan(Passage passage, NumberContext context, int reach) {
        return NumberScan.of(passage, context, keywords, reach, quantity -> fits(quantity, passage));
    }

    private boolean fits(Quantity quantity, Passage passage) {
        if (reading.text().tickBoxes().chosen(passage, List.of(quantity)).isEmpty()) {
            return false;
        }
        if (quantity.unit() != Unit.NONE) {
            return quantity.in(unit).isPresent();
        }
        // Prose names the unit of a duration; a bare number there is a clause or a count.
        return (!needsUnit() || passage.tokens().size() <= TERSE)
                && passage.dates().stream()
                        .noneMatch(date -> date.start() <= quantity.start() && quantity.start() < date.end());
    }

    private boolean needsUnit() {
        return unit.time() && wanted == Bound.NONE;
    }

    /** A null node for an open end; null for a number that the field cannot have. */
    private @Nullable JsonNode value(LabelledNumber found) {
        Quantity quantity = found.quantity();
        if (quantity == null) {
            return wanted == Bound.NONE && cues.open.isEmpty() ? null : NullNode.getInstance();
        }
        if (quantity.unit() == Unit.NONE && needsUnit() && found.label().link() == Link.TITLE) {
            return null;
        }
        Passage passage = found.passage();
        JsonNode number = Scalars.number(
                field,
                quantity,
                passage,
                found.context().label() == null ? List.of(passage) : passage.labels(),
                reading);
        return number != null && number.doubleValue() >= cues.lowest && number.doubleValue() <= cues.highest
                ? number
                : null;
    }

    /** How well a number gives the wanted end of the range; 0 if it gives the other. */
    private double score(LabelledNumber number, boolean several) {
        if (wanted == Bound.NONE) {
            return number.score();
        }

        return switch (number.bound()) {
            case MIN, MAX -> number.bound() == wanted ? number.score() : 0;
            case BOTH -> number.score();
            case NONE -> unbounded(number, several);
        };
    }

    private double unbounded(LabelledNumber number, boolean several) {
        boolean stated = number.label().link() == Link.STATEMENT;
        // Ranges in long prose are mostly conditions.
        boolean prose = number.passage().tokens().size() > PROSE;
        double doubt = stated ? -Weights.SMALL_STEP : prose ? Weights.STEP : 0;
        if (several) {
            return number.score() - Weights.LARGE_STEP - doubt;
        }
        if (number.leaning() != Bound.NONE) {
            return number.leaning() == wanted ? number.score() - ONLY_LEANING - doubt : 0;
        }
        return cues.lone == 0 ? 0 : number.score() * (stated ? LONE_STATED : cues.lone) - doubt;
    }

    private Clue clue(LabelledNumber number, double score) {
        Clue clue = reading.clue(cues, Objects.requireNonNull(value(number)), score, number.passage(), number.span())
                .labelled(number.label().passage());
        Passage bound = number.context().boundLabel();
        return bound == null ? clue : clue.labelled(bound);
    }
}
