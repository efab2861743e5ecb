package io.proviso.pdf.docx;

import com.openhtmltopdf.pdfboxout.PdfBoxRenderer;
import com.openhtmltopdf.pdfboxout.PdfRendererBuilder;
import com.openhtmltopdf.util.XRLog;
import io.proviso.pdf.file.NewPdf;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.PDPageContentStream.AppendMode;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.common.PDStream;
import org.apache.pdfbox.pdmodel.graphics.form.PDFormXObject;
import org.apache.pdfbox.pdmodel.interactive.action.PDActionURI;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAnnotation;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAnnotationLink;
import org.apache.pdfbox.util.Matrix;
import org.w3c.dom.Element;

/** Lays out HTML and breaks it into pages, with Open HTML to PDF. */
final class Typesetter {
    /** Beside the text, so that nothing that juts out of it is clipped. */
    private static final double SPARE = 18;

    private static final String STYLES = """
            @page { size: %.1fpt %.1fpt; margin: 0 }
            body { margin: 0; width: %.1fpt; font-family: DejaVu; line-height: 1.25; orphans: 1; widows: 1 }
            div { white-space: pre }
            a { color: #000; text-decoration: none }
            table { table-layout: fixed; border-collapse: collapse; margin: 4pt 0 10pt 1pt; -fs-table-paginate: paginate }
            body > table > tr { page-break-inside: avoid }
            td { border: 0.5pt solid #666; padding: 3pt 3pt 0; vertical-align: top }
            """;

    static {
        // Its messages may quote the document.
        XRLog.setLoggingEnabled(false);
    }

    /** One page's worth of a story, without margins. */
    record Galley(PDFormXObject form, double height, List<String> losses) {
        void draw(PDPageContentStream content, double left, double top) throws IOException {
            content.saveGraphicsState();
            content.transform(Matrix.getTranslateInstance(
                    (float) left, (float) top - form.getBBox().getHeight()));
            content.drawForm(form);
            content.restoreGraphicsState();
        }
    }

    private final NewPdf pdf;
    private final DejaVu font;

    Typesetter(NewPdf pdf, DejaVu font) {
        this.pdf = pdf;
        this.font = font;
    }

    List<Galley> set(HtmlFlow flow, double width, double height) throws IOException {
        HtmlFlow.add((Element) flow.body.getPreviousSibling(), "style", "")
                .setTextContent(String.format(Locale.ROOT, STYLES, width + SPARE, height, width));
        PDDocument document = pdf.document();
        int first = document.getNumberOfPages();
        PdfRendererBuilder builder = new PdfRendererBuilder().usePDDocument(document);
        builder.withW3cDocument(flow.body.getOwnerDocument(), null);
        builder.useExternalResourceAccessControl(
                (address, type) -> false,
                com.openhtmltopdf.outputdevice.helper.ExternalResourceControlPriority.RUN_BEFORE_RESOLVING_URI);
        font.offerTo(builder);
        double used;
        boolean clipped;
        try (PdfBoxRenderer renderer = builder.buildPdfRenderer()) {
            renderer.layout();
            pdf.makeRoom(renderer.getRootBox().getLayer().getPages().size());
            used = renderer.getRootBox().getHeight() / renderer.getDotsPerPoint();
            clipped = renderer.getRootBox().getPaintingInfo().getOuterMarginCorner().width / renderer.getDotsPerPoint()
                    > width + SPARE + 1;
            renderer.createPDFWithoutClosing();
        }
        List<Galley> galleys = new ArrayList<>();
        while (document.getNumberOfPages() > first) {
            galleys.add(galley(document.getPage(first), flow.spots, used));
            document.removePage(first);
        }
        if (clipped) {
            galleys.get(0)
                    .losses()
                    .add(Spot.Loss.of("a section with content wider than its pages")
                            .sentence());
        }
        return galleys;
    }

    private Galley galley(PDPage page, List<Spot> spots, double height) throws IOException {
        List<String> losses = new ArrayList<>();
        try (var content = new PDPageContentStream(pdf.document(), page, AppendMode.APPEND, true, true)) {
            for (PDAnnotation annotation : page.getAnnotations()) {
                String address = ((PDActionURI) ((PDAnnotationLink) annotation).getAction()).getURI();
                Spot spot = spots.get(Integer.parseInt(address.substring(HtmlFlow.SPOT.length())));
                if (spot instanceof Spot.Figure figure) {
                    draw(content, figure, annotation.getRectangle());
                } else if (spot instanceof Spot.Loss loss) {
                    losses.add(loss.sentence());
                }
            }
        }
        PDFormXObject form = new PDFormXObject(new PDStream(pdf.document(), page.getContents(), COSName.FLATE_DECODE));
        form.setResources(page.getResources());
        form.setBBox(page.getMediaBox());
        return new Galley(form, height, losses);
    }

    private static void draw(PDPageContentStream content, Spot.Figure figure, PDRectangle room) throws IOException {
        Rectangle2D shown = figure.shown();
        AffineTransform place = AffineTransform.getTranslateInstance(room.getLowerLeftX(), room.getLowerLeftY());
        place.scale(room.getWidth() / shown.getWidth(), room.getHeight() / shown.getHeight());
        place.translate(-shown.getX(), -shown.getY());
        content.saveGraphicsState();
        content.addRect(room.getLowerLeftX(), room.getLowerLeftY(), room.getWidth(), room.getHeight());
        content.clip();
        figure.picture().draw(content, place);
        content.restoreGraphicsState();
    }
}
