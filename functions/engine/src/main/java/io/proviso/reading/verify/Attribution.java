package io.proviso.reading.verify;

import com.fasterxml.jackson.databind.JsonNode;
import io.proviso.language.Analyzer;
import io.proviso.language.Span;
import io.proviso.language.Tokenized;
import io.proviso.language.Tokens;
import io.proviso.language.Values;
import io.proviso.schema.Check;
import io.proviso.schema.Cues;
import io.proviso.schema.Field;
import io.proviso.schema.Schema;
import io.proviso.schema.Vocabulary;
import io.proviso.text.DocumentText;
import io.proviso.text.Match;
import io.proviso.text.Passage;
import io.proviso.text.Piece;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Checks that the page gives a number or a date to this field, and not to the other bound, another field or another
 * item. The quote is known to spell it.
 */
final class Attribution {
    /** In tokens: how near another subject or a bound must stand to be a value's label. */
    private static final int NEAR = 3;

    private static final int LONGEST_LABEL = 12;

    private final Schema schema;
    private final Vocabulary vocabulary;
    private final DocumentText document;
    private final Subjects subjects;

    private enum Side {
        NONE,
        MIN,
        MAX,
        BOTH;

        Side and(Side other) {
            return this == NONE || this == other ? other : other == NONE ? this : BOTH;
        }

        boolean opposes(Side other) {
            return (this == MIN && other == MAX) || (this == MAX && other == MIN);
        }
    }

    Attribution(Schema schema, DocumentText document) {
        this.schema = schema;
        this.document = document;
        vocabulary = schema.vocabulary();
        subjects = new Subjects(schema);
    }

    Verdict check(Field field, JsonNode value, Match match, ReplyContext reply) {
        if (!field.numeric() && !"date".equals(field.format())) {
            return Verdict.PLAIN;
        }
        List<PrintedValue> all = PrintedValue.around(match, field, document);
        return all.stream()
                .filter(printed -> same(printed.value(), value))
                .filter(printed -> match.spans().stream()
                        .anyMatch(span ->
                                document.tokensOf(printed.passage(), span).overlaps(printed.span())))
                .map(printed -> judge(field, printed, all, reply))
                .max(Comparator.comparingDouble(Verdict::strength))
                .orElse(Verdict.PLAIN);
    }

    /** A twelfth of a year comes rounded. */
    private static boolean same(JsonNode printed, JsonNode value) {
        return Values.same(printed, value)
                || (value.isNumber() && Math.abs(printed.asDouble() - value.asDouble()) < 0.001);
    }

    private Verdict judge(Field field, PrintedValue printed, List<PrintedValue> all, ReplyContext reply) {
        Verdict labelled = byBound(field, printed).worse(bySubject(field, printed));
        if (labelled.strength() < 1) {
            return labelled;
        }
        if (inAnotherRow(field, printed.passage(), reply)) {
            return Verdict.unconfirmed("It stands in another row than its item's name.");
        }
        if (stray(field, printed, all)) {
            return Verdict.unconfirmed("The number may count something else.");
        }
        Optional<Verdict> ranged = field.numeric()
                ? Optional.empty()
                : IsoSupport.inRange(
                        field,
                        LocalDate.parse(printed.value().asText()),
                        printed.passage().text(),
                        vocabulary);
        if (ranged.isPresent()) {
            return ranged.get();
        }
        return all.stream()
                .filter(other -> !Values.same(other.value(), printed.value()))
                .filter(other -> contests(field, other, printed, reply))
                .filter(other -> !stray(field, other, all)
                        && !subject(field, other).foreign()
                        && byBound(field, other).holds())
                .findFirst()
                .map(other -> Verdict.unconfirmed(
                        "Its passage also gives " + Values.text(other.value()) + ", which may be the one meant."))
                .orElse(Verdict.PLAIN);
    }

    /** Whether a cell's row has a label of its own in the column of the item's name, and the name is no caption over it. */
    private boolean inAnotherRow(Field field, Passage cell, ReplyContext reply) {
        Passage name = reply.name();
        if (name == null
                || name.block() != cell.block()
                || cell.row().size() <= name.row().size()) {
            return false;
        }
        Passage label = cell.row().get(cell.row().size() - 1 - name.row().size());
        Set<String> fieldName = Analyzer.stemSet(Analyzer.spelled(field.name()));
        boolean labelled = Analyzer.stems(label.text()).stream()
                .anyMatch(stem -> !Analyzer.number(stem) && !reply.words().contains(stem) && !fieldName.contains(stem));
        Piece named = document.pieceOf(name);
        Piece row = document.pieceOf(cell);
        boolean captioned = named.header()
                || (named.index() < row.index()
                        && caption(named)
                        && document.pieces().subList(named.index() + 1, row.index()).stream()
                                .noneMatch(Attribution::caption));
        return labelled && !row.equals(named) && !document.pieceOf(label).equals(named) && !captioned;
    }

    private static boolean caption(Piece row) {
        return row.cells().stream().filter(cell -> !cell.words().isEmpty()).count() == 1;
    }

    private Verdict byBound(Field field, PrintedValue printed) {
        Side wanted = bound(field);
        if (wanted == Side.NONE) {
            return Verdict.PLAIN;
        }
        Passage passage = printed.passage();
        Side inline = bound(passage, printed.before());
        Side byLabels = labels(printed).stream()
                .filter(label -> !subjects.of(field, label).foreign())
                .map(label -> bound(label, new Span(0, label.tokens().size())))
                .reduce(Side.NONE, Side::and);
        // "18 (minimum) and 65 (maximum)" has its bounds behind.
        int next = printed.span().to();
        boolean behind = bound(passage, new Span(next, next + 1)) == wanted
                && (passage.tokens().bracketed(next) || passage.tokens().size() == next + 1);
        if (behind || !(inline == Side.NONE ? byLabels : inline).opposes(wanted)) {
            return Verdict.PLAIN;
        }
        String reason = "The page gives it as a " + (wanted == Side.MIN ? "maximum." : "minimum.");
        boolean sure = inline == Side.NONE
                ? bound(passage, new Span(0, passage.tokens().size())).and(byLabels) == byLabels
                : byLabels.and(inline) == inline && labelsIt(field, printed);
        return sure ? Verdict.fails(reason) : Verdict.unconfirmed(reason);
    }

    /** Whether the bound before a value stands near it, or begins the field's label. */
    private boolean labelsIt(Field field, PrintedValue printed) {
        return IntStream.range(printed.before().from(), printed.before().to())
                .anyMatch(at -> bound(printed.passage(), new Span(at, at + 1)) != Side.NONE
                        && (printed.span().from() - at <= NEAR + 1
                                || subjects.of(field, printed.passage(), new Span(at + 1, at + 2))
                                        == Subjects.Subject.OWN));
    }

    private Verdict bySubject(Field field, PrintedValue printed) {
        Subjects.Subject subject = subject(field, printed);
        if (!subject.foreign()) {
            return Verdict.PLAIN;
        }
        Passage passage = printed.passage();
        List<Passage> near =
                Stream.concat(Stream.of(passage), passage.labels().stream()).toList();
        // One figure may serve two fields, unless the schema or the document keeps them apart.
        boolean sure = subject == Subjects.Subject.OTHER_FIELD
                && !subjects.labelled(field, near)
                && !field.cues().statements.in(passage)
                && (field.cues().rivals.inAny(near)
                        || subjects.labelled(field, document.sections().passages()));
        return sure
                ? Verdict.fails("Its label names another field.")
                : Verdict.unconfirmed("Its label may name something else.");
    }

    /** What the words beside a value say that it is, or else its row and column. */
    private Subjects.Subject subject(Field field, PrintedValue printed) {
        Passage passage = printed.passage();
        Span before = printed.before();
        Span after = printed.after();
        if (subjects.of(field, passage, before) == Subjects.Subject.OWN) {
            return Subjects.Subject.OWN;
        }
        Subjects.Subject beside = Stream.of(
                        subjects.of(
                                field, passage, new Span(Math.max(before.from(), before.to() - NEAR - 1), before.to())),
                        subjects.of(field, passage, new Span(after.from(), Math.min(after.to(), after.from() + 1))))
                .filter(subject -> subject.compareTo(Subjects.Subject.HINTED) > 0)
                .findFirst()
                .orElse(Subjects.Subject.NONE);
        return beside != Subjects.Subject.NONE
                ? beside
                : labels(printed).stream()
                        .map(label -> subjects.of(field, label))
                        .max(Comparator.naturalOrder())
                        .orElse(beside);
    }

    /** The cells to its left that hold no values of their own, and those above it. */
    private static List<Passage> labels(PrintedValue printed) {
        return Stream.concat(
                        printed.passage().row().stream()
                                .filter(cell -> cell.quantities().isEmpty()),
                        printed.passage().column().stream())
                .filter(label -> label.tokens().size() <= LONGEST_LABEL)
                .toList();
    }

    /** Out of the field's range, part of a reference or a name, or without the unit that its neighbours have. */
    private boolean stray(Field field, PrintedValue printed, List<PrintedValue> all) {
        Cues cues = field.cues();
        double number = printed.value().asDouble();
        return (field.numeric() && (number < cues.lowest || number > cues.highest))
                || Stream.of(vocabulary.ignore, cues.ignore)
                        .flatMap(phrases -> phrases.find(printed.passage()).stream())
                        .anyMatch(printed.span()::overlaps)
                || (printed.bare()
                        && all.stream().anyMatch(other -> !other.bare())
                        && !(printed.alone() && subject(field, printed) == Subjects.Subject.OWN));
    }

    /** Whether another value of the sentence or row has as good a right to the field. */
    private boolean contests(Field field, PrintedValue other, PrintedValue printed, ReplyContext reply) {
        Side end = end(field);
        if (end != Side.NONE) {
            return (Values.compare(other.value(), printed.value()) > 0) == (end == Side.MAX)
                    && (subject(field, other) == Subjects.Subject.OWN
                            || subject(field, printed) != Subjects.Subject.OWN
                            || other.passage().equals(printed.passage()));
        }
        int lead = printed.joined(other) ? 0 : Long.compare(fit(field, other, reply), fit(field, printed, reply));
        if (lead != 0) {
            return lead > 0;
        }
        boolean unused = !reply.values().contains(Values.key(other.value()));
        // Between cells, only the schema can know which one to expect.
        return other.passage().equals(printed.passage())
                ? unused
                : field.cues().pick.equals("largest")
                        && Values.compare(other.value(), printed.value()) > 0
                        && (unused || subject(field, printed) != Subjects.Subject.OWN);
    }

    /** How many of its item's words stand at a value, and one more for the field's label. */
    private long fit(Field field, PrintedValue printed, ReplyContext reply) {
        Tokens tokens = printed.passage().tokens();
        long shared = Stream.concat(
                        Stream.of(tokens.text(printed.before()), tokens.text(printed.after())),
                        printed.passage().column().stream().map(Passage::text))
                .flatMap(text -> Analyzer.stems(text).stream())
                .distinct()
                .filter(reply.words()::contains)
                .count();
        return shared + (subject(field, printed) == Subjects.Subject.OWN ? 1 : 0);
    }

    /** Which of several values the field wants: by its bound, its envelope, or its place in an ordered check. */
    private Side end(Field field) {
        Side end = switch (field.envelope()) {
            case MIN -> Side.MIN;
            case MAX -> Side.MAX;
            default -> bound(field);
        };
        for (Check check : schema.checks()) {
            int place = check.kind() == Check.Kind.ORDERED ? check.paths().indexOf(field.path()) : -1;
            if (end == Side.NONE && place >= 0 && check.paths().size() == 2) {
                end = place == 0 ? Side.MIN : Side.MAX;
            }
        }
        return end;
    }

    private Side bound(Field field) {
        Tokens name = new Tokens(field.cues().bound.isEmpty() ? Analyzer.spelled(field.name()) : field.cues().bound);
        Side bound = bound(name, new Span(0, name.size()));
        return bound == Side.BOTH ? Side.NONE : bound;
    }

    private Side bound(Tokenized text, Span span) {
        return IntStream.range(span.from(), span.to())
                .mapToObj(at -> vocabulary.minimum.lengthAt(text, at) > 0
                        ? Side.MIN
                        : vocabulary.maximum.lengthAt(text, at) > 0 ? Side.MAX : Side.NONE)
                .reduce(Side.NONE, Side::and);
    }
}
