package dev.routebook.domain.report;

import dev.routebook.domain.request.Request;
import dev.routebook.domain.route.VisitKey;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import org.jspecify.annotations.Nullable;

/**
 * One thing that happened on the road.
 *
 * @param stop given for just the kinds that are {@linkplain Kind#isAboutStop about one}
 * @param outcome given for {@link Kind#DEPARTED} only
 * @param expectedTime given for {@link Kind#EXPECTED} only
 * @param addedIn tells its order from others that have had that index; see {@link Shipment#addedIn}
 */
public record DriverReport(
        Kind kind,
        Instant time,
        @Nullable VisitKey stop,
        @Nullable Outcome outcome,
        @Nullable Instant expectedTime,
        String note,
        int addedIn,
        Proof proof) {
    public DriverReport(
            Kind kind,
            Instant time,
            @Nullable VisitKey stop,
            @Nullable Outcome outcome,
            @Nullable Instant expectedTime,
            String note,
            int addedIn) {
        this(kind, time, stop, outcome, expectedTime, note, addedIn, Proof.NONE);
    }

    /** As {@code addedIn}: its order was one of a superseded plan, and this plan doesn't have it. */
    public static final int OF_ANOTHER_PLAN = -1;

    public enum Kind {
        STARTED,
        ARRIVED,
        DEPARTED,
        SKIPPED,
        EXPECTED,
        BREAK_STARTED,
        BREAK_ENDED,
        /** The vehicle has kept to its plan until now. */
        ON_PLAN,
        ENDED;

        public boolean isAboutStop() {
            return this == ARRIVED || this == DEPARTED || this == SKIPPED || this == EXPECTED;
        }
    }

    public enum Outcome {
        SUCCEEDED,
        FAILED
    }

    /** Whether it says that the vehicle was at its stop. */
    public boolean isOfCall() {
        return kind == Kind.ARRIVED || kind == Kind.DEPARTED;
    }

    /** False if its index is another order's by now, or nobody's. */
    public boolean isAboutOrderIn(@Nullable Request request) {
        return stop != null
                && (request == null
                        ? addedIn != OF_ANOTHER_PLAN
                        : request.hasShipment(stop.shipmentIndex())
                                && request.shipments().get(stop.shipmentIndex()).mayBeAddedIn(addedIn));
    }

    /** As it is kept of an order that has been erased. */
    public DriverReport withoutPerson() {
        return new DriverReport(kind, time, stop, outcome, expectedTime, "", addedIn, proof.withoutPerson());
    }

    Instant second() {
        return time.truncatedTo(ChronoUnit.SECONDS);
    }
}
