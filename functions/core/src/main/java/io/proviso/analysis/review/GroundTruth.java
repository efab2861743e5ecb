package io.proviso.analysis.review;

import com.fasterxml.jackson.databind.JsonNode;
import io.proviso.analysis.eval.Judgement;
import io.proviso.analysis.eval.Labels;
import io.proviso.analysis.eval.Score;
import io.proviso.analysis.eval.Scorer;
import io.proviso.base.Json;
import io.proviso.base.Refusal;
import io.proviso.library.corrections.Corrections;
import io.proviso.pipeline.publish.Results;
import io.proviso.platform.db.Database;
import io.proviso.report.Issue;
import io.proviso.report.Report;
import io.proviso.schema.Schema;
import jakarta.inject.Singleton;
import java.util.List;

/** The right answers for a document and schema, to hold any of its extractions against. */
@Singleton
public class GroundTruth {

    private final Database database;
    private final Results results;

    public GroundTruth(Database database, Results results) {
        this.database = database;
        this.results = results;
    }

    /** @param issues the report's own, among them the warning that it may hold another document's values */
    public record Scored(Score score, List<Judgement> fields, List<Issue> issues) {}

    public Scored set(String id, JsonNode labels) {
        Report report = results.original(id);
        Schema schema = results.schema(id)
                .orElseThrow(() -> Refusal.conflict(
                        "no_fields",
                        "This extraction failed before a schema was chosen, so it can have no ground truth."));
        for (String path : parse(labels).fields().keySet()) {
            // A misspelt path would count as an omission for ever.
            if (!Scorer.isLookup(path) && schema.field(path).isEmpty()) {
                throw Refusal.invalid("invalid_labels", path + " is not a field of the schema " + schema.id() + ".");
            }
        }
        Corrections.Subject subject = Corrections.Subject.of(report);
        database.update("""
                insert into ground_truth (document_id, schema_id, part, labels) values (?, ?, ?, ?::json)
                on conflict (document_id, schema_id, part) do update set labels = excluded.labels, updated_at = now()""", subject.documentId(), subject.schemaId(), subject.part(), Json.write(labels));
        return score(labels, report);
    }

    public JsonNode get(String id) {
        return stored(results.original(id));
    }

    /** Scores the report as the agents made it: with its corrections it would be scoring the reviewer. */
    public Scored compare(String id) {
        Report report = results.original(id);
        return score(stored(report), report);
    }

    public void delete(String id) {
        Corrections.Subject subject = Corrections.Subject.of(results.original(id));
        database.update(
                "delete from ground_truth where document_id = ? and schema_id = ? and part = ?",
                subject.documentId(),
                subject.schemaId(),
                subject.part());
    }

    private JsonNode stored(Report report) {
        Corrections.Subject subject = Corrections.Subject.of(report);
        return database.first(
                        "select labels from ground_truth where document_id = ? and schema_id = ? and part = ?",
                        row -> Json.read(row.getString(1), JsonNode.class),
                        subject.documentId(),
                        subject.schemaId(),
                        subject.part())
                .orElseThrow(() -> new Refusal(
                        Refusal.Kind.NOT_FOUND,
                        "no_ground_truth",
                        "This document has no ground truth for its schema. PUT its labels first."));
    }

    private static Scored score(JsonNode labels, Report report) {
        List<Judgement> judgements = Scorer.judge(parse(labels), report);
        return new Scored(Score.of(judgements), judgements, report.issues());
    }

    private static Labels parse(JsonNode labels) {
        try {
            return Labels.parse(labels);
        } catch (IllegalArgumentException e) {
            throw Refusal.invalid("invalid_labels", String.valueOf(e.getMessage()));
        }
    }
}
