package io.proviso.reading.rules.find;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.TextNode;
import io.proviso.document.Word;
import io.proviso.language.Quantity;
import io.proviso.language.Unit;
import io.proviso.language.Values;
import io.proviso.language.WrittenDate;
import io.proviso.reading.verify.NumberSupport;
import io.proviso.schema.Field;
import io.proviso.text.Passage;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Turns the words of a cell or of a labelled value into a field's type. */
public final class Scalars {

    private Scalars() {}

    /** Null if the words are no value of that type, or only a placeholder. Unticked choices are passed over. */
    public static @Nullable JsonNode parse(Field field, Passage printed, Reading reading) {
        List<Word> chosen = reading.text().tickBoxes().chosen(printed.words());
        return chosen.isEmpty()
                ? null
                : typed(field, chosen.size() == printed.words().size() ? printed : printed.with(chosen), reading);
    }

    private static @Nullable JsonNode typed(Field field, Passage passage, Reading reading) {
        if (field.type() == Field.Type.BOOLEAN) {
            boolean no = reading.vocabulary().refusals.in(passage);
            return no || reading.vocabulary().consents.in(passage) ? BooleanNode.valueOf(!no) : null;
        }
        if (reading.vocabulary().placeholder(passage)) {
            return null;
        }
        if (!field.options().isEmpty()) {
            return OptionFinder.named(field, passage, reading);
        }
        if (field.numeric()) {
            return passage.quantities().isEmpty()
                    ? null
                    : number(field, passage.quantities().get(0), passage, passage.column(), reading);
        }
        if ("date".equals(field.format())) {
            return passage.dates().stream()
                    .findFirst()
                    .map(date -> date(field, date, reading))
                    .orElse(null);
        }
        return field.type() == Field.Type.STRING ? TextNode.valueOf(passage.text()) : null;
    }

    /** Day first if nothing settles the order, which the verifier then doubts. */
    public static JsonNode date(Field field, WrittenDate date, Reading reading) {
        return TextNode.valueOf(reading.text().origin().dayOf(field, date).toString());
    }

    public static JsonNode date(WrittenDate date, Reading reading) {
        return TextNode.valueOf(
                reading.text().origin().settle(date).orElse(date.dayFirst()).toString());
    }

    /** The sum as its field takes it. */
    public static JsonNode signed(Field field, BigDecimal number, Reading reading) {
        return Values.number(number.signum() < 0 && reading.vocabulary().unsigned(field) ? number.negate() : number);
    }

    /** Null if the field cannot have it. A bare number takes the unit or scale that a label names: "(months)", "in lakhs". */
    static @Nullable JsonNode number(
            Field field, Quantity quantity, Passage passage, List<Passage> labels, Reading reading) {
        // Alone, "(40)" and "-40" are negative; in prose, brackets and dashes are punctuation.
        boolean negative = quantity.number().signum() > 0
                && quantity.end() - quantity.start() >= passage.text().length() - "()".length()
                && quantity.otherReadings().contains(quantity.number().negate());
        boolean bare =
                quantity.unit() == Unit.NONE && quantity.otherReadings().isEmpty() && field.measure() != Unit.NONE;
        return labels.stream()
                .filter(label -> bare)
                .flatMap(label ->
                        NumberSupport.inUnitsOf(label.text(), quantity.number(), reading.vocabulary()).stream())
                .findFirst()
                .orElse(quantity)
                .in(field.measure())
                .map(number -> signed(field, negative ? number.negate() : number, reading))
                .orElse(null);
    }
}
