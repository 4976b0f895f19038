package dev.routebook.domain.account;

import dev.routebook.domain.forecast.Trace;
import dev.routebook.domain.request.Request;
import dev.routebook.domain.travel.Stop;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * How long a day's visits and legs took, as far as the taps can be believed. A span that took only moments was tapped at
 * its other end, so nobody knows how it and its neighbours shared their time.
 */
public final class Stopwatch {
    /** A span that was planned for less may really take no time. */
    private static final long SHORTEST_PLANNED_SECONDS = 60;

    private static final long MOMENTS_SECONDS = 30;

    /** A slip also lasts less than this part of its plan. */
    private static final int SLIP = 10;

    private final Trace trace;
    private final Request request;
    private final Ways.OfVehicle ways;

    public Stopwatch(Trace trace, Request request, Ways.OfVehicle ways) {
        this.trace = trace;
        this.request = request;
        this.ways = ways;
    }

    /** Of the trace's call with that index. */
    public @Nullable Duration visit(int index) {
        Duration took = trace.visit(index);
        return took == null || isSlippedVisit(index) || isSlippedLeg(index) || isSlippedLeg(index + 1) ? null : took;
    }

    /** Of the leg to that call, or to the end. */
    public @Nullable Duration leg(int index) {
        Duration took = trace.leg(index);
        return took == null || isSlippedLeg(index) || isSlippedVisit(index - 1) || isSlippedVisit(index) ? null : took;
    }

    private boolean isSlippedLeg(int index) {
        return isSlip(
                trace.leg(index),
                ways.between(trace.stopAt(index - 1), trace.stopAt(index))
                        .usual()
                        .seconds());
    }

    private boolean isSlippedVisit(int index) {
        Stop stop = trace.stopAt(index);
        return stop != null
                && isSlip(trace.visit(index), stop.askedBy(request).duration().toSeconds());
    }

    private static boolean isSlip(@Nullable Duration took, long plannedSeconds) {
        return took != null
                && plannedSeconds >= SHORTEST_PLANNED_SECONDS
                && took.toSeconds() < Math.min(MOMENTS_SECONDS, plannedSeconds / SLIP);
    }
}
