package io.proviso.reading.rules.find;

import io.proviso.language.Phrases;
import io.proviso.language.Quantity;
import io.proviso.language.Span;
import io.proviso.schema.Cues;
import io.proviso.schema.Vocabulary;
import io.proviso.text.Passage;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Marks the words that say what a passage's numbers are about, and reads the labels of cells in the same way. */
final class Keywords {
    /** Where two match at one place, the longer wins, and then the one listed first. */
    enum Role {
        OPEN,
        /** "Subject to underwriting": an open end, unless it follows a figure. */
        DEFERRED,
        IGNORE,
        /** An optional extra: the figures after it are its own. */
        EXTRA,
        LABEL,
        RIVAL,
        HINT,
        MIN,
        MAX,
        AT_LEAST,
        AT_MOST
    }

    enum Bound {
        NONE,
        MIN,
        MAX,
        BOTH;

        Bound and(Bound other) {
            return this == NONE || this == other ? other : BOTH;
        }
    }

    record Keyword(Role role, Span span) {}

    /**
     * What a label is about.
     *
     * @param own 1 for the field, less for a mere hint or a label shared with another subject, 0 for neither
     * @param figures whether it holds numbers, other than in brackets or as a footnote's mark
     */
    record Topic(double own, boolean rival, Bound bound, boolean figures) {}

    // The parts of a label's worth that a hint has, a label shared with a rival, and that of an extra or a percentage.
    private static final double HINTED = 0.75;
    private static final double SHARED = 0.7;
    private static final double DERIVED = 0.5;

    private final List<Map.Entry<Role, Phrases>> roles;
    private final Vocabulary vocabulary;
    private final Cues cues;
    private final Map<Passage, Boolean> named = new HashMap<>();
    private final Map<Passage, Topic> topics = new HashMap<>();

    Keywords(Cues cues, Vocabulary vocabulary) {
        this.vocabulary = vocabulary;
        this.cues = cues;
        roles = List.of(
                Map.entry(Role.OPEN, cues.open),
                Map.entry(Role.OPEN, vocabulary.open),
                Map.entry(Role.DEFERRED, vocabulary.deferred),
                Map.entry(Role.IGNORE, cues.ignore),
                Map.entry(Role.IGNORE, vocabulary.ignore),
                Map.entry(Role.EXTRA, vocabulary.extras),
                Map.entry(Role.LABEL, cues.labels),
                Map.entry(Role.RIVAL, cues.rivals),
                Map.entry(Role.HINT, cues.hints),
                Map.entry(Role.MIN, vocabulary.minimum),
                Map.entry(Role.MAX, vocabulary.maximum),
                Map.entry(Role.AT_LEAST, vocabulary.atLeast),
                Map.entry(Role.AT_MOST, vocabulary.atMost));
    }

    List<Keyword> in(Passage passage) {
        List<Keyword> keywords = new ArrayList<>();
        int at = 0;
        while (at < passage.tokens().size()) {
            Keyword longest = null;
            for (Map.Entry<Role, Phrases> role : roles) {
                int length = role.getValue().lengthAt(passage, at);
                if (length > (longest == null ? 0 : longest.span().length())) {
                    longest = new Keyword(role.getKey(), new Span(at, at + length));
                }
            }
            if (longest != null) {
                keywords.add(longest);
            }
            at = longest == null ? at + 1 : longest.span().to();
        }
        return keywords;
    }

    Vocabulary vocabulary() {
        return vocabulary;
    }

    /** Whether a keyword only names a condition of the subject, as in "for a term of" or in brackets. */
    boolean qualifies(Passage passage, Span span) {
        return passage.tokens().bracketed(span.from()) || vocabulary.qualifying.precede(passage, span.from(), 2);
    }

    /** Whether a sentence begins with the field's label, as a definition does. */
    boolean opens(Passage sentence) {
        return cues.labels.lengthAt(sentence, 0) + cues.labels.lengthAt(sentence, 1) > 0;
    }

    /** Whether any passage holds one of the field's labels or hints. Most do not, and need no closer look. */
    boolean named(List<Passage> passages) {
        for (Passage passage : passages) {
            if (named.computeIfAbsent(passage, it -> cues.labels.in(it) || cues.hints.in(it))) {
                return true;
            }
        }
        return false;
    }

    Topic topic(Passage label) {
        return topics.computeIfAbsent(label, this::readTopic);
    }

    private Topic readTopic(Passage label) {
        double own = 0;
        boolean rival = false;
        // "25% of the sum assured" is an amount, not the name of one.
        boolean derived = label.text().contains("%");
        Bound bound = Bound.NONE;
        for (Keyword keyword : in(label)) {
            boolean condition = (own > 0 || rival) && qualifies(label, keyword.span());
            switch (keyword.role()) {
                case LABEL -> own = condition ? own : 1;
                case HINT -> own = Math.max(own, HINTED);
                case EXTRA -> derived |= !condition;
                case RIVAL -> rival |= !condition;
                case MIN -> bound = bound.and(Bound.MIN);
                case MAX -> bound = bound.and(Bound.MAX);
                default -> {}
            }
        }
        own *= derived ? DERIVED : 1;
        boolean figures = label.quantities().stream()
                .anyMatch(it -> !footnote(label, it)
                        && !label.tokens().bracketed(span(label, it).from()));
        return new Topic(rival ? (own < 1 ? 0 : SHARED) : own, rival, bound, figures);
    }

    static Span span(Passage passage, Quantity quantity) {
        return passage.tokens().span(quantity.start(), quantity.end());
    }

    static boolean footnote(Passage passage, Quantity quantity) {
        return quantity.start() > 0 && Character.isLetter(passage.text().charAt(quantity.start() - 1));
    }
}
