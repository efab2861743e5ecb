package io.proviso.pdf.layout;

import io.proviso.document.Block;
import io.proviso.pdf.text.Band;
import io.proviso.pdf.text.Line;
import io.proviso.pdf.text.Lines;
import io.proviso.pdf.text.PageWord;
import io.proviso.pdf.text.Placed;
import io.proviso.pdf.text.Rect;
import io.proviso.pdf.text.RightToLeft;
import io.proviso.pdf.text.Style;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Finds headers and footers: text at a page's edge that other pages have at the same height. */
final class RunningText {
    private static final float ZONE = 0.2f;
    private static final float USUAL_ZONE = 0.13f;
    private static final float FOOT = 0.09f;
    private static final int LONGEST_IMPRINT = 12;
    private static final Pattern SUM = Pattern.compile("\\p{Sc}|\\d,\\d{3}");
    private static final float MARGIN = 0.07f;
    private static final Pattern NUMBER = Pattern.compile("(?<![\\d,.])\\d{1,4}(?![\\d,%]|\\.\\d)");

    private static final Pattern PAGE_LABEL = Pattern.compile("(?i)(page|pg\\.?)\\W*\\d{1,4}(\\s*(of|/)\\s*\\d{1,4})?");

    private static final Pattern CONTINUED = Pattern.compile(
            "(?i)\\W*continued( (on|from) (the )?(back|reverse|next|previous|following)( page| side)?| overleaf)\\W*");

    private record Sighting(int page, float fromEdge) {}

    private final Map<String, List<Sighting>> sightings = new HashMap<>();
    private final int pages;
    private final Style body;

    RunningText(List<PageDraft> drafts, Style body) {
        pages = drafts.size();
        this.body = body;
        for (PageDraft draft : drafts) {
            for (Placed item : draft.items()) {
                if (depth(item, draft) < ZONE) {
                    Sighting sighting = new Sighting(draft.frame().page(), fromEdge(item, draft));
                    keys(item, draft)
                            .forEach(key -> sightings
                                    .computeIfAbsent(key, unused -> new ArrayList<>())
                                    .add(sighting));
                }
            }
        }
    }

    /** Takes a page's running text out of its items. */
    List<Block> take(PageDraft draft) {
        List<Block> blocks = new ArrayList<>();
        for (boolean top : new boolean[] {true, false}) {
            List<Placed> running = running(draft, top);
            draft.items().removeIf(item -> running.stream().anyMatch(other -> other == item));
            for (Band band : Band.of(running)) {
                List<Placed> items = band.items().stream().allMatch(Line.class::isInstance)
                        ? List.copyOf(Lines.join(band.lines()))
                        : band.items();
                blocks.add(Block.of(
                        top ? Block.Kind.HEADER : Block.Kind.FOOTER,
                        0,
                        RightToLeft.ordered(Lines.tokens(items)).stream()
                                .map(PageWord::word)
                                .toList()));
            }
        }
        return blocks;
    }

    private List<Placed> running(PageDraft draft, boolean top) {
        List<Placed> running = new ArrayList<>();
        List<Placed> rest = new ArrayList<>();
        float foot = top ? Float.MAX_VALUE : footLine(draft);
        for (Placed item : draft.items()) {
            boolean imprint = item.rect().centreY() > foot;
            (imprint || (atTop(item, draft) == top && depth(item, draft) < ZONE && repeats(item, draft))
                            ? running
                            : rest)
                    .add(item);
        }
        // What is repeated but belongs with the body, such as a table's header, goes back, and may take more with it.
        for (boolean changed = true; changed; ) {
            List<Placed> back = running.stream()
                    .filter(item -> rest.stream().anyMatch(other -> binds(other, item, draft)))
                    .toList();
            rest.addAll(back);
            changed = running.removeAll(back);
        }
        // A page that holds nothing else is not all header.
        return rest.isEmpty() && running.stream().anyMatch(item -> depth(item, draft) > MARGIN) ? List.of() : running;
    }

    /** Where "Page 2 of 5" stands in the bottom margin. A form's number and date are beside and under it, though on one page only. */
    private static float footLine(PageDraft draft) {
        float foot = draft.items().stream()
                .filter(item -> item instanceof Line line
                        && line.namesPage()
                        && !atTop(item, draft)
                        && depth(item, draft) < FOOT)
                .map(item -> item.rect().top())
                .reduce(Float.MAX_VALUE, Math::min);
        boolean imprint = draft.items().stream()
                .filter(item -> item.rect().centreY() > foot)
                .allMatch(item -> item instanceof Line line
                        && line.tokens().size() <= LONGEST_IMPRINT
                        && !SUM.matcher(line.text()).find());
        return imprint ? foot : Float.MAX_VALUE;
    }

    private static boolean binds(Placed body, Placed item, PageDraft draft) {
        if (depth(item, draft) < MARGIN) {
            return false;
        }
        Rect rect = item.rect();
        boolean further = atTop(item, draft)
                ? body.rect().bottom() < rect.centreY()
                : body.rect().top() > rect.centreY();
        boolean inMargin = depth(body, draft) < MARGIN;
        float gap = -body.rect().sharedHeight(rect);
        float size = item.tokens().get(0).size();
        boolean alike =
                item.tokens().get(0).style().sameSize(body.tokens().get(0).style());
        return !inMargin
                && (further
                        || gap < -0.5f * size
                        || (alike && gap < 0.9f * size && body.rect().sharedWidth(rect) > 0));
    }

    private boolean repeats(Placed item, PageDraft draft) {
        if (item instanceof Line line
                && (PAGE_LABEL.matcher(line.text()).matches()
                        || CONTINUED.matcher(line.text()).matches())) {
            return true;
        }
        // A heading or a table's header may well open a few pages; running text that looks like one is on many.
        Style style = item.tokens().get(0).style();
        boolean prominent = style.bold() || style.size() > 1.1f * body.size() || !(item instanceof Line);
        float depth = depth(item, draft);
        int needed =
                Math.max(pages <= 4 ? 2 : 3, depth > USUAL_ZONE || (prominent && depth > MARGIN) ? pages * 2 / 5 : 0);
        float fromEdge = fromEdge(item, draft);
        return keys(item, draft).stream()
                .anyMatch(key -> sightings.getOrDefault(key, List.of()).stream()
                                .filter(sighting -> Math.abs(sighting.fromEdge() - fromEdge) < 6)
                                .map(Sighting::page)
                                .distinct()
                                .limit(needed)
                                .count()
                        == needed);
    }

    /** The text itself, and the text with each number counted from the page's own, for single pages and spreads. */
    private static Set<String> keys(Placed item, PageDraft draft) {
        String text = (atTop(item, draft) ? "top " : "foot ")
                + item.tokens().stream().map(PageWord::text).collect(Collectors.joining(" "));
        Set<String> keys = new HashSet<>(Set.of(text));
        for (Matcher number = NUMBER.matcher(text); number.find() && keys.size() < 12; ) {
            for (int step = 1; step <= 2; step++) {
                int offset =
                        Integer.parseInt(number.group()) - step * draft.frame().page();
                keys.add(text.substring(0, number.start()) + "\n" + step + ":" + offset + "\n"
                        + text.substring(number.end()));
            }
        }
        return keys;
    }

    private static boolean atTop(Placed item, PageDraft draft) {
        return item.rect().centreY() < draft.frame().bounds().centreY();
    }

    /** How far in from its edge of the page it reaches, in points. */
    private static float fromEdge(Placed item, PageDraft draft) {
        return atTop(item, draft)
                ? item.rect().bottom()
                : draft.frame().bounds().bottom() - item.rect().top();
    }

    private static float depth(Placed item, PageDraft draft) {
        return fromEdge(item, draft) / draft.frame().bounds().height();
    }
}
