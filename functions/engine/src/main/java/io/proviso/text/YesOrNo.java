package io.proviso.text;

import io.proviso.document.Box;
import io.proviso.language.Span;
import io.proviso.language.Tokens;
import io.proviso.schema.Vocabulary;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the {@link PrintedQuestion}s of a document: "Loan: No", "Loan? ☐ Yes ☒ No", a mark under "Yes" or "No", and "☒ Loan". */
final class YesOrNo {
    // In words.
    private static final int LONGEST_ANSWER = 2;
    private static final int LONGEST_OPTION = 5;

    private final DocumentText document;
    private final TickBoxes boxes;
    private final Vocabulary vocabulary;
    private final List<PrintedQuestion> questions = new ArrayList<>();

    /** A box, and the yes or no that it stands for. */
    private record Offer(Span span, boolean yes, String words, boolean ticked) {}

    private YesOrNo(DocumentText document) {
        this.document = document;
        boxes = document.tickBoxes();
        vocabulary = document.vocabulary();
    }

    static List<PrintedQuestion> in(DocumentText document) {
        YesOrNo finder = new YesOrNo(document);
        finder.ticked();
        finder.written();
        return List.copyOf(finder.questions);
    }

    private void ticked() {
        List<Offer> offers = new ArrayList<>();
        for (TickBoxes.Choice choice : boxes.choices()) {
            Optional<Offer> offer =
                    underHeader(choice).or(() -> offer(choice.whole(), document.text(choice.label()), choice));
            offer.ifPresent(offers::add);
            if (offer.isEmpty() && choice.boxed() && plainOption(choice.label())) {
                questions.add(new PrintedQuestion(choice.label(), choice.whole(), choice.ticked(), true));
            }
        }
        int previousEnd = 0;
        for (int from = 0, to = 1; from < offers.size(); from = to++) {
            Set<String> seen = new HashSet<>(Set.of(offers.get(from).words()));
            while (to < offers.size()
                    && offers.get(to).span().from() == offers.get(to - 1).span().to()
                    && seen.add(offers.get(to).words())) {
                to++;
            }
            List<Boolean> said = offers.subList(from, to).stream()
                    .filter(Offer::ticked)
                    .map(Offer::yes)
                    .distinct()
                    .toList();
            Span answers = new Span(
                    offers.get(from).span().from(), offers.get(to - 1).span().to());
            previousEnd = add(answers, previousEnd, said.size() == 1 ? said.get(0) : null, true);
        }
    }

    private Optional<Offer> underHeader(TickBoxes.Choice choice) {
        Passage cell = document.pieceAt(choice.box().from()).row() ? document.passageOf(choice.box()) : null;
        if (cell == null || cell.words().size() > choice.box().length()) {
            return Optional.empty();
        }
        // Under "Covered", a bare X may as well be a cross that denies.
        boolean cross = cell.text().equals("X");
        return cell.column().stream()
                .filter(header -> !cross || header.text().matches("(?i)yes|y|no|n|n/a"))
                .filter(header -> header.text().matches("[\\p{L} /]{2,}"))
                .flatMap(header -> offer(choice.box(), header.text(), choice).stream())
                .findFirst();
    }

    private Optional<Offer> offer(Span span, String words, TickBoxes.Choice choice) {
        return meaning(words).map(yes -> new Offer(span, yes, words, choice.ticked()));
    }

    private boolean plainOption(Span label) {
        Tokens words = new Tokens(document.text(label));
        return label.length() > 0
                && label.length() <= LONGEST_OPTION
                && !vocabulary.negations.in(words)
                && !vocabulary.denials.in(words);
    }

    private void written() {
        for (Piece piece : document.pieces()) {
            boolean pair = piece.row()
                    && piece.cells().stream()
                                    .filter(cell -> !cell.words().isEmpty())
                                    .count()
                            == 2;
            for (int at = piece.span().from() + 1; at < piece.span().to(); at++) {
                boolean asked = document.startsCell(at) ? pair : boxes.asks(at - 1) || parted(at);
                Span answer = asked ? boxes.phraseFrom(at) : new Span(at, at);
                if (asked && answer.length() <= LONGEST_ANSWER && !boxes.offers(answer)) {
                    meaning(document.text(answer))
                            .ifPresent(yes -> add(answer, piece.span().from(), yes, false));
                }
            }
        }
    }

    /** By a dash, or by a wide gap in its line. */
    private boolean parted(int word) {
        Box before = document.word(word - 1).box();
        Box own = document.word(word).box();
        return "-–—".contains(document.word(word - 1).text())
                || (before.levelWith(own) && own.left() - before.right() > own.height() && !boxes.joined(word));
    }

    /** Adds the question of some answers, which stands before them unless they open its line. Gives where it ends. */
    private int add(Span answers, int earliest, @Nullable Boolean answer, boolean boxed) {
        Span piece = document.pieceAt(answers.from()).span();
        boolean first = answers.from() == piece.from() && answers.to() < piece.to();
        if (first) {
            Span subject = boxes.phraseFrom(answers.to());
            questions.add(new PrintedQuestion(subject, new Span(answers.from(), subject.to()), answer, boxed));
            return subject.to();
        }
        if (answers.from() > earliest) {
            int from = Math.max(earliest, boxes.phraseTo(answers.from() - 1).from());
            questions.add(
                    new PrintedQuestion(new Span(from, answers.from()), new Span(from, answers.to()), answer, boxed));
        }
        return answers.to();
    }

    /** Of words that say yes or no, and nothing else. */
    private Optional<Boolean> meaning(String text) {
        Tokens words = new Tokens(text);
        boolean no = vocabulary.refusals.covered(words) == words.size();
        return words.size() > 0 && (no || vocabulary.consents.covered(words) == words.size())
                ? Optional.of(!no)
                : Optional.empty();
    }
}
