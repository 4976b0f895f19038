package dev.routebook.domain.report;

import dev.routebook.domain.geo.LatLng;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a driver says beside an outcome. What wasn't said is empty.
 *
 * @param recipient who took it
 * @param barcodes those that were scanned or typed
 */
public record Proof(
        @Nullable Reason reason, String recipient, @Nullable Tap location, List<String> barcodes) {
    public static final Proof NONE = new Proof(null, "", null, List.of());

    /** Why a stop failed or was skipped. */
    public enum Reason {
        NOT_HOME,
        REFUSED,
        WRONG_ADDRESS,
        CLOSED,
        NO_ACCESS,
        DAMAGED,
        MISSING,
        NO_TIME,
        OTHER
    }

    /** Where the phone was. */
    public record Tap(LatLng position, @Nullable Double accuracyMeters) {}

    /** With what a later report of the same attempt adds or corrects. Parcels may be scanned one report at a time. */
    Proof and(Proof later) {
        return later.equals(NONE)
                ? this
                : new Proof(
                        later.reason != null ? later.reason : reason,
                        later.recipient.isEmpty() ? recipient : later.recipient,
                        later.location != null ? later.location : location,
                        Stream.concat(barcodes.stream(), later.barcodes.stream())
                                .distinct()
                                .toList());
    }

    Proof withoutReason() {
        return reason == null ? this : new Proof(null, recipient, location, barcodes);
    }

    /** The reason is one of a few, and so tells of nobody. */
    Proof withoutPerson() {
        return new Proof(reason, "", null, List.of());
    }
}
