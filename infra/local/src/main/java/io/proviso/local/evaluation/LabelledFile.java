package io.proviso.local.evaluation;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import io.proviso.analysis.eval.Labels;
import io.proviso.base.Json;
import io.proviso.base.Refusal;
import io.proviso.local.batch.Input;
import io.proviso.local.batch.Inputs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A PDF with the labels that lie beside it, and the schema that they name, if they do. */
public record LabelledFile(
        Input input, Labels labels, @Nullable String schema) {
    private static final String SUFFIX = ".labels.json";
    private static final String LISTS = ".lists.json";

    /** Reads all the labels first, so that a mistake in one is told before any work is spent. */
    public static List<LabelledFile> in(Path folder) {
        List<LabelledFile> files = new ArrayList<>();
        for (Input input : Inputs.of(List.of(folder))) {
            Path labels = beside(input, SUFFIX);
            Path lists = beside(input, LISTS);
            if (Files.exists(labels) || Files.exists(lists)) {
                LabelledFile file = Files.exists(labels)
                        ? read(
                                labels,
                                json -> new LabelledFile(
                                        input,
                                        Labels.parse(json),
                                        json.path("schema").textValue()))
                        : new LabelledFile(input, new Labels(Map.of(), List.of(), Map.of()), null);
                files.add(Files.exists(lists) ? read(lists, file::withLists) : file);
            }
        }
        if (files.isEmpty()) {
            throw Refusal.invalid("no_labels", "No PDF in " + folder + " has a NAME" + SUFFIX + " beside it.");
        }
        refuseStrays(folder, files);
        return files;
    }

    /** Scoring without them would quietly leave their values out of recall. */
    private static void refuseStrays(Path folder, List<LabelledFile> files) {
        Set<String> paired = files.stream()
                .flatMap(file -> Stream.of(SUFFIX, LISTS)
                        .map(suffix -> beside(file.input(), suffix).toString()))
                .collect(Collectors.toSet());
        try (Stream<Path> all = Files.walk(folder)) {
            Optional<String> stray = all.map(Path::toString)
                    .filter(name -> (name.endsWith(SUFFIX) || name.endsWith(LISTS)) && !paired.contains(name))
                    .findFirst();
            if (stray.isPresent()) {
                throw Refusal.invalid("no_pdf_for_labels", stray.get() + " has no PDF of the same name beside it.");
            }
        } catch (IOException e) {
            throw Refusal.invalid("folder_unreadable", "The folder " + folder + " cannot be read: " + e.getMessage());
        }
    }

    private LabelledFile withLists(JsonNode lists) {
        return new LabelledFile(
                input,
                labels.withLists(lists),
                schema == null ? lists.path("schema").textValue() : schema);
    }

    /** Exported labels have the whole name of a file that is no PDF. */
    private static Path beside(Input input, String suffix) {
        Path exported = input.file().resolveSibling(input.name() + suffix);
        return Files.exists(exported) ? exported : input.file().resolveSibling(Inputs.baseName(input.file()) + suffix);
    }

    private static LabelledFile read(Path file, Function<JsonNode, LabelledFile> parse) {
        try {
            return parse.apply(Json.MAPPER.readTree(Files.readAllBytes(file)));
        } catch (JsonProcessingException e) {
            String line =
                    e.getLocation() == null ? "" : " (line " + e.getLocation().getLineNr() + ")";
            throw Refusal.invalid("invalid_labels", file + " is not JSON" + line + ".");
        } catch (IOException e) {
            throw Refusal.invalid("invalid_labels", file + " cannot be read.");
        } catch (IllegalArgumentException e) {
            throw Refusal.invalid("invalid_labels", file + ": " + e.getMessage());
        }
    }
}
