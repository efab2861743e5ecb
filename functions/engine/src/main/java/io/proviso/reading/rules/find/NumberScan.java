package io.proviso.reading.rules.find;

import io.proviso.language.Quantity;
import io.proviso.language.Span;
import io.proviso.language.Tokens;
import io.proviso.language.Unit;
import io.proviso.reading.rules.find.Keywords.Bound;
import io.proviso.reading.rules.find.Keywords.Keyword;
import io.proviso.reading.rules.find.Keywords.Role;
import io.proviso.reading.rules.find.LabelledNumber.Label;
import io.proviso.reading.rules.find.NumberContext.Link;
import io.proviso.text.Passage;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Walks through a passage, keeping track of the subject and the bound that each number falls under. */
final class NumberScan {
    // Distances in tokens.
    private static final int ADJOINING = 2;
    private static final int CLOSE = 4;
    private static final int NOWHERE = -CLOSE;

    private static final double AFTER_LABEL = 0.82;
    private static final double AWAY_FROM_LABEL = 0.7;

    private final Passage passage;
    private final Tokens tokens;
    private final NumberContext context;
    private final Keywords keywords;
    private final int reach;
    private final Predicate<Quantity> fits;
    private final List<LabelledNumber> numbers = new ArrayList<>();

    private @Nullable Label label;
    private double score;
    private Bound bound;
    private @Nullable Keyword last;
    /** The last number that had no label. One may follow. */
    private @Nullable Quantity unclaimed;
    /** The token from which a label's reach is counted. */
    private int anchor;

    private int boundEnd = -1;
    private int valueEnd = -1;
    private int rivalEnd = NOWHERE;
    private boolean rivalSeen;
    private boolean extraSeen;

    private NumberScan(Passage passage, NumberContext context, Keywords keywords, int reach, Predicate<Quantity> fits) {
        this.passage = passage;
        this.context = context;
        this.keywords = keywords;
        this.reach = reach;
        this.fits = fits;
        tokens = passage.tokens();
        label = context.label() == null ? null : new Label(context.label(), 0, context.link());
        score = context.score();
        bound = context.bound();
    }

    /** {@code reach} is how many tokens may lie between a label and its number. */
    static List<LabelledNumber> of(
            Passage passage, NumberContext context, Keywords keywords, int reach, Predicate<Quantity> fits) {
        NumberScan scan = new NumberScan(passage, context, keywords, reach, fits);
        Deque<Keyword> ahead = new ArrayDeque<>(keywords.in(passage));
        for (Quantity quantity : passage.quantities()) {
            Span span = Keywords.span(passage, quantity);
            while (!ahead.isEmpty() && ahead.getFirst().span().from() <= span.from()) {
                scan.see(ahead.removeFirst());
            }
            if (span.length() > 0 && !scan.hidden(span)) {
                scan.see(quantity, span);
            }
        }
        ahead.forEach(scan::see);
        return scan.numbers;
    }

    private boolean hidden(Span span) {
        return last != null
                && (last.role() == Role.OPEN || last.role() == Role.IGNORE)
                && last.span().overlaps(span);
    }

    private void see(Keyword keyword) {
        Span span = keyword.span();
        switch (keyword.role()) {
            case LABEL -> label(span, false);
            case HINT -> label(span, true);
            case RIVAL -> rival(span);
            case EXTRA -> extraSeen |= valueEnd >= 0;
            case MIN -> bound(span, Bound.MIN);
            case MAX -> bound(span, Bound.MAX);
            case OPEN -> open(span, false);
            case DEFERRED -> open(span, true);
            default -> {}
        }
        last = keyword;
    }

    private void open(Span span, boolean deferred) {
        // "40 years or 75 less the age, whichever is lower" is 40 at most.
        boolean capped = valueEnd > boundEnd
                && (deferred || keywords.vocabulary().lowerOf.in(passage));
        if (span.from() - rivalEnd > ADJOINING && !capped) {
            add(null, span);
        }
    }

    /** Whether a token goes on from a word of no meaning here, as in "Saver 100" or "accumulation term". */
    private boolean attached(int token) {
        return token != anchor
                && token > 0
                && (last == null || last.span().to() != token)
                && tokens.between(token - 1, token).isBlank()
                && !links(token - 1);
    }

    private boolean links(int token) {
        return keywords.vocabulary().links.lengthAt(tokens, token) > 0;
    }

    private boolean inReach(Span span) {
        return label != null && (label.link() != Link.INLINE || span.from() - anchor <= reach);
    }

    private void label(Span span, boolean hint) {
        if (hint && attached(span.from())) {
            return;
        }
        boolean goesOn = inReach(span) && hint;
        anchor = span.to();
        if (goesOn) {
            return;
        }
        if (boundEnd < span.from() - CLOSE) {
            bound = context.bound();
        }
        label = new Label(passage, span.from(), Link.INLINE);
        // "Premium term: 7 years for a policy term of 12" is about the premium term.
        boolean aside = context.link() == Link.RIVAL || (rivalSeen && keywords.qualifies(passage, span));
        score = aside ? Weights.FAINT : hint ? Weights.POSSIBLE : AFTER_LABEL;
        // "A 30-day grace period" and "31 days of grace" have their number before the label.
        if (unclaimed != null && unclaimed.unit() != Unit.NONE && !tokens.pause(span.from())) {
            Span before = Keywords.span(passage, unclaimed);
            if (span.from() <= before.to() + (links(before.to()) ? 1 : 0)) {
                numbers.add(new LabelledNumber(unclaimed, passage, before, label, score, bound, Bound.NONE, context));
            }
        }
    }

    /** In a cell, a statement or a condition, a rival takes the number next to it; elsewhere, all up to a label. */
    private void rival(Span span) {
        boolean prevails = label != null && label.link() != Link.INLINE && label.link() != Link.TITLE;
        if (label != null && (prevails || keywords.qualifies(passage, span))) {
            rivalEnd = span.to();
        } else {
            rivalSeen = true;
            label = null;
        }
    }

    private void bound(Span span, Bound named) {
        // "18 years (minimum)"
        boolean follows = valueEnd == span.from()
                && boundEnd < 0
                && (span.to() == tokens.size()
                        || tokens.between(span.to() - 1, span.to()).contains(")"));
        if (follows) {
            numbers.add(numbers.remove(numbers.size() - 1).bounded(named));
            return;
        }
        bound = span.from() - boundEnd <= 1 ? bound.and(named) : named;
        boundEnd = span.to();
    }

    private void see(Quantity quantity, Span span) {
        if (span.from() - rivalEnd <= ADJOINING
                && !tokens.between(rivalEnd - 1, span.from()).contains(")")) {
            // The number is the rival's. If it lacks its unit, so is the rest of its list.
            rivalEnd = tokens.number(span.to() - 1) ? span.to() : NOWHERE;
            return;
        }
        String before = passage.text().substring(0, quantity.start());
        boolean placeholder = before.lastIndexOf("<<") > before.lastIndexOf(">>");
        boolean stray = quantity.unit() == Unit.NONE && (attached(span.from()) || Keywords.footnote(passage, quantity));
        if (fits.test(quantity) && !placeholder && !stray && !add(quantity, span)) {
            unclaimed = quantity;
        }
    }

    /** False if no label governs the number. */
    private boolean add(@Nullable Quantity quantity, Span span) {
        if (extraSeen || label == null || !inReach(span)) {
            return false;
        }
        // "60 years (cover may be renewed until 75)": such a bracket qualifies the value before it.
        if (!numbers.isEmpty() && bound != Bound.NONE && tokens.bracketed(span.from()) && span.from() - valueEnd > 1) {
            return true;
        }
        if (label.link() == Link.INLINE && span.from() - anchor > CLOSE) {
            score = Math.min(score, AWAY_FROM_LABEL);
        }
        Role before = last == null ? null : last.role();
        Bound leaning = before == Role.AT_LEAST ? Bound.MIN : before == Role.AT_MOST ? Bound.MAX : Bound.NONE;
        numbers.add(new LabelledNumber(quantity, passage, span, label, score, bound, leaning, context));
        anchor = span.to();
        valueEnd = span.to();
        return true;
    }
}
