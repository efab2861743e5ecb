package io.proviso.pdf;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDType1Font;
import org.apache.pdfbox.pdmodel.font.Standard14Fonts.FontName;

/**
 * Draws a page from a sketch in characters, each 6 points wide, on lines 12 points apart. Two spaces part phrases. One
 * that starts with * is bold, with ^ small, and with $ set flush right. A | is a wall, and a line of ~ is a rule.
 */
final class Sketch {
    private static final Pattern PHRASE = Pattern.compile("[^ |]+( [^ |]+)*");
    private static final Pattern RULE = Pattern.compile("~[~|]*~");
    private static final float LEFT = 40;
    private static final float TOP = 200;

    private Sketch() {}

    static TestPdf of(String sketch) {
        return on(new TestPdf().page(), sketch);
    }

    static TestPdf on(TestPdf pdf, String sketch) {
        float y = TOP;
        for (String line : sketch.split("\n")) {
            boolean rule = line.contains("~");
            float height = rule ? 4 : 12;
            for (Matcher stroke = RULE.matcher(line); stroke.find(); ) {
                pdf.line(x(stroke.start()), y + 2, x(stroke.end() - 1), y + 2);
            }
            for (int at = line.indexOf('|'); at >= 0; at = line.indexOf('|', at + 1)) {
                pdf.line(x(at), y - 2, x(at), y + height + 2);
            }
            for (Matcher phrase = PHRASE.matcher(rule ? "" : line); phrase.find(); ) {
                String text = phrase.group().replaceFirst("^[*^]", "");
                float size = phrase.group().startsWith("^") ? 7 : 10;
                boolean bold = phrase.group().startsWith("*");
                float left = phrase.group().startsWith("$")
                        ? x(phrase.end()) - pdf.width(text, size, bold)
                        : x(phrase.start());
                pdf.text(left, y + 9, size, bold, text);
            }
            y += height;
        }
        return pdf;
    }

    /** As a line printer sets it: every character stands for itself, in one face of fixed width. */
    static TestPdf typed(String page) {
        PDFont courier = new PDType1Font(FontName.COURIER);
        return new TestPdf().page().draw(out -> {
            out.beginText();
            out.setFont(courier, 10);
            out.newLineAtOffset(LEFT, TestPdf.HEIGHT - TOP);
            for (String line : page.split("\n")) {
                out.showText(line);
                out.newLineAtOffset(0, -12);
            }
            out.endText();
        });
    }

    private static float x(int column) {
        return LEFT + 6 * column;
    }
}
