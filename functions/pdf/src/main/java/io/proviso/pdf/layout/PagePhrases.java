package io.proviso.pdf.layout;

import io.proviso.pdf.table.RowStarts;
import io.proviso.pdf.table.Rules;
import io.proviso.pdf.text.Line;
import io.proviso.pdf.text.Lines;
import io.proviso.pdf.text.PageWord;
import io.proviso.pdf.text.Rect;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Corrects a page's phrases by what stands around them, where the width of a gap alone misleads. */
final class PagePhrases {

    private PagePhrases() {}

    static List<Line> of(List<PageWord> tokens, Rules rules) {
        List<Line> drawn = Lines.phrases(tokens);
        List<Line> phrases = new ArrayList<>();
        drawn.forEach(phrase ->
                phrases.addAll(drawn.size() > ReadingOrder.MOST_PHRASES ? List.of(phrase) : parted(phrase, drawn)));
        rules.across().forEach(rule -> joinOverBlank(rule, phrases));
        return phrases;
    }

    /** A label that fills its column comes close to its value, which still lines up with the values near it. */
    private static List<Line> parted(Line phrase, List<Line> all) {
        List<PageWord> tokens = phrase.tokens();
        for (int at = tokens.size() - 1; at >= Math.max(1, tokens.size() - 4); at--) {
            if (gap(tokens, at) < 0.5f * phrase.size()) {
                continue;
            }
            Line label = Line.of(tokens.subList(0, at));
            Line value = Line.of(tokens.subList(at, tokens.size()));
            boolean amount = RowStarts.amount(value);
            boolean wider = at > 1 && gap(tokens, at) > 1.6f * gap(tokens, at - 1);
            if (label.text().length() > 3
                    && label.last().text().matches(".*[^$£€₹]")
                    && (amount || (wider && RowStarts.figure(value)))
                    && linedUp(value, all) > 1) {
                return List.of(label, value);
            }
        }
        return List.of(phrase);
    }

    private static float gap(List<PageWord> tokens, int at) {
        return tokens.get(at).rect().left() - tokens.get(at - 1).rect().right();
    }

    private static long linedUp(Line value, List<Line> all) {
        Rect rect = value.rect();
        return all.stream()
                .filter(other -> Math.abs(other.rect().top() - rect.top()) < 8 * value.size()
                        && (Math.abs(other.rect().left() - rect.left()) < 1
                                || Math.abs(other.rect().right() - rect.right()) < 1)
                        && RowStarts.figure(other))
                .count();
    }

    /** A ruled blank in a sentence, filled in or not, is no gap between columns. */
    private static void joinOverBlank(Rect rule, List<Line> phrases) {
        Rect reach = new Rect(rule.left() - 6, rule.top() - 11, rule.right() + 6, rule.top());
        List<Line> near = phrases.stream()
                .filter(phrase -> phrase.rect().centreY() > reach.top()
                        && phrase.rect().centreY() < reach.bottom()
                        && phrase.rect().sharedWidth(reach) > 0)
                .sorted(Comparator.comparingDouble(phrase -> phrase.rect().left()))
                .toList();
        if (near.size() < 2) {
            return;
        }
        Line before = near.get(0);
        Line after = near.get(near.size() - 1);
        if (rule.width() > 2 * after.size()
                && Math.abs(before.rect().right() - rule.left()) < 6
                && Math.abs(after.rect().left() - rule.right()) < 6
                && after.startsInLowerCase()) {
            phrases.set(phrases.indexOf(before), Line.of(Lines.tokens(near)));
            phrases.removeAll(near);
        }
    }
}
