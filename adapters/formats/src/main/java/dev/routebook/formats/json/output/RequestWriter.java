package dev.routebook.formats.json.output;

import dev.routebook.domain.request.CostMatrices;
import dev.routebook.domain.request.PrecedenceRule;
import dev.routebook.domain.request.Request;
import dev.routebook.domain.request.Shipment;
import dev.routebook.domain.request.StatedTravel;
import dev.routebook.domain.request.TransitionAttributes;
import dev.routebook.domain.request.TypeIncompatibility;
import dev.routebook.domain.request.TypeRequirement;
import dev.routebook.formats.json.request.Carried;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.stream.IntStream;

/** Writes a request's model as Google's canonical JSON. */
public final class RequestWriter {

    private final Request request;
    private final Carried carried;

    private RequestWriter(Request request, Carried carried) {
        this.request = request;
        this.carried = carried;
    }

    /** @param carried the fields outside the model */
    public static byte[] toBytes(Request request, Carried carried) {
        return toBytes(new RequestWriter(request, carried).request());
    }

    public static byte[] toBytes(Shipment shipment) {
        return toBytes(RequestParts.shipment(shipment));
    }

    private static byte[] toBytes(Tree tree) {
        ByteArrayOutputStream json = new ByteArrayOutputStream();
        try (FieldWriter out = new FieldWriter(json, FieldWriter.Scope.MODEL)) {
            tree.writeTo(out);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return json.toByteArray();
    }

    private Tree request() {
        Double speed = request.travel().geodesicMetersPerSecond();
        return Tree.of(carried.scalars())
                .put("label", request.label())
                .put("useGeodesicDistances", speed != null)
                .put("geodesicMetersPerSecond", speed)
                .stated("model", model(carried.part("model")));
    }

    private Tree model(Carried model) {
        StatedTravel travel = request.travel();
        return new Tree()
                .stated("globalStartTime", request.globalStartTime())
                .stated("globalEndTime", request.globalEndTime())
                .put("globalDurationCostPerHour", request.globalDurationCostPerHour())
                .put("maxActiveVehicles", request.maxActiveVehicles())
                .list("objectives", model.parts("objectives"), objective -> Tree.of(objective.scalars()))
                .list("shipments", request.shipments(), RequestParts::shipment)
                .list("vehicles", request.vehicles(), RequestParts::vehicle)
                .put("durationDistanceMatrixSrcTags", travel.sourceTags())
                .put("durationDistanceMatrixDstTags", travel.destinationTags())
                .list("durationDistanceMatrices", travel.matrices(), RequestWriter::matrix)
                .list("transitionAttributes", request.transitionAttributes(), RequestWriter::attributes)
                .list("shipmentTypeIncompatibilities", request.typeIncompatibilities(), RequestWriter::incompatibility)
                .list("shipmentTypeRequirements", request.typeRequirements(), RequestWriter::requirement)
                .list("precedenceRules", request.precedenceRules(), RequestWriter::precedence)
                .put("vroomCosts", costs(request.costMatrices()));
    }

    private static Tree costs(CostMatrices costs) {
        return new Tree()
                .put("tags", costs.tags())
                .list(
                        "matrices",
                        costs.matrices(),
                        matrix -> new Tree()
                                .put("vehicleStartTag", matrix.vehicleStartTag())
                                .list(
                                        "rows",
                                        matrix.rows(),
                                        row -> IntStream.range(0, row.size()).mapToObj(row::cost)));
    }

    private static Tree matrix(StatedTravel.Matrix matrix) {
        return new Tree()
                .put("vehicleStartTag", matrix.vehicleStartTag())
                .list("rows", matrix.rows(), RequestWriter::row);
    }

    private static Tree row(StatedTravel.Row row) {
        return new Tree()
                .stated(
                        "durations",
                        IntStream.range(0, row.size()).mapToObj(i -> Duration.ofSeconds(Math.round(row.seconds(i)))))
                .stated(
                        "meters",
                        row.hasMeters() ? IntStream.range(0, row.size()).mapToObj(row::meters) : null);
    }

    private static Tree attributes(TransitionAttributes it) {
        return new Tree()
                .put(
                        it.source().excluded() ? "excludedSrcTag" : "srcTag",
                        it.source().tag())
                .put(
                        it.destination().excluded() ? "excludedDstTag" : "dstTag",
                        it.destination().tag())
                .put("cost", it.cost())
                .put("costPerKilometer", it.costPerKilometer())
                .put("distanceLimit", RequestLimits.distance(it.distanceLimit()))
                .put("delay", it.delay());
    }

    private static Tree incompatibility(TypeIncompatibility it) {
        return new Tree().put("types", it.types()).put("incompatibilityMode", it.mode());
    }

    private static Tree requirement(TypeRequirement it) {
        return new Tree()
                .put("requiredShipmentTypeAlternatives", it.requiredAlternatives())
                .put("dependentShipmentTypes", it.dependentTypes())
                .put("requirementMode", it.mode());
    }

    private static Tree precedence(PrecedenceRule it) {
        return new Tree()
                .stated("firstIndex", it.first().shipmentIndex())
                .put("firstIsDelivery", it.first().isDelivery())
                .stated("secondIndex", it.second().shipmentIndex())
                .put("secondIsDelivery", it.second().isDelivery())
                .put("offsetDuration", it.offset());
    }
}
