package io.proviso.reading.verify;

import com.fasterxml.jackson.databind.JsonNode;
import io.proviso.document.Word;
import io.proviso.language.Analyzer;
import io.proviso.language.Dates;
import io.proviso.language.Tokens;
import io.proviso.language.WrittenDate;
import io.proviso.schema.Field;
import io.proviso.schema.Schema;
import io.proviso.schema.Vocabulary;
import io.proviso.text.DocumentText;
import io.proviso.text.Match;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Checks that the words of a document support a value for a field. */
public final class Support {
    private static final Pattern NONE =
            Pattern.compile("(?i)\\b(?:no|not|none|nil|n/?a|unlimited|without|minus|less|times|multiple)\\b|[不無无]");
    private static final Pattern ISO_DATE = Pattern.compile("\\d{4}-\\d\\d-\\d\\d(?:T.*)?");

    private static final Verdict OFF_TOPIC = Verdict.unconfirmed("Its passage does not name this field.");

    private final DocumentText document;
    private final FieldWords fieldWords;
    private final Vocabulary vocabulary;
    private final NumberSupport numbers;
    private final IsoSupport iso;

    private final OptionSupport choices;
    private final BooleanSupport booleans;

    public Support(Schema schema, DocumentText document) {
        this.document = document;
        fieldWords = new FieldWords(schema);
        vocabulary = schema.vocabulary();
        numbers = new NumberSupport(schema);
        iso = new IsoSupport(fieldWords);

        choices = new OptionSupport(fieldWords);
        booleans = new BooleanSupport(fieldWords, vocabulary);
    }

    /**
     * Judges a value that is valid for its field: a scalar, or the element of a list of scalars.
     *
     * @param further the other passages that a summary rests on
     */
    public Verdict check(Field field, Claim claim, Match match, List<Match> further) {
        QuoteContext context = new QuoteContext(document, match, further, !claim.fromModel());
        Verdict spelt = check(field, claim.value(), context, claim.relation() == Claim.Relation.SUPERSEDED);
        return claim.derived() && follows(field, claim, spelt, context) ? Verdict.PLAIN : spelt;
    }

    /** A value that code worked out need not be spelt by its words, but must follow from them. */
    private static boolean follows(Field field, Claim claim, Verdict spelt, QuoteContext context) {
        List<Word> own = claim.words().get(0);
        if (claim.value().isNumber()) {
            return own.stream().anyMatch(word -> word.page() == claim.value().doubleValue())
                    || NumberSupport.sumOrDifference(claim.value().decimalValue(), context.quoted())
                    || NumberSupport.inThousands(claim.value().decimalValue(), context.quoted());
        }
        if (!field.options().isEmpty() || field.format() != null) {
            return spelt.holds();
        }
        String text = claim.value().asText();
        return text.equals(field.cues().otherwise)
                || field.cues().fallbackValues.containsValue(text)
                || Analyzer.words(text).containsAll(Analyzer.words(Word.join(own)));
    }

    private Verdict check(Field field, JsonNode value, QuoteContext context, boolean replaced) {
        if (value.isArray()) {
            return value.valueStream()
                    .filter(each -> !each.isNull())
                    .map(each -> check(field.element(), each, context, replaced))
                    .min(Comparator.comparingDouble(Verdict::strength))
                    .orElse(Verdict.fails("It is empty."));
        }
        if (value.isBoolean()) {
            return booleans.check(field, value.booleanValue(), context);
        }
        if (value.isNumber()) {
            return numbers.check(field, value.decimalValue(), context, replaced).and(relevance(field, context));
        }
        String text = value.asText();
        if ("country".equals(field.format())) {
            return iso.country(field, text, context);
        }
        if ("currency".equals(field.format())
                || (field.name().matches("(?i).*(?:currency|unit).*") && text.matches("USD|EUR|GBP|INR|AUD|CAD"))) {
            return iso.currency(field, text, context);
        }
        if (field.options().isEmpty()) {
            return fieldWords.cues(field, text, context.sentences()) ? Verdict.PLAIN : text(field, text, context);
        }
        return choices.check(field, text, context);
    }

    /** Whether the words say that the field has no value, as "No limit" and the cues for an open end do. */
    public boolean deniesAny(Field field, Claim claim, Match match) {
        QuoteContext context = new QuoteContext(document, match, List.of(), !claim.fromModel());
        List<Tokens> cells = FieldWords.cells(context.quoted());
        boolean open = Stream.of(field.cues().open, vocabulary.open, vocabulary.deferred)
                .anyMatch(cues -> cues.inAny(cells));
        return (open || NONE.matcher(context.quoted()).find())
                && (context.cued() || fieldWords.names(field, context.sentences() + " | " + context.labels()));
    }

    private Verdict text(Field field, String text, QuoteContext context) {
        List<WrittenDate> dates = ISO_DATE.matcher(text).matches() ? Dates.in(text.substring(0, 10)) : List.of();
        if (!dates.isEmpty()) {
            boolean inPeriod = !field.cues().period.isEmpty()
                    && vocabulary.periods.inAny(FieldWords.cells(context.sentences() + " | " + context.labels()));
            LocalDate date = dates.get(0).dayFirst();
            return iso.date(field, date, context)
                    .and(
                            inPeriod
                                    ? Verdict.PLAIN
                                    : IsoSupport.inRange(field, date, context.sentences(), vocabulary)
                                            .orElseGet(() -> relevance(field, context)));
        }
        Verdict verdict = switch (field.support()) {
            case STATED -> TextSupport.copied(text, context);
            case SUMMARY ->
                TextSupport.retold(text, context)
                        .and(
                                context.cued() || field.inList() || fieldWords.touches(field, context.around(1, 1))
                                        ? Verdict.PLAIN
                                        : OFF_TOPIC);
            case INFERRED -> TextSupport.drawn(text, context);
        };
        boolean label = field.inList() && !context.cued() && vocabulary.labelFields.in(field.nameTokens());
        Verdict asLabel = label ? TextSupport.label(field, text, context) : verdict;
        // A summary may draw on the header and the row before, but a row's name may not.
        boolean foreign =
                context.piece().row() && asLabel.holds() && !asLabel.remark().isEmpty();
        return foreign || asLabel.strength() > verdict.strength() ? asLabel : verdict;
    }

    /** A true figure may come from a passage about something else. An item's place vouches for it. */
    private Verdict relevance(Field field, QuoteContext context) {
        if (context.cued()
                || field.inList()
                || fieldWords.names(field, context.sentences() + " | " + context.labels())) {
            return Verdict.PLAIN;
        }
        String around = context.around(1, 0);
        if (fieldWords.names(field, around)
                || fieldWords.touches(field, context.sentences() + " | " + context.labels())) {
            return new Verdict(
                    fieldWords.taught(field) ? 0.8 : 0.95,
                    fieldWords.taught(field) ? "Its sentence does not name this field." : "");
        }
        return OFF_TOPIC;
    }
}
