package io.proviso.text;

import io.proviso.document.Box;
import io.proviso.document.Word;
import io.proviso.language.Quantity;
import io.proviso.language.Span;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A document's tick boxes, each with the words that it is for. Words whose box is empty state nothing. */
public final class TickBoxes {
    private static final Pattern TICKED = Pattern.compile("(?:[☒☑]|\\[ ?[Xx✓✔✗✘] ?]|\\( ?X ?\\))[.,;]?");
    private static final Pattern EMPTY = Pattern.compile("(?:☐|\\[[ _]{0,2}]|\\([ _]{1,2}\\))[.,;]?");
    private static final Pattern YES_OR_NO = Pattern.compile("(?i)(?:yes|no)[.,;]?");

    /** In words: "[ X ]". */
    private static final int LONGEST_BOX = 3;

    /** In heights of a word. */
    private static final float WIDE_GAP = 1.2f;

    /** @param boxed false for a bare tick or cross, which may be only a bullet */
    record Choice(Span box, Span label, boolean ticked, boolean boxed) {
        Span whole() {
            return new Span(Math.min(box.from(), label.from()), Math.max(box.to(), label.to()));
        }

        private Choice labelled(Span words) {
            return new Choice(box, words, ticked, boxed);
        }
    }

    private final DocumentText document;
    private final List<Choice> choices = new ArrayList<>();
    private final BitSet boxes = new BitSet();
    private final BitSet unticked = new BitSet();
    private final BitSet offered = new BitSet();

    TickBoxes(DocumentText document) {
        this.document = document;
        Map<Piece, List<Choice>> found = new LinkedHashMap<>();
        Set<Integer> answeredPages = new HashSet<>();
        for (Piece piece : document.pieces()) {
            for (Choice box : boxesIn(piece)) {
                found.computeIfAbsent(piece, unused -> new ArrayList<>()).add(box);
                boxes.set(box.box().from(), box.box().to());
                if (box.ticked() && !text(box.box().from()).equals("X")) {
                    answeredPages.add(piece.page());
                }
            }
        }
        found.forEach((piece, own) -> {
            boolean bullet =
                    own.size() == 1 && own.get(0).box().from() == piece.span().from();
            if (!bullet || answeredPages.contains(piece.page())) {
                label(own, piece.span(), answeredPages.contains(piece.page()));
            }
        });
    }

    /** Whether any of some tokens of a passage has an empty box. */
    public boolean unticked(Passage passage, Span tokens) {
        return !unticked.isEmpty() && passage.around(tokens, 0).stream().anyMatch(word -> has(unticked, word));
    }

    /** Without the boxes, and the words of those that are empty. */
    public List<Word> chosen(List<Word> words) {
        return choices.isEmpty()
                ? words
                : words.stream()
                        .filter(word -> !has(unticked, word) && !has(boxes, word))
                        .toList();
    }

    /** Without those that have an empty box. */
    public List<Quantity> chosen(Passage passage, List<Quantity> quantities) {
        return quantities.stream()
                .filter(quantity ->
                        unticked.isEmpty() || !has(unticked, passage.words().get(passage.wordAt(quantity.start()))))
                .toList();
    }

    /** As {@link DocumentText#text}, with a dash for each character of the words that have an empty box. */
    public String chosenText(Span span) {
        StringBuilder text = new StringBuilder(document.text(span));
        if (unticked.get(span.from(), span.to()).isEmpty()) {
            return text.toString();
        }
        for (int word = span.from(), at = 0; word < span.to(); word++) {
            if (document.word(word).evidence()) {
                int start = text.indexOf(text(word), at);
                at = start + text(word).length();
                if (unticked.get(word)) {
                    text.replace(start, at, "—".repeat(at - start));
                }
            }
        }
        return text.toString();
    }

    /** Whether any of some words is a box, or has one. */
    boolean offers(Span words) {
        return !offered.get(words.from(), words.to()).isEmpty();
    }

    List<Choice> choices() {
        return choices;
    }

    /** The phrase that starts at a word. It ends with its cell, line or sentence, or at a wide gap or a box. */
    Span phraseFrom(int first) {
        int to = first + 1;
        while (to < document.pieceAt(first).span().to() && !boxes.get(to) && joined(to)) {
            to++;
        }
        return new Span(first, to);
    }

    /** The phrase that ends with a word. It also begins after a colon. */
    Span phraseTo(int last) {
        int from = last;
        while (from > document.pieceAt(last).span().from()
                && !boxes.get(from - 1)
                && joined(from)
                && !text(from - 1).endsWith(":")) {
            from--;
        }
        return new Span(from, last + 1);
    }

    /** Whether a word goes on from the one before it. */
    boolean joined(int word) {
        Box before = document.word(word - 1).box();
        Box own = document.word(word).box();
        boolean stopped = document.endsSentence(word - 1)
                || (text(word - 1).equals("No.") && !text(word).matches(".*\\d.*"));
        if (stopped || document.startsCell(word)) {
            return false;
        }
        return before.levelWith(own) ? own.left() - before.right() < WIDE_GAP * own.height() : lowerCase(word);
    }

    private List<Choice> boxesIn(Piece piece) {
        List<Choice> found = new ArrayList<>();
        int end = piece.span().to();
        for (int at = piece.span().from(); at < end; at++) {
            String word = document.word(at).evidence() ? text(at) : "";
            boolean cross = word.equals("X")
                    && piece.row()
                    && document.startsCell(at)
                    && (at + 1 == end || document.startsCell(at + 1));
            Span box = new Span(at, at + 1);
            if (cross || word.equals("✓") || word.equals("✔")) {
                found.add(new Choice(box, box, true, false));
            } else if (!word.isEmpty() && "☐☑☒[(".indexOf(word.charAt(0)) >= 0) {
                box(at, end).ifPresent(found::add);
            }
        }
        return found;
    }

    private Optional<Choice> box(int from, int end) {
        for (int to = from + 1; to <= Math.min(end, from + LONGEST_BOX); to++) {
            Span box = new Span(from, to);
            String text = document.text(box);
            if (TICKED.matcher(text).matches() || EMPTY.matcher(text).matches()) {
                return Optional.of(new Choice(box, box, TICKED.matcher(text).matches(), true));
            }
        }
        return Optional.empty();
    }

    /** The boxes of one question all stand before their words, or all after them. */
    private void label(List<Choice> all, Span piece, boolean answered) {
        for (int from = 0, to = 1; from < all.size(); from = to++) {
            while (to < all.size()
                    && IntStream.range(
                                    all.get(to - 1).box().to(),
                                    all.get(to).box().from())
                            .noneMatch(this::asks)) {
                to++;
            }
            if (!answered && blanks(all.subList(from, to), piece)) {
                continue;
            }
            boolean behind = behind(all.get(from).box(), all.get(to - 1).box(), piece);
            for (Choice box : all.subList(from, to)) {
                Choice choice = box.labelled(behind ? wordsBefore(box.box(), piece) : wordsAfter(box.box(), piece));
                choices.add(choice);
                offered.set(choice.whole().from(), choice.whole().to());
                // The only box of a row, at its start, is for the whole row.
                boolean row = all.size() == 1
                        && box.box().from() == piece.from()
                        && document.pieceAt(piece.from()).row()
                        && !yesOrNo(Math.min(box.box().to(), piece.to() - 1));
                unticked.set(
                        choice.label().from(), row ? piece.to() : choice.label().to(), !choice.ticked());
            }
        }
    }

    /** Empty brackets that offer no choice are the blanks of a specimen: "A fee of [ ] is due in 30 days". */
    private boolean blanks(List<Choice> group, Span piece) {
        return group.stream()
                        .noneMatch(box -> box.ticked() || text(box.box().from()).startsWith("☐"))
                && (group.size() == 1
                        || group.stream()
                                .map(box -> box.box().to())
                                .anyMatch(next -> next < piece.to() && lowerCase(next) && !yesOrNo(next)));
    }

    private boolean behind(Span first, Span last, Span piece) {
        if (first.from() == piece.from()) {
            return false;
        }
        int next = last.to();
        boolean closes = next == piece.to()
                || text(next - 1).endsWith(".")
                || (document.startsCell(next)
                        ? !document.startsCell(last.from())
                        : !document.word(next)
                                        .box()
                                        .levelWith(document.word(next - 1).box())
                                && !lowerCase(next));
        return asks(first.from() - 1) ? closes && first.equals(last) : closes || yesOrNo(first.from() - 1);
    }

    private Span wordsAfter(Span box, Span piece) {
        int first = box.to();
        if (first == piece.to() || boxes.get(first)) {
            return new Span(first, first);
        }
        Span phrase = phraseFrom(first);
        boolean answer = yesOrNo(first)
                && phrase.length() > 1
                && (!lowerCase(first + 1) || text(first).endsWith(","));
        return answer ? new Span(first, first + 1) : phrase;
    }

    private Span wordsBefore(Span box, Span piece) {
        int last = box.from() - 1;
        if (last < piece.from() || boxes.get(last)) {
            return new Span(last + 1, last + 1);
        }
        return yesOrNo(last) ? new Span(last, last + 1) : phraseTo(last);
    }

    boolean asks(int word) {
        return text(word).endsWith(":") || text(word).endsWith("?");
    }

    private boolean yesOrNo(int word) {
        return YES_OR_NO.matcher(text(word)).matches();
    }

    private boolean lowerCase(int word) {
        return text(word).chars().limit(1).anyMatch(Character::isLowerCase);
    }

    private boolean has(BitSet words, Word word) {
        int number = document.numberOf(word);
        return number >= 0 && words.get(number);
    }

    private String text(int word) {
        return document.word(word).text();
    }
}
