package io.proviso.reading.account;

import io.proviso.document.Cell;
import io.proviso.language.Analyzer;
import io.proviso.language.Quantity;
import io.proviso.language.Tokenized;
import io.proviso.language.Tokens;
import io.proviso.language.Unit;
import io.proviso.reading.table.ScannedTables;
import io.proviso.reading.table.TableScan;
import io.proviso.reading.verify.Proof;
import io.proviso.schema.Cues;
import io.proviso.schema.Vocabulary;
import io.proviso.text.Passage;
import io.proviso.text.Piece;
import io.proviso.text.Sections.Part;
import io.proviso.text.Segment;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Counts the sums of money in rows and lines that have a list's {@code role}, such as the limits or the taxes. */
final class PrintedSums {
    // In words.
    private static final int LONGEST_LABEL = 8;
    private static final int LONGEST_LINE = 14;
    private static final int LONGEST_CELL = 40;

    private static final int FEWEST_ROWS = 3;
    private static final Pattern BARE = Pattern.compile("\\d{2,}");
    private static final Pattern GROUPED = Pattern.compile("\\d{1,3}(,\\d{2,3})*,\\d{3}(\\.\\d\\d)?|\\d+\\.\\d\\d");
    /** A clause of a sentence that is set as a list. */
    private static final Pattern RUNS_ON = Pattern.compile(".*[:;,]( \\p{L}{2,3})?");
    /** The share of a row's words that an item with the same sum must have, to be the same thing. */
    private static final double SAME_NAME = 0.8;

    /**
     * @param words those that stand with it in its cell or line
     * @param role what its words, its row, its column or its title make of it; empty if none of them tells
     */
    private record Sum(Passage passage, Quantity amount, Tokens words, String role) {}

    private final Tally tally;
    private final Cues cues;
    private final Vocabulary.FigureWords figures;
    private final Map<BigDecimal, List<Sum>> taken = new TreeMap<>();
    private final Set<Piece> guessed = new HashSet<>();

    private PrintedSums(Tally tally) {
        this.tally = tally;
        cues = tally.list.cues();
        figures = tally.vocabulary.figures;
    }

    static void count(Tally tally) {
        PrintedSums sums = new PrintedSums(tally);
        Map<Piece, List<Sum>> left = new LinkedHashMap<>();
        for (Part part : tally.document.sections().parts()) {
            sums.of(part).forEach((piece, own) -> left.put(piece, sums.untaken(piece, own)));
        }
        // The sums in a register of claims are no limits or premiums.
        if (left.values().stream().anyMatch(own -> !own.isEmpty())) {
            Set<Integer> register = TableScan.of(tally.document).datedPages(ScannedTables.LONG);
            left.keySet().removeIf(piece -> register.contains(piece.page()));
        }
        left.forEach((piece, own) -> own.stream()
                .filter(sum -> !sums.repeats(sum))
                .limit(1)
                .forEach(sum -> tally.leaveOpen(
                        List.of(piece),
                        sums.named(piece, sum),
                        sums.guessed.contains(piece)
                                        || Segment.of(sum.passage()).prose()
                                ? OpenItem.Evidence.HINT
                                : OpenItem.Evidence.LISTED)));
    }

    /** The list's sums in a table or a paragraph. */
    private Map<Piece, List<Sum>> of(Part part) {
        Map<Piece, List<Sum>> rows = part.passages().stream()
                .flatMap(passage -> sums(passage).stream())
                .collect(Collectors.groupingBy(
                        sum -> tally.document.pieceOf(sum.passage()), LinkedHashMap::new, Collectors.toList()));
        // Where nothing says what the sums are, one row that names a cover speaks for its table.
        List<Sum> untold = rows.values().stream()
                .map(row -> row.get(0))
                .filter(sum -> sum.role().isEmpty())
                .toList();
        boolean claimed = untold.stream().anyMatch(this::claims);
        boolean guess = !claimed && mayBeOurs(part, untold);
        if (guess) {
            untold.forEach(sum -> guessed.add(tally.document.pieceOf(sum.passage())));
        }
        rows.replaceAll((piece, row) -> row.stream()
                .filter(sum -> sum.role().equals(cues.role)
                        || ((claimed || guess)
                                && sum.role().isEmpty()
                                && sum.passage().equals(row.get(0).passage())
                                && sum.amount().number().scale() <= 0))
                .filter(sum -> wanted(piece, sum))
                .toList());
        return rows;
    }

    /** A table of sums that nothing names is a hint to a list that is empty, or that took one of them. */
    private boolean mayBeOurs(Part part, List<Sum> untold) {
        return !cues.sections.isEmpty()
                && part.grid() != null
                && untold.size() >= FEWEST_ROWS
                && (tally.listIsEmpty()
                        || !Collections.disjoint(
                                tally.starts(),
                                untold.stream()
                                        .map(sum -> tally.document.pieceOf(sum.passage()))
                                        .toList()));
    }

    private boolean claims(Sum sum) {
        Passage passage = sum.passage();
        return !cues.sections.isEmpty()
                && (figures.coverages.in(sum.words())
                        || figures.coverages.inAny(passage.row())
                        || passage.row().stream().anyMatch(label -> cues.sections.inAny(label.column()))
                        || cues.sections.inAny(passage.labels()));
    }

    private boolean wanted(Piece piece, Sum sum) {
        Tokens row = new Tokens(tally.document.text(piece.span()));
        return sum.amount().number().signum() != 0
                && !cues.denies.in(row)
                && !tally.vocabulary.totals.inAny(sum.passage().row())
                && !cues.avoid.in(sum.words())
                && !figures.foreign.inAny(sum.passage().labels())
                && !cues.never.inAny(sum.passage().labels())
                && !tally.aside(sum.passage());
    }

    private List<Sum> sums(Passage passage) {
        String text = passage.text();
        int size = passage.words().size();
        boolean prose = passage.kind() == Passage.Kind.CELL
                ? size > LONGEST_CELL && Analyzer.prose(text)
                : (size > LONGEST_LINE && Analyzer.prose(text))
                        || (size > LONGEST_LABEL && text.endsWith("."))
                        || RUNS_ON.matcher(text).matches();
        if (prose || text.chars().noneMatch(Character::isDigit)) {
            return List.of();
        }
        List<Quantity> amounts = tally.document.tickBoxes().chosen(passage, passage.quantities()).stream()
                .filter(number -> money(passage, number))
                .toList();
        List<Sum> sums = new ArrayList<>();
        int from = 0;
        for (int i = 0; i < amounts.size(); i++) {
            Quantity amount = amounts.get(i);
            int to = i + 1 < amounts.size() ? amounts.get(i + 1).start() : text.length();
            // "$5,000 each person $10,000" goes on from its sum; in "Dwelling $5,000 Deductible $100" a label begins.
            boolean follows = i + 1 == amounts.size()
                    || amounts.get(0).start() == 0
                    || text.substring(amount.end(), to).matches("\\W*\\p{Ll}.*");
            int end = follows ? to : amount.end();
            Tokens words = new Tokens(text.substring(from, amount.start()) + " " + text.substring(amount.end(), end));
            boolean sharesLabel = i > 0 && words.size() == 0;
            sums.add(new Sum(
                    passage, amount, words, sharesLabel ? sums.get(i - 1).role() : role(passage, words)));
            from = end;
        }
        return sums;
    }

    private boolean money(Passage passage, Quantity number) {
        return number.unit() == Unit.MONEY
                || (BARE.matcher(passage.text()).matches()
                        && headed(passage.column().stream()).equals(cues.role))
                || (number.unit() == Unit.NONE
                        && passage.dates().isEmpty()
                        && GROUPED.matcher(passage.text())
                                .region(number.start(), number.end())
                                .matches());
    }

    private String role(Passage passage, Tokens words) {
        String own = said(words);
        String row = passage.row().stream()
                .filter(label -> label.quantities().stream().noneMatch(number -> money(label, number)))
                .map(this::said)
                .filter(role -> !role.isEmpty())
                .findFirst()
                .orElse("");
        String column = headed(passage.column().stream());
        String title = headed(passage.titles().stream()
                .limit(1)
                .filter(it -> it.words().size() <= LONGEST_LINE && !figures.mixed.in(it) && !figures.coverages.in(it)));
        // The row of a limit may give its premium too; that of a total gives only totals.
        List<String> said = row.equals(Vocabulary.FigureWords.LIMIT)
                ? List.of(own, column, row, title)
                : List.of(own, row, column, title);
        return said.stream().filter(role -> !role.isEmpty()).findFirst().orElse("");
    }

    private String headed(Stream<Passage> headers) {
        return headers.flatMap(header -> figures.columns.bestTag(header).stream())
                .findFirst()
                .orElse("");
    }

    private String said(Tokenized label) {
        return figures.labels.entrySet().stream()
                .filter(role -> role.getValue().in(label))
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse(figures.qualifiers.in(label) ? Vocabulary.FigureWords.LIMIT : "");
    }

    /** Each value takes one of a row's sums, so that a row with two limits needs two. */
    private List<Sum> untaken(Piece piece, List<Sum> sums) {
        List<Sum> left = new ArrayList<>(sums);
        for (Proof proof : tally.proofsIn(piece)) {
            if (proof.value().isNumber()) {
                BigDecimal value = proof.value().decimalValue().abs();
                left.stream()
                        .filter(sum -> sum.amount().states(value, Unit.NONE)
                                || sum.amount().states(value.negate(), Unit.NONE))
                        .findFirst()
                        .ifPresent(sum -> {
                            left.remove(sum);
                            taken.computeIfAbsent(sum.amount().number(), key -> new ArrayList<>())
                                    .add(sum);
                        });
            }
        }
        return left;
    }

    /** Declarations repeat their sums for each vehicle and on a summary page. Each building has its own. */
    private boolean repeats(Sum sum) {
        Set<String> name = name(sum);
        Set<String> place = place(sum);
        // Equal rows of a page are all cited at the first, so only an item's words tell that it is this one.
        Set<String> both = new HashSet<>(name);
        place.forEach(label -> both.addAll(Analyzer.stemSet(label)));
        return taken.getOrDefault(sum.amount().number(), List.of()).stream()
                .filter(given -> place(given).containsAll(place) || tally.hasItemWith(both, 1))
                .map(this::name)
                .anyMatch(given -> name.stream().filter(given::contains).count() >= SAME_NAME * name.size());
    }

    private Set<String> place(Sum sum) {
        return Stream.concat(sum.passage().labels().stream(), sum.passage().headings().stream())
                .filter(figures.places::in)
                .map(label -> String.join(" ", Analyzer.words(label.text())))
                .collect(Collectors.toSet());
    }

    private Set<String> name(Sum sum) {
        Passage passage = sum.passage();
        Stream<String> row = passage.kind() == Passage.Kind.CELL
                ? tally.document.pieceOf(passage).cells().stream()
                        .map(Cell::text)
                        .filter(cell -> !cell.equals(passage.text()))
                : Stream.empty();
        return Stream.of(
                        Stream.of(sum.words().text()),
                        row,
                        passage.column().stream()
                                .limit(1)
                                .filter(figures.qualifiers::in)
                                .map(Passage::text))
                .flatMap(texts -> texts)
                .flatMap(text -> Analyzer.stems(text).stream())
                .filter(stem -> !Analyzer.number(stem))
                .collect(Collectors.toSet());
    }

    /** Where a row gave something, the sum that it did not give. */
    private String named(Piece piece, Sum sum) {
        String amount = sum.passage()
                .text()
                .substring(sum.amount().start(), sum.amount().end());
        String opening = tally.opening(piece);
        return tally.gave(List.of(piece)) || !opening.contains(amount) ? amount + " in " + opening : opening;
    }
}
