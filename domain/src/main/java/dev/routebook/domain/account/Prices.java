package dev.routebook.domain.account;

import dev.routebook.domain.cost.Cost;
import dev.routebook.domain.cost.Costing;
import dev.routebook.domain.cost.Tariff;
import dev.routebook.domain.request.Request;
import dev.routebook.domain.route.Metrics;
import dev.routebook.domain.route.Route;
import org.jspecify.annotations.Nullable;

/** One request's price list, for routes as they were and as they might have been. */
final class Prices {
    private final Request request;
    private final @Nullable Tariff tariff;

    Prices(Request request) {
        this.request = request;
        this.tariff = Costing.hasPrices(request) ? new Tariff(request) : null;
    }

    boolean areKnown() {
        return tariff != null;
    }

    /** Not a number if it isn't known. A request that was attached later may not cover an earlier route. */
    double of(Route route) {
        if (tariff == null) {
            return Double.NaN;
        }
        return request.covers(route) ? tariff.price(route, Metrics.of(route)).total() : statedBy(route, Double.NaN);
    }

    static double statedBy(Route route, double otherwise) {
        Cost stated = Cost.statedBy(route);
        return stated == null ? otherwise : stated.total();
    }
}
