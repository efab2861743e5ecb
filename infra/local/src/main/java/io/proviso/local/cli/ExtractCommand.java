package io.proviso.local.cli;

import io.proviso.base.Json;
import io.proviso.base.Refusal;
import io.proviso.local.batch.BatchRun;
import io.proviso.local.batch.Input;
import io.proviso.local.batch.Inputs;
import io.proviso.local.batch.ProgressBar;
import io.proviso.local.home.LocalException;
import io.proviso.local.runtime.LocalRuntime;
import io.proviso.pipeline.task.Request;
import io.proviso.report.Report;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "extract", description = "Turns documents into cited JSON reports.")
final class ExtractCommand implements Callable<Integer> {

    @Parameters(
            arity = "1..*",
            paramLabel = "PATH",
            description = "PDF, DOCX, PNG, JPEG or TIFF files, or folders of them.")
    private List<Path> paths = new ArrayList<>();

    @Mixin
    private SchemaOptions schema = new SchemaOptions();

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Write DIR/NAME.json for each file. Without it, the one report is printed.")
    private @Nullable Path out;

    @Option(
            names = "--split",
            description = "Give each document of a bundle its own report (NAME.part-2.json and so on). Needs --out.")
    private boolean split;

    @Option(names = "--password", paramLabel = "PASSWORD", description = "Opens locked PDFs.")
    private @Nullable String password;

    private int incomplete;

    @Override
    public Integer call() {
        List<Input> inputs = Inputs.of(paths);
        if (out == null && (inputs.size() > 1 || split)) {
            throw Refusal.invalid("out_needed", "Only one report can be printed. Give --out DIR for several.");
        }
        Outputs.prepare(out);
        Function<BatchRun, Request> choice = schema.choice(split);
        return LocalRuntime.forExtraction(inputs.get(0), password, BatchRun.class, run -> {
            try (ProgressBar bar = ProgressBar.onStandardError()) {
                run.run(inputs, choice.apply(run), bar, (input, reports) -> deliver(input, reports, bar));
            }
            return incomplete == 0 ? 0 : 1;
        });
    }

    private void deliver(Input input, List<Report> reports, ProgressBar bar) {
        for (int i = 0; i < reports.size(); i++) {
            Report report = reports.get(i);
            incomplete += report.status() == Report.Status.COMPLETE ? 0 : 1;
            if (out == null && i > 0) {
                incomplete++;
                bar.note(input.file() + ": document " + (i + 1)
                        + " of the portfolio has a report too. Give --out DIR to get it.");
                continue;
            }
            Path file = out == null ? null : input.output(out, i == 0 ? "json" : "part-" + (i + 1) + ".json");
            bar.close();
            try {
                Outputs.write(file, Json.pretty(report));
                bar.note(input.file() + ": " + summary(report) + (file == null ? "" : " -> " + file));
            } catch (LocalException e) {
                incomplete++;
                bar.note(input.file() + ": " + e.getMessage());
            }
        }
    }

    private static String summary(Report report) {
        if (report.error() != null) {
            return "failed (" + report.error().code() + "): " + report.error().message();
        }
        long found = report.fields().values().stream()
                .filter(field -> field.value() != null)
                .count();
        String cause = report.agents().stream()
                .map(Report.AgentInfo::error)
                .filter(Objects::nonNull)
                .findFirst()
                .map(failure -> ". " + failure.message())
                .orElse(
                        report.document().unreadPages().isEmpty()
                                ? ""
                                : "; pages not read: " + report.document().unreadPages());
        return report.status().name().toLowerCase(Locale.ROOT) + ", " + found + " values, "
                + report.needsReview().size() + " to review, read by "
                + Objects.requireNonNullElse(report.reader().model(), "rules (no model is set)") + cause;
    }
}
