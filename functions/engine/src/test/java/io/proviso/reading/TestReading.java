package io.proviso.reading;

import io.proviso.reading.rules.RuleReader;
import io.proviso.reading.settle.Settlement;
import io.proviso.report.Finding;
import io.proviso.schema.Agent;
import io.proviso.schema.Schema;
import io.proviso.text.DocumentText;
import java.util.Map;

/** How tests read. */
public final class TestReading {
    public static final ReadingSettings DEFAULTS = new ReadingSettings(0.7, 240_000, 5);

    private TestReading() {}

    /** What the rule reader finds for one agent, by report path. */
    public static Map<String, Finding> byRules(Schema schema, Agent agent, DocumentText text) {
        return new Settlement(text.standings())
                .findings(
                        schema.slotsOf(agent),
                        RuleReader.read(agent, schema.slotsOf(agent), RuleReader.reading(schema, text)));
    }
}
