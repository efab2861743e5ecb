package io.proviso.reading.plan;

import io.proviso.document.Block;
import io.proviso.document.Page;
import io.proviso.document.Word;
import io.proviso.language.Analyzer;
import io.proviso.language.Tokens;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What one page shows of the document that it belongs to. */
final class PageSigns {
    // What each sign of a first page counts for.
    private static final int RESIZED = 3;
    private static final int RENUMBERED = 2;
    private static final int HINT = 1;

    // In heights of the page.
    private static final float TOP = 0.25f;
    private static final float SHORT_PAGE = 0.6f;

    /** In heights of the page's average word. */
    private static final double HEADLINE = 1.4;

    private static final double SAME_AREA = 0.0005;
    private static final int OPENING_CHARACTERS = 160;
    private static final Pattern FOLIO = Pattern.compile("(?i)\\bpage (\\d{1,4})(?: ?(?:of|/) ?(\\d{1,4}))?\\b");

    final List<String> numbers;
    final List<String> insurers;
    /** The types of document that the titles near its top name. */
    final List<String> types;

    private final String text;
    private final Set<String> running = new HashSet<>();
    private final float area;
    private final int layoutHints;
    private int folio;
    private boolean last;
    private boolean full;

    PageSigns(Page page, List<Block> blocks, List<TermMention> titles) {
        List<Word> words = new ArrayList<>();
        for (Block block : blocks) {
            List<Word> own = block.words().stream()
                    .filter(word -> word.evidence() && word.page() == page.number())
                    .toList();
            words.addAll(own);
            if (block.body()) {
                full |= own.stream().anyMatch(word -> word.box().bottom() >= SHORT_PAGE);
            } else {
                Analyzer.words(block.text()).forEach(token -> running.add(token.replaceAll("\\d+", "#")));
                folio = block.text().matches("\\d{1,4}") ? Integer.parseInt(block.text()) : folio;
            }
        }
        text = Word.join(words);
        area = page.width() * page.height();
        numbers = found(ClassifierWords.FILE.number);
        insurers = found(ClassifierWords.FILE.insurer);
        for (Matcher found = FOLIO.matcher(text); found.find(); ) {
            if (found.group(2) != null || running.contains("page")) {
                folio = Integer.parseInt(found.group(1));
                last = found.group(1).equals(found.group(2));
            }
        }
        double usual = words.stream()
                .mapToDouble(word -> word.box().height())
                .average()
                .orElse(0);
        boolean headline = words.stream()
                .anyMatch(word -> word.box().top() < TOP && word.box().height() > HEADLINE * usual);
        types = titles.stream()
                .filter(each -> each.page() == page.number()
                        && each.words().get(0).box().top() < TOP)
                .map(TermMention::tag)
                .toList();
        layoutHints = (headline ? HINT : 0) + (types.isEmpty() ? 0 : HINT);
    }

    /** How much it looks like the first page of a document. */
    int opening(PageSigns before, @Nullable PageSigns after) {
        if (attached() || (folio > 1 && folio == before.folio + 1)) {
            return 0;
        }
        boolean restarts = folio == 1 || (after != null && after.folio == 2);
        return layoutHints
                + (Math.abs(area / before.area - 1) > SAME_AREA ? RESIZED : 0)
                + (restarts ? RENUMBERED : 0)
                + (before.last ? RENUMBERED : 0)
                + (!numbers.isEmpty() && Collections.disjoint(numbers, before.numbers) ? HINT : 0)
                + (before.full ? 0 : HINT)
                + (running.equals(before.running) ? 0 : HINT);
    }

    /** Whether it opens as an endorsement or the like does. */
    boolean attached() {
        return ClassifierWords.FILE.attachments.in(
                new Tokens(text.substring(0, Math.min(OPENING_CHARACTERS, text.length()))));
    }

    private List<String> found(Pattern name) {
        return name.matcher(text)
                .results()
                .map(found -> found.group(1).toLowerCase(Locale.ROOT))
                .toList();
    }
}
