package io.proviso.reading.verify;

import io.proviso.document.Block;
import io.proviso.document.Word;
import io.proviso.language.Analyzer;
import io.proviso.language.Span;
import io.proviso.language.Tokens;
import io.proviso.schema.Field;
import io.proviso.schema.Vocabulary;
import io.proviso.text.DocumentText;
import io.proviso.text.PrintedQuestion;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Checks a yes or a no: whether the quote's sentence is about the field, and affirms or denies it. */
final class BooleanSupport {
    private static final String CONDITION =
            "if|unless|provided|when|whenever|where|once|in case|subject to|until|after|as long as";
    private static final Pattern CLAUSE_BREAK = Pattern.compile(
            "(?i)[;|]|(?<=[.!?]) |\\b(?:but|however|although|whereas|instead(?! of))\\b|\\band (?=no\\b|not\\b)|(?=\\b(?:"
                    + CONDITION + ")\\b)");
    private static final Pattern CONDITIONAL = Pattern.compile("(?i)\\W*(?:" + CONDITION + ")\\b");
    private static final Pattern HARMLESS = Pattern.compile(
            "(?i)\\b(?:not?|cannot) (?:be )?(?:only|less|more|later|lower|exceed\\w*|extra|additional)\\b|\\bor not\\b|\\bno\\. ?\\d|\\bnon-?(?!e\\b)\\w+|☐ ?(?:yes|no)\\b");
    private static final Pattern DENYING =
            Pattern.compile("(?i)[☐✗✘]|\\b(?:unavailable|excluded|prohibited|ineligible|disallowed|false|n/?a)\\b");
    private static final Pattern TICK = Pattern.compile("[☒☑✓✔]");
    private static final int LABEL_WORDS = 4;
    private static final Verdict BY_HEADING = new Verdict(0.8, "Only the heading above its quote names the field.");

    private final FieldWords fieldWords;
    private final Vocabulary vocabulary;

    BooleanSupport(FieldWords fieldWords, Vocabulary vocabulary) {
        this.vocabulary = vocabulary;
        this.fieldWords = fieldWords;
    }

    Verdict check(Field field, boolean value, QuoteContext context) {
        return byAnswer(field, value, context).orElseGet(() -> byWording(field, value, context));
    }

    /** Where a form asks and answers, the answer decides, though the question is worded as a yes. */
    private Optional<Verdict> byAnswer(Field field, boolean value, QuoteContext context) {
        DocumentText document = context.document();
        List<PrintedQuestion> quoted = document.questions().stream()
                .filter(question -> context.match().spans().stream().anyMatch(question.whole()::overlaps))
                .toList();
        List<PrintedQuestion> own = quoted.stream()
                .filter(question -> fieldWords.namesFully(field, document.text(question.subject())))
                .toList();
        boolean sure = !own.isEmpty();
        List<PrintedQuestion> judged =
                sure ? own : quoted.stream().filter(PrintedQuestion::boxed).toList();
        if (judged.size() != 1 || fieldWords.namesFully(field, outside(quoted, context))) {
            return Optional.empty();
        }
        Boolean answer = judged.get(0).answer();
        if (answer == null) {
            return Optional.of(Verdict.unconfirmed("Its boxes say neither yes nor no."));
        }
        if (!sure
                && !context.cued()
                && !about(field, document.text(judged.get(0).subject()), context)) {
            return Optional.of(Verdict.unconfirmed("Its quote does not name this field."));
        }
        return Optional.of(
                answer != value ? Verdict.fails("Its quote says the opposite.") : sure ? Verdict.PLAIN : BY_HEADING);
    }

    /** The quoted words that belong to none of the questions. */
    private static String outside(List<PrintedQuestion> questions, QuoteContext context) {
        return context.match().spans().stream()
                .flatMap(span -> IntStream.range(span.from(), span.to()).mapToObj(word -> new Span(word, word + 1)))
                .filter(word -> questions.stream()
                        .noneMatch(question -> question.whole().overlaps(word)))
                .map(context.document()::text)
                .collect(Collectors.joining(" "));
    }

    private Verdict byWording(Field field, boolean value, QuoteContext context) {
        String statement = statement(context);
        boolean named = context.cued() || fieldWords.namesFully(field, statement);
        if (!named && !about(field, statement, context)) {
            return Verdict.unconfirmed("Its quote does not name this field.");
        }
        List<String> clauses = clauses(statement);
        List<String> own = clauses.stream()
                .filter(clause -> fieldWords.namesFully(field, clause)
                        && !(context.piece().row() && label(clause)))
                .toList();
        boolean row = context.piece().row();
        if (named && own.isEmpty() && !row && !context.cued() && !fieldWords.denied(field, statement)) {
            return Verdict.unconfirmed("Its quote names the field only in a condition.");
        }
        Set<Boolean> said = said(field, statement, clauses, own);
        said.removeIf(affirmed -> affirmed && lacksYes(field, own, context));
        if (!said.contains(value)) {
            return said.isEmpty() || !(named || row || denies(field, statement))
                    ? Verdict.unconfirmed("Its quote says neither yes nor no.")
                    : Verdict.fails("Its quote says the opposite.");
        }
        if (said.size() > 1) {
            return new Verdict(0.78, "Its passage both affirms and denies it.");
        }
        return named || row ? Verdict.PLAIN : BY_HEADING;
    }

    /** A sentence affirms by not denying. A value cell, which may be "-" or in another language, must say yes. */
    private boolean lacksYes(Field field, List<String> own, QuoteContext context) {
        if (!context.piece().row() || context.cued() || context.piece().cells().size() < 2) {
            return false;
        }
        List<Tokens> values = context.piece().cells().stream()
                .map(cell -> new Tokens(Word.join(cell.words())))
                .toList();
        values = values.subList(fieldWords.namesFully(field, values.get(0).text()) ? 1 : 0, values.size());
        boolean worded = values.stream().anyMatch(cell -> cell.text().chars().anyMatch(Character::isLetter));
        return (own.isEmpty() || !worded)
                && !vocabulary.consents.inAny(values)
                && !field.cues().affirms.inAny(FieldWords.cells(context.sentences()))
                && !TICK.matcher(context.sentences()).find();
    }

    /** What a statement says of the field: yes, no, both or neither. Its own clauses are those that name the field. */
    private Set<Boolean> said(Field field, String statement, List<String> clauses, List<String> own) {
        List<String> judged = own.isEmpty()
                ? clauses.stream()
                        .filter(clause -> clauses.size() == 1 || !fieldWords.namesFully(field, clause))
                        .toList()
                : own;
        Set<Boolean> said =
                judged.stream().map(clause -> !denies(field, clause)).collect(Collectors.toCollection(HashSet::new));
        if (fieldWords.denied(field, statement)) {
            said.add(false);
            said.removeIf(affirmed -> affirmed && judged.size() == 1);
        }
        return said;
    }

    /** Whether the sentences and labels around a statement name the field, or it has the words of its description. */
    private boolean about(Field field, String statement, QuoteContext context) {
        return fieldWords.namesFully(field, context.sentences() + " | " + context.labels())
                || (!fieldWords.taught(field) && described(field, statement));
    }

    private boolean described(Field field, String statement) {
        Set<String> said = Analyzer.stemSet(statement);
        return fieldWords.touches(field, statement)
                && Analyzer.stems(field.description()).stream()
                                .distinct()
                                .filter(said::contains)
                                .count()
                        >= 2;
    }

    /** A title or a question says nothing until the sentence after it. */
    private static String statement(QuoteContext context) {
        DocumentText document = context.document();
        Span sentence = document.sentences(context.match().main());
        String text = document.text(sentence);
        if (context.piece().row()) {
            return context.match().spans().size() > 1 || context.quoted().contains(" | ") ? cells(context) : text;
        }
        boolean opens = context.piece().kind() == Block.Kind.HEADING
                || text.endsWith("?")
                || (label(text) && text.endsWith(":"));
        return opens && sentence.to() < document.all().to()
                ? text.replaceAll("[?:.]$", "") + " "
                        + document.text(document.sentences(new Span(sentence.to(), sentence.to() + 1)))
                : text;
    }

    /** The quoted cells of the row, each whole. */
    private static String cells(QuoteContext context) {
        DocumentText document = context.document();
        Span row = document.sentences(context.match().main());
        StringJoiner cells = new StringJoiner(" | ");
        for (int from = row.from(), to = from + 1; from < row.to(); to++) {
            if (to == row.to() || document.startsCell(to)) {
                Span cell = new Span(from, to);
                if (context.match().spans().stream().anyMatch(cell::overlaps)) {
                    cells.add(document.text(cell));
                }
                from = to;
            }
        }
        return cells.toString();
    }

    /** The main clauses. A condition ends at its comma, and its "not" denies nothing. */
    private static List<String> clauses(String statement) {
        List<String> clauses = new ArrayList<>();
        for (String clause : CLAUSE_BREAK.split(statement, -1)) {
            int comma = clause.indexOf(',');
            if (!CONDITIONAL.matcher(clause).lookingAt()) {
                clauses.add(clause);
            } else if (comma >= 0) {
                clauses.add(clause.substring(clause.lastIndexOf(',') + 1) + " " + withoutNegations(clause));
            } else {
                clauses.add("?" + clause);
            }
        }
        List<String> main = clauses.stream()
                .filter(clause ->
                        !clause.startsWith("?") && !Analyzer.words(clause).isEmpty())
                .toList();
        return main.isEmpty()
                ? clauses.stream()
                        .filter(clause -> !Analyzer.words(clause).isEmpty())
                        .map(BooleanSupport::afterCondition)
                        .toList()
                : main;
    }

    /** Without a comma, the consequence is taken to begin at "will", "shall" or "then". */
    private static String afterCondition(String clause) {
        String[] parts = clause.split("(?i)(?=\\b(?:no \\w+ )?(?:will|shall|can|cannot|may|then)\\b)", 2);
        return parts.length < 2 ? clause : withoutNegations(parts[0]) + " " + parts[1];
    }

    private static String withoutNegations(String text) {
        return text.replaceAll("(?i)\\b(?:not?|never)\\b", "");
    }

    private static boolean label(String text) {
        return Analyzer.words(text).size() <= LABEL_WORDS && !text.matches("(?i).*\\b(?:no|not|yes|is|are)\\b.*");
    }

    /** A word of the field's own name, as in {@code no_claims_discount}, is no denial. */
    private static boolean denies(Field field, String clause) {
        List<String> name = Analyzer.words(Analyzer.spelled(field.name()));
        String text = HARMLESS.matcher(clause).replaceAll(" ");
        List<String> denials = new ArrayList<>(
                Analyzer.words(text).stream().filter(Analyzer::negation).toList());
        DENYING.matcher(text).results().forEach(word -> denials.add(word.group().toLowerCase(Locale.ROOT)));
        name.forEach(denials::remove);
        return !denials.isEmpty();
    }
}
