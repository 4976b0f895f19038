package dev.routebook.rest.answer;

import dev.routebook.application.model.details.Attachment;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(name = "Attachment", description = "A picture that was taken at a stop.")
public record AttachmentJson(
        String id,
        UUID routeId,
        int shipmentIndex,
        boolean isPickup,
        Attachment.Kind kind,
        String mediaType,
        @Schema(description = "In bytes.") int size,
        Instant createTime,
        String actor,

        @Schema(description = "Its path on this service. Absent once retention has removed the picture.") @Nullable
        String url) {

    @Schema(name = "Attachments", description = "A route's pictures, the earliest first.")
    public record Listed(List<AttachmentJson> attachments) {}

    public static AttachmentJson of(Attachment it) {
        return new AttachmentJson(
                it.id(),
                it.routeId(),
                it.stop().shipmentIndex(),
                it.stop().isPickup(),
                it.kind(),
                it.mediaType(),
                it.size(),
                it.createTime(),
                it.actor(),
                it.isExpired() ? null : "/v1/routes/" + it.routeId() + "/attachments/" + it.id());
    }
}
