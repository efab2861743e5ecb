package io.proviso.reading.rules.find;

import io.proviso.reading.rules.find.Keywords.Bound;
import io.proviso.reading.rules.find.Keywords.Topic;
import io.proviso.text.Passage;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a passage is about before it says a word: the subject and the bound that its row, column or title gives it.
 *
 * @param label the passage that names the field; null if none does
 * @param boundLabel the passage that says minimum or maximum
 */
record NumberContext(
        Link link,
        double score,
        @Nullable Passage label,
        Bound bound,
        @Nullable Passage boundLabel) {
    enum Link {
        NONE,
        ROW,
        COLUMN,
        TITLE,
        INLINE,
        /** One of the field's {@code statements} holds the number. */
        STATEMENT,
        /** Its row or column is about something else. */
        RIVAL
    }

    private static final double BY_COLUMN = 0.8;
    /** The part of its score that a column keeps in a row about something else. */
    private static final double IN_RIVAL_ROW = 0.6;
    /** A title speaks less surely for a sentence of more tokens than this. */
    private static final int TERSE = 14;

    private static final double BY_TITLE_IN_PROSE = 0.42;

    /** {@code earlier} are the sentences before the passage in its paragraph. */
    static NumberContext of(Passage passage, List<Passage> earlier, Keywords keywords) {
        Passage row = subject(passage.row(), keywords);
        Passage column = subject(passage.column(), keywords);
        // The corner is only the first column's header, unless the other labels are "Minimum" and "Maximum".
        if (row == null
                && column == null
                && Stream.concat(passage.row().stream(), passage.column().stream())
                        .anyMatch(label -> keywords.topic(label).bound() != Bound.NONE)) {
            column = subject(
                    corner(passage).stream()
                            .filter(it -> keywords.topic(it).own() > 0)
                            .toList(),
                    keywords);
        }
        double byRow = row == null ? 0 : Weights.STATED * keywords.topic(row).own();
        double byColumn =
                column == null ? 0 : BY_COLUMN * keywords.topic(column).own();
        if (byRow > 0 && byRow >= byColumn) {
            return bounded(Link.ROW, byRow, row, passage, keywords);
        }
        if (byColumn > 0) {
            return bounded(
                    Link.COLUMN, byColumn * (row != null && byRow == 0 ? IN_RIVAL_ROW : 1), column, passage, keywords);
        }
        boolean rival = row != null || column != null;
        return rival ? bounded(Link.RIVAL, 0, null, passage, keywords) : titled(passage, earlier, keywords);
    }

    /** The headers above the first cell of a cell's row. */
    static List<Passage> corner(Passage cell) {
        return cell.row().isEmpty()
                ? List.of()
                : cell.row().get(cell.row().size() - 1).column();
    }

    /** With no subject in its row or column: a title, or the sentence before. */
    private static NumberContext titled(Passage passage, List<Passage> earlier, Keywords keywords) {
        Passage title = subject(passage.titles(), keywords);
        if (title != null && !keywords.topic(title).figures()) {
            double score = passage.tokens().size() <= TERSE ? Weights.LIKELY : BY_TITLE_IN_PROSE;
            return bounded(Link.TITLE, score * keywords.topic(title).own(), title, passage, keywords);
        }
        Passage previous = earlier.isEmpty() ? null : earlier.get(earlier.size() - 1);
        return previous != null && keywords.opens(previous)
                ? new NumberContext(Link.TITLE, BY_TITLE_IN_PROSE, previous, Bound.NONE, null)
                : bounded(Link.NONE, 0, null, passage, keywords);
    }

    /** The nearest label that names a subject. A mere hint, or a cell with figures of its own, gives way to a clearer one. */
    private static @Nullable Passage subject(List<Passage> labels, Keywords keywords) {
        Passage weaker = null;
        for (Passage label : labels) {
            Topic topic = keywords.topic(label);
            if ((topic.own() == 1 || topic.rival()) && !topic.figures()) {
                return label;
            }
            weaker = weaker == null && topic.own() > 0 ? label : weaker;
        }
        return weaker;
    }

    /** With the bound of the nearest label that names one, unless that is a rival's. */
    private static NumberContext bounded(
            Link link, double score, @Nullable Passage label, Passage passage, Keywords keywords) {
        List<Passage> labels = passage.labels();
        int titles = link == Link.TITLE ? passage.titles().indexOf(label) + 1 : 0;
        for (Passage other :
                labels.subList(0, passage.row().size() + passage.column().size() + titles)) {
            Topic topic = keywords.topic(other);
            if (topic.bound() != Bound.NONE && (topic.own() > 0 || !topic.rival()) && !topic.figures()) {
                return new NumberContext(link, score, label, topic.bound(), other);
            }
        }
        return new NumberContext(link, score, label, Bound.NONE, null);
    }
}
