package io.proviso.local.evaluation;

import io.proviso.analysis.ask.Answered;
import io.proviso.analysis.ask.Question;
import io.proviso.analysis.ask.Questions;
import io.proviso.analysis.eval.AnswerJudge;
import io.proviso.analysis.eval.Evaluation;
import io.proviso.analysis.eval.EvidenceRecall;
import io.proviso.analysis.eval.Graded;
import io.proviso.analysis.eval.Labels;
import io.proviso.analysis.eval.ListScorer;
import io.proviso.analysis.eval.Prices;
import io.proviso.analysis.eval.QuestionResult;
import io.proviso.analysis.eval.Scorer;
import io.proviso.document.Document;
import io.proviso.library.documents.Documents;
import io.proviso.local.batch.BatchRun;
import io.proviso.local.batch.Input;
import io.proviso.local.batch.ProgressBar;
import io.proviso.local.home.LocalException;
import io.proviso.model.Model;
import io.proviso.model.ModelException;
import io.proviso.model.Models;
import io.proviso.pipeline.publish.Results;
import io.proviso.pipeline.task.Request;
import io.proviso.platform.llm.ModelProvider;
import io.proviso.platform.llm.call.ModelSettings;
import io.proviso.report.Report;
import io.proviso.schema.Schema;
import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;

/** Extracts labelled files, asks their questions, and scores both. */
@Singleton
public class EvalRun {
    private final BatchRun batch;
    private final Results results;
    private final Documents documents;
    private final Questions questions;
    private final ModelProvider provider;
    private final ModelSettings settings;

    EvalRun(
            BatchRun batch,
            Results results,
            Documents documents,
            Questions questions,
            ModelProvider provider,
            ModelSettings settings) {
        this.batch = batch;
        this.results = results;
        this.documents = documents;
        this.questions = questions;
        this.provider = provider;
        this.settings = settings;
    }

    public BatchRun batch() {
        return batch;
    }

    /** Tells of each file as it is graded. */
    public Evaluation run(
            List<LabelledFile> files,
            Request request,
            boolean asking,
            ProgressBar bar,
            BiConsumer<Input, Graded> each) {
        Model model = provider.models().primary();
        Map<Input, Labels> labels = files.stream().collect(Collectors.toMap(LabelledFile::input, LabelledFile::labels));
        List<Input> inputs = files.stream().map(LabelledFile::input).toList();
        List<String> prompts = new CopyOnWriteArrayList<>();
        provider.listen(prompt -> prompts.add(prompt.text()));
        Map<Input, Graded> graded = new HashMap<>();
        for (Map.Entry<Request, List<Input>> group : byRequest(files, request).entrySet()) {
            // With a model the files go one by one, so that each prompt is known to be that file's.
            List<List<Input>> rounds = model == null
                    ? List.of(group.getValue())
                    : group.getValue().stream().map(List::of).toList();
            for (List<Input> together : rounds) {
                prompts.clear();
                batch.run(together, group.getKey(), bar, (input, reports) -> {
                    input.noteOtherParts(reports.get(0), bar);
                    Graded one =
                            grade(input, Objects.requireNonNull(labels.get(input)), reports.get(0), prompts, asking);
                    graded.put(input, one);
                    each.accept(input, one);
                });
            }
        }
        return Evaluation.of(
                inputs.stream().map(graded::get).toList(),
                model == null ? Optional.empty() : Prices.of(settings, model.name(), LocalDate.now(ZoneOffset.UTC)));
    }

    /** Unless a schema was chosen, each file is read with the one that its labels name. */
    private Map<Request, List<Input>> byRequest(List<LabelledFile> files, Request chosen) {
        return files.stream()
                .collect(Collectors.groupingBy(
                        file -> chosen.snapshot() == null && file.schema() != null
                                ? batch.requests().named(file.schema(), false)
                                : chosen,
                        LinkedHashMap::new,
                        Collectors.mapping(LabelledFile::input, Collectors.toList())));
    }

    private Graded grade(Input input, Labels labels, Report delivered, List<String> prompts, boolean asking) {
        // A score that stands for a refused key or a spent quota would be taken for the model's.
        BatchRun.fatalIn(List.of(delivered)).ifPresent(failure -> {
            throw new LocalException(failure.message());
        });
        boolean stored = results.exists(delivered.id());
        // Without corrections, or labels that were exported from a review would score themselves.
        Report report = stored ? results.original(delivered.id()) : delivered;
        Optional<Document> document =
                Optional.ofNullable(report.document().id()).flatMap(documents::parsed);
        EvidenceRecall reach = (stored ? results.schema(report.id()) : Optional.<Schema>empty())
                .flatMap(schema -> document.map(read -> EvidenceRecall.of(labels, report, schema, read, prompts)))
                .orElseGet(() -> EvidenceRecall.missed(labels));
        List<QuestionResult> answers = labels.questions().stream()
                .filter(label -> asking)
                .map(label ->
                        report.status() == Report.Status.FAILED ? QuestionResult.unasked(label) : ask(label, report))
                .toList();
        return new Graded(
                input.stem(), report, Scorer.judge(labels, report), ListScorer.judge(labels, report), reach, answers);
    }

    private QuestionResult ask(Labels.LabelledQuestion label, Report report) {
        Models models = provider.models();
        Model judge = models.second() == null ? models.primary() : models.second();
        try {
            Answered answered = questions.ask(
                    Question.of(label.question(), report.document().id()));
            return QuestionResult.of(
                    label,
                    answered,
                    judge == null ? AnswerJudge.Marks.NONE : new AnswerJudge(judge).mark(label.question(), answered));
        } catch (ModelException e) {
            if (!e.retryable()) {
                throw e;
            }
            // One question is not worth the extractions that have been paid for.
            System.err.println("A question about " + report.document().name() + " counts as missed: " + e.getMessage());
            return QuestionResult.unasked(label);
        }
    }
}
