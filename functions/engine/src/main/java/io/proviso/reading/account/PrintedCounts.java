package io.proviso.reading.account;

import io.proviso.language.Phrases;
import io.proviso.language.Span;
import io.proviso.language.Tokens;
import io.proviso.schema.Field;
import io.proviso.schema.Vocabulary;
import io.proviso.text.DocumentText;
import io.proviso.text.Segment;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Holds the length of a list against the count that its document prints: "800 scheduled units", "Total claims: 12". */
public final class PrintedCounts {

    private static final Pattern WHOLE = Pattern.compile("\\(?(\\d{1,3}(?:,\\d{3})?|\\d{1,6})[).]?");

    /** In heights of the text: how far under its label a count may stand. */
    private static final float REACH = 1.5f;

    /** From here on, a number may be a year or a sum ("Total losses 48,200"), and is surely a count only near the list's length. */
    private static final int LARGE = 1000;

    private static final int MOST_TIMES = 10;

    private final DocumentText document;
    private final Phrases things;

    private record Count(int number, Segment label) {}

    private PrintedCounts(DocumentText document, Phrases things) {
        this.document = document;
        this.things = things;
    }

    /** Counts of a part of the list are smaller than that of all, so only the largest is held against it. */
    public static Optional<Mismatch> check(Field list, int items, DocumentText document) {
        Vocabulary.TableWords words = document.vocabulary().tables;
        Optional<String> thing = words.things
                .bestTag(list.nameTokens())
                .or(() -> list.element().slots().stream()
                        .flatMap(field -> words.things.bestTag(field.nameTokens()).stream())
                        .collect(Collectors.groupingBy(tag -> tag, LinkedHashMap::new, Collectors.counting()))
                        .entrySet()
                        .stream()
                        .max(Map.Entry.comparingByValue())
                        .map(Map.Entry::getKey));
        PrintedCounts counts = new PrintedCounts(document, words.counts(thing.orElse(""), list.name()));
        return document.lines().pages().stream()
                .flatMap(page -> document.lines().segments(page).stream())
                .flatMap(segment -> counts.in(segment).stream())
                .filter(count -> likely(count, items) || count.label().text().contains(":"))
                .filter(count -> items > 0 || !words.looseThings.in(count.label()))
                .filter(count -> count.number() > items)
                .max(Comparator.comparing((Count count) -> likely(count, items)).thenComparingInt(Count::number))
                .map(count -> new Mismatch(
                        "page %d counts %d (\"%s\"), and it has %d"
                                .formatted(
                                        count.label().page(),
                                        count.number(),
                                        count.label().text(),
                                        items),
                        likely(count, items)));
    }

    private static boolean likely(Count count, int items) {
        return count.number() < LARGE || count.number() <= MOST_TIMES * items;
    }

    /** The number stands in the phrase, directly after it, or beside or under a segment that is only the phrase. */
    private Optional<Count> in(Segment segment) {
        Tokens tokens = segment.tokens();
        Span phrase = things.find(segment).stream()
                .max(Comparator.comparingInt(Span::length))
                .orElse(null);
        if (phrase == null
                || segment.prose()
                || document.vocabulary().tables.notCounts.in(segment)
                || document.vocabulary().atMost.in(segment)
                || document.vocabulary().maximum.in(segment)) {
            return Optional.empty();
        }
        Optional<Integer> own = IntStream.range(phrase.from(), Math.min(tokens.size(), phrase.to() + 1))
                .filter(tokens::number)
                .mapToObj(token -> segment.word(segment.passage().wordOf(token)))
                .findFirst()
                .flatMap(PrintedCounts::whole);
        if (own.isPresent() || phrase.length() < tokens.size()) {
            return own.map(number -> new Count(number, segment));
        }
        return Stream.concat(
                        document.lines().right(segment).stream().limit(1),
                        document.lines().below(segment, REACH).stream())
                .flatMap(value -> whole(value.text()).stream())
                .findFirst()
                .map(number -> new Count(number, segment));
    }

    private static Optional<Integer> whole(String text) {
        Matcher number = WHOLE.matcher(text);
        return number.matches() ? Optional.of(Integer.parseInt(number.group(1).replace(",", ""))) : Optional.empty();
    }
}
