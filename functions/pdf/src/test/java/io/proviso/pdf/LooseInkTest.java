package io.proviso.pdf;

import static org.assertj.core.api.Assertions.assertThat;

import io.proviso.document.Block;
import io.proviso.document.Box;
import io.proviso.document.Document;
import io.proviso.document.Markdown;
import io.proviso.document.Ocr;
import io.proviso.document.Page;
import io.proviso.document.Word;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Area;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.documentinterchange.markedcontent.PDPropertyList;
import org.apache.pdfbox.pdmodel.graphics.optionalcontent.PDOptionalContentGroup;
import org.apache.pdfbox.pdmodel.graphics.optionalcontent.PDOptionalContentProperties;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LooseInkTest {
    private final TestPdf pdf = new TestPdf()
            .page()
            .text(60, 100, "The cover below applies to the boat at its mooring.")
            .text(60, 200, "Hull limit:");
    private final List<Ocr.Scan> asked = new ArrayList<>();

    private Document parse(String reading, float certainty) {
        return new PdfParser().parse(pdf.bytes(), null, scan -> {
            asked.add(scan);
            return scan.regions().stream()
                    .map(box -> new Word(reading, scan.page(), box, null, Word.Mark.NONE, certainty))
                    .toList();
        });
    }

    @ParameterizedTest
    @ValueSource(strings = {"picture", "stencil", "outlines", "unmapped"})
    void aValueThatIsNotTextIsReportedWithItsBoxWithoutOcr(String kind) {
        switch (kind) {
            case "picture" -> Ink.picture(pdf, 110, 200, "$48,500");
            case "stencil" -> Ink.stencil(pdf, 110, 200, "$48,500");
            case "outlines" -> Ink.outlines(pdf, 110, 200, "$48,500");
            default -> Ink.unmapped(pdf, 110, 200, "$48,500");
        }

        Document document = Parsed.document(pdf);

        assertThat(document.unreadPages()).containsExactly(1);
        assertThat(document.pages().get(0).unread()).singleElement().satisfies(box -> {
            assertThat(box.left() * TestPdf.WIDTH).isBetween(107f, 111f);
            assertThat(box.right() * TestPdf.WIDTH).isBetween(145f, 149f);
            assertThat(box.bottom() * TestPdf.HEIGHT).isBetween(200f, 204f);
        });
        assertThat(Markdown.of(document)).contains("OCR is off. The place is 18% to 2", "Hull limit:");
    }

    @Test
    void allRegionsOfAPageGoInOneRequestAndTheirWordsJoinTheirLines() {
        Ink.picture(pdf, 110, 200, "750").text(131, 200, "at most.").text(60, 300, "Excess:");
        Ink.stencil(pdf, 100, 300, "7");

        Document document = parse("750", 0.9f);

        assertThat(asked).hasSize(1);
        assertThat(document.unreadPages()).isEmpty();
        assertThat(document.blocks()).extracting(Block::text).endsWith("Hull limit: 750 at most.", "Excess: 750");
    }

    @Test
    void aRegionThatOcrIsUnsureOfStaysUnreadAndGivesNoWords() {
        Ink.picture(pdf, 110, 200, "$48,500");

        Document document = parse("548,500", 0.3f);

        assertThat(document.pages().get(0).unread()).hasSize(1);
        assertThat(Markdown.of(document)).doesNotContain("548");
    }

    @Test
    void aFigureThatOcrIsUnsureOfOnAScanIsReported() {
        Box place = new Box(0.5f, 0.5f, 0.125f, 0.015625f);
        byte[] scan = TestPdf.scanOf(TestPdf.of("The limit for the trailer is raised from today."));

        Document document = new PdfParser()
                .parse(
                        scan,
                        null,
                        page -> List.of(
                                Word.plain("Limit", 1, new Box(0.1f, 0.5f, 0.1f, 0.015f)),
                                new Word("$7,100", 1, place, null, Word.Mark.NONE, 0.2f)));

        assertThat(document.pages().get(0).unread()).containsExactly(place);
    }

    @ParameterizedTest
    @ValueSource(ints = {BufferedImage.TYPE_BYTE_GRAY, BufferedImage.TYPE_INT_ARGB})
    void wordsUnderAPastedPictureAreNoEvidenceAndAreKeptFromAModel(int type) {
        Ink.picture(pdf.text(110, 200, "$11,000"), 110, 200, Ink.image(Ink.shape("$48,500"), Color.BLACK, type));
        List<byte[]> sent = new ArrayList<>();
        byte[] bytes = pdf.bytes();
        Ocr model = scan -> {
            sent.add(scan.pdf());
            return List.of();
        };

        Document document = new PdfParser().parse(bytes, null, model);
        new PdfParser().parse(bytes, null, model);

        assertThat(Word.join(Parsed.words(document))).endsWith("Hull limit:");
        assertThat(document.unreadPages()).containsExactly(1);
        assertThat(sent.get(0)).isEqualTo(sent.get(1));
        assertThat(new PdfParser().parse(sent.get(0), null, null).blocks()).isEmpty();
    }

    @Test
    void aTransparentPictureHidesNothing() {
        pdf.image(new BufferedImage(200, 60, BufferedImage.TYPE_INT_ARGB), 50, 180, 100, 30);

        assertThat(Parsed.texts(pdf)).contains("Hull limit:");
    }

    @Test
    void textThatAScannerPutUnderItsPictureIsEvidence() {
        pdf.image(TestPdf.images(TestPdf.of("Hull limit")).get(0), 0, 0, TestPdf.WIDTH, TestPdf.HEIGHT);

        assertThat(Parsed.texts(pdf)).contains("Hull limit:");
    }

    @Test
    void aLogoASignatureABarcodeAndIconsAreNotWriting() {
        Ink.picture(pdf, 450, 100, Ink.image(Ink.shape("Seaward Mutual"), Color.BLUE, BufferedImage.TYPE_INT_RGB));
        Ink.outlines(pdf, 450, 40, "Seaward Mutual");
        Path2D scrawl = new Path2D.Float();
        scrawl.moveTo(0, 0);
        Area bars = new Area();
        Area icons = new Area();
        for (int at = 0; at < 30; at++) {
            scrawl.quadTo(2 * at + 6, at % 2 == 0 ? -14 : 6, 2 * at, -at % 5);
            bars.add(new Area(new Rectangle2D.Float(3 * at, -8, 1 + at % 3 / 2f, 9)));
            icons.add(new Area(new Ellipse2D.Float(10 * (at % 5), -7, 7, 7)));
        }
        float baseline = 300;
        for (Shape shape : List.of(new BasicStroke(0.5f).createStrokedShape(scrawl), bars, icons)) {
            Ink.picture(
                    pdf.text(60, baseline, "Issued:"),
                    110,
                    baseline,
                    Ink.image(shape, Color.BLACK, BufferedImage.TYPE_BYTE_GRAY));
            baseline += 50;
        }

        assertThat(parse("junk", 0.9f).pages().get(0).origin()).isEqualTo(Page.Origin.TEXT);
        assertThat(asked).isEmpty();
    }

    @Test
    void aScanOfOneShortLineIsNotABlankPage() {
        byte[] scan = TestPdf.scanOf(TestPdf.of("The excess is now 90.", ""));

        assertThat(new PdfParser().parse(scan, null, null).pages())
                .extracting(Page::origin)
                .containsExactly(Page.Origin.UNREAD, Page.Origin.EMPTY);
    }

    @Test
    void aMissingDrawingLeavesThePageUnreadWithItsWords() {
        Document document = Parsed.document(pdf.raw("/Gone Do"));

        assertThat(document.pages().get(0).problem()).contains("drawings is missing");
        assertThat(Markdown.of(document)).contains("Hull limit:");
    }

    @Test
    void aUserUnitScalesThePageAndWhatOcrIsShown() {
        TestPdf small = new TestPdf().page().raw("0.1 0 0 0.1 0 0 cm").text(60, 200, "Hull limit:");
        Ink.picture(small, 110, 200, "$48,500").edit((document, page) -> {
            page.setMediaBox(new PDRectangle(TestPdf.WIDTH / 10, TestPdf.HEIGHT / 10));
            page.setUserUnit(10);
        });

        Document document = new PdfParser().parse(small.bytes(), null, scan -> {
            assertThat(scan.image(72).getWidth()).isEqualTo(600);
            return List.of(Word.plain("$48,500", 1, scan.regions().get(0)));
        });

        assertThat(document.blocks()).extracting(Block::text).containsExactly("Hull limit: $48,500");
    }

    @ParameterizedTest
    @CsvSource({"AnyOn, false", "AllOn, false", "AnyOff, true", "AllOff, true", "Not, true", "And, false"})
    void aLayerThatIsOffDecidesWhatIsReadAndDrawn(String rule, boolean shown) {
        pdf.edit((document, page) -> {
            PDOptionalContentGroup layer = new PDOptionalContentGroup("Last year");
            PDOptionalContentProperties layers = new PDOptionalContentProperties();
            layers.addGroup(layer);
            layers.setGroupEnabled(layer, false);
            document.getDocumentCatalog().setOCProperties(layers);
            COSDictionary membership = new COSDictionary();
            membership.setItem(COSName.TYPE, COSName.OCMD);
            COSArray terms = new COSArray(List.of(layer));
            if (rule.length() == 3) {
                terms.add(0, COSName.getPDFName(rule));
                membership.setItem(COSName.VE, terms);
            } else {
                membership.setItem(COSName.OCGS, terms);
                membership.setName(COSName.P, rule);
            }
            pdf.draw(out -> out.beginMarkedContent(COSName.OC, PDPropertyList.create(membership)));
        });
        byte[] bytes = pdf.text(110, 200, "$11,000").raw("EMC").bytes();
        List<byte[]> files = new ArrayList<>(List.of(bytes));
        new PdfParser().split(bytes, null, (number, single) -> files.add(single));

        for (byte[] file : files) {
            assertThat(Word.join(Parsed.words(new PdfParser().parse(file, null, null)))
                            .contains("11,000"))
                    .isEqualTo(shown);
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aValueInAPictureMadeForPrintIsFound(boolean inverted) {
        BufferedImage grey = Ink.image(Ink.shape("$48,500"), Color.BLACK, BufferedImage.TYPE_BYTE_GRAY);
        byte[] inks = new byte[4 * grey.getWidth() * grey.getHeight()];
        for (int at = 0; at < inks.length / 4; at++) {
            inks[4 * at + 3] = (byte) ~grey.getRaster().getDataBuffer().getElem(at);
        }
        for (int at = 0; inverted && at < inks.length; at++) {
            inks[at] ^= (byte) 255;
        }
        pdf.raw("q 39 0 0 14 110 636 cm BI /CS /CMYK /D [%s] /BPC 8 /W %d /H %d /F /AHx ID %s> EI Q"
                .formatted(
                        (inverted ? "1 0 " : "0 1 ").repeat(4),
                        grey.getWidth(),
                        grey.getHeight(),
                        HexFormat.of().formatHex(inks)));

        assertThat(Parsed.document(pdf).pages().get(0).unread()).hasSize(1);
    }

    @Test
    void aPrintStreamIsReadWithItsHeader() {
        Ink.stencil(pdf, 400, 40, "POLICY 4471");
        for (int row = 0; row < 6; row++) {
            Ink.stencil(pdf, 300, 400 + 14 * row, "Towing and salvage");
        }

        assertThat(Parsed.document(pdf).pages().get(0).unread()).hasSize(7);
    }

    @Test
    void aPastedPictureWithAClearMarginHidesOnlyWhatItsOpaquePartCovers() {
        BufferedImage patch = new BufferedImage(440, 120, BufferedImage.TYPE_INT_ARGB);
        patch.createGraphics()
                .drawImage(Ink.image(Ink.shape("$48,500"), Color.BLACK, BufferedImage.TYPE_INT_RGB), 236, 8, null);
        pdf.text(110, 200, "$11,000").image(patch, 50, 188, 110, 30);

        assertThat(Word.join(Parsed.words(parse("$48,500", 0.9f)))).endsWith("Hull limit: $48,500");
    }

    @ParameterizedTest
    @ValueSource(strings = {"7", "-"})
    void aWordWithOnePastedSignIsReadWholeByItsLooks(String sign) {
        BufferedImage wide = Ink.image(Ink.shape(sign + " ."), Color.BLACK, BufferedImage.TYPE_BYTE_GRAY);
        pdf.text(110, 200, "$11,000").image(wide.getSubimage(4, 0, 22, 56), 121.1f, 190, 5.5f, 14);

        assertThat(Word.join(Parsed.words(parse("$17,000", 0.9f)))).endsWith("Hull limit: $17,000");
        assertThat(asked.get(0).regions())
                .singleElement()
                .satisfies(box -> assertThat(box.width() * TestPdf.WIDTH).isGreaterThan(35));
    }

    @Test
    void largerWritingPastedOverAValueIsARegion() {
        BufferedImage value = Ink.image(Ink.shape("$48,500"), Color.BLACK, BufferedImage.TYPE_BYTE_GRAY);
        pdf.text(110, 200, "$11,000").image(value, 108, 193, 1.9f * 39, 1.9f * 14);

        assertThat(Parsed.document(pdf).pages().get(0).unread()).hasSize(1);
    }

    @ParameterizedTest
    @CsvSource({"'$2,500', 0x0000ff", "5, 0"})
    void aColouredAmountOrALoneDigitInAColumnOfFiguresIsARegion(String value, int colour) {
        pdf.text(60, 300, "Dinghy").text(250, 300, "$9,000").text(60, 320, "Trailer");
        Ink.picture(pdf, 250, 320, Ink.image(Ink.shape(value), new Color(colour), BufferedImage.TYPE_INT_RGB));

        assertThat(Parsed.document(pdf).pages().get(0).unread()).hasSize(1);
    }

    @Test
    void aShortSentenceThatStandsAloneIsARegion() {
        Ink.picture(pdf, 60, 400, "The excess is now 90.");

        assertThat(Parsed.document(pdf).pages().get(0).unread()).hasSize(1);
    }

    @Test
    void aScanOfALabelAndItsValueIsNotABlankPage() {
        byte[] scan = TestPdf.scanOf(TestPdf.of("Excess: $90"));

        assertThat(new PdfParser().parse(scan, null, null).unreadPages()).containsExactly(1);
    }

    @Test
    void arrowsBesideADiagramsCaptionsAreNotWriting() {
        for (int row = 0; row < 6; row++) {
            Ink.stencil(pdf, 300, 400 + 14 * row, "Towing and salvage");
            pdf.raw("q 1 0 0 1 %d 300 cm 0 0 m 9 13 l 7 14 l 13 16 l 12 10 l 10 12 l 1 0 l h f Q"
                    .formatted(100 + 16 * row));
        }

        assertThat(Parsed.document(pdf).pages().get(0).unread()).hasSize(6);
    }

    @Test
    void aRegionThatOcrPassesOverOnAPageThatItReadsWholeIsReported() {
        for (int row = 0; row < 20; row++) {
            Ink.outlines(pdf.text(400, 310 + 20 * row, "Covered"), 60, 300 + 20 * row, "Docks, boards and good ropes");
        }
        byte[] bytes = pdf.bytes();
        List<Box> lines =
                new PdfParser().parse(bytes, null, null).pages().get(0).unread();

        Document document = new PdfParser().parse(bytes, null, scan -> {
            asked.add(scan);
            return lines.stream()
                    .skip(1)
                    .map(box -> Word.plain("Docks", 1, box))
                    .toList();
        });

        assertThat(asked.get(0).regions()).isEmpty();
        assertThat(document.pages().get(0).unread()).containsExactly(lines.get(0));
    }

    @Test
    void aPageWithOverAThousandRegionsIsReadWholeAndGivesOneBox() {
        for (int at = 0; at < 1020; at++) {
            pdf.raw(
                    "q 1 0 0 1 %d %d cm 0 0 m 2 0 l 2 1 l 1 1 l 1 4 l 0 4 l h f 1 0 0 1 3 0 cm 0 0 m 2 0 l 2 1 l 1 1 l 1 4 l 0 4 l h f Q"
                            .formatted(20 + 18 * (at % 30), 100 + 12 * (at / 30)));
        }

        assertThat(parse("LL", 0.9f).pages().get(0).unread()).hasSize(1);
        assertThat(asked.get(0).regions()).isEmpty();
    }

    @Test
    void aScheduleOfSerialNumbersIsNotGarbled() {
        for (int row = 0; row < 20; row++) {
            pdf.text(60, 300 + 14 * row, "1FTBW3XM" + row % 10 + "KKB7204" + row / 10);
        }

        Document document = Parsed.document(pdf);

        assertThat(document.unreadPages()).isEmpty();
        assertThat(Markdown.of(document)).contains("1FTBW3XM9KKB72041");
    }
}
