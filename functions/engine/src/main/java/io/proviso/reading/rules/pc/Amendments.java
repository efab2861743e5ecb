package io.proviso.reading.rules.pc;

import io.proviso.document.Word;
import io.proviso.language.Quantity;
import io.proviso.language.Span;
import io.proviso.language.Tokens;
import io.proviso.language.Values;
import io.proviso.reading.rules.find.Reading;
import io.proviso.reading.rules.find.Weights;
import io.proviso.reading.verify.Claim;
import io.proviso.reading.verify.Claims;
import io.proviso.schema.Vocabulary;
import io.proviso.text.Endorsement;
import io.proviso.text.Segment;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Applies one endorsement to the limits: by its sentences, and by the sums that it sets out as a schedule does. */
final class Amendments {
    // How well words fit a limit. The share of them that its name has counts up to 1.
    private static final double ALIKE = 0.5;
    private static final double WHOLE_NAME = 0.1;
    private static final double SAME_LETTER = 1;

    private static final int LONGEST_QUALIFIER = 4;
    private static final DeclarationWords WORDS = DeclarationWords.FILE;

    private final Endorsement endorsement;
    private final LimitFinder limits;
    private final Vocabulary vocabulary;
    private final Set<String> common;
    private final List<Claim> formNumber;

    Amendments(Endorsement endorsement, LimitFinder limits, Reading reading) {
        this.endorsement = endorsement;
        this.limits = limits;
        vocabulary = reading.vocabulary();
        common = Set.copyOf(new Tokens(String.join(" ", vocabulary.figures.common)).all());
        formNumber = EndorsementFinder.formNumber(endorsement.passages(), reading);
    }

    /** The words after "is changed [from ...] to". */
    static Optional<Segment> newValue(Segment sentence, Span verb, Vocabulary vocabulary) {
        return vocabulary.newValue.find(sentence).stream()
                .filter(link ->
                        link.to() >= verb.to() && link.to() < sentence.tokens().size())
                .findFirst()
                .map(link -> sentence.part(sentence.passage().wordOf(link.to()), sentence.size()));
    }

    void apply(List<Figure> figures) {
        Set<Word> spoken = new HashSet<>();
        for (Segment sentence : endorsement.passages().stream().map(Segment::of).toList()) {
            if (vocabulary.changes.in(sentence) && sentence.hasAmount()) {
                spoken.addAll(sentence.words());
                clauses(sentence).forEach(this::clause);
            } else if (vocabulary.deletions.in(sentence)) {
                Set<String> about = terms(sentence.text());
                best(about, null, Figure.Role.LIMIT).stream()
                        .filter(limit -> about.containsAll(name(limit)))
                        .forEach(limit -> doubt(limit, Figure.Role.LIMIT, "An endorsement may remove this cover."));
            }
        }
        boolean changes = vocabulary.limitChanges.inAny(endorsement.passages());
        for (Figure figure : figures) {
            if (figure.role().ofCover()
                    && endorsement.holds(figure.segment().passage())
                    && !spoken.contains(figure.segment().words().get(0))) {
                Set<String> about = terms(subject(figure.label()));
                List<Claims> namesakes = limits.all.stream()
                        .filter(limit -> name(limit).equals(about))
                        .toList();
                change(figure, changes ? best(about, null, figure.role()) : namesakes, figure.valued());
            }
        }
    }

    /** "A is increased to X and B is reduced to Y" is two clauses: each ends with the last sum before the next verb. */
    private List<Segment> clauses(Segment sentence) {
        List<Segment> clauses = new ArrayList<>();
        int from = 0;
        for (Span verb : vocabulary.changes.find(sentence).stream().skip(1).toList()) {
            int end = sentence.amounts().stream()
                    .filter(sum -> sum.end() < sentence.tokens().start(verb.from()))
                    .mapToInt(sum -> sentence.passage().wordAt(sum.end() - 1) + 1)
                    .max()
                    .orElse(0);
            if (end > from) {
                clauses.add(sentence.part(from, end));
                from = end;
            }
        }
        clauses.add(sentence.part(from, sentence.size()));
        return clauses;
    }

    private void clause(Segment clause) {
        Span verb = vocabulary.changes.find(clause).stream().findFirst().orElse(null);
        Segment after = verb == null ? null : newValue(clause, verb, vocabulary).orElse(null);
        if (verb == null || after == null) {
            return;
        }
        Segment subject = clause.cut(0, clause.tokens().start(verb.from())).orElse(clause);
        if (Figure.Role.PREMIUM.namedIn(subject, vocabulary)) {
            return;
        }
        Figure.Role role =
                Figure.Role.DEDUCTIBLE.namedIn(subject, vocabulary) ? Figure.Role.DEDUCTIBLE : Figure.Role.LIMIT;
        // The new sums stand between "to" and any "instead of".
        List<Quantity> sums = clause.amounts();
        boolean byAndTo = sums.size() == 2 && (WORDS.raisedBy.in(clause) || WORDS.loweredBy.in(clause));
        int start = byAndTo
                ? sums.get(1).start()
                : clause.text().length() - after.text().length();
        int end = vocabulary.figures.former.find(clause).stream()
                .mapToInt(cue -> clause.tokens().start(cue.from()))
                .filter(at -> at > start)
                .findFirst()
                .orElse(clause.text().length());
        List<Quantity> fresh = clause.amounts().stream()
                .filter(sum -> sum.start() >= start && sum.start() < end)
                .toList();
        List<Quantity> former =
                sums.stream().filter(sum -> !fresh.contains(sum)).toList();
        boolean paired = former.size() >= fresh.size();
        // Each part of a split limit is found by its own old amount, before any part is changed.
        List<Map.Entry<Figure, List<Claims>>> found = new ArrayList<>();
        for (int i = 0; i < fresh.size(); i++) {
            List<Word> qualifier = clause.cut(
                            fresh.get(i).end() + 1,
                            i + 1 < fresh.size() ? fresh.get(i + 1).start() : end)
                    .map(words -> words.part(0, Math.min(LONGEST_QUALIFIER, words.size())))
                    .filter(vocabulary.figures.qualifiers::in)
                    .map(Segment::words)
                    .orElse(List.of());
            Figure figure = new Figure(
                    role, subject.words(), qualifier, List.of(), fresh.get(i).number(), clause, 0, -1);
            Set<String> about = terms(subject(subject.text()) + " " + Word.join(qualifier));
            found.add(Map.entry(figure, best(about, paired ? former.get(i).number() : null, role)));
        }
        found.forEach(each -> change(each.getKey(), each.getValue(), inForce(each.getKey(), each.getValue())));
    }

    /** "Increased by" gives a difference, so the limit in force is worked out, and a person should see that. */
    private Claim inForce(Figure figure, List<Claims> targets) {
        Segment clause = figure.segment();
        boolean raised = WORDS.raisedBy.in(clause);
        if (!(raised || WORDS.loweredBy.in(clause)) || clause.amounts().size() > 1) {
            return figure.valued();
        }
        BigDecimal old = targets.size() == 1 ? latest(targets.get(0), figure.role()) : null;
        if (old == null) {
            return figure.valued()
                    .doubted("An endorsement changes a limit by this amount, and does not name it clearly.");
        }
        BigDecimal sum = raised ? old.add(figure.amount()) : old.subtract(figure.amount());
        List<Claim> earlier = limits.amounts(targets.get(0), figure.role());
        List<List<Word>> both = Stream.concat(
                        Stream.of(clause.words()), earlier.get(earlier.size() - 1).words().stream())
                .toList();
        return Claim.citing(Values.number(sum), Weights.ASSUMED, both)
                .workedOut()
                .doubted("This is the declared limit with an endorsement's change worked in.");
    }

    private void change(Figure figure, List<Claims> targets, Claim amount) {
        Claims target = targets.size() == 1 ? targets.get(0) : limits.add(figure);
        if (targets.size() != 1) {
            targets.forEach(limit ->
                    doubt(limit, figure.role(), "An endorsement may change this limit, and does not name it clearly."));
        }
        limits.amounts(target, figure.role()).add(amount);
        target.of(limits.list, "form_number").addAll(formNumber);
    }

    private void doubt(Claims limit, Figure.Role role, String reason) {
        limits.amounts(limit, role).replaceAll(claim -> claim.doubted(reason));
    }

    /** The last amount that was given, by the declarations or by an earlier endorsement. */
    private @Nullable BigDecimal latest(Claims limit, Figure.Role role) {
        List<Claim> amounts = limits.amounts(limit, role);
        return amounts.isEmpty()
                ? null
                : amounts.get(amounts.size() - 1).value().decimalValue();
    }

    /** The limits that words may mean: one, several if it is unclear which, or none. A quoted old amount settles that. */
    private List<Claims> best(Set<String> about, @Nullable BigDecimal old, Figure.Role role) {
        long known = limits.all.stream()
                .flatMap(limit -> name(limit).stream())
                .distinct()
                .filter(about::contains)
                .count();
        NavigableMap<Double, List<Claims>> ranked = new TreeMap<>();
        for (Claims limit : limits.all) {
            BigDecimal amount = latest(limit, role);
            double fit = about.isEmpty() ? (amount == null ? 0 : ALIKE) : fit(name(limit), about, known);
            fit += old != null && amount != null && amount.compareTo(old) == 0 ? ALIKE : 0;
            ranked.computeIfAbsent(fit, score -> new ArrayList<>()).add(limit);
        }
        return ranked.isEmpty() || ranked.lastKey() < ALIKE
                ? List.of()
                : ranked.lastEntry().getValue();
    }

    /** {@code known} counts the words that any limit has. Words of which the limits have few are about other cover. */
    private static double fit(Set<String> name, Set<String> about, long known) {
        List<String> shared = name.stream().filter(about::contains).toList();
        boolean whole = !name.isEmpty() && shared.size() == name.size();
        return (whole || 2 * known >= about.size() ? (double) shared.size() / known : 0)
                + (whole ? WHOLE_NAME : 0)
                + (shared.stream().anyMatch(term -> term.length() == 1) ? SAME_LETTER : 0);
    }

    /** "Limit: $50,000" alone is the limit of whatever the endorsement's title names. */
    private String subject(String words) {
        return terms(words).isEmpty() ? endorsement.title().text() : words;
    }

    private Set<String> name(Claims limit) {
        return terms(limit.of(limits.list, "name").get(0).value().asText());
    }

    /** The words that tell one limit from another. The A of "Coverage A" is one; the article is not. */
    private Set<String> terms(String text) {
        Tokens tokens = new Tokens(text);
        Set<String> terms = new HashSet<>();
        for (int at = 0; at < tokens.size(); at += Math.max(1, WORDS.anyLimit.lengthAt(tokens, at))) {
            String token = tokens.get(at);
            boolean lettered = at == 0 ? !text.matches("A \\p{Ll}.*") : WORDS.lettered.lengthAt(tokens, at - 1) > 0;
            // The number of "Building 14" tells too, and those of a date do not.
            boolean stray = Character.isDigit(token.charAt(0)) && (at == 0 || !terms.contains(tokens.get(at - 1)));
            if (token.length() == 1 ? lettered : !common.contains(token) && !stray) {
                terms.add(token);
            }
        }
        return terms;
    }
}
