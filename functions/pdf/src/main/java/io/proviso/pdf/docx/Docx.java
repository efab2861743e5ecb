package io.proviso.pdf.docx;

import io.proviso.document.FileKind;
import io.proviso.document.UnreadableException;
import io.proviso.pdf.content.Limits;
import io.proviso.pdf.image.ImageEmbedder;
import io.proviso.pdf.image.Upright;
import java.io.IOException;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.pdfbox.pdmodel.PDDocument;

/** An open Word document: what all its stories share. */
final class Docx {
    private static final int MOST_PARAGRAPHS = 30_000;
    private static final int MOST_CHARACTERS = 2_000_000;

    final DocxArchive archive;
    final String main;
    final NamedStyles styles;
    final ListNumbers lists;
    final DejaVu font;
    /** Whether any shape or page colour might lie behind the text. */
    final boolean decorated;

    private final ImageEmbedder embedder;
    private final Map<String, Optional<Upright>> pictures = new HashMap<>();
    private final Map<String, Map<String, Integer>> noteNumbers = new HashMap<>();
    private final Runnable clock;
    private int paragraphs;
    private double characters;

    Docx(DocxArchive archive, PDDocument pdf, Duration time) {
        clock = new Limits(time).startClock();
        this.archive = archive;
        main = archive.ofType("", "officeDocument").orElseThrow(FileKind.DOCX::damaged);
        styles = new NamedStyles(part("styles"));
        lists = new ListNumbers(part("numbering"), styles);
        font = new DejaVu(pdf);
        embedder = new ImageEmbedder(pdf);
        // A letterhead's shapes hang in a header, and reach behind the body.
        decorated = Stream.concat(
                        Stream.of(main), Stream.of("header", "footer").flatMap(type -> archive.allOfType(main, type)))
                .map(archive::xml)
                .anyMatch(part -> Stream.of("anchor", "pict", "background")
                        .flatMap(part::find)
                        .findAny()
                        .isPresent());
    }

    XmlElement part(String type) {
        return archive.ofType(main, type).map(archive::xml).orElse(XmlElement.NONE);
    }

    /** @param kind {@code footnote} or {@code endnote} */
    String noteLabel(String kind, String id) {
        Map<String, Integer> numbers = noteNumbers.computeIfAbsent(kind, unused -> new HashMap<>());
        numbers.putIfAbsent(id, numbers.size() + 1);
        return ListNumbers.written(numbers.getOrDefault(id, 0), kind.equals("endnote") ? "lowerRoman" : "decimal");
    }

    /** Empty if it is damaged, or of a kind that cannot be drawn. */
    Optional<Upright> picture(String part) {
        return pictures.computeIfAbsent(part, unused -> {
            try (ImageEmbedder.Frames frames = embedder.open(archive.bytes(part))) {
                frames.admit(0);
                return frames.embed(0);
            } catch (IOException | IllegalArgumentException | IndexOutOfBoundsException e) {
                return Optional.empty();
            }
        });
    }

    /** The layout holds all of a section in memory, so the caps are checked before it. */
    void countParagraph() {
        clock.run();
        if (++paragraphs > MOST_PARAGRAPHS) {
            throw UnreadableException.over(MOST_PARAGRAPHS, "paragraphs and cells");
        }
    }

    /** Large type fills more lines and pages, and each fragment is a box to lay out, so both count for more. */
    void count(Fragment fragment) {
        clock.run();
        characters += 10
                + (fragment instanceof Fragment.Letters letters
                        ? letters.text().length()
                                * Math.max(1, Math.pow(letters.lettering().size() / 12, 2))
                        : 0);
        if (characters > MOST_CHARACTERS) {
            throw UnreadableException.over(MOST_CHARACTERS, "characters");
        }
    }
}
