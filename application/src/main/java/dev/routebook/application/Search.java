package dev.routebook.application;

import dev.routebook.application.refusal.Refusal;
import dev.routebook.application.search.Catalog;
import dev.routebook.application.search.FoundOrder;
import dev.routebook.application.search.FoundVisit;
import dev.routebook.application.search.Group;
import dev.routebook.application.search.Grouping;
import dev.routebook.application.search.Order;
import dev.routebook.application.search.Page;
import dev.routebook.application.search.PageRequest;
import dev.routebook.application.search.PlanFilter;
import dev.routebook.application.search.RouteFilter;
import dev.routebook.application.store.PlanSummary;
import dev.routebook.application.store.RouteSummary;
import dev.routebook.application.telemetry.Telemetry;
import dev.routebook.application.telemetry.Telemetry.UseCase;
import dev.routebook.domain.order.SearchWords;
import java.time.ZoneId;
import java.util.List;
import java.util.Set;

/** Finds plans, routes and orders, and adds routes up. */
public final class Search {
    private static final int MAX_WORDS = 300;

    private final Catalog catalog;
    private final Telemetry telemetry;

    public Search(Catalog catalog, Telemetry telemetry) {
        this.catalog = catalog;
        this.telemetry = telemetry;
    }

    public Page<PlanSummary> plans(PlanFilter filter, Order order, PageRequest page) {
        return telemetry.time(UseCase.SEARCH, () -> catalog.plans(filter, order, page));
    }

    public Page<RouteSummary> routes(RouteFilter filter, Order order, PageRequest page) {
        return telemetry.time(UseCase.SEARCH, () -> catalog.routes(filter, order, page));
    }

    public Page<FoundVisit> visits(RouteFilter filter, PageRequest page) {
        if (filter.shipmentLabel() == null) {
            throw Refusal.invalid("shipmentLabel is required: say which order to find.");
        }
        return telemetry.time(UseCase.SEARCH, () -> catalog.visits(filter, page));
    }

    /** Finds orders, skipped ones too, that have each word of the text in their shipment's or their visits' labels. */
    public Page<FoundOrder> orders(String text, RouteFilter filter, PageRequest page) {
        Set<String> words = wordsOf(text);
        return telemetry.time(UseCase.SEARCH, () -> catalog.orders(words, filter, page));
    }

    /** @throws Refusal if it has none, or too many */
    public static Set<String> wordsOf(String text) {
        Set<String> words = SearchWords.of(text);
        if (words.isEmpty() || words.size() > MAX_WORDS) {
            throw Refusal.invalid(
                    "q must have 1 to " + MAX_WORDS + " words of letters or digits, but has " + words.size() + ".");
        }
        return words;
    }

    public List<Group> statistics(RouteFilter filter, Grouping grouping, ZoneId zone) {
        return telemetry.time(UseCase.STATISTICS, () -> catalog.statistics(filter, grouping, zone));
    }
}
