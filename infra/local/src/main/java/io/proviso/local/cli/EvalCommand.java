package io.proviso.local.cli;

import io.proviso.analysis.eval.Evaluation;
import io.proviso.analysis.eval.Graded;
import io.proviso.analysis.eval.Judgement;
import io.proviso.base.Json;
import io.proviso.local.batch.BatchRun;
import io.proviso.local.batch.Input;
import io.proviso.local.batch.ProgressBar;
import io.proviso.local.evaluation.EvalRun;
import io.proviso.local.evaluation.EvaluationText;
import io.proviso.local.evaluation.LabelledFile;
import io.proviso.local.runtime.LocalRuntime;
import io.proviso.pipeline.task.Request;
import io.proviso.report.Report;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "eval", description = "Extracts labelled documents, asks their questions, and scores the results.")
final class EvalCommand implements Callable<Integer> {
    @Parameters(
            paramLabel = "DIR",
            description =
                    "A folder with a NAME.labels.json or NAME.lists.json beside each NAME.pdf that is to be scored.")
    private Path folder = Path.of("");

    @Mixin
    private SchemaOptions schema = new SchemaOptions();

    @Option(names = "--json", description = "Print the scores and the mistakes as JSON.")
    private boolean json;

    @Option(
            names = {"-v", "--mistakes"},
            description = "List each mistake.")
    private boolean mistakes;

    @Option(names = "--no-questions", description = "Score the fields and lists alone.")
    private boolean noQuestions;

    @Option(names = "--out", paramLabel = "DIR", description = "Keep the reports, as DIR/NAME.json.")
    private @Nullable Path out;

    @Override
    public Integer call() {
        List<LabelledFile> files = LabelledFile.in(folder);
        Outputs.prepare(out);
        Function<BatchRun, Request> choice = schema.choice(false);
        return LocalRuntime.run(EvalRun.class, run -> {
            Evaluation evaluation;
            try (ProgressBar bar = ProgressBar.onStandardError()) {
                evaluation = run.run(
                        files,
                        choice.apply(run.batch()),
                        !noQuestions,
                        bar,
                        (input, graded) -> keep(input, graded, bar));
            }
            Outputs.write(null, json ? Json.pretty(evaluation) : EvaluationText.of(evaluation, mistakes));
            return evaluation.incomplete().isEmpty() ? 0 : 1;
        });
    }

    private void keep(Input input, Graded graded, ProgressBar bar) {
        if (out != null) {
            Outputs.write(input.output(out, "json"), Json.pretty(graded.report()));
        }
        Report.Failure error = graded.report().error();
        long wrong = graded.judgements().stream().filter(Judgement::mistake).count();
        bar.note(input.file() + ": "
                + (error == null
                        ? graded.judgements().size() - wrong + " of "
                                + graded.judgements().size() + " labels met"
                        : "failed: " + error.message()));
    }
}
