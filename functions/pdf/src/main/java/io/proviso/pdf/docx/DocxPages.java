package io.proviso.pdf.docx;

import io.proviso.document.UnreadableException;
import io.proviso.document.Word;
import io.proviso.pdf.file.NewPdf;
import io.proviso.pdf.file.PageNotes;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;

/** Gives a Word document its pages. They hold what Word's do, but do not look the same or break at the same places. */
public final class DocxPages {
    private static final int MOST_SECTIONS = 500;
    private static final double GAP = 14;
    /** A header with more, such as a letterhead as large as the page, stands once, before the section's text. */
    private static final double LARGEST_SHARE = 0.2;

    private final NewPdf pdf;
    private final Docx docx;
    private final Typesetter typesetter;
    private final boolean evenDiffers;
    private final Map<String, Margin> margins = new HashMap<>();
    private final Set<String> told = new HashSet<>();

    /** A header or a footer. */
    private record Margin(Typesetter.Galley galley, boolean paged) {}

    private record Body(DocxSection section, Typesetter.Galley galley, double top, boolean first) {}

    private DocxPages(NewPdf pdf, Docx docx) {
        this.pdf = pdf;
        this.docx = docx;
        typesetter = new Typesetter(pdf, docx.font);
        evenDiffers = docx.part("settings").child("evenAndOddHeaders").on();
    }

    public static void add(byte[] file, NewPdf pdf, Duration time) throws IOException {
        try (DocxArchive archive = new DocxArchive(file)) {
            new DocxPages(pdf, new Docx(archive, pdf.document(), time)).write();
        }
    }

    private void write() throws IOException {
        List<DocxSection> sections = DocxSection.of(docx);
        if (sections.isEmpty()) {
            throw new UnreadableException("no_readable_text", "The Word document is empty.");
        }
        if (sections.size() > MOST_SECTIONS) {
            throw UnreadableException.over(MOST_SECTIONS, "sections");
        }
        List<Body> bodies = new ArrayList<>();
        for (DocxSection section : sections) {
            bodies.addAll(bodiesOf(section));
            pdf.makeRoom(bodies.size());
        }
        int number = 0;
        for (Body body : bodies) {
            number = body.first()
                    ? body.section().properties().child("pgNumType").number("start", number + 1)
                    : number + 1;
            page(body, number, bodies.size());
        }
    }

    private List<Body> bodiesOf(DocxSection section) throws IOException {
        Map<String, Double> room =
                new HashMap<>(Map.of("header", section.margin("top"), "footer", section.margin("bottom")));
        Set<String> oversized = new LinkedHashSet<>();
        for (String kind : List.of("header", "footer")) {
            for (String part : Stream.of(
                            section.part(kind, true, false),
                            section.part(kind, false, false),
                            section.part(kind, false, evenDiffers))
                    .flatMap(Optional::stream)
                    .toList()) {
                Typesetter.Galley galley = margin(section, part).galley();
                if (fits(galley, section)) {
                    room.merge(kind, section.margin(kind) + galley.height() + GAP, Math::max);
                } else {
                    oversized.add(part);
                }
            }
        }
        double top = room.getOrDefault("header", 0.0);
        double height = section.height() - top - room.getOrDefault("footer", 0.0);
        Story story = new Story(docx, new FieldCodes(0, 0), height);
        oversized.forEach(part -> story.write(docx.archive.xml(part).children(), around(section, part)));
        story.write(section.blocks(), around(section, docx.main));
        List<Body> bodies = new ArrayList<>();
        typesetter
                .set(story.flow, section.textWidth(), height)
                .forEach(galley -> bodies.add(new Body(section, galley, top, bodies.isEmpty())));
        return bodies;
    }

    private static boolean fits(Typesetter.Galley galley, DocxSection section) {
        return galley.height() <= section.height() * LARGEST_SHARE;
    }

    private Surroundings around(DocxSection section, String part) {
        boolean onPaper = part.equals(docx.main) && !docx.decorated;
        return new Surroundings(part, section.textWidth(), Cascade.NONE, Word.Mark.NONE, onPaper);
    }

    private Margin margin(DocxSection section, String part) throws IOException {
        String key = part + " " + section.textWidth();
        Margin known = margins.get(key);
        if (known == null) {
            known = setMargin(section, part, new FieldCodes(1, 1));
            margins.put(key, known);
        }
        return known;
    }

    private Margin setMargin(DocxSection section, String part, FieldCodes fields) throws IOException {
        Story story = new Story(docx, fields, section.height());
        story.write(docx.archive.xml(part).children(), around(section, part));
        return new Margin(
                typesetter
                        .set(story.flow, section.textWidth(), section.height())
                        .get(0),
                fields.paged());
    }

    private void page(Body body, int number, int pages) throws IOException {
        DocxSection section = body.section();
        PDPage page = pdf.addPage((float) section.width(), (float) section.height());
        try (PDPageContentStream content = new PDPageContentStream(pdf.document(), page)) {
            body.galley().draw(content, section.margin("left"), section.height() - body.top());
            body.galley().losses().forEach(loss -> PageNotes.addLoss(page, loss));
            for (String kind : List.of("header", "footer")) {
                String part = section.part(kind, body.first(), evenDiffers && number % 2 == 0)
                        .orElse(null);
                if (part == null || !fits(margin(section, part).galley(), section)) {
                    continue;
                }
                Margin usual = margin(section, part);
                Typesetter.Galley galley =
                        (usual.paged() ? setMargin(section, part, new FieldCodes(number, pages)) : usual).galley();
                double top = kind.equals("header")
                        ? section.height() - section.margin(kind)
                        : section.margin(kind) + galley.height();
                galley.draw(content, section.margin("left"), top);
                // A logo that cannot be drawn costs one page, and not all.
                if (told.add(part)) {
                    galley.losses().forEach(loss -> PageNotes.addLoss(page, loss));
                }
            }
        }
    }
}
