package dev.routebook.domain.learning;

import dev.routebook.domain.account.Ways;
import dev.routebook.domain.fixtures.Drafts;
import dev.routebook.domain.fixtures.Drive;
import dev.routebook.domain.fixtures.SimulatedFleet;
import dev.routebook.domain.fixtures.SolvedPlan;
import dev.routebook.domain.forecast.Forecast;
import dev.routebook.domain.forecast.Forecaster;
import dev.routebook.domain.report.DriverReport;
import dev.routebook.domain.request.Request;
import dev.routebook.domain.route.Route;
import dev.routebook.domain.scheduler.Allowance;
import dev.routebook.domain.travel.Estimator;
import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;

/** A simulated fleet's closed days, kept in memory as the store keeps them. */
final class Diary implements Experience {
    private record Entry(LocalDate day, UUID routeId, Measurements measured) {}

    private final Deque<Entry> latestFirst = new ArrayDeque<>();
    private final Map<List<?>, List<Map.Entry<LocalDate, Sample>>> samples = new HashMap<>();

    void close(SimulatedFleet fleet, int day, SolvedPlan solved) {
        solved.plan()
                .routes()
                .forEach(route -> close(day, solved, route, fleet.reports(day, solved, route.vehicleIndex())));
    }

    void close(int day, SolvedPlan solved, Route route, List<DriverReport> reports) {
        Measurements measured = measure(solved, route, reports);
        LocalDate date = SimulatedFleet.FIRST_DAY.plusDays(day);
        latestFirst.addFirst(new Entry(date, new UUID(day, route.vehicleIndex()), measured));
        for (Measurements.MeasuredVisit visit : measured.visits()) {
            for (List<?> key : List.of(keyOf(visit.asked()), keyOf(visit.asked().anywhere()), List.of())) {
                samples.computeIfAbsent(key, first -> new ArrayList<>())
                        .add(
                                0,
                                Map.entry(
                                        date,
                                        new Sample(visit.time(), visit.asked().seconds(), visit.seconds())));
            }
        }
    }

    static Measurements measure(SolvedPlan solved, Route route, List<DriverReport> reports) {
        Estimator estimator = Drafts.estimator(solved);
        Forecast forecast = new Forecaster(solved.request(), estimator, Allowance.UNLIMITED)
                .forecast(route, reports, route.end().plus(Duration.ofDays(1)));
        return Measurements.of(forecast, new Ways(solved.request(), estimator));
    }

    Corrections correct(Request request) {
        return new Lessons(
                        visitsOf(request),
                        request.vehicles().stream().map(AskedVehicle::of).toList(),
                        this)
                .apply(Allowance.UNLIMITED);
    }

    static List<AskedVisit> visitsOf(Request request) {
        return request.shipments().stream()
                .map(order -> AskedVisit.of(order.deliveries().get(0), false))
                .toList();
    }

    @Override
    public List<LocalDate> latestDays(int most) {
        return latestFirst.stream().map(Entry::day).distinct().limit(most).toList();
    }

    @Override
    public List<List<Sample>> visitsLike(List<AskedVisit> visits, boolean asPlanned, Days days, int most) {
        return visits.stream()
                .map(visit -> under(keyOf(visit), days)
                        .filter(sample -> !asPlanned || sample.planned() == visit.seconds())
                        .limit(most)
                        .toList())
                .toList();
    }

    @Override
    public List<Sample> visits(Days days, int most) {
        return under(List.of(), days).limit(most).toList();
    }

    @Override
    public List<List<Drive>> drivesLike(List<AskedVehicle> vehicles, Days days, int most) {
        return vehicles.stream()
                .map(vehicle -> latestFirst.stream()
                        .filter(entry -> isAmong(entry.day, days)
                                && (vehicle.label().isEmpty()
                                        || vehicle.label()
                                                .equals(entry.measured.vehicle().label())))
                        .map(entry -> new Drive(
                                entry.routeId, entry.measured.vehicle().multiple(), entry.measured.legs()))
                        .limit(most)
                        .toList())
                .toList();
    }

    private Stream<Sample> under(List<?> key, Days days) {
        return samples.getOrDefault(key, List.of()).stream()
                .filter(entry -> isAmong(entry.getKey(), days))
                .map(Map.Entry::getValue);
    }

    private static boolean isAmong(LocalDate day, Days days) {
        return day.isBefore(days.boundary()) == days.areBefore();
    }

    private static List<?> keyOf(AskedVisit visit) {
        return List.of(visit.place(), visit.kind());
    }
}
