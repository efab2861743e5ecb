package io.proviso.reading.table.copy;

import com.fasterxml.jackson.databind.JsonNode;
import io.proviso.reading.rules.find.Weights;
import io.proviso.reading.verify.Claim;
import io.proviso.text.Segment;

/**
 * What some printed words give for a field.
 *
 * @param value the words themselves if they are no value of the field's kind
 * @param doubt why a person or a model should look at it; empty if nothing speaks against it
 * @param usable false if the value must stay out of the data
 */
public record CopiedValue(Segment printed, JsonNode value, String doubt, boolean usable) {

    public boolean sure() {
        return doubt.isEmpty();
    }

    public CopiedValue doubted(String why) {
        return sure() ? new CopiedValue(printed, value, why, usable) : this;
    }

    /** After a model has read the same. */
    public CopiedValue confirmed() {
        return new CopiedValue(printed, value, "", usable);
    }

    Claim claim() {
        Claim claim = Claim.of(value, Weights.COPIED, printed.words());
        return sure() ? claim : usable ? claim.doubted(doubt) : claim.withheld(doubt);
    }
}
