package dev.routebook.formats.json.vroom.convert;

import static java.util.Objects.requireNonNull;

import dev.routebook.domain.cost.Tariff;
import dev.routebook.domain.finding.Notes;
import dev.routebook.domain.plan.Plan;
import dev.routebook.domain.plan.TimeOrigin;
import dev.routebook.domain.plan.VroomOriginal;
import dev.routebook.domain.request.Request;
import dev.routebook.domain.route.Opaque;
import dev.routebook.domain.route.Route;
import dev.routebook.formats.input.BatchedMemory;
import dev.routebook.formats.input.Bytes;
import dev.routebook.formats.input.Memory;
import dev.routebook.formats.input.Unreadable;
import dev.routebook.formats.json.output.RequestWriter;
import dev.routebook.formats.json.request.Carried;
import dev.routebook.formats.json.syntax.Cursor;
import dev.routebook.formats.json.syntax.JsonText;
import dev.routebook.formats.json.syntax.ReadBudget;
import dev.routebook.formats.json.vroom.VroomInput;
import dev.routebook.formats.json.vroom.VroomInput.Van;
import dev.routebook.formats.json.vroom.VroomOutput;
import dev.routebook.formats.json.vroom.VroomOutput.Tour;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * VROOM's solution as a plan, and its input, if there is one, as the request.
 *
 * @param original with the origin that was applied
 */
public record Conversion(Plan plan, @Nullable Request request, Lineage lineage, VroomOriginal original) {
    /** A visit and a transition, with their loads and a polyline. */
    private static final int BYTES_PER_STEP = 1_200;

    private static final int BYTES_PER_POLYLINE_CHARACTER = 32;

    /**
     * @param origin what VROOM's seconds count from, unless they are dates already
     * @throws Unreadable if the two don't belong together
     */
    public static Conversion of(
            VroomOutput output, @Nullable VroomInput input, TimeOrigin origin, Memory memory, Notes notes) {
        return of(output, input, origin, input == null, memory, notes);
    }

    /** Of files as they were kept. */
    public static Conversion of(VroomOriginal files, ReadBudget budget, Memory memory, Notes notes) {
        Opaque input = files.input();
        return of(
                VroomOutput.read(open(files.output(), budget)),
                input == null ? null : VroomInput.read(open(input, budget)),
                files.origin(),
                files.isNumberedByOutput(),
                memory,
                notes);
    }

    public static Conversion ofStored(VroomOriginal files, Memory memory) {
        return of(files, ReadBudget.forStored(memory), memory, new Notes(0));
    }

    public static Unreadable mismatch(String cause) {
        return Belonging.stranger(cause);
    }

    /** The request as it is stored and served. */
    public Opaque requestJson() {
        return new Opaque(RequestWriter.toBytes(requireNonNull(request), Carried.NONE));
    }

    static Cursor open(Opaque json, ReadBudget budget) {
        return new Cursor(JsonText.of(Bytes.of(json.bytes())), budget);
    }

    private static Conversion of(
            VroomOutput output,
            @Nullable VroomInput input,
            TimeOrigin origin,
            boolean isNumberedByOutput,
            Memory memory,
            Notes notes) {
        memory.reserve(output.tours().stream()
                .mapToLong(tour -> (long) BYTES_PER_STEP * tour.steps().size()
                        + (long) BYTES_PER_POLYLINE_CHARACTER * tour.geometry().length())
                .sum());
        Timescale timescale = Timescale.of(origin, output, input, notes);
        VroomOriginal original = new VroomOriginal(
                output.json(), input == null ? null : input.json(), timescale.origin(), isNumberedByOutput);
        try {
            if (input == null) {
                Remarks.ofOutputAlone(output, notes);
                return alone(output, timescale, original);
            }
            Remarks.ofInput(input, notes);
            return withInput(output, input, timescale, original, new BatchedMemory(memory));
        } catch (ArithmeticException overflow) {
            throw new Unreadable("VROOM's amounts add up to more than 64 bits hold. Use a larger unit.");
        }
    }

    private static Conversion alone(VroomOutput output, Timescale timescale, VroomOriginal original) {
        GuessedOrders orders = new GuessedOrders();
        List<Lineage.Shift> vehicles = new ArrayList<>();
        List<Route> routes = new ArrayList<>();
        for (Tour tour : output.tours()) {
            orders.startRoute();
            vehicles.add(Lineage.Shift.unlisted(tour.vehicleId(), routes.size()));
            routes.add(new RouteConverter(tour, orders, timescale.origin())
                    .convert(
                            routes.size(), tour.description().isEmpty() ? tour.vehicleId() : tour.description(), true));
        }
        Plan plan = Plan.of(routes).withSkipped(orders.skipped(output));
        return new Conversion(
                Figures.totalled(plan, output, null), null, new Lineage(orders.lineage(), vehicles), original);
    }

    private static Conversion withInput(
            VroomOutput output, VroomInput input, Timescale timescale, VroomOriginal original, Memory memory) {
        AskedOrders orders = new AskedOrders(
                input,
                original.isNumberedByOutput()
                        ? alone(output, timescale, original).lineage.orders()
                        : List.of());
        List<Lineage.Shift> vehicles = vehiclesOf(output, input, original.isNumberedByOutput());
        Belonging.require(output, orders.tasks());
        Request request = RequestConverter.convert(input, orders, vehicles, output, timescale, memory);
        Tariff tariff = new Tariff(request);
        List<Route> routes = new ArrayList<>();
        for (Lineage.Shift vehicle : vehicles) {
            Van van = input.vans().get(vehicle.entry());
            routes.add(
                    vehicle.tour() == Lineage.NOT_LISTED
                            ? Route.unused(routes.size(), van.label())
                            : Figures.priced(
                                    new RouteConverter(output.tours().get(vehicle.tour()), orders, timescale.origin())
                                            .convert(routes.size(), van.label(), false),
                                    tariff,
                                    van.prices()));
        }
        Plan plan = Figures.totalled(Plan.of(routes).withSkipped(orders.skipped()), output, request);
        return new Conversion(
                plan,
                request,
                new Lineage(
                        orders.all().stream().map(AskedOrders.Order::lineage).toList(), vehicles),
                original);
    }

    private static List<Lineage.Shift> vehiclesOf(VroomOutput output, VroomInput input, boolean isNumberedByOutput) {
        List<Integer> entries = Shifts.entriesOf(output, input);
        Map<Integer, Integer> tours = new HashMap<>();
        IntStream.range(0, entries.size()).forEach(tour -> tours.put(entries.get(tour), tour));
        return Stream.concat(
                        isNumberedByOutput ? entries.stream() : Stream.empty(),
                        IntStream.range(0, input.vans().size()).boxed())
                .distinct()
                .map(entry -> {
                    Van van = input.vans().get(entry);
                    int tour = tours.getOrDefault(entry, Lineage.NOT_LISTED);
                    Map<String, Long> taken = VehicleConverter.breaksTaken(output, tour);
                    return new Lineage.Shift(
                            van.id(),
                            entry,
                            tour,
                            van.skills(),
                            IntStream.range(0, van.breaks().size())
                                    .boxed()
                                    .sorted(Comparator.comparingLong(i -> taken.getOrDefault(
                                            van.breaks().get(i).id(), Long.MAX_VALUE)))
                                    .toList());
                })
                .toList();
    }
}
