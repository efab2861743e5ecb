package io.proviso.reading.table.guess;

import io.proviso.reading.table.DetailGrid;
import io.proviso.reading.table.TableEntry;
import io.proviso.reading.table.copy.LabelledText;
import io.proviso.text.Segment;
import io.proviso.text.ValueKind;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The words in a document's tables that look like labels, whatever they may mean. */
public final class LabelCandidates {

    private static final int LONGEST = 4;

    /** How a label shows that it is one, the surest way first. */
    public enum Sign {
        COLON,
        /** A figure follows it. */
        FIGURE,
        /** A wide gap parts it from what follows. */
        APART,
        /** It is in capitals, and what follows is not. */
        CAPITALS,
        /** It only opens a phrase. */
        OPENING
    }

    /** @param kind of what follows it; null if nothing does */
    public record Candidate(
            String words, Sign sign, @Nullable ValueKind kind) {}

    private LabelCandidates() {}

    /** In a row, the first line of a cell counts only if a figure follows its label. */
    public static List<Candidate> in(TableEntry entry) {
        List<Candidate> found = new ArrayList<>();
        for (List<TableEntry.CellLine> cell : entry.cells()) {
            for (int at = 0; at < cell.size(); at++) {
                boolean first = at == 0;
                Segment text = cell.get(at).text();
                if (!text.kind().figure()
                        && (!first
                                || text.hasAmount()
                                || !text.passage().dates().isEmpty())) {
                    found.addAll(in(text, null).stream()
                            .filter(each -> !first || each.sign() == Sign.FIGURE)
                            .toList());
                }
            }
        }
        DetailGrid grid = DetailGrid.in(entry.is(TableEntry.Kind.HEADER) ? List.of() : entry.details());
        grid.sums().keySet().forEach(words -> found.add(new Candidate(words, Sign.APART, ValueKind.AMOUNT)));
        for (TableEntry.Detail detail : grid.rest()) {
            List<Segment> segments = detail.line().segments();
            for (int at = 0; at < segments.size(); at++) {
                Segment text = segments.get(at);
                List<Candidate> own = in(text, at + 1 < segments.size() ? segments.get(at + 1) : null);
                found.addAll(own);
                // The segment after a label that stands alone is its value.
                at += own.stream().anyMatch(label -> label.words().equals(text.text())) ? 1 : 0;
            }
        }
        return found;
    }

    private static List<Candidate> in(Segment text, @Nullable Segment next) {
        List<Candidate> found = new ArrayList<>();
        int end = -1;
        for (int word = 0; word < text.size(); word++) {

            if (word >= end
                    && (word == end || LabelledText.opens(text, word))
                    && text.word(word).matches("\\p{L}.*(?<!,)")
                    && !figure(text.word(word))) {
                Candidate candidate = at(text, word, next);
                // Among capitals, only a colon or a figure after the first words marks a label.
                boolean shouted = text.text().chars().noneMatch(Character::isLowerCase);
                found.addAll(
                        !shouted || candidate.sign() == Sign.COLON || (word == 0 && candidate.sign() != Sign.OPENING)
                                ? List.of(candidate)
                                : List.of());
                end = candidate.sign() == Sign.OPENING
                        ? end
                        : word + candidate.words().split(" ", -1).length;
            }
        }
        return found;
    }

    private static Candidate at(Segment text, int from, @Nullable Segment next) {
        int capitals = endOfCapitals(text, from);
        if (capitals > from && capitals < text.size() && text.word(capitals).matches(".*\\p{Ll}.*(?<!:)")) {
            return candidate(text, from, capitals, Sign.CAPITALS, next);
        }
        for (int to = from + 1; to <= Math.min(text.size(), from + LONGEST); to++) {
            if (text.word(to - 1).endsWith(":") || (to == text.size() && from == 0 && next != null)) {
                return candidate(text, from, to, text.word(to - 1).endsWith(":") ? Sign.COLON : Sign.APART, next);
            }
            if (to < text.size()
                    && to - from < LONGEST
                    && figure(text.word(to))
                    && !text.word(to - 1).matches(".*[;,|/]")) {
                // The "CA" of "POLICY CA 5508" is part of the number.
                boolean prefix = to - from > 1 && text.word(to - 1).matches("(?!NO|ID|NUM|NBR)\\p{Lu}{1,3}");
                return prefix
                        ? new Candidate(text.part(from, to - 1).text(), Sign.FIGURE, ValueKind.CODE)
                        : candidate(text, from, to, Sign.FIGURE, next);
            }
            if (endsPhrase(text, to)) {
                break;
            }
        }
        return candidate(text, from, from + 1, Sign.OPENING, next);
    }

    private static int endOfCapitals(Segment text, int from) {
        int end = from;
        while (end < text.size() && text.word(end).matches("\\p{Lu}{3,}")) {
            end++;
        }
        return end;
    }

    /** "Date of Loss" is one phrase, though its last word has a capital. So is "Policy No. CA 5508". */
    private static boolean endsPhrase(Segment text, int to) {
        boolean prefix = to + 1 < text.size() && text.word(to).matches("\\p{Lu}{1,3}") && figure(text.word(to + 1));
        return to < text.size()
                && !(prefix && text.word(to - 1).endsWith("."))
                && LabelledText.opens(text, to)
                && !text.word(to - 1).equals("of");
    }

    private static Candidate candidate(Segment text, int from, int to, Sign sign, @Nullable Segment next) {
        Segment rest = to < text.size() ? text.part(to, text.size()) : next;
        return new Candidate(text.part(from, to).text(), sign, rest == null ? null : kind(rest));
    }

    private static ValueKind kind(Segment rest) {
        return rest.passage().dates().stream().anyMatch(date -> date.start() == 0)
                ? ValueKind.DATE
                : rest.part(
                                0,
                                rest.size() > 1
                                                && rest.word(0).matches("\\p{Lu}{1,3}")
                                                && rest.part(1, 2).kind() == ValueKind.CODE
                                        ? 2
                                        : 1)
                        .kind();
    }

    private static boolean figure(String word) {
        return word.chars().anyMatch(Character::isDigit);
    }
}
