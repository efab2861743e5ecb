package io.proviso.pdf;

import static org.assertj.core.api.Assertions.assertThat;

import io.proviso.document.Block;
import io.proviso.document.Box;
import io.proviso.document.Document;
import io.proviso.document.Markdown;
import io.proviso.document.Page;
import io.proviso.document.Word;
import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Area;
import java.awt.geom.Ellipse2D;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAnnotationInk;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAnnotationRubberStamp;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAppearanceDictionary;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAppearanceStream;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDBorderStyleDictionary;
import org.apache.pdfbox.rendering.ImageType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Stamps, handwriting and headlines, with an engine that reads each region as it is told to. */
class MarkingsTest {
    private final TestPdf pdf = new TestPdf()
            .page()
            .text(60, 140, "Hull limit:")
            .text(200, 140, "$48,500")
            .text(60, 165, "Excess:")
            .text(200, 165, "$1,000");

    MarkingsTest() {
        for (int row = 0; row < 8; row++) {
            pdf.text(
                    60,
                    300 + 13 * row,
                    "We pay for the loss of the boat while it lies at its usual mooring, or is on the road to it.");
        }
    }

    private Document parse(String reading, float certainty) {
        return new PdfParser()
                .parse(
                        pdf.bytes(),
                        null,
                        scan -> scan.regions().stream()
                                .map(box -> new Word(reading, scan.page(), box, null, Word.Mark.NONE, certainty))
                                .toList());
    }

    private void stamp(String kind, Shape stamp) {
        switch (kind) {
            case "outlines" -> Ink.outlines(pdf, stamp, Stamps.RED);
            case "picture" -> Stamps.picture(pdf, stamp, Stamps.RED);
            default -> Stamps.stampAnnotation(pdf, stamp);
        }
    }

    private void write(String kind, List<float[]> strokes) {
        switch (kind) {
            case "strokes" -> Stamps.strokes(pdf, strokes);
            case "outlines" -> Ink.outlines(pdf, new Area(Stamps.inked(strokes)), Stamps.BLUE);
            case "picture" -> Stamps.picture(pdf, Stamps.inked(strokes), Stamps.BLUE);
            default -> Stamps.inkAnnotation(pdf, strokes);
        }
    }

    private static List<float[]> correction() {
        List<float[]> strokes = new ArrayList<>(Stamps.digits(200, 154, "2500"));
        strokes.add(Stamps.strike(200, 231, 165));
        return strokes;
    }

    private static void assertAround(List<Box> boxes, float x, float y) {
        assertThat(boxes).singleElement().satisfies(box -> {
            assertThat(x / TestPdf.WIDTH).isBetween(box.left(), box.right());
            assertThat(y / TestPdf.HEIGHT).isBetween(box.top(), box.bottom());
            assertThat(box.height()).isLessThan(0.2f);
        });
    }

    @ParameterizedTest
    @ValueSource(strings = {"outlines", "picture", "annotation"})
    void aStampAcrossTheTextThatIsNotReadLeavesThePageUnread(String kind) {
        stamp(kind, Stamps.stamp(250, 345, 24, 20, true, "CANCELLED 03/01/2025"));

        Page page = Parsed.document(pdf).pages().get(0);

        assertThat(page.problem()).contains("stamp or handwriting");
        assertAround(page.unread(), 250, 345);
    }

    @ParameterizedTest
    @CsvSource({"outlines, 0", "outlines, -40", "picture, 0", "picture, 15", "annotation, 30"})
    void aStampThatIsReadStandsApartFromTheTableAndIsPointedOut(String kind, int degrees) {
        stamp(kind, Stamps.stamp(450, 160, 26, degrees, true, "PAID"));

        Document document = parse("PAID", 0.9f);

        assertThat(document.unreadPages()).isEmpty();
        assertThat(document.blocks()).extracting(Block::text).contains("PAID");
        assertAround(document.pages().get(0).markings(), 450, 160);
    }

    @Test
    void aStampAnnotationsSlantedTypeIsNoWatermarkAndOneWithNoAppearanceGivesItsName() {
        pdf.edit((document, page) -> {
            PDAppearanceStream form = new PDAppearanceStream(document);
            form.setBBox(new PDRectangle(200, 100));
            form.setResources(page.getResources());
            try (OutputStream out = form.getContentStream().createOutputStream()) {
                out.write("BT /F1 30 Tf 0.9 0.4 -0.4 0.9 20 10 Tm (LAPSED) Tj ET".getBytes(StandardCharsets.US_ASCII));
            }
            PDAnnotationRubberStamp drawn = new PDAnnotationRubberStamp();
            drawn.setRectangle(new PDRectangle(300, 200, 200, 100));
            drawn.setAppearance(new PDAppearanceDictionary());
            drawn.getAppearance().setNormalAppearance(form);
            PDAnnotationRubberStamp named = new PDAnnotationRubberStamp();
            named.setRectangle(new PDRectangle(60, 120, 120, 20));
            named.setName("NotApproved");
            page.setAnnotations(List.of(drawn, named));
        });

        assertThat(Parsed.texts(pdf)).contains("LAPSED", "Not Approved");
    }

    @Test
    void slantedTypeInAStrongColourIsPointedOutAndAPaleWatermarkIsNot() {
        pdf.raw("1 0 0 rg BT /F1 30 Tf 0.9 0.4 -0.4 0.9 300 200 Tm (VOID) Tj ET");
        Ink.outlines(pdf, Stamps.stamp(250, 345, 60, 40, false, "SPECIMEN"), Color.LIGHT_GRAY);

        Page page = Parsed.document(pdf).pages().get(0);

        assertThat(page.origin()).isEqualTo(Page.Origin.TEXT);
        assertAround(page.markings(), 330, 620);
    }

    @ParameterizedTest
    @ValueSource(strings = {"strokes", "outlines", "picture", "annotation"})
    void anAmountRewrittenByHandTakesTheLineOfTheOneThatIsStruck(String kind) {
        write(kind, correction());

        Document document = parse("2500", 0.9f);

        assertThat(Markdown.of(document)).contains("| Hull limit: | $48,500 |", "| Excess: | 2500 ~~$1,000~~ |");
        assertAround(document.pages().get(0).markings(), 215, 155);
    }

    @Test
    void handwritingNeedsASurerReadingThanPrint() {
        write("strokes", correction());

        Document document = parse("2800", 0.8f);

        assertThat(Markdown.of(document)).contains("~~$1,000~~").doesNotContain("2800");
        assertAround(document.pages().get(0).unread(), 215, 148);
    }

    @Test
    void aPartOfAHandwrittenAmountIsNotRead() {
        List<float[]> strokes = new ArrayList<>(Stamps.digits(245, 165, "750"));
        strokes.addAll(Stamps.digits(288, 165, "00"));
        strokes.add(Stamps.strike(200, 231, 165));
        write("strokes", strokes);

        Document document = parse("750", 0.9f);

        assertThat(Markdown.of(document)).doesNotContain("750");
        assertAround(document.pages().get(0).unread(), 280, 160);
    }

    @Test
    void oneDigitBesideAStruckAmountIsUnread() {
        write(
                "annotation",
                List.of(
                        Stamps.strike(200, 231, 165),
                        Stamps.digits(245, 165, "0").get(0)));

        assertAround(Parsed.document(pdf).pages().get(0).unread(), 247, 160);
    }

    @Test
    void aRingOrAWavyUnderlineStrikesNothing() {
        write(
                "annotation",
                List.of(
                        new float[] {196, 136, 205, 130, 232, 129, 240, 137, 230, 143, 204, 142, 197, 135},
                        Stamps.strike(200, 231, 171)));

        Document document = Parsed.document(pdf);

        assertThat(document.unreadPages()).isEmpty();
        assertThat(Markdown.of(document))
                .contains("stamp, handwriting or other ink: ")
                .doesNotContain("~~");
    }

    @Test
    void anOpaqueHighlighterStrikesNothing() {
        PDBorderStyleDictionary broad = new PDBorderStyleDictionary();
        broad.setWidth(12);
        Stamps.inkAnnotation(pdf, List.of(Stamps.strike(200, 231, 165)))
                .edit((document, page) ->
                        ((PDAnnotationInk) page.getAnnotations().get(0)).setBorderStyle(broad));

        assertThat(Parsed.markdown(pdf)).contains("| Excess: | $1,000 |");
    }

    @Test
    void aSignatureInSeparateLettersIsOnlyPointedOut() {
        pdf.text(60, 600, "Signature:");
        write("annotation", Stamps.digits(120, 600, "816027"));

        Page page = Parsed.document(pdf).pages().get(0);

        assertThat(page.origin()).isEqualTo(Page.Origin.TEXT);
        assertAround(page.markings(), 150, 595);
    }

    @ParameterizedTest
    @ValueSource(floats = {0.9f, 0.4f})
    void aWhiteHeadlineOnABandIsReadOrElsePointedOut(float certainty) {
        Ink.outlines(
                pdf.fill(Stamps.BLUE, 50, 230, 500, 40),
                Stamps.stamp(200, 250, 20, 0, false, "Flood is not covered"),
                Color.WHITE);

        Document document = parse("Flood-is-not-covered", certainty);

        assertThat(document.unreadPages()).isEmpty();
        assertThat(Markdown.of(document).contains("# Flood")).isEqualTo(certainty > 0.5);
        assertThat(document.pages().get(0).markings()).hasSize(certainty > 0.5 ? 0 : 1);
    }

    @Test
    void aLogoWithItsEmblemAndARowOfDotsAreNoMarkings() {
        Ink.outlines(pdf, Stamps.stamp(450, 600, 22, 0, false, "SEAWARD"), Stamps.BLUE);
        Ink.outlines(pdf, new Ellipse2D.Float(350, 580, 40, 40), Stamps.BLUE);
        for (int at = 0; at < 8; at++) {
            Ink.outlines(pdf, new Ellipse2D.Float(100 + 12 * at, 700 - 5 * at, 9, 9), Stamps.RED);
        }

        assertThat(Parsed.document(pdf).pages().get(0))
                .extracting(Page::origin, Page::markings)
                .containsExactly(Page.Origin.TEXT, List.of());
    }

    @Test
    void aPenIsSeenOnAScanWhoseTextLayerHasOnlyThePrint() {
        write("strokes", correction());
        byte[] scan = Stamps.scan(pdf, ImageType.GRAY)
                .raw("3 Tr")
                .text(60, 140, "Hull limit:")
                .text(200, 140, "$48,500")
                .text(60, 165, "Excess:")
                .text(200, 165, "$1,000")
                .bytes();

        Document document = new PdfParser().parse(scan, null, page -> List.of());

        assertThat(Markdown.of(document)).contains("~~$1,000~~").doesNotContain("~~$48,500");
        assertAround(document.pages().get(0).unread(), 215, 148);
    }

    @Test
    void printThatTheEnginePassesOverOnAScanGetsASecondLook() {
        byte[] scan = Stamps.scan(
                        new TestPdf().page().text(60, 140, "Hull limit:").text(200, 140, "$48,500"), ImageType.GRAY)
                .bytes();
        Box label = new Box(59 / TestPdf.WIDTH, 132 / TestPdf.HEIGHT, 43 / TestPdf.WIDTH, 10 / TestPdf.HEIGHT);

        Document document = new PdfParser()
                .parse(
                        scan,
                        null,
                        page -> List.of(
                                page.regions().isEmpty()
                                        ? new Word("Hull-limit:", 1, label, null, Word.Mark.NONE, 0.9f)
                                        : new Word("$48,500", 1, page.regions().get(0), null, Word.Mark.NONE, 0.9f)));

        assertThat(Word.join(Parsed.words(document))).isEqualTo("Hull-limit: $48,500");
        assertThat(document.pages().get(0).markings()).isEmpty();
    }
}
