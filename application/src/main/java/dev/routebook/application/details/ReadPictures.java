package dev.routebook.application.details;

import dev.routebook.application.call.Caller;
import dev.routebook.application.call.Measured;
import dev.routebook.application.call.Telemetry.UseCase;
import dev.routebook.application.change.Lookup;
import dev.routebook.application.change.StoredPicture;
import dev.routebook.application.model.details.Attachment;
import dev.routebook.application.port.AttachmentStore;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.UUID;

/** Lists a route's pictures, or gives one. */
@Singleton
public final class ReadPictures {
    private final Lookup lookup;
    private final AttachmentStore attachments;

    public ReadPictures(Lookup lookup, AttachmentStore attachments) {
        this.lookup = lookup;
        this.attachments = attachments;
    }

    @Measured(UseCase.READ_PICTURE)
    public List<Attachment> onRoute(Caller caller, UUID routeId) {
        return attachments.onRoute(lookup.route(caller, routeId).id());
    }

    @Measured(UseCase.READ_PICTURE)
    public StoredPicture one(Caller caller, UUID routeId, String id) {
        return StoredPicture.of(attachments.find(lookup.route(caller, routeId).id(), id), attachments);
    }
}
