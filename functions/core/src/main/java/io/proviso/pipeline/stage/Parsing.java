package io.proviso.pipeline.stage;

import io.proviso.document.Document;
import io.proviso.document.Ocr;
import io.proviso.document.UnreadableException;
import io.proviso.document.Word;
import io.proviso.library.documents.Documents;
import io.proviso.model.ModelException;
import io.proviso.model.ModelOcr;
import io.proviso.model.Models;
import io.proviso.platform.storage.Keys;
import io.proviso.platform.storage.ObjectStore;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Parses a document, unless this version of the parser has read the same bytes before. */
public final class Parsing {
    private static final Logger LOG = Logger.getLogger(Parsing.class);

    private final Pdfs pdfs;
    private final Documents documents;
    private final ObjectStore store;

    public Parsing(Pdfs pdfs, Documents documents, ObjectStore store) {
        this.pdfs = pdfs;
        this.documents = documents;
        this.store = store;
    }

    Document parse(String id, byte[] pdf, Models models) {
        Ocr ocr = ModelOcr.orLocal(models, pdfs.localOcr());
        Document stored = documents.parsed(id).orElse(null);
        if (stored == null || (ocr != null && documents.gapsLeftByAnother(id, ocr.name()))) {
            return saved(id, pdfs.parser().parse(pdf, pdfs.password(), ocr), ocr);
        }
        if (documents.parsedByEarlierVersion(id)) {
            return saved(id, pdfs.parser().parse(pdf, pdfs.password(), keepingScans(stored, ocr)), ocr);
        }
        // A stored parse must not open a locked file for someone without its password.
        pdfs.parser().check(pdf, pdfs.password());
        // Another extraction's agents would have to read again, and the model may well refuse as before.
        boolean again = ocr instanceof ModelOcr && !stored.unreadPages().isEmpty() && !documents.beingRead(id);
        return again ? withFewerGaps(id, pdf, stored, Objects.requireNonNull(ocr)) : stored;
    }

    private Document saved(String id, Document document, @Nullable Ocr ocr) {
        documents.saveParse(id, document, ocr == null ? "none" : ocr.name());
        return document;
    }

    /** A scan that was read keeps its words: they may have been paid for, and today's engine may be weaker, or absent. */
    private static Ocr keepingScans(Document stored, @Nullable Ocr ocr) {
        return scan -> {
            List<Word> known = recognised(stored, scan);
            boolean whole = scan.regions().isEmpty() && !stored.unreadPages().contains(scan.page());
            if (!known.isEmpty() && (whole || (ocr == null && !scan.regions().isEmpty()))) {
                return known;
            }
            if (ocr == null) {
                throw new UnreadableException("no_readable_text", "OCR is off.");
            }
            return ocr.read(scan);
        };
    }

    /** A model may read today a page that it refused before. The other scanned pages keep the words that they have. */
    private Document withFewerGaps(String id, byte[] pdf, Document stored, Ocr ocr) {
        List<Integer> gaps = stored.unreadPages();
        Ocr gapsOnly = scan -> gaps.contains(scan.page()) ? ocr.read(scan) : recognised(stored, scan);
        Document document;
        try {
            document = pdfs.parser().parse(pdf, pdfs.password(), gapsOnly);
        } catch (ModelException e) {
            LOG.warnf("The unread pages stay unread. %s", e.getMessage());
            return stored;
        }
        return document.unreadPages().size() < gaps.size() ? saved(id, document, ocr) : stored;
    }

    /** A word from elsewhere on the page would be taken for a region's own. */
    private static List<Word> recognised(Document stored, Ocr.Scan scan) {
        return stored.blocks().stream()
                .flatMap(block -> block.words().stream())
                .filter(word -> word.page() == scan.page() && word.certainty() < 1)
                .filter(word -> scan.regions().isEmpty()
                        || scan.regions().stream().anyMatch(region -> region.levelWith(word.box())))
                .toList();
    }

    /** Stores each page as a PDF of its own for agents with vision, whose function has no PDF library. */
    void storePages(String id, byte[] pdf) {
        Set<String> stored = new HashSet<>(store.list(Keys.derivedFrom(id)));
        int pages = documents.parsed(id).orElseThrow().pages().size();
        if (IntStream.rangeClosed(1, pages).allMatch(page -> stored.contains(Keys.page(id, page)))) {
            return;
        }
        pdfs.parser().split(pdf, pdfs.password(), (page, content) -> {
            if (!stored.contains(Keys.page(id, page))) {
                store.put(Keys.page(id, page), content, Keys.PDF);
            }
        });
    }
}
