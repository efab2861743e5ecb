package io.proviso.pdf.file;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSNull;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageTree;
import org.jspecify.annotations.Nullable;

/** Copies a page with what it draws, and without the links that would bring the whole document along. */
final class PageCopy {
    private static final Set<COSName> LINKS = Set.of(
            COSName.PARENT,
            COSName.P,
            COSName.DEST,
            COSName.A,
            COSName.AA,
            COSName.B,
            COSName.METADATA,
            COSName.getPDFName("PieceInfo"),
            COSName.getPDFName("Thumb"));

    private final Map<COSBase, COSBase> copies = new IdentityHashMap<>();

    private PageCopy() {}

    /** @param layers the document's, without which the page would show those that are switched off */
    static void add(PDPage page, @Nullable COSDictionary layers, PDDocument target) throws IOException {
        COSDictionary source = new COSDictionary(page.getCOSObject());
        for (COSName key : List.of(COSName.RESOURCES, COSName.MEDIA_BOX, COSName.CROP_BOX, COSName.ROTATE)) {
            source.setItem(key, PDPageTree.getInheritableAttribute(page.getCOSObject(), key));
        }
        PageCopy copier = new PageCopy();
        target.addPage(new PDPage((COSDictionary) copier.copy(source)));
        if (layers != null) {
            target.getDocumentCatalog().getCOSObject().setItem(COSName.OCPROPERTIES, copier.copy(layers));
        }
    }

    private COSBase copy(@Nullable COSBase item) throws IOException {
        COSBase known = copies.get(item);
        if (known != null) {
            return known;
        }
        if (item instanceof COSArray array) {
            COSArray copy = new COSArray();
            copies.put(item, copy);
            for (int at = 0; at < array.size(); at++) {
                copy.add(copy(array.getObject(at)));
            }
            return copy;
        }
        return item instanceof COSDictionary dictionary
                ? copyDictionary(dictionary)
                : item == null ? COSNull.NULL : item;
    }

    private COSDictionary copyDictionary(COSDictionary dictionary) throws IOException {
        COSDictionary copy = new COSDictionary();
        if (dictionary instanceof COSStream stream) {
            COSStream data = new COSStream();
            try (InputStream in = stream.createRawInputStream();
                    OutputStream out = data.createRawOutputStream()) {
                in.transferTo(out);
            }
            copy = data;
        }
        copies.put(dictionary, copy);
        // The same names are harmless elsewhere, as in a font's list of glyphs.
        boolean linked = (dictionary.containsKey(COSName.TYPE) || dictionary.containsKey(COSName.SUBTYPE))
                && !COSName.OCMD.equals(dictionary.getCOSName(COSName.TYPE));
        for (COSName key : dictionary.keySet()) {
            if (!(linked && LINKS.contains(key)) && !copy.containsKey(key)) {
                copy.setItem(key, copy(dictionary.getDictionaryObject(key)));
            }
        }
        return copy;
    }
}
