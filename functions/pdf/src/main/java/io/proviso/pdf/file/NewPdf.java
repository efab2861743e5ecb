package io.proviso.pdf.file;

import io.proviso.document.Parser;
import io.proviso.document.UnreadableException;
import java.io.IOException;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.common.PDRectangle;

/** A PDF that is being made from another file, within the caps of any PDF. */
public final class NewPdf implements AutoCloseable {
    private final PDDocument document = new PDDocument();

    public NewPdf() {
        PdfFile.setUp();
    }

    public PDDocument document() {
        return document;
    }

    public PDPage addPage(float width, float height) {
        makeRoom(1);
        PDPage page = new PDPage(new PDRectangle(width, height));
        document.addPage(page);
        return page;
    }

    /** @throws UnreadableException if so many more pages would be too many */
    public void makeRoom(int pages) {
        if (document.getNumberOfPages() + pages > Parser.MAX_PAGES) {
            throw UnreadableException.over(Parser.MAX_PAGES, "pages");
        }
    }

    public byte[] bytes() throws IOException {
        // No dates, so that the same file gives the same bytes.
        document.setDocumentInformation(new org.apache.pdfbox.pdmodel.PDDocumentInformation());
        document.getDocumentCatalog().setMetadata(null);
        return PdfFile.bytes(document);
    }

    @Override
    public void close() throws IOException {
        document.close();
    }
}
