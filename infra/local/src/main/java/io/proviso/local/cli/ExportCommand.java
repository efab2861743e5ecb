package io.proviso.local.cli;

import io.proviso.base.Refusal;
import io.proviso.export.Format;
import io.proviso.local.batch.Input;
import io.proviso.local.batch.Inputs;
import io.proviso.report.Report;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "export",
        description =
                "Writes a document's report, with its corrections, as a table, a highlighted PDF or labels. A file with a stored report is not extracted again.")
final class ExportCommand implements Callable<Integer> {

    @Parameters(paramLabel = "FILE", description = "The PDF, DOCX or picture.")
    private Path file = Path.of("");

    @Option(names = "--cited-pages", description = "Keep only the cited pages of a highlighted PDF.")
    private boolean citedPages;

    @Option(names = "--labels", description = "Write the reviewed fields as labels for proviso eval.")
    private boolean labels;

    @Mixin
    private ExportOptions options = new ExportOptions();

    @Override
    public Integer call() {
        if (Files.isDirectory(file)) {
            throw Refusal.invalid("invalid_export", "export takes one PDF. For a folder in one table, use compare.");
        }
        List<Input> inputs = Inputs.of(List.of(file));
        Format format = options.format(labels ? Format.JSON : Format.CSV, inputs);
        if ((labels && format != Format.JSON) || (citedPages && format != Format.PDF)) {
            throw Refusal.invalid("invalid_export", "--labels goes with the format json, and --cited-pages with pdf.");
        }
        return options.write(
                inputs,
                (stored, reports) -> Optional.of(reports.get(0))
                        .filter(report -> report.status() != Report.Status.FAILED)
                        .map(report -> labels
                                ? stored.exports().labels(report.id(), false)
                                : stored.exports().report(report.id(), format, citedPages)));
    }
}
