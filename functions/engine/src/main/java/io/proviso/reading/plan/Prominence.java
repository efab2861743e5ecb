package io.proviso.reading.plan;

import io.proviso.document.Block;
import io.proviso.document.Word;
import io.proviso.language.Phrases;
import io.proviso.text.DocumentText;
import io.proviso.text.Passage;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** The passages of some pages, each with how prominently it is set. */
final class Prominence {
    private static final int SHORT_LINE = 16;
    private static final int OPENING_WORDS = 50;
    private static final int OPENING_PAGES = 3;
    private static final int WORDS_SAMPLED = 2000;
    private static final float PAGE_TOP = 0.13f;
    private static final float LARGE = 1.3f;

    private final List<Placed> placed = new ArrayList<>();
    private final float usualHeight;
    private final int firstPage;
    private int tokens;

    private record Placed(TermMention.Place place, Passage passage) {}

    Prominence(DocumentText text, int from, int to) {
        List<Passage> passages = text.sections().passages().stream()
                .filter(passage -> passage.page() >= from && passage.page() <= to)
                .toList();
        double[] heights = passages.stream()
                .flatMap(passage -> passage.words().stream())
                .limit(WORDS_SAMPLED)
                .mapToDouble(word -> word.box().height())
                .sorted()
                .toArray();
        usualHeight = heights.length == 0 ? 1 : (float) heights[heights.length / 2];
        firstPage = passages.isEmpty() ? 0 : passages.get(0).page();
        passages.forEach(passage -> add(text.document().blocks().get(passage.block()), passage));
    }

    /** In tokens. */
    int length() {
        return tokens;
    }

    String text() {
        return placed.stream().map(each -> each.passage().text()).collect(Collectors.joining(" "));
    }

    boolean early(TermMention mention) {
        return mention.page() < firstPage + OPENING_PAGES;
    }

    List<TermMention> mentions(Phrases terms) {
        return placed.stream()
                .flatMap(each -> terms.hits(each.passage()).stream()
                        .map(hit -> new TermMention(
                                hit.tag(),
                                hit.cue(),
                                each.place(),
                                each.passage().around(hit.span(), 0),
                                each.passage())))
                .toList();
    }

    private void add(Block block, Passage passage) {
        TermMention.Place place = place(block, passage.kind() == Passage.Kind.CELL ? passage.words() : block.words());
        Placed last = placed.isEmpty() ? null : placed.get(placed.size() - 1);
        // A cover's title often comes as one block for each of its lines.
        if (last != null && last.place() == place && continues(last.passage().words(), passage.words())) {
            placed.set(
                    placed.size() - 1,
                    new Placed(place, passage.with(Passage.wordsOf(List.of(last.passage(), passage)))));
        } else {
            placed.add(new Placed(place, passage));
        }
        tokens += passage.tokens().size();
    }

    private boolean continues(List<Word> above, List<Word> words) {
        Word upper = above.get(above.size() - 1);
        return large(upper)
                && Math.abs(words.get(0).box().top() - upper.box().bottom())
                        < upper.box().height();
    }

    private boolean large(Word word) {
        return word.box().height() > LARGE * usualHeight;
    }

    private TermMention.Place place(Block block, List<Word> words) {
        Word first = words.get(0);
        boolean top = first.box().top() < PAGE_TOP;
        if (words.size() > SHORT_LINE) {
            return block.body() ? TermMention.Place.BODY : TermMention.Place.PAGE_TITLE;
        }
        boolean large = large(first);
        if ((first.page() == firstPage && (large || top)) || tokens < OPENING_WORDS) {
            return TermMention.Place.TITLE;
        }
        if (!block.body() || (top && (large || block.kind() == Block.Kind.HEADING))) {
            return TermMention.Place.PAGE_TITLE;
        }
        return block.kind() == Block.Kind.HEADING ? TermMention.Place.HEADING : TermMention.Place.BODY;
    }
}
