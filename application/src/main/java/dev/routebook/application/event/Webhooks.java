package dev.routebook.application.event;

import dev.routebook.application.telemetry.Telemetry;
import dev.routebook.domain.route.Spans;
import java.time.Clock;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.List;

/** The operator's webhooks, and how far behind each is. */
public final class Webhooks {

    public static final int MOST_COUNTED = 10_000;

    private final List<Webhook> webhooks;
    private final WebhookStore store;
    private final EventLog log;
    private final Clock clock;
    private final Telemetry telemetry;

    /** @param lag the age of the oldest event that it has yet to get */
    public record Standing(Webhook webhook, WebhookState state, long pendingCount, Duration lag) {}

    public Webhooks(List<Webhook> webhooks, WebhookStore store, EventLog log, Clock clock, Telemetry telemetry) {
        this.webhooks = webhooks;
        this.store = store;
        this.log = log;
        this.clock = clock;
        this.telemetry = telemetry;
    }

    /** A webhook that is new starts at the feed's end. */
    public Courier courierFor(Webhook webhook, Receiver receiver) {
        store.register(webhook.name(), log.end());
        return new Courier(
                webhook, receiver, store, log, () -> standingOf(webhook, 1).lag(), clock, telemetry);
    }

    public List<Standing> standings() {
        return telemetry.time(Telemetry.UseCase.READ_WEBHOOKS, () -> {
            log.end();
            return webhooks.stream()
                    .map(webhook -> standingOf(webhook, MOST_COUNTED))
                    .toList();
        });
    }

    private Standing standingOf(Webhook webhook, int mostCounted) {
        WebhookState state = store.stateOf(webhook.name());
        WebhookStore.Backlog backlog = store.backlog(state.cursor(), webhook.filter(), mostCounted);
        Duration lag = backlog.oldest() == null ? Duration.ZERO : Spans.between(backlog.oldest(), clock.instant());
        return new Standing(
                webhook, state, backlog.count(), Spans.max(Duration.ZERO, lag).truncatedTo(ChronoUnit.MILLIS));
    }
}
