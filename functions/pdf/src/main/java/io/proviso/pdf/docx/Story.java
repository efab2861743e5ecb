package io.proviso.pdf.docx;

import io.proviso.document.UnreadableException;
import io.proviso.document.Word;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.w3c.dom.Element;

/**
 * Turns one run of blocks, such as a section or a footer, into HTML. Nothing floats: a text box follows its paragraph,
 * and a note the paragraph or table that refers to it.
 */
final class Story {
    /** Each level multiplies the time that the layout takes. */
    private static final int DEEPEST_TABLE = 6;

    final HtmlFlow flow = new HtmlFlow();

    private final Docx docx;
    private final FieldCodes fields;
    private final double pageHeight;
    private final Deque<ParagraphReader.Attached> notes = new ArrayDeque<>();
    private final Set<String> written = new HashSet<>();
    private String noteLabel = "";
    private int tables;

    Story(Docx docx, FieldCodes fields, double pageHeight) {
        this.docx = docx;
        this.fields = fields;
        this.pageHeight = pageHeight;
    }

    void write(List<XmlElement> blocks, Surroundings around) {
        for (XmlElement block : blocks) {
            block(block, flow.body, around);
            while (!notes.isEmpty()) {
                note(notes.remove(), around.width());
            }
        }
    }

    private void block(XmlElement block, Element parent, Surroundings around) {
        switch (block.name()) {
            case "p" -> paragraph(block, parent, around);
            case "tbl" -> table(block, parent, around);
            case "oMath" -> lost("an equation", parent, around);
            case "altChunk" -> lost("an imported document", parent, around);
            default -> children(block, parent, around.inside(block));
        }
    }

    private void table(XmlElement table, Element parent, Surroundings around) {
        if (++tables > DEEPEST_TABLE) {
            throw UnreadableException.over(DEEPEST_TABLE, "tables inside one another");
        }
        new TableWriter(docx, table, around, this::children).write(parent);
        tables--;
    }

    private void children(XmlElement holder, Element parent, Surroundings around) {
        holder.content().forEach(child -> block(child, parent, around));
    }

    private void paragraph(XmlElement paragraph, Element parent, Surroundings outer) {
        docx.countParagraph();
        Cascade own = Cascade.of(paragraph.child("pPr"));
        Cascade styles = docx.styles
                .chain("paragraph", own.get("pStyle").value())
                .over(outer.styles())
                .over(docx.styles.defaults());
        ListNumbers.ListLevel level = docx.lists.levelOf(own.over(styles.within("pPr")));
        Cascade style = own.over(Cascade.of(level.format().child("pPr"))).over(styles.within("pPr"));
        Surroundings around = new Surroundings(
                outer.part(), outer.width(), outer.styles(), outer.mark(), outer.onPaper() && !style.shaded());
        ParagraphReader reader = new ParagraphReader(docx, fields, styles.within("rPr"), noteLabel);
        List<Fragment> fragments = reader.read(paragraph, level, around);
        double size = RunStyle.of(styles.within("rPr"), Word.Mark.NONE, false)
                .asSeen()
                .points();
        new ParagraphWriter(flow, docx.font, style, parent, around.width(), size).write(fragments, pageHeight);
        notes.addAll(reader.notes);
        for (ParagraphReader.Attached box : reader.textBoxes) {
            children(
                    box.element(),
                    parent,
                    new Surroundings(around.part(), around.width(), Cascade.NONE, box.mark(), false));
        }
    }

    private void note(ParagraphReader.Attached reference, double width) {
        String kind = reference.element().name().replace("Reference", "");
        String id = reference.element().attribute("id");
        if (!written.add(kind + id)) {
            return;
        }
        String part = docx.archive.ofType(docx.main, kind + "s").orElse(docx.main);
        Surroundings around = new Surroundings(part, width, Cascade.NONE, reference.mark(), !docx.decorated);
        noteLabel = reference.mark() == Word.Mark.NONE ? docx.noteLabel(kind, id) : "";
        docx.archive
                .xml(part)
                .children(kind)
                .filter(note -> note.attribute("id").equals(id))
                .findFirst()
                .ifPresentOrElse(
                        note -> children(note, flow.body, around),
                        () -> lost("a reference to a missing note", flow.body, around));
    }

    private void lost(String thing, Element parent, Surroundings around) {
        if (around.mark() == Word.Mark.NONE) {
            docx.countParagraph();
            new ParagraphWriter(flow, docx.font, Cascade.NONE, parent, around.width(), 10)
                    .write(List.of(Drawings.lost(thing)), pageHeight);
        }
    }
}
