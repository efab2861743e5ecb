package io.proviso.reading.rules.pc;

import io.proviso.document.Word;
import io.proviso.text.Segment;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Names a form's rows from the top down. "Each person" and the like get the name of the coverage above them. */
final class RowNames {
    // In widths of the page.
    static final float INDENT = 0.004f;
    private static final float DEEPEST = 0.06f;
    /** A label of more words than this says by itself what it is for. */
    private static final int SHORT = 3;

    private final FigureRoles roles;
    private @Nullable Subject subject;

    /** @param alone whether it has its line to itself, and so heads the next ones even if they are not indented */
    private record Subject(
            Segment label,
            List<Word> name,
            boolean alone,
            @Nullable Subject parent) {
        boolean over(Segment lower) {
            return lower.box().left() > label.box().left() + INDENT;
        }
    }

    private final Set<List<Word>> limited = new HashSet<>();

    RowNames(FigureRoles roles) {
        this.roles = roles;
    }

    /** Words in small letters or in brackets go on from the line above, but "a." and "(B)" begin an item. */
    static boolean goesOn(Segment words) {
        return words.text().matches("(?!\\(?\\w[.)] )[\\p{Ll}(].*");
    }

    void clear() {
        subject = null;
    }

    /** A row that has a limit of its own is no heading for those that are indented under it. */
    void limited(List<Word> name) {
        limited.add(name);
    }

    /** Takes a label as the coverage that the next rows stand under, and gives its name. */
    List<Word> enter(Segment label, boolean alone) {
        Subject parent = subject;
        while (parent != null && !parent.over(label)) {
            parent = parent.parent();
        }
        boolean part = parent != null
                && label.box().left() < parent.label().box().left() + DEEPEST
                && label.size() <= SHORT
                && !limited.contains(parent.name())
                && !roles.title(parent.label());
        subject = new Subject(
                label, parent != null && part ? joined(parent.name(), label) : label.words(), alone, parent);
        return subject.name();
    }

    /** A line that names no known coverage is one all the same if it starts where an earlier row does. */
    void pass(Segment label) {
        if (Stream.iterate(subject, Objects::nonNull, Subject::parent)
                .anyMatch(row -> !row.alone()
                        && Math.abs(row.label().box().left() - label.box().left()) < INDENT)) {
            enter(label, false);
        }
    }

    List<Word> of(List<Segment> labels, Segment sum) {
        if (labels.isEmpty()) {
            return above(sum);
        }
        Segment own = labels.get(labels.size() - 1);
        boolean partial = goesOn(own) || roles.onlyQualifies(own);
        if (!partial && (labels.size() == 1 || roles.names(own))) {
            return enter(own, false);
        }
        return joined(labels.size() > 1 ? enter(labels.get(0), false) : above(own), own);
    }

    /** The name of the coverage that some words stand under; empty if there is none. */
    List<Word> above(Segment words) {
        Subject over = subject;
        while (over != null && !over.alone() && !over.over(words)) {
            over = over.parent();
        }
        return over == null ? List.of() : over.name();
    }

    private static List<Word> joined(List<Word> first, Segment then) {
        return Stream.concat(first.stream(), then.words().stream()).distinct().toList();
    }
}
