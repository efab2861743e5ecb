package io.proviso.api.extractions;

import io.proviso.api.http.Downloads;
import io.proviso.pipeline.intake.Controls;
import io.proviso.pipeline.publish.Progress;
import io.proviso.pipeline.publish.Results;
import io.proviso.pipeline.publish.Tracker;
import io.proviso.pipeline.task.Extraction;
import io.proviso.pipeline.task.Listing;
import io.proviso.platform.storage.Keys;
import io.proviso.report.Report;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponseSchema;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/v1/extractions")
@Produces(MediaType.APPLICATION_JSON)
public class ExtractionsResource {
    static final String IDEMPOTENCY_KEY = "Idempotency-Key";

    private final Orders orders;
    private final Listing listing;
    private final Tracker tracker;
    private final Results results;
    private final Controls controls;
    private final Downloads downloads;

    public ExtractionsResource(
            Orders orders, Listing listing, Tracker tracker, Results results, Controls controls, Downloads downloads) {
        this.orders = orders;
        this.listing = listing;
        this.tracker = tracker;
        this.results = results;
        this.controls = controls;
        this.downloads = downloads;
    }

    @POST
    @Consumes({Keys.PDF, MediaType.WILDCARD})
    @ResponseStatus(202)
    @Operation(
            summary =
                    "Submits a PDF, DOCX, PNG, JPEG or TIFF as the body; or, with a JSON body, a stored document or a request for an upload address")
    public Accepted submit(
            @RestQuery @Nullable String name,
            @RestQuery @Nullable String schema,
            @RestQuery @Nullable String prompt,
            @RestQuery boolean split,
            @RestQuery @Nullable String batch,
            @HeaderParam(IDEMPOTENCY_KEY) @Nullable String key,
            @Nullable InputStream pdf)
            throws IOException {
        return orders.withPdf(
                new Order(name, schema, prompt, split, batch, null),
                pdf == null ? InputStream.nullInputStream() : pdf,
                key);
    }

    @POST
    @Consumes(MediaType.APPLICATION_JSON)
    @ResponseStatus(202)
    public Accepted order(
            @RestQuery @Nullable String name,
            @RestQuery @Nullable String schema,
            @HeaderParam(IDEMPOTENCY_KEY) @Nullable String key,
            @Nullable Order order) {
        Order inQuery = new Order(name, schema, null, null, null, null);
        return orders.place(order == null ? inQuery : order.or(inQuery), key);
    }

    @GET
    @Operation(summary = "Lists extractions, newest first; q searches file name, insurer, product and policy number")
    public Listing.Summaries list(
            @RestQuery @Nullable String q,
            @RestQuery @Nullable String status,
            @RestQuery("needs_review") @Nullable Boolean needsReview,
            @RestQuery @Nullable String batch,
            @RestQuery @Nullable String document,
            @RestQuery @Nullable String schema,
            @RestQuery @Nullable String cursor,
            @RestQuery @DefaultValue("50") int limit) {
        Extraction.Status wanted = status == null ? null : Extraction.Status.named(status);
        return listing.page(new Listing.Filter(q, wanted, needsReview, batch, document, schema), cursor, limit);
    }

    @GET
    @Path("/{id}")
    @Operation(summary = "Gives the status, each agent's progress, and the findings so far")
    @APIResponseSchema(Progress.class)
    public Response status(String id) {
        return downloads.json(tracker.of(id));
    }

    @GET
    @Path("/{id}/report")
    @Operation(summary = "Gives the report; 409 until the extraction has finished")
    @APIResponseSchema(Report.class)
    public Response report(String id) {
        return downloads.json(results.report(id));
    }

    @POST
    @Path("/{id}/retry")
    @ResponseStatus(202)
    @Operation(summary = "Runs the failed agents again, and no others")
    public Accepted retry(String id) {
        return Accepted.of(controls.retry(id));
    }

    @POST
    @Path("/{id}/cancel")
    @ResponseStatus(202)
    @Operation(summary = "Stops unfinished work; the report keeps what was found")
    public Accepted cancel(String id) {
        return Accepted.of(controls.cancel(id));
    }
}
