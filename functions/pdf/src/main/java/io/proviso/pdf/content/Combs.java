package io.proviso.pdf.content;

import io.proviso.document.Word;
import io.proviso.pdf.text.Frame;
import io.proviso.pdf.text.PageWord;
import io.proviso.pdf.text.Rect;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Makes one word of characters that are written one to a box. Narrow columns of a table stay apart: their walls go on. */
final class Combs {
    /** In ems: the widest box. */
    private static final float PITCH = 2.7f;

    private Combs() {}

    /** Also takes the walls between the boxes out of the rules. */
    static List<PageWord> joined(List<PageWord> words, Walls walls, List<Rect> rules, Frame frame) {
        List<PageWord> singles = words.stream()
                .filter(word ->
                        word.text().length() == 1 && word.word().evidence() && word.pose() == PageWord.Pose.LEVEL)
                .filter(word -> Character.isLetterOrDigit(word.text().charAt(0)) || ".,/-".contains(word.text()))
                .sorted(Comparator.comparingInt((PageWord word) -> Math.round(word.baseline()))
                        .thenComparingDouble(word -> word.rect().left()))
                .toList();
        WordChanges changes = new WordChanges();
        Set<Rect> inner = new HashSet<>();
        for (int from = 0, to = 1; from < singles.size(); from = to++) {
            while (to < singles.size() && neighbours(singles.get(to - 1), singles.get(to), walls)) {
                to++;
            }
            List<PageWord> comb = singles.subList(from, to);
            String text = comb.stream().map(PageWord::text).collect(Collectors.joining());
            // Two letters, or one letter again and again, are marks in neighbouring columns.
            if (comb.size() > 1
                    && (text.matches(".*\\d.*") || text.chars().distinct().count() > 2)) {
                PageWord first = comb.get(0);
                Rect rect = Rect.around(comb, PageWord::rect);
                Word word = new Word(
                        text,
                        frame.page(),
                        frame.box(rect),
                        null,
                        Word.Mark.NONE,
                        first.word().certainty());
                changes.replace(comb, List.of(new PageWord(word, rect, first.style(), first.order(), first.pose())));
                walls.in(reach(rect)).forEach(inner::add);
            }
        }

        rules.removeAll(inner);
        return changes.madeIn(words);
    }

    private static boolean neighbours(PageWord left, PageWord right, Walls walls) {
        float size = left.size();
        float pitch = right.rect().centreX() - left.rect().centreX();
        if (Math.abs(left.baseline() - right.baseline()) > 1 || pitch <= 0 || pitch > PITCH * size) {
            return false;
        }
        Rect gap = Rect.between(
                left.rect().right(),
                left.rect().top(),
                right.rect().left(),
                left.rect().bottom());
        List<Rect> between = walls.in(reach(gap)).limit(8).toList();
        // Walls that stand far apart have an empty box between them, which is a space.
        return !between.isEmpty()
                && Rect.around(between, wall -> wall).width() < 0.8f * size
                && between.stream()
                        .noneMatch(wall ->
                                walls.reaches(wall, gap.top() - size) || walls.reaches(wall, gap.bottom() + size));
    }

    /** Some combs have only short teeth on the line below. */
    private static Rect reach(Rect text) {
        return new Rect(text.left(), text.top(), text.right(), text.bottom() + 0.2f * text.height());
    }
}
