package io.proviso.text;

import io.proviso.language.Phrases;
import io.proviso.language.Span;
import io.proviso.language.Tokens;
import io.proviso.schema.Vocabulary;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** Tells both readers what kind of passage each is: an endorsement, the declarations, a worked example or a rider's. */
public final class Standings {
    /** In tokens: how near a rider's name must stand to speak of a value. */
    private static final int NEAR = 6;

    private static final int LONGEST_LABEL = 18;
    /** Farther than this many words below its title, a new subject may have begun under a title that was missed. */
    private static final int TITLE_REACH = 130;
    /** The "EG" of "EG1234" only begins an identifier. */
    private static final Pattern REST_OF_CODE = Pattern.compile("[\\w-]{0,20}\\d[\\w-]{2}");

    private final DocumentText text;
    private final Vocabulary vocabulary;
    private final List<Endorsement> endorsements;
    private final boolean riderItself;

    /** How likely it is that words belong to a worked example, or to a rider. */
    public enum Likelihood {
        NONE,
        MENTIONED,
        POSSIBLE,
        LIKELY,
        SURE
    }

    Standings(DocumentText text) {
        this.text = text;
        vocabulary = text.vocabulary();
        endorsements = Endorsements.in(text.sections(), vocabulary);
        // In a rider's own wording, the rider is the product.
        riderItself = text.sections().parts().stream()
                .limit(3)
                .anyMatch(part -> part.heading() && part.block().level() == 1 && vocabulary.asides.in(part.first()));
    }

    /** In the document's order. */
    public List<Endorsement> endorsements() {
        return endorsements;
    }

    public Optional<Endorsement> endorsementOf(Passage passage) {
        return endorsements.stream().filter(each -> each.holds(passage)).findFirst();
    }

    /** Whether a passage is on the page after an endorsement, which may be an unmarked second page of it. */
    public boolean followsEndorsement(Passage passage) {
        return endorsements.stream()
                .anyMatch(
                        each -> each.passages().get(each.passages().size() - 1).page() + 1 == passage.page());
    }

    /** A sentence that says "is hereby changed to" is an endorsement wherever it stands. */
    public Standing of(Passage passage) {
        if (endorsementOf(passage).isPresent() || vocabulary.enacts(vocabulary.amendments, passage)) {
            return Standing.ENDORSEMENT;
        }
        return vocabulary.declarationTitles.inAny(passage.headings()) ? Standing.DECLARATIONS : Standing.WORDING;
    }

    /** Whether a passage changes what an earlier one of the same standing said. */
    public boolean changes(Passage later, Passage earlier) {
        return changes(later)
                || (endorsementOf(later).filter(own -> !own.holds(earlier)).isPresent()
                        && later.block() > earlier.block());
    }

    /** Whether a passage says that something is changed. */
    public boolean changes(Passage passage) {
        return vocabulary.enacts(vocabulary.changes, passage) || vocabulary.enacts(vocabulary.amendments, passage);
    }

    /** For some tokens of a passage. In "the least is 5, as in this example", the figure may be no part of one. */
    public Likelihood example(Passage passage, Span span) {
        List<Span> cues = exampleCues(vocabulary.examples, passage);
        if (cues.stream().anyMatch(cue -> cue.from() <= Math.max(1, span.from()))) {
            return Likelihood.SURE;
        }
        Likelihood titled = Collections.max(List.of(
                labelled(label -> example(vocabulary.examples, label), passage),
                labelled(label -> example(vocabulary.exampleTitles, label), passage)));
        return titled == Likelihood.NONE
                        && (!cues.isEmpty()
                                || text.sections().before(passage).stream()
                                        .anyMatch(earlier -> example(vocabulary.examples, earlier)))
                ? Likelihood.LIKELY
                : titled;
    }

    private boolean example(Phrases cues, Passage passage) {
        return !exampleCues(cues, passage).isEmpty();
    }

    private List<Span> exampleCues(Phrases cues, Passage passage) {
        Tokens tokens = passage.tokens();
        return cues.find(passage).stream()
                .filter(cue -> !REST_OF_CODE
                        .matcher(tokens.between(cue.to() - 1, tokens.size()))
                        .lookingAt())
                .filter(cue -> !vocabulary.notExamples.in(passage))
                .toList();
    }

    /** For some tokens of a passage. */
    public Likelihood rider(Passage passage, Span span) {
        if (riderItself) {
            return Likelihood.NONE;
        }
        List<Span> names = vocabulary.asides.find(passage);
        if (names.stream().anyMatch(name -> speaksOf(name, span, passage))) {
            return Likelihood.SURE;
        }
        Likelihood titled = labelled(vocabulary.asides::in, passage);
        if (titled != Likelihood.NONE || !names.isEmpty()) {
            return titled == Likelihood.NONE ? Likelihood.MENTIONED : titled;
        }
        return vocabulary.asides.inAny(passage.headings()) ? Likelihood.POSSIBLE : Likelihood.NONE;
    }

    /** "For the rider, 65" and "65 for the rider" do; "(with any rider) 65" and "65. The rider…" need not. */
    private boolean speaksOf(Span name, Span span, Passage passage) {
        Tokens tokens = passage.tokens();
        if (name.overlaps(span)) {
            return !vocabulary.baseProduct.in(passage);
        }
        return name.from() < span.from()
                ? span.from() - name.to() <= NEAR && (tokens.bracketed(span.from()) || !tokens.bracketed(name.from()))
                : name.from() - span.to() <= NEAR / 2 && !tokens.pause(span.to());
    }

    /** The nearest labels speak for a passage; one farther up may belong to a section whose end was not seen. */
    private Likelihood labelled(Predicate<Passage> cued, Passage passage) {
        List<Passage> labels = passage.labels();
        for (int i = 0; i < labels.size(); i++) {
            Passage label = labels.get(i);
            if (label.tokens().size() <= LONGEST_LABEL && cued.test(label)) {
                boolean near = text.piecesOf(passage.block()).get(0).span().from()
                                - text.numberOf(label.words().get(0))
                        <= TITLE_REACH;
                return near && i <= passage.row().size() + passage.column().size()
                        ? Likelihood.SURE
                        : Likelihood.LIKELY;
            }
        }
        return Likelihood.NONE;
    }
}
