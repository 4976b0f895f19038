package dev.routebook.domain.solver;

import dev.routebook.domain.request.Request;
import dev.routebook.domain.request.Shipment;
import dev.routebook.domain.request.Site;
import dev.routebook.domain.request.StatedTravel;
import dev.routebook.domain.request.TagIndex;
import dev.routebook.domain.request.Vehicle;
import dev.routebook.domain.request.VisitRequest;
import dev.routebook.domain.route.Route;
import dev.routebook.domain.scheduler.Allowance;
import dev.routebook.domain.travel.Estimator;
import dev.routebook.domain.travel.Leg;
import dev.routebook.domain.travel.Point;
import dev.routebook.domain.travel.Points;
import dev.routebook.domain.travel.Roads;
import dev.routebook.domain.travel.SolverLegs;
import dev.routebook.domain.travel.Stop;
import dev.routebook.domain.travel.Travel;
import dev.routebook.domain.travel.UnknownPosition;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A solver that is given matrices needs every place in them. This adds those that edits have brought, with the legs that
 * the plan has and estimates for the rest.
 */
public final class MatrixGrowth {
    /** For a leg with an end that is nowhere on the map. It is longer than any plan. */
    private static final double NO_WAY_SECONDS = 31_536_000;

    private static final int BYTES_PER_CELL = 2 * Double.BYTES;

    /** What a solver needs beyond a row and a column for each place. */
    public enum Need {
        /** A matrix for each, and a tag even for a start or an end that it lacks. */
        EVERY_VEHICLE,
        /** A matrix for each vehicle that names no profile of VROOM's, which would lend it that profile's costs too. */
        UNNAMED_PROFILES,
        DISTANCES
    }

    private final Request request;
    private final Set<Need> needs;
    private final Set<String> warnings;
    private final Points points;
    private final Axis sources;
    private final Axis destinations;
    private final Map<List<Site>, String> newTags = new HashMap<>();
    private final Map<String, Integer> newMatrices = new LinkedHashMap<>();

    /** The tags of the rows or of the columns, and for each a place that has it. */
    private static final class Axis {
        final List<String> tags;
        final Set<String> stated;
        final Map<Integer, Point> places = new HashMap<>();

        Axis(List<String> tags) {
            this.tags = new ArrayList<>(tags);
            this.stated = Set.copyOf(tags);
        }

        void note(int position, Point place) {
            places.merge(position, place, (known, other) -> known.arrival().isNamed() ? known : other);
        }

        void add(String tag, Point place) {
            places.put(tags.size(), place);
            tags.add(tag);
        }
    }

    private MatrixGrowth(Request request, Set<Need> needs, Set<String> warnings) {
        this.request = request;
        this.needs = needs;
        this.warnings = warnings;
        this.points = new Points(request);
        this.sources = new Axis(request.travel().sourceTags());
        this.destinations = new Axis(request.travel().destinationTags());
    }

    /**
     * It is the very same request if nothing is lacking.
     *
     * @param solved what estimates are fitted to
     */
    public static Request of(
            Request request, SolverLegs.Solved solved, Set<Need> needs, Set<String> warnings, Allowance allowance) {
        return request.travel().matrices().isEmpty()
                ? request
                : new MatrixGrowth(request, needs, warnings).grown(solved, allowance);
    }

    private Request grown(SolverLegs.Solved solved, Allowance allowance) {
        Request tagged = request.with(
                IntStream.range(0, request.shipments().size())
                        .mapToObj(this::shipment)
                        .toList(),
                IntStream.range(0, request.vehicles().size())
                        .mapToObj(this::vehicle)
                        .toList());
        StatedTravel stated = request.travel();
        boolean lacksDistances = needs.contains(Need.DISTANCES)
                && stated.matrices().stream()
                        .flatMap(matrix -> matrix.rows().stream())
                        .anyMatch(row -> !row.hasMeters());
        if (newTags.isEmpty() && newMatrices.isEmpty() && !lacksDistances) {
            return request;
        }
        warnings.add("The matrices lack some places, vehicles or distances, and have been filled up with estimates.");
        allowance.take((long) BYTES_PER_CELL
                * (stated.matrices().size() + newMatrices.size())
                * sources.tags.size()
                * destinations.tags.size());
        Travel travel = new Travel(request, new Estimator(new SolverLegs(List.of(solved)), Roads.NO_ROUTER));
        List<StatedTravel.Matrix> matrices = new ArrayList<>();
        for (StatedTravel.Matrix matrix : stated.matrices()) {
            int user = IntStream.range(0, request.vehicles().size())
                    .filter(i -> request.vehicles().get(i).start().tags().contains(matrix.vehicleStartTag()))
                    .findFirst()
                    .orElse(0);
            matrices.add(new StatedTravel.Matrix(matrix.vehicleStartTag(), rows(matrix.rows(), user, travel, solved)));
        }
        newMatrices.forEach(
                (tag, user) -> matrices.add(new StatedTravel.Matrix(tag, rows(List.of(), user, travel, solved))));
        return tagged.withMatrices(
                new StatedTravel(sources.tags, destinations.tags, matrices, null), request.costMatrices());
    }

    private Shipment shipment(int index) {
        Shipment shipment = request.shipments().get(index);
        return shipment.withVisits(visits(index, true), visits(index, false));
    }

    private List<VisitRequest> visits(int shipmentIndex, boolean isPickup) {
        return IntStream.range(
                        0,
                        request.shipments()
                                .get(shipmentIndex)
                                .alternatives(isPickup)
                                .size())
                .mapToObj(alternative -> new Stop(shipmentIndex, isPickup, alternative))
                .map(stop -> stop.askedBy(request).tagged(tagsOf(points.of(stop), true, true)))
                .toList();
    }

    private Vehicle vehicle(int index) {
        Vehicle vehicle = request.vehicles().get(index);
        Set<String> startTags = new LinkedHashSet<>(tagsOf(points.of(vehicle.start()), true, false));
        StatedTravel.Matrix matrix = request.travel().of(vehicle);
        if (matrix != null && !matrix.vehicleStartTag().isEmpty()) {
            startTags.add(matrix.vehicleStartTag());
        } else if (matrix == null
                && (needs.contains(Need.EVERY_VEHICLE)
                        || (needs.contains(Need.UNNAMED_PROFILES)
                                && vehicle.profile().name().isEmpty()))) {
            String tag = ("estimated for " + vehicle.profile().mode() + " "
                            + vehicle.profile().name())
                    .strip();
            newMatrices.putIfAbsent(tag, index);
            startTags.add(tag);
        }
        return vehicle.between(
                new Vehicle.Terminal(
                        vehicle.start().site(), startTags, vehicle.start().timeWindows()),
                new Vehicle.Terminal(
                        vehicle.end().site(),
                        tagsOf(points.of(vehicle.end()), false, true),
                        vehicle.end().timeWindows()));
    }

    private Set<String> tagsOf(Point place, boolean isLeft, boolean isReached) {
        sources.note(place.row(), place);
        destinations.note(place.column(), place);
        boolean isOnMatrix = (!isLeft || place.row() != TagIndex.OFF_MATRIX)
                && (!isReached || place.column() != TagIndex.OFF_MATRIX);
        if (isOnMatrix || (place.isNowhere() && !needs.contains(Need.EVERY_VEHICLE))) {
            return place.tags();
        }
        Set<String> tags = new LinkedHashSet<>(place.tags());
        tags.removeIf(tag -> sources.stated.contains(tag) || destinations.stated.contains(tag));
        tags.add(newTags.computeIfAbsent(List.of(place.arrival(), place.departure()), first -> {
            String tag = "added place " + sources.tags.size();
            sources.add(tag, place);
            destinations.add(tag, place);
            return tag;
        }));
        return tags;
    }

    /** @param user a vehicle that goes by this matrix */
    private List<StatedTravel.Row> rows(
            List<StatedTravel.Row> stated, int user, Travel travel, SolverLegs.Solved solved) {
        boolean hasMeters = stated.isEmpty() || stated.get(0).hasMeters();
        boolean withMeters = hasMeters || needs.contains(Need.DISTANCES);
        double multiple = request.vehicles().get(user).travelDurationMultiple();
        Map<List<Site>, Leg> planned = estimatesOn(solved, request.vehicles().get(user));
        List<StatedTravel.Row> rows = new ArrayList<>();
        for (int i = 0; i < sources.tags.size(); i++) {
            double[] seconds = new double[destinations.tags.size()];
            double[] meters = new double[seconds.length];
            for (int j = 0; j < seconds.length; j++) {
                StatedTravel.Row known = i < stated.size() && j < stated.get(i).size() ? stated.get(i) : null;
                Leg guess = known != null && withMeters == hasMeters
                        ? Leg.NONE
                        : guess(sources.places.get(i), destinations.places.get(j), user, travel, planned);
                seconds[j] = known != null ? known.seconds(j) : Math.floor(guess.seconds() / multiple);
                meters[j] = known != null && hasMeters ? known.meters(j) : guess.meters();
            }
            rows.add(new StatedTravel.Row(seconds, withMeters ? meters : new double[0]));
        }
        return rows;
    }

    private Leg guess(@Nullable Point from, @Nullable Point to, int user, Travel travel, Map<List<Site>, Leg> planned) {
        if (from == null || to == null) {
            return Leg.NONE;
        }
        Leg leg = planned.get(List.of(from.departure(), to.arrival()));
        try {
            return leg != null ? leg : travel.between(user, from, to);
        } catch (UnknownPosition nowhere) {
            warnings.add(
                    "Some places have no coordinates, so the matrices have no way between them and those that were added.");
            return new Leg((long) NO_WAY_SECONDS, 0, null, null, "", false);
        }
    }

    /** Those of the vehicles that travel as this one does, at its pace. */
    private static Map<List<Site>, Leg> estimatesOn(SolverLegs.Solved solved, Vehicle like) {
        Points all = new Points(solved.request());
        Map<List<Site>, Leg> legs = new HashMap<>();
        for (Route route : solved.routes()) {
            if (route.hasEstimates()
                    && SolverLegs.hasLegs(route, solved.request())
                    && solved.request().vehicleOf(route).profile().equals(like.profile())) {
                double pace = like.travelDurationMultiple()
                        / solved.request().vehicleOf(route).travelDurationMultiple();
                List<Point> along = all.along(route);
                IntStream.range(0, route.transitions().size())
                        .filter(i -> route.transitions().get(i).estimate() != null
                                && route.isDriven(i)
                                && !route.isReported(i))
                        .forEach(i -> legs.put(
                                List.of(
                                        along.get(i).departure(),
                                        along.get(i + 1).arrival()),
                                Leg.usual(route, i).slowedBy(pace)));
            }
        }
        return legs;
    }
}
