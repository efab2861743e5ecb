package io.proviso.local.batch;

import io.proviso.base.Sha256;
import io.proviso.document.UnreadableException;
import io.proviso.export.Exports;
import io.proviso.pipeline.publish.Results;
import io.proviso.pipeline.publish.Suspicion;
import io.proviso.pipeline.task.Extraction;
import io.proviso.pipeline.task.Extractions;
import io.proviso.pipeline.task.Request;
import io.proviso.report.Report;
import io.proviso.schema.Schema;
import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Finds files' reports, and extracts only those that have none, so that a second export costs no model call. */
@Singleton
public class StoredReports {

    private final BatchRun run;
    private final Extractions extractions;
    private final Results results;
    private final Exports exports;

    StoredReports(BatchRun run, Extractions extractions, Results results, Exports exports) {
        this.run = run;
        this.extractions = extractions;
        this.results = results;
        this.exports = exports;
    }

    public Exports exports() {
        return exports;
    }

    /** Null if the report's file was refused before a schema was chosen. */
    public @Nullable Schema schemaOf(Report report) {
        return extractions.find(report.id()).flatMap(results::schemaOf).orElse(null);
    }

    /** One report for each input, in their order. */
    public List<Report> of(List<Input> inputs, Function<BatchRun, Request> choice, boolean again) {
        Map<Input, Report> reports = new HashMap<>();
        if (!again) {
            inputs.forEach(input -> newest(input).ifPresent(report -> reports.put(input, report)));
        }
        List<Input> missing =
                inputs.stream().filter(input -> !reports.containsKey(input)).toList();
        try (ProgressBar bar = ProgressBar.onStandardError()) {
            if (!missing.isEmpty()) {
                run.run(missing, choice.apply(run), bar, (input, made) -> reports.put(input, made.get(0)));
            }
            inputs.forEach(input -> input.noteOtherParts(Objects.requireNonNull(reports.get(input)), bar));
        }
        return inputs.stream()
                .map(input -> Objects.requireNonNull(reports.get(input)))
                .toList();
    }

    Optional<Report> newest(Input input) {
        try {
            for (Extraction extraction : extractions.ofDocument(Sha256.of(input.read()))) {
                boolean complete = extraction.status() == Extraction.Status.COMPLETE;
                if (extraction.request().part() != null
                        || !(complete || extraction.status() == Extraction.Status.PARTIAL)) {
                    continue;
                }
                Report report = results.report(extraction.id());
                boolean whole = report.document().part() == null;
                if (complete && (whole || !extraction.request().split()) && !Suspicion.fallsOn(report)) {
                    return Optional.of(report);
                }
                if (!whole && !extraction.request().split()) {
                    // A portfolio, of which an earlier report may have read only the cover.
                    break;
                }
            }
            return Optional.empty();
        } catch (UnreadableException e) {
            // The run puts the cause into the file's report.
            return Optional.empty();
        }
    }
}
