package io.proviso.pdf;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** Tick boxes that a form draws with the lines of its grid. */
class TickGridTest {

    /** Two columns, of which the first is 200 points wide and has room for boxes. */
    private static TestPdf form() {
        return new TestPdf()
                .page()
                .frame(40, 186, 400, 62)
                .line(40, 200, 440, 200)
                .line(240, 186, 240, 248)
                .text(44, 196, 7, true, "Kind of Cover")
                .text(244, 196, 7, true, "Limit")
                .text(244, 212, 7, false, "$9,000");
    }

    private static TestPdf box(TestPdf pdf, float x, float top) {
        return pdf.line(x, top, x + 14, top)
                .line(x, top + 12, x + 14, top + 12)
                .line(x, top, x, top + 12)
                .line(x + 14, top, x + 14, top + 12);
    }

    @Test
    void eachBoxStandsBeforeItsLabelInOneCell() {
        TestPdf pdf = form();
        for (int top : new int[] {212, 224}) {
            box(box(pdf, 40, top), 120, top);
        }
        pdf.text(44, 209, 6, true, "BOATS")
                .text(57, 217, 5, false, "OWNED")
                .text(57, 223, 5, false, "BOATS ONLY")
                .text(124, 221, 8, true, "X")
                .text(137, 220, 5, false, "LISTED")
                .text(57, 232, 5, false, "HIRED")
                .text(137, 232, 5, false, "BORROWED");

        assertThat(Parsed.markdown(pdf)).isEqualTo("""
                | Kind of Cover | Limit |
                |---|---|
                | BOATS ☐ OWNED BOATS ONLY ☒ LISTED ☐ HIRED ☐ BORROWED | $9,000 |
                """);
    }

    @Test
    void aBoxAfterItsLabelIsShownThoughItIsEmpty() {
        TestPdf pdf = box(box(form(), 100, 200), 130, 200)
                .text(44, 209, 7, false, "Afloat?")
                .text(85, 209, 7, false, "Yes")
                .text(104, 209, 8, true, "X")
                .text(118, 209, 7, false, "No");

        assertThat(Parsed.markdown(pdf)).contains("Afloat? Yes ☒ No ☐");
    }

    @Test
    void aMarkInADoubleFrameIsOneTick() {
        TestPdf pdf = form().text(66, 215, 8, true, "X")
                .text(80, 215, 7, false, "Afloat")
                .text(166, 215, 8, true, "X");
        for (int left : new int[] {60, 160}) {
            pdf.frame(left, 203, 18, 18)
                    .line(left + 4, 207, left + 14, 207)
                    .line(left + 4, 217, left + 14, 217)
                    .line(left + 4, 207, left + 4, 217)
                    .line(left + 14, 207, left + 14, 217);
        }

        assertThat(Parsed.markdown(pdf)).contains("| ☒ Afloat ☒ |");
    }

    @Test
    void aNarrowColumnOfMarksStaysAColumn() {
        TestPdf pdf = Sketch.of("""
                ~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~
                | *Hazard   |*Y |*N | *Remarks  |
                ~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~
                | Hail      | X |   | Roof only |
                ~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~
                | Frost     |   | X | Declined  |
                ~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~
                """);

        assertThat(Parsed.markdown(pdf)).contains("| Frost |  | X | Declined |");
    }
}
