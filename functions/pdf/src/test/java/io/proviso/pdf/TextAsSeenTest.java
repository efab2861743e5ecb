package io.proviso.pdf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.proviso.document.Box;
import io.proviso.document.Document;
import io.proviso.document.Word;
import java.awt.Color;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.util.Matrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TextAsSeenTest {
    private final TestPdf pdf = new TestPdf().page().text(60, 60, "");

    /** Shows text in a font whose capital letters stand for other things. */
    private void mapped(String face, String mappings, String operators) {
        pdf.edit((document, page) -> {
                    COSStream map = new COSStream();
                    try (OutputStream out = map.createOutputStream()) {
                        out.write(("1 begincodespacerange <00> <ff> endcodespacerange " + mappings.split("> <").length
                                        + " beginbfchar " + mappings + " endbfchar")
                                .getBytes(StandardCharsets.US_ASCII));
                    }
                    COSDictionary font = new COSDictionary();
                    font.setItem(COSName.TYPE, COSName.FONT);
                    font.setItem(COSName.SUBTYPE, COSName.TYPE1);
                    font.setName(COSName.BASE_FONT, face);
                    font.setItem(COSName.ENCODING, COSName.WIN_ANSI_ENCODING);
                    font.setItem(COSName.TO_UNICODE, map);
                    page.getResources()
                            .getCOSObject()
                            .getCOSDictionary(COSName.FONT)
                            .setItem("X", font);
                })
                .raw("BT /X 10 Tf 60 700 Td " + operators + " ET");
    }

    @Test
    void ligaturesAreSpeltOutAndControlCharactersDropped() {
        mapped("Calibri", "<41> <fb01> <42> <019f> <43> <0000> <44> <0007>", "(beneAt opBon paCidD) Tj");

        assertThat(Parsed.texts(pdf)).containsExactly("benefit option paid");
    }

    @Test
    void aGlyphWithoutTextTakesItsStatedTextOrElsePartsDigits() {
        mapped("Plain", "<41> <0000>", "(10) Tj /Span <</ActualText (-)>> BDC (A) Tj EMC (20 or 30A40) Tj");

        assertThat(Parsed.texts(pdf)).containsExactly("10-20 or 30 40");
    }

    @Test
    void ticksAndCrossesInAPictureFontAreNotDigits() {
        mapped("MyDingbats", "<33> <0033> <37> <0037>", "(3 7) Tj");

        assertThat(Parsed.texts(pdf)).containsExactly("✓ ✗");
    }

    @Test
    void aBacktickBeforeAnAmountIsARupeeSign() {
        assertThat(Parsed.texts(pdf.text(60, 100, "Pay `5,000 or ` 200 in `cash'")))
                .containsExactly("Pay ₹5,000 or ₹ 200 in `cash'");
    }

    @Test
    void boldMadeByOverprintingIsReadOnce() {
        pdf.text(60, 100, "All 31 days are allowed.")
                .text(60.3f, 100, "All 31 days are allowed.")
                .text(60.3f, 100.3f, "All 31 days are allowed.");

        assertThat(Parsed.texts(pdf)).containsExactly("All 31 days are allowed.");
    }

    @Test
    void letterSpacedTitlesAreWords() {
        pdf.raw("q BT /F1 10 Tf 3 Tc 60 700 Td (KEY FACTS) Tj ET Q")
                .text(60, 200, "T E R M   P L A N")
                .text(60, 300, "Terms of 5 7 9 years");

        assertThat(Parsed.texts(pdf)).containsExactly("KEY FACTS", "TERM PLAN", "Terms of 5 7 9 years");
    }

    @Test
    void tightlySetWordsWithoutSpacesAreParted() {
        pdf.raw("BT /F1 10 Tf -0.2 Tc 60 700 Td [(No)-110(loan)-110(is)-110(available)] TJ ET");

        assertThat(Parsed.texts(pdf)).containsExactly("No loan is available");
    }

    @Test
    void aKernedSpaceBetweenCapitalsPartsThem() {
        pdf.raw("BT /F1 10 Tf 60 700 Td [(PIKE, ADA)-140(A)] TJ ET");

        assertThat(Parsed.texts(pdf)).containsExactly("PIKE, ADA A");
    }

    @Test
    void aFootnoteNumberDoesNotBecomeADigitOfTheValue() {
        pdf.raw(
                "BT /F1 10 Tf 60 700 Td (Age 65) Tj /F1 6 Tf 4 Ts (1) Tj /F1 10 Tf 0 Ts ( on the 2) Tj /F1 6 Tf 4 Ts (nd) Tj ET");

        assertThat(Parsed.texts(pdf)).containsExactly("Age 65 ¹ on the 2nd");
    }

    @Test
    void aWordBrokenAtALineEndIsJoinedWithBothItsBoxesAndACompoundKeepsItsHyphen() {
        Document document = Parsed.document(pdf.lines(
                60, 100, "You may pay the pre-", "mium yearly or half-", "yearly, and half-yearly costs more."));

        assertThat(document.blocks().get(0).text())
                .isEqualTo("You may pay the premium yearly or half-yearly, and half-yearly costs more.");
        Word premium = Parsed.words(document).get(4);
        assertThat(premium.tail().top()).isGreaterThan(premium.box().bottom());
    }

    @Test
    void aHyphenBetweenTwoWordsOfATitleInCapitalsStays() {
        pdf.lines(60, 100, "GUEST PROTECTION-", "BODILY HARM AND RESPON-", "SIBILITY FOR THE BOAT");

        assertThat(Parsed.texts(pdf)).containsExactly("GUEST PROTECTION-BODILY HARM AND RESPONSIBILITY FOR THE BOAT");
    }

    @Test
    void struckWordsAreMarkedButUnderlinedOnesAndThoseOnALongRuleAreNot() {
        pdf.text(60, 100, "Age 55 62")
                .line(80, 97, 92, 97)
                .text(60, 200, "Underlined")
                .line(60, 201, 110, 201)
                .text(60, 300, "Crossed")
                .line(20, 297, 580, 297);

        assertThat(Parsed.markdown(pdf)).isEqualTo("Age ~~55~~ 62\nUnderlined\nCrossed\n");
    }

    @Test
    void aStrikeOutAnnotationMarksItsWords() {
        pdf.text(60, 100, "Age 55 62");
        annotate("StrikeOut", 80, 92, 12);

        assertThat(Parsed.texts(pdf)).containsExactly("Age 62");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "3 Tr %s",
                "1 g %s",
                "0 0 5 5 re W n %s",
                "%s 1 g 50 590 200 30 re f",
                "0 0 1 rg 50 590 200 30 re f %s",
                "0.05 0 0 0.05 90 90 cm %s"
            })
    void textThatCannotBeSeenIsMarkedAndIsNoEvidence(String hiding) {
        Document document = Parsed.document(
                pdf.text(60, 100, "Shown").raw(hiding.formatted("BT /F1 10 Tf 60 600 Td (Hidden) Tj ET")));

        assertThat(Parsed.words(document))
                .extracting(word -> word.text() + " " + word.mark())
                .containsExactly("Shown NONE", "Hidden INVISIBLE");
    }

    @Test
    void whiteTextOnAColourIsSeen() {
        pdf.fill(Color.BLUE, 50, 220, 200, 30).raw("1 g BT /F1 10 Tf 60 600 Td (Limits) Tj ET");

        assertThat(Parsed.texts(pdf)).containsExactly("Limits");
    }

    @Test
    void filledFieldsAndTickedBoxesStandBesideTheirLabels() {
        pdf.text(60, 100, "Entry age:").text(76, 200, "Smoker").text(76, 300, "Pilot");
        COSDictionary age = annotate("Widget", 110, 90, 14);
        age.setItem(COSName.FT, COSName.TX);
        age.setString(COSName.V, "62");
        for (int top : new int[] {191, 291}) {
            COSDictionary box = annotate("Widget", 60, top, 11);
            box.setItem(COSName.FT, COSName.BTN);
            box.setName(COSName.AS, top == 191 ? "Yes" : "Off");
        }

        assertThat(Parsed.texts(pdf)).containsExactly("Entry age: 62", "☒ Smoker", "☐ Pilot");
    }

    @Test
    void aCrossDrawnInABoxTicksIt() {
        pdf.frame(60, 91, 10, 10)
                .line(61, 92, 69, 100)
                .line(61, 100, 69, 92)
                .text(76, 100, "Yes")
                .frame(60, 121, 10, 10)
                .text(76, 130, "No");

        assertThat(Parsed.texts(pdf)).containsExactly("☒ Yes", "☐ No");
    }

    private COSDictionary annotate(String kind, float x, float top, float size) {
        COSDictionary annotation = new COSDictionary();
        annotation.setName(COSName.SUBTYPE, kind);
        annotation.setItem(COSName.RECT, new PDRectangle(x, TestPdf.HEIGHT - top - size, size, size));
        pdf.edit((document, page) -> {
            COSArray all =
                    Objects.requireNonNullElseGet(page.getCOSObject().getCOSArray(COSName.ANNOTS), COSArray::new);
            all.add(annotation);
            page.getCOSObject().setItem(COSName.ANNOTS, all);
        });
        return annotation;
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 90, 180, 270})
    void aBoxCoversItsWordsInkOnARotatedAndCroppedPage(int rotation) {
        byte[] bytes = pdf.text(200, 300, 20, true, "Mark")
                .text(10, 20, "cropped away")
                .edit((document, page) -> {
                    page.setCropBox(new PDRectangle(100, 400, 300, 200));
                    page.setRotation(rotation);
                })
                .bytes();
        var image = TestPdf.images(bytes).get(0);

        List<Word> words = Parsed.words(new PdfParser().parse(bytes, null, null));

        Box ink = IntStream.range(0, image.getWidth() * image.getHeight())
                .filter(at -> (image.getRGB(at % image.getWidth(), at / image.getWidth()) & 255) < 128)
                .mapToObj(at -> new Box(
                        at % image.getWidth() / (float) image.getWidth(),
                        at / image.getWidth() / (float) image.getHeight(),
                        0,
                        0))
                .reduce(Box::union)
                .orElseThrow();
        assertThat(words).hasSize(1);
        Box box = words.get(0).box();
        assertThat(new float[] {box.left(), box.top(), box.right(), box.bottom()})
                .containsExactly(new float[] {ink.left(), ink.top(), ink.right(), ink.bottom()}, within(0.025f));
    }

    @Test
    void aSlantedWatermarkStaysOutOfTheSentenceThatItCrosses() {
        pdf.text(60, 400, "A grace period of 31 days is allowed for each premium.")
                .draw(out -> out.transform(Matrix.getRotateInstance(0.7, 100, 380)))
                .text(0, TestPdf.HEIGHT, 60, true, "DRAFT");

        assertThat(Parsed.document(pdf).blocks())
                .extracting(block -> block.kind() + " " + block.text())
                .containsExactly("PARAGRAPH A grace period of 31 days is allowed for each premium.", "WATERMARK DRAFT");
    }

    @Test
    void theTitleLosesItsControlCharacters() {
        pdf.edit((document, page) -> document.getDocumentInformation().setTitle("Pl\0an\nB\0"));

        assertThat(Parsed.document(pdf).title()).isEqualTo("Plan B");
    }
}
