package dev.routebook.application.search;

import dev.routebook.application.call.Caller;
import dev.routebook.application.call.Measured;
import dev.routebook.application.call.OwnPages;
import dev.routebook.application.call.Page;
import dev.routebook.application.call.PageRequest;
import dev.routebook.application.call.Refusal;
import dev.routebook.application.call.Telemetry.UseCase;
import dev.routebook.application.model.plan.PlanSummary;
import dev.routebook.application.model.search.PlanFilter;
import dev.routebook.application.model.search.Sort;
import dev.routebook.application.port.Catalog;
import jakarta.inject.Singleton;

/** Lists the plans that meet a filter. */
@Singleton
public final class FindPlans {
    private final Catalog catalog;

    public FindPlans(Catalog catalog) {
        this.catalog = catalog;
    }

    @Measured(UseCase.SEARCH)
    public Page<PlanSummary> find(Caller caller, PlanFilter filter, Sort sort, PageRequest page) {
        if (sort.key().isForRoutesOnly()) {
            throw Refusal.invalid(
                    "orderBy takes createTime or vehicleStartTime for plans. Its other orders are for routes.");
        }
        return OwnPages.of(caller, page, wanted -> catalog.plans(caller.readable(), filter, sort, wanted));
    }
}
