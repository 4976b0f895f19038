package dev.routebook.rest.search;

import dev.routebook.application.call.Caller;
import dev.routebook.application.model.search.Group;
import dev.routebook.application.model.search.Grouping;
import dev.routebook.application.model.search.Split;
import dev.routebook.application.search.FindOrders;
import dev.routebook.application.search.FindRoutes;
import dev.routebook.application.search.ListFleets;
import dev.routebook.formats.export.ExportFormat;
import dev.routebook.rest.parameter.InStages;
import dev.routebook.rest.parameter.Paging;
import dev.routebook.rest.parameter.Value;
import io.quarkus.security.PermissionsAllowed;
import jakarta.enterprise.context.RequestScoped;
import jakarta.validation.Valid;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.enums.ParameterIn;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

@Path("/v1")
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Search", description = "Routes, orders and statistics.")
@RequestScoped
public class SearchResource {
    public enum Match {
        WORD,
        PART
    }

    private final Caller caller;
    private final FindOrders findOrders;
    private final FindRoutes findRoutes;
    private final ListFleets listFleets;

    SearchResource(Caller caller, FindOrders findOrders, FindRoutes findRoutes, ListFleets listFleets) {
        this.caller = caller;
        this.findOrders = findOrders;
        this.findRoutes = findRoutes;
        this.listFleets = listFleets;
    }

    @GET
    @Path("visits")
    @Operation(operationId = "findVisits", summary = "Find when an order is visited, and by what. Newest plan first")
    @Parameter(name = "shipmentLabel", in = ParameterIn.QUERY, required = true)
    @PermissionsAllowed("read")
    public VisitsJson visits(@BeanParam RouteSearch query, @Valid @BeanParam Paging page) {
        return VisitsJson.of(findOrders.byLabel(caller, query.toFilter(), page.toRequest()));
    }

    @GET
    @Path("orders")
    @Operation(
            operationId = "findOrders",
            summary = "Find orders as a person types them, or by their stage. Newest plan first")
    @PermissionsAllowed("read")
    public OrdersJson orders(
            @QueryParam("q")
                    @Parameter(
                            description =
                                    "Each word is a word of the order's labels, reference, names, addresses or barcodes, or q is its phone, whatever its case and accents. Needed unless stage is given.")
                    @Nullable
                    String q,
            @BeanParam InStages stages,
            @BeanParam RouteSearch query,
            @Valid @BeanParam Paging page,
            @QueryParam("match")
                    @DefaultValue("word")
                    @Parameter(
                            description =
                                    "With part, the orders that have q within longer words follow those that have it whole.")
                    @Schema(
                            implementation = String.class,
                            enumeration = {"word", "part"})
                    Match match) {
        return OrdersJson.of(
                findOrders.byWords(caller, q, match == Match.PART, stages.toSet(), query.toFilter(), page.toRequest()));
    }

    @GET
    @Path("stats")
    @Operation(operationId = "getStatistics", summary = "Add up the used routes that match, each on the day it starts")
    @APIResponse(
            responseCode = "200",
            description = "The sums.",
            content = {
                @Content(
                        mediaType = MediaType.APPLICATION_JSON,
                        schema = @Schema(implementation = StatisticsJson.class)),
                @Content(mediaType = "text/csv", schema = @Schema(type = SchemaType.STRING, format = "binary"))
            })
    @PermissionsAllowed("read")
    public Response statistics(
            @QueryParam("groupBy")
                    @Parameter(
                            description =
                                    "Up to three of day, week, month, vehicle, driver, tag and fleet, with commas between them. Without it, there is one group.")
                    @Nullable
                    String groupBy,
            @BeanParam RouteSearch query,
            @BeanParam RouteAnalysis analysis,
            @QueryParam("disjoint")
                    @DefaultValue("false")
                    @Parameter(
                            description =
                                    "Count each route and each plan once, where it starts, so that groups and periods add up. Only tags still overlap.")
                    boolean disjoint,
            @QueryParam("format")
                    @DefaultValue("json")
                    @Schema(
                            implementation = String.class,
                            enumeration = {"json", "csv"})
                    ExportFormat format) {
        List<Grouping> groupings =
                groupBy == null ? List.of() : new Value("groupBy", groupBy).someOf(Grouping.values());
        List<Group> groups = findRoutes.statistics(
                caller,
                analysis.narrowing(query),
                new Split(groupings, query.range().clock().zone(), disjoint));
        return format == ExportFormat.CSV
                ? Response.ok(
                                (StreamingOutput) out -> StatisticsCsv.write(groups, Grouping.applied(groupings), out),
                                format.mediaType())
                        .build()
                : Response.ok(StatisticsJson.of(groups, groupings), MediaType.APPLICATION_JSON)
                        .build();
    }

    @GET
    @Path("fleets")
    @Operation(operationId = "listFleets", summary = "List the fleets that the caller can choose from")
    @PermissionsAllowed("read")
    public FleetsJson fleets() {
        return FleetsJson.of(listFleets.list(caller), caller);
    }
}
