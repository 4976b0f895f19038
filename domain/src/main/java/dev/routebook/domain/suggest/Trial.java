package dev.routebook.domain.suggest;

import dev.routebook.domain.finding.Finding;
import dev.routebook.domain.route.Route;
import java.util.List;

/**
 * A place, tried out in full.
 *
 * @param route as it would be
 * @param harm the violations that it adds or worsens, with paths into their routes
 */
public record Trial(
        Placement placement,
        Route route,
        double costChange,
        long travelSecondsChange,
        double metersChange,
        List<Finding> harm) {
    public boolean isHarmless() {
        return harm.isEmpty();
    }
}
