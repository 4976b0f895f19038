package dev.routebook.rest;

import dev.routebook.application.Budget;
import dev.routebook.application.event.EventFilter;
import dev.routebook.application.event.EventPage;
import dev.routebook.application.event.Feed;
import dev.routebook.application.event.Webhooks;
import dev.routebook.rest.contract.MayRefuse;
import dev.routebook.rest.event.EventsJson;
import dev.routebook.rest.event.WebhooksJson;
import dev.routebook.rest.parameter.FeedQuery;
import dev.routebook.rest.problem.ProblemType;
import io.smallrye.common.annotation.Blocking;
import io.smallrye.mutiny.Uni;
import jakarta.validation.Valid;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

@Path("/v1")
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Events", description = "What changed, in one order.")
public class EventsResource {

    private final Feed feed;
    private final Webhooks webhooks;
    private final Budget budget;

    EventsResource(Feed feed, Webhooks webhooks, Budget budget) {
        this.feed = feed;
        this.webhooks = webhooks;
        this.budget = budget;
    }

    @GET
    @Path("events")
    @Blocking
    @Operation(operationId = "readEvents", summary = "Read the events after a cursor, oldest first, or wait for some")
    @MayRefuse(ProblemType.CURSOR_EXPIRED)
    public Uni<EventsJson> events(@Valid @BeanParam FeedQuery query) {
        EventFilter filter = query.toFilter();
        Duration wait = query.toWait();
        CompletableFuture<EventPage> page = feed.read(query.toCursor(feed::end), filter, query.pageSize(), wait);
        // A reader that waits takes no share, or idle ones would crowd out the writers. What wakes it is a small page.
        if (page.isDone() && !page.isCompletedExceptionally()) {
            budget.reserve(EventsJson.weightOf(page.join()));
        }
        return Uni.createFrom()
                .completionStage(page)
                .onCancellation()
                .invoke(() -> page.cancel(false))
                .map(EventsJson::of);
    }

    @GET
    @Path("webhooks")
    @Operation(operationId = "listWebhooks", summary = "See each webhook's lag and last error. Needs a writer")
    public WebhooksJson webhooks() {
        return WebhooksJson.of(webhooks.standings());
    }
}
