package io.proviso.pdf.scan;

import io.proviso.document.Box;
import io.proviso.document.Ocr;
import io.proviso.document.UnreadableException;
import io.proviso.pdf.content.Limits;
import io.proviso.pdf.content.PageLimitException;
import io.proviso.pdf.file.PdfFile;
import io.proviso.pdf.text.Frame;
import io.proviso.pdf.text.PageElements;
import io.proviso.pdf.text.Rect;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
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

    private static final double MOST_IN_COLOUR = 6_000_000;
    private static final int MODEL_DPI = 200;
    private static final Set<String> TEXT_OPERATORS = Set.of("Tf", "Tj", "TJ", "'", "\"");

    /** Decoding an image takes much of the heap, so pages take turns. */
    private static final Object RENDERING = new Object();

    /** What is drawn of the page. */
    enum Layer {
        ALL,
        /** All but its glyphs, which a stamp may lie on. */
        UNTYPED,
        /** Only what has a colour, which parts a stamp from the print of a scan. */
        COLOURED
    }

    private final PdfFile file;
    private final Frame frame;
    private final List<Region> regions;
    private final Layer layer;
    private final boolean hidesWords;
    private final Limits limits;
    private @Nullable BufferedImage rendered;
    private int renderedDpi;

    /** @param regions all that is to be seen of the page; none for the whole */
    PageScan(PdfFile file, PageElements sheet, List<Region> regions, Limits limits) {
        this(file, sheet, regions, limits, Layer.ALL);
    }

    PageScan(PdfFile file, PageElements sheet, List<Region> regions, Limits limits, Layer layer) {
        this.layer = layer;
        this.file = file;
        frame = sheet.frame();
        this.regions = regions;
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
            synchronized (RENDERING) {
                BufferedImage page = layer == Layer.COLOURED ? colours(inColour(dpi)) : render(dpi, ImageType.GRAY);
                rendered = regions.isEmpty() ? page : regionsOf(page);
            }
            renderedDpi = dpi;
        }
        return rendered;
    }

    BufferedImage inColour(int dpi) {
        synchronized (RENDERING) {
            return render(dpi, ImageType.RGB);
        }
    }

    private static BufferedImage colours(BufferedImage page) {
        int width = page.getWidth();
        BufferedImage grey = new BufferedImage(width, page.getHeight(), BufferedImage.TYPE_BYTE_GRAY);
        int[] row = new int[width];
        for (int y = 0; y < page.getHeight(); y++) {
            page.getRaster().getDataElements(0, y, width, 1, row);
            Arrays.setAll(row, x -> Math.max(0, 255 - 2 * ScanInk.chroma(row[x])));
            grey.getRaster().setSamples(0, y, width, 1, 0, row);
        }
        return grey;
    }

    /** The image made last, if it is at least this fine. */
    BufferedImage imageOfAtLeast(int dpi) {
        return image(Math.max(dpi, renderedDpi));
    }

    @Override
    public List<Box> regions() {
        return regions.stream().map(region -> frame.box(region.ink())).toList();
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
        for (Region region : regions) {
            Box box = frame.box(region.ink());
            pen.setClip(new Rectangle2D.Float(
                    box.left() * width, box.top() * height, box.width() * width, box.height() * height));
            AffineTransform turn = inPixels(region.turn(), width / frame.width());
            pen.setRenderingHint(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
            pen.drawImage(page, turn, null);
        }
        return blanked;
    }

    /** A turn in the page's frame is the same turn on the page as shown, and takes the corner to the same place. */
    private AffineTransform inPixels(AffineTransform turn, float scale) {
        Rect corner = frame.shown(frame.upright(new Rect(0, 0, 0, 0)).transformed(turn));
        return new AffineTransform(
                turn.getScaleX(),
                turn.getShearY(),
                turn.getShearX(),
                turn.getScaleY(),
                corner.left() * scale,
                corner.top() * scale);
    }

    private BufferedImage render(int dpi, ImageType type) {
        float scale = (float) Math.min(
                dpi / 72.0,
                Math.sqrt((type == ImageType.GRAY ? MOST_PIXELS : MOST_IN_COLOUR) / (frame.width() * frame.height())));
        // PDFBox finds pages by its own count, which differs from ours in a damaged file.
        try (PDDocument single = org.apache.pdfbox.Loader.loadPDF(file.extract(frame.page()))) {
            PDFRenderer renderer = new TimedRenderer(single, limits.startClock(), layer == Layer.ALL);
            renderer.setSubsamplingAllowed(true);
            return renderer.renderImage(0, scale * single.getPage(0).getUserUnit(), type);
        } catch (PageLimitException e) {
            throw e;
        } catch (IOException | RuntimeException | StackOverflowError | OutOfMemoryError e) {
            throw new UnreadableException("damaged_pdf", "The page cannot be drawn.");
        }
    }

    private static final class TimedRenderer extends PDFRenderer {
        private final Runnable clock;
        private final boolean glyphs;

        TimedRenderer(PDDocument document, Runnable clock, boolean glyphs) {
            super(document);
            this.glyphs = glyphs;
            this.clock = clock;
        }

        @Override
        protected PageDrawer createPageDrawer(PageDrawerParameters parameters) throws IOException {
            return new PageDrawer(parameters) {
                @Override
                protected void processOperator(Operator operator, List<COSBase> operands) throws IOException {
                    clock.run();
                    if (glyphs || !TEXT_OPERATORS.contains(operator.getName())) {
                        super.processOperator(operator, operands);
                    }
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
