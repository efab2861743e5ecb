package io.proviso.pdf;

import java.io.ByteArrayInputStream;
import java.util.HashMap;
import java.util.Map;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocumentNameDictionary;
import org.apache.pdfbox.pdmodel.PDEmbeddedFilesNameTreeNode;
import org.apache.pdfbox.pdmodel.common.filespecification.PDComplexFileSpecification;
import org.apache.pdfbox.pdmodel.common.filespecification.PDEmbeddedFile;

/** Builds PDF portfolios for tests. */
public final class TestPortfolio {
    private TestPortfolio() {}

    /** The files are named {@code file-1} and so on. */
    public static byte[] of(byte[]... files) {
        return withCover("Open this PDF portfolio in Acrobat.", files).bytes();
    }

    static TestPdf withCover(String cover, byte[]... files) {
        return new TestPdf().page().text(60, 100, cover).edit((document, page) -> {
            Map<String, PDComplexFileSpecification> named = new HashMap<>();
            for (byte[] content : files) {
                var file = new PDComplexFileSpecification();
                file.setFile("file-" + (named.size() + 1));
                file.setEmbeddedFile(
                        new PDEmbeddedFile(document, new ByteArrayInputStream(content), COSName.FLATE_DECODE));
                named.put(file.getFile(), file);
            }
            var tree = new PDEmbeddedFilesNameTreeNode();
            tree.setNames(named);
            var names = new PDDocumentNameDictionary(document.getDocumentCatalog());
            names.setEmbeddedFiles(tree);
            document.getDocumentCatalog().getCOSObject().setItem("Collection", new COSDictionary());
        });
    }
}
