package io.proviso.reading.rules.pc;

import io.proviso.document.Box;
import io.proviso.document.Word;
import io.proviso.language.Phrases;
import io.proviso.language.Quantity;
import io.proviso.language.Span;
import io.proviso.reading.rules.find.Weights;
import io.proviso.reading.verify.Claim;
import io.proviso.schema.Vocabulary;
import io.proviso.text.PageLines;
import io.proviso.text.Passage;
import io.proviso.text.Segment;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Tells whether what stands in a slot is a code, a name or an address, and which of its words are. */
final class Entries {
    private static final int LONGEST_CODE = 6;
    private static final int LONGEST_ADDRESS = 6;

    private static final Pattern CODE_PART = Pattern.compile(
            "(?!\\p{L}{5,}$|\\d\\d?/\\d\\d?/\\d\\d)(#?[A-Z\\d][A-Z\\d./-]*[,;]?|-|[A-Za-z./-]*\\d[\\w./-]*)");
    private static final Pattern WORDS = Pattern.compile("\\(?\\p{L}.*\\p{L}\\)?");
    private static final Pattern YEAR_OR_PHONE =
            Pattern.compile("(19|20)\\d\\d|1?[ -]?8(00|88|77|66|55)[ -]\\d{3}[ -]\\d{4}|0[38]\\d\\d \\d{3} \\d{3,4}");
    private static final Pattern POSTCODE = Pattern.compile(
            "\\b([A-Z]{2,3},? \\d{4,5}(-\\d{4})?|[A-Z]{1,2}\\d[A-Z\\d]? \\d[A-Z]{2}|[A-Z]\\d[A-Z] \\d[A-Z]\\d|\\d{6})\\W*$");
    private static final Pattern STREET = Pattern.compile(
            "(?i)^(\\d+[\\w/-]*,? \\p{L}.*|\\d+ \\d+(st|nd|rd|th) .*|(p\\.? ?o\\.? box|unit|suite|flat|level) \\d.*)");

    private final PageLines lines;
    private final Vocabulary vocabulary;

    Entries(PageLines lines, Vocabulary vocabulary) {
        this.lines = lines;
        this.vocabulary = vocabulary;
    }

    /** Without the punctuation that only joins it to its neighbours. "Inc." keeps its stop, and "A-" its minus. */
    static String bare(String text) {
        if (text.matches("[A-C]{1,3}[-–]")) {
            return text;
        }
        String bare = text.replaceAll("^[\\s,;:/|–—•.…-]+|[\\s,;:/|–—…-]+$|[.…_]{2,}$", "");
        return bare.matches("(?is).*(\\b(inc|ltd|co|corp|jr|sr)|\\.\\p{L})\\.") ? bare : bare.replaceFirst("\\.$", "");
    }

    /** An identifier such as "CPP 4471-02", which may have spaces in it. */
    static Optional<Segment> code(Segment segment) {
        int end = 0;
        while (end < Math.min(LONGEST_CODE, segment.size())
                && CODE_PART.matcher(segment.word(end)).matches()
                && (end == 0 || !segment.word(end - 1).matches(".*[,;]"))) {
            end++;
        }
        while (end > 0 && segment.word(end - 1).matches("-|\\p{L}{3,}")) {
            end--;
        }
        String text = Word.join(segment.words().subList(0, end));
        boolean real = text.matches("(\\D*\\d){3}.*")
                && !YEAR_OR_PHONE.matcher(text).matches()
                && segment.passage().dates().stream()
                        .noneMatch(date -> date.start() == 0 && date.end() >= text.length() - 1);
        return real ? Optional.of(segment.part(0, end)) : Optional.empty();
    }

    /** A person's or a company's name, without the trading name or address that may follow it. */
    Optional<Segment> name(Segment segment) {
        // An agency's code may come before its name.
        if (segment.word(0).matches("\\p{Lu}{1,3}\\d{4,}")) {
            return segment.size() == 1 ? Optional.empty() : name(segment.part(1, segment.size()));
        }
        boolean wraps = segment.text().matches("(?i).*( and| &| of)");
        Segment whole = wraps
                ? lineOf(segment)
                        .flatMap(line -> lines.below(line, FormLabels.NEXT_LINE))
                        .map(segment::plus)
                        .orElse(segment)
                : segment;
        IntStream cues = vocabulary.afterNames.find(whole).stream()
                .mapToInt(cue -> whole.passage().wordOf(cue.from()));
        // A number opens an address, but for that of "Studio 54".
        IntStream numbers = IntStream.range(whole.word(0).endsWith(",") ? 1 : 2, whole.size())
                .filter(at -> whole.word(at).matches("\\d{2,}.*|\\(\\d.*|\\d"));
        int end = IntStream.concat(cues, numbers).min().orElse(whole.size());
        return end == 0 ? Optional.empty() : Optional.of(whole.part(0, end)).filter(this::isName);
    }

    /** The whole segment that a value was cut from. */
    Optional<Segment> lineOf(Segment part) {
        Box last = part.words().get(part.size() - 1).box();
        return lines.segments(part.page()).stream()
                .filter(line -> line.words().stream().map(Word::box).anyMatch(last::equals))
                .findFirst();
    }

    private boolean isName(Segment segment) {
        long small = segment.words().stream()
                .filter(word -> word.text().matches("(?!(and|of|the|de|la|van|von|plc|for)$)\\p{Ll}+\\W?"))
                .count();
        if (3 * small > segment.size()
                || !segment.text().matches("(?!.*[:@?$]).*\\p{Lu}.*\\p{L}.*")
                || vocabulary.placeholder(segment)
                || vocabulary.refusals.covered(segment) == segment.tokens().size()) {
            return false;
        }
        boolean printed = vocabulary.captions.in(segment) || vocabulary.sentenceWords.in(segment);
        if (vocabulary.legalForms.in(segment)) {
            return segment.tokens().size() - vocabulary.captions.covered(segment) > 1;
        }
        return !printed
                && !segment.text().matches("\\W*\\d.*|\\(.*")
                && !POSTCODE.matcher(segment.text()).find();
    }

    /** The first name on a page that stands over an address with no label, as in the window of an envelope. */
    Optional<Segment> addressee(int page, Phrases others) {
        return lines.segments(page).stream()
                .filter(street -> STREET.matcher(street.text()).matches()
                        && !address(street, false).isEmpty())
                .flatMap(street -> lines.above(street, 1).stream())
                .map(line -> lines.above(line, 1)
                        .filter(higher -> name(higher).isPresent())
                        .orElse(line))
                .filter(top -> top.size() > 1
                        && !others.in(top)
                        && !isBrand(top, others)
                        && lines.above(top, 2).filter(others::in).isEmpty())
                .flatMap(top -> name(top).stream())
                .findFirst();
    }

    /** Whether a name opens as another on its page does that is the insurer's or the agency's. */
    private boolean isBrand(Segment name, Phrases others) {
        return lines.segments(name.page()).stream()
                .anyMatch(line -> line.word(0).equalsIgnoreCase(name.word(0))
                        && vocabulary.legalForms.in(line)
                        && others.in(line)
                        && !line.text().contains(name.text()));
    }

    /** The lines of an address, from the first of them or from a name above it. Without a label, it needs a postcode. */
    List<Segment> address(Segment first, boolean labelled) {
        List<Segment> address = new ArrayList<>();
        Segment line = first;
        for (int step = 0;
                line != null && step < LONGEST_ADDRESS && !line.text().contains(":") && !line.prose();
                step++) {
            if (!address.isEmpty() || STREET.matcher(line.text()).matches()) {
                address.add(line);
            }
            if (POSTCODE.matcher(line.text()).find()) {
                return address.isEmpty() && labelled ? List.of(line) : address;
            }
            line = lines.below(line, FormLabels.NEXT_LINE).orElse(null);
        }
        return labelled && !address.isEmpty() ? address.subList(0, 1) : List.of();
    }

    /** What a pattern found in a passage, cited with so many words on each side. */
    static Claim matched(MatchResult found, Passage passage, int margin) {
        Span span = passage.tokens().span(found.start(), found.end());
        return Claim.of(found.group(), Weights.PICKED_OUT, passage.around(span, margin));
    }

    /** From one sum to the next, or to the end: in "$25,000 each person/$50,000", "each person". */
    static Optional<Segment> wordsAfter(Segment segment, List<Quantity> amounts, int index) {
        if (index < 0) {
            return Optional.empty();
        }
        int from = amounts.get(index).end();
        int to = index + 1 < amounts.size()
                ? amounts.get(index + 1).start()
                : segment.text().length();
        Matcher letters = WORDS.matcher(segment.text()).region(from, to);
        return letters.find() ? segment.cut(letters.start(), letters.end()) : Optional.empty();
    }

    static boolean opensWithSum(Segment segment) {
        return segment.hasAmount()
                && segment.passage().wordAt(segment.amounts().get(0).start()) == 0;
    }
}
