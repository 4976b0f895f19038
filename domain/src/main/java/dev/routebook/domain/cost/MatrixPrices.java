package dev.routebook.domain.cost;

import dev.routebook.domain.request.CostMatrices;
import dev.routebook.domain.request.Request;
import dev.routebook.domain.request.Shipment;
import dev.routebook.domain.request.TagIndex;
import dev.routebook.domain.request.Vehicle;
import java.util.Set;

/** Prices a leg by its vehicle's matrix of costs. */
final class MatrixPrices {
    private final CostMatrices matrices;
    private final TagIndex index;

    MatrixPrices(CostMatrices matrices) {
        this.matrices = matrices;
        this.index = new TagIndex(matrices.tags());
    }

    /** True too of a request that has no such matrix. */
    static boolean coverEveryStop(Request request) {
        if (request.costMatrices().matrices().isEmpty()) {
            return true;
        }
        TagIndex index = new TagIndex(request.costMatrices().tags());
        return request.shipments().stream()
                .filter(shipment -> !shipment.ignore())
                .flatMap(Shipment::stops)
                .allMatch(stop -> index.of(stop.tags()) != TagIndex.OFF_MATRIX);
    }

    /** Zero for a vehicle without a matrix. */
    double of(Vehicle vehicle, Set<String> fromTags, Set<String> toTags) {
        CostMatrices.Matrix matrix = matrices.of(vehicle);
        int row = index.of(fromTags);
        int column = index.of(toTags);
        if (matrix == null || row == TagIndex.OFF_MATRIX || row >= matrix.rows().size()) {
            return 0;
        }
        CostMatrices.Row costs = matrix.rows().get(row);
        return column == TagIndex.OFF_MATRIX || column >= costs.size() ? 0 : costs.cost(column);
    }
}
