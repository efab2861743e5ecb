package io.proviso.reading.verify;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** The items of one list of objects, each once however many replies gave it. */
public final class VerifiedItems {
    private final List<VerifiedClaims> accepted = new ArrayList<>();
    private final List<VerifiedClaims> rejected = new ArrayList<>();

    public List<VerifiedClaims> accepted() {
        return Collections.unmodifiableList(accepted);
    }

    /** Those of which nothing that tells them apart is in the document. */
    public List<VerifiedClaims> rejected() {
        return rejected;
    }

    Stream<VerifiedClaims> all() {
        return Stream.concat(accepted.stream(), rejected.stream());
    }

    /** Takes in items that are known to be others than these, however alike they are. */
    public void addAll(VerifiedItems others) {
        accepted.addAll(others.accepted);
        rejected.addAll(others.rejected);
    }

    void add(VerifiedClaims item, boolean holds) {
        (holds ? accepted : rejected).add(item);
    }

    void absorb(DuplicateItems duplicates, VerifiedItems later) {
        accepted.forEach(duplicates::know);
        duplicates.expect(later.accepted);
        for (VerifiedClaims item : later.accepted) {
            VerifiedClaims twin = duplicates.of(item);
            if (twin == null) {
                accepted.add(item);
            } else {
                duplicates.join(twin, item);
            }
            duplicates.gave(twin == null ? item : twin);
        }
        rejected.addAll(later.rejected);
        Set<String> seen = new HashSet<>();
        rejected.removeIf(item -> duplicates.replaced(item) || !seen.add(duplicates.claimed(item)));
    }
}
