package io.proviso.pdf;

import static org.assertj.core.api.Assertions.assertThat;

import io.proviso.document.Block;
import io.proviso.document.Document;
import io.proviso.document.Word;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSInteger;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FormsAsPrintedTest {
    private final TestPdf pdf = new TestPdf().page().text(60, 60, "");

    private String words() {
        return Word.join(Parsed.words(Parsed.document(pdf)));
    }

    /** Text in a font that is made for its characters, each 6 points wide. */
    private void any(float x, float baseline, String face, String text) {
        List<Character> letters =
                text.chars().distinct().mapToObj(letter -> (char) letter).toList();
        String name = "X" + Integer.toHexString(text.hashCode());
        pdf.edit((document, page) -> {
            COSStream map = new COSStream();
            try (Writer out = new OutputStreamWriter(map.createOutputStream(), StandardCharsets.US_ASCII)) {
                out.write("1 begincodespacerange <00> <ff> endcodespacerange " + letters.size() + " beginbfchar");
                for (char letter : letters) {
                    out.write(" <%02x> <%04x>".formatted('A' + letters.indexOf(letter), (int) letter));
                }
                out.write(" endbfchar");
            }
            COSDictionary font = new COSDictionary();
            font.setItem(COSName.TYPE, COSName.FONT);
            font.setItem(COSName.SUBTYPE, COSName.TYPE1);
            font.setName(COSName.BASE_FONT, face);
            font.setItem(COSName.ENCODING, COSName.WIN_ANSI_ENCODING);
            font.setItem(COSName.TO_UNICODE, map);
            font.setInt(COSName.FIRST_CHAR, 'A');
            font.setInt(COSName.LAST_CHAR, 'A' + letters.size() - 1);
            font.setItem(COSName.WIDTHS, new COSArray(Collections.nCopies(letters.size(), COSInteger.get(600))));
            page.getResources().getCOSObject().getCOSDictionary(COSName.FONT).setItem(name, font);
        });
        String codes = text.chars()
                .mapToObj(letter -> "%02x".formatted('A' + letters.indexOf((char) letter)))
                .collect(Collectors.joining());
        pdf.raw("BT /" + name + " 10 Tf " + x + " " + (TestPdf.HEIGHT - baseline) + " Td <" + codes + "> Tj ET");
    }

    private void comb(float x, float top, float width, String text) {
        for (int at = 0; at < text.length(); at++) {
            pdf.frame(x + at * width, top, width, 16).text(x + at * width + 4, top + 12, text.substring(at, at + 1));
        }
    }

    @Test
    void aWallPartsTwoCellsButNotAWordThatRunsOverIt() {
        pdf.text(100, 100, "800").text(117.2f, 100, "45 days").line(117, 88, 117, 104);
        pdf.text(100, 200, "800450").line(116.7f, 188, 116.7f, 204);
        pdf.text(100, 300, "20,000").text(131, 300, "15 days");
        assertThat(words()).isEqualTo("800 45 days 800450 20,000 15 days");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Excess ............ $350",
                "Excess............$350",
                "Excess . . . . . . . $350",
                "Excess………$350",
                "Excess ________ $350",
                "Excess __$350__"
            })
    void aLeaderGivesWayToItsValue(String line) {
        pdf.text(60, 100, line);
        assertThat(words()).isEqualTo("Excess $350");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Pay within ______ days.", "Name: .......... Date: ..........", "And so... Then 5"})
    void anEmptyBlankAndAnEllipsisStay(String line) {
        pdf.text(60, 100, line);
        assertThat(words()).isEqualTo(line);
    }

    @Test
    void thePageNumbersOfATableOfContentsStayBehindTheirDots() {
        pdf.lines(60, 100, "Free look .......... 3", "Grace period .......... 12");
        assertThat(words()).contains("Grace period .......... 12");
    }

    @ParameterizedTest
    @ValueSource(strings = {"____________", "........................"})
    void whatIsWrittenOnABlankTakesItsPlace(String blank) {
        pdf.text(60, 100, "You have " + blank + " days to pay.")
                .text(60, 300, "Keep this page.")
                .text(130, 98, "45");
        Document document = Parsed.document(pdf);
        assertThat(document.blocks()).map(Block::text).containsExactly("You have 45 days to pay.", "Keep this page.");
        assertThat(Parsed.words(document).get(2).box().left() * TestPdf.WIDTH).isBetween(129f, 131f);
    }

    @Test
    void charactersInARowOfBoxesAreOneWord() {
        comb(100, 100, 13, "75000");
        comb(100, 120, 16, "AX904");
        pdf.line(100, 300, 145, 300).line(115, 296, 115, 300).line(130, 296, 130, 300);
        pdf.text(105, 297, "1").text(120, 297, "8").text(135, 297, "0");
        assertThat(words()).isEqualTo("75000 AX904 180");
    }

    @Test
    void anEmptyBoxInARowOfBoxesIsASpace() {
        comb(100, 100, 13, "12 40 ELM");
        assertThat(words()).isEqualTo("12 40 ELM");
    }

    @Test
    void narrowColumnsOfATableStayApart() {
        comb(100, 100, 22, "123");
        comb(100, 116, 22, "864");
        assertThat(words()).isEqualTo("1 2 3 8 6 4");
    }

    @Test
    void aCombFieldGivesItsValue() {
        pdf.edit((document, page) -> {
            COSDictionary field = new COSDictionary();
            field.setName(COSName.SUBTYPE, "Widget");
            field.setName(COSName.FT, "Tx");
            field.setInt(COSName.FF, 1 << 24);
            field.setString(COSName.V, "407");
            field.setItem(COSName.RECT, new PDRectangle(100, 700, 60, 16).getCOSArray());
            COSStream drawn = new COSStream();
            drawn.setItem(COSName.BBOX, new PDRectangle(60, 16).getCOSArray());
            try (OutputStream out = drawn.createOutputStream()) {
                out.write("BT /F1 10 Tf 7 4 Td (4) Tj 20 0 Td (0) Tj 20 0 Td (7) Tj ET"
                        .getBytes(StandardCharsets.US_ASCII));
            }
            COSDictionary appearance = new COSDictionary();
            appearance.setItem(COSName.N, drawn);
            field.setItem(COSName.AP, appearance);
            page.getCOSObject().setItem(COSName.ANNOTS, new COSArray(List.of(field)));
        });
        assertThat(words()).isEqualTo("407");
    }

    @ParameterizedTest
    @CsvSource({"☐Yes ☒No", "□ Yes ⊠ No", "○ Yes ● No", "□ Yes ■ No", "○ Yes ◉ No"})
    void boxesOfAnyShapeGetTheTwoSigns(String line) {
        any(60, 100, "Plain", line);
        assertThat(words()).isEqualTo("☐ Yes ☒ No");
    }

    @Test
    void aSymbolFontsBoxesAndATypedCrossAreTicks() {
        any(60, 100, "Wingdings", "\uf071");
        any(110, 100, "Wingdings", "\uf0fd");
        pdf.text(70, 100, "Yes").text(120, 100, "No");
        pdf.frame(60, 191, 10, 10)
                .frame(110, 191, 10, 10)
                .text(73, 200, "Oil")
                .text(123, 200, "Gas")
                .text(62, 199.5f, "X");
        any(60, 300, "Plain", "☐ Flood");
        pdf.text(60, 300, "x");
        assertThat(words()).isEqualTo("☐ Yes ☒ No ☒ Oil ☐ Gas ☒ Flood");
    }

    @Test
    void columnsOfYesAndNoStayInTheirRows() {
        List<String> questions = List.of("Pool:", "Dog:", "Stove:");
        for (int row = 0; row < questions.size(); row++) {
            pdf.text(60, 100 + 18 * row, questions.get(row));
            any(200, 100 + 18 * row, "Plain", row == 1 ? "☒ Yes" : "☐ Yes");
            any(290, 100 + 18 * row, "Plain", row == 1 ? "☐ No" : "☒ No");
        }
        assertThat(words()).isEqualTo("Pool: ☐ Yes ☒ No Dog: ☒ Yes ☐ No Stove: ☐ Yes ☒ No");
    }

    @Test
    void aThinSpaceHoldsThousandsTogether() {
        any(60, 100, "Plain", "Sums 12\u2009500 7\u202f250\u202f400 18\u00a065 120 340");
        any(60, 200, "Plain", "all\u00a0are\u00a0120\u00a0340");
        assertThat(words()).isEqualTo("Sums 12\u00a0500 7\u00a0250\u00a0400 18 65 120 340 all are 120 340");
    }

    @Test
    void aRaisedLetterIsAFootnoteMark() {
        pdf.raw("BT /F1 10 Tf 60 700 Td (For 5) Tj /F1 6 Tf 4 Ts (a) Tj /F1 10 Tf 0 Ts ( years) Tj ET");
        assertThat(words()).isEqualTo("For 5 ᵃ years");
    }

    @Test
    void rightToLeftTextComesInTheOrderOfReading() {
        any(60, 100, "Plain", reversed("שקלים") + " 1,500 Gold Plan " + reversed("סכום )ביטוח("));
        any(60, 300, "Plain", "\ufee1\ufefc\ufeb3");
        assertThat(words()).isEqualTo("סכום (ביטוח) Gold Plan 1,500 שקלים سلام");
    }

    private static String reversed(String text) {
        return new StringBuilder(text).reverse().toString();
    }
}
