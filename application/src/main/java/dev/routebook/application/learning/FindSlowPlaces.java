package dev.routebook.application.learning;

import dev.routebook.application.call.Caller;
import dev.routebook.application.call.Fleet;
import dev.routebook.application.call.Fleets;
import dev.routebook.application.call.Measured;
import dev.routebook.application.call.Refusal;
import dev.routebook.application.call.Telemetry.UseCase;
import dev.routebook.application.change.account.ClosedRoutes;
import dev.routebook.application.model.learning.SlowPlace;
import dev.routebook.application.model.search.Period;
import dev.routebook.application.port.MeasurementStore;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Lists the places whose visits take longest against their plan. */
@Singleton
public final class FindSlowPlaces {
    private static final int FEWEST_VISITS = 3;
    private static final int USUAL_DAYS = 90;
    private static final int MOST_DAYS = 366;
    private static final Duration PATIENCE = Duration.ofSeconds(2);

    /** @param period with both its ends, unless nothing has been measured */
    public record Found(List<SlowPlace> places, Period period, long pendingRouteCount) {}

    private final ClosedRoutes closed;
    private final MeasurementStore measurements;

    public FindSlowPlaces(ClosedRoutes closed, MeasurementStore measurements) {
        this.closed = closed;
        this.measurements = measurements;
    }

    @Measured(UseCase.SLOW_PLACES)
    public Found find(Caller caller, Set<Fleet> fleets, Period asked, int most) {
        Fleets scope = caller.readable().narrowedTo(fleets);
        closed.catchUp(scope, PATIENCE);
        LocalDate first = dayOf(asked.firstDay(), asked.from());
        LocalDate statedLast =
                dayOf(asked.lastDay(), asked.to() == null ? null : asked.to().minusNanos(1));
        LocalDate last =
                statedLast != null ? statedLast : measurements.latestDay(scope).orElse(null);
        if (last == null || (first != null && statedLast == null && last.isBefore(first))) {
            return new Found(List.of(), asked, closed.countDue(scope));
        }
        if (first != null && ChronoUnit.DAYS.between(first, last) > MOST_DAYS) {
            throw Refusal.invalid("The period from " + first + " to " + last + " is longer than " + MOST_DAYS
                    + " days. Give a later from, or an earlier to.");
        }
        Period period = new Period(
                asked.from(),
                asked.to(),
                first == null ? last.minusDays(USUAL_DAYS - 1) : asked.firstDay(),
                statedLast == null ? last : asked.lastDay());
        return new Found(measurements.slowPlaces(scope, period, FEWEST_VISITS, most), period, closed.countDue(scope));
    }

    private static @Nullable LocalDate dayOf(@Nullable LocalDate day, @Nullable Instant time) {
        return time == null ? day : LocalDate.ofInstant(time, ZoneOffset.UTC);
    }
}
