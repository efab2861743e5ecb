package io.proviso.api.extractions;

import io.proviso.api.http.Downloads;
import io.proviso.base.Refusal;
import io.proviso.document.FileKind;
import io.proviso.library.documents.Documents;
import io.proviso.pipeline.intake.Deletion;
import io.proviso.pipeline.task.Extractions;
import io.proviso.platform.storage.Keys;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Response;
import org.eclipse.microprofile.openapi.annotations.Operation;

@Path("/v1/documents/{id}")
public class DocumentsResource {
    private final Extractions extractions;
    private final Documents documents;
    private final Deletion deletion;
    private final Downloads downloads;

    public DocumentsResource(Extractions extractions, Documents documents, Deletion deletion, Downloads downloads) {
        this.documents = documents;
        this.extractions = extractions;
        this.deletion = deletion;
        this.downloads = downloads;
    }

    @GET
    @Path("/pdf")
    @Operation(summary = "Gives the PDF that citations refer to, by a redirect if it is large")
    public Response pdf(@PathParam("id") String id) {
        String name = nameOf(id);
        String key = documents.pdfKey(id);
        boolean renamed = key.equals(Keys.converted(id)) && !name.matches("(?is).*\\.pdf");
        return downloads
                .stored(key, Keys.PDF, renamed ? name + ".pdf" : name)
                .orElseThrow(() -> Refusal.notFound("document", id));
    }

    @GET
    @Path("/original")
    @Operation(summary = "Gives the file as it was uploaded, by a redirect if it is large")
    public Response original(@PathParam("id") String id) {
        String name = nameOf(id);
        return documents
                .original(id)
                .flatMap(file ->
                        downloads.stored(Keys.document(id), FileKind.of(file).mediaType(), name))
                .orElseThrow(() -> Refusal.notFound("document", id));
    }

    private String nameOf(String id) {
        return extractions.ofDocument(id).stream()
                .findFirst()
                .orElseThrow(() -> Refusal.notFound("document", id))
                .name();
    }

    @DELETE
    @Operation(summary = "Deletes a document with its uploads, chunks, extractions, corrections and reports")
    public void delete(@PathParam("id") String id) {
        deletion.delete(id);
    }
}
