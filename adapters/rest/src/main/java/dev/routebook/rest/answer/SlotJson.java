package dev.routebook.rest.answer;

import dev.routebook.domain.details.Slot;
import java.time.Instant;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(name = "Slot", description = "When a recipient has been told to expect their order.")
public record SlotJson(Instant startTime, Instant endTime) {
    public static SlotJson of(Slot slot) {
        return new SlotJson(slot.startTime(), slot.endTime());
    }

    public static @Nullable SlotJson ofAny(@Nullable Slot slot) {
        return slot == null ? null : of(slot);
    }
}
