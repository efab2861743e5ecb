package io.proviso.reading.plan;

import io.proviso.document.Block;
import io.proviso.document.Page;
import io.proviso.document.Word;
import io.proviso.report.Classification;
import io.proviso.text.DocumentText;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds the documents in one PDF. A cut needs a page that looks like a first page, and a different subject on its two
 * sides: a policy's endorsements number their pages afresh too, and must stay with it.
 */
final class Bundles {
    private static final int LEAST_SIGNS = 2;
    private static final int CUTS_TRIED = 8;
    private static final int NEIGHBOURS = 12;
    private static final int FEW_PAGES = 3;
    private static final double SURE = 0.75;
    /** In tokens: a page of addresses or notices has no insurance words, and is no document of its own. */
    private static final int LONGEST_NOTICE = 1500;

    private final DocumentText text;
    private final NavigableMap<Integer, PageSigns> pages = new TreeMap<>();
    private final Map<Integer, Integer> openings = new HashMap<>();

    Bundles(DocumentText text, Classifier classifier) {
        this.text = text;
        List<TermMention> titles = classifier.titles(TermMention.Place.HEADING);
        Map<Integer, List<Block>> blocks = new HashMap<>();
        text.document()
                .blocks()
                .forEach(block -> block.words().stream()
                        .map(Word::page)
                        .distinct()
                        .forEach(page -> blocks.computeIfAbsent(page, number -> new ArrayList<>())
                                .add(block)));
        for (Page page : text.document().pages()) {
            pages.put(page.number(), new PageSigns(page, blocks.getOrDefault(page.number(), List.of()), titles));
        }
        pages.forEach((number, page) -> Optional.ofNullable(pages.get(number - 1))
                .ifPresent(before -> openings.put(number, page.opening(before, pages.get(number + 1)))));
    }

    /** Empty if the PDF is one document. */
    static List<Classification.Part> parts(DocumentText text, Classifier classifier) {
        return text.document().pages().size() < 2 ? List.of() : new Bundles(text, classifier).parts();
    }

    List<Classification.Part> parts() {
        List<Classification.Part> parts = groupsOfFiles().stream()
                .flatMap(group -> cut(group.pageStart(), group.pageEnd()))
                .toList();
        return parts.size() < 2 ? List.of() : parts;
    }

    boolean attached(int page) {
        return Objects.requireNonNull(pages.get(page)).attached();
    }

    /** In a portfolio the burden is the other way round: a file is a document unless it shows that it is not. */
    private List<Classification.Part> groupsOfFiles() {
        NavigableSet<Integer> starts = new TreeSet<>(Set.of(pages.lastKey() + 1));
        text.document().pages().stream()
                .filter(page -> page.opens() == Page.Opens.FILE)
                .forEach(page -> starts.add(page.number()));
        List<Classification.Part> groups = new ArrayList<>();
        int first = pages.firstKey();
        for (int start : starts.tailSet(first, false)) {
            Integer next = starts.higher(start);
            if (next == null || !together(first, start, next - 1)) {
                groups.add(new Classification.Part(first, start - 1));
                first = start;
            }
        }
        return groups;
    }

    /** An endorsement or a covering letter goes with its neighbour, and so do more pages of the same policy. */
    private boolean together(int first, int start, int last) {
        List<String> before = gathered(first, start - 1, page -> page.numbers);
        List<String> own = gathered(start, last, page -> page.numbers);
        // Two customers' papers may share the number of a product, so one number in common is not enough.
        if ((!before.containsAll(own) && !own.containsAll(before))
                || apart(first, start, last, page -> page.insurers)) {
            return false;
        }
        boolean onlyAttachments = text.document().pages().stream()
                .filter(page -> page.number() >= first && page.number() < start && page.opens() == Page.Opens.FILE)
                .allMatch(page -> attached(page.number()));
        return attached(start)
                || onlyAttachments
                || (!Collections.disjoint(before, own)
                        && gathered(start, start, page -> page.types).isEmpty()
                                != gathered(first, start - 1, page -> page.types)
                                        .isEmpty())
                || letter(new Classifier(text, first, start - 1), new Classifier(text, start, last))
                || letter(new Classifier(text, start, last), new Classifier(text, first, start - 1));
    }

    private static boolean letter(Classifier side, Classifier other) {
        return side.family().value().equals(Classifier.NOT_INSURANCE)
                && side.length() <= LONGEST_NOTICE
                && !other.family().value().equals(Classifier.NOT_INSURANCE);
    }

    private Stream<Classification.Part> cut(int first, int last) {
        return IntStream.rangeClosed(first + 1, last)
                .boxed()
                .filter(page -> opening(page) >= LEAST_SIGNS)
                .sorted(Comparator.comparingInt((Integer page) -> -opening(page))
                        .thenComparingInt(page -> Math.abs(2 * page - first - last)))
                .limit(CUTS_TRIED)
                .filter(page -> differ(first, page, last))
                .findFirst()
                .map(start -> Stream.concat(cut(first, start - 1), cut(start, last)))
                .orElseGet(() -> Stream.of(new Classification.Part(first, last)));
    }

    private boolean differ(int first, int start, int last) {
        boolean plain = opening(start) > LEAST_SIGNS;
        PageSigns opener = Objects.requireNonNull(pages.get(start));
        if (retitled(first, start, opener)
                || ((plain || !opener.types.isEmpty()) && apart(first, start, last, page -> page.numbers))
                || (plain && apart(first, start, last, page -> page.insurers))) {
            return true;
        }
        int from = start - 1;
        while (from > Math.max(first, start - NEIGHBOURS) && opening(from) < opening(start)) {
            from--;
        }
        int to = start;
        while (to < Math.min(last, start + NEIGHBOURS) && opening(to + 1) < opening(start)) {
            to++;
        }
        // A single page says little of its subject, unless it is all that there is.
        boolean whole = last - first < FEW_PAGES;
        return (plain || whole)
                && subjectsDiffer(new Classifier(text, from, start - 1), new Classifier(text, start, to));
    }

    /** A page with a number and another type's title, such as the policy after its quote or its certificate. */
    private boolean retitled(int first, int start, PageSigns opener) {
        List<String> earlier = gathered(first, start - 1, page -> page.types);
        return !opener.numbers.isEmpty()
                && !opener.types.isEmpty()
                && !earlier.isEmpty()
                && !earlier.get(0).equals(opener.types.get(0));
    }

    private boolean apart(int first, int start, int last, Function<PageSigns, List<String>> names) {
        return apart(gathered(first, start - 1, names), gathered(start, last, names));
    }

    /** Whether each side has a commonest name, and the other side never uses it. */
    static boolean apart(List<String> left, List<String> right) {
        return lacksCommonest(left, right) && lacksCommonest(right, left);
    }

    List<String> gathered(int first, int last, Function<PageSigns, List<String>> names) {
        return pages.subMap(first, last + 1).values().stream()
                .map(names)
                .flatMap(List::stream)
                .toList();
    }

    private static boolean lacksCommonest(List<String> names, List<String> others) {
        return others.stream()
                .distinct()
                .max(Comparator.comparingInt(name -> Collections.frequency(others, name)))
                .filter(name -> !names.contains(name))
                .isPresent();
    }

    private static boolean subjectsDiffer(Classifier left, Classifier right) {
        Decision before = left.family();
        Decision after = right.family();
        if (Math.min(before.confidence(), after.confidence()) < SURE) {
            return false;
        }
        if (!before.value().equals(after.value())) {
            return Stream.of(left, right)
                    .allMatch(side ->
                            !side.family().value().equals(Classifier.NOT_INSURANCE) || side.length() > LONGEST_NOTICE);
        }
        // The sections of a business package are lines of their own, so only a personal line tells two apart.
        Set<String> lines = Stream.of(left, right)
                .filter(side -> before.value().equals(Classifier.PC))
                .flatMap(side -> side.lines().stream().limit(1))
                .filter(line -> line.confidence() >= SURE)
                .map(Decision::value)
                .collect(Collectors.toSet());
        return lines.size() == 2 && lines.stream().anyMatch(LineTemplates.FILE::personal);
    }

    private int opening(int page) {
        return openings.getOrDefault(page, 0);
    }
}
