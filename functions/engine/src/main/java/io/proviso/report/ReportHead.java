package io.proviso.report;

import io.proviso.model.Usage;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a report says of its extraction, whatever the agents found. */
public record ReportHead(
        String id,
        Report.DocumentInfo document,
        Report.SchemaInfo schema,
        Report.ReaderInfo reader,
        @Nullable Classification classification,
        Usage usage,
        List<Issue> issues) {

    public ReportHead(
            String id,
            Report.DocumentInfo document,
            Report.SchemaInfo schema,
            Report.ReaderInfo reader,
            @Nullable Classification classification,
            Usage usage) {
        this(id, document, schema, reader, classification, usage, List.of());
    }
}
