package io.proviso.reading.account;

import io.proviso.base.Lazy;
import io.proviso.language.Analyzer;
import io.proviso.language.Phrases;
import io.proviso.reading.account.OpenItem.Evidence;
import io.proviso.reading.verify.VerifiedClaims;
import io.proviso.report.Issue;
import io.proviso.report.Pages;
import io.proviso.schema.Agent;
import io.proviso.schema.Cues;
import io.proviso.schema.Field;
import io.proviso.schema.Schema;
import io.proviso.text.DocumentText;
import io.proviso.text.Passage;
import io.proviso.text.Sections.Part;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Holds one agent's lists against the rows and items that are printed, whichever reader filled them. What belongs to a
 * list is known from the page and the schema alone, so that an empty list is counted like any other.
 */
public final class ListAccount {
    static final String CODE = "list_incomplete";

    /** One or two left over are often a note or a subtotal. */
    private static final int FEW = 2;

    private static final int MOST_NAMED = 40;
    private static final int LONGEST_TITLE = 8;

    private final Schema schema;
    private final Agent agent;
    private final DocumentText document;
    private final Lazy<List<PrintedList>> printed;

    public ListAccount(Schema schema, Agent agent, DocumentText document) {
        this.schema = schema;
        this.agent = agent;
        this.document = document;
        printed = new Lazy<>(() -> PrintedLists.in(document, schema.vocabulary()));
    }

    /** The rows and items that seem to belong to a list, gave no value, and are no header, total, example or repeat. */
    public List<OpenItem> open(Field list, VerifiedClaims verified) {
        Tally tally = new Tally(document, schema.vocabulary(), list, verified);
        Cues cues = list.cues();
        Phrases titles = cues.isEmpty() ? names(list) : cues.sections;
        if (!cues.role.isEmpty()) {
            PrintedSums.count(tally);
        } else if (!cues.titles.isEmpty()) {
            TitledItems.count(tally);
        } else {
            boolean prose = !cues.sections.isEmpty() || !cues.leads.isEmpty();
            boolean tabled = CopiedRuns.count(tally, printed.get(), !prose && (cues.isEmpty() || !list.leaf()));
            if (prose || (cues.isEmpty() && !tabled)) {
                ListedItems.count(tally, titles);
            }
        }
        if (tally.listIsEmpty() && tally.open().isEmpty()) {
            document.sections().parts().stream()
                    .filter(part -> promises(part, titles, tally))
                    .limit(1)
                    .forEach(part -> tally.leaveOpen(tally.own(part), Evidence.HINT));
        }
        return tally.open();
    }

    /** Whether so much is open that the report is not complete. */
    public static boolean serious(List<OpenItem> open) {
        return open.stream().anyMatch(item -> item.evidence() == Evidence.COUNTED)
                || open.stream()
                                .filter(item -> item.evidence() == Evidence.LISTED)
                                .count()
                        > FEW;
    }

    public static Issue issue(Field list, List<OpenItem> open) {
        String named = open.stream()
                .limit(MOST_NAMED)
                .map(item -> "\"%s\" (page %d)".formatted(item.words(), item.page()))
                .collect(Collectors.joining("; "));
        List<Integer> pages =
                open.stream().map(OpenItem::page).distinct().sorted().toList();
        return new Issue(
                CODE,
                list.path(),
                "The list may be short. No item came from %d of the rows or items on %s: %s%s"
                        .formatted(
                                open.size(),
                                Pages.named(pages),
                                named,
                                open.size() > MOST_NAMED ? "; and more." : "."));
    }

    /** What a list without cues is called: its own name, and its agent's sections unless other lists share them. */
    private Phrases names(Field list) {
        boolean alone = schema.slotsOf(agent).stream().filter(Field::openList).count() == 1;
        return new Phrases(
                Stream.concat(
                                Stream.of(Analyzer.spelled(list.name())),
                                alone ? agent.sections().stream() : Stream.empty())
                        .toList(),
                term -> "");
    }

    /** A title of the list, under which nothing says that there are no items. Sums are not looked for in prose. */
    private boolean promises(Part part, Phrases titles, Tally tally) {
        Passage title = part.first();
        Cues cues = tally.list.cues();
        if (!part.onlyTitle()
                || title.tokens().size() > LONGEST_TITLE
                || !titles.in(title)
                || cues.avoid.in(title)
                || tally.aside(title)) {
            return false;
        }
        List<Passage> text = document.sections().beneath(part).stream()
                .takeWhile(each -> cues.role.isEmpty()
                        || !each.heading()
                        || each.block().level() > part.block().level())
                .filter(each -> !each.heading())
                .map(Part::first)
                .toList();
        if (!cues.role.isEmpty()) {
            return part.heading() && text.isEmpty();
        }
        return !tally.gave(tally.whole(part))
                && (part.heading() || !text.isEmpty())
                && text.stream()
                        .limit(1)
                        .noneMatch(first -> schema.vocabulary().refusals.in(first) || cues.notItems.in(first));
    }
}
