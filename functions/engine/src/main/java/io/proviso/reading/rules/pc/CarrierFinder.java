package io.proviso.reading.rules.pc;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import io.proviso.document.Word;
import io.proviso.language.Span;
import io.proviso.reading.rules.find.Clue;
import io.proviso.reading.rules.find.Reading;
import io.proviso.reading.rules.find.Weighing;
import io.proviso.reading.verify.Claim;
import io.proviso.schema.Cues;
import io.proviso.schema.Field;
import io.proviso.text.PageLines;
import io.proviso.text.Passage;
import io.proviso.text.Segment;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The insurer: as the declarations label it, else the company that the wording names, else the letterhead's brand. */
final class CarrierFinder {
    // A name's score, by whether it has its line to itself, and what adds to it or takes from it.
    private static final double ALONE = 0.62;
    private static final double IN_SENTENCE = 0.45;
    private static final double INTRODUCED = 0.35;
    private static final double SUPPORTED = 0.25;
    private static final double IN_FRONT = 0.12;
    private static final double REPEATED = 0.1;
    private static final double AVOIDED = 0.35;
    private static final double BRAND = 0.6;

    // In words.
    private static final int LONGEST_HALF = 7;
    private static final int LONGEST_INTRODUCTION = 4;
    private static final int CONTEXT = 8;

    private static final int FRONT_PAGES = 4;
    /** In heights of the page. */
    private static final float LETTERHEAD = 0.35f;

    private final Cues cues;
    private final Reading reading;

    private CarrierFinder(Cues cues, Reading reading) {
        this.cues = cues;
        this.reading = reading;
    }

    static List<Claim> find(Field field, Reading reading) {
        Cues cues = reading.cues(field);
        CarrierFinder carriers = new CarrierFinder(cues, reading);
        List<Claim> labelled =
                new DeclaredFinder(field, Objects.requireNonNullElse(cues.declared, Cues.NONE), reading).claims();
        // A name that wraps is cut short beside its label, and whole in its paragraph.
        String start = labelled.isEmpty() ? "" : key(labelled.get(0).value());
        List<Claim> named = Weighing.vote(
                carriers.companies(reading.passages()).stream()
                        .filter(clue -> key(clue.value()).startsWith(start))
                        .toList(),
                REPEATED);
        if (!named.isEmpty() && !key(named.get(0).value()).equals(start)) {
            return named;
        }
        return labelled.isEmpty() ? carriers.brand() : labelled;
    }

    /** The agency: as labelled, else one that the declarations or their covering letter name, else their preparer. */
    static List<Claim> agency(Field field, Reading reading) {
        Cues cues = reading.cues(field);
        List<Claim> labelled = DeclaredFinder.find(field, reading);
        if (!labelled.isEmpty() || cues.unlabelled == null) {
            return labelled;
        }
        // Line by line, since an agent's own name often stands over the agency's.
        List<Passage> lines = IntStream.rangeClosed(
                        1, Declarations.of(reading).pages.stream().findFirst().orElse(0))
                .boxed()
                .flatMap(page -> reading.text().lines().segments(page).stream())
                .map(Segment::passage)
                .toList();
        List<Claim> named = Weighing.vote(
                new CarrierFinder(cues.unlabelled, reading)
                        .companies(lines).stream()
                                .filter(clue -> !reading.value(cues.except)
                                        .contains(clue.value().asText()))
                                .toList(),
                REPEATED);
        return named.isEmpty() && cues.declared != null
                ? new DeclaredFinder(field, cues.declared, reading).claims()
                : named;
    }

    /** Every company name that has a word for insurance or is introduced. */
    private List<Clue> companies(List<Passage> passages) {
        List<Clue> clues = new ArrayList<>();
        for (Passage passage : passages) {

            for (Span trade : cues.trades.find(passage)) {
                int word = passage.wordOf(trade.from());
                int end = end(passage, word);
                if (end > 0) {

                    company(passage, start(passage, word), end).ifPresent(clues::add);
                }
            }
            for (Span lead : cues.after.find(passage)) {
                int word = lead.to() < passage.tokens().size() ? passage.wordOf(lead.to()) : 0;
                int end = word == 0 ? 0 : end(passage, word);
                if (end > 0) {
                    company(passage, word, end).ifPresent(clues::add);
                }
            }
        }
        return clues;
    }

    private Optional<Clue> company(Passage passage, int start, int end) {
        Passage name = passage.part(start, end);
        if (cues.common.covered(name) >= name.tokens().size() || cues.never.in(name)) {
            return Optional.empty();
        }
        List<Word> around = passage.around(passage.tokensOf(start, end), CONTEXT);
        boolean introduced = start > 0 && cues.after.in(passage.part(Math.max(0, start - LONGEST_INTRODUCTION), start));
        boolean front = passage.page() - reading.passages().get(0).page() < FRONT_PAGES;
        double score = (passage.words().size() <= end - start + CONTEXT ? ALONE : IN_SENTENCE)
                + (introduced ? INTRODUCED : cues.support.in(passage) ? SUPPORTED : 0)
                + (front ? IN_FRONT : 0)
                - (cues.avoid.in(passage.with(around)) || cues.avoid.inAny(passage.labels()) ? AVOIDED : 0);
        String text = Entries.bare(name.text().replaceAll("^[(“\"]|[”\"]\\W*$|(?<=^[^(]{0,200})\\)\\W*$", ""));
        return Optional.of(Clue.citing(TextNode.valueOf(text), score, passage, around));
    }

    /** The first of the capitalised words that lead up to one. */
    private int start(Passage passage, int word) {
        int start = word;
        for (int at = word - 1;
                at >= 0 && word - at < LONGEST_HALF && joined(passage, at) && !stops(passage, at);
                at--) {
            String text = passage.words().get(at).text();
            // In "Wrenfield and MORROW AGENCY", the name is what stands in capitals.
            if (passage.words().get(word).text().matches("\\p{Lu}{4,}\\W*") && text.equals("and")) {
                break;
            }
            if (text.matches("\\W?\\p{Lu}[^)]*|\\d+(st|nd|rd|th)")) {
                start = at;
            } else if (!text.matches("&|and")) {
                break;
            }
        }
        return start;
    }

    /** After the last legal form that capitalised words lead to, with any "of America"; 0 if there is none. */
    private int end(Passage passage, int word) {
        int end = 0;
        boolean place = false;
        for (int at = word;
                at < passage.words().size() && at - word <= LONGEST_HALF && (at == word || joined(passage, at - 1));
                at++) {
            String text = passage.words().get(at).text();
            boolean legal = cues.legalForms.in(passage.part(at, at + 1));
            boolean link = at > word && text.matches("(?i)of|the|and|&");
            place |= end == at && text.equalsIgnoreCase("of");
            boolean over = (end > 0 && (!place || (!link && noPlace(passage, at))))
                    || (!link && at > word && stops(passage, at));
            if (!(link || text.matches("\\(?\\p{Lu}.*|plc\\W*")) || (over && !legal)) {
                break;
            }
            end = legal || (place && !link) ? at + 1 : end;
        }
        return end;
    }

    private boolean noPlace(Passage passage, int word) {
        return passage.words().get(word).text().startsWith("(") || cues.common.in(passage.part(word, word + 1));
    }

    private boolean stops(Passage passage, int word) {
        return cues.stops.in(passage.part(word, word + 1));
    }

    /** Whether one name may hold a word and the next: no wide gap parts them, and no mark but that of "Acme, Inc.". */
    private static boolean joined(Passage passage, int word) {
        Word left = passage.words().get(word);
        Word right = passage.words().get(word + 1);
        boolean gap = right.box().left() - left.box().right() > 2 * left.box().height();
        return !gap && (!left.text().matches(".*[,;:]|.{4,}\\.") || right.text().matches("(?i)(inc|ltd|llc)\\W*"));
    }

    private static String key(JsonNode name) {
        return name.asText().toLowerCase(Locale.ROOT).replaceAll("\\b(the|ltd|limited|co|company|inc)\\b|\\W", "");
    }

    /** The letterhead of the first page or of the declarations, if it ends as "Acme Home Insurance" does. */
    private List<Claim> brand() {
        PageLines lines = reading.text().lines();
        return Stream.concat(
                        lines.pages().stream().limit(1),
                        Declarations.of(reading).pages.stream().limit(1))
                .flatMap(page -> lines.segments(page).stream())
                .map(line -> reading.vocabulary().afterNames.find(line).stream()
                        .findFirst()
                        .flatMap(after -> line.cut(0, line.tokens().start(after.from())))
                        .orElse(line))
                .filter(line -> line.box().top() < LETTERHEAD
                        && line.size() < LONGEST_HALF
                        && line.text().matches("\\p{Lu}[^:?\\d]*"))
                .filter(line -> cues.common.lengthAt(line, 0) == 0
                        && cues.trades.lengthAt(line, line.tokens().size() - 1) > 0)
                .filter(line -> Stream.of(
                                reading.vocabulary().sentenceWords,
                                reading.vocabulary().captions,
                                cues.never,
                                cues.avoid)
                        .noneMatch(words -> words.in(line)))
                .filter(line -> !Declarations.of(reading).foreign(line))
                .limit(1)
                .map(line -> Claim.of(Entries.bare(line.text()), BRAND, line.words()))
                .toList();
    }
}
