package dev.routebook.application.details;

import dev.routebook.application.call.Caller;
import dev.routebook.application.call.Fleet;
import dev.routebook.application.call.Measured;
import dev.routebook.application.call.Telemetry.UseCase;
import dev.routebook.application.change.Lookup;
import dev.routebook.application.change.Retries;
import dev.routebook.application.model.details.Driver;
import dev.routebook.application.model.route.RouteSummary;
import dev.routebook.application.port.Change;
import dev.routebook.application.port.ChangeStore;
import dev.routebook.application.port.DetailsStore;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.UUID;

/** Notes who drives a route, and says who does. */
@Singleton
public final class NameDrivers {
    private final ChangeStore store;
    private final Lookup lookup;
    private final DetailsStore details;
    private final Retries retries;

    public NameDrivers(ChangeStore store, Lookup lookup, DetailsStore details, Retries retries) {
        this.store = store;
        this.lookup = lookup;
        this.details = details;
        this.retries = retries;
    }

    @Measured(UseCase.DRIVER)
    public Driver name(Caller caller, UUID routeId, Driver driver) {
        return retries.untilCommitted(() -> {
            Fleet fleet = lookup.route(caller, routeId).fleet();
            caller.requireWriterOf(fleet);
            return Optional.of(driver)
                    .filter(any -> store.commit(new Change.SetDriver(routeId, fleet, driver), List.of()));
        });
    }

    @Measured(UseCase.DRIVER)
    public Driver ofRoute(Caller caller, UUID routeId) {
        return details.driversOf(List.of(lookup.route(caller, routeId).id())).getOrDefault(routeId, Driver.NONE);
    }

    /** By route, for those that have one. */
    @Measured(UseCase.DRIVER)
    public SortedMap<UUID, Driver> ofPlan(Caller caller, UUID planId) {
        return new TreeMap<>(details.driversOf(lookup.listing(caller, planId, null).routes().stream()
                .map(RouteSummary::id)
                .toList()));
    }
}
