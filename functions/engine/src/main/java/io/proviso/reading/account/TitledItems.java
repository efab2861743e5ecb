package io.proviso.reading.account;

import io.proviso.language.Analyzer;
import io.proviso.language.Span;
import io.proviso.language.Tokens;
import io.proviso.reading.account.OpenItem.Evidence;
import io.proviso.schema.Cues;
import io.proviso.text.CellGrid;
import io.proviso.text.Passage;
import io.proviso.text.Piece;
import io.proviso.text.Sections.Part;
import io.proviso.text.Segment;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Counts the sections and rows of a list whose entries each have a title, as benefits do. */
final class TitledItems {
    private static final int LONGEST_TITLE = 10;
    /** In cells. A wider row gives rates, or figures by year. */
    private static final int WIDEST_ROW = 4;
    /** How many of the passages after a title may show that it is an entry's. */
    private static final int OPENING = 5;

    private final Tally tally;
    private final Cues cues;
    /** What was left open, so that a summary and a clause of one name are one entry. */
    private final Set<Set<String>> named = new HashSet<>();

    private TitledItems(Tally tally) {
        this.tally = tally;
        cues = tally.list.cues();
    }

    static void count(Tally tally) {
        TitledItems items = new TitledItems(tally);
        tally.document.sections().parts().forEach(items::visit);
        tally.document.sections().passages().forEach(items::sentence);
    }

    private void visit(Part part) {
        Passage title = part.title();
        if (part.grid() != null) {
            part.grid().lines().stream()
                    .map(CellGrid.Line::passages)
                    .filter(cells -> cells.size() > 1
                            && cells.size() <= WIDEST_ROW
                            && !tally.document.pieceOf(cells.get(0)).header()
                            && names(cells.get(0)))
                    .forEach(cells -> entry(
                            cells.get(0),
                            cells.subList(1, cells.size()),
                            List.of(tally.document.pieceOf(cells.get(0)))));
        } else if (title != null && names(title)) {
            List<Part> beneath = tally.document.sections().beneath(part);
            List<Passage> body = Stream.concat(Stream.of(part), beneath.stream())
                    .flatMap(each -> each.passages().stream())
                    .filter(passage -> passage.kind() != Passage.Kind.TITLE)
                    .limit(OPENING)
                    .toList();
            entry(
                    title,
                    body,
                    Stream.concat(Stream.of(part), beneath.stream().limit(OPENING))
                            .flatMap(each -> tally.own(each).stream())
                            .toList());
        }
    }

    /** Whether a title is one of those known, or looks like them, or stands right under a title of the list. */
    private boolean names(Passage title) {
        return title.tokens().size() <= LONGEST_TITLE
                && (cues.titles.in(title) || cues.hints.in(title) || listed(title))
                && !cues.sections.in(title)
                && !cues.avoid.in(title)
                && !cues.never.in(title)
                && !tally.aside(title);
    }

    /** A row that is known by a figure, such as an age or a year, is one of a table of rates. */
    private boolean listed(Passage title) {
        return title.rightUnder(cues.sections)
                && (title.kind() != Passage.Kind.CELL || title.quantities().isEmpty());
    }

    private void entry(Passage title, List<Passage> body, List<Piece> pieces) {
        boolean listed = listed(title);
        boolean states = body.stream()
                .filter(it -> !cues.denies.in(it))
                .anyMatch(it -> cues.needs.in(it)
                        || (listed && (cues.support.in(it) || Segment.of(it).hasAmount())));
        if (!states || cues.defines.in(body.get(0)) || cues.denies.in(body.get(0)) || tally.gave(pieces)) {
            return;
        }
        Set<String> name = name(title.text());
        // "Option B" is told from the others by its text alone.
        boolean given = name.isEmpty() && listed ? tally.retold(body.get(0)) : tally.hasItemWith(name, 1);
        if (!given && (name.isEmpty() || named.add(name))) {
            tally.leaveOpen(
                    pieces,
                    listed
                                    && (cues.titles.in(title)
                                            || cues.hints.in(title)
                                            || pieces.get(0).row())
                            ? Evidence.LISTED
                            : Evidence.HINT);
        }
    }

    /** An entry that has no title of its own may be named in a sentence or a cell that says how much. */
    private void sentence(Passage passage) {
        if (passage.kind() == Passage.Kind.MARGIN || passage.kind() == Passage.Kind.TITLE) {
            return;
        }
        for (Span title : cues.titles.find(passage)) {
            Set<String> name = name(passage.tokens().text(title));
            if (!tally.hasItemWith(name, 1) && states(passage, title)) {
                hint(name, passage);
            }
        }
        cues.statementsByKind.forEach((kind, statements) -> {
            if (statements.find(passage).stream().anyMatch(span -> states(passage, span))
                    && !tally.mentions(cues.kinds.getOrDefault(kind, statements))) {
                hint(Analyzer.stemSet(kind), passage);
            }
        });
    }

    private boolean states(Passage passage, Span span) {
        return (cues.needs.in(passage) || cues.support.in(passage))
                && !tally.vocabulary.negated(passage, span)
                && !cues.denies.in(passage)
                && !cues.avoid.in(passage)
                && !tally.vocabulary.asides.in(passage)
                && !tally.aside(passage);
    }

    private void hint(Set<String> name, Passage passage) {
        if (named.add(name)) {
            tally.leaveOpen(List.of(tally.document.pieceOf(passage)), Tally.opening(passage.text()), Evidence.HINT);
        }
    }

    /** The stems that tell a title from the list's others. */
    private Set<String> name(String title) {
        Tokens words = new Tokens(title.replaceAll("\\(.*", ""));
        Set<String> name = new HashSet<>(Analyzer.stemSet(words.text()));
        cues.common.find(words).forEach(span -> name.removeAll(Analyzer.stemSet(words.text(span))));
        name.removeIf(word -> Analyzer.number(word) || word.length() == 1);
        return name;
    }
}
