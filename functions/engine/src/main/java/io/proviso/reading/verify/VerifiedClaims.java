package io.proviso.reading.verify;

import io.proviso.schema.Field;
import io.proviso.text.DocumentText;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** All that replies have said of an agent's fields, or of one list item's. */
public final class VerifiedClaims {
    private final Map<String, VerifiedLeaf> entries = new LinkedHashMap<>();
    private final Map<String, VerifiedItems> lists = new LinkedHashMap<>();

    private final int start;

    public VerifiedClaims() {
        this(-1);
    }

    VerifiedClaims(int start) {
        this.start = start;
    }

    public VerifiedLeaf entry(Field leaf) {
        return entries.computeIfAbsent(leaf.path(), path -> new VerifiedLeaf());
    }

    public VerifiedItems items(Field list) {
        return lists.computeIfAbsent(list.path(), path -> new VerifiedItems());
    }

    /** The entries of a slot, and of every item beneath it. */
    public Stream<VerifiedLeaf> entriesOf(Field slot) {
        return slot.leaf() ? Stream.of(entry(slot)) : items(slot).all().flatMap(VerifiedClaims::entries);
    }

    /** Every value that holds, at any depth. */
    public Stream<Proof> proofs() {
        return Stream.concat(
                entries.values().stream().flatMap(entry -> entry.proofs().stream()),
                lists.values().stream()
                        .flatMap(list -> list.accepted().stream())
                        .flatMap(VerifiedClaims::proofs));
    }

    /** For each member of a list, in the order given, the word where it begins. */
    public List<Integer> starts(Field list) {
        return list.leaf()
                ? entry(list).proofs().stream()
                        .map(proof -> proof.match().main().from())
                        .toList()
                : items(list).accepted().stream().map(VerifiedClaims::start).toList();
    }

    /** Takes in a later reply's sheet. */
    public void absorb(List<Field> slots, VerifiedClaims later, DocumentText document) {
        for (Field slot : slots) {
            if (slot.leaf()) {
                entry(slot).absorb(slot, later.entry(slot));
            } else {
                items(slot).absorb(new DuplicateItems(slot.element().slots(), document), later.items(slot));
            }
        }
    }

    /** Where an item begins: at its first value, unless its reader said otherwise. */
    public int start() {
        return start >= 0
                ? start
                : proofs().findFirst().map(proof -> proof.match().main().from()).orElse(0);
    }

    public Stream<VerifiedLeaf> entries() {
        return Stream.concat(
                entries.values().stream(),
                lists.values().stream().flatMap(VerifiedItems::all).flatMap(VerifiedClaims::entries));
    }
}
