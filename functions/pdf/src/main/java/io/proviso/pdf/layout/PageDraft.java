package io.proviso.pdf.layout;

import io.proviso.document.Word;
import io.proviso.pdf.table.OpenTables;
import io.proviso.pdf.table.RuledBoxes;
import io.proviso.pdf.table.RuledTables;
import io.proviso.pdf.table.Rules;
import io.proviso.pdf.text.Frame;
import io.proviso.pdf.text.PageElements;
import io.proviso.pdf.text.PageWord;
import io.proviso.pdf.text.Placed;
import io.proviso.pdf.text.Rect;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * A page with its words gathered into phrases and ruled tables: all that can be done without the other pages.
 *
 * @param asides text that stands outside the flow, because it is sideways or invisible
 */
public record PageDraft(
        Frame frame,
        List<Placed> items,
        List<List<PageWord>> asides,
        List<PageWord> watermark,
        Rules rules,
        List<Rect> shades) {

    private static final Pattern TYPED_RULE = Pattern.compile("[-=]+");

    public static PageDraft of(PageElements sheet) {
        List<PageWord> visible = new ArrayList<>();
        List<PageWord> invisible = new ArrayList<>();
        List<PageWord> watermark = new ArrayList<>();
        for (PageWord token : sheet.tokens()) {
            boolean seen = token.word().mark() != Word.Mark.INVISIBLE;
            (!seen ? invisible : token.pose() == PageWord.Pose.WATERMARK ? watermark : visible).add(token);
        }
        List<PageWord> letters = strewnLetters(visible);
        watermark.addAll(letters);
        visible.removeAll(letters);

        List<Rect> drawn = new ArrayList<>(sheet.rules());
        drawn.addAll(takeTypedRules(visible));
        Rules rules = RuledBoxes.take(Rules.of(drawn), visible, sheet.frame());
        List<Placed> items = new ArrayList<>(RuledTables.take(
                visible,
                OpenTables.walls(rules, sheet.rules(), visible),
                sheet.frame().bounds()));
        items.addAll(PagePhrases.of(
                visible.stream()
                        .filter(token -> token.pose() == PageWord.Pose.LEVEL)
                        .toList(),
                rules));
        List<List<PageWord>> asides = runs(visible.stream()
                .filter(token -> token.pose() != PageWord.Pose.LEVEL)
                .toList());
        asides.addAll(runs(invisible));
        return new PageDraft(sheet.frame(), items, asides, watermark, rules, sheet.shades());
    }

    /** A line printer rules with hyphens or equals signs, on lines that hold nothing else. */
    private static List<Rect> takeTypedRules(List<PageWord> tokens) {
        List<PageWord> dashes = tokens.stream()
                .filter(token -> token.text().length() > 4
                        && TYPED_RULE.matcher(token.text()).matches())
                .limit(500)
                .toList();
        List<PageWord> rules = dashes.stream()
                .filter(dash -> tokens.stream()
                        .noneMatch(token -> token.rect().sharedHeight(dash.rect()) > dash.size() / 2
                                && !TYPED_RULE.matcher(token.text()).matches()))
                .toList();
        tokens.removeAll(rules);
        return rules.stream()
                .map(PageWord::rect)
                .map(rect -> new Rect(rect.left(), rect.centreY(), rect.right(), rect.centreY()))
                .toList();
    }

    /** A watermark made of large pale letters, each upright, that step across the text. */
    private static List<PageWord> strewnLetters(List<PageWord> tokens) {
        List<PageWord> letters = tokens.stream()
                .filter(token -> token.size() >= 18
                        && token.text().length() == 1
                        && Character.isLetter(token.text().charAt(0))
                        && token.style().pale())
                .limit(100)
                .toList();
        long overText = letters.stream()
                .filter(letter -> tokens.stream()
                        .anyMatch(token -> token.size() < 0.7f * letter.size()
                                && token.rect().touches(letter.rect())))
                .count();
        return letters.size() >= 4 && overText > 0 ? letters : List.of();
    }

    /** Words that were drawn one after another. */
    private static List<List<PageWord>> runs(List<PageWord> tokens) {
        List<List<PageWord>> runs = new ArrayList<>();
        for (int from = 0, to = 1; from < tokens.size(); from = to++) {
            while (to < tokens.size()
                    && tokens.get(to).order() == tokens.get(to - 1).order() + 1) {
                to++;
            }
            runs.add(tokens.subList(from, to));
        }
        return runs;
    }
}
