package dev.routebook.domain.learning;

import static java.util.Objects.requireNonNull;

import dev.routebook.domain.account.Stopwatch;
import dev.routebook.domain.account.Ways;
import dev.routebook.domain.forecast.Forecast;
import dev.routebook.domain.forecast.Trace;
import dev.routebook.domain.order.LabelRule;
import dev.routebook.domain.report.StopState;
import dev.routebook.domain.request.Request;
import dev.routebook.domain.request.SoftWindows;
import dev.routebook.domain.request.TimeWindow;
import dev.routebook.domain.request.Vehicle;
import dev.routebook.domain.request.VisitRequest;
import dev.routebook.domain.route.Route;
import dev.routebook.domain.route.Spans;
import dev.routebook.domain.route.Visit;
import dev.routebook.domain.route.VisitKey;
import dev.routebook.domain.travel.Stop;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** What one closed route teaches. Only spans with both ends reported count, and none that a slip of the finger has spoilt. */
public record Measurements(AskedVehicle vehicle, List<MeasuredVisit> visits, List<MeasuredLeg> legs) {

    /** @param seconds what it took, less a setup and its vehicle's extra time */
    public record MeasuredVisit(
            AskedVisit asked, long seconds, Instant time, int shipmentIndex, String shipmentLabel) {}

    /** @param baseSeconds what it was planned to take at a multiple of 1 */
    public record MeasuredLeg(long baseSeconds, long seconds) {}

    /** A shorter leg is all parking. */
    private static final long SHORTEST_SECONDS = 60;

    /** No visit or leg that is learned from lasts a week. */
    private static final long LONGEST_SECONDS = 7 * 86_400;

    /** @param forecast of a route that has its request */
    public static Measurements of(Forecast forecast, Ways ways) {
        Route planned = forecast.planned();
        Vehicle vehicle = requireNonNull(forecast.request()).vehicleOf(planned);
        Measurements all = new Measurements(AskedVehicle.of(vehicle), new ArrayList<>(), new ArrayList<>());
        if (forecast.route().isUsed()) {
            new Measuring(forecast, ways.of(planned.vehicleIndex(), List.of(planned))).into(all);
        }
        return all;
    }

    private static final class Measuring {
        private final Forecast forecast;
        private final Request request;
        private final Vehicle vehicle;
        private final Ways.OfVehicle ways;
        private final Trace trace;
        private final List<Trace.Call> calls;
        private final Map<VisitKey, Integer> plannedPositions;

        Measuring(Forecast forecast, Ways.OfVehicle ways) {
            this.forecast = forecast;
            this.request = requireNonNull(forecast.request());
            this.vehicle = request.vehicleOf(forecast.planned());
            this.ways = ways;
            this.trace = new Trace(forecast);
            this.calls = trace.calls();
            this.plannedPositions = VisitKey.positionsIn(forecast.planned());
        }

        void into(Measurements all) {
            Stopwatch stopwatch = new Stopwatch(trace, request, ways);
            Map<VisitKey, Integer> positions = VisitKey.positionsIn(forecast.route());
            for (int i = 0; i <= calls.size(); i++) {
                Duration leg = stopwatch.leg(i);
                if (leg != null && !mayHaveWaited(i) && !wasToWait(i)) {
                    noteLeg(wayTo(i), leg, all.legs);
                }
                Duration visit = i < calls.size() && succeeded(calls.get(i)) ? stopwatch.visit(i) : null;
                if (visit != null) {
                    noteVisit(
                            i,
                            visit,
                            forecast.route()
                                    .visits()
                                    .get(requireNonNull(
                                            positions.get(calls.get(i).key()))),
                            all.visits);
                }
            }
        }

        private boolean succeeded(Trace.Call call) {
            return call.isVisit()
                    && forecast.stateOf(call.key()) == StopState.SUCCEEDED
                    && !call.stop().askedBy(request).isFetch();
        }

        private void noteVisit(int index, Duration took, Visit visit, List<MeasuredVisit> visits) {
            Trace.Call call = calls.get(index);
            VisitRequest asked = call.stop().askedBy(request);
            Duration besides = vehicle.timeFor(asked)
                    .minus(asked.duration())
                    .plus(ways.setupAt(trace.stopAt(index - 1), call.stop()));
            if (Spans.max(took, asked.duration()).toSeconds() < LONGEST_SECONDS) {
                visits.add(new MeasuredVisit(
                        AskedVisit.of(asked, visit.isPickup()),
                        Math.max(0, took.minus(besides).toSeconds()),
                        call.start(),
                        visit.shipmentIndex(),
                        LabelRule.shipment(visit, request)));
            }
        }

        private void noteLeg(Ways.Way way, Duration took, List<MeasuredLeg> legs) {
            long base = Math.round(way.usual().seconds() / vehicle.travelDurationMultiple());
            if (!way.isGuess() && base >= SHORTEST_SECONDS && Math.max(base, took.toSeconds()) < LONGEST_SECONDS) {
                legs.add(new MeasuredLeg(base, Math.max(0, took.toSeconds() - way.delay())));
            }
        }

        /** A driver with time in hand needn't hurry. This goes by the departure, since the arrival is what is measured. */
        private boolean mayHaveWaited(int index) {
            Stop stop = trace.stopAt(index);
            List<TimeWindow> windows = stop == null
                    ? vehicle.end().timeWindows()
                    : stop.askedBy(request).timeWindows();
            Instant due = requireNonNull(trace.departureFor(index))
                    .plusSeconds(wayTo(index).usual().seconds() + wayTo(index).delay());
            TimeWindow soft = SoftWindows.applying(due, windows);
            return request.hardWindows(windows).nextOpen(due).isAfter(due)
                    || (soft != null
                            && soft.softStartTime() != null
                            && soft.softStartTime().isAfter(due));
        }

        /** A leg that an edit stored as it was driven shows its own slowness as a wait, and that doesn't count. */
        private boolean wasToWait(int index) {
            Route planned = forecast.planned();
            Integer position = index < calls.size()
                    ? plannedPositions.get(calls.get(index).key())
                    : Integer.valueOf(planned.visits().size());
            return position != null
                    && !planned.isReported(position)
                    && planned.shortfall(position).isNegative();
        }

        private Ways.Way wayTo(int index) {
            return ways.between(trace.stopAt(index - 1), trace.stopAt(index));
        }
    }
}
