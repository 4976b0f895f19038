package dev.routebook.domain.learning;

/**
 * A new value: a visit's seconds, or a vehicle's multiple.
 *
 * @param count the visits or legs of its basis
 */
public record Correction(double value, Basis basis, int count) {
    /** Whose measurements decided it. */
    public enum Basis {
        PLACE,
        TYPE,
        VEHICLE,
        FLEET
    }
}
