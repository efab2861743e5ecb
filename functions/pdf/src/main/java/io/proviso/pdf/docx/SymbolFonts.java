package io.proviso.pdf.docx;

import java.util.Objects;
import org.apache.pdfbox.pdmodel.font.encoding.GlyphList;
import org.apache.pdfbox.pdmodel.font.encoding.SymbolEncoding;

/** Gives the characters that fonts such as Wingdings draw in the places of letters. */
final class SymbolFonts {
    static final String UNKNOWN = "\uFFFD";
    /** Pairs of a code and what it draws. */
    private static final String WINGDINGS = "o☐p☐q☐r☐¨☐x☒ý☒þ☑û✗ü✓l●m○n■§▪\237•¡○¤◉u◆v❖w◆Ø➢à→è→ð⇨(☎*✉  ";

    private static final String WINGDINGS_2 = "£☐*☐O✗P✓Q☒R☑S☒T☒\227•  ";

    private SymbolFonts() {}

    static String decoded(String text, String font) {
        if (!font.matches("(?i)symbol|w[ie][nb]g?dings.*")) {
            return text;
        }
        StringBuilder decoded = new StringBuilder();
        text.codePoints()
                .forEach(code -> decoded.append(
                        code <= 0xff || code >> 8 == 0xf0 ? drawn(code & 0xff, font) : Character.toString(code)));
        return decoded.toString();
    }

    private static String drawn(int code, String font) {
        if (font.equalsIgnoreCase("Symbol")) {
            return Objects.requireNonNullElse(
                    GlyphList.getAdobeGlyphList().toUnicode(SymbolEncoding.INSTANCE.getName(code)), UNKNOWN);
        }
        String pairs = font.equalsIgnoreCase("Wingdings")
                ? WINGDINGS
                : font.equalsIgnoreCase("Wingdings 2") ? WINGDINGS_2 : "  ";
        int at = pairs.indexOf(code);
        return at % 2 == 0 ? pairs.substring(at + 1, at + 2) : UNKNOWN;
    }
}
