package io.proviso.pipeline.stage;

import io.proviso.document.Page;
import io.proviso.library.documents.Documents;
import io.proviso.platform.storage.Keys;
import io.proviso.platform.storage.ObjectStore;
import java.util.Arrays;

/** Gives the PDF to read: the file itself, or one that is made of it once and kept beside it. */
public final class Converting {
    private final Pdfs pdfs;
    private final Documents documents;
    private final ObjectStore store;

    public Converting(Pdfs pdfs, Documents documents, ObjectStore store) {
        this.store = store;
        this.pdfs = pdfs;
        this.documents = documents;
    }

    byte[] pdfOf(String id, byte[] file) {
        byte[] stored = documents.conversion(id).orElse(null);
        if (stored != null && !mayUnlockMore(id, stored)) {
            return stored;
        }
        byte[] pdf = pdfs.parser().convert(file, pdfs.password()).orElse(null);
        if (pdf != null && !Arrays.equals(pdf, stored)) {
            if (store.info(Keys.page(id, 1)).isPresent()) {
                // Single pages that were stored for a model are of the earlier PDF.
                pdfs.parser()
                        .split(
                                pdf,
                                pdfs.password(),
                                (page, content) -> store.put(Keys.page(id, page), content, Keys.PDF));
            }
            documents.saveConversion(id, pdf);
        }
        return pdf == null ? file : pdf;
    }

    /** Whether a portfolio has a file that stayed locked, and there is a password to try. */
    private boolean mayUnlockMore(String id, byte[] stored) {
        if (pdfs.password() == null || documents.beingRead(id)) {
            return false;
        }
        // A wrong password must not undo what the right one opened.
        pdfs.parser().check(stored, pdfs.password());
        return documents.parsed(id).stream()
                .flatMap(document -> document.pages().stream())
                .anyMatch(page -> page.opens() == Page.Opens.LOCKED_FILE);
    }
}
