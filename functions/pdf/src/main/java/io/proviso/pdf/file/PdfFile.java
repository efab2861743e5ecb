package io.proviso.pdf.file;

import io.proviso.document.FileKind;
import io.proviso.document.Page;
import io.proviso.document.Parser;
import io.proviso.document.UnreadableException;
import io.proviso.pdf.content.PageLimitException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdfparser.PDFParser;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.encryption.InvalidPasswordException;
import org.apache.pdfbox.pdmodel.font.FontMappers;
import org.jspecify.annotations.Nullable;

/** An open PDF that has passed the quick checks. For one thread. */
public final class PdfFile implements AutoCloseable {

    private static final String DAMAGED = "damaged_pdf";

    /** PDFBox warns of every oddity, at times quoting the file. Held here because loggers are kept only weakly. */
    private static final List<Logger> SILENCED =
            List.of(Logger.getLogger("org.apache.pdfbox"), Logger.getLogger("org.apache.fontbox"));

    static {
        SILENCED.forEach(logger -> logger.setLevel(Level.OFF));
        FontMappers.set(new BundledFont());
        StreamCap.install();
    }

    private final PDDocument document;
    private final List<Optional<COSDictionary>> pages = new ArrayList<>();

    private PdfFile(PDDocument document) {
        this.document = document;
    }

    /** Calling it runs the class's initialiser, which all use of PDFBox needs. */
    static void setUp() {}

    /** @throws UnreadableException with the reason, if the file as a whole cannot be read */
    public static PdfFile open(byte[] bytes, @Nullable String password) {
        checkBytes(bytes);
        try {
            PdfFile file = new PdfFile(load(bytes, password == null ? "" : password));
            file.findPages();
            file.refuseDynamicForm();
            return file;
        } catch (InvalidPasswordException e) {
            throw new UnreadableException(
                    "password_required",
                    password == null ? "The PDF needs a password to open." : "The password does not open this PDF.");
        } catch (PageLimitException e) {
            throw new UnreadableException("too_large", "The PDF is too large to read. " + e.getMessage());
        } catch (UnreadableException e) {
            throw e;
        } catch (IOException | RuntimeException | StackOverflowError e) {
            throw new UnreadableException(DAMAGED, "The PDF is damaged: its structure cannot be read.");
        } catch (NoClassDefFoundError e) {
            // Only encryption to a certificate needs the optional Bouncy Castle library.
            throw new UnreadableException("password_required", "The PDF is encrypted for the holder of a certificate.");
        }
    }

    private static PDDocument load(byte[] bytes, String password) throws IOException {
        return new PDFParser(new RandomAccessReadBuffer(bytes), password) {
            @Override
            protected void checkPages(COSDictionary root) {
                // PDFBox would take lost pages out of a damaged file's list. They must stay, to be reported as unread.
            }
        }.parse();
    }

    private static void checkBytes(byte[] bytes) {
        if (bytes.length == 0) {
            throw new UnreadableException("empty_file", "The file is empty.");
        }
        if (bytes.length > Parser.MAX_BYTES) {
            throw new UnreadableException(
                    "too_large", "The file is larger than the limit of " + (Parser.MAX_BYTES >> 20) + " MB.");
        }
        FileKind kind = FileKind.of(bytes);
        if (kind != FileKind.PDF) {
            throw kind.notAPdf();
        }
        // PDFBox would rebuild what is left of a truncated file, and the result would look whole.
        int end = Math.max(lastIndexOf(bytes, "startxref", 0), 0);
        if (end == 0 || lastIndexOf(bytes, " obj", end) >= 0) {
            throw new UnreadableException(
                    DAMAGED, "The PDF is truncated: its end is missing. Download or export it again.");
        }
    }

    private static int lastIndexOf(byte[] bytes, String text, int from) {
        byte[] wanted = text.getBytes(StandardCharsets.US_ASCII);
        for (int at = bytes.length - wanted.length; at >= from; at--) {
            if (bytes[at] == wanted[0] && Arrays.equals(bytes, at, at + wanted.length, wanted, 0, wanted.length)) {
                return at;
            }
        }
        return -1;
    }

    private void findPages() {
        COSDictionary root = document.getDocumentCatalog().getCOSObject().getCOSDictionary(COSName.PAGES);
        collect(root, Collections.newSetFromMap(new IdentityHashMap<>()));
        if (pages.stream().allMatch(Optional::isEmpty)) {
            throw new UnreadableException(DAMAGED, "The PDF is damaged: it has no pages.");
        }
    }

    /** PDFBox's own walk passes over lost pages, which would renumber the rest and hide the loss. */
    private void collect(@Nullable COSBase node, Set<COSDictionary> ancestors) {
        if (!(node instanceof COSDictionary dictionary)
                || ancestors.size() > Parser.MAX_PAGES
                || ancestors.contains(dictionary)) {
            add(Optional.empty());
            return;
        }
        COSArray kids = dictionary.getCOSArray(COSName.KIDS);
        if (kids == null || kids.size() == 0) {
            // PDFBox mends a lost page with a dictionary that holds nothing but its type.
            boolean page = dictionary.size() > 1 && !COSName.PAGES.equals(dictionary.getCOSName(COSName.TYPE));
            if (page || kids == null) {
                add(page ? Optional.of(dictionary) : Optional.empty());
            }
            return;
        }
        ancestors.add(dictionary);
        int before = pages.size();
        for (int at = 0; at < kids.size(); at++) {
            collect(kids.getObject(at), ancestors);
        }
        ancestors.remove(dictionary);
        int lost = pages.subList(before, pages.size()).indexOf(Optional.<COSDictionary>empty());
        while (lost >= 0
                && pages.size() - before < Math.min(dictionary.getInt(COSName.COUNT), Parser.MAX_PAGES - before)) {
            pages.add(before + lost, Optional.empty());
        }
    }

    private void add(Optional<COSDictionary> page) {
        if (pages.size() == Parser.MAX_PAGES) {
            throw new UnreadableException(
                    "too_large",
                    String.format(Locale.ROOT, "The PDF has more than the limit of %,d pages.", Parser.MAX_PAGES));
        }
        pages.add(page);
    }

    /** A static XFA form has ordinary pages and fields too, and is read from those. */
    private void refuseDynamicForm() {
        COSDictionary catalog = document.getDocumentCatalog().getCOSObject();
        COSDictionary form = catalog.getCOSDictionary(COSName.ACRO_FORM);
        if (form == null || !form.containsKey(COSName.XFA) || isPortfolio()) {
            return;
        }
        COSArray fields = form.getCOSArray(COSName.FIELDS);
        boolean drawnByViewer = catalog.getBoolean("NeedsRendering", false);
        boolean fieldless = fields == null || fields.size() == 0;
        if (drawnByViewer && fieldless
                ? ViewerNotice.isPlaceholder(this)
                : (drawnByViewer || fieldless) && ViewerNotice.isAllOf(this)) {
            throw new UnreadableException(
                    "dynamic_xfa",
                    "The PDF is a dynamic XFA form: its content is not on its pages, and only Adobe's viewers draw it."
                            + " Open it in Adobe Acrobat Reader, print it to PDF, and send that.");
        }
    }

    /** A PDF that merely has attachments is none. */
    public boolean isPortfolio() {
        return document.getDocumentCatalog().getCOSObject().getCOSDictionary(COSName.getPDFName("Collection")) != null;
    }

    public boolean hasLostPages() {
        return pages.contains(Optional.<COSDictionary>empty());
    }

    public Page withNotes(Page read) {
        return pages.get(read.number() - 1)
                .map(page -> PageNotes.applied(page, read))
                .orElse(read);
    }

    public PDDocument document() {
        return document;
    }

    public int pageCount() {
        return pages.size();
    }

    /** @throws IOException if that page is lost */
    public PDPage page(int number) throws IOException {
        return new PDPage(pages.get(number - 1).orElseThrow(() -> new IOException("The page is missing")));
    }

    /** Whether a page lists fonts, which a scan without a text layer does not. */
    public boolean hasFonts(int number) {
        var resources = pages.get(number - 1)
                .map(page -> new PDPage(page).getResources())
                .orElse(null);
        return resources != null && resources.getFontNames().iterator().hasNext();
    }

    public @Nullable String title() {
        String title = document.getDocumentInformation().getTitle();
        String clean = title == null
                ? ""
                : title.replaceAll("[\\p{Cntrl}&&\\S]|\\p{Cf}|\\p{Cs}", "")
                        .replaceAll("[\\s\\p{Cc}]+", " ")
                        .strip();
        return clean.isEmpty() ? null : clean;
    }

    /** A PDF of that page alone, without a password, and the same bytes each time. A lost page comes out blank. */
    public byte[] extract(int number) {
        try (PDDocument single = new PDDocument()) {
            if (pages.get(number - 1).isPresent()) {
                PageCopy.add(
                        page(number),
                        document.getDocumentCatalog().getCOSObject().getCOSDictionary(COSName.OCPROPERTIES),
                        single);
            } else {
                single.addPage(new PDPage());
            }
            return bytes(single);
        } catch (IOException e) {
            throw new UnreadableException(DAMAGED, "Page " + number + " of the PDF is damaged.");
        }
    }

    /** The same each time, so that a model's saved reply is found again. */
    public static byte[] bytes(PDDocument made) throws IOException {
        made.setDocumentId(0L);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        made.save(out, org.apache.pdfbox.pdfwriter.compress.CompressParameters.NO_COMPRESSION);
        return out.toByteArray();
    }

    @Override
    public void close() {
        try {
            document.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
