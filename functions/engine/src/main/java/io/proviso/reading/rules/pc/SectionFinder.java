package io.proviso.reading.rules.pc;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.IntNode;
import com.fasterxml.jackson.databind.node.TextNode;
import io.proviso.document.Block;
import io.proviso.document.Markdown;
import io.proviso.document.Word;
import io.proviso.language.Phrases;
import io.proviso.reading.rules.find.Reading;
import io.proviso.reading.rules.find.Weights;
import io.proviso.reading.verify.Claim;
import io.proviso.reading.verify.Claims;
import io.proviso.schema.Cues;
import io.proviso.schema.Field;
import io.proviso.text.Sections;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The document's sections, from its headings. Those nested deeper than the schema goes stay in their parent's text. */
final class SectionFinder {
    /** The confidence of what the layout alone gives. */
    private static final double LAID_OUT = 0.9;
    /** A heading over more than this share of the document is its title. */
    private static final double NEARLY_ALL = 0.8;
    /** The words that are cited from the start or the end of a section. */
    private static final int QUOTED = 12;

    private static final int ANY_LEVEL = Integer.MAX_VALUE;

    private final List<Sections.Part> parts;
    private final Phrases types;

    private SectionFinder(Field list, Reading reading) {

        parts = reading.sections().parts();
        types = reading.cues(list).types;
    }

    static Claims find(Field list, Reading reading) {
        SectionFinder outline = new SectionFinder(list, reading);
        return Claims.ofItems(list, outline.sections(list, 0, outline.parts.size(), "other"));
    }

    /** The heading that an item stands under, beyond the one that only says "Exclusions". */
    static List<Claim> scope(Field field, Reading reading) {
        Cues cues = reading.cues(field);
        return reading.passages().stream()
                .limit(1)
                .flatMap(passage -> passage.headings().stream())
                .filter(heading -> cues.labels.in(heading))
                .limit(1)
                .map(heading -> Claim.of(heading.text(), Weights.ASSUMED, heading.words()))
                .toList();
    }

    private List<Claims> sections(Field list, int from, int to, String outerType) {
        List<Claims> sections = new ArrayList<>();
        int start = from;
        while (start < to) {
            int level = parts.get(start).heading() ? parts.get(start).block().level() : ANY_LEVEL;
            int end = nextHeading(start + 1, to, level);
            // A document's title is over all its sections, and would use up one of their levels.
            if (end - start > NEARLY_ALL * parts.size()) {
                end = nextHeading(start + 1, end, ANY_LEVEL);
            }
            sections.add(section(list, start, end, outerType));
            start = end;
        }
        return sections;
    }

    private Claims section(Field list, int start, int end, String outerType) {
        Sections.Part first = parts.get(start);
        Sections.Part last = parts.get(end - 1);
        List<Word> opening =
                first.heading() ? first.block().words() : first.first().words();
        List<Word> closing = last.last().words();
        closing = closing.subList(Math.max(0, closing.size() - QUOTED / 2), closing.size());
        String type = first.heading() ? types.bestTag(first.first()).orElse(outerType) : "other";
        Claims section = new Claims()
                .add(list, "type", Claim.of(type, Weights.PICKED_OUT, opening).workedOut())
                .add(list, "page_start", laidOut(IntNode.valueOf(first.block().firstPage()), opening))
                .add(list, "page_end", laidOut(IntNode.valueOf(last.block().lastPage()), closing));
        if (first.heading()) {
            section.add(list, "title", laidOut(TextNode.valueOf(first.first().text()), opening));
            number(first).ifPresent(number -> section.add(list, "number", laidOut(TextNode.valueOf(number), opening)));
        }
        int body = first.heading() ? start + 1 : start;
        Optional<Field> inner = list.element().children().stream()
                .filter(child -> child.name().equals("subsections"))
                .findFirst();
        int own = inner.isEmpty() ? end : nextHeading(body, end, ANY_LEVEL);
        if (own > body) {
            String content = parts.subList(body, own).stream()
                    .map(part -> markdown(part.block()))
                    .collect(Collectors.joining("\n\n"));
            List<Word> cited =
                    parts.get(body).first().words().stream().limit(QUOTED).toList();
            section.add(list, "content", laidOut(TextNode.valueOf(content), cited));
        }
        inner.ifPresent(field -> section.addItems(field, sections(field, own, end, type)));
        return section;
    }

    /** Of a level or a higher one; {@code to} if there is none. */
    private int nextHeading(int from, int to, int level) {
        return IntStream.range(from, to)
                .filter(at -> parts.get(at).heading() && parts.get(at).block().level() <= level)
                .findFirst()
                .orElse(to);
    }

    private static Claim laidOut(JsonNode value, List<Word> cited) {
        return Claim.of(value, LAID_OUT, cited).workedOut();
    }

    private static Optional<String> number(Sections.Part heading) {
        String[] words = heading.block().text().split(" ", 3);
        boolean named = words.length > 1
                && words[0].matches("(?i)section|part|article|chapter")
                && words[1].matches("([IVX]+|[A-Z]|\\d[\\w.]*)\\W?");
        String number = named ? words[1] : heading.marker();
        return number.matches(".*[\\p{L}\\d].*") ? Optional.of(number.replaceAll("^\\W+|\\W+$", "")) : Optional.empty();
    }

    private static String markdown(Block block) {
        int length =
                block.rows().isEmpty() ? block.words().size() : block.rows().size();
        return Markdown.evidence(block, 0, length).strip();
    }
}
