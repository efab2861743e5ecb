package io.proviso.reading.plan;

import io.proviso.document.Block;
import io.proviso.document.Document;
import io.proviso.model.Model;
import io.proviso.model.ModelException;
import io.proviso.model.Models;
import io.proviso.report.Classification;
import io.proviso.schema.BuiltInSchemas;
import io.proviso.schema.Schema;
import io.proviso.text.DocumentText;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Decides how to read a document: by which schema, with which agents, on which pages. */
public final class Planner {
    /** Below this the rules are unsure, and a model is worth a request. */
    private static final double UNSURE = 0.6;

    private Planner() {}

    /**
     * Plans one extraction.
     *
     * @param requested null for {@code auto}; a schema that is asked for is used whatever the document is
     * @throws ModelException if the fault may pass, or if the answer might have saved the document from going unread
     */
    public static Plan plan(DocumentText text, @Nullable Schema requested, Models models) {
        Classifier classifier = new Classifier(text);
        boolean templated = requested != null && LineTemplates.FILE.appliesTo(requested);
        Classification classification = byRules(text, classifier, templated);
        Model model = models.primary();
        if (model != null && classification.confidence() < UNSURE && (requested == null || templated)) {
            classification = secondOpinion(classification, text.document(), model);
        }
        Schema schema = requested != null
                ? requested
                : BuiltInSchemas.find(classification.family()).orElse(null);
        if (schema == null) {
            return new Plan(null, classification, Map.of(), List.of());
        }
        if (LineTemplates.FILE.appliesTo(schema)) {
            boolean particulars = text.document().blocks().stream()
                    .map(Block::text)
                    .anyMatch(ClassifierWords.FILE.particulars.asPredicate());
            schema = LineTemplates.FILE.applied(schema, classification.lines(), classifier.lists(), particulars);
        }
        Map<String, List<Integer>> pages = PageMap.pages(schema, text.sections());
        return new Plan(schema, classification, pages, PageMap.skipped(schema, text, classifier));
    }

    private static Classification byRules(DocumentText text, Classifier classifier, boolean wantsLines) {
        Decision family = classifier.family();
        List<Classification.Part> parts = Bundles.parts(text, classifier);
        if (family.value().equals(Classifier.NOT_INSURANCE)) {
            return new Classification(family.value(), null, List.of(), family.confidence(), parts);
        }
        if (family.value().equals(Classifier.LIFE) && !wantsLines) {
            return new Classification(
                    family.value(), classifier.typeByTitle().value(), List.of(), family.confidence(), parts);
        }
        List<Decision> lines = classifier.lines();
        double confidence = Math.min(
                family.confidence(),
                lines.isEmpty() ? Decision.TIE : lines.get(0).confidence());
        return new Classification(
                family.value(),
                classifier.documentType().value(),
                lines.stream().map(Decision::value).toList(),
                confidence,
                parts);
    }

    private static Classification secondOpinion(Classification byRules, Document document, Model model) {
        try {
            return ModelClassifier.refine(byRules, document, model);
        } catch (ModelException e) {
            if (e.retryable() || byRules.family().equals(Classifier.NOT_INSURANCE)) {
                throw e;
            }
            // The low confidence stays in the report, and the agents will meet the same fault and name it.
            return byRules;
        }
    }
}
