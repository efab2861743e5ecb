package io.proviso.local.cli;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLGenerator;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import io.proviso.base.Json;
import io.proviso.base.Refusal;
import io.proviso.document.Document;
import io.proviso.document.Ocr;
import io.proviso.document.Parser;
import io.proviso.local.batch.Inputs;
import io.proviso.local.home.Home;
import io.proviso.local.home.LocalException;
import io.proviso.local.ocr.Tesseract;
import io.proviso.local.runtime.LocalRuntime;
import io.proviso.model.ModelOcr;
import io.proviso.model.Models;
import io.proviso.pdf.PdfParser;
import io.proviso.platform.llm.ModelProvider;
import io.proviso.schema.Agent;
import io.proviso.schema.Field;
import io.proviso.schema.Schema;
import io.proviso.schema.SchemaDrafter;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "schema",
        description = "Drafts a schema from a sentence or a sample PDF, or checks a schema file.",
        footer = {
            "",
            "  proviso schema \"the renewal date and each vehicle\" > fleet.json",
            "  proviso schema --sample invoice.pdf --yaml > invoice.yaml",
            "  proviso schema --check invoice.yaml"
        })
final class SchemaCommand implements Callable<Integer> {
    @Parameters(
            arity = "0..1",
            paramLabel = "SENTENCE",
            description = "What to extract. A PDF's path counts as --sample.")
    private @Nullable String sentence;

    @Option(names = "--sample", paramLabel = "PDF", description = "A document of the kind to extract from.")
    private @Nullable Path sample;

    @Option(names = "--yaml", description = "Print the draft as YAML, not JSON.")
    private boolean yaml;

    @Option(
            names = "--check",
            paramLabel = "FILE",
            description = "Load a schema file, and list its agents and fields. Needs no model.")
    private @Nullable Path check;

    @Override
    public Integer call() {
        if (check != null) {
            if (sentence != null || sample != null) {
                throw Refusal.invalid("check_and_draft", "Give --check alone.");
            }
            Outputs.write(null, summary(SchemaOptions.load(check)));
            return 0;
        }
        if (sample == null
                && sentence != null
                && Inputs.namesDocument(sentence)
                && (!sentence.contains(" ") || Files.exists(Path.of(sentence)))) {
            sample = Path.of(sentence);
            sentence = null;
        }
        if (sentence == null && sample == null) {
            throw Refusal.invalid("nothing_to_draft", "Give a sentence, --sample or --check.");
        }
        if (sample != null && (!Files.isRegularFile(sample) || !Files.isReadable(sample))) {
            throw Refusal.invalid("no_such_file", "The sample " + sample + " cannot be read.");
        }
        return LocalRuntime.withoutDatabase(
                ModelProvider.class, provider -> draft(provider.models().withStandIn()));
    }

    private int draft(Models models) {
        SchemaDrafter.requireModel(models);
        Ocr ocr = ModelOcr.orLocal(
                models, new Tesseract(() -> Home.fromEnvironment().path()));
        try (InputStream pdf = sample == null ? null : Files.newInputStream(sample)) {
            Document document =
                    pdf == null ? null : new PdfParser().parse(pdf.readNBytes((int) Parser.MAX_BYTES + 1), null, ocr);
            JsonNode file = SchemaDrafter.draft(sentence, document, models);
            YAMLMapper mapper = YAMLMapper.builder()
                    .disable(YAMLGenerator.Feature.WRITE_DOC_START_MARKER)
                    .build();
            Outputs.write(null, yaml ? mapper.writeValueAsString(file) : Json.pretty(file));
            return 0;
        } catch (IOException e) {
            throw new LocalException("The sample cannot be read: " + e.getMessage(), e);
        }
    }

    private static String summary(Schema schema) {
        StringBuilder text = new StringBuilder(schema.id() + ", version " + schema.version() + "\n");
        for (Agent agent : schema.agents()) {
            text.append("agent %s (%s%s)\n"
                    .formatted(agent.name(), lower(agent.strategy()), agent.vision() ? ", vision" : ""));
            schema.fieldsOf(agent).stream()
                    .flatMap(Field::walk)
                    .filter(field -> field.item() == null && field.type() != Field.Type.OBJECT)
                    .forEach(field -> text.append("  ")
                            .append(field.path())
                            .append(": ")
                            .append(kind(field))
                            .append('\n'));
        }
        return text.toString();
    }

    private static String kind(Field field) {
        String choices = field.options().stream().map(JsonNode::asText).collect(Collectors.joining("|"));
        return Stream.of(
                        choices.isEmpty() ? lower(field.type()) : choices,
                        field.format(),
                        field.unit(),
                        field.required() ? "required" : null)
                .filter(Objects::nonNull)
                .collect(Collectors.joining(", "));
    }

    private static String lower(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }
}
