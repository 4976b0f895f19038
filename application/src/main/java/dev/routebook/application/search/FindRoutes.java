package dev.routebook.application.search;

import dev.routebook.application.call.Caller;
import dev.routebook.application.call.Measured;
import dev.routebook.application.call.OwnPages;
import dev.routebook.application.call.Page;
import dev.routebook.application.call.PageRequest;
import dev.routebook.application.call.Telemetry.UseCase;
import dev.routebook.application.change.account.ClosedRoutes;
import dev.routebook.application.model.route.RouteSummary;
import dev.routebook.application.model.search.Group;
import dev.routebook.application.model.search.RouteFilter;
import dev.routebook.application.model.search.Sort;
import dev.routebook.application.model.search.Split;
import dev.routebook.application.port.Catalog;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;

/** Lists the routes that meet a filter, or adds them up. */
@Singleton
public final class FindRoutes {
    /** For closed routes that the background hasn't got to. */
    private static final Duration PATIENCE = Duration.ofSeconds(2);

    private final Catalog catalog;
    private final ClosedRoutes closed;

    public FindRoutes(Catalog catalog, ClosedRoutes closed) {
        this.closed = closed;
        this.catalog = catalog;
    }

    @Measured(UseCase.SEARCH)
    public Page<RouteSummary> find(Caller caller, RouteFilter filter, Sort sort, PageRequest page) {
        return OwnPages.of(caller, page, wanted -> catalog.routes(caller.readable(), filter, sort, wanted));
    }

    @Measured(UseCase.STATISTICS)
    public List<Group> statistics(Caller caller, RouteFilter filter, Split split) {
        Split applied = split.applied();
        closed.catchUp(caller.readable().narrowedTo(filter.fleets()), PATIENCE);
        return catalog.statistics(caller.readable(), filter, applied);
    }
}
