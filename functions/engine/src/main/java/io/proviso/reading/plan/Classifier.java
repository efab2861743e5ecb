package io.proviso.reading.plan;

import io.proviso.base.Lazy;
import io.proviso.document.Word;
import io.proviso.text.DocumentText;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Tells what a document is from the trade's words in it, which schemas/classification.yaml lists. */
public final class Classifier {
    static final String LIFE = "life";
    static final String PC = "pc";
    static final String NOT_INSURANCE = "not_insurance";

    /** Policies have several insurance words in a hundred; a loan or lease with an insurance clause, under one. */
    private static final double LEAST_DENSITY = 0.005;

    /** What a title such as "Loan Agreement" takes from the density. */
    private static final double FOREIGN_TITLE = 0.03;

    private static final double DENSITY_WEIGHT = 1000;
    private static final double BY_LIST = 0.8;
    private static final double ENGLISH_DENSITY = 0.04;
    private static final int LEAST_VARIETY = 3;
    /** In tokens: so short a text cannot have much variety. */
    private static final int SNIPPET = 150;

    // What speaks for a type of document. The other types all name the usual one, so its title says less.
    private static final double TITLE = 10;
    private static final double USUAL_TITLE = 4;
    private static final double SIGN = 2;
    private static final double PAGES_PER_POINT = 5;
    private static final double MOST_FOR_LENGTH = 5;

    /** How many mentions in the body one in the title is worth. */
    private static final int TITLE_MENTIONS = 9;

    private final DocumentText text;
    private final Prominence outline;
    private final int pages;
    private final List<TermMention> mentions;
    private final Lazy<List<KnownList>> lists;

    public Classifier(DocumentText text) {
        this(text, 1, Integer.MAX_VALUE);
    }

    /** Of some pages only, both included. */
    Classifier(DocumentText text, int from, int to) {
        this.text = text;
        outline = new Prominence(text, from, to);
        pages = (int) text.document().pages().stream()
                .filter(page -> page.number() >= from && page.number() <= to)
                .count();
        mentions = outline.mentions(ClassifierWords.FILE.families);
        String title = tagged("list")
                .filter(TermMention::inTitle)
                .flatMap(mention -> mention.words().stream())
                .map(Word::text)
                .collect(Collectors.joining(" "));
        lists = new Lazy<>(() -> KnownList.in(text, from, to, title));
    }

    /** In tokens. */
    int length() {
        return outline.length();
    }

    /** {@code life}, {@code pc} or {@code not_insurance}. */
    Decision family() {
        double life = weight(mentions, LIFE) + weight(mentions, "health");
        double pc = weight(mentions, PC) + weight(mentions, "property");
        List<TermMention> trade = tagged("insurance", LIFE, PC).toList();
        if (tagged("list").anyMatch(TermMention::inTitle)
                && tagged("other").noneMatch(TermMention::inTitle)
                && !trade.isEmpty()
                && pc >= life) {
            return new Decision(PC, BY_LIST, List.of());
        }
        double length = Math.max(1, outline.length());
        double density = (trade.size() - tagged("other").count()) / length
                - (tagged("other").anyMatch(TermMention::inTitle) ? FOREIGN_TITLE : 0);
        long variety = trade.stream().map(TermMention::phrase).distinct().count();
        boolean varied = variety >= LEAST_VARIETY
                || (length < SNIPPET
                        && (variety > 1 || tagged(LIFE, PC).findAny().isPresent()));
        boolean sparse = density < LEAST_DENSITY || !varied;
        // The injuries in a loss run are words of health, but it has none of life insurance.
        if ((sparse || life >= pc)
                && tagged("other", LIFE).noneMatch(TermMention::inTitle)
                && (sparse || tagged(LIFE).findAny().isEmpty())
                && lists().stream().anyMatch(list -> list.kind().suffices())) {
            return new Decision(PC, BY_LIST, List.of());
        }
        if (sparse) {
            // Too few insurance words may also mean a language that the vocabulary lacks.
            double confidence = Decision.confidence(
                    weight(mentions, "other") + (english() ? SIGN : 0), DENSITY_WEIGHT * Math.max(0, density));
            return new Decision(NOT_INSURANCE, confidence, List.of());
        }
        double confidence = Math.min(
                Decision.confidence(Math.max(life, pc), Math.min(life, pc)),
                Decision.confidence(DENSITY_WEIGHT * density, DENSITY_WEIGHT * LEAST_DENSITY));
        return new Decision(life >= pc ? LIFE : PC, confidence, List.of());
    }

    /** Whether the absence of an English word says anything about this document. */
    boolean english() {
        return tagged("english").count() >= ENGLISH_DENSITY * outline.length();
    }

    /** One of the keys of {@code titles} in schemas/classification.yaml. */
    public Decision documentType() {
        return typeBy(titles(TermMention.Place.HEADING), outline.mentions(ClassifierWords.FILE.tells));
    }

    /** A life brochure talks of proposals and certificates throughout, so only its title counts. */
    Decision typeByTitle() {
        return typeBy(titles(TermMention.Place.TITLE), List.of());
    }

    private Decision typeBy(List<TermMention> titles, List<TermMention> tells) {
        List<TermMention> signs = Stream.concat(titles.stream(), tells.stream())
                .filter(outline::early)
                .sorted(Comparator.comparing(TermMention::place))
                .toList();
        String usual = ClassifierWords.FILE.usualType;
        // A long document is a wording, unless its title says otherwise or it has a quote's number.
        double forLength = ClassifierWords.FILE.quoted.matcher(outline.text()).find()
                ? 0
                : Math.min(MOST_FOR_LENGTH, pages / PAGES_PER_POINT);
        Map<String, Double> scores = new HashMap<>(Map.of(usual, 1 + forLength));
        Map<String, List<Word>> grounds = new HashMap<>();
        Set<String> counted = new HashSet<>();
        for (TermMention sign : signs) {
            String type = sign.tag();
            boolean title = titles.contains(sign);
            if (counted.add(title ? "title " + type : sign.phrase())) {
                boolean main = title && sign.inTitle();
                scores.merge(type, !main ? SIGN : type.equals(usual) ? USUAL_TITLE : TITLE, Double::sum);
                grounds.putIfAbsent(type, sign.words());
            }
        }
        List<String> ranked = ClassifierWords.FILE.types.stream()
                .sorted(Comparator.comparingDouble(type -> -scores.getOrDefault(type, 0.0)))
                .toList();
        String best = ranked.get(0);
        List<Word> anyTradeWord =
                tagged("insurance").findFirst().map(TermMention::words).orElse(List.of());
        return new Decision(
                best,
                Decision.confidence(scores.getOrDefault(best, 0.0), scores.getOrDefault(ranked.get(1), 0.0)),
                grounds.getOrDefault(best, anyTradeWord));
    }

    /** The lines of property and casualty business, the likeliest first; empty if none shows. */
    public List<Decision> lines() {
        List<Decision> worded =
                new LineClassifier(text, outline).lines(documentType().value());
        List<KnownList> longLists = lists().stream().filter(KnownList::isLong).toList();
        if (longLists.isEmpty() || worded.stream().anyMatch(line -> !LineTemplates.FILE.personal(line.value()))) {
            return worded;
        }
        return longLists.stream()
                .filter(list -> !list.kind().line().isEmpty())
                .limit(1)
                .map(list -> new Decision(
                        list.kind().line(), BY_LIST, list.first().first().words()))
                .toList();
    }

    List<KnownList> lists() {
        return lists.get();
    }

    /** What it calls itself, in places that are at least so prominent. */
    List<TermMention> titles(TermMention.Place least) {
        return outline.mentions(ClassifierWords.FILE.titles).stream()
                .filter(title -> title.within(least))
                .toList();
    }

    /** Many different words say more than one word many times, and a title says more than the body. */
    static double weight(List<TermMention> mentions, String tag) {
        Map<String, Integer> counts = new HashMap<>();
        mentions.stream()
                .filter(mention -> mention.tag().equals(tag))
                .forEach(mention ->
                        counts.merge(mention.phrase(), mention.inTitle() ? TITLE_MENTIONS : 1, Integer::sum));
        return counts.values().stream().mapToDouble(Math::sqrt).sum();
    }

    private Stream<TermMention> tagged(String... tags) {
        List<String> wanted = List.of(tags);
        return mentions.stream().filter(mention -> wanted.contains(mention.tag()));
    }
}
