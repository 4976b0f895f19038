package dev.routebook.application.search;

import dev.routebook.application.call.Caller;
import dev.routebook.application.call.Measured;
import dev.routebook.application.call.OwnPages;
import dev.routebook.application.call.Page;
import dev.routebook.application.call.PageRequest;
import dev.routebook.application.call.Telemetry.UseCase;
import dev.routebook.application.model.route.RouteSummary;
import dev.routebook.application.model.search.Group;
import dev.routebook.application.model.search.RouteFilter;
import dev.routebook.application.model.search.Sort;
import dev.routebook.application.model.search.Split;
import dev.routebook.application.port.Catalog;
import jakarta.inject.Singleton;
import java.util.List;

/** Lists the routes that meet a filter, or adds them up. */
@Singleton
public final class FindRoutes {
    private final Catalog catalog;

    public FindRoutes(Catalog catalog) {
        this.catalog = catalog;
    }

    @Measured(UseCase.SEARCH)
    public Page<RouteSummary> find(Caller caller, RouteFilter filter, Sort sort, PageRequest page) {
        return OwnPages.of(caller, page, wanted -> catalog.routes(caller.readable(), filter, sort, wanted));
    }

    @Measured(UseCase.STATISTICS)
    public List<Group> statistics(Caller caller, RouteFilter filter, Split split) {
        return catalog.statistics(caller.readable(), filter, split.applied());
    }
}
