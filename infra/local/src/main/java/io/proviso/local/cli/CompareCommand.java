package io.proviso.local.cli;

import io.proviso.analysis.compare.Comparer;
import io.proviso.analysis.compare.Comparison;
import io.proviso.analysis.compare.Comparisons;
import io.proviso.export.Export;
import io.proviso.export.Format;
import io.proviso.local.batch.Input;
import io.proviso.local.batch.Inputs;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "compare",
        description =
                "Puts documents side by side, field by field. Files with a stored report are not extracted again.")
final class CompareCommand implements Callable<Integer> {

    @Parameters(
            arity = "1..*",
            paramLabel = "PATH",
            description = "PDF, DOCX, PNG, JPEG or TIFF files, or folders of them.")
    private List<Path> paths = new ArrayList<>();

    @Option(names = "--differences", description = "Leave out the fields on which all agree.")
    private boolean differences;

    @Mixin
    private ExportOptions options = new ExportOptions();

    @Override
    public Integer call() {
        List<Input> inputs = Inputs.of(paths);
        Comparisons.requireComparable(inputs.size());
        Format format = options.format(Format.MARKDOWN, inputs);
        return options.write(inputs, (stored, reports) -> {
            Comparer comparer = new Comparer();
            reports.forEach(report -> comparer.add(report, stored.schemaOf(report)));
            Comparison comparison = comparer.comparison();
            return Optional.of(Export.of(differences ? comparison.differences() : comparison, format));
        });
    }
}
