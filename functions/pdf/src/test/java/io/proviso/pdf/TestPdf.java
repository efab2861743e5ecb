package io.proviso.pdf;

import io.proviso.document.Block;
import io.proviso.document.Cell;
import io.proviso.document.Row;
import io.proviso.document.TestDocuments;
import io.proviso.document.Word;
import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.encryption.AccessPermission;
import org.apache.pdfbox.pdmodel.encryption.StandardProtectionPolicy;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDType1Font;
import org.apache.pdfbox.pdmodel.font.Standard14Fonts.FontName;
import org.apache.pdfbox.pdmodel.graphics.image.LosslessFactory;
import org.apache.pdfbox.rendering.ImageType;
import org.apache.pdfbox.rendering.PDFRenderer;

/** Builds PDFs for tests. Pages are 600 by 840 points, and positions count from the top left. */
public final class TestPdf {
    public static final float WIDTH = 600;
    public static final float HEIGHT = 840;

    private final PDDocument document = new PDDocument();
    private final PDFont regular = new PDType1Font(FontName.HELVETICA);
    private final PDFont bold = new PDType1Font(FontName.HELVETICA_BOLD);
    private PDPageContentStream content;
    private PDPage page;

    public interface Drawing {
        void on(PDPageContentStream content) throws IOException;
    }

    public interface Edit {
        void on(PDDocument document, PDPage page) throws IOException;
    }

    /** A page for each text, in the Markdown that {@link TestDocuments} takes. Tables are ruled. */
    public static byte[] of(String... markdownPages) {
        TestPdf pdf = new TestPdf();
        for (String markdown : markdownPages) {
            pdf.page();
            float y = 100;
            for (Block block : TestDocuments.of(markdown).blocks()) {
                y = pdf.block(block, y);
            }
        }
        return pdf.bytes();
    }

    /** The same pages as pictures, with no text. */
    public static byte[] scanOf(byte[] original) {
        TestPdf scan = new TestPdf();
        for (BufferedImage image : images(original)) {
            scan.page().image(image, 0, 0, WIDTH, HEIGHT);
        }
        return scan.bytes();
    }

    public static List<BufferedImage> images(byte[] pdf) {
        try (PDDocument source = Loader.loadPDF(pdf)) {
            List<BufferedImage> images = new ArrayList<>();
            for (int index = 0; index < source.getNumberOfPages(); index++) {
                images.add(new PDFRenderer(source).renderImageWithDPI(index, 150, ImageType.GRAY));
            }
            return images;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public TestPdf page() {
        return edit((unused, previous) -> {
            finishPage();
            page = new PDPage(new PDRectangle(WIDTH, HEIGHT));
            document.addPage(page);
            content = new PDPageContentStream(document, page);
        });
    }

    public TestPdf text(float x, float baseline, String text) {
        return text(x, baseline, 10, false, text);
    }

    public TestPdf text(float x, float baseline, float size, boolean heavy, String text) {
        return draw(out -> {
            out.beginText();
            out.setFont(heavy ? bold : regular, size);
            out.newLineAtOffset(x, HEIGHT - baseline);
            out.showText(text);
            out.endText();
        });
    }

    /** Lines of 10-point text, 12 points apart. */
    public TestPdf lines(float x, float baseline, String... lines) {
        for (int at = 0; at < lines.length; at++) {
            text(x, baseline + 12 * at, lines[at]);
        }
        return this;
    }

    public TestPdf line(float x0, float y0, float x1, float y1) {
        return draw(out -> {
            out.moveTo(x0, HEIGHT - y0);
            out.lineTo(x1, HEIGHT - y1);
            out.stroke();
        });
    }

    public TestPdf frame(float x, float top, float width, float height) {
        return draw(out -> {
            out.addRect(x, HEIGHT - top - height, width, height);
            out.stroke();
        });
    }

    public TestPdf fill(Color colour, float x, float top, float width, float height) {
        return draw(out -> {
            out.saveGraphicsState();
            out.setNonStrokingColor(colour);
            out.addRect(x, HEIGHT - top - height, width, height);
            out.fill();
            out.restoreGraphicsState();
        });
    }

    public TestPdf image(BufferedImage image, float x, float top, float width, float height) {
        return draw(out -> out.drawImage(
                LosslessFactory.createFromImage(document, image), x, HEIGHT - top - height, width, height));
    }

    /** Operators written as they stand, with the regular font as /F1 once any text has been drawn. */
    @SuppressWarnings("deprecation")
    public TestPdf raw(String operators) {
        return draw(out -> out.appendRawCommands(operators + "\n"));
    }

    /** An empty user password makes a file that opens without one. */
    public TestPdf password(String user) {
        return edit((pdf, unused) -> {
            AccessPermission permission = new AccessPermission();
            permission.setCanExtractContent(false);
            pdf.protect(new StandardProtectionPolicy("owner", user, permission));
        });
    }

    public TestPdf draw(Drawing drawing) {
        return edit((unused, current) -> drawing.on(content));
    }

    public TestPdf edit(Edit edit) {
        try {
            edit.on(document, page);
            return this;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Ends the page's content, so that an edit may replace it. */
    public TestPdf finishPage() {
        return edit((unused, current) -> {
            if (content != null) {
                content.close();
                content = null;
            }
        });
    }

    public byte[] bytes() {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        finishPage().edit((pdf, unused) -> {
            pdf.setDocumentId(1L);
            pdf.save(out);
            pdf.close();
        });
        return out.toByteArray();
    }

    private float block(Block block, float y) {
        switch (block.kind()) {
            case HEADER -> text(60, 35, 8, false, block.text());
            case FOOTER -> text(60, 815, 8, false, block.text());
            case HEADING -> {
                return wrap(block.words(), 60, y + 10, 480, Math.max(12, 20 - 3 * block.level()), true) + 8;
            }
            case TABLE -> {
                return table(block.rows(), y) + 24;
            }
            default -> {
                return wrap(block.words(), 60, y, 480, 10, false) + 10;
            }
        }
        return y;
    }

    private float table(List<Row> rows, float top) {
        float y = top;
        for (Row row : rows) {
            float width = 480f / row.cells().size();
            float bottom = y + 18;
            for (Cell cell : row.cells()) {
                bottom = Math.max(
                        bottom,
                        wrap(cell.words(), 64 + cell.column() * width, y + 13, width - 8, 10, row.header()) - 6);
            }
            for (Cell cell : row.cells()) {
                frame(60 + cell.column() * width, y, width, bottom - y);
            }
            y = bottom;
        }
        return y;
    }

    /** Returns the baseline that would come next. */
    private float wrap(List<Word> words, float left, float baseline, float width, float size, boolean heavy) {
        float x = left;
        float y = baseline;
        for (Word word : words) {
            float length = width(word.text(), size, heavy);
            if (x > left && x + length > left + width) {
                x = left;
                y += size * 1.2f;
            }
            text(x, y, size, heavy, word.text() + " ");
            if (!word.evidence()) {
                line(x, y - size * 0.3f, x + length, y - size * 0.3f);
            }
            x += length + size * 0.278f;
        }
        return y + size * 1.2f;
    }

    public float width(String text, float size, boolean heavy) {
        try {
            return (heavy ? bold : regular).getStringWidth(text) * size / 1000;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
