package io.proviso.reading.verify;

import io.proviso.document.Word;
import io.proviso.language.Analyzer;
import io.proviso.language.Quantities;
import io.proviso.language.Quantity;
import io.proviso.language.Span;
import io.proviso.language.Tokens;
import io.proviso.language.Unit;
import io.proviso.schema.Field;
import io.proviso.text.Match;
import io.proviso.text.Piece;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Checks text: that it is copied from its quote, or retells its passage, or at least draws on it. */
final class TextSupport {
    /** In words. */
    static final int LONGEST_LABEL = 10;

    private static final double RETOLD = 0.6;
    private static final double DRAWN = 0.5;
    private static final int LONG_TEXT = 15;
    private static final int CLAUSE_SIZE = 2500;

    private TextSupport() {}

    /** Every word of a name or a code must be there. A long text may lose a word in ten, but never a number. */
    static Verdict copied(String value, QuoteContext context) {
        if (verbatim(value, context)) {
            return Verdict.PLAIN;
        }
        if (Analyzer.words(value).isEmpty()) {
            return context.quoted().contains(value)
                    ? Verdict.PLAIN
                    : Verdict.fails("Its quote does not have this text.");
        }
        for (Span span : context.match().spans()) {
            Span place = context.piece().row() ? span : context.document().sentences(span);
            Optional<Match> found = context.document().quotes().within(value, place).stream()
                    .filter(match -> match.main().overlaps(span))
                    .findFirst();
            if (found.isPresent()
                    && (found.get().exact() || Analyzer.words(value).size() > LONG_TEXT)
                    && wholeCodes(
                            value, context.document().word(found.get().main().to() - 1))) {
                return Verdict.PLAIN;
            }
        }
        List<String> words = Analyzer.words(value);
        boolean isLong = words.size() > LONG_TEXT;
        boolean coded = !isLong
                && words.stream().anyMatch(Analyzer::number)
                && Arrays.stream(value.split("[\\s,;]+")).anyMatch(word -> !hasWord(context.quoted(), word));
        String source = isLong ? context.around(0, 3) : context.quoted();
        boolean holds = !coded
                && share(Analyzer.stems(value), source) >= (isLong ? 0.9 : 1)
                && (isLong || Set.copyOf(Analyzer.words(source)).containsAll(words));
        return holds
                ? new Verdict(0.88, "").and(faithful(value, source, context))
                : Verdict.fails("Its quote does not have this text.");
    }

    /** A model may quote half a sentence and leave out its "not", so only the rule reader's whole passages count. */
    private static boolean verbatim(String value, QuoteContext context) {
        return context.cued() && Analyzer.words(value).equals(Analyzer.words(context.quoted()));
    }

    static Verdict retold(String value, QuoteContext context) {
        if (verbatim(value, context)) {
            return Verdict.PLAIN;
        }
        String source = context.each()
                .map(quote -> quote.around(1, reach(quote, Math.max(CLAUSE_SIZE, 2 * value.length()))))
                .collect(Collectors.joining(" | "));
        double share = share(Analyzer.stems(value), source);
        boolean anchored = context.each()
                .anyMatch(quote -> share(Analyzer.stems(value), quote.sentences() + " " + quote.labels()) > 0);
        if (share < RETOLD || !anchored) {
            return Verdict.fails("It says more than its passage does. Keep to the document's words.");
        }
        return new Verdict(0.55 + 0.42 * share, share < 0.8 ? "Some of its words are not in the passage." : "")
                .and(faithful(value, source, context));
    }

    static Verdict drawn(String value, QuoteContext context) {
        String source = context.each().map(quote -> quote.around(1, 1)).collect(Collectors.joining(" | "));
        double share = share(Analyzer.stems(value), source);
        return share < DRAWN
                ? Verdict.fails("Its passage gives no grounds for it.")
                : new Verdict(0.6 + 0.35 * share, share < 1 ? "It is inferred, and not stated." : "")
                        .and(faithful(value, source, context));
    }

    /** What a list item is called. Where it was to be copied, as a person's name is, a new word sends it to review. */
    static Verdict label(Field field, String value, QuoteContext context) {
        List<String> stems = Analyzer.stems(value);
        if (stems.isEmpty() || stems.size() > LONGEST_LABEL) {
            return Verdict.fails("It is too long for a label.");
        }
        String source = context.around(0, 0);
        boolean borneOut =
                field.freeText() ? share(ownStems(field, stems, context), source) > 0 : share(stems, source) == 1;
        return (borneOut ? new Verdict(0.9, "") : Verdict.unconfirmed("It is a label in the model's own words."))
                .and(faithful(value, source, context));
    }

    /** Without the words of the header and of the field's path, which fit every row, unless it has no others. */
    private static List<String> ownStems(Field field, List<String> stems, QuoteContext context) {
        Set<String> common =
                Analyzer.stemSet(Analyzer.spelled(field.path().replace('.', ' ')) + " " + context.header());
        List<String> own = stems.stream().filter(stem -> !common.contains(stem)).toList();
        return own.isEmpty() ? stems : own;
    }

    /** A clause goes on through its sub-items, to the next heading or row. */
    private static int reach(QuoteContext context, int mostCharacters) {
        List<Piece> pieces = context.document().pieces();
        int at = context.piece().index() + 1;
        int size = 0;
        while (!context.piece().row()
                && at < pieces.size()
                && size < mostCharacters
                && pieces.get(at).headings().size()
                        >= context.piece().headings().size()
                && pieces.get(at).headings().containsAll(context.piece().headings())) {
            size += pieces.get(at++).size();
        }
        return at - context.piece().index() - 1;
    }

    /** "POL-123" is not borne out by "POL-123-B". */
    private static boolean wholeCodes(String value, Word last) {
        List<String> words = Analyzer.words(value);
        List<String> there = Analyzer.words(last.text().split("[,;:(]", -1)[0]);
        return words.stream().noneMatch(Analyzer::number)
                || there.isEmpty()
                || String.join("", words).contains(there.get(there.size() - 1));
    }

    private static boolean hasWord(String text, String word) {
        String wanted = String.join("", Analyzer.words(word));
        return wanted.isEmpty()
                || Arrays.stream(text.split("[\\s,;:]+"))
                        .anyMatch(each -> String.join("", Analyzer.words(each)).equals(wanted));
    }

    private static double share(List<String> stems, String source) {
        Set<String> there = Analyzer.stemSet(source);
        List<String> telling =
                stems.stream().filter(stem -> !Analyzer.negation(stem)).toList();
        List<String> judged = telling.isEmpty() ? stems : telling;
        return judged.isEmpty()
                ? 0
                : (double) judged.stream().filter(there::contains).count() / judged.size();
    }

    /** No number may be new, and no "not" gained or lost. */
    private static Verdict faithful(String value, String source, QuoteContext context) {
        Set<String> there = Set.copyOf(Analyzer.words(source));
        List<Quantity> stated = Quantities.in(source);
        for (Quantity quantity : Quantities.in(value)) {
            String written = value.substring(quantity.start(), quantity.end());
            boolean bare = quantity.unit() == Unit.NONE;
            boolean known = (bare && (there.containsAll(Analyzer.words(written)) || written.matches("(?i)one")))
                    || stated.stream().anyMatch(other -> other.retoldAs(quantity));
            if (!known) {
                return Verdict.fails("It has a number that its passage does not: " + written + ".");
            }
        }
        List<String> said = Analyzer.stems(value);
        return context.each()
                        .map(QuoteContext::sentences)
                        .anyMatch(sentence -> dropsNegation(Analyzer.stems(sentence), said)
                                // "Covered except for war" may be retold as "war is not covered".
                                || (dropsNegation(said, Analyzer.stems(sentence))
                                        && !context.document()
                                                .vocabulary()
                                                .exceptions
                                                .in(new Tokens(sentence))))
                ? Verdict.fails("It turns a negation of its passage around.")
                : Verdict.PLAIN;
    }

    /** Whether one text has "a not b" where the other has only "a b". */
    private static boolean dropsNegation(List<String> with, List<String> without) {
        for (int at = 0; at + 1 < with.size(); at++) {
            if (!Analyzer.negation(with.get(at)) || (at == 0 && with.size() < 3)) {
                continue;
            }
            List<String> bare = at == 0 ? with.subList(1, 3) : List.of(with.get(at - 1), with.get(at + 1));
            boolean kept = without.stream().anyMatch(Analyzer::negation);
            int found = Collections.indexOfSubList(without, bare);
            if (!kept
                    && found >= 0
                    && (at > 0 || found == 0)
                    && (at == 0 || Collections.indexOfSubList(with, bare) < 0)) {
                return true;
            }
        }
        return false;
    }
}
