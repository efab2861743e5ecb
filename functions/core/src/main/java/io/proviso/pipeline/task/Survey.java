package io.proviso.pipeline.task;

import io.proviso.document.Document;
import io.proviso.document.Page;
import io.proviso.report.Classification;
import io.proviso.report.Issue;
import io.proviso.report.Pages;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What ingest learned of the document, kept even if it then had to refuse it. */
public record Survey(
        int pages,
        List<Integer> unreadPages,
        List<Issue> issues,
        @Nullable Classification classification,
        Classification.@Nullable Part part) {

    public static final Survey NONE = new Survey(0, List.of(), List.of(), null, null);

    /** An earlier release stored no issues. */
    public Survey {
        issues = Objects.requireNonNullElse(issues, List.of());
    }

    public static Survey of(
            Document whole,
            @Nullable Classification classification,
            Classification.@Nullable Part part,
            List<Issue> others) {
        // A file of a portfolio that could not be read might belong to any of its parts.
        List<Page> unread = whole.pages().stream()
                .filter(page -> page.origin() == Page.Origin.UNREAD)
                .filter(page -> part == null
                        || page.standsForFile()
                        || (page.number() >= part.pageStart() && page.number() <= part.pageEnd()))
                .toList();
        List<Issue> causes = new ArrayList<>();
        unread.stream()
                .collect(Collectors.groupingBy(
                        page -> String.valueOf(page.problem()),
                        LinkedHashMap::new,
                        Collectors.mapping(Page::number, Collectors.toList())))
                .forEach((problem, pages) ->
                        causes.add(new Issue("unread_cause", null, "About " + Pages.named(pages) + ": " + problem)));
        causes.addAll(others);
        return new Survey(
                whole.pages().size(), unread.stream().map(Page::number).toList(), causes, classification, part);
    }
}
