package dev.routebook.application.model.plan;

import dev.routebook.application.model.Filing;
import dev.routebook.application.model.Status;
import dev.routebook.domain.order.OrderChange;
import dev.routebook.domain.order.OrderKey;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * The taking of an active plan's place, as it was decided. It holds while that plan stays as it was seen, with no report.
 *
 * @param inherited the cancels and adds that its successor keeps, and that the next one is held to in turn
 * @param namesakes for each of its orders that is carried over, to it or from it, the index that it has in its successor
 * @param sequels what each of its orders is in its successor. {@code null} while it has no details and no recipient's link to hand over
 */
public record Handover(
        PlanSummary earlier,
        UUID successor,
        List<OrderChange> inherited,
        Map<Integer, Integer> namesakes,
        @Nullable Map<Integer, OrderKey> sequels,
        boolean takesExternalId) {
    public Handover withItsExternalId() {
        return new Handover(earlier, successor, inherited, namesakes, sequels, true);
    }

    public PlanSummary superseded() {
        Filing filing = earlier.filing().with(Status.SUPERSEDED, successor);
        return earlier.filedAs(takesExternalId ? filing.withoutExternalId() : filing);
    }
}
