package io.proviso.reading.plan;

import io.proviso.document.Page;
import io.proviso.report.Classification.Part;
import io.proviso.report.Issue;
import io.proviso.report.Reports;
import io.proviso.text.DocumentText;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;

/** Warns where the split of a portfolio may have kept an endorsement from its policy, or given it to another. */
public final class StrayEndorsements {
    private final DocumentText text;
    private final Bundles bundles;
    private final List<Part> parts;

    private StrayEndorsements(DocumentText text) {
        this.text = text;
        bundles = new Bundles(text, new Classifier(text));
        parts = bundles.parts();
    }

    /** The issues for the report of one part. */
    public static List<Issue> of(DocumentText whole, Part part) {
        StrayEndorsements strays = new StrayEndorsements(whole);
        return strays.parts.stream()
                .flatMap(holder -> strays.filesIn(holder).stream()
                        .filter(strays::amends)
                        .flatMap(file -> strays.issue(file, holder, part).stream()))
                .toList();
    }

    private List<Part> filesIn(Part part) {
        List<Part> files = new ArrayList<>();
        int end = part.pageEnd();
        for (int page = end; page >= part.pageStart(); page--) {
            if (text.document().pages().get(page - 1).opens() == Page.Opens.FILE) {
                files.add(0, new Part(page, end));
                end = page - 1;
            }
        }
        return files;
    }

    private boolean amends(Part file) {
        return bundles.attached(file.pageStart())
                || text.standings().endorsements().stream()
                        .anyMatch(each -> each.passages().get(0).page() == file.pageStart());
    }

    private Optional<Issue> issue(Part file, Part holder, Part reported) {
        boolean alone = file.equals(holder);
        List<Part> others = parts.stream().filter(part -> !part.equals(holder)).toList();
        boolean claimed = others.stream().anyMatch(part -> shares(file, part));
        // A number that nothing else has rules out no document: a wording bears its product's, and not its policy's.
        Predicate<Part> mayOwn = part -> !apart(file, part, page -> page.insurers)
                && ((alone && !claimed) || !apart(file, part, page -> page.numbers))
                && !new Classifier(text, part.pageStart(), part.pageEnd())
                        .family()
                        .value()
                        .equals(Classifier.NOT_INSURANCE);
        if (!reported.equals(holder)) {
            return mayOwn.test(reported)
                    ? warning(file, "may change this document, but is in another file and was not applied")
                    : Optional.empty();
        }
        boolean certain = !claimed
                && (shares(file, new Part(holder.pageStart(), file.pageStart() - 1))
                        || shares(file, new Part(file.pageEnd() + 1, holder.pageEnd())));
        return alone || certain || others.stream().noneMatch(mayOwn)
                ? Optional.empty()
                : warning(file, "was read with this document, but may belong to another one of the portfolio");
    }

    private static Optional<Issue> warning(Part file, String doubt) {
        return Optional.of(new Issue(
                Reports.STRAY_ENDORSEMENT,
                null,
                "The endorsement that begins on page " + file.pageStart() + " " + doubt + "."));
    }

    private boolean shares(Part file, Part other) {
        return !Collections.disjoint(names(file, page -> page.numbers), names(other, page -> page.numbers));
    }

    private boolean apart(Part file, Part other, Function<PageSigns, List<String>> kind) {
        return Bundles.apart(names(file, kind), names(other, kind));
    }

    private List<String> names(Part part, Function<PageSigns, List<String>> kind) {
        return bundles.gathered(part.pageStart(), part.pageEnd(), kind);
    }
}
