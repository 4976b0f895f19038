package dev.routebook.domain.edit;

import dev.routebook.domain.draft.Amendment;
import dev.routebook.domain.draft.Draft;
import dev.routebook.domain.journal.Act;
import dev.routebook.domain.request.Vehicle;
import dev.routebook.domain.route.Opaque;
import dev.routebook.domain.route.Route;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** A vehicle as it was sent: the model of it, and the whole. */
public record NewVehicle(Vehicle model, Opaque json) {
    /** Makes it the request's vehicle of that index, and times its route afresh unless that has closed. */
    Draft putInto(Draft draft, int index) {
        Vehicle.Rates rates = model.rates();
        if (DoubleStream.of(
                                rates.fixedCost(),
                                rates.costPerHour(),
                                rates.costPerTraveledHour(),
                                rates.costPerKilometer(),
                                rates.costPerTaskHour())
                        .anyMatch(price -> price < 0)
                || model.loadLimits().values().stream()
                        .anyMatch(limit -> limit.maxLoad() != null && limit.maxLoad() < 0)) {
            throw new WrongOperation("The vehicle has a negative cost or maxLoad.");
        }
        if (Stream.of(model.start(), model.end())
                .flatMap(terminal -> draft.request().hardWindows(terminal.timeWindows()).windows().stream())
                .anyMatch(window -> window.end().isBefore(window.start()))) {
            throw new WrongOperation(
                    "The vehicle has a time window that closes before it opens, or lies outside the request's global times.");
        }
        Draft put = draft.amended(new Amendment.PutVehicle(index, model, json))
                .noting(new Act(Act.Kind.VEHICLE_CHANGED, index, model.name(), 0, null, null, List.of()));
        Route route = put.routeOf(index);
        if (model.ignore() && route.visits().size() > put.day().servedBy(index).size()) {
            throw new WrongOperation("It still has stops to make, and so can't be ignored. Use withdraw.");
        }
        boolean drives = route.isUsed() || (model.usedIfRouteIsEmpty() && !model.ignore());
        Draft timed = drives && !put.day().hasEnded(index) ? put.with(put.routeFor(index, route.visits())) : put;
        boolean isRenamed =
                !route.vehicleLabel().isEmpty() && !route.vehicleLabel().equals(model.label());
        return isRenamed ? timed.with(timed.routeOf(index).labelled(model.label())) : timed;
    }
}
