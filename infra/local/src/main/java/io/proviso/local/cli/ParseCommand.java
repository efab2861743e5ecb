package io.proviso.local.cli;

import io.proviso.base.Json;
import io.proviso.base.Refusal;
import io.proviso.document.Document;
import io.proviso.document.Markdown;
import io.proviso.local.batch.Input;
import io.proviso.local.batch.Inputs;
import io.proviso.local.batch.ProgressBar;
import io.proviso.local.home.Home;
import io.proviso.local.ocr.Tesseract;
import io.proviso.local.parse.DocumentView;
import io.proviso.local.parse.ParseRun;
import io.proviso.local.runtime.LocalRuntime;
import io.proviso.model.ModelOcr;
import io.proviso.platform.llm.ModelProvider;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "parse", description = "Shows documents as they are read: headings, paragraphs, lists and tables.")
final class ParseCommand implements Callable<Integer> {
    enum Format {
        MARKDOWN,
        JSON
    }

    @Parameters(
            arity = "1..*",
            paramLabel = "PATH",
            description = "PDF, DOCX, PNG, JPEG or TIFF files, or folders of them.")
    private List<Path> paths = new ArrayList<>();

    @Option(
            names = "--format",
            paramLabel = "markdown|json",
            description = "JSON has blocks, words and boxes. Default: markdown.")
    private Format format = Format.MARKDOWN;

    @Option(names = "--no-ocr", description = "Leave scanned pages unread.")
    private boolean noOcr;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Write DIR/NAME.md or .json for each file. Without it, the one document is printed.")
    private @Nullable Path out;

    @Option(names = "--password", paramLabel = "PASSWORD", description = "Opens locked PDFs.")
    private @Nullable String password;

    @Override
    public Integer call() {
        List<Input> inputs = Inputs.of(paths);
        if (out == null && inputs.size() > 1) {
            throw Refusal.invalid("out_needed", "Only one document can be printed. Give --out DIR for several.");
        }
        Outputs.prepare(out);
        try (ProgressBar bar = ProgressBar.onStandardError()) {
            ParseRun run = new ParseRun(inputs.size(), password, bar, this::write);
            if (noOcr || LocalRuntime.environment("GEMINI_API_KEY").isEmpty()) {
                run.parse(
                        inputs,
                        noOcr
                                ? null
                                : new Tesseract(() -> Home.fromEnvironment().path()));
                return run.exitStatus();
            }
            // The model's client takes seconds to start, so it waits for a document that needs it.
            List<Input> scans = run.parseAllButScans(inputs);
            return scans.isEmpty()
                    ? run.exitStatus()
                    : LocalRuntime.withoutDatabase(ModelProvider.class, provider -> {
                        run.parse(
                                scans,
                                ModelOcr.orLocal(
                                        provider.models().withStandIn(),
                                        new Tesseract(
                                                () -> Home.fromEnvironment().path())));
                        return run.exitStatus();
                    });
        }
    }

    private void write(Input input, Document document) {
        boolean json = format == Format.JSON;
        Outputs.write(
                out == null ? null : input.output(out, json ? "json" : "md"),
                json ? Json.write(DocumentView.of(document)) + "\n" : Markdown.of(document));
    }
}
