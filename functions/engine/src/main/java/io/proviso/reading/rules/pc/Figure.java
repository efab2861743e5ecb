package io.proviso.reading.rules.pc;

import io.proviso.document.Word;
import io.proviso.language.Phrases;
import io.proviso.language.Values;
import io.proviso.reading.rules.find.Weights;
import io.proviso.reading.verify.Claim;
import io.proviso.schema.Vocabulary;
import io.proviso.text.Segment;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * A sum on the declarations, with what it is for.
 *
 * @param name its row's label
 * @param qualifier what stands with the sum or above it, such as "each person"; may be empty
 * @param place the policy, location or building that it is for; may be empty
 * @param row equal for the figures of one row
 * @param position of a sum among several between slashes, as in "100,000/300,000"; -1 if it is alone
 */
record Figure(
        Role role,
        List<Word> name,
        List<Word> qualifier,
        List<Word> place,
        BigDecimal amount,
        Segment segment,
        int row,
        int position) {
    /** In the order in which a label's words are tried. */
    enum Role {
        /** A total, a payroll, a former limit, or anything else that no list wants. */
        OTHER,
        TAX,
        FEE,
        PREMIUM,
        DEDUCTIBLE,
        LIMIT;

        /** Its name in schema files. */
        String key() {
            return name().toLowerCase(Locale.ROOT);
        }

        boolean ofCover() {
            return this == LIMIT || this == DEDUCTIBLE;
        }

        boolean namedIn(Segment label, Vocabulary vocabulary) {
            return vocabulary.figures.labels.getOrDefault(key(), Phrases.NONE).in(label);
        }
    }

    Figure qualifiedBy(Segment words) {
        return new Figure(role, name, words.words(), place, amount, segment, row, position);
    }

    /** With its place in its name. */
    Figure placed() {
        return new Figure(
                role,
                name,
                Stream.concat(qualifier.stream(), place.stream()).toList(),
                place,
                amount,
                segment,
                row,
                position);
    }

    String label() {
        String own = Entries.bare(Word.join(name));
        String more = Entries.bare(Word.join(qualifier).replaceFirst("/max.*", ""));
        return more.isEmpty() ? own : own + " - " + more;
    }

    List<Word> quote() {
        return Stream.concat(name.stream(), segment.words().stream()).distinct().toList();
    }

    Claim named() {
        return Claim.of(
                label(),
                Weights.COPIED,
                Stream.concat(name.stream(), qualifier.stream()).distinct().toList());
    }

    Claim valued() {
        return Claim.of(Values.number(amount), Weights.COPIED, quote());
    }
}
