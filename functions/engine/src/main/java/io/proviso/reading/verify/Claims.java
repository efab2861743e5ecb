package io.proviso.reading.verify;

import io.proviso.schema.Field;
import io.proviso.schema.FieldPath;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What a reader says of some fields, or of one list item. Paths are the schema's, without list indexes. */
public final class Claims {
    private final Map<String, List<Claim>> leaves = new LinkedHashMap<>();
    private final Map<String, List<Claims>> lists = new LinkedHashMap<>();

    private int start = -1;

    public static Claims ofItems(Field list, List<Claims> items) {
        return new Claims().addItems(list, items);
    }

    /** For a list of scalars, there is a claim for each member. */
    public Claims add(Field leaf, List<Claim> claims) {
        at(leaf.path()).addAll(claims);
        return this;
    }

    /** Adds to a field of this item of a list. */
    public Claims add(Field list, String name, Claim claim) {
        of(list, name).add(claim);
        return this;
    }

    /** Says at which word this item begins, for one whose first value may stand elsewhere, in the heading of its group. */
    public Claims beginningAt(int word) {
        start = word;
        return this;
    }

    /** Negative if it was not said. */
    int start() {
        return start;
    }

    public Claims addItems(Field list, List<Claims> items) {
        lists.put(list.path(), items);
        return this;
    }

    public Claims addAll(Claims other) {
        other.leaves.forEach((path, claims) -> at(path).addAll(claims));
        lists.putAll(other.lists);
        return this;
    }

    public List<Claim> of(Field leaf) {
        return leaves.getOrDefault(leaf.path(), List.of());
    }

    /** The claims for a field of this item of a list, which may be changed in place. */
    public List<Claim> of(Field list, String name) {
        return at(FieldPath.of(list.path()).element().child(name).text());
    }

    public List<Claims> itemsOf(Field list) {
        return lists.getOrDefault(list.path(), List.of());
    }

    /** How many leaves have a claim. */
    public long size() {
        return leaves.values().stream().filter(claims -> !claims.isEmpty()).count();
    }

    private List<Claim> at(String path) {
        return leaves.computeIfAbsent(path, key -> new ArrayList<>());
    }
}
