package io.proviso.pdf.convert;

import io.proviso.document.FileKind;
import io.proviso.document.Parser;
import io.proviso.document.UnreadableException;
import io.proviso.pdf.content.PageLimitException;
import io.proviso.pdf.docx.DocxPages;
import io.proviso.pdf.file.NewPdf;
import io.proviso.pdf.file.PdfFile;
import io.proviso.pdf.image.ImagePages;
import java.io.IOException;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** Turns a file that is no plain PDF into one. A plain PDF loads none of the libraries for that. */
public final class Conversion {
    private static final Duration DOCX_TIME = Duration.ofMinutes(2);

    private Conversion() {}

    /** @throws UnreadableException if the file is damaged, or passes a cap */
    public static byte[] ofPortfolio(PdfFile file, @Nullable String password) {
        return made(FileKind.PDF, pdf -> new Portfolio(pdf, password, Conversion::toPdf).add(file));
    }

    /** The PDF of a Word document or a picture; any other file as it is. */
    public static byte[] toPdf(byte[] file) {
        return toPdf(file, DOCX_TIME);
    }

    static byte[] toPdf(byte[] file, Duration time) {
        FileKind kind = FileKind.of(file);
        if (!kind.needsConversion()) {
            return file;
        }
        if (file.length > Parser.MAX_BYTES) {
            throw UnreadableException.over(Parser.MAX_BYTES >> 20, "MB");
        }
        return made(
                kind, kind == FileKind.DOCX ? pdf -> DocxPages.add(file, pdf, time) : pdf -> ImagePages.add(file, pdf));
    }

    private interface Filling {
        void into(NewPdf pdf) throws IOException;
    }

    private static byte[] made(FileKind kind, Filling filling) {
        try (NewPdf pdf = new NewPdf()) {
            filling.into(pdf);
            return pdf.bytes();
        } catch (UnreadableException e) {
            throw e;
        } catch (PageLimitException e) {
            throw new UnreadableException("too_large", "The file is too large to read. " + e.getMessage());
        } catch (IOException | RuntimeException | StackOverflowError e) {
            throw kind.damaged();
        } catch (OutOfMemoryError e) {
            // A decoder believes the sizes in its own data, and asks for it all at once.
            throw new UnreadableException("too_large", "The file needs more memory than there is.");
        }
    }
}
