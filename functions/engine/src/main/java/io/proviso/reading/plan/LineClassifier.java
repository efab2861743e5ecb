package io.proviso.reading.plan;

import io.proviso.document.Word;
import io.proviso.language.Quantity;
import io.proviso.text.DocumentText;
import io.proviso.text.PageLines;
import io.proviso.text.Passage;
import io.proviso.text.Piece;
import io.proviso.text.Segment;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Finds the lines of business by what a document calls itself, and by the words of each line's trade. */
final class LineClassifier {
    private static final LineTemplates TEMPLATES = LineTemplates.FILE;
    private static final String PACKAGE = TEMPLATES.packageLine;

    private static final double LEAST_SCORE = 3.2;
    /** What a line's name counts for in each {@link TermMention.Place}, on the opening pages and later. */
    private static final List<Integer> EARLY = List.of(25, 10, 6, 2);

    private static final List<Integer> LATE = List.of(25, 3, 1, 0);
    private static final double MOST_FOR_REPEATS = 4;
    private static final double MOST_FOR_WORDS = 20;
    // What the words of each part of a package must weigh, outright and beside the best line's.
    private static final double PART_WORDS = 6;
    private static final double PART_SHARE = 0.4;
    /** The most words beside a line's name in a line that prices it or gives the form. */
    private static final int SHORT_LINE = 6;
    /** Limits are multiples of this, and premiums seldom are. */
    private static final BigDecimal ROUND_LIMIT = BigDecimal.valueOf(5000);

    // Confidence, by what shows a package or several lines.

    private static final double BY_LIST = 0.75;
    private static final double BY_WORDS = 0.7;

    private final DocumentText text;
    private final Prominence outline;
    private final List<TermMention> names;
    private final List<TermMention> terms;
    private final Map<String, Double> vocabulary = new HashMap<>();
    private final Map<String, Double> scores = new HashMap<>();

    LineClassifier(DocumentText text, Prominence outline) {
        this.text = text;
        this.outline = outline;
        names = outline.mentions(TEMPLATES.names);
        terms = outline.mentions(TEMPLATES.terms);
        TEMPLATES.lines.forEach(line -> vocabulary.put(line, Classifier.weight(terms, line)));
        // A long wording gathers stray words of every line, so words count beside the line that has the most.
        double scale = Math.min(1, MOST_FOR_WORDS / Math.max(1, Collections.max(vocabulary.values())));
        for (String line : TEMPLATES.lines) {
            double prominence = named(line)
                    .mapToInt(name -> (outline.early(name) ? EARLY : LATE)
                            .get(name.place().ordinal()))
                    .max()
                    .orElse(0);
            double repeats =
                    Math.min(MOST_FOR_REPEATS, Math.sqrt((double) named(line).count()));
            scores.put(line, prominence + repeats + scale * words(line));
        }
    }

    List<Decision> lines(String documentType) {
        List<String> ranked = TEMPLATES.lines.stream()
                .sorted(Comparator.comparingDouble(line -> -score(line)))
                .toList();
        String best = kindOf(ranked.get(0));
        if (score(best) < LEAST_SCORE && named(best).findAny().isEmpty()) {
            return List.of();
        }
        String listed = ClassifierWords.FILE.linesListed.getOrDefault(documentType, "");
        List<Decision> quoted = listed.equals("quoted") && !TEMPLATES.personal(best) ? quoted() : List.of();
        if (!quoted.isEmpty()) {
            return quoted;
        }
        List<String> several = switch (listed) {
            case "dated" -> namedWhere(name -> !line(name).dates().isEmpty());
            case "titled" -> namedWhere(name -> name.within(TermMention.Place.PAGE_TITLE));
            default -> titled(PACKAGE) ? List.of() : namedWhere(this::priced);
        };
        if (listed.matches("|quoted") && several.containsAll(TEMPLATES.packageParts)) {
            return List.of(judged(PACKAGE, BY_LIST));
        }
        if (several.size() > 1 && !TEMPLATES.personal(best)) {
            return several.stream().map(line -> judged(line, BY_LIST)).toList();
        }
        if (!TEMPLATES.personal(best) && isPackage(best)) {
            return List.of(judged(PACKAGE, BY_WORDS));
        }
        return List.of(judged(best, Decision.confidence(score(ranked.get(0)), score(ranked.get(1)))));
    }

    /** A condominium's or a tenant's policy is a homeowners policy too, and says which in a short line. */
    private String kindOf(String line) {
        return names.stream()
                .filter(name -> TEMPLATES.kindOf(name.tag()).equals(line))
                .filter(name -> name.passage().words().size() <= name.words().size() + SHORT_LINE)
                .filter(name -> outline.early(name) || ClassifierWords.FILE.titles.in(name.passage()))
                .filter(name -> !TEMPLATES.otherCover.in(name.passage()))
                .map(TermMention::tag)
                .findFirst()
                .orElse(line);
    }

    /** The lines that a proposal prices in rows of their own. Empty unless they make several policies. */
    private List<Decision> quoted() {
        Map<String, Decision> found = new LinkedHashMap<>();
        for (int page : text.lines().pages()) {
            for (List<Segment> row : PageLines.grouped(text.lines().segments(page))) {
                Segment name = row.get(0);
                List<Quantity> sums = row.get(row.size() - 1).amounts();
                if (TEMPLATES.rowNames.covered(name) + TEMPLATES.rowFillers.covered(name)
                                >= name.tokens().size()
                        && sums.stream()
                                .anyMatch(sum ->
                                        sum.number().remainder(ROUND_LIMIT).signum() != 0)) {
                    TEMPLATES
                            .rowNames
                            .bestTag(name)
                            .ifPresent(line -> found.putIfAbsent(line, new Decision(line, BY_LIST, name.words())));
                }
            }
            // The summary has them all, and later pages price the extras of each.
            if (found.size() > 1 && !Collections.disjoint(found.keySet(), TEMPLATES.unpackaged)) {
                return List.copyOf(found.values());
            }
        }
        return List.of();
    }

    /** By its title, or by property and liability in one wording under a title that names neither. */
    private boolean isPackage(String best) {
        return !titled(best)
                && (titled(PACKAGE)
                        || TEMPLATES.packageParts.stream()
                                .allMatch(part -> words(part) > Math.max(PART_WORDS, PART_SHARE * words(best))));
    }

    /** A row that gives a coverage part and little more than its premium, as on common declarations. */
    private boolean priced(TermMention name) {
        Passage line = line(name);
        return line.words().size() <= name.words().size() + SHORT_LINE && TEMPLATES.pricedPart.in(line);
    }

    /** The table row or the block that a name stands in. */
    private Passage line(TermMention name) {
        Piece piece = text.pieceOf(name.passage());
        return name.passage()
                .with(text.words(piece.span()).stream().filter(Word::evidence).toList());
    }

    private List<String> namedWhere(Predicate<TermMention> test) {
        return names.stream()
                .filter(test)
                .map(TermMention::tag)
                .filter(line -> !TEMPLATES.personal(line))
                .distinct()
                .toList();
    }

    private boolean titled(String line) {
        return named(line).anyMatch(TermMention::inTitle);
    }

    private Stream<TermMention> named(String line) {
        return names.stream().filter(name -> name.tag().equals(line));
    }

    private double words(String line) {
        return vocabulary.getOrDefault(line, 0.0);
    }

    private double score(String line) {
        return scores.getOrDefault(line, 0.0);
    }

    private Decision judged(String line, double confidence) {
        List<Word> grounds = named(line)
                .min(Comparator.comparing(TermMention::place))
                .or(() -> terms.stream().filter(term -> term.tag().equals(line)).findFirst())
                .or(() -> Stream.concat(terms.stream(), names.stream()).findFirst())
                .map(TermMention::words)
                .orElse(List.of());
        return new Decision(line, confidence, grounds);
    }
}
