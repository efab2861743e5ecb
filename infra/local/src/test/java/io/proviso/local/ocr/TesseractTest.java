package io.proviso.local.ocr;

import static org.assertj.core.api.Assertions.assertThat;

import io.proviso.document.Document;
import io.proviso.document.Markdown;
import io.proviso.document.TestDocuments;
import io.proviso.document.Word;
import io.proviso.pdf.Ink;
import io.proviso.pdf.PdfParser;
import io.proviso.pdf.Stamps;
import io.proviso.pdf.TestPdf;
import java.awt.Color;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.List;
import org.apache.pdfbox.rendering.ImageType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TesseractTest {
    @TempDir
    static Path home;

    @Test
    void aCrookedScanOnItsSideGivesItsTableWithLightHeaderAndItsBoxes() {
        TestPdf original = new TestPdf().page().fill(Color.DARK_GRAY, 60, 100, 300, 24);
        String[][] rows = {
            {"Condition applying", "Highest value"},
            {"Entry age of the member", "62 years"},
            {"Length of the policy", "35 years"}
        };
        for (int row = 0; row < rows.length; row++) {
            original.raw(row == 0 ? "1 g" : "0 g");
            for (int column = 0; column < 2; column++) {
                original.frame(60 + 150 * column, 100 + 24 * row, 150, 24)
                        .text(66 + 150 * column, 116 + 24 * row, rows[row][column]);
            }
        }
        BufferedImage upright = TestPdf.images(original.bytes()).get(0);
        BufferedImage turned = new BufferedImage(upright.getHeight(), upright.getWidth(), BufferedImage.TYPE_BYTE_GRAY);
        var pen = turned.createGraphics();
        pen.fillRect(0, 0, turned.getWidth(), turned.getHeight());
        pen.setRenderingHint(
                java.awt.RenderingHints.KEY_INTERPOLATION, java.awt.RenderingHints.VALUE_INTERPOLATION_BILINEAR);
        pen.translate(turned.getWidth(), 0);
        pen.rotate(Math.toRadians(90.6));
        pen.drawImage(upright, 0, 0, null);
        byte[] scan = new TestPdf()
                .page()
                .edit((file, page) -> page.setMediaBox(new org.apache.pdfbox.pdmodel.common.PDRectangle(840, 600)))
                .image(turned, 0, 240, 840, 600)
                .bytes();

        Document document = new PdfParser().parse(scan, null, new Tesseract(home));

        assertThat(Markdown.of(document))
                .contains("| Condition applying | Highest value |", "| Entry age of the member | 62 years |");
        Word age = document.blocks().get(0).rows().get(1).cells().get(1).words().get(0);
        assertThat(age.box().left() * 840).isBetween(690f, 702f);
        assertThat(age.box().top() * 600).isBetween(210f, 220f);
        assertThat(age.certainty()).isBetween(0.6f, 0.95f);
    }

    @Test
    void aMisreadRupeeSignIsRestoredButAnAmpersandIsNot() {
        List<Word> read = TestDocuments.of("Up to 2 50 lakhs or % 2,00,000, in 5 & 10 lakhs, at 2 years")
                .blocks()
                .get(0)
                .words();

        assertThat(Word.join(RupeeSigns.restore(read)))
                .isEqualTo("Up to ₹ 50 lakhs or ₹ 2,00,000, in 5 & 10 lakhs, at 2 years");
    }

    @Test
    void keepsTheNameThatIsStoredWithUnreadPages() {
        assertThat(new Tesseract(home).name()).isEqualTo("Tesseract");
    }

    @Test
    void valuesThatAreNotTextAreReadIntoTheirTable() {
        TestPdf pdf = new TestPdf().page();
        List<String> labels = List.of("Hull", "Trailer", "Tender", "Engine", "Sails");
        for (int row = 0; row < labels.size(); row++) {
            pdf.frame(60, 100 + 24 * row, 150, 24)
                    .frame(210, 100 + 24 * row, 150, 24)
                    .text(66, 116 + 24 * row, labels.get(row));
        }
        Ink.picture(pdf, 216, 116, "$48,500");
        Ink.stencil(pdf, 216, 140, "$2,750 each ............");
        Ink.outlines(pdf, 216, 164, "-315.20");
        Ink.unmapped(pdf, 216, 188, "14 days");
        Ink.picture(pdf.text(216, 212, "$1,000"), 216, 212, "$6,900");

        Document document = new PdfParser().parse(pdf.bytes(), null, new Tesseract(home));

        assertThat(document.unreadPages()).isEmpty();
        assertThat(Markdown.of(document))
                .contains(
                        "| Hull | $48,500 |",
                        "| Trailer | $2,750 each |",
                        "| Tender | -315.20 |",
                        "| Engine | 14 days |",
                        "| Sails | $6,900 |");
    }

    @Test
    void aValueIsReadOnAPageThatIsShownTurned() {
        TestPdf pdf = new TestPdf().page().text(60, 200, "Hull limit:").edit((file, page) -> page.setRotation(90));

        Document document =
                new PdfParser().parse(Ink.picture(pdf, 110, 200, "$48,500").bytes(), null, new Tesseract(home));

        assertThat(Markdown.of(document)).contains("Hull limit: $48,500");
    }

    @Test
    void proseOnAScanThatIsUpsideDownStaysProse() {
        String first = "This policy covers the boat while it lies at its usual mooring.";
        String second = "You must tell us within 12 days if you move it to another harbour.";
        byte[] scan = new TestPdf()
                .page()
                .image(TestPdf.images(TestPdf.of(first + "\n\n" + second)).get(0), 0, 0, TestPdf.WIDTH, TestPdf.HEIGHT)
                .edit((file, page) -> page.setRotation(180))
                .bytes();

        assertThat(Markdown.of(new PdfParser().parse(scan, null, new Tesseract(home))))
                .contains(first, second);
    }

    @Test
    void aSlantedStampIsReadOffTheTextBeneathItOnAPageThatIsShownTurned() {
        TestPdf pdf = new TestPdf().page().edit((file, page) -> page.setRotation(90));
        for (int row = 0; row < 6; row++) {
            pdf.text(60, 300 + 13 * row, "We pay for the loss of the boat while it lies at its usual mooring.");
        }
        Ink.outlines(pdf, Stamps.stamp(200, 320, 24, 25, true, "CANCELLED", "03/01/2025"), Stamps.RED);

        Document document = new PdfParser().parse(pdf.bytes(), null, new Tesseract(home));

        assertThat(document.unreadPages()).isEmpty();
        assertThat(Markdown.of(document)).contains("CANCELLED 03/01/2025");
    }

    @Test
    void aScanGivesItsStampAndTheAmountThatAPenPutInPlaceOfAnother() {
        TestPdf pdf = new TestPdf()
                .page()
                .text(60, 140, "Hull limit:")
                .text(200, 140, "$48,500")
                .text(60, 165, "Excess:")
                .text(200, 165, "$1,000")
                .text(60, 190, "Premium:")
                .text(200, 190, "$912.40");
        Ink.outlines(pdf, Stamps.inked(Stamps.digits(200, 154, "2500")), Stamps.BLUE);
        Ink.outlines(pdf, Stamps.inked(List.of(Stamps.strike(200, 231, 165))), Stamps.BLUE);
        Ink.outlines(pdf, Stamps.stamp(400, 400, 40, 30, false, "VOID"), Stamps.RED);

        Document document =
                new PdfParser().parse(Stamps.scan(pdf, ImageType.RGB).bytes(), null, new Tesseract(home));

        assertThat(Markdown.of(document)).contains("| Hull limit: | $48,500 |", "| Excess: | 2500", "VOID");
        assertThat(document.pages().get(0).markings()).hasSize(2);
    }
}
