package io.proviso.reading.verify;

import com.fasterxml.jackson.databind.JsonNode;
import io.proviso.language.Analyzer;
import io.proviso.language.Values;
import io.proviso.schema.Field;
import io.proviso.text.Passage;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What else a reply says around one claim.
 *
 * @param words the stems of the names and labels of the claim's list item; empty outside lists
 * @param values the {@link Values#key}s of all that the reply gives beside it, or in its list
 * @param own those of the claim's list item alone
 * @param name where the name of the claim's list item begins, if it has one
 */
record ReplyContext(
        Set<String> words,
        Set<String> values,
        Set<String> own,
        @Nullable Passage name) {

    static ReplyContext of(List<Field> slots, List<Claims> answers) {
        return new ReplyContext(
                Set.of(),
                answers.stream()
                        .flatMap(answer -> values(slots, answer))
                        .filter(value -> value.isNumber() || Analyzer.number(value.asText()))
                        .map(Values::key)
                        .collect(Collectors.toSet()),
                Set.of(),
                null);
    }

    ReplyContext inItem(List<Field> slots, Claims item, @Nullable Passage itemName) {
        return new ReplyContext(
                values(slots, item)
                        .filter(JsonNode::isTextual)
                        .map(value -> Analyzer.stems(value.asText()))
                        .filter(stems -> stems.size() <= TextSupport.LONGEST_LABEL)
                        .flatMap(List::stream)
                        .collect(Collectors.toSet()),
                values,
                values(slots, item).map(Values::key).collect(Collectors.toSet()),
                itemName);
    }

    private static Stream<JsonNode> values(List<Field> slots, Claims answer) {
        return slots.stream().flatMap(slot -> answer.of(slot).stream()).map(Claim::value);
    }
}
