package io.proviso.reading.rules.find;

import com.fasterxml.jackson.databind.node.TextNode;
import io.proviso.document.Block;
import io.proviso.document.Word;
import io.proviso.language.Span;
import io.proviso.language.Tokens;
import io.proviso.reading.verify.Claim;
import io.proviso.schema.Cues;
import io.proviso.schema.Field;
import io.proviso.text.Passage;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Finds a proper name: a run of capitalised words beside a cue, around a cue, or in the title, and often repeated. */
final class NameFinder {
    // In words.
    private static final int LONGEST_TITLE = 12;
    private static final int QUOTE_MARGIN = 3;

    private static final double MAIN_HEADING = 0.56;
    private static final double HEADING = 0.48;
    private static final double BRANDED = 0.45;
    private static final double ALL_COMMON = -0.4;
    /** Names stand in examples and beside riders too, so their surroundings cost no more than this. */
    private static final double WORST_SURROUNDINGS = -0.3;

    private static final int MOST_REPEATS = 8;
    private static final Pattern EDGES = Pattern.compile("^[^\\p{L}\\p{N}]+|(?<=[\\p{L}\\p{N}+])[^\\p{L}\\p{N}+]+$");
    private static final Pattern CAPITAL = Pattern.compile("[^@/<]{0,3}\\p{Lu}[^@/<]*+|\\d{1,3}s?\\W?");
    private static final Pattern CLOSING = Pattern.compile(".*[,;:!?)”\"|]|[^.]{4,}\\.");

    private record Name(Passage passage, int from, int to, double score) {
        Passage words() {
            return passage.part(from, to);
        }
    }

    private final Reading reading;
    private final Cues cues;
    /** The words of its maker's name. */
    private final List<String> maker;

    private final List<Name> names = new ArrayList<>();

    private NameFinder(Field field, Reading reading) {
        this.reading = reading;
        cues = reading.cues(field);
        maker = new Tokens(reading.value(cues.not)).all();
    }

    static List<Claim> find(Field field, Reading reading) {
        NameFinder finder = new NameFinder(field, reading);
        reading.passages().forEach(finder::collect);
        LabelFinder.pairs(finder.cues, reading).forEach(pair -> finder.starting(pair.value(), 0, pair.score()));
        return Weighing.vote(finder.clues(), Weights.SMALL_STEP);
    }

    private void collect(Passage passage) {
        cues.contains.find(passage).forEach(span -> around(passage, span, Weights.STATED));
        cues.hints.find(passage).forEach(span -> around(passage, span, Weights.FAINT));
        cues.before.find(passage).forEach(span -> ending(passage, span));
        cues.after.find(passage).forEach(span -> starting(passage, span.to(), Weights.POSSIBLE));
        // Products are mostly named after their maker.
        for (int at = 0; !maker.isEmpty() && at < passage.tokens().size(); at++) {
            if (passage.tokens().get(at).equals(maker.get(0)) && cues.common.lengthAt(passage, at) == 0) {
                starting(passage, at, BRANDED);
            }
        }
        boolean titleLike = passage.kind() == Passage.Kind.MARGIN
                || (passage.kind() != Passage.Kind.CELL && passage.words().size() <= LONGEST_TITLE);
        if (cues.inTitles && reading.front(passage) && titleLike) {
            title(passage);
        }
    }

    private void title(Passage passage) {
        boolean margin = passage.kind() == Passage.Kind.MARGIN;
        Block block = reading.text().document().blocks().get(passage.block());
        double score = block.kind() != Block.Kind.HEADING ? Weights.FAINT : block.level() == 1 ? MAIN_HEADING : HEADING;
        int at = 0;
        while (at < passage.words().size()) {
            int end = endOfRun(passage, at);
            if (end > at && (margin || 2 * (end - at) >= passage.words().size())) {
                names.add(new Name(passage, at, end, score));
            }
            at = Math.max(end, at + 1);
        }
    }

    private void around(Passage passage, Span span, double score) {
        List<Word> words = passage.words();
        int first = passage.wordOf(span.from());
        int end = first + passage.around(span, 0).size();
        // "of India" and "of New York" belong to a company's name; what follows them on the line does not.
        if (end + 1 < words.size() && words.get(end).text().equalsIgnoreCase("of") && capital(passage, end + 1)) {
            int place = passage.tokensOf(end + 1, end + 2).from();
            end += 1 + Math.max(1, cues.places.lengthAt(passage, place));
        }
        if (Character.isUpperCase(words.get(first).text().charAt(0))) {
            names.add(new Name(passage, startOfRun(passage, first), Math.min(end, words.size()), score));
        }
    }

    private void ending(Passage passage, Span cue) {
        // The name may stand on the line above.
        boolean above = cue.from() == 0;
        Passage holder = above ? reading.sections().previous(passage) : passage;
        int token = holder == null ? -1 : (above ? holder.tokens().size() : cue.from()) - 1;
        if (holder != null && token >= 0 && capital(holder, holder.wordOf(token))) {
            int last = holder.wordOf(token);
            names.add(new Name(holder, startOfRun(holder, last), last + 1, Weights.LIKELY));
        }
    }

    private void starting(Passage passage, int token, double score) {
        Tokens tokens = passage.tokens();
        int at = token < tokens.size() && tokens.get(token).equals("the") ? token + 1 : token;
        if (at < tokens.size()) {
            int first = passage.wordOf(at);
            int end = endOfRun(passage, first);
            if (end > first) {
                names.add(new Name(passage, first, end, score));
            }
        }
    }

    private int startOfRun(Passage passage, int last) {
        int start = last;
        for (int at = last - 1; at >= 0 && !parted(passage, at + 1) && inName(passage, at); at--) {
            start = opensName(passage, at) ? at : start;
        }
        return start;
    }

    private int endOfRun(Passage passage, int first) {
        if (!opensName(passage, first)) {
            return first;
        }
        int end = first + 1;

        for (int at = end; at < passage.words().size() && !parted(passage, at) && inName(passage, at); at++) {
            end = capital(passage, at) ? at + 1 : end;
        }
        return end;
    }

    private boolean opensName(Passage passage, int index) {
        return capital(passage, index)
                && !Character.isDigit(passage.words().get(index).text().charAt(0));
    }

    /** A dash joins a name to a last number, as in "Saver - II", and parts it from anything else. */
    private boolean inName(Passage passage, int index) {
        List<Word> words = passage.words();
        String word = words.get(index).text();
        if ("-–".contains(word)) {
            return index + 1 < words.size() && words.get(index + 1).text().matches("([IVX]+|\\d+)\\W*");
        }
        return word.matches("[&+n]") || cues.joins.contains(word) || capital(passage, index);
    }

    /** Whether a word has a capital near its start or is a small number, and is not of one of the {@code stops}. */
    private boolean capital(Passage passage, int index) {
        String word = passage.words().get(index).text();
        if (!CAPITAL.matcher(word).matches()) {
            return false;
        }
        int token = passage.tokensOf(index, index + 1).from();
        return IntStream.rangeClosed(token - 2, token).noneMatch(at -> at + cues.stops.lengthAt(passage, at) > token);
    }

    /** Whether punctuation stands before a word. The full stop of a short form, such as "Co.", does not count. */
    private static boolean parted(Passage passage, int index) {
        return "(“‘\"[".indexOf(passage.words().get(index).text().charAt(0)) >= 0
                || CLOSING.matcher(passage.words().get(index - 1).text()).matches();
    }

    private List<Clue> clues() {
        Map<String, List<Name>> byKey = names.stream()
                .filter(name -> !maker.containsAll(telling(name.words())) && !cues.never.in(name.words()))
                .collect(Collectors.groupingBy(name -> key(name.words()), LinkedHashMap::new, Collectors.toList()));
        List<String> everywhere = reading.passages().stream().map(this::key).toList();
        List<Clue> clues = new ArrayList<>();
        byKey.forEach((key, same) -> {
            Passage spelled = Collections.max(
                            same, Comparator.comparing(NameFinder::mixedCase).thenComparingDouble(Name::score))
                    .words();
            long repeats = everywhere.stream()
                    .filter(text -> text.contains(key))
                    .limit(MOST_REPEATS)
                    .count();
            double bonus = distinctness(spelled) + Weighing.AGREEMENT * Weighing.doublings(repeats);
            same.forEach(name -> clues.add(clue(name, text(spelled)).plus(bonus)));
        });
        return clues;
    }

    private Clue clue(Name name, String text) {
        Span span = name.passage().tokensOf(name.from(), name.to());
        double adjustment = reading.adjustment(cues, name.passage(), new Span(span.from(), span.from() + 1));
        return Clue.citing(
                TextNode.valueOf(text),
                name.score() + Math.max(WORST_SURROUNDINGS, adjustment),
                name.passage(),
                name.passage().around(span, QUOTE_MARGIN));
    }

    private static boolean mixedCase(Name name) {
        return name.words().text().chars().anyMatch(Character::isLowerCase);
    }

    /** A name of nothing but the trade's common words may be a heading, and one word may be anything. */
    private double distinctness(Passage name) {
        int length = name.tokens().size();
        double common = cues.inTitles ? -Weights.LARGE_STEP : ALL_COMMON;
        return (cues.common.covered(name) < length ? 0 : common) - (length == 1 ? Weights.STEP : 0);
    }

    private List<String> telling(Passage words) {
        return words.tokens().all().stream()
                .filter(token -> !cues.noise.contains(token))
                .toList();
    }

    private String key(Passage words) {
        return String.join("", telling(words));
    }

    /** Without the punctuation around it, but for a bracket that it opened itself. */
    private static String text(Passage name) {
        String text = EDGES.matcher(name.text()).replaceAll("");
        return text.lastIndexOf('(') > text.lastIndexOf(')') ? text + ")" : text;
    }
}
