package dev.routebook.application.model.details;

import dev.routebook.domain.details.Details;
import dev.routebook.domain.details.SentDetails;
import dev.routebook.domain.details.Slot;
import dev.routebook.domain.order.OrderKey;
import org.jspecify.annotations.Nullable;

/**
 * What one order's details become.
 *
 * @param taskId empty to leave the one that it has
 * @param slot {@code null} to leave the one that it has, unless {@code dropsSlot}
 */
public record NewDetails(
        OrderKey order,
        Details details,
        String taskId,
        @Nullable Slot slot,
        boolean dropsSlot) {
    public static NewDetails of(OrderKey order, SentDetails sent, Details stored, String taskId) {
        return new NewDetails(order, sent.over().apply(stored), taskId, sent.slot(), sent.dropsSlot());
    }

    public @Nullable Slot slotAfter(StoredDetails stored) {
        return slot != null || dropsSlot ? slot : stored.slot();
    }
}
