package io.proviso.analysis.ask;

import com.fasterxml.jackson.databind.JsonNode;
import io.proviso.language.Quantities;
import io.proviso.language.Quantity;
import io.proviso.language.Unit;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One sentence of a model's answer, after checking.
 *
 * @param fault why it may not be shown; null if its quotes bear it out
 */
record Statement(
        String text, List<Evidence.Proof> proofs, @Nullable String fault) {
    private static final Pattern OWN_MARKS = Pattern.compile("\\s*\\[\\d+(, ?\\d+)*]");

    static Statement checked(JsonNode stated, Evidence evidence) {
        String text =
                OWN_MARKS.matcher(stated.path("text").asText("")).replaceAll("").strip();
        List<Evidence.Proof> proofs = new ArrayList<>();
        for (JsonNode cited : stated.path("quotes")) {
            List<Evidence.Proof> found = evidence.prove(
                    cited.path("passage").asInt(), cited.path("quote").asText(""));
            if (found.isEmpty()) {
                return new Statement(
                        text,
                        List.of(),
                        "A quote is not in passage " + cited.path("passage").asInt() + ".");
            }
            proofs.addAll(found);
        }
        if (text.isEmpty() || proofs.isEmpty()) {
            return new Statement(text, List.of(), "It needs both a text and a quote.");
        }
        String fault = Quantities.in(text).stream()
                .filter(figure -> figure(figure, text) && proofs.stream().noneMatch(proof -> bearsOut(proof, figure)))
                .map(figure -> "Its quotes do not state " + text.substring(figure.start(), figure.end()) + ".")
                .findFirst()
                .orElse(null);
        return new Statement(text, proofs, fault);
    }

    /** A bare "one" or "two" is mostly a way of speaking. */
    private static boolean figure(Quantity quantity, String text) {
        return quantity.unit() != Unit.NONE
                || text.substring(quantity.start(), quantity.end()).matches(".*\\d.*");
    }

    /** A bare number may also be part of a name: of the product, or of the section. */
    private static boolean bearsOut(Evidence.Proof proof, Quantity figure) {
        Excerpt passage = proof.passage();
        String value =
                passage.field() == null ? "" : String.valueOf(passage.finding().value());
        String names = figure.unit() == Unit.NONE
                ? passage.volume().title() + " ; " + passage.passage().headings()
                : "";
        return Stream.of(proof.citation().quote(), value, names)
                .flatMap(text -> Quantities.in(text).stream())
                .anyMatch(stated -> stated.retoldAs(figure));
    }
}
