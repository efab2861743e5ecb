package io.proviso.report;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.databind.JsonNode;
import io.proviso.document.Box;
import io.proviso.document.Document;
import io.proviso.document.Page;
import io.proviso.model.Usage;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The product's result; docs/report.md describes each field. */
public record Report(
        int formatVersion,
        String id,
        Status status,
        DocumentInfo document,
        SchemaInfo schema,
        ReaderInfo reader,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Classification classification,
        @Nullable JsonNode data,
        Map<String, Finding> fields,
        List<Doubt> needsReview,
        List<Issue> issues,
        @Nullable Failure error,
        List<AgentInfo> agents,
        Usage usage) {

    public static final int FORMAT_VERSION = 1;

    public enum Status {
        COMPLETE,
        PARTIAL,
        FAILED
    }

    /**
     * The file that was read.
     *
     * @param id its SHA-256; null if it was refused unread
     * @param part the pages that this report covers, if the file was split
     */
    public record DocumentInfo(
            @Nullable String id,
            String name,
            int pages,
            List<Integer> unreadPages,
            @JsonInclude(JsonInclude.Include.NON_NULL) Classification.@Nullable Part part,
            @JsonInclude(JsonInclude.Include.NON_EMPTY) List<Area> unreadRegions,
            @JsonInclude(JsonInclude.Include.NON_EMPTY) List<Area> markings) {

        /** An earlier release's reports have no regions. */
        public DocumentInfo {
            unreadRegions = Objects.requireNonNullElse(unreadRegions, List.of());
            markings = Objects.requireNonNullElse(markings, List.of());
        }

        public DocumentInfo(
                @Nullable String id,
                String name,
                int pages,
                List<Integer> unreadPages,
                Classification.@Nullable Part part) {
            this(id, name, pages, unreadPages, part, List.of(), List.of());
        }

        /** With what this parse leaves unread, which may be more than the parse that was surveyed did. */
        public DocumentInfo withGapsOf(Document parse) {
            Document own = part == null ? parse : parse.part(part.pageStart(), part.pageEnd());
            return new DocumentInfo(
                    id,
                    name,
                    pages,
                    Stream.concat(unreadPages.stream(), own.unreadPages().stream())
                            .distinct()
                            .sorted()
                            .toList(),
                    part,
                    places(own, Page::unread),
                    places(own, Page::markings));
        }

        private static List<Area> places(Document parse, Function<Page, List<Box>> boxes) {
            return parse.pages().stream()
                    .flatMap(page -> boxes.apply(page).stream().map(box -> new Area(page.number(), box)))
                    .toList();
        }
    }

    /** A part of a page. */
    public record Area(int page, Box box) {}

    /** The version is null if the extraction failed before a schema was chosen. */
    public record SchemaInfo(String id, @Nullable Integer version) {}

    /** The name is {@code rules}, {@code gemini} or {@code openai}. */
    public record ReaderInfo(String name, @Nullable String model) {}

    public record Doubt(String path, String reason) {}

    public record Failure(String code, String message) {}

    public enum AgentStatus {
        COMPLETE,
        PARTIAL,
        SKIPPED,
        FAILED
    }

    public record AgentInfo(
            String name,
            AgentStatus status,
            List<Integer> pagesRead,

            @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            Failure error) {}

    /** The same extraction's report, with what has been learned since it was made. */
    public Report revised(
            @Nullable JsonNode newData, Map<String, Finding> newFields, List<Doubt> doubts, List<Issue> newIssues) {
        return new Report(
                formatVersion,
                id,
                status,
                document,
                schema,
                reader,
                classification,
                newData,
                newFields,
                doubts,
                newIssues,
                error,
                agents,
                usage);
    }
}
