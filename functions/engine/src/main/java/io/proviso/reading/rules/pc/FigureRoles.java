package io.proviso.reading.rules.pc;

import io.proviso.language.Phrases;
import io.proviso.language.Tokens;
import io.proviso.reading.rules.pc.Figure.Role;
import io.proviso.schema.Vocabulary;
import io.proviso.text.Segment;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Tells what a sum is for, by the words around it and by its size. */
final class FigureRoles {
    /** Limits are multiples of this, but for large ones that are a share of another. */
    private static final int ROUND = 25;

    private static final int LARGE = 10_000;
    /** A smaller sum that is printed with cents is likelier a premium. */
    private static final int LARGE_WITH_CENTS = 100_000;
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

    boolean isLabel(Segment segment) {
        return segment.text().matches("(?!\\d+%).*\\p{L}{3}.*|\\p{Lu}{2}(/\\p{Lu}{2})?")
                && words.noFigure.find(segment).stream()
                        .allMatch(cue -> segment.tokens().bracketed(cue.from()))
                && segment.passage().dates().isEmpty()
                && Entries.code(segment)
                        .filter(code -> code.size() == segment.size())
                        .isEmpty();
    }

    /** Whether words that stand apart from a sum may be its name. */
    boolean isName(Segment segment) {
        return !segment.hasAmount() && !segment.prose() && names(segment);
    }

    /** Whether headings are those of a column of names and a column of limits. */
    boolean headLimits(List<Segment> headings) {
        return headings.stream().anyMatch(heading -> column(heading) == Role.LIMIT) && column(headings.get(0)) == null;
    }

    /** A line with no sum may open a list of limits, and one that gives "Included" or a share does not end it. */
    boolean limitsFollow(List<Segment> line, boolean amongLimits) {
        Segment last = line.get(line.size() - 1);
        return words.limitTitles.in(line.get(0))
                || (amongLimits
                        && line.size() > 1
                        && (words.noFigure.in(last) || last.text().contains("%")));
    }

    /** Such as "Each person" or "Limit", which leave open what the coverage is. */
    boolean onlyQualifies(Segment label) {
        return words.qualifiers.covered(label) + words.fillers.covered(label)
                >= label.tokens().size();
    }

    /** Weighs the words that stand with a sum, its column's heading and its row's label. Null if none of them tells. */
    @Nullable
    Role stated(
            @Nullable Role own,
            @Nullable Role byColumn,
            @Nullable Role section,
            @Nullable Segment label,
            boolean firstOfLabel) {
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
        boolean holds = byLabel == Role.DEDUCTIBLE
                ? firstOfLabel && byColumn != Role.PREMIUM
                : byLabel != null && byLabel != Role.LIMIT;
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
    Role unheaded(Segment label, @Nullable Role section, boolean amongLimits, BigDecimal amount, boolean cents) {
        boolean called = said(label) != null || section == Role.LIMIT;
        if (!called && section != null) {
            return section;
        }
        // "Location 1, Building 2" says where, and not what the sum is.
        if (!called && words.onlyPlaces.in(label)) {
            return Role.OTHER;
        }
        boolean covers = covers(label);
        boolean large = amount.doubleValue() >= (cents && !amongLimits ? LARGE_WITH_CENTS : LARGE);
        boolean round = multiple(amount, called ? ROUND : VERY_ROUND)
                || (large && (called || (covers && multiple(amount, 10))));
        if (round && (called || covers || amongLimits)) {
            return Role.LIMIT;
        }
        return covers ? Role.PREMIUM : Role.OTHER;
    }

    /** What stands where a limit would may be none: nil is cover that was not bought, and collision has only a deductible. */
    Role asLimit(BigDecimal amount, Tokens name) {
        if (amount.signum() == 0 || (!multiple(amount, 1) && amount.doubleValue() < LARGE)) {
            return Role.OTHER;
        }
        return words.unlimited.in(name) && amount.doubleValue() <= HIGHEST_DEDUCTIBLE ? Role.DEDUCTIBLE : Role.LIMIT;
    }

    private static boolean multiple(BigDecimal amount, int of) {
        return amount.remainder(BigDecimal.valueOf(of)).signum() == 0;
    }
}
