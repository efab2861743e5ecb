package io.proviso.document;

import java.util.Optional;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** Keeps PDFBox out of the functions that do not read PDFs. Each method may throw {@link UnreadableException}. */
public interface Parser {
    /** Stored with each parse. Raise it in a release that reads more or better, and stored documents are parsed again. */
    int VERSION = 2;

    long MAX_BYTES = 100L * 1024 * 1024;
    int MAX_PAGES = 2000;

    /** The PDF that is read in place of a Word document, a picture or a portfolio; empty for a plain PDF. */
    Optional<byte[]> convert(byte[] file, @Nullable String password);

    /** Converts the file first, if it needs that. Without an OCR engine, scanned pages are unread. */
    Document parse(byte[] file, @Nullable String password, @Nullable Ocr ocr);

    /** Refuses what {@link #parse} would refuse on opening the file, without reading its pages. */
    void check(byte[] pdf, @Nullable String password);

    /** Gives each page's number with a PDF of that page alone. */
    void split(byte[] pdf, @Nullable String password, BiConsumer<Integer, byte[]> pages);
}
