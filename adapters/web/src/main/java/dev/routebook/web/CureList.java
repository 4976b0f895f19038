package dev.routebook.web;

import static java.util.Objects.requireNonNull;

import dev.routebook.domain.edit.Cures;
import dev.routebook.domain.edit.Transfer;
import dev.routebook.domain.suggest.Placement;
import dev.routebook.domain.suggest.TrialResult;
import io.quarkus.runtime.annotations.RegisterForReflection;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The type {@code Cures} of {@code types/drawing.d.ts}. */
@RegisterForReflection(registerFullHierarchy = true)
record CureList(boolean isRetry, List<Place> places, List<Blocked> blocked) {

    /** @param time when its last stop would begin */
    record Place(
            int vehicleIndex,
            Placement.@Nullable Slot pickup,
            Placement.@Nullable Slot delivery,
            @Nullable Transfer goods,
            Instant time,
            @Nullable Double price,
            boolean isEstimated,
            int brokenPromiseCount) {
        static Place of(Cures.Place cure) {
            Placement place = cure.placement();
            TrialResult trial = cure.suggestion().trial();
            Placement.Slot last = place.delivery() != null ? place.delivery() : requireNonNull(place.pickup());
            return new Place(
                    place.vehicleIndex(),
                    place.pickup(),
                    place.delivery(),
                    cure.goods(),
                    trial.route().visitStart(last.position()),
                    cure.price(),
                    !trial.estimates().isEmpty(),
                    cure.suggestion().brokenPromiseCount());
        }
    }

    /** @param codes of what its least bad place would break */
    record Blocked(int vehicleIndex, List<String> codes) {
        static Blocked of(TrialResult trial) {
            return new Blocked(
                    trial.placement().vehicleIndex(),
                    trial.harm().stream().map(it -> it.code().name()).distinct().toList());
        }
    }

    static CureList of(Cures cures) {
        return new CureList(
                cures.isRetry(),
                cures.places().stream().map(Place::of).toList(),
                cures.blocked().stream().map(Blocked::of).toList());
    }
}
