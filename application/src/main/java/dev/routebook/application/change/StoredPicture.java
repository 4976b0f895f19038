package dev.routebook.application.change;

import dev.routebook.application.call.Refusal;
import dev.routebook.application.model.details.Attachment;
import dev.routebook.application.port.AttachmentStore;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Optional;

/** A picture that its caller may see, and that has yet to be read. */
public final class StoredPicture {
    private final Attachment attachment;
    private final AttachmentStore store;

    private StoredPicture(Attachment attachment, AttachmentStore store) {
        this.attachment = attachment;
        this.store = store;
    }

    /** @throws Refusal if there is none, or its bytes are gone */
    public static StoredPicture of(Optional<Attachment> found, AttachmentStore store) {
        return new StoredPicture(
                found.filter(it -> !it.isExpired())
                        .orElseThrow(() -> Refusal.notFound(
                                "There is no such picture. Retention or an erasure may have removed it.")),
                store);
    }

    public Attachment attachment() {
        return attachment;
    }

    public void copyTo(OutputStream out) throws IOException {
        store.copy(attachment, out);
    }
}
