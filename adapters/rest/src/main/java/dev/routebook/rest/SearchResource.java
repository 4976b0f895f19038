package dev.routebook.rest;

import static java.util.Objects.requireNonNullElse;

import dev.routebook.application.Search;
import dev.routebook.application.progress.Following;
import dev.routebook.application.search.FoundOrder;
import dev.routebook.application.search.Grouping;
import dev.routebook.application.search.Page;
import dev.routebook.rest.answer.OrdersJson;
import dev.routebook.rest.answer.StatisticsJson;
import dev.routebook.rest.answer.VisitsJson;
import dev.routebook.rest.parameter.Paging;
import dev.routebook.rest.parameter.RouteSearch;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotNull;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.enums.ParameterIn;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

@Path("/v1")
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Search", description = "Routes, orders and statistics.")
public class SearchResource {
    private final Search search;
    private final Following following;

    SearchResource(Search search, Following following) {
        this.search = search;
        this.following = following;
    }

    @GET
    @Path("visits")
    @Operation(operationId = "findVisits", summary = "Find when an order is visited, and by what. Newest plan first")
    @Parameter(name = "shipmentLabel", in = ParameterIn.QUERY, required = true)
    public VisitsJson visits(@BeanParam RouteSearch query, @Valid @BeanParam Paging page) {
        return VisitsJson.of(search.visits(query.toFilter(), page.toRequest()));
    }

    @GET
    @Path("orders")
    @Operation(
            operationId = "findOrders",
            summary = "Find an order as a person types it, skipped or not. Newest plan first")
    public OrdersJson orders(
            @QueryParam("q")
                    @Parameter(
                            required = true,
                            description =
                                    "Each word is a word of the shipment's label or of a visit's, whatever its case and accents.")
                    @NotNull
                    String q,
            @BeanParam RouteSearch query,
            @Valid @BeanParam Paging page) {
        Page<FoundOrder> found = search.orders(q, query.toFilter(), page.toRequest());
        Set<UUID> routes = found.items().stream()
                .flatMap(order ->
                        order instanceof FoundOrder.Planned planned ? Stream.of(planned.routeId()) : Stream.empty())
                .collect(Collectors.toSet());
        return OrdersJson.of(found, following.stopsOfRoutes(routes));
    }

    @GET
    @Path("stats")
    @Operation(operationId = "getStatistics", summary = "Add up the used routes that match, each on the day it starts")
    public StatisticsJson statistics(
            @QueryParam("groupBy")
                    @Parameter(description = "Without it, there is one group.")
                    @Schema(
                            implementation = String.class,
                            enumeration = {"day", "vehicle", "tag"})
                    @Nullable
                    Grouping groupBy,
            @BeanParam RouteSearch query) {
        return StatisticsJson.of(search.statistics(
                query.toFilter(),
                requireNonNullElse(groupBy, Grouping.NONE),
                query.range().clock().zone()));
    }
}
