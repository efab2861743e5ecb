package io.proviso.local.pc;

import io.proviso.pdf.TestPdf;
import java.util.Arrays;

/** Lays out a made-up declarations page line by line, from the top. */
final class DeclarationsPdf {
    private static final float LEADING = 14;

    private final TestPdf pdf = new TestPdf().page();
    private float y = 50;
    private int[] stops = {50};
    private float size = 9;

    /** A line that begins with = is a title, # a heading, @ the columns, + a ruled row, and --- a new page. */
    static DeclarationsPdf of(String sketch) {
        DeclarationsPdf pdf = new DeclarationsPdf().size(8);
        for (String line : sketch.lines().toList()) {
            String[] words = line.split(" ", 2);
            switch (words[0]) {
                case "=" -> pdf.title(words[1]);
                case "#" -> pdf.heading(words[1]);
                case "+" -> pdf.boxes(words[1]);
                case "---" -> pdf.page();
                case "@" ->
                    pdf.columns(Arrays.stream(words[1].split(" "))
                            .mapToInt(Integer::parseInt)
                            .toArray());
                default -> pdf.line(line);
            }
        }
        return pdf;
    }

    DeclarationsPdf page() {
        pdf.page();
        y = 50;
        return columns(50);
    }

    /** Where the cells of the next lines start. A negative stop is where a cell ends, for figures set flush right. */
    DeclarationsPdf columns(int... from) {
        stops = from.clone();
        return this;
    }

    DeclarationsPdf size(float points) {
        size = points;
        return this;
    }

    /** For what must be drawn line by line. */
    TestPdf pdf() {
        return pdf;
    }

    DeclarationsPdf up(float points) {
        y -= points;
        return this;
    }

    DeclarationsPdf title(String text) {
        pdf.text(50, y + 6, 16, true, text);
        y += 2 * LEADING;
        return this;
    }

    DeclarationsPdf heading(String text) {
        pdf.text(50, y + 12, 12, true, text);
        y += 2 * LEADING + 2;
        return this;
    }

    DeclarationsPdf lines(String text) {
        text.lines().forEach(this::line);
        y += 6;
        return this;
    }

    /** Its cells stand between bars. A leading asterisk makes it bold. */
    private void line(String line) {
        boolean bold = line.startsWith("*");
        String[] cells = line.substring(bold ? 1 : 0).split("\\|", -1);
        for (int i = 0; i < cells.length; i++) {
            String cell = cells[i].strip();
            if (!cell.isEmpty()) {
                pdf.text(stops[i] > 0 ? stops[i] : -stops[i] - 0.53f * size * cell.length(), y, size, bold, cell);
            }
        }
        y += line.isBlank() ? LEADING * 0.7f : size * 1.35f;
    }

    /** Lines with a ruled box around each column. */
    DeclarationsPdf boxes(String text) {
        float top = y - size - 2;
        lines(text);
        for (int i = 0; i < stops.length; i++) {
            float right = i + 1 < stops.length ? stops[i + 1] : 570;
            pdf.frame(stops[i] - 3, top, right - stops[i], y - size - 2 - top);
        }
        return this;
    }

    /** A ruled table with one line for each row. */
    DeclarationsPdf table(String rows) {
        rows.lines().forEach(this::boxes);
        y += 10;
        return this;
    }

    byte[] bytes() {
        return pdf.bytes();
    }
}
