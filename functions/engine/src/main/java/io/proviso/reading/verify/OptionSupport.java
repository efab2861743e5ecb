package io.proviso.reading.verify;

import io.proviso.language.Span;
import io.proviso.language.Tokens;
import io.proviso.schema.Cues;
import io.proviso.schema.Field;
import io.proviso.schema.FieldPath;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Checks that a quote gives grounds for one value of an enum. */
final class OptionSupport {
    private static final Pattern CATCH_ALL = Pattern.compile("(?i)others?|misc(?:ellaneous)?|general");
    private static final Pattern DENIED = Pattern.compile("(?i)\\b(?:non|no|not|not an?|without)[ -]$");
    private static final Pattern REFUSED =
            Pattern.compile("(?i)(?: \\w+){0,2} (?:(?:is|are) )?not (?:available|allowed|offered|permitted)");

    private final FieldWords fieldWords;

    OptionSupport(FieldWords fieldWords) {
        this.fieldWords = fieldWords;
    }

    Verdict check(Field field, String option, QuoteContext context) {
        boolean inItem = FieldPath.of(field.path()).parent().inList();
        Set<String> quoted = options(field, context.chosen(), context.sentences());

        if (!quoted.contains(option)
                && Stream.of(context, context.widened()).anyMatch(words -> unticked(field, option, words))) {
            return Verdict.fails("Its box is not ticked.");
        }
        if (quoted.contains(option)) {
            // Of several options in one quote, only a list may have them all.
            return new Verdict(quoted.size() == 1 || FieldPath.of(field.path()).isItem() ? 1 : 0.9, "");
        }
        String near = inItem ? context.around(0, 0) : context.sentences() + " | " + context.labels();
        if (options(field, near, near).contains(option) && (quoted.isEmpty() || inItem)) {
            return new Verdict(0.88, "");
        }
        if (fieldWords.implies(field, option, near)) {
            return new Verdict(0.95, "");
        }
        if (quoted.isEmpty() && inItem && CATCH_ALL.matcher(option).matches()) {
            return new Verdict(0.85, "");
        }
        if (hits(field, context.sentences(), false).anyMatch(hit -> hit.option().equals(option))) {
            return Verdict.fails("Its quote denies this choice.");
        }
        // In a list, one option does not rule out another.
        boolean another = !field.inList()
                && hits(field, context.quoted(), true)
                        .anyMatch(hit -> hit.tier() != Cues.Tier.HINTS && quoted.contains(hit.option()));
        return another
                ? Verdict.fails("Its quote names another choice.")
                : Verdict.unconfirmed("Its quote does not name this choice.");
    }

    private boolean unticked(Field field, String option, QuoteContext context) {
        return !context.chosen().equals(context.quoted())
                && affirmed(field, context.quoted()).contains(option)
                && !affirmed(field, context.chosen()).contains(option);
    }

    /** The options that a text speaks for, and that its whole sentence does not deny. */
    private Set<String> options(Field field, String text, String sentence) {
        Set<String> options = affirmed(field, text);
        options.retainAll(affirmed(field, sentence));
        return options;
    }

    private Set<String> affirmed(Field field, String text) {
        return hits(field, text, true).map(Cues.OptionHit::option).collect(Collectors.toCollection(HashSet::new));
    }

    /** Where a text names options: those that it affirms, or those that it denies. */
    private Stream<Cues.OptionHit> hits(Field field, String text, boolean affirmed) {
        return FieldWords.cells(text).stream()
                .flatMap(cell -> fieldWords.optionCues(field).optionsIn(cell).stream()
                        .filter(hit -> denied(cell, hit.span()) != affirmed));
    }

    private static boolean denied(Tokens cell, Span span) {
        String before = cell.text().substring(0, cell.start(span.from()));
        return DENIED.matcher(before)
                        .region(Math.max(0, before.length() - 10), before.length())
                        .useTransparentBounds(true)
                        .find()
                || REFUSED.matcher(cell.text().substring(cell.end(span.to() - 1)))
                        .lookingAt();
    }
}
