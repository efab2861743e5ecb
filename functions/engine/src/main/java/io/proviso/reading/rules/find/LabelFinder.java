package io.proviso.reading.rules.find;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import io.proviso.document.Word;
import io.proviso.language.Phrases;
import io.proviso.language.Span;
import io.proviso.language.Tokens;
import io.proviso.language.WrittenDate;
import io.proviso.reading.verify.Claim;
import io.proviso.schema.Cues;
import io.proviso.schema.Field;
import io.proviso.text.Passage;
import io.proviso.text.Sections;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the text or date that stands beside or beneath a label, as on a form or a schedule. */
final class LabelFinder {
    // In words.

    private static final int LONGEST_UNMARKED_VALUE = 6;

    private static final int LONGEST_LOWER_CASE_LABEL = 4;
    private static final int SPARE = 2;
    private static final int DATE_REACH = 4;

    /** The part of a label's score that a hint has. */
    private static final double HINTED = 0.7;

    /** A label and the words that answer it. {@code source} is the passage that holds those words. */
    record Pair(Passage label, Passage value, Passage source, double score) {
        Clue clue(JsonNode parsed, Cues cues, Reading reading) {
            Span whole = new Span(0, source.tokens().size());

            return Clue.citing(parsed, score + reading.adjustment(cues, source, whole), source, source.words())
                    .labelled(label);
        }
    }

    private LabelFinder() {}

    static List<Claim> find(Field field, Reading reading) {
        Cues cues = reading.cues(field);
        List<Clue> clues = new ArrayList<>();

        for (Pair pair : pairs(cues, reading)) {
            JsonNode value = field.item() == null
                    ? Scalars.parse(field, pair.value(), reading)
                    : list(field.item(), pair.value(), reading);
            if (value != null) {
                clues.add(pair.clue(value, cues, reading));
            }
        }
        if (field.item() != null && field.item().type() == Field.Type.STRING) {
            clues.addAll(bullets(cues, reading));
        }
        if ("date".equals(field.format())) {
            datesInProse(field, cues, reading, clues);
        }
        return Weighing.of(field, clues, reading);
    }

    /** The answers to the cues' {@code labels} and {@code hints}: after a colon, in the next cell, or on the next line. */
    static List<Pair> pairs(Cues cues, Reading reading) {
        List<Pair> pairs = new ArrayList<>();
        Passage previous = null;
        for (Passage passage : reading.passages()) {
            Passage label = labelOf(passage, previous);
            Passage header =
                    passage.column().isEmpty() ? null : passage.column().get(0);
            for (boolean sure : List.of(true, false)) {
                double weight = sure ? 1 : HINTED;
                Phrases labels = sure ? cues.labels : cues.hints;
                labels.find(passage).forEach(span -> inline(passage, span, weight, pairs));
                if (label != null && names(labels, label, cues)) {
                    double score = label.kind() == Passage.Kind.CELL ? Weights.SURE : Weights.LIKELY;
                    pairs.add(new Pair(label, passage, passage, weight * score));
                }
                if (header != null && names(labels, header, cues)) {
                    pairs.add(new Pair(header, passage, passage, weight * Weights.POSSIBLE));
                }
            }
            previous = passage;
        }
        return pairs;
    }

    private static @Nullable Passage labelOf(Passage passage, @Nullable Passage previous) {
        if (passage.kind() == Passage.Kind.CELL) {
            // Without headers, labels and values take turns along a row.
            boolean label = passage.text().endsWith(":")
                    || (passage.column().isEmpty() && passage.row().size() % 2 == 0);
            return label || passage.row().isEmpty() ? null : passage.row().get(0);
        }
        boolean answers = previous != null
                && previous.kind() == Passage.Kind.TITLE
                && !passage.text().contains(":");
        return answers ? previous : null;
    }

    /** Whether a short passage is the label, give or take a word, and not that of a rival. */
    private static boolean names(Phrases labels, Passage label, Cues cues) {
        return labels.find(label).stream()
                .anyMatch(span -> spare(label, span) <= SPARE
                        && cues.rivals.find(label).stream().noneMatch(rival -> rival.length() > span.length()));
    }

    private static long spare(Passage label, Span span) {
        return IntStream.range(0, label.tokens().size())
                .filter(at ->
                        (at < span.from() || at >= span.to()) && !label.tokens().bracketed(at))
                .count();
    }

    private static void inline(Passage passage, Span span, double weight, List<Pair> pairs) {
        Tokens tokens = passage.tokens();
        int next = span.to();
        while (tokens.bracketed(next)) {
            next++;
        }
        boolean marked = Stream.of(":", " - ", " – ", "#").anyMatch(tokens.between(next - 1, next)::contains);
        boolean copula = next < tokens.size() && List.of("is", "are").contains(tokens.get(next));
        next += copula ? 1 : 0;
        if (next == tokens.size()) {
            return;
        }
        int first = passage.wordOf(next);
        boolean terse = span.from() == 0
                && passage.words().size() - first <= LONGEST_UNMARKED_VALUE
                && !Character.isLowerCase(passage.words().get(first).text().charAt(0));
        if ((marked || copula || terse) && first > passage.wordOf(span.to() - 1)) {
            // "Date:" answers to "date" better than "Due date:" does.
            double score = (marked ? Weights.SURE : Weights.POSSIBLE) - (span.from() > 0 ? Weights.TINY_STEP : 0);
            pairs.add(new Pair(
                    passage,
                    trimmed(passage.part(first, endOfValue(passage.words(), first))),
                    passage,
                    weight * score));
        }
    }

    /** A value ends where the line's next label begins: after a wide gap, or else at the last capital before its colon. */
    private static int endOfValue(List<Word> words, int first) {
        int last = words.size();
        int colon = IntStream.range(first + 1, last)
                .filter(at -> words.get(at).text().endsWith(":"))
                .findFirst()
                .orElse(last);
        int end = colon;
        for (int at = colon; colon < last && at > first; at--) {
            if (apart(words.get(at - 1), words.get(at))) {
                return at;
            }
            end = Character.isUpperCase(words.get(end).text().charAt(0)) ? end : at;
        }
        // A colon after many small words is the value's own.
        return colon - end < LONGEST_LOWER_CASE_LABEL
                        || Character.isUpperCase(words.get(end).text().charAt(0))
                ? end
                : last;
    }

    private static boolean apart(Word left, Word right) {
        return !left.box().levelWith(right.box())
                || right.box().left() - left.box().right() > left.box().height();
    }

    /** Without the punctuation that ends its sentence. "Ltd." and "Inc." keep theirs. */
    private static Passage trimmed(Passage value) {
        List<Word> words = new ArrayList<>(value.words());
        Word last = words.get(words.size() - 1);
        String text = last.text();
        if (text.length() > 1
                && ".,;".indexOf(text.charAt(text.length() - 1)) >= 0
                && !text.matches("(?i)ltd\\.|inc\\.|co\\.|corp\\.|.\\..\\.")) {
            String bare = text.substring(0, text.length() - 1);
            words.set(
                    words.size() - 1,
                    new Word(bare, last.page(), last.box(), last.tail(), last.mark(), last.certainty()));
        }
        return value.with(words);
    }

    private static void datesInProse(Field field, Cues cues, Reading reading, List<Clue> clues) {
        for (Passage passage : reading.passages()) {
            for (Span label : cues.labels.find(passage)) {
                for (WrittenDate date : passage.dates()) {
                    Span span = passage.tokens().span(date.start(), date.end());
                    if (span.from() >= label.to() && span.from() - label.to() <= DATE_REACH) {
                        clues.add(
                                reading.clue(cues, Scalars.date(field, date, reading), Weights.LIKELY, passage, span));

                        break;
                    }
                }
            }
        }
    }

    private static @Nullable JsonNode list(Field item, Passage passage, Reading reading) {
        ArrayNode values = JsonNodeFactory.instance.arrayNode();
        List<Word> words = passage.words();
        int from = 0;
        for (int i = 0; i < words.size(); i++) {
            String word = words.get(i).text();
            boolean listed = passage.text().contains(", ") || item.type() != Field.Type.STRING;
            boolean joins = listed && (word.equals("and") || word.equals("or"));
            if (joins || word.endsWith(",") || word.endsWith(";") || i == words.size() - 1) {
                int to = joins ? i : i + 1;
                JsonNode value = to > from ? Scalars.parse(item, trimmed(passage.part(from, to)), reading) : null;
                if (value != null) {
                    values.add(value);
                }
                from = i + 1;
            }
        }
        return values.isEmpty() ? null : values;
    }

    /** The list items beneath a title that is the label. */
    private static List<Clue> bullets(Cues cues, Reading reading) {
        Map<Passage, List<Sections.Part>> lists = new LinkedHashMap<>();
        for (Sections.Part part : reading.sections().parts()) {

            if (!part.marker().isEmpty()) {
                part.first().titles().stream()
                        .filter(title -> names(cues.labels, title, cues))
                        .findFirst()
                        .ifPresent(title -> lists.computeIfAbsent(title, key -> new ArrayList<>())
                                .add(part));
            }
        }
        List<Clue> clues = new ArrayList<>();
        lists.forEach((title, parts) -> {
            ArrayNode values = JsonNodeFactory.instance.arrayNode();
            List<List<Word>> quotes =
                    parts.stream().map(part -> Passage.wordsOf(part.passages())).toList();
            quotes.forEach(words -> values.add(Word.join(words)));
            clues.add(new Clue(values, Weights.SURE, title, quotes, ""));
        });
        return clues;
    }
}
