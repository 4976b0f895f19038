package dev.routebook.domain.learning;

import dev.routebook.domain.request.VisitRequest;

/**
 * What a request says of a visit, as far as its duration is learned.
 *
 * @param seconds its own, without a setup or a vehicle's extra time
 */
public record AskedVisit(Place place, VisitKind kind, long seconds) {
    public static AskedVisit of(VisitRequest visit, boolean isPickup) {
        return new AskedVisit(
                Place.of(visit.arrival(), visit.tags()),
                VisitKind.of(isPickup, visit.visitTypes()),
                visit.duration().toSeconds());
    }

    AskedVisit anywhere() {
        return new AskedVisit(Place.ANY, kind, seconds);
    }
}
