package dev.routebook.domain.learning;

import dev.routebook.domain.scheduler.Allowance;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a fleet's days have to say about one request. Making it reads them, and {@link #apply} only computes. */
public final class Lessons {
    public static final int FEWEST_DAYS = 4;

    /** A quarter of these is held out, so that a week's round of places is tried. */
    private static final int LATEST_DAYS = 20;

    private record Fetched(LocalDate heldOutFrom, VisitLessons visits, LegLessons legs) {}

    private final int dayCount;
    private final @Nullable Fetched fetched;

    public Lessons(List<AskedVisit> visits, List<AskedVehicle> vehicles, Experience experience) {
        List<LocalDate> days = experience.latestDays(LATEST_DAYS);
        LocalDate from = days.size() < FEWEST_DAYS ? null : days.get(days.size() / 4 - 1);
        this.dayCount = days.size();
        this.fetched = from == null
                ? null
                : new Fetched(
                        from, new VisitLessons(visits, experience, from), new LegLessons(vehicles, experience, from));
    }

    /** What doesn't win on the latest days isn't changed. What does is then learned from those days too. */
    public Corrections apply(Allowance allowance) {
        if (fetched == null) {
            return Corrections.fromTooFewDays(dayCount);
        }
        Evidence ofVisits = fetched.visits.trial(allowance);
        Evidence ofLegs = fetched.legs.trial(allowance);
        return new Corrections(
                ofVisits.verdict() == Evidence.Verdict.CORRECTED ? fetched.visits.corrections(allowance) : Map.of(),
                ofLegs.verdict() == Evidence.Verdict.CORRECTED ? fetched.legs.corrections(allowance) : Map.of(),
                dayCount,
                fetched.heldOutFrom,
                ofVisits,
                ofLegs);
    }
}
