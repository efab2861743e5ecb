package io.proviso.pdf.content;

import io.proviso.pdf.text.Markers;
import io.proviso.pdf.text.PageWord;
import io.proviso.pdf.text.Rect;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Takes away the rows of dots and underscores that lead to a value, or that a value was written on. An empty blank
 * stays, to show that it is empty. So do the leaders of a table of contents, whose numbers are no values.
 */
final class Leaders {
    /** By {@link #weight}: more than an ellipsis and a full stop. */
    static final int SHORTEST = 5;

    /** In ems: how far from its leader a value may stand. */
    private static final float REACH = 8;

    private static final int LONG_CONTENTS = 5;
    private static final int MOST = 1000;

    private record Leader(List<PageWord> parts, Rect rect) {}

    private Leaders() {}

    /** How many dots a text is worth; 0 if it has anything else. */
    static int weight(String text) {
        int weight = 0;
        for (int at = 0; at < text.length(); at++) {
            switch (text.charAt(at)) {
                case '.', '·', '-' -> weight++;
                case '…', '_' -> weight += 3;
                default -> {
                    return 0;
                }
            }
        }
        return weight;
    }

    static List<PageWord> removed(List<PageWord> words) {
        List<Leader> leaders = leaders(words);
        if (leaders.isEmpty() || leaders.size() > MOST) {
            return words;
        }
        List<PageWord> text = words.stream()
                .filter(word ->
                        word.word().evidence() && word.pose() == PageWord.Pose.LEVEL && weight(word.text()) == 0)
                .sorted(Comparator.comparingDouble(word -> word.rect().left()))
                .toList();
        WordChanges changes = new WordChanges();
        List<Leader> leading = new ArrayList<>();
        List<String> values = new ArrayList<>();
        for (Leader leader : leaders) {
            List<PageWord> line = text.stream()
                    .filter(word -> level(word.rect(), leader.rect()))
                    .toList();
            List<PageWord> written = line.stream()
                    .filter(word ->
                            word.rect().sharedWidth(leader.rect()) > word.rect().width() / 2)
                    .toList();
            if (!written.isEmpty()) {
                fill(leader, written, changes);
            } else if (closesBlank(leader, line)) {
                changes.remove(leader.parts());
            } else {
                value(leader, line, leaders).ifPresent(value -> {
                    leading.add(leader);
                    values.add(value);
                });
            }
        }
        if (!contents(values)) {
            leading.forEach(leader -> changes.remove(leader.parts()));
        }
        return changes.madeIn(words);
    }

    /** Dots with spaces between them are a word each. */
    private static List<Leader> leaders(List<PageWord> words) {
        List<Leader> leaders = new ArrayList<>();
        for (int from = 0, to = 1; from < words.size(); from = to++) {
            PageWord first = words.get(from);
            int weight = first.pose() == PageWord.Pose.LEVEL ? weight(first.text()) : 0;
            while (weight > 0 && to < words.size() && goesOn(words.get(to - 1), words.get(to))) {
                weight += weight(words.get(to++).text());
            }
            if (weight >= SHORTEST) {
                leaders.add(new Leader(words.subList(from, to), Rect.around(words.subList(from, to), PageWord::rect)));
            }
        }
        return leaders;
    }

    /** Single hyphens side by side are the empty cells of a row. */
    private static boolean goesOn(PageWord before, PageWord next) {
        return weight(next.text()) > 0
                && !next.text().equals("-")
                && level(before.rect(), next.rect())
                && Math.abs(next.rect().left() - before.rect().right()) < next.size();
    }

    private static boolean level(Rect one, Rect other) {
        return one.sharedHeight(other) > 0.55f * Math.min(one.height(), other.height());
    }

    /** What was written takes the blank's room and its turn in the order of drawing, so that the line stays whole. */
    private static void fill(Leader blank, List<PageWord> written, WordChanges changes) {
        if (written.stream().anyMatch(changes::has)) {
            changes.remove(blank.parts());
            return;
        }
        List<PageWord> moved = new ArrayList<>();
        for (PageWord word : written) {
            Rect room = new Rect(
                    moved.isEmpty() ? blank.rect().left() : word.rect().left(),
                    blank.rect().top(),
                    moved.size() == written.size() - 1
                            ? Math.max(blank.rect().right(), word.rect().right())
                            : word.rect().right(),
                    blank.rect().bottom());
            moved.add(new PageWord(word.word(), room, blank.parts().get(0).style(), word.order(), word.pose()));
        }
        changes.remove(written);
        changes.replace(blank.parts(), moved);
    }

    /** The rest of a blank that a figure was typed into, as in "__31__". */
    private static boolean closesBlank(Leader leader, List<PageWord> line) {
        return leader.parts().get(0).text().startsWith("_")
                && line.stream()
                        .anyMatch(word ->
                                Math.abs(leader.rect().left() - word.rect().right()) < 0.1f * word.size()
                                        && word.text().matches(".*\\d")
                                        && !word.text().matches("19|20\\d?"));
    }

    /** What a leader leads to. After an empty blank, its sentence goes on or the next label comes. */
    private static Optional<String> value(Leader leader, List<PageWord> line, List<Leader> all) {
        Rect rect = leader.rect();
        List<PageWord> after = line.stream()
                .filter(word -> word.rect().centreX() > rect.right())
                .toList();
        if (after.isEmpty() || after.get(0).rect().left() - rect.right() > REACH * rect.height()) {
            return Optional.empty();
        }
        String first = after.get(0).text();
        boolean figure = first.matches("[-–−(]?(?:\\p{Sc}|\\p{Sc}?\\d.*)") || Markers.isTickBox(first);
        boolean words = Character.isUpperCase(first.charAt(0))
                && !leader.parts().get(0).text().startsWith("_")
                && after.stream().noneMatch(word -> word.text().endsWith(":"))
                && all.stream()
                        .noneMatch(other ->
                                level(other.rect(), rect) && other.rect().left() > rect.right());
        boolean alone = after.size() == 1
                || after.get(1).rect().left() - after.get(0).rect().right() > rect.height();
        return figure || words ? Optional.of(alone ? first : "") : Optional.empty();
    }

    /** Whether the values are page numbers: bare, rising, and many or from near the start. */
    private static boolean contents(List<String> values) {
        int[] pages = values.stream()
                .filter(value -> value.matches("\\d{1,3}"))
                .mapToInt(Integer::parseInt)
                .toArray();
        long falls = IntStream.range(1, pages.length)
                .filter(at -> pages[at] < pages[at - 1])
                .count();
        return pages.length >= Math.max(2, 0.7 * values.size())
                && falls <= pages.length / LONG_CONTENTS
                && (pages.length >= LONG_CONTENTS || pages[0] < 10);
    }
}
