package io.proviso.reading.verify;

import io.proviso.language.Analyzer;
import io.proviso.language.Phrases;
import io.proviso.language.Quantities;
import io.proviso.language.Quantity;
import io.proviso.language.Span;
import io.proviso.language.Tokens;
import io.proviso.language.Unit;
import io.proviso.schema.Field;
import io.proviso.schema.Schema;
import io.proviso.schema.Vocabulary;
import io.proviso.text.DocumentText;
import io.proviso.text.Piece;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Checks that a quote states a number. It is read in its sentence, so a quote cannot cut "2 lakh" down to "2". */
public final class NumberSupport {
    private static final double BARE = 0.94;
    private static final Pattern SCALE_OR_TIME = Pattern.compile("(?i)(?:\\bin |\\(|\\b(?:rs|inr|usd)\\W+|\\p{Sc} ?)"
            + "(thousand|lakh|lac|crore|cr|million|mn|billion|bn|year|yr|month|mth|week|day|hour)s?\\b|['’](000)");

    private final Schema schema;
    private final Vocabulary vocabulary;

    NumberSupport(Schema schema) {
        this.schema = schema;
        vocabulary = schema.vocabulary();
    }

    /** A value that is said to be a replaced one may stand after "changed from". */
    Verdict check(Field field, BigDecimal value, QuoteContext context, boolean replaced) {
        Unit unit = field.measure();
        Verdict best = Verdict.fails("Its quote does not state this number"
                + (unit.time() ? " of " + unit.name().toLowerCase(Locale.ROOT) : "") + ".");
        for (Span span : context.match().spans()) {
            DocumentText document = context.document();
            Span sentence = document.sentences(span);
            String text = document.tickBoxes().chosenText(sentence);
            int from = document.text(new Span(sentence.from(), span.from())).length();
            int to = document.text(new Span(sentence.from(), span.to())).length();
            boolean marked = opensWithMarker(document, sentence);
            for (Quantity quantity : Quantities.in(text)) {
                boolean counts = quantity.start() < to
                        && quantity.end() > from
                        && (unit == Unit.NONE || !numbering(quantity, text, marked))
                        && (replaced || !follows(vocabulary.former, quantity, text))
                        && (!unscaled(quantity, value) || scaledApart(field));
                Verdict verdict = counts ? signed(field, quantity, value, context) : best;
                best = verdict.strength() > best.strength() ? verdict : best;
            }
        }
        if (!best.holds() && value.signum() == 0 && vocabulary.zeros.in(new Tokens(context.quoted()))) {
            return new Verdict(BARE, "");
        }
        return !best.holds() && field.support() == Field.Support.INFERRED && inferred(field, value, context)
                ? new Verdict(0.85, "")
                : best;
    }

    /** A sum whose sign could be read either way is believed only with the likelier one. */
    private Verdict signed(Field field, Quantity quantity, BigDecimal value, QuoteContext context) {
        boolean negative = quantity.number().signum() < 0;
        boolean turned = value.signum() * quantity.number().signum() < 0;
        if (turned && negative && vocabulary.unsigned(field)) {
            return new Verdict(strength(quantity, value.negate(), field.measure(), context), "");
        }
        double strength = strength(quantity, value, field.measure(), context);
        return strength > 0 && turned && (negative || quantity.unit() == Unit.MONEY)
                ? Verdict.unconfirmed(
                        negative ? "It is printed as a negative sum." : "Its brackets or dash may be no minus sign.")
                : new Verdict(strength, "");
    }

    /** Whether two of a text's numbers give the value, as a limit and the amount that it is "increased by" do. */
    static boolean sumOrDifference(BigDecimal value, String text) {
        List<BigDecimal> numbers =
                Quantities.in(text).stream().map(Quantity::number).toList();
        return IntStream.range(0, numbers.size())
                .anyMatch(at -> numbers.subList(0, at).stream()
                        .flatMap(other -> Stream.of(
                                other.add(numbers.get(at)),
                                other.subtract(numbers.get(at)).abs()))
                        .anyMatch(result -> result.compareTo(value) == 0));
    }

    /** Whether the value is a part of "100/300" or is "$100M", read in thousands. */
    static boolean inThousands(BigDecimal value, String text) {
        List<Quantity> numbers = Quantities.in(text);
        Stream<BigDecimal> split = IntStream.range(1, numbers.size())
                .filter(at -> numbers.get(at - 1).slashedTo(numbers.get(at), text))
                .boxed()
                .flatMap(at -> numbers.subList(at - 1, at + 1).stream())
                .map(part -> part.number().movePointRight(3));
        Stream<BigDecimal> mille = numbers.stream()
                .filter(sum -> text.charAt(sum.end() - 1) == 'M')
                .map(sum -> sum.number().movePointLeft(3));
        return Stream.concat(split, mille).anyMatch(reading -> reading.compareTo(value) == 0);
    }

    /** The number of a list item, a section or a page is no age and no amount. */
    private boolean numbering(Quantity quantity, String text, boolean marked) {
        return (marked && quantity.start() <= 1)
                || (quantity.unit() == Unit.NONE && follows(vocabulary.references, quantity, text));
    }

    private static boolean follows(Phrases phrases, Quantity quantity, String text) {
        Tokens before = new Tokens(text.substring(Math.max(0, quantity.start() - 30), quantity.start()));
        return phrases.precede(before, before.size(), 0)
                && before.between(before.size() - 1, before.size()).isBlank();
    }

    /** Whether the value is the 50 of "50 thousand". */
    private static boolean unscaled(Quantity quantity, BigDecimal value) {
        return quantity.unit() != Unit.PERCENT
                && quantity.otherReadings().stream()
                        .anyMatch(reading -> reading.compareTo(value) == 0 && quantity.shrunk(reading));
    }

    /** Whether the schema wants it so: "in millions", or with a field beside it for the scale. */
    private boolean scaledApart(Field field) {

        return Stream.concat(
                        Stream.of(field.description(), field.name()),
                        schema.parentOf(field).children().stream().map(Field::name))
                .anyMatch(words -> vocabulary.scales.in(new Tokens(Analyzer.spelled(words))));
    }

    private static boolean opensWithMarker(DocumentText document, Span sentence) {
        Piece piece = document.pieceAt(sentence.from());
        return piece.span().from() == sentence.from()
                && document.word(sentence.from()).text().matches("\\(?\\d{1,3}[.)]");
    }

    private double strength(Quantity quantity, BigDecimal value, Unit unit, QuoteContext context) {
        boolean states = quantity.states(value, unit);
        if (quantity.unit() != Unit.NONE && (states || quantity.unit() != Unit.MONEY)) {
            return states ? 1 : 0;
        }
        if (states && unit == Unit.NONE) {
            return 1;
        }
        List<Quantity> given = inUnitsOf(context.sentences() + " | " + context.labels(), quantity.number(), vocabulary);
        if (given.stream()
                .filter(full -> unit.time() == full.unit().time())
                .flatMap(full -> full.in(unit).stream())
                .anyMatch(number -> number.compareTo(value) == 0)) {
            return BARE;
        }
        boolean otherTime = unit.time()
                && context.piece().row()
                && given.stream().anyMatch(full -> full.unit().time());
        return states && !otherTime ? BARE : 0;
    }

    /** A bare number in each unit or scale that a label gives once: "Revival (years)", "Sum assured (Rs. in lakh)". */
    public static List<Quantity> inUnitsOf(String label, BigDecimal bare, Vocabulary vocabulary) {
        String qualifier = vocabulary.unitQualifiers.stream()
                .map(Pattern::quote)
                .collect(Collectors.joining("|", "(?i)\\b(?:", ") "));
        return SCALE_OR_TIME
                .matcher(label.replaceAll(qualifier, ""))
                .results()
                .map(found -> found.group(1) == null ? "thousand" : found.group(1))
                .flatMap(word -> Quantities.in(bare.toPlainString() + " " + word).stream())
                .toList();
    }

    /** A scale factor is named somewhere above its table, and is 1 where none is. */
    private boolean inferred(Field field, BigDecimal value, QuoteContext context) {
        String around = context.around(1, 1);
        return (value.compareTo(BigDecimal.ONE) == 0
                        && Analyzer.spelled(field.name()).contains("scale"))
                || Quantities.states(around, value, null)
                || inUnitsOf(around, BigDecimal.ONE, vocabulary).stream()
                        .anyMatch(scale -> scale.states(value, Unit.NONE));
    }
}
