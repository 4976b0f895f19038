package dev.routebook.application.tracking;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.routebook.application.call.Caller;
import dev.routebook.application.call.Measured;
import dev.routebook.application.call.Telemetry.UseCase;
import dev.routebook.application.change.OpenPlan;
import dev.routebook.application.change.OpenPlans;
import dev.routebook.application.change.StoredPicture;
import dev.routebook.application.change.day.FollowedRoute;
import dev.routebook.application.change.day.Forecasts;
import dev.routebook.application.model.Status;
import dev.routebook.application.model.day.Moment;
import dev.routebook.application.model.day.StoredReport;
import dev.routebook.application.model.details.Attachment;
import dev.routebook.application.model.details.StoredDetails;
import dev.routebook.application.port.AttachmentStore;
import dev.routebook.application.port.CarryStore;
import dev.routebook.application.port.DetailsStore;
import dev.routebook.domain.day.Sequel;
import dev.routebook.domain.details.Slot;
import dev.routebook.domain.forecast.Forecast;
import dev.routebook.domain.forecast.OrderOnRoute;
import dev.routebook.domain.forecast.Progress;
import dev.routebook.domain.order.OrderAddress;
import dev.routebook.domain.order.Stage;
import dev.routebook.domain.report.Attempt;
import dev.routebook.domain.report.DriverReport;
import dev.routebook.domain.request.Request;
import dev.routebook.domain.route.Route;
import dev.routebook.domain.route.Visit;
import dev.routebook.domain.route.VisitKey;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneId;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Tells a recipient how their order stands, wherever it has gone. It goes by the forecast of one route, as that route's driver does. */
@Singleton
public final class TrackOrder {
    /** The link has said which order. That may go on in any fleet. */
    private static final Caller ANY_FLEET = Caller.unlimited("routebook");

    /**
     * All that a recipient is told.
     *
     * @param stopsBefore those that the vehicle has yet to reach first
     */
    public record Tracking(
            String reference,
            Stage stage,
            @Nullable Slot slot,
            @Nullable Instant expectedTime,
            @Nullable Integer stopsBefore,
            @Nullable Delivered delivered,
            ZoneId timeZone,
            Instant now) {}

    public record Delivered(Instant time, String recipient, List<Attachment> pictures) {}

    private final OpenPlans open;
    private final Forecasts forecasts;
    private final CarryStore carried;
    private final DetailsStore details;
    private final AttachmentStore attachments;
    private final Clock clock;

    public TrackOrder(
            OpenPlans open,
            Forecasts forecasts,
            CarryStore carried,
            DetailsStore details,
            AttachmentStore attachments,
            Clock clock) {
        this.open = open;
        this.forecasts = forecasts;
        this.carried = carried;
        this.details = details;
        this.attachments = attachments;
        this.clock = clock;
    }

    @Measured(UseCase.TRACK)
    public Tracking track(Caller recipient) {
        Caller.Tracked link = requireNonNull(recipient.tracked());
        Instant now = clock.instant();
        OrderAddress order = new OrderAddress(link.planId(), link.shipmentIndex());
        OpenPlan plan = open.newest(ANY_FLEET, order.planId());
        if (link.isRemoved()) {
            return new Tracking(
                    "",
                    Stage.CANCELLED,
                    null,
                    null,
                    null,
                    null,
                    plan.summary().filing().timeZone(),
                    now);
        }
        Tracking found = within(plan, order.shipmentIndex(), now);
        Set<OrderAddress> seen = new HashSet<>();
        while (found.stage.orCarriedOver(true) == Stage.CARRIED_OVER && seen.add(order)) {
            Sequel sequel = carried.from(order.planId()).get(order.shipmentIndex());
            if (sequel == null) {
                break;
            }
            UUID next = sequel.planId();
            plan = open.newest(ANY_FLEET, next);
            OrderAddress origin = order;
            order = carried.into(next, plan.summary().revision()).entrySet().stream()
                    .filter(it -> it.getValue().equals(origin))
                    .map(it -> new OrderAddress(next, it.getKey()))
                    .findFirst()
                    .orElse(origin);
            found = order.equals(origin) ? found : within(plan, order.shipmentIndex(), now);
        }
        return found;
    }

    /** Only one of those that {@link #track} gives. */
    @Measured(UseCase.READ_PICTURE)
    public StoredPicture picture(Caller recipient, String id) {
        return StoredPicture.of(
                Stream.ofNullable(track(recipient).delivered)
                        .flatMap(it -> it.pictures.stream())
                        .filter(it -> it.id().equals(id))
                        .findFirst(),
                attachments);
    }

    private Tracking within(OpenPlan plan, int index, Instant now) {
        StoredDetails kept = details.of(plan.summary().id(), List.of(index)).getOrDefault(index, StoredDetails.NONE);
        String reference = kept.details().reference();
        ZoneId zone = plan.summary().filing().timeZone();
        // Nobody drives a plan that isn't active. Its link stays there only if no successor has the order.
        for (int position = 0;
                plan.summary().status() == Status.ACTIVE
                        && position < plan.routes().size();
                position++) {
            if (has(plan.plan().routes().get(position), index)) {
                FollowedRoute route =
                        forecasts.follow(ANY_FLEET, plan.routes().get(position).id());
                Progress progress = Progress.of(forecasts.forecast(route, Moment.present(now)), route.route());
                OrderOnRoute order = progress.orders().stream()
                        .filter(it -> it.shipmentIndex() == index)
                        .findFirst()
                        .orElse(null);
                if (order != null) {
                    Instant expected = order.lastStopTime();
                    return new Tracking(
                            reference,
                            order.stage(),
                            kept.slot(),
                            expected,
                            expected == null
                                    ? null
                                    : progress.stopsBefore(order.last().key()),
                            order.stage() == Stage.DONE
                                    ? delivered(
                                            route,
                                            progress.forecast(),
                                            order.last().key())
                                    : null,
                            zone,
                            now);
                }
            }
        }
        Request request = plan.request();
        boolean isCancelled = request != null
                && (!request.hasShipment(index)
                        || request.shipments().get(index).ignore());
        return new Tracking(
                reference, isCancelled ? Stage.CANCELLED : Stage.UNASSIGNED, null, null, null, null, zone, now);
    }

    /** Pictures from before an outcome was taken back may be of another door, and another person's signature. */
    private Delivered delivered(FollowedRoute route, Forecast forecast, VisitKey stop) {
        Instant takenBack = route.log().reports().stream()
                .filter(it -> stop.equals(it.report().stop())
                        && it.report().kind() != DriverReport.Kind.ARRIVED
                        && it.report().kind() != DriverReport.Kind.EXPECTED)
                .map(StoredReport::retractTime)
                .filter(Objects::nonNull)
                .max(Comparator.naturalOrder())
                .orElse(Instant.MIN);
        Attempt attempt = requireNonNull(forecast.facts().attemptAt(stop));
        return new Delivered(
                requireNonNullElse(attempt.departure(), attempt.outcomeTime()),
                attempt.proof().recipient(),
                attachments.ofOrders(requireNonNull(route.planId()), List.of(stop.shipmentIndex())).stream()
                        .filter(it -> it.routeId().equals(route.id())
                                && it.stop().equals(stop)
                                && it.isOfOrderIn(route.request())
                                && !it.isExpired()
                                && it.createTime().isAfter(takenBack))
                        .toList());
    }

    private static boolean has(Route route, int index) {
        for (Visit visit : route.visits()) {
            if (visit.shipmentIndex() == index) {
                return true;
            }
        }
        return false;
    }
}
