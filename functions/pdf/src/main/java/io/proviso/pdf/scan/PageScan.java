package io.proviso.pdf.scan;

import io.proviso.document.Box;
import io.proviso.document.Ocr;
import io.proviso.document.UnreadableException;
import io.proviso.pdf.content.Limits;
import io.proviso.pdf.content.PageLimitException;
import io.proviso.pdf.file.PdfFile;
import io.proviso.pdf.text.Frame;
import io.proviso.pdf.text.PageElements;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.apache.pdfbox.contentstream.operator.Operator;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.graphics.image.LosslessFactory;
import org.apache.pdfbox.rendering.ImageType;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.apache.pdfbox.rendering.PageDrawer;
import org.apache.pdfbox.rendering.PageDrawerParameters;
import org.jspecify.annotations.Nullable;

/** A page as an OCR engine takes it. */
final class PageScan implements Ocr.Scan {
    private static final double MOST_PIXELS = 16_000_000;

    private static final int MODEL_DPI = 200;

    /** Decoding an image takes much of the heap, so pages take turns. */
    private static final Object RENDERING = new Object();

    private final PdfFile file;
    private final Frame frame;
    private final List<Box> regions;
    private final boolean hidesWords;
    private final Limits limits;
    private @Nullable BufferedImage rendered;
    private int renderedDpi;

    /** @param regions all that is to be seen of the page; none for the whole */
    PageScan(PdfFile file, PageElements sheet, List<Region> regions, Limits limits) {
        this.file = file;
        frame = sheet.frame();
        this.regions = regions.stream().map(region -> frame.box(region.ink())).toList();
        hidesWords = !sheet.hidden().isEmpty();
        this.limits = limits;
    }

    @Override
    public int page() {
        return frame.page();
    }

    /** In grey, and at a lower resolution if the page is very large. */
    @Override
    public BufferedImage image(int dpi) {
        if (rendered == null || renderedDpi != dpi) {
            float scale = (float) Math.min(dpi / 72.0, Math.sqrt(MOST_PIXELS / (frame.width() * frame.height())));
            synchronized (RENDERING) {
                rendered = regions.isEmpty() ? render(scale) : regionsOf(render(scale));
            }
            renderedDpi = dpi;
        }
        return rendered;
    }

    /** The image made last, if it is at least this fine. */
    BufferedImage imageOfAtLeast(int dpi) {
        return image(Math.max(dpi, renderedDpi));
    }

    @Override
    public List<Box> regions() {
        return regions;
    }

    @Override
    public int turns() {
        return frame.turns();
    }

    /** A model is also given a PDF's embedded text, so what it must not read is kept from it by sending a picture. */
    @Override
    public byte[] pdf() {
        if (regions.isEmpty() && !hidesWords) {
            return file.extract(frame.page());
        }
        try (PDDocument single = new PDDocument()) {
            PDPage page = new PDPage(new PDRectangle(frame.width(), frame.height()));
            single.addPage(page);
            try (PDPageContentStream content = new PDPageContentStream(single, page)) {
                content.drawImage(
                        LosslessFactory.createFromImage(single, image(MODEL_DPI)), 0, 0, frame.width(), frame.height());
            }
            return PdfFile.bytes(single);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private BufferedImage regionsOf(BufferedImage page) {
        int width = page.getWidth();
        int height = page.getHeight();
        BufferedImage blanked = new BufferedImage(width, height, page.getType());
        Graphics2D pen = blanked.createGraphics();
        pen.fillRect(0, 0, width, height);
        for (Box box : regions) {
            pen.setClip(new Rectangle2D.Float(
                    box.left() * width, box.top() * height, box.width() * width, box.height() * height));
            pen.drawImage(page, 0, 0, null);
        }
        return blanked;
    }

    private BufferedImage render(float scale) {
        // PDFBox finds pages by its own count, which differs from ours in a damaged file.
        try (PDDocument single = org.apache.pdfbox.Loader.loadPDF(file.extract(frame.page()))) {
            PDFRenderer renderer = new TimedRenderer(single, limits.startClock());
            renderer.setSubsamplingAllowed(true);
            return renderer.renderImage(0, scale * single.getPage(0).getUserUnit(), ImageType.GRAY);
        } catch (PageLimitException e) {
            throw e;
        } catch (IOException | RuntimeException | StackOverflowError | OutOfMemoryError e) {
            throw new UnreadableException("damaged_pdf", "The page cannot be drawn.");
        }
    }

    private static final class TimedRenderer extends PDFRenderer {
        private final Runnable clock;

        TimedRenderer(PDDocument document, Runnable clock) {
            super(document);
            this.clock = clock;
        }

        @Override
        protected PageDrawer createPageDrawer(PageDrawerParameters parameters) throws IOException {
            return new PageDrawer(parameters) {
                @Override
                protected void processOperator(Operator operator, List<COSBase> operands) throws IOException {
                    clock.run();
                    super.processOperator(operator, operands);
                }

                /** A coarse scan enlarged without smoothing has jagged letters. */
                @Override
                public void drawImage(org.apache.pdfbox.pdmodel.graphics.image.PDImage image) throws IOException {
                    image.setInterpolate(true);
                    super.drawImage(image);
                }

                /** PDFBox would pass over an image that it cannot decode, and the page would look blank. */
                @Override
                protected void operatorException(Operator operator, List<COSBase> operands, IOException e)
                        throws IOException {
                    if (operator.getName().equals("Do")) {
                        throw e;
                    }
                }
            };
        }
    }
}
