package io.proviso.reading.prompt;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.TextNode;
import io.proviso.base.Json;
import io.proviso.language.Analyzer;
import io.proviso.language.Dates;
import io.proviso.language.Quantities;
import io.proviso.language.Quantity;
import io.proviso.language.Values;
import io.proviso.language.WrittenDate;
import io.proviso.report.Placeholders;
import io.proviso.schema.Field;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Brings a value to its field's type where the meaning is plain. Anything else is left for validation to refuse. */
public final class Coercion {
    private Coercion() {}

    public static JsonNode to(Field field, JsonNode value) {
        if (value.isMissingNode() || Placeholders.is(field, value)) {
            return NullNode.getInstance();
        }
        Field item = field.item();
        if (item != null && value.isArray()) {
            return Json.MAPPER
                    .createArrayNode()
                    .addAll(value.valueStream().map(each -> to(item, each)).toList());
        }
        if (value.isNull() || value.isContainerNode()) {
            return value;
        }
        String text = value.isNumber()
                ? value.decimalValue().toPlainString()
                : value.asText().strip();
        return switch (field.type()) {
            case NUMBER, INTEGER -> value.isNumber() ? Values.number(value.decimalValue()) : spelledNumber(field, text);
            case BOOLEAN ->
                text.matches("(?i)true|yes|false|no") ? BooleanNode.valueOf(text.matches("(?i)true|yes")) : value;
            case STRING -> string(field, text);
            default -> value;
        };
    }

    private static JsonNode spelledNumber(Field field, String text) {
        if (text.matches("-?\\d{1,30}(\\.\\d{1,10})?")) {
            return Values.number(new BigDecimal(text));
        }
        List<Quantity> quantities = Quantities.in(text);
        return (quantities.size() == 1 ? quantities.get(0).in(field.measure()) : Optional.<BigDecimal>empty())
                .map(Values::number)
                .orElse(TextNode.valueOf(text));
    }

    private static JsonNode string(Field field, String text) {
        if (field.options().contains(TextNode.valueOf(text))) {
            return TextNode.valueOf(text);
        }
        for (JsonNode option : field.options()) {
            if (Analyzer.spelled(option.asText()).equals(Analyzer.spelled(text))) {
                return option;
            }
        }
        if ("country".equals(field.format()) || "currency".equals(field.format())) {
            return TextNode.valueOf(text.toUpperCase(Locale.ROOT));
        }
        List<WrittenDate> dates = "date".equals(field.format()) ? Dates.in(text) : List.of();
        // Only the document can give a century, or the order of day and month.
        boolean plain =
                dates.size() == 1 && !dates.get(0).shortYear() && !dates.get(0).ambiguous();
        return TextNode.valueOf(plain ? dates.get(0).dayFirst().toString() : text);
    }
}
