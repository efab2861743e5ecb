package io.proviso.pdf;

import static io.proviso.pdf.TestDocx.paragraph;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.proviso.document.Block;
import io.proviso.document.Parser;
import java.awt.image.BufferedImage;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class RefusedFilesTest {
    private static final Parser PARSER = new PdfParser();

    private static Arguments refusal(String message, Supplier<byte[]> file) {
        return Arguments.of(message, file);
    }

    private static byte[] office(String stream) {
        return ByteBuffer.allocate(1024)
                .putLong(0xd0cf11e0a1b11ae1L)
                .position(640)
                .put(stream.getBytes(StandardCharsets.UTF_16LE))
                .array();
    }

    static Stream<Arguments> otherKinds() {
        return Stream.of(
                refusal("an old Word document", () -> office("WordDocument")),
                refusal("encrypted Office document", () -> office("EncryptedPackage")),
                refusal(
                        "XLSX",
                        () -> new TestDocx()
                                .file("xl/workbook.xml", new byte[1])
                                .zip()),
                refusal(
                        "a zip archive",
                        () -> new TestDocx()
                                .file("word/a.docx", TestDocx.of("A"))
                                .file("b.pdf", TestPdf.of("B"))
                                .zip()),
                refusal("HEIC", () -> "\0\0\0\30ftypheic\0\0\0\0".getBytes(StandardCharsets.ISO_8859_1)));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource
    void otherKinds(String name, Supplier<byte[]> file) {
        assertRefused(file.get(), "not_a_pdf", name);
    }

    static Stream<Arguments> caps() {
        BufferedImage dot = new BufferedImage(8, 8, BufferedImage.TYPE_BYTE_BINARY);
        return Stream.of(
                refusal("32 MB of XML", () -> new TestDocx().body(" ".repeat(33 << 20))),
                refusal(
                        "64 MB of pictures",
                        () -> new TestDocx()
                                .link("image", "Target='a.png'")
                                .file("word/a.png", new byte[65 << 20])
                                .body("<p><r><pict><imagedata r:id='image'/></pict></r></p>")),
                refusal("600,000 XML elements", () -> new TestDocx().body("<a/>".repeat(600_000))),
                refusal(
                        "100 levels",
                        () -> new TestDocx().body("<tbl><tr><tc>".repeat(40) + "</tc></tr></tbl>".repeat(40))),
                refusal(
                        "6 tables",
                        () -> new TestDocx().body("<tbl><tr><tc>".repeat(7) + "</tc></tr></tbl>".repeat(7))),
                refusal("30,000 paragraphs", () -> new TestDocx().body("<p/>".repeat(30_001))),
                refusal("2,000,000 characters", () -> new TestDocx().body(paragraph("word ".repeat(400_001)))),
                refusal("500 sections", () -> new TestDocx().body("<p><pPr><sectPr/></pPr></p>".repeat(501))),
                refusal("63 columns", () -> new TestDocx().body("<tbl><tr>" + "<tc/>".repeat(64) + "</tr></tbl>")),
                refusal("2,000 pages", () -> new TestDocx().body("<p><pPr><pageBreakBefore/></pPr></p>".repeat(2002))),
                refusal(
                        "50,000,000 pixels",
                        () -> ByteBuffer.wrap(TestPictures.file(dot, "png"))
                                .putInt(16, 30_000)
                                .putInt(20, 30_000)
                                .array()),
                refusal(
                        "pixels in all",
                        () -> enlarged(TestPictures.fax("CCITT T.6", 200, Collections.nCopies(41, dot)))),
                // A JPEG goes in unchanged, with whatever follows its end.
                refusal("limit of 64 MB of pictures.", () -> Arrays.copyOf(TestPictures.file(dot, "jpeg"), 65 << 20)),
                refusal("500 frames", () -> TestPictures.fax("CCITT T.6", 200, Collections.nCopies(501, dot))),
                refusal("100 files", () -> TestPortfolio.of(new byte[101][1])),
                refusal("64 MB when unpacked", () -> TestPortfolio.of(new byte[2][33 << 20])),
                refusal(
                        "3 portfolios",
                        () -> TestPortfolio.of(
                                TestPortfolio.of(TestPortfolio.of(TestPortfolio.of(TestPdf.of("Deep.")))))));
    }

    /** Each frame claims 7,000 pixels a side: its first two tags are its width and height. */
    private static byte[] enlarged(byte[] file) {
        ByteBuffer tiff = ByteBuffer.wrap(file);
        for (int at = tiff.getInt(4); at != 0; at = tiff.getInt(at + 2 + 12 * tiff.getChar(at))) {
            tiff.putChar(at + 10, (char) 7000).putChar(at + 22, (char) 7000);
        }
        return file;
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource
    void caps(String cap, Supplier<byte[]> file) {
        assertRefused(file.get(), "too_large", cap);
    }

    @Test
    void aWordDocumentThatIsCutOffIsDamaged() {
        byte[] docx = TestDocx.of("Title", "Text.");

        assertRefused(Arrays.copyOf(docx, docx.length - 300), "damaged_file", "Word document");
    }

    @Test
    void aDynamicFormIsRefusedAndAStaticOneIsRead() {
        assertRefused(xfa("Loading", true), "dynamic_xfa", "dynamic XFA form");
        assertRefused(
                xfa("Please wait. Your PDF viewer may not show this form.", false), "dynamic_xfa", "print it to PDF");
        assertThat(PARSER.parse(xfa("Name of applicant", false), null, null).blocks())
                .map(Block::text)
                .containsExactly("Name of applicant");
    }

    @Test
    void aFormThatAsksToBeRenderedIsReadIfItsPagesHoldMoreThanAPlaceholder() {
        assertRefused(
                xfa("Please wait while this form is made ready for you.", true), "dynamic_xfa", "print it to PDF");
        for (String text :
                List.of("The boat is covered while it lies at its mooring.", "Please wait... Hull limit: $48,500")) {
            assertThat(PARSER.parse(xfa(text, true), null, null).blocks())
                    .map(Block::text)
                    .containsExactly(text);
        }
    }

    private static byte[] xfa(String text, boolean needsRendering) {
        return new TestPdf()
                .page()
                .text(60, 100, text)
                .edit((document, page) -> {
                    COSDictionary form = new COSDictionary();
                    form.setItem(COSName.XFA, new COSArray());
                    document.getDocumentCatalog().getCOSObject().setItem(COSName.ACRO_FORM, form);
                    document.getDocumentCatalog().getCOSObject().setBoolean("NeedsRendering", needsRendering);
                })
                .bytes();
    }

    private static void assertRefused(byte[] file, String code, String message) {
        assertThatThrownBy(() -> PARSER.parse(file, null, null))
                .hasMessageContaining(message)
                .hasFieldOrPropertyWithValue("code", code);
    }
}
