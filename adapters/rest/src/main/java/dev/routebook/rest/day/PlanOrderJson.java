package dev.routebook.rest.day;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.routebook.application.day.ReadOrders;
import dev.routebook.application.model.details.StoredDetails;
import dev.routebook.domain.day.Goods;
import dev.routebook.domain.day.OrderProgress;
import dev.routebook.domain.details.Requirement;
import dev.routebook.domain.geo.LatLng;
import dev.routebook.domain.order.Stage;
import dev.routebook.domain.report.Attempt;
import dev.routebook.domain.report.Proof;
import dev.routebook.domain.report.StopState;
import dev.routebook.rest.answer.AttachmentJson;
import dev.routebook.rest.answer.DetailsJson;
import dev.routebook.rest.answer.SlotJson;
import dev.routebook.rest.answer.StageCountsJson;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(
        name = "PlanOrder",
        description = "How one order of a plan stands. One on no route has no route and no vehicle.")
public record PlanOrderJson(
        int shipmentIndex,
        String shipmentLabel,
        Stage stage,
        @Nullable UUID routeId,
        @Nullable Integer vehicleIndex,
        @Nullable String vehicleLabel,
        GoodsJson goods,

        @Schema(description = "By any vehicle, the earliest first.")
        List<AttemptJson> attempts,

        @Schema(description = "Of its next stop.") @Nullable Instant expectedTime,
        @Nullable Duration lateBy,

        @Schema(description = "The plan in which it goes on.") @Nullable
        UUID carriedTo,

        @Schema(
                description =
                        "Whether a vehicle that doesn't have it is reported to have served it, or it is live in two plans.")
        boolean disputed,

        @Nullable DetailsJson details,
        @Nullable SlotJson slot,

        @Schema(description = "From any vehicle, the earliest first.")
        List<AttachmentJson> attachments,

        @Schema(description = "What its details require, and it was done without. Absent if nothing is.") @Nullable
        List<Requirement> missingProof,

        @Nullable ErasedJson erased) {

    @Schema(name = "Erased", description = "When its person was forgotten, and by whom.")
    public record ErasedJson(Instant time, String actor) {}

    @Schema(
            name = "PlanOrderPage",
            description = "A page of a plan's orders, by index. counts covers them all, whatever was asked for.")
    public record Listed(
            List<PlanOrderJson> orders,
            StageCountsJson counts,
            @Nullable String nextPageToken) {
        static Listed of(ReadOrders.Listing listing) {
            return new Listed(
                    listing.orders().map(PlanOrderJson::of).items(),
                    StageCountsJson.of(listing.counts()),
                    listing.orders().nextToken());
        }
    }

    @Schema(
            name = "Goods",
            description = "Where an order's goods are, as far as anybody has said. A service call has NONE.")
    public record GoodsJson(
            @Schema(
                    implementation = String.class,
                    enumeration = {"ORIGIN", "VEHICLE", "DESTINATION", "NONE"})
            Goods.At at,

            @Nullable Integer vehicleIndex) {}

    public enum AttemptOutcome {
        SUCCEEDED,
        FAILED,
        SKIPPED
    }

    @Schema(
            name = "Attempt",
            description = "One try at a stop. It has only the times that were reported, and no outcome until that is.")
    public record AttemptJson(
            boolean isPickup,
            int vehicleIndex,
            String vehicleLabel,
            @Nullable Instant arrivalTime,
            @Nullable Instant departureTime,
            @Nullable AttemptOutcome outcome,
            @Nullable String note,
            @JsonUnwrapped ProofJson proof,

            @Schema(description = "From the tap to the stop, in a straight line.") @Nullable
            Double distanceMeters) {
        static AttemptJson of(OrderProgress.Try it, @Nullable LatLng stop) {
            Attempt attempt = it.attempt();
            Proof.Tap tap = attempt.proof().location();
            return new AttemptJson(
                    attempt.stop().isPickup(),
                    it.vehicleIndex(),
                    it.vehicleLabel(),
                    attempt.arrival(),
                    attempt.departure(),
                    attempt.state() == StopState.ARRIVED
                            ? null
                            : AttemptOutcome.valueOf(attempt.state().name()),
                    attempt.note().isEmpty() ? null : attempt.note(),
                    ProofJson.of(attempt.proof()),
                    tap == null || stop == null
                            ? null
                            : Math.rint(tap.position().metersTo(stop)));
        }
    }

    static PlanOrderJson of(ReadOrders.Found found) {
        OrderProgress order = found.order();
        StoredDetails.Erased erased = found.kept().erased();
        return new PlanOrderJson(
                order.shipmentIndex(),
                order.label(),
                order.stage(),
                found.routeId(),
                order.vehicleIndex(),
                found.routeId() == null ? null : found.vehicleLabel(),
                new GoodsJson(order.goods().at(), order.goods().carrier()),
                order.attempts().stream()
                        .map(it -> AttemptJson.of(
                                it, found.positions().get(it.attempt().stop())))
                        .toList(),
                order.expectedTime(),
                order.lateBy(),
                order.carriedTo(),
                order.isDisputed(),
                DetailsJson.of(found.kept().details()),
                SlotJson.ofAny(found.kept().slot()),
                found.attachments().stream().map(AttachmentJson::of).toList(),
                DetailsJson.stated(found.missingProof()),
                erased == null ? null : new ErasedJson(erased.time(), erased.actor()));
    }
}
