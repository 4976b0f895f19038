package dev.routebook.formats.json.vroom.write;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.util.RawValue;
import dev.routebook.domain.request.CostMatrices;
import dev.routebook.domain.request.Request;
import dev.routebook.domain.request.Shipment;
import dev.routebook.domain.request.StatedTravel;
import dev.routebook.domain.request.TagIndex;
import dev.routebook.domain.request.TravelMode;
import dev.routebook.domain.request.Vehicle;
import dev.routebook.domain.solver.MatrixGrowth;
import dev.routebook.domain.travel.SolverLegs;
import dev.routebook.formats.input.Memory;
import dev.routebook.formats.json.schema.Trees;
import dev.routebook.formats.json.vroom.VroomInput;
import dev.routebook.formats.json.vroom.convert.MatrixTags;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes a request's matrices by profile. VROOM's are square, with one index for each place. */
final class MatrixWriter {
    private MatrixWriter() {}

    /** The request with just those matrices that VROOM can take, and every place in them. */
    static Request fitted(Request request, SolverLegs.Solved solved, Memory memory, Set<String> warnings) {
        if (!request.travel().sourceTags().equals(request.travel().destinationTags())) {
            warnings.add("The matrices are left out, since their rows and columns aren't the same places.");
            return request.withMatrices(StatedTravel.NONE, CostMatrices.NONE);
        }
        Request grown = MatrixGrowth.of(
                request,
                solved,
                request.costMatrices().matrices().isEmpty() ? Set.of() : Set.of(MatrixGrowth.Need.UNNAMED_PROFILES),
                warnings,
                memory::reserve);
        if (!request.costMatrices().matrices().isEmpty() && !pricesEveryPlace(grown)) {
            Optional<CostMatrices> filled = request.costMatrices().filledUp(grown.travel());
            if (filled.isPresent()) {
                memory.reserve(Double.BYTES * filled.get().cellCount());
                warnings.add(
                        "The matrices of costs lack a place that was added. Its legs cost what the others do for each second.");
                return grown.withMatrices(grown.travel(), filled.get());
            }
            warnings.add("The matrices of costs are left out, since they lack a place that was added.");
            return grown.withMatrices(grown.travel(), CostMatrices.NONE);
        }
        return grown;
    }

    static List<String> placeTagsOf(Request request) {
        return (request.travel().matrices().isEmpty()
                        ? request.costMatrices().tags()
                        : request.travel().sourceTags())
                .stream().filter(tag -> !tag.equals(MatrixTags.ANYWHERE)).toList();
    }

    /** A vehicle that names no profile goes by its matrix's, or else by that of the first which travels as it does. */
    static String profileOf(Vehicle vehicle, Request request) {
        return ownProfile(vehicle, request)
                .or(() -> request.vehicles().stream()
                        .filter(other ->
                                other.profile().mode() == vehicle.profile().mode())
                        .flatMap(other -> ownProfile(other, request).stream())
                        .findFirst())
                .orElse(vehicle.profile().mode() == TravelMode.WALKING ? "foot" : VroomInput.USUAL_PROFILE);
    }

    static ObjectNode of(Request request) {
        ObjectNode byProfile = Trees.object();
        int[] places = placesAmong(request.travel().sourceTags());
        for (StatedTravel.Matrix matrix : request.travel().matrices()) {
            ObjectNode its = byProfile.withObjectProperty(profileOf(matrix.vehicleStartTag()));
            its.set(
                    "durations",
                    square(places, (row, column) -> matrix.rows().get(row).seconds(column)));
            if (matrix.rows().stream().allMatch(StatedTravel.Row::hasMeters)) {
                its.set(
                        "distances",
                        square(places, (row, column) -> matrix.rows().get(row).meters(column)));
            }
        }
        for (CostMatrices.Matrix matrix : request.costMatrices().matrices()) {
            byProfile
                    .withObjectProperty(profileOf(matrix.vehicleStartTag()))
                    .set(
                            "costs",
                            square(
                                    placesAmong(request.costMatrices().tags()),
                                    (row, column) -> matrix.rows().get(row).cost(column)));
        }
        return byProfile;
    }

    private static boolean pricesEveryPlace(Request request) {
        TagIndex priced = new TagIndex(request.costMatrices().tags());
        return request.travel().sourceTags().size()
                        <= request.costMatrices().tags().size()
                && request.shipments().stream()
                        .filter(order -> !order.ignore())
                        .flatMap(Shipment::stops)
                        .allMatch(stop -> priced.of(stop.tags()) != TagIndex.OFF_MATRIX)
                && request.vehicles().stream()
                        .flatMap(vehicle -> Stream.of(vehicle.start(), vehicle.end()))
                        .allMatch(end -> !end.site().isNamed() || priced.of(end.tags()) != TagIndex.OFF_MATRIX);
    }

    private static Optional<String> ownProfile(Vehicle vehicle, Request request) {
        return Optional.ofNullable(request.travel().of(vehicle))
                .map(matrix -> profileOf(matrix.vehicleStartTag()))
                .or(() -> Optional.ofNullable(request.costMatrices().of(vehicle))
                        .map(matrix -> profileOf(matrix.vehicleStartTag())))
                .or(() -> Optional.of(vehicle.profile().name()).filter(name -> !name.isEmpty()));
    }

    private static String profileOf(String matrixTag) {
        return matrixTag.isEmpty()
                ? VroomInput.USUAL_PROFILE
                : matrixTag.startsWith(MatrixTags.PROFILE)
                        ? matrixTag.substring(MatrixTags.PROFILE.length())
                        : matrixTag;
    }

    private static int[] placesAmong(List<String> tags) {
        return IntStream.range(0, tags.size())
                .filter(i -> !tags.get(i).equals(MatrixTags.ANYWHERE))
                .toArray();
    }

    private interface Cells {
        double at(int row, int column);
    }

    /** Each row is text at once, since a node for each cell would be many times larger. */
    private static ArrayNode square(int[] places, Cells cells) {
        ArrayNode rows = Trees.array();
        for (int row : places) {
            rows.addRawValue(new RawValue(Arrays.stream(places)
                    .mapToObj(column -> Long.toString(Spelling.capped(Math.round(cells.at(row, column)))))
                    .collect(Collectors.joining(",", "[", "]"))));
        }
        return rows;
    }
}
