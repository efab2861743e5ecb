package io.proviso.pipeline.stage;

import io.proviso.base.Refusal;
import io.proviso.document.Parser;
import io.proviso.document.UnreadableException;
import io.proviso.library.documents.Documents;
import io.proviso.pipeline.intake.RequestResolver;
import io.proviso.pipeline.task.Extraction;
import io.proviso.pipeline.task.Extractions;
import io.proviso.pipeline.task.Request;
import io.proviso.platform.storage.Keys;
import io.proviso.platform.storage.ObjectStore;
import jakarta.inject.Singleton;
import java.util.Map;

/** Gets an extraction's file, and ties the extraction to the document that it is. */
@Singleton
public class Fetching {
    private final ObjectStore store;
    private final Documents documents;
    private final Extractions extractions;
    private final RequestResolver requests;

    public Fetching(ObjectStore store, Documents documents, Extractions extractions, RequestResolver requests) {
        this.store = store;
        this.documents = documents;
        this.extractions = extractions;
        this.requests = requests;
    }

    record Fetched(String document, byte[] content, Request request) {}

    Fetched fetch(Extraction extraction) {
        String known = extraction.document();
        String key = known == null ? extraction.sourceKey() : Keys.document(known);
        ObjectStore.Info info = store.info(key).orElseThrow(Fetching::missing);
        if (info.size() > Parser.MAX_BYTES) {
            throw tooLarge(info.size());
        }
        Request request = extraction.request().schema() == null ? fromMetadata(info.metadata()) : extraction.request();
        byte[] content = store.get(key).orElseThrow(Fetching::missing);
        if (known != null) {
            return new Fetched(known, content, request);
        }
        String document = documents.add(content);
        extractions.attach(extraction.id(), document, request);
        return new Fetched(document, content, request);
    }

    public static UnreadableException tooLarge(long bytes) {
        return new UnreadableException(
                "too_large",
                "The file has " + Math.round(Math.ceil(bytes / 1048576.0)) + " MB, and the limit is "
                        + (Parser.MAX_BYTES >> 20) + " MB.");
    }

    private Request fromMetadata(Map<String, String> metadata) {
        try {
            return requests.named(metadata.get("schema"), Boolean.parseBoolean(metadata.get("split")));
        } catch (Refusal e) {
            throw new UnreadableException(e.code(), String.valueOf(e.getMessage()));
        }
    }

    private static UnreadableException missing() {
        return new UnreadableException("upload_missing", "The file was deleted before it could be read.");
    }
}
