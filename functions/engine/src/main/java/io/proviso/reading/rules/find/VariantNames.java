package io.proviso.reading.rules.find;

import io.proviso.language.Phrases;
import io.proviso.language.Span;
import io.proviso.language.Tokens;
import io.proviso.language.Unit;
import io.proviso.text.Passage;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Says which option a number holds for, from the words beside it and the labels of its row and column. */
final class VariantNames {

    private static final Pattern EDGES = Pattern.compile(
            "^(?:[\\s,;:/.•·()–-]|and\\b|or\\b|to\\b){1,20}|(?:[\\s,;:/.•·(–-]|\\band|\\bor|\\bto){1,20}$");

    private final Map<Passage, List<LabelledNumber>> byPassage;
    private final Keywords keywords;
    private final Phrases options;
    private final Phrases qualifying;

    VariantNames(List<LabelledNumber> numbers, Keywords keywords) {
        byPassage = numbers.stream().collect(Collectors.groupingBy(LabelledNumber::passage));
        this.keywords = keywords;
        options = keywords.vocabulary().options;
        qualifying = keywords.vocabulary().qualifying;
    }

    /** "" if nothing limits it. */
    String of(LabelledNumber number) {
        Passage passage = number.passage();
        List<String> parts = new ArrayList<>();
        for (List<Passage> labels : List.of(passage.row(), passage.column())) {
            for (int i = labels.size() - 1; i >= 0; i--) {
                if (namesOption(labels.get(i))) {
                    parts.add(labels.get(i).text());
                }
            }
        }
        parts.add(beside(number, byPassage.getOrDefault(passage, List.of())));
        passage.titles().stream().filter(options::in).forEach(title -> parts.add(0, title.text()));
        return parts.stream()
                .map(VariantNames::trim)
                .filter(part -> !part.isEmpty())
                .distinct()
                .collect(Collectors.joining(", "));
    }

    private boolean namesOption(Passage label) {
        Keywords.Topic topic = keywords.topic(label);
        if (!label.row().isEmpty() && label.quantities().stream().anyMatch(it -> it.unit() != Unit.NONE)) {
            return false;
        }
        if (topic.own() > 0 || topic.bound() != Keywords.Bound.NONE) {
            return options.in(label);
        }
        // The cell to the left may be the other end of the same range.
        return options.in(label) || (label.row().isEmpty() || label.quantities().isEmpty()) && byPassage.size() > 1;
    }

    /** The words before the number if the passage puts options first ("Single pay: 60"), else those after it. */
    private String beside(LabelledNumber number, List<LabelledNumber> siblings) {
        Passage passage = number.passage();
        List<Span> named = options.find(passage);
        LabelledNumber first = siblings.get(0);
        int start = first.label().token();
        Tokens tokens = passage.tokens();
        boolean colons = siblings.size() > 1
                && tokens.between(first.span().to() - 1, siblings.get(1).span().from())
                        .contains(":");
        boolean leading = colons
                || named.stream()
                        .anyMatch(span -> span.from() >= start
                                && span.to() <= first.span().from());
        int index = siblings.indexOf(number);
        int previous = index == 0 ? start : siblings.get(index - 1).span().to();
        int next = index + 1 < siblings.size() ? siblings.get(index + 1).span().from() : tokens.size();
        Span own = number.span();
        Span words = leading ? new Span(previous, own.from()) : new Span(own.to(), next);
        if (named.stream().noneMatch(words::overlaps) && !leading) {
            return "";
        }
        int opening = words.from();
        while (opening < words.to()
                && qualifying.lengthAt(tokens, opening) == 0
                && options.lengthAt(tokens, opening) == 0) {
            opening++;
        }
        // "shall be allowed for monthly premiums" is told by its "for".
        boolean worded = opening < words.to() && qualifying.lengthAt(tokens, opening) > 0;
        return tokens.between((worded ? opening : words.from()) - 1, words.to());
    }

    private static String trim(String text) {
        String trimmed = EDGES.matcher(text).replaceAll("");
        int close = trimmed.indexOf(')');
        boolean unopened = close >= 0 && trimmed.lastIndexOf('(', close) < 0;
        return unopened ? (trimmed.substring(0, close) + trimmed.substring(close + 1)).strip() : trimmed;
    }
}
