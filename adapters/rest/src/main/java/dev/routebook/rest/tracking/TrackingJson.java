package dev.routebook.rest.tracking;

import dev.routebook.application.model.details.Attachment;
import dev.routebook.application.tracking.TrackOrder;
import dev.routebook.domain.order.Stage;
import dev.routebook.rest.answer.DetailsJson;
import dev.routebook.rest.answer.SlotJson;
import java.time.Instant;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(name = "Tracking", description = "How one order stands, for its recipient. It has nothing of any other order.")
public record TrackingJson(
        @Schema(description = "ROUTEBOOK_FIRM_NAME, if that is set.") @Nullable
        String firmName,

        @Nullable String reference,

        @Schema(description = "Never CARRIED_OVER, since the link goes along.")
        Stage stage,

        @Nullable SlotJson slot,

        @Schema(description = "Of its last stop, while it is PLANNED or OPEN.") @Nullable
        Instant expectedTime,

        @Schema(description = "The stops that its vehicle has yet to reach first.") @Nullable
        Integer stopsBefore,

        @Schema(description = "Once it is DONE.") @Nullable DeliveredJson proof,
        @Schema(description = "Its plan's.") String timeZone,
        @Schema(description = "The server's clock.") Instant now) {

    @Schema(name = "TrackingProof", description = "When an order was done, and what shows it.")
    public record DeliveredJson(
            Instant time,
            @Schema(description = "Who took it.") @Nullable String recipient,
            List<PictureJson> attachments) {
        static DeliveredJson of(TrackOrder.Delivered it) {
            return new DeliveredJson(
                    it.time(),
                    DetailsJson.stated(it.recipient()),
                    it.pictures().stream()
                            .map(picture -> new PictureJson(
                                    picture.kind(), picture.mediaType(), "/v1/tracking/attachments/" + picture.id()))
                            .toList());
        }
    }

    @Schema(name = "TrackingPicture", description = "A picture of the proof.")
    public record PictureJson(
            Attachment.Kind kind,
            String mediaType,

            @Schema(description = "Its path on this service. It takes the link's token too.")
            String url) {}

    static TrackingJson of(TrackOrder.Tracking it, @Nullable String firmName) {
        return new TrackingJson(
                firmName,
                DetailsJson.stated(it.reference()),
                it.stage(),
                SlotJson.ofAny(it.slot()),
                it.expectedTime(),
                it.stopsBefore(),
                it.delivered() == null ? null : DeliveredJson.of(it.delivered()),
                it.timeZone().getId(),
                it.now());
    }
}
