package dev.routebook.domain.plan;

import dev.routebook.domain.route.Opaque;
import org.jspecify.annotations.Nullable;

/**
 * VROOM's files as they were sent, with the ids and the user's own fields, which the model has no use for.
 *
 * @param origin as it was applied
 * @param isNumberedByOutput whether the output came first. Its vehicles and orders then keep the indices that they got
 */
public record VroomOriginal(Opaque output, @Nullable Opaque input, TimeOrigin origin, boolean isNumberedByOutput) {
    public VroomOriginal withInput(Opaque attached) {
        return new VroomOriginal(output, attached, origin, isNumberedByOutput);
    }
}
