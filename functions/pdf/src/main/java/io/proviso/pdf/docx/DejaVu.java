package io.proviso.pdf.docx;

import com.openhtmltopdf.outputdevice.helper.BaseRendererBuilder.FontStyle;
import com.openhtmltopdf.pdfboxout.PDFontSupplier;
import com.openhtmltopdf.pdfboxout.PdfRendererBuilder;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.font.PDType0Font;

/** The one typeface of a converted document. It comes in a jar, because Lambda has no fonts. */
final class DejaVu {
    private static final String FILE = "/net/sf/jasperreports/fonts/dejavu/DejaVuSansCondensed%s.ttf";
    private static final List<String> CUTS = List.of("", "-Bold", "-Oblique", "-BoldOblique");

    private final PDDocument document;
    private final Map<Integer, Face> loaded = new HashMap<>();

    private record Face(PDType0Font font, CmapLookup glyphs) {}

    DejaVu(PDDocument document) {
        this.document = document;
    }

    void offerTo(PdfRendererBuilder builder) {
        loaded.forEach((cut, face) -> builder.useFont(
                new PDFontSupplier(face.font()),
                "DejaVu",
                cut % 2 == 1 ? 700 : 400,
                cut > 1 ? FontStyle.ITALIC : FontStyle.NORMAL,
                true));
    }

    /** The text with a plainer form, or else {@link SymbolFonts#UNKNOWN}, for each character that cannot be set. */
    String settable(String text, RunStyle lettering) {
        StringBuilder result = new StringBuilder();
        Normalizer.normalize(text, Normalizer.Form.NFC).codePoints().forEach(code -> {
            if (Character.isWhitespace(code)) {
                result.append(' ');
            } else if (has(code, lettering)) {
                result.appendCodePoint(code);
            } else if (!Character.toString(code).matches("[\\p{Cf}\\p{Cc}\\uFE00-\\uFE0F]")) {
                String plain = Normalizer.normalize(Character.toString(code), Normalizer.Form.NFKC);
                result.append(plain.codePoints().allMatch(each -> has(each, lettering)) ? plain : SymbolFonts.UNKNOWN);
            }
        });
        return result.toString();
    }

    /** Right-to-left letters would be set backwards. */
    private boolean has(int code, RunStyle lettering) {
        byte direction = Character.getDirectionality(code);
        return direction != Character.DIRECTIONALITY_RIGHT_TO_LEFT
                && direction != Character.DIRECTIONALITY_RIGHT_TO_LEFT_ARABIC
                && Character.getType(code) != Character.FORMAT
                && Character.getType(code) != Character.PRIVATE_USE
                && face(lettering).glyphs().getGlyphId(code) > 0;
    }

    double width(String settable, RunStyle lettering) {
        try {
            return face(lettering).font().getStringWidth(settable) / 1000 * lettering.points();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Face face(RunStyle lettering) {
        // The layout measures lines by the regular cut, whatever they hold.
        loaded.computeIfAbsent(0, this::load);
        return loaded.computeIfAbsent((lettering.bold() ? 1 : 0) + (lettering.italic() ? 2 : 0), this::load);
    }

    private Face load(int cut) {
        try (InputStream in = Objects.requireNonNull(DejaVu.class.getResourceAsStream(FILE.formatted(CUTS.get(cut))))) {
            TrueTypeFont font = new TTFParser().parse(new RandomAccessReadBuffer(in.readAllBytes()));
            // Ligatures would only have to be spelt out again.
            font.setEnableGsub(false);
            return new Face(PDType0Font.load(document, font, true), font.getUnicodeCmapLookup());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
