package io.proviso.library.documents;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.proviso.base.Refusal;
import io.proviso.base.Sha256;
import io.proviso.document.Document;
import io.proviso.document.DocumentCodec;
import io.proviso.document.FileKind;
import io.proviso.document.Parser;
import io.proviso.platform.db.Database;
import io.proviso.platform.storage.Keys;
import io.proviso.platform.storage.ObjectStore;
import io.proviso.report.Classification;
import io.proviso.schema.Vocabulary;
import io.proviso.text.DocumentText;
import jakarta.inject.Singleton;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Stored documents: the file and any PDF made of it in the bucket, and its parse in the database. */
@Singleton
public class Documents {
    private static final int CACHED = 8;

    private final Database database;
    private final ObjectStore store;
    /** A document's agents often run in the same process, and then share its text. */
    private final Cache<Key, DocumentText> texts =
            Caffeine.newBuilder().maximumSize(CACHED).build();

    /** The id is the hash of the document's bytes; a second parse of them may read more. */
    private record Key(String id, String parsedAt, Classification.@Nullable Part part, Vocabulary vocabulary) {}

    public Documents(Database database, ObjectStore store) {
        this.database = database;
        this.store = store;
    }

    /** Keeps the file, and gives its id. */
    public String add(byte[] file) {
        String id = Sha256.of(file);
        // The row comes first, so that no object exists that deleting a document would miss.
        database.update("INSERT INTO documents (id) VALUES (?) ON CONFLICT DO NOTHING", id);
        if (store.info(Keys.document(id)).isEmpty()) {
            store.put(Keys.document(id), file, FileKind.of(file).mediaType());
        }
        return id;
    }

    public boolean exists(String id) {
        return database.first("SELECT 1 FROM documents WHERE id = ?", row -> true, id)
                .isPresent();
    }

    public Optional<byte[]> original(String id) {
        return exists(id) ? store.get(Keys.document(id)) : Optional.empty();
    }

    /** The PDF that citations refer to. */
    public Optional<byte[]> pdf(String id) {
        return exists(id) ? store.get(pdfKey(id)) : Optional.empty();
    }

    /** @throws Refusal if the file is of another kind, and has not been converted */
    public String pdfKey(String id) {
        if (store.info(Keys.converted(id)).isPresent()) {
            return Keys.converted(id);
        }
        boolean parsed = database.first(
                        "SELECT 1 FROM documents WHERE id = ? AND parsed_at IS NOT NULL", row -> true, id)
                .isPresent();
        if (!parsed
                && original(id)
                        .filter(file -> FileKind.of(file).needsConversion())
                        .isPresent()) {
            throw Refusal.conflict(
                    "not_converted",
                    "No PDF has been made of this file: its extraction has not come so far, or has failed.");
        }
        return Keys.document(id);
    }

    public Optional<byte[]> conversion(String id) {
        return store.get(Keys.converted(id));
    }

    /** An earlier parse is of other pages. It goes first, so that an interruption cannot leave it in force. */
    public void saveConversion(String id, byte[] pdf) {
        // No later deletion would find the copy of a document that was deleted while it was converted.
        if (database.update("UPDATE documents SET parsed_at = NULL, cut = NULL WHERE id = ?", id) > 0) {
            store.put(Keys.converted(id), pdf, Keys.PDF);
        }
    }

    /** The document as it was parsed; empty if it has not been. */
    public Optional<Document> parsed(String id) {
        return database.first(
                        "SELECT layout FROM documents WHERE id = ? AND parsed_at IS NOT NULL",
                        row -> row.getBytes(1),
                        id)
                .map(DocumentCodec::decode);
    }

    /** The text of the whole document; empty if it has not been parsed. */
    public Optional<DocumentText> text(String id) {
        return text(id, null, Vocabulary.BUILT_IN);
    }

    /** The text of the document, or of one part of a bundle, as a schema with this vocabulary reads it. */
    public Optional<DocumentText> text(String id, Classification.@Nullable Part part, Vocabulary vocabulary) {
        return parsedAt(id).map(parsedAt -> {
            Key plain = new Key(id, parsedAt, part, Vocabulary.BUILT_IN);
            DocumentText text = texts.get(plain, this::read);
            return texts.get(new Key(id, parsedAt, part, vocabulary), key -> text.under(vocabulary));
        });
    }

    /** Tells one parse of a document from the next. */
    public Optional<String> parsedAt(String id) {
        return database.first(
                "SELECT parsed_at::text FROM documents WHERE id = ? AND parsed_at IS NOT NULL",
                row -> row.getString(1),
                id);
    }

    private DocumentText read(Key key) {
        Document whole = parsed(key.id()).orElseThrow(() -> Refusal.notFound("document", key.id()));
        return DocumentText.of(
                key.part() == null
                        ? whole
                        : whole.part(key.part().pageStart(), key.part().pageEnd()));
    }

    /** Whether pages stayed unread, and another OCR engine is now at hand. */
    public boolean gapsLeftByAnother(String id, String ocr) {
        return database.first("SELECT 1 FROM documents WHERE id = ? AND gaps_left_by <> ?", row -> true, id, ocr)
                .isPresent();
    }

    public boolean parsedByEarlierVersion(String id) {
        return database.first(
                        "SELECT 1 FROM documents WHERE id = ? AND parser_version < ?", row -> true, id, Parser.VERSION)
                .isPresent();
    }

    /** Whether the agents of some extraction are at work on the stored parse. */
    public boolean beingRead(String id) {
        return database.first(
                        "SELECT 1 FROM extractions WHERE document_id = ? AND assignment IS NOT NULL AND finished_at IS NULL LIMIT 1",
                        row -> true,
                        id)
                .isPresent();
    }

    public void saveParse(String id, Document document, String ocr) {
        byte[] layout = DocumentCodec.encode(document);
        database.transaction(sql -> {
            // Chunks point into the layout. Vectors go by their text, and stay.
            sql.update("DELETE FROM chunks WHERE document_id = ?", id);
            return sql.update(
                    "UPDATE documents SET layout = ?, parsed_at = now(), parser_version = ?, pages = ?, gaps_left_by = ?, cut = NULL WHERE id = ?",
                    layout,
                    Parser.VERSION,
                    document.pages().size(),
                    document.unreadPages().isEmpty() ? null : ocr,
                    id);
        });
    }

    /** Takes the sole right to parse and embed a document, unless another extraction's ingest task is using it. */
    public boolean reserve(String id, String extraction) {
        return database.transaction(sql -> {
            sql.first("SELECT 1 FROM documents WHERE id = ? FOR NO KEY UPDATE", row -> true, id);
            return sql.update("""
                            UPDATE documents d SET read_by = ? WHERE id = ? AND NOT EXISTS (
                                SELECT 1 FROM tasks WHERE extraction_id = d.read_by AND extraction_id <> ?
                                AND kind = 'ingest' AND status = 'running' AND due > now())""", extraction, id, extraction) > 0;
        });
    }
}
