package dev.routebook.application.port;

import dev.routebook.application.call.Fleet;
import dev.routebook.application.call.Fleets;
import dev.routebook.application.model.learning.SlowPlace;
import dev.routebook.application.model.search.Period;
import dev.routebook.domain.learning.Experience;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;

/** Reads the measurements that {@link ClosedRouteStore} keeps. A route is of the period in which it started. */
public interface MeasurementStore {
    Experience of(Fleet fleet, Period period);

    Optional<LocalDate> latestDay(Fleets scope);

    /** Those with so many visits or more that took longer than planned, the worst first. */
    List<SlowPlace> slowPlaces(Fleets scope, Period period, int fewestVisits, int most);
}
