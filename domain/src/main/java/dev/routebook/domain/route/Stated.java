package dev.routebook.domain.route;

import static java.util.Objects.requireNonNullElse;

import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** Corrects a stated value. One that is already right stays exactly as it is, so an absent zero stays absent. */
public final class Stated {
    private Stated() {}

    public static <T> @Nullable T corrected(@Nullable T stated, T computed, T zero) {
        return requireNonNullElse(stated, zero).equals(computed) ? stated : computed;
    }

    public static @Nullable Duration corrected(@Nullable Duration stated, Duration computed) {
        return corrected(stated, computed, Duration.ZERO);
    }

    public static Loads corrected(Loads stated, Loads computed) {
        return stated.sameAmounts(computed) ? stated : computed.replacing(stated);
    }

    public static double correctedCost(double stated, double computed) {
        return Tolerance.sameCost(stated, computed) ? stated : computed;
    }
}
