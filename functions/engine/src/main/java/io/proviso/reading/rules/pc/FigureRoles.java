package io.proviso.reading.rules.pc;

import io.proviso.language.Phrases;
import io.proviso.language.Tokens;
import io.proviso.reading.rules.pc.Figure.Role;
import io.proviso.schema.Vocabulary;
import io.proviso.text.Segment;
import java.math.BigDecimal;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Tells what a sum is for, by the words around it and by its size. */
final class FigureRoles {
    /** Limits are multiples of this, but for large ones that are a share of another. */
    private static final int ROUND = 25;

    private static final int LARGE = 10_000;
    /** A sum that nothing calls a limit must be a multiple of this to be one. */
    private static final int VERY_ROUND = 250;

    private static final int HIGHEST_DEDUCTIBLE = 5000;

    private final Vocabulary vocabulary;
    private final Vocabulary.FigureWords words;

    FigureRoles(Vocabulary vocabulary) {
        this.vocabulary = vocabulary;
        words = vocabulary.figures;
    }

    /** What a label makes of the sums that go with it. */
    @Nullable
    Role said(Segment label) {
        return Stream.of(Role.values())
                .filter(role -> role.namedIn(label, vocabulary))
                .findFirst()
                .orElse(words.qualifiers.in(label) ? Role.LIMIT : null);
    }

    /** What a heading makes of the sums under it. */
    @Nullable
    Role column(Segment heading) {
        String key = words.columns.bestTag(heading).orElse("");
        return Stream.of(Role.values())
                .filter(role -> role.key().equals(key))
                .findFirst()
                .orElse(null);
    }

    boolean covers(Segment label) {
        return words.coverages.in(label);
    }

    /** Whether words name a coverage or a kind of sum. */
    boolean names(Segment label) {
        return words.coverages.in(label) || said(label) != null;
    }

    /** Such as "Section I Coverages" or "Limits of Liability", which head any coverages. */
    boolean title(Segment label) {
        return words.limitTitles.in(label) || column(label) != null;
    }

    /** Such as "Each person" or "Limit", which leave open what the coverage is. */
    boolean onlyQualifies(Segment label) {
        return words.qualifiers.covered(label) + words.fillers.covered(label)
                >= label.tokens().size();
    }

    /** Weighs the words that stand with a sum, its column's heading and its row's label. Null if none of them tells. */
    @Nullable
    Role stated(@Nullable Role own, @Nullable Role byColumn, @Nullable Role section, @Nullable Segment label) {
        if (own == Role.DEDUCTIBLE || byColumn == Role.OTHER) {
            return own == Role.DEDUCTIBLE ? own : byColumn;
        }
        Role byLabel = label == null ? null : said(label);
        Role around = own != null ? own : byColumn != null ? byColumn : section;
        if (around == Role.LIMIT
                && label != null
                && byLabel != null
                && Stream.of(Role.values()).allMatch(role -> role == Role.LIMIT || onlyInName(role, label))) {
            return Role.LIMIT;
        }
        // The row of a limit or a deductible may give its premium too.
        boolean holds =
                byLabel == Role.DEDUCTIBLE ? byColumn != Role.PREMIUM : byLabel != null && byLabel != Role.LIMIT;
        return holds ? byLabel : own != null ? own : byColumn;
    }

    /** In "Premium Audit Expense", unlike "Premium for towing", the word for a kind of sum only describes the next. */
    private boolean onlyInName(Role role, Segment label) {
        if (role == Role.DEDUCTIBLE || role == Role.OTHER) {
            return !role.namedIn(label, vocabulary) || words.namedCovers.in(label);
        }
        return words.labels.getOrDefault(role.key(), Phrases.NONE).find(label).stream()
                .allMatch(cue -> cue.to() < label.tokens().size()
                        && !label.tokens().pause(cue.to())
                        && words.afterKinds.lengthAt(label, cue.to()) == 0);
    }

    /**
     * With no column heading, a row's first sum is what its section holds, or else a coverage's limit or premium.
     *
     * @param amongLimits whether a limit or the title of a list of them comes just before
     */
    Role unheaded(Segment label, @Nullable Role section, boolean amongLimits, BigDecimal amount) {
        boolean called = said(label) != null || section == Role.LIMIT;
        if (!called && section != null) {
            return section;
        }
        // "Location 1, Building 2" says where, and not what the sum is.
        if (!called && words.onlyPlaces.in(label)) {
            return Role.OTHER;
        }
        boolean covers = words.coverages.in(label);
        boolean round = multiple(amount, called ? ROUND : VERY_ROUND)
                || (amount.doubleValue() >= LARGE && multiple(amount, 10));
        if (round && (called || covers || amongLimits)) {
            return Role.LIMIT;
        }
        return covers ? Role.PREMIUM : Role.OTHER;
    }

    /** What stands where a limit would may be none: nil is cover that was not bought, and collision has only a deductible. */
    Role asLimit(BigDecimal amount, Tokens name) {
        if (amount.signum() == 0 || !multiple(amount, 1)) {
            return Role.OTHER;
        }
        return words.unlimited.in(name) && amount.doubleValue() <= HIGHEST_DEDUCTIBLE ? Role.DEDUCTIBLE : Role.LIMIT;
    }

    private static boolean multiple(BigDecimal amount, int of) {
        return amount.remainder(BigDecimal.valueOf(of)).signum() == 0;
    }
}
