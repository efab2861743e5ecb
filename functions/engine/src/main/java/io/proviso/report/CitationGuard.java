package io.proviso.report;

import io.proviso.document.Box;
import io.proviso.document.Document;
import io.proviso.document.Word;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** The last guard before a report is written: only what cites this document's own words may stay in it. */
public final class CitationGuard {
    public static final String CODE = "citation_mismatch";

    private static final String REASON =
            "A value was left out, because the words that it cited do not stand at that place in this document.";

    /** Citations round their boxes down to a ten-thousandth of the page. */
    private static final float ROUNDING = 0.0003f;

    /** The place between two digits, or beside a point or comma that is between two. */
    private static final Pattern INSIDE_NUMBER = Pattern.compile("(?<=\\d)[.,]?\\d|(?<=\\d[.,])\\d");

    /** By page, and then by the top of their boxes. */
    private final Map<Integer, NavigableMap<Float, List<Word>>> words = new HashMap<>();

    public CitationGuard(Document document) {
        document.blocks().stream()
                .flatMap(block -> block.words().stream())
                .filter(Word::evidence)
                .forEach(word -> words.computeIfAbsent(word.page(), page -> new TreeMap<>())
                        .computeIfAbsent(word.box().top(), top -> new ArrayList<>())
                        .add(word));
    }

    /** The same result if all its citations stand. Otherwise one that is not whole, and keeps no trace of the others. */
    public AgentResult screen(String agent, AgentResult result) {
        Map<String, Finding> screened = new HashMap<>();
        result.fields().forEach((path, finding) -> {
            Finding kept = screen(finding, this::stands);
            if (!kept.equals(finding)) {
                screened.put(path, kept);
            }
        });
        if (screened.isEmpty()) {
            return result;
        }
        Map<String, Finding> fields = new LinkedHashMap<>(result.fields());
        fields.putAll(screened);
        List<Issue> issues = new ArrayList<>(result.issues());
        issues.removeIf(issue -> screened.containsKey(issue.path()));
        issues.add(new Issue(
                CODE,
                null,
                "In %d of its fields, the agent %s cited words that are not this document's. Those values were left out. Retry the extraction, and report this as a fault in Proviso."
                        .formatted(screened.size(), agent)));
        return new AgentResult(fields, result.pagesRead(), issues, false);
    }

    /** Whether each word of the quote stands in one of the boxes, in the order of the boxes. */
    public boolean stands(Citation citation) {
        String[] quoted = citation.quote().split(" ", -1);
        int next = 0;
        for (Box box : citation.boxes()) {
            List<String> printed = within(citation.page(), box);
            while (next < quoted.length && among(printed, quoted[next])) {
                next++;
            }
        }
        return next == quoted.length;
    }

    /** The finding without each value that has a citation which does not stand. */
    public static Finding screen(Finding finding, Predicate<Citation> stands) {
        Predicate<List<Citation>> stand = citations -> citations.stream().allMatch(stands);
        var variants = finding.variants().stream()
                .filter(one -> stand.test(one.citations()))
                .toList();
        var candidates = finding.candidates().stream()
                .filter(one -> stand.test(one.citations()))
                .toList();
        var superseded = finding.superseded().stream()
                .filter(one -> stand.test(one.citations()))
                .toList();
        Finding own = stand.test(finding.citations()) ? finding : Finding.empty(Finding.Status.UNVERIFIED);
        Finding kept = own.withVariants(variants).withCandidates(candidates).withSuperseded(superseded);
        // The old reasons go too, since they may repeat what was left out.
        return kept.equals(finding) ? finding : kept.withReasons(List.of(REASON));
    }

    private List<String> within(int page, Box box) {
        List<String> printed = new ArrayList<>();
        float lowest = box.bottom() + ROUNDING;
        for (List<Word> level : words.getOrDefault(page, Collections.emptyNavigableMap())
                .tailMap(box.top() - ROUNDING)
                .values()) {
            if (level.get(0).box().top() > lowest) {
                break;
            }
            for (Word word : level) {
                Box own = word.box();
                if (own.left() >= box.left() - ROUNDING
                        && own.right() <= box.right() + ROUNDING
                        && own.bottom() <= lowest) {
                    printed.add(word.text());
                }
            }
        }
        return printed;
    }

    private static boolean among(List<String> printed, String quoted) {
        return quoted.isEmpty()
                || printed.contains(quoted)
                || printed.stream().anyMatch(word -> cutCleanly(word, quoted));
    }

    /** A reader may trim a word or cut it in two, but never inside a number: 50,000 is no piece of 150,000. */
    private static boolean cutCleanly(String word, String piece) {
        for (int at = word.indexOf(piece); at >= 0; at = word.indexOf(piece, at + 1)) {
            if (!insideNumber(word, at) && !insideNumber(word, at + piece.length())) {
                return true;
            }
        }
        return false;
    }

    private static boolean insideNumber(String word, int at) {
        return INSIDE_NUMBER
                .matcher(word)
                .useTransparentBounds(true)
                .region(at, word.length())
                .lookingAt();
    }
}
