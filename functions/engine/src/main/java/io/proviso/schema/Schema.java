package io.proviso.schema;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Optional;

/**
 * What to extract, and who reads which part.
 *
 * @param source the self-contained schema file, from which an equal schema can be loaded again
 */
public record Schema(
        String id,
        int version,
        String instructions,
        Field root,
        List<Agent> agents,
        List<Check> checks,
        Vocabulary vocabulary,
        JsonNode source) {

    /** The field at a path, which may have list indexes: {@code exclusions[2].description}. */
    public Optional<Field> field(String path) {
        return find(root, FieldPath.of(path).withoutIndexes());
    }

    /** The object or list that holds a field. */
    public Field parentOf(Field field) {
        return field(FieldPath.of(field.path()).parent().text()).orElse(root);
    }

    /** The {@link Field#slots} of the fields that an agent's keys name. */
    public List<Field> slotsOf(Agent agent) {
        return agent.keys().stream()
                .flatMap(key -> field(key).orElseThrow().slots().stream())
                .toList();
    }

    /** The fields that an agent's keys name. */
    public List<Field> fieldsOf(Agent agent) {
        return agent.keys().stream().map(key -> field(key).orElseThrow()).toList();
    }

    /** The agent that reads the field at a path. */
    public Optional<Agent> ownerOf(String path) {
        return agents.stream()
                .filter(agent -> agent.keys().stream().anyMatch(FieldPath.of(path)::within))
                .findFirst();
    }

    public Optional<Agent> agent(String name) {
        return agents.stream().filter(agent -> agent.name().equals(name)).findFirst();
    }

    static Optional<Field> find(Field field, String path) {
        if (field.path().equals(path)) {
            return Optional.of(field);
        }
        List<Field> below = field.item() == null ? field.children() : List.of(field.item());
        return below.stream()
                .filter(child -> path.startsWith(child.path()))
                .flatMap(child -> find(child, path).stream())
                .findFirst();
    }
}
