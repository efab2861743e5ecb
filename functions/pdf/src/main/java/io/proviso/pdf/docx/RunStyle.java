package io.proviso.pdf.docx;

import io.proviso.document.Word;

/** How a run is set. Colours and typefaces are not kept: they change nothing that is read. */
record RunStyle(double size, boolean bold, boolean italic, boolean raised, Word.Mark mark) {
    private static final double SMALLEST_SEEN = 1.5;
    private static final double LARGEST = 48;

    /** @param onPaper whether nothing can lie behind the run, so that white letters are hidden ones */
    static RunStyle of(Cascade run, Word.Mark around, boolean onPaper) {
        double size = run.get("sz").number("val", 20) / 2.0;
        boolean white = onPaper
                && run.get("color").value().equalsIgnoreCase("FFFFFF")
                && !run.shaded()
                && !run.get("highlight").on();
        Word.Mark mark = around;
        if (run.get("vanish").on() || white || size < SMALLEST_SEEN) {
            mark = Word.Mark.INVISIBLE;
        } else if (around == Word.Mark.NONE
                && (run.get("strike").on() || run.get("dstrike").on())) {
            mark = Word.Mark.STRUCK_OUT;
        }
        return new RunStyle(
                Math.max(4, Math.min(size, LARGEST)),
                run.get("b").on(),
                run.get("i").on(),
                run.get("vertAlign").value().equals("superscript"),
                mark);
    }

    RunStyle asRaised() {
        return new RunStyle(size, bold, italic, true, mark);
    }

    boolean evidence() {
        return mark == Word.Mark.NONE;
    }

    /** The size in the PDF. Hidden text gets one that no viewer shows and the parser takes for invisible. */
    double points() {
        // DejaVu is wider than the usual fonts, and a line that fitted should still fit.
        return mark == Word.Mark.INVISIBLE ? 1.2 : size * 0.9 * (raised ? 0.65 : 1);
    }

    RunStyle asSeen() {
        return new RunStyle(size, bold, italic, false, Word.Mark.NONE);
    }
}
