package io.proviso.local.doctor;

import com.fasterxml.jackson.databind.JsonNode;
import io.proviso.base.Json;
import io.proviso.model.Prompt;
import io.proviso.pdf.file.OneLinePdf;
import io.proviso.reading.prompt.ResponseSchemas;
import io.proviso.schema.Agent;
import io.proviso.schema.BuiltInSchemas;
import java.util.List;
import java.util.Map;

/** Requests that are as large as those of a real extraction, each in one way. */
final class Probes {
    private static final String INSTRUCTIONS = "Give the number of days that the text states.";
    private static final String SENTENCE = "The grace period is 31 days.";
    private static final JsonNode DAYS = Json.read(
            "{\"type\":\"object\",\"properties\":{\"days\":{\"type\":\"integer\"}},\"required\":[\"days\"]}",
            JsonNode.class);

    private Probes() {}

    static Prompt small() {
        return new Prompt(INSTRUCTIONS, SENTENCE, DAYS);
    }

    static Prompt largestSchema() {
        JsonNode largest = BuiltInSchemas.IDS.stream()
                .flatMap(id -> BuiltInSchemas.find(id).stream())
                .flatMap(schema -> schema.agents().stream()
                        .filter(agent -> agent.strategy() != Agent.Strategy.LAYOUT)
                        .flatMap(agent ->
                                ResponseSchemas.groups(schema.root(), schema.slotsOf(agent), ResponseSchemas.MOST_BYTES)
                                        .stream())
                        .map(slots -> Map.entry(
                                ResponseSchemas.bytes(schema.root(), slots),
                                ResponseSchemas.of(schema.root(), slots, true))))
                .max(Map.Entry.comparingByKey())
                .orElseThrow()
                .getValue();
        return new Prompt("Give null, or an empty list, for all that the text does not state.", SENTENCE, largest);
    }

    /** A text of so many characters, which could be cached, and a question after it. */
    static Prompt ofLength(int characters) {
        StringBuilder text = new StringBuilder(SENTENCE);
        for (int clause = 1; text.length() < characters; clause++) {
            text.append("\nClause ")
                    .append(clause)
                    .append(": a notice is sent in writing to the last address that the owner gave.");
        }
        return new Prompt(INSTRUCTIONS, text + "\nHow many days?", DAYS, List.of(), text.length());
    }

    static Prompt scannedPage() {
        return new Prompt(INSTRUCTIONS, "The text is on this page.", DAYS, List.of(OneLinePdf.of(SENTENCE))).asLight();
    }
}
