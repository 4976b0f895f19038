package dev.routebook.rest.extract;

import dev.routebook.application.call.Caller;
import dev.routebook.application.call.Refusal;
import dev.routebook.application.extract.Extract;
import dev.routebook.formats.input.Unreadable;
import dev.routebook.formats.table.TableFormat;
import dev.routebook.rest.contract.MayRefuse;
import dev.routebook.rest.parameter.InFleets;
import dev.routebook.rest.problem.ProblemType;
import io.quarkus.security.PermissionsAllowed;
import io.quarkus.vertx.http.runtime.CurrentVertxRequest;
import io.vertx.core.http.HttpServerResponse;
import jakarta.enterprise.context.RequestScoped;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;
import java.io.BufferedOutputStream;
import java.util.stream.Stream;
import org.apache.commons.io.function.Uncheck;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.headers.Header;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

@Path("/v1/extract")
@Tag(name = "Extract", description = "Everything, or all that has changed, as flat rows for a warehouse.")
@RequestScoped
public class ExtractResource {
    public enum Include {
        DETAILS
    }

    private static final String CURSOR = "Routebook-Cursor";
    private static final Logger LOG = Logger.getLogger(ExtractResource.class);
    private static final int BUFFER_BYTES = 64 << 10;

    private final Caller caller;
    private final Extract extract;
    private final CurrentVertxRequest current;

    ExtractResource(Caller caller, Extract extract, CurrentVertxRequest current) {
        this.caller = caller;
        this.extract = extract;
        this.current = current;
    }

    @GET
    @Path("{table}")
    @Operation(operationId = "extractTable", summary = "Stream a table, whole or as far as its plans have changed")
    @APIResponse(
            responseCode = "200",
            description = "The rows. If it fails midway, the connection is cut before the body's end.",
            headers =
                    @Header(
                            name = CURSOR,
                            description = "The next call's after.",
                            schema = @Schema(type = SchemaType.STRING)),
            content = {
                @Content(
                        mediaType = "application/x-ndjson",
                        schema = @Schema(type = SchemaType.STRING, format = "binary")),
                @Content(mediaType = "text/csv", schema = @Schema(type = SchemaType.STRING, format = "binary"))
            })
    @MayRefuse(ProblemType.CURSOR_EXPIRED)
    @PermissionsAllowed("read")
    public Response extract(
            @PathParam("table")
                    @Parameter(description = "Which rows.")
                    @Schema(enumeration = {"plans", "routes", "visits", "orders", "reports"})
                    String name,
            @QueryParam("after")
                    @Parameter(description = "The last extract's Routebook-Cursor. Without it, everything comes.")
                    @Nullable
                    String after,
            @QueryParam("format")
                    @DefaultValue("ndjson")
                    @Schema(
                            implementation = String.class,
                            enumeration = {"ndjson", "csv"})
                    TableFormat format,
            @BeanParam InFleets fleets,
            @QueryParam("include")
                    @Parameter(
                            description =
                                    "details adds the columns that tell of people, to orders, routes and reports.")
                    @Schema(implementation = String.class, enumeration = "details")
                    @Nullable
                    Include include) {
        Table.Layout table = Stream.of(Table.values())
                .filter(it -> it.name().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> Refusal.notFound("There is no table " + Unreadable.quote(name)
                        + ". The tables are plans, routes, visits, orders and reports."))
                .layout(include != null);
        Extract.Run run = extract.begin(caller, fleets.toSet(), after);
        HttpServerResponse response = current.getCurrent().response();
        StreamingOutput body = out -> {
            try {
                TableFormat.Rows rows = format.begin(table.columns(), new BufferedOutputStream(out, BUFFER_BYTES));
                extract.read(
                        run,
                        table.rowsOf(),
                        (id, own) -> Uncheck.run(() -> table.write(id, own, !run.isWhole(), rows)));
                rows.flush();
            } catch (RuntimeException fault) {
                cutIfBegun(response, fault);
                throw fault;
            }
        };
        return Response.ok(body, format.mediaType())
                .header(CURSOR, run.nextCursor())
                .build();
    }

    /** The status has gone out, so only a body without its end can say that it isn't whole. */
    private static void cutIfBegun(HttpServerResponse response, RuntimeException fault) {
        if (response.headWritten() && !response.closed()) {
            LOG.warn("An extract failed midway, and its connection was cut", fault);
            response.reset();
        }
    }
}
