package dev.routebook.application.day;

import static java.util.Objects.requireNonNullElse;

import dev.routebook.application.call.Caller;
import dev.routebook.application.call.Measured;
import dev.routebook.application.call.Refusal;
import dev.routebook.application.call.Telemetry.UseCase;
import dev.routebook.application.change.Retries;
import dev.routebook.application.change.day.FollowedRoute;
import dev.routebook.application.change.day.Forecasts;
import dev.routebook.application.model.Ids;
import dev.routebook.application.model.Status;
import dev.routebook.application.model.details.Attachment;
import dev.routebook.application.model.details.Picture;
import dev.routebook.application.port.AttachmentStore;
import dev.routebook.application.port.Change;
import dev.routebook.application.port.ChangeStore;
import dev.routebook.domain.report.DriverReport;
import dev.routebook.domain.report.SentReport;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Keeps a picture that was taken at a stop. It needs no report, and holds up none. */
@Singleton
public final class StorePicture {
    private static final Pattern ID = Pattern.compile("(?!\\.{1,2}$)[A-Za-z0-9._~-]{1," + SentReport.LONGEST_ID + "}");

    /** @param sender as a report gives it */
    public record Sent(
            String id, int shipmentIndex, @Nullable Boolean isPickup, Attachment.Kind kind, SentReport.Sender sender) {}

    private final ChangeStore store;
    private final AttachmentStore attachments;
    private final Forecasts forecasts;
    private final SeenStops stops;
    private final Retries retries;
    private final Ids ids;

    public StorePicture(
            ChangeStore store,
            AttachmentStore attachments,
            Forecasts forecasts,
            SeenStops stops,
            Retries retries,
            Ids ids) {
        this.store = store;
        this.attachments = attachments;
        this.forecasts = forecasts;
        this.stops = stops;
        this.retries = retries;
        this.ids = ids;
    }

    /**
     * The same picture again stores nothing.
     *
     * @param arrived is asked for once the caller is known to be allowed
     */
    @Measured(UseCase.STORE_PICTURE)
    public Attachment store(Caller caller, LinkedRoutes.Leads leads, Sent sent, Supplier<Picture> arrived) {
        return retries.untilCommitted(() -> {
            FollowedRoute route = forecasts.follow(caller, leads.routeId());
            caller.requireWriterOf(route.reported().fleet());
            if (!ID.matcher(sent.id).matches()) {
                throw Refusal.invalid("A picture's id must have 1 to " + SentReport.LONGEST_ID
                        + " letters, digits, hyphens, dots or underscores. A UUID will do.");
            }
            Picture picture = arrived.get();
            List<Attachment> others = attachments.onRoute(route.id());
            Optional<Attachment> known =
                    others.stream().filter(it -> it.id().equals(sent.id)).findFirst();
            if (known.isPresent()) {
                return Optional.of(repeated(known.get(), sent, picture, leads));
            }
            if (route.reported().status() != Status.ACTIVE) {
                throw Refusal.conflict(
                        Refusal.Clash.NOT_ACTIVE,
                        "Only an active plan's routes take pictures, and this one's plan is "
                                + route.reported().status() + ". Nothing was stored.");
            }
            SeenStops.Found found = stopOf(caller, route, leads, sent);
            if (forecasts.erased(route).contains(found.stop().shipmentIndex())) {
                throw Refusal.erased(found.stop().shipmentIndex());
            }
            if (others.stream()
                            .filter(it -> it.stop().equals(found.stop()) && it.addedIn() == found.addedIn())
                            .count()
                    >= Attachment.MOST_PER_STOP) {
                throw Refusal.conflict(
                        Refusal.Clash.TOO_MANY_ATTACHMENTS,
                        "A stop has at most " + Attachment.MOST_PER_STOP
                                + " pictures on one route. Nothing was stored.");
            }
            Attachment attachment = new Attachment(
                    route.id(),
                    sent.id,
                    found.stop(),
                    found.addedIn(),
                    sent.kind,
                    picture.mediaType(),
                    picture.size(),
                    picture.digest(),
                    ids.now(),
                    caller.actor(),
                    false);
            return Optional.of(attachment)
                    .filter(it -> store.commit(
                            new Change.NewAttachment(
                                    requireNonNullElse(route.planId(), route.id()),
                                    route.reported().fleet(),
                                    it,
                                    picture),
                            List.of()));
        });
    }

    /** A picture may come long after its report, when an edit has taken the stop off the route. */
    private SeenStops.Found stopOf(Caller caller, FollowedRoute route, LinkedRoutes.Leads leads, Sent sent) {
        boolean isOnRoute =
                route.route().visits().stream().anyMatch(visit -> visit.shipmentIndex() == sent.shipmentIndex);
        List<SeenStops.Found> reported = isOnRoute || !sent.sender.equals(SentReport.Sender.UNKNOWN)
                ? List.of()
                : route.log().unretracted().stream()
                        .flatMap(report -> Stream.ofNullable(report.stop())
                                .filter(stop -> stop.shipmentIndex() == sent.shipmentIndex
                                        && (sent.isPickup == null || sent.isPickup == stop.isPickup()))
                                .map(stop -> new SeenStops.Found(stop, "", report.addedIn())))
                        .distinct()
                        .toList();
        SeenStops.Found found = reported.size() == 1
                ? reported.get(0)
                : stops.on(caller, route, leads.formerId())
                        .find(
                                new SentReport(
                                        null,
                                        DriverReport.Kind.ARRIVED,
                                        null,
                                        sent.shipmentIndex,
                                        null,
                                        sent.isPickup,
                                        null,
                                        null,
                                        "",
                                        sent.sender),
                                "");
        if (found.addedIn() == DriverReport.OF_ANOTHER_PLAN) {
            throw Refusal.conflict(
                    Refusal.Clash.NOT_ON_ROUTE,
                    "The plan that has taken this one's place doesn't have that order. Nothing was stored.");
        }
        return found;
    }

    private static Attachment repeated(Attachment known, Sent sent, Picture picture, LinkedRoutes.Leads leads) {
        boolean isSameStop = leads.formerId() != null
                || (known.stop().shipmentIndex() == sent.shipmentIndex
                        && (sent.isPickup == null
                                || sent.isPickup == known.stop().isPickup()));
        if (!isSameStop || known.kind() != sent.kind || !known.digest().equals(picture.digest())) {
            throw Refusal.conflict(
                    Refusal.Clash.KEY_REUSED,
                    "That id is another picture's on this route, or is this one's at another stop. Nothing was stored. Give each an id of its own.");
        }
        return known;
    }
}
