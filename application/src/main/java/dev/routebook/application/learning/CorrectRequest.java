package dev.routebook.application.learning;

import dev.routebook.application.call.Caller;
import dev.routebook.application.call.Fleet;
import dev.routebook.application.call.Fleets;
import dev.routebook.application.call.Measured;
import dev.routebook.application.call.Refusal;
import dev.routebook.application.call.Telemetry.UseCase;
import dev.routebook.application.call.Turns;
import dev.routebook.application.change.account.ClosedRoutes;
import dev.routebook.application.model.search.Period;
import dev.routebook.application.port.MeasurementStore;
import dev.routebook.domain.learning.AskedVehicle;
import dev.routebook.domain.learning.AskedVisit;
import dev.routebook.domain.learning.Corrections;
import dev.routebook.domain.learning.Lessons;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the durations that a request should have, by its fleet's closed routes. */
@Singleton
public final class CorrectRequest {
    /** For routes that the background hasn't got to, as after an import. */
    private static final Duration PATIENCE = Duration.ofSeconds(20);

    /** @param pendingRouteCount the fleet's closed routes, of any period, that have yet to be measured */
    public record Corrected(Fleet fleet, Corrections corrections, long pendingRouteCount) {}

    private final ClosedRoutes closed;
    private final MeasurementStore measurements;
    private final Turns turns;

    public CorrectRequest(ClosedRoutes closed, MeasurementStore measurements, Turns turns) {
        this.closed = closed;
        this.measurements = measurements;
        this.turns = turns;
    }

    @Measured(UseCase.CORRECT)
    public Corrected of(
            Caller caller, @Nullable Fleet named, Period period, List<AskedVisit> visits, List<AskedVehicle> vehicles) {
        Fleet fleet = named != null ? named : usualFleetOf(caller);
        if (!caller.readable().contains(fleet)) {
            return new Corrected(fleet, Corrections.fromTooFewDays(0), 0);
        }
        Fleets scope = Fleets.of(Set.of(fleet));
        closed.catchUp(scope, PATIENCE);
        long pending = closed.countDue(scope);
        Lessons lessons = new Lessons(visits, vehicles, measurements.of(fleet, period));
        Turns.Pace pace = turns.begin();
        return new Corrected(fleet, pace.during(() -> lessons.apply(pace)), pending);
    }

    /** Where their plans go if they name none. */
    private static Fleet usualFleetOf(Caller caller) {
        Fleets readable = caller.readable();
        if (readable.contains(Fleet.DEFAULT)) {
            return Fleet.DEFAULT;
        }
        if (readable.listed().size() != 1) {
            throw Refusal.invalid(
                    "fleet is required: say which of " + String.join(", ", readable.names()) + " this is for.");
        }
        return readable.listed().iterator().next();
    }
}
