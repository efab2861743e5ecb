package io.proviso.reading.account;

import io.proviso.language.Analyzer;
import io.proviso.language.Phrases;
import io.proviso.reading.account.OpenItem.Evidence;
import io.proviso.schema.Cues;
import io.proviso.text.Marker;
import io.proviso.text.Passage;
import io.proviso.text.Piece;
import io.proviso.text.Sections;
import io.proviso.text.Sections.Part;
import io.proviso.text.Segment;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Counts the items, paragraphs and rows under the titles and lead-ins of a list, such as the exclusions. */
final class ListedItems {
    // In tokens.
    private static final int LONGEST_TITLE = 12;
    private static final int SHORTEST_CELL = 4;

    private static final int SHORT_LIST = 3;
    /** The most numbers that a gap leaves out. After more, another list has begun. */
    private static final int WIDEST_GAP = 3;

    private final Tally tally;
    private final Cues cues;
    private final Sections sections;
    private final Phrases titles;
    private final Set<Integer> counted = new HashSet<>();

    private ListedItems(Tally tally, Phrases titles) {
        this.tally = tally;
        this.titles = titles;
        cues = tally.list.cues();
        sections = tally.document.sections();
    }

    static void count(Tally tally, Phrases titles) {
        ListedItems items = new ListedItems(tally, titles);
        for (Part part : items.sections.parts()) {
            if (!items.counted.contains(part.index())) {
                items.visit(part);
            }
        }
    }

    private void visit(Part part) {
        if (part.grid() != null) {
            part.passages().forEach(this::cell);
        } else if (titled(part) && !single(part) && (part.onlyTitle() || part.introduces())) {
            section(part);
        } else if (titled(part)) {
            entry(part, part.onlyTitle() && sections.children(part).isEmpty() ? Evidence.HINT : Evidence.LISTED);
        } else if (leads(part) && wanted(part.last())) {
            // A long sentence that introduces nothing may only happen to stand above a list.
            entries(
                    part,
                    part.introduces() || part.last().tokens().size() <= LONGEST_TITLE
                            ? Evidence.LISTED
                            : Evidence.HINT);
        } else {
            part.passages().forEach(this::sentence);
        }
    }

    private boolean titled(Part part) {
        Passage title = part.title();
        return title != null && title.tokens().size() <= LONGEST_TITLE && titles.in(title) && wanted(title);
    }

    private boolean single(Part part) {
        return part.title() != null && cues.single.in(part.title());
    }

    private boolean wanted(Passage passage) {
        return !cues.avoid.in(passage) && !tally.aside(passage);
    }

    private boolean leads(Part part) {
        return part.grid() == null
                && cues.leads.in(part.last())
                && sections.children(part).stream().limit(1).anyMatch(child -> marked(child) || part.introduces());
    }

    private void section(Part title) {
        entries(title, Evidence.LISTED);
        List<Part> children = sections.children(title);
        if (children.size() == 1 && level(title, children.get(0)) && !ends(children.get(0))) {
            // Its items are headings set like its own, so only the first was seen to stand beneath it.
            after(title).stream()
                    .takeWhile(next -> level(title, next) && !ends(next) && !titled(next))
                    .takeWhile(next -> next.first().page() <= title.first().page() + 1)
                    .forEach(next -> entry(next, Evidence.HINT));
        }
    }

    /** The parts that follow one, without what stands beneath them. */
    private List<Part> after(Part part) {
        return sections.parts().stream()
                .map(sections::children)
                .filter(siblings -> siblings.stream().anyMatch(each -> each.index() == part.index()))
                .findFirst()
                .orElseGet(sections::outermost)
                .stream()
                .filter(each -> each.index() > part.index())
                .toList();
    }

    private static boolean level(Part title, Part other) {
        return other.heading()
                && title.heading()
                && !marked(other)
                && other.block().level() == title.block().level();
    }

    private void entries(Part parent, Evidence evidence) {
        List<Part> children = sections.children(parent).stream()
                .takeWhile(child -> marked(child) || !ends(child))
                .takeWhile(child ->
                        !sections.resumes(parent, child) || tally.gave(tally.own(child)) || !gaveBefore(parent, child))
                .toList();
        boolean listed = children.stream().anyMatch(child -> marked(child) || child.grid() != null || groups(child));
        for (Part child : children) {
            if (child.grid() != null) {
                counted.add(child.index());
                PrintedLists.rows(tally.own(child), tally.document, tally.vocabulary).stream()
                        .filter(row -> !tally.gave(List.of(row)) && !tally.repeats(row))
                        .forEach(row -> tally.leaveOpen(List.of(row), evidence));
            } else if (marked(child)
                    || child.title() != null
                    || !sections.children(child).isEmpty()) {
                entry(child, evidence);
            } else if (says(child, listed)) {
                entry(child, Evidence.HINT);
            }
        }
        gaps(children.stream().filter(ListedItems::marked).toList());
    }

    private boolean gaveBefore(Part parent, Part child) {
        return sections.children(parent).stream()
                .takeWhile(other -> other.index() < child.index())
                .anyMatch(other -> tally.gave(tally.whole(other)));
    }

    /** Beside a list, a loose paragraph is a preface or a note, unless it speaks like an item. */
    private boolean says(Part paragraph, boolean listed) {
        Passage first = paragraph.first();
        if (cues.isEmpty()) {
            return !Segment.of(first).prose()
                    && Segment.of(first).hasAmount()
                    && tally.vocabulary.totals.lengthAt(first, 0) == 0;
        }
        return !paragraph.introduces()
                && !cues.announces.in(paragraph.last())
                && !tally.vocabulary.continuations.in(first)
                && Character.isUpperCase(first.text().charAt(0))
                && (cues.leads.in(first) || cues.statements.in(first) || (!listed && tally.listIsEmpty()));
    }

    private void entry(Part part, Evidence evidence) {
        if (ends(part) || cues.notItems.in(part.first()) || tally.aside(part.first())) {
            return;
        }
        counted.add(part.index());
        List<Piece> whole = tally.whole(part);
        if (groups(part) || givenInParts(part)) {
            entries(part, evidence);
            return;
        }
        sections.beneath(part).stream()
                .takeWhile(inner -> !inner.heading() || !titled(inner))
                .forEach(inner -> counted.add(inner.index()));
        boolean repeated = single(part) ? tally.mentions(cues.single) : tally.repeats(whole.get(0));
        boolean bare = part.heading() && !marked(part) && whole.size() == 1;
        if (!tally.gave(whole) && !repeated && !bare) {
            tally.leaveOpen(whole, evidence);
        }
    }

    /** Whether a part only holds further items: "Special exclusions", or "Nor do we cover the following". */
    private boolean groups(Part part) {
        List<Part> children = sections.children(part);
        if (children.isEmpty() || single(part)) {
            return false;
        }
        return leadIn(part)
                || (part.onlyTitle()
                        && (titled(part) || cues.groups.in(part.last()))
                        && children.stream().anyMatch(child -> marked(child) || child.title() != null || leads(child)));
    }

    /** A sentence over items of their own, which a quote of that sentence does not settle. */
    private boolean leadIn(Part part) {
        long items =
                sections.children(part).stream().filter(ListedItems::marked).count();
        boolean sentence = part.title() == null
                || (part.introduces()
                        && part.title().tokens().size() > SHORTEST_CELL
                        && Analyzer.prose(part.title().text()));
        return !marked(part) && !part.heading() && (leads(part) ? items > 1 : sentence && items >= SHORT_LIST);
    }

    /** A reader that took a sub-item, and nothing of what introduces it, takes the sub-items for items. */
    private boolean givenInParts(Part part) {
        List<Part> children = sections.children(part);
        return !single(part)
                && !tally.gave(tally.own(part))
                && children.stream()
                        .filter(child -> !marked(child) && child.title() == null)
                        .noneMatch(child -> tally.gave(tally.own(child)))
                && children.stream().anyMatch(child -> tally.gave(tally.whole(child)));
    }

    /** The item between 2 and 4 has run into the one before it, or was not read at all. */
    private void gaps(List<Part> items) {
        Marker before = null;
        for (int at = 0; at < items.size(); at++) {
            Marker marker = Marker.of(items.get(at).marker(), before == null ? List.of() : List.of(before));
            int step = before == null || marker == null || !marker.style().equals(before.style())
                    ? 0
                    : marker.stepFrom(before);
            before = marker;
            if (step > 1 && step <= WIDEST_GAP + 1) {
                List<Piece> between = tally.document
                        .pieces()
                        .subList(
                                tally.own(items.get(at - 1)).get(0).index(),
                                tally.own(items.get(at)).get(0).index());
                if (tally.starts().stream().filter(between::contains).count() < step && tally.gave(between)) {
                    tally.leaveOpen(
                            between,
                            "what is numbered between %s and %s"
                                    .formatted(
                                            items.get(at - 1).marker(),
                                            tally.opening(
                                                    tally.own(items.get(at)).get(0))),
                            Evidence.HINT);
                }
            }
        }
    }

    /** Outside the sections, a table may still give the list a row or a column. */
    private void cell(Passage cell) {
        boolean labelled = Stream.concat(
                        cell.row().stream().limit(1), cell.column().stream().limit(1))
                .anyMatch(label -> label.tokens().size() <= LONGEST_TITLE && titles.in(label) && wanted(label));
        if (!labelled || cues.isEmpty()) {
            sentence(cell);
        } else if (cell.tokens().size() >= SHORTEST_CELL && !cell.text().endsWith(":") && !cues.notItems.in(cell)) {
            loose(cell, Evidence.LISTED);
        }
    }

    private void sentence(Passage passage) {
        if ((cues.statements.in(passage) || cues.hints.in(passage))
                && !passage.text().endsWith("?")
                && !cues.notItems.in(passage)
                && !cues.never.in(passage)
                && !tally.vocabulary.definitionTitles.inAny(passage.headings())
                && wanted(passage)
                && !(cues.single.in(passage) && tally.mentions(cues.single))) {
            loose(passage, Evidence.HINT);
        }
    }

    private void loose(Passage passage, Evidence evidence) {
        List<Piece> piece = List.of(tally.document.pieceOf(passage));
        if (!tally.gave(piece) && !tally.retold(passage)) {
            tally.leaveOpen(piece, Tally.opening(passage.text()), evidence);
        }
    }

    private boolean ends(Part part) {
        Passage title = part.title();
        return title != null && cues.ends.in(title) && !titles.in(title);
    }

    private static boolean marked(Part part) {
        return !part.marker().isEmpty();
    }
}
