package io.proviso.reading.verify;

import io.proviso.language.Quantities;
import io.proviso.language.Quantity;
import io.proviso.language.Tokens;
import io.proviso.language.Unit;
import io.proviso.language.Values;
import io.proviso.schema.Field;
import io.proviso.schema.FieldPath;
import io.proviso.schema.Schema;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Checks the kind that an item is given, where its sum is one part of "$1M/$2M" and the list's cues say what the parts are. */
final class SplitSums {
    private static final Verdict BY_PLACE = new Verdict(0.9, "");

    private SplitSums() {}

    /** Empty unless the value is the name of a part, and the item's sum is one. */
    static Optional<Verdict> check(
            Schema schema, Field field, String value, QuoteContext context, Set<String> itemValues) {
        if (field.options().isEmpty() || !FieldPath.of(field.path()).parent().isItem()) {
            return Optional.empty();
        }
        String text = context.sentences();
        List<Quantity> sums = text.contains("/") ? split(Quantities.in(text), text) : List.of();
        List<String> parts = schema.field(
                        FieldPath.of(field.path()).parent().parent().text())
                .map(list -> list.cues().splitOf(new Tokens(text), sums.size()))
                .orElse(List.of());
        List<Boolean> own = sums.stream()
                .limit(parts.size())
                .map(sum -> itemValues.contains(Values.key(Values.number(sum.number()))))
                .toList();
        int place = parts.indexOf(value);
        // A split that starts with its larger part has an order of its own.
        if (place < 0
                || place >= own.size()
                || !own.contains(true)
                || sums.get(0).number().compareTo(sums.get(1).number()) > 0) {
            return Optional.empty();
        }
        return Optional.of(
                own.get(place) ? BY_PLACE : Verdict.unconfirmed("Its sum is another part of a split limit."));
    }

    /** The first run of sums with slashes between them. */
    private static List<Quantity> split(List<Quantity> all, String text) {
        for (int from = 0, to = 1; from < all.size(); from = to++) {
            while (to < all.size() && all.get(to - 1).slashedTo(all.get(to), text)) {
                to++;
            }
            if (to - from > 1 && all.get(from).unit() == Unit.MONEY) {
                return all.subList(from, to);
            }
        }
        return List.of();
    }
}
