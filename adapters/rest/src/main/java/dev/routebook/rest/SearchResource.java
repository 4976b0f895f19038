package dev.routebook.rest;

import dev.routebook.application.Search;
import dev.routebook.application.search.Grouping;
import dev.routebook.rest.answer.StatisticsJson;
import dev.routebook.rest.answer.VisitsJson;
import dev.routebook.rest.call.Call;
import dev.routebook.rest.call.Query;
import dev.routebook.rest.call.Searches;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import java.util.Map;

@Path("/v1")
@Produces(MediaType.APPLICATION_JSON)
public class SearchResource {
    private static final Map<String, Grouping> GROUPINGS =
            Map.of("day", Grouping.DAY, "vehicle", Grouping.VEHICLE, "tag", Grouping.TAG);

    private final Search search;
    private final Call call;

    SearchResource(Search search, Call call) {
        this.search = search;
        this.call = call;
    }

    @GET
    @Path("visits")
    public VisitsJson visits() {
        Query query = call.taking(Searches.ROUTE_FILTERS, Searches.PAGING);
        return VisitsJson.of(search.visits(Searches.routeFilter(query), Searches.page(query)));
    }

    @GET
    @Path("stats")
    public StatisticsJson statistics() {
        Query query = call.taking(Searches.ROUTE_FILTERS, List.of(), "groupBy");
        Grouping grouping = query.choice("groupBy", GROUPINGS).orElse(Grouping.NONE);
        return StatisticsJson.of(search.statistics(Searches.routeFilter(query), grouping, query.timeZone()));
    }
}
