package dev.routebook.rest.dispatch;

import static java.util.Objects.requireNonNull;

import dev.routebook.domain.edit.SuggestionQuery;
import dev.routebook.domain.edit.Transfer;
import dev.routebook.domain.request.Request;
import dev.routebook.domain.request.Shipment;
import dev.routebook.domain.route.Estimate;
import dev.routebook.domain.suggest.Placement;
import dev.routebook.domain.suggest.Suggestion;
import dev.routebook.domain.suggest.TrialResult;
import dev.routebook.rest.answer.BlockedJson;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(
        name = "Suggestions",
        description = "The places that add no violation and worsen none: cheapest first, then by least travel.")
public record SuggestionsJson(List<Place> suggestions, List<BlockedJson> blocked) {
    static final String REPRICED_BY =
            "How far the costs that the touched routes state move, only because they weren't what the request's prices give. totalCost goes by the prices all along, and so leaves it out.";

    @Schema(
            name = "Suggestion",
            description = "A place. Its changes are the plan's, and startTime is that of its last visit.")
    public record Place(
            int vehicleIndex,
            String vehicleLabel,
            @Nullable Integer pickupPosition,
            @Nullable Integer deliveryPosition,
            Instant startTime,

            @Schema(
                    description =
                            "What the plan's totalCost does if the operation is applied. Absent if the request has no prices.")
            @Nullable
            Double costChange,

            @Schema(
                    description =
                            "The part of costChange that drivers' reports have run up already. The order of suggestions leaves it out.")
            @Nullable
            Double sunkCost,

            @Schema(description = REPRICED_BY) @Nullable Double repricedBy,

            Duration travelDurationChange,
            double travelDistanceChangeMeters,

            @Schema(
                    description =
                            "The sources of those legs to and from its visits that are estimates. Empty if all are the solver's or the request's.")
            List<Estimate> travelEstimates,

            @Schema(description = "How many orders it would take out of their slots, this one included.")
            int brokenPromiseCount,

            Assignment operation) {
        static Place of(Suggestion suggestion, SuggestionQuery.Answer answer) {
            Request request = answer.request();
            TrialResult trial = suggestion.trial();
            Assignment assign = Assignment.of(
                    trial.placement(),
                    answer.shipmentIndex(),
                    request.shipments().get(answer.shipmentIndex()),
                    answer.goods());
            int last =
                    assign.deliveryPosition != null ? assign.deliveryPosition : requireNonNull(assign.pickupPosition);
            return new Place(
                    assign.vehicleIndex,
                    request.vehicles().get(assign.vehicleIndex).name(),
                    assign.pickupPosition,
                    assign.deliveryPosition,
                    trial.route().visitStart(last),
                    suggestion.costChange(),
                    suggestion.sunkCost(),
                    suggestion.repricedBy(),
                    Duration.ofSeconds(trial.travelSecondsChange()),
                    trial.metersChange(),
                    trial.estimates(),
                    suggestion.brokenPromiseCount(),
                    assign);
        }
    }

    @Schema(
            name = "Assignment",
            description = "The operation that takes a suggestion. A new shipment needs its add first.")
    public record Assignment(
            String op,
            int shipmentIndex,
            int vehicleIndex,
            @Nullable Integer pickupPosition,
            @Nullable Integer deliveryPosition,
            @Nullable Integer pickupAlternative,
            @Nullable Integer deliveryAlternative,
            @Nullable Transfer goods) {
        static Assignment of(Placement place, int shipmentIndex, Shipment shipment, @Nullable Transfer goods) {
            Optional<Placement.Slot> pickup = Optional.ofNullable(place.pickup());
            Optional<Placement.Slot> delivery = Optional.ofNullable(place.delivery());
            return new Assignment(
                    "assign",
                    shipmentIndex,
                    place.vehicleIndex(),
                    pickup.map(Placement.Slot::position).orElse(null),
                    delivery.map(Placement.Slot::position).orElse(null),
                    pickup.filter(slot -> shipment.pickups().size() > 1)
                            .map(Placement.Slot::alternative)
                            .orElse(null),
                    delivery.filter(slot -> shipment.deliveries().size() > 1)
                            .map(Placement.Slot::alternative)
                            .orElse(null),
                    goods);
        }
    }

    public static SuggestionsJson of(SuggestionQuery.Answer answer) {
        return new SuggestionsJson(
                answer.suggestions().stream()
                        .map(place -> Place.of(place, answer))
                        .toList(),
                answer.blocked().stream().map(BlockedJson::of).toList());
    }
}
