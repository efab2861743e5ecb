package io.proviso.reading.table.copy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import io.proviso.reading.rules.find.Weights;
import io.proviso.reading.verify.Claim;
import io.proviso.text.Segment;
import java.util.List;
import java.util.stream.Stream;

/**
 * What some printed words give for a field.
 *
 * @param value the words themselves if they are no value of the field's kind
 * @param doubt why a person or a model should look at it; empty if nothing speaks against it
 * @param usable false if the value must stay out of the data
 * @param before the cells that give the earlier parts of the value, the nearest first
 */
public record CopiedValue(Segment printed, JsonNode value, String doubt, boolean usable, List<Segment> before) {

    public CopiedValue(Segment printed, JsonNode value, String doubt, boolean usable) {
        this(printed, value, doubt, usable, List.of());
    }

    public boolean sure() {
        return doubt.isEmpty();
    }

    public CopiedValue doubted(String why) {
        return sure() ? new CopiedValue(printed, value, why, usable, before) : this;
    }

    /** After a model has read the same. */
    public CopiedValue confirmed() {
        return new CopiedValue(printed, value, "", usable, before);
    }

    /** With the next part of it, from another cell. */
    CopiedValue plus(CopiedValue next) {
        return new CopiedValue(
                next.printed,
                TextNode.valueOf(value.asText() + " " + next.value.asText()),
                sure() ? next.doubt : doubt,
                usable && next.usable,
                cells().toList());
    }

    private Stream<Segment> cells() {
        return Stream.concat(Stream.of(printed), before.stream());
    }

    Claim claim() {
        Claim claim =
                Claim.citing(value, Weights.COPIED, cells().map(Segment::words).toList());
        return sure() ? claim : usable ? claim.doubted(doubt) : claim.withheld(doubt);
    }
}
