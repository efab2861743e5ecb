package io.proviso.pipeline.stage;

import io.proviso.document.Document;
import io.proviso.document.Page;
import io.proviso.document.UnreadableException;
import io.proviso.document.Word;
import io.proviso.library.documents.Documents;
import io.proviso.library.schemas.SchemaSnapshots;
import io.proviso.model.Models;
import io.proviso.pipeline.task.Extraction;
import io.proviso.pipeline.task.Extractions;
import io.proviso.pipeline.task.Request;
import io.proviso.pipeline.task.Survey;
import io.proviso.pipeline.task.Watchdog;
import io.proviso.platform.db.Database;
import io.proviso.reading.plan.Plan;
import io.proviso.reading.plan.Planner;
import io.proviso.reading.plan.StrayEndorsements;
import io.proviso.report.Classification;
import io.proviso.report.Issue;
import io.proviso.schema.DraftException;
import io.proviso.schema.Schema;
import io.proviso.schema.SchemaDrafter;
import io.proviso.schema.Vocabulary;
import io.proviso.text.DocumentText;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Decides which schema reads a document, and gives each later part of a split file an extraction of its own. */
@Singleton
public class Planning {
    private final Database database;
    private final Documents documents;
    private final Extractions extractions;
    private final SchemaSnapshots snapshots;
    private final Watchdog watchdog;

    public Planning(
            Database database,
            Documents documents,
            Extractions extractions,
            SchemaSnapshots snapshots,
            Watchdog watchdog) {
        this.database = database;
        this.documents = documents;
        this.extractions = extractions;
        this.snapshots = snapshots;
        this.watchdog = watchdog;
    }

    /** A plan, and the pages that it is for: the whole document or one part. */
    record Planned(Plan plan, Document document) {}

    Planned plan(String id, Request request, Document whole, Models models) {
        extractions.surveyed(id, Survey.of(whole, null, null, List.of()));
        if (whole.blocks().stream().flatMap(block -> block.words().stream()).noneMatch(Word::evidence)) {
            throw new UnreadableException(
                    "no_readable_text",
                    "No text could be read on any page. "
                            + whole.pages().stream()
                                    .map(Page::problem)
                                    .filter(Objects::nonNull)
                                    .findFirst()
                                    .orElse("They are blank or hold only pictures."));
        }
        Schema requested = requested(request, models);
        Classification.Part part = request.part();
        DocumentText text = text(id, part);
        Plan plan = Planner.plan(text, requested, models);
        Classification found = plan.classification();
        // Whoever made a portfolio has already said that its files are separate.
        boolean split = request.split() || (whole.portfolio() && part == null);
        if (split && found.parts().size() > 1) {
            startLaterParts(extractions.get(id), found.parts());
            // The first part keeps the file's own report.
            part = found.parts().get(0);
            text = text(id, part);
            plan = Planner.plan(text, requested, models);
            Classification own = plan.classification();
            found = new Classification(own.family(), own.documentType(), own.lines(), own.confidence(), found.parts());
        }
        List<Issue> strays = part != null && whole.portfolio() ? StrayEndorsements.of(text(id, null), part) : List.of();
        extractions.surveyed(id, Survey.of(whole, found, part, strays));
        return new Planned(plan, text.document());
    }

    private DocumentText text(String extraction, Classification.@Nullable Part part) {
        return documents
                .text(Objects.requireNonNull(extractions.get(extraction).document()), part, Vocabulary.BUILT_IN)
                .orElseThrow();
    }

    private @Nullable Schema requested(Request request, Models models) {
        if (request.prompt() == null) {
            return request.snapshot() == null ? null : snapshots.load(request.snapshot());
        }
        try {
            return SchemaDrafter.schema(request.prompt(), models);
        } catch (DraftException e) {
            throw new UnreadableException("schema_not_drafted", String.valueOf(e.getMessage()));
        }
    }

    private void startLaterParts(Extraction parent, List<Classification.Part> parts) {
        for (int number = 2; number <= parts.size(); number++) {
            Extraction part = parent.part(number, parts.get(number - 1));
            watchdog.post(part.id());
            database.transaction(sql -> Extractions.insert(sql, part, null));
            watchdog.wake(part.id());
        }
    }
}
