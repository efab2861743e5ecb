package io.proviso.pdf.docx;

import io.proviso.document.Word;

/**
 * What surrounds a paragraph.
 *
 * @param part the part of the archive that it stands in, whose relationships name its pictures
 * @param styles what the table around it gives it
 * @param mark of a deleted row, say, which holds for all that is in it
 * @param onPaper whether nothing can lie behind it
 */
record Surroundings(String part, double width, Cascade styles, Word.Mark mark, boolean onPaper) {
    Surroundings marked(Word.Mark stronger) {
        return stronger.compareTo(mark) > 0 ? new Surroundings(part, width, styles, stronger, onPaper) : this;
    }

    /** The setting of an element's content. Tracked deletions are struck out, and a control's prompt is hidden. */
    Surroundings inside(XmlElement element) {
        boolean deleted = element.name().equals("del")
                || element.name().equals("moveFrom")
                || element.child("trPr").child("del").exists()
                || element.child("tcPr").child("cellDel").exists();
        boolean hidden = element.child("sdtPr").child("showingPlcHdr").on()
                || element.child("trPr").child("hidden").on();
        return marked(hidden ? Word.Mark.INVISIBLE : deleted ? Word.Mark.STRUCK_OUT : Word.Mark.NONE);
    }
}
