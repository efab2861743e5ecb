package io.proviso.reading.rules;

import io.proviso.reading.rules.find.Finder;
import io.proviso.reading.rules.find.Finders;
import io.proviso.reading.rules.find.Reading;
import io.proviso.reading.rules.pc.PcFinders;
import io.proviso.reading.table.guess.TableFinder;
import io.proviso.reading.verify.Claims;
import io.proviso.reading.verify.VerifiedClaims;
import io.proviso.reading.verify.Verifier;
import io.proviso.schema.Agent;
import io.proviso.schema.Field;
import io.proviso.schema.InvalidSchemaException;
import io.proviso.schema.Schema;
import io.proviso.text.DocumentText;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads a schema's fields with no model, from the cues in the schema or else the fields' names and descriptions. */
public final class RuleReader {
    private static final Map<String, Finder> FINDERS = Stream.of(
                    Finders.ALL, PcFinders.ALL, Map.<String, Finder>of("rows", TableFinder::find))
            .flatMap(finders -> finders.entrySet().stream())
            .collect(Collectors.toUnmodifiableMap(Map.Entry::getKey, Map.Entry::getValue));

    private RuleReader() {}

    /** Refuses a schema whose cues name a finder that does not exist. The loader cannot know the finders. */
    public static void check(Schema schema) {
        schema.root().walk().forEach(field -> {
            String finder = field.cues().finder;
            if (!finder.isEmpty() && !FINDERS.containsKey(finder)) {
                throw new InvalidSchemaException(
                        "",
                        "the x-cues of " + field.path() + " name the finder \"" + finder + "\", which is not one of "
                                + new TreeSet<>(FINDERS.keySet()) + ".");
            }
        });
    }

    public static Reading reading(Schema schema, DocumentText text) {
        return new Reading(schema, text, FINDERS);
    }

    /** What the rules find of the agent's keys. The claims of some of its slots are verified, just as a model's are. */
    public static VerifiedClaims read(Agent agent, List<Field> slots, Reading reading) {
        Schema schema = reading.schema();
        Claims claims = new Claims();
        schema.fieldsOf(agent).forEach(field -> claims.addAll(reading.read(field)));
        return new Verifier(schema, reading.text()).verify(slots, claims, piece -> true);
    }
}
