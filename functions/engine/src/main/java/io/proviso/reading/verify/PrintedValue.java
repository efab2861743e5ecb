package io.proviso.reading.verify;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import io.proviso.language.Quantity;
import io.proviso.language.Span;
import io.proviso.language.Tokens;
import io.proviso.language.Unit;
import io.proviso.language.Values;
import io.proviso.language.WrittenDate;
import io.proviso.schema.Field;
import io.proviso.text.DocumentText;
import io.proviso.text.Match;
import io.proviso.text.Origin;
import io.proviso.text.Passage;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * A number or a date on the page, with the words on either side that belong to no other.
 *
 * @param value in the unit of the field that it was read for
 * @param bare whether the field has a unit, and the page gives this number none
 */
record PrintedValue(Passage passage, Span span, JsonNode value, boolean bare, Span before, Span after) {
    private static final Pattern SEPARATOR = Pattern.compile("[;/•]|\\. ");

    /** Those that a field could have, in the sentences or rows of a quote. */
    static List<PrintedValue> around(Match match, Field field, DocumentText document) {
        return match.spans().stream()
                .map(document::sentences)
                .flatMapToInt(span -> IntStream.range(span.from(), span.to()))
                .filter(word -> document.word(word).evidence())
                .mapToObj(word -> document.passageOf(new Span(word, word + 1)))
                .distinct()
                .flatMap(passage -> in(passage, field, document).stream())
                .toList();
    }

    /** Whether no word stands between the two, as in "100/300/50", so that they share their captions. */
    boolean joined(PrintedValue other) {
        return passage.equals(other.passage)
                && passage.tokens()
                        .text(new Span(Math.min(span.to(), other.span.to()), Math.max(span.from(), other.span.from())))
                        .chars()
                        .noneMatch(Character::isLetter);
    }

    boolean alone() {
        return span.length() == passage.tokens().size();
    }

    private static List<PrintedValue> in(Passage passage, Field field, DocumentText document) {
        Origin origin = document.origin();
        List<PrintedValue> found = new ArrayList<>();
        if (field.numeric()) {
            for (Quantity quantity : document.tickBoxes().chosen(passage, passage.quantities())) {
                Span span = passage.tokens().span(quantity.start(), quantity.end());
                boolean bare = quantity.unit() == Unit.NONE && field.measure() != Unit.NONE;
                quantity.in(field.measure())
                        .ifPresent(number ->
                                found.add(new PrintedValue(passage, span, Values.number(number), bare, span, span)));
            }
        } else {
            for (WrittenDate date : passage.dates()) {
                Span span = passage.tokens().span(date.start(), date.end());
                JsonNode day = TextNode.valueOf(origin.dayOf(field, date).toString());
                found.add(new PrintedValue(passage, span, day, false, span, span));
            }
        }
        return IntStream.range(0, found.size())
                .mapToObj(at -> captioned(found, at))
                .toList();
    }

    /**
     * Words between two values are the second's in "A 1 B 2", the first's in "1 A 2 B", and may be either's in
     * "A 1 B 2 C". A separator settles it.
     */
    private static PrintedValue captioned(List<PrintedValue> all, int at) {
        PrintedValue own = all.get(at);
        Tokens tokens = own.passage.tokens();
        boolean leading = all.get(all.size() - 1).span.to() == tokens.size();
        boolean trailing = !leading && all.get(0).span.from() == 0;
        int previous = at == 0 ? 0 : all.get(at - 1).span.to();
        int next = at == all.size() - 1 ? tokens.size() : all.get(at + 1).span.from();
        int from = own.span.from();
        while (from > previous && (at == 0 || !separated(tokens, from))) {
            from--;
        }
        int to = own.span.to();
        while (to < next && !separated(tokens, to)) {
            to++;
        }
        boolean sharedBefore = at > 0 && from == previous && !separated(tokens, from);
        boolean sharedAfter = to == next && next < tokens.size() && !separated(tokens, to);
        return new PrintedValue(
                own.passage,
                own.span,
                own.value,
                own.bare,
                new Span(sharedBefore && trailing ? own.span.from() : from, own.span.from()),
                new Span(own.span.to(), sharedAfter && leading ? own.span.to() : to));
    }

    private static boolean separated(Tokens tokens, int token) {
        return token > 0 && SEPARATOR.matcher(tokens.between(token - 1, token)).find();
    }
}
