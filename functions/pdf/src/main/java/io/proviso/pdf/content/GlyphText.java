package io.proviso.pdf.content;

import io.proviso.pdf.text.Markers;
import java.text.Normalizer;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Turns what a font says a glyph is into what a reader sees. */
final class GlyphText {
    static final String UNKNOWN = "\ufffd";
    /** Stands for the thin and no-break spaces, which may hold the thousands of a number together. */
    static final String TIE = "\u2009";

    private static final Pattern PICTURE_FONT = Pattern.compile("wingding|webding|dingbat|monotype.?sorts");

    /** Wingdings codes that carry meaning; its other pictures serve as bullets. */
    private static final Map<Integer, String> WINGDINGS = Map.of(
            0xfb,
            "✗",
            0xfc,
            "✓",
            0xfd,
            Markers.TICKED,
            0xfe,
            "☑",
            0x78,
            Markers.TICKED,
            0xa8,
            Markers.UNTICKED,
            0x6f,
            Markers.UNTICKED,
            0x70,
            "□",
            0x71,
            "□",
            0x72,
            "□");

    private static final Map<Integer, String> WINGDINGS_2 = Map.of(
            0x4f,
            "✗",
            0x50,
            "✓",
            0x51,
            Markers.TICKED,
            0x52,
            "☑",
            0x53,
            Markers.TICKED,
            0x54,
            Markers.TICKED,
            0xa3,
            Markers.UNTICKED,
            0x2a,
            "□");

    private static final Map<Integer, String> DINGBATS = Map.of(
            0x33,
            "✓",
            0x34,
            "✓",
            0x35,
            "✗",
            0x36,
            "✗",
            0x37,
            "✗",
            0x38,
            "✗",
            0x6f,
            Markers.UNTICKED,
            0x71,
            Markers.UNTICKED);

    /** Calibri's ligatures have no code points. Writers give their glyph numbers instead, which read as rare letters. */
    private static final Map<Integer, String> CALIBRI =
            Map.of(0x14c, "ft", 0x19e, "tf", 0x19f, "ti", 0x1a9, "tt", 0x1ab, "tti");

    private GlyphText() {}

    /** The letters of a ligature that only its glyph's number identifies. */
    static Optional<String> ligature(int glyph, String face) {
        return face.contains("calibri") ? Optional.ofNullable(CALIBRI.get(glyph)) : Optional.empty();
    }

    /** A space for any blank, and nothing for a control character. The face is in lower case. */
    static String of(@Nullable String unicode, int code, String face) {
        boolean pictures = PICTURE_FONT.matcher(face).find();
        if (unicode == null || unicode.isEmpty()) {
            return pictures ? picture(code, face) : unicode == null ? UNKNOWN : "";
        }
        char first = unicode.charAt(0);
        if (unicode.length() == 1 && "\u00a0\u2007\u2009\u202f".indexOf(first) >= 0) {
            return TIE;
        }
        boolean privateUse = Character.getType(first) == Character.PRIVATE_USE;
        if (pictures && (privateUse || first < 0x100)) {
            return picture(first & 255, face);
        }
        String ligature = CALIBRI.get((int) first);
        if (ligature != null && (first != 'Ō' || face.contains("calibri"))) {
            return ligature;
        }
        if (rupee(first, face)) {
            return "₹";
        }
        if (privateUse) {
            return privateUse(first, face);
        }
        StringBuilder text = new StringBuilder();
        unicode.codePoints().forEach(point -> text.append(seen(point)));
        return text.toString().isBlank() && !text.isEmpty()
                ? " "
                : text.toString().replace(" ", "");
    }

    /** Fonts made before the sign had a code point put it on the backtick, and some on every letter. */
    private static boolean rupee(char c, String face) {
        return face.contains("rupee") && (c == '`' || (face.contains("itf") && Character.isLetter(c)));
    }

    private static String picture(int code, String face) {
        Map<Integer, String> known =
                face.matches(".*wingdings\\W?2.*") ? WINGDINGS_2 : face.contains("dings") ? WINGDINGS : DINGBATS;
        return code == ' ' ? " " : known.getOrDefault(code, "•");
    }

    /** Symbol fonts are mapped to U+F000 plus the code. */
    private static String privateUse(char c, String face) {
        int code = c - 0xf000;
        if (code == 1 || code == 2) {
            return code == 1 ? "fi" : "fl";
        }
        if (code >= ' ' && code < 0x7f && (code < 'A' || !face.contains("symbol"))) {
            return String.valueOf((char) code);
        }
        return switch (code) {
            case 0xa3 -> "≤";
            case 0xb3 -> "≥";
            case 0xb4 -> "×";
            default -> code >= 0 && code < 0x100 ? "•" : UNKNOWN;
        };
    }

    private static String seen(int point) {
        if (Character.isSpaceChar(point) || Character.isWhitespace(point)) {
            return " ";
        }
        if (point == 0xad || point == 0x2010 || point == 0x2011) {
            return "-";
        }
        int type = Character.getType(point);
        if (type == Character.CONTROL
                || type == Character.FORMAT
                || type == Character.SURROGATE
                || point >= 0xfffe && point <= 0xffff) {
            return "";
        }
        String text = Character.toString(point);
        boolean ligatureOrRadical = (point >= 0xfb00 && point <= 0xfb06) || (point >= 0x2f00 && point <= 0x2fd5);
        return ligatureOrRadical ? Normalizer.normalize(text, Normalizer.Form.NFKC) : text;
    }
}
