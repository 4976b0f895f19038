package dev.routebook.application.model.search;

import dev.routebook.application.call.Refusal;
import dev.routebook.domain.details.Typed;
import dev.routebook.domain.order.Stage;
import java.time.Duration;
import java.util.Set;

/**
 * Orders that have all the words, and are in any of the stages.
 *
 * @param takesParts whether those that have them only within longer words follow the others
 * @param stages if there are none, any but {@link Stage#CANCELLED}
 */
public record OrderFilter(Typed typed, boolean takesParts, Set<Stage> stages) {
    /** Parts are looked for in each order's text, and so only in the plans of this many days unless the caller says from when. */
    public static final Duration PARTS_WITHIN = Duration.ofDays(31);

    public OrderFilter {
        if (typed.words().isEmpty() && stages.isEmpty()) {
            throw Refusal.invalid("q is required, unless stage is given: say which orders to find.");
        }
    }

    public Set<String> words() {
        return typed.words();
    }

    public boolean wants(Stage stage) {
        return stages.isEmpty() ? stage != Stage.CANCELLED : stages.contains(stage);
    }
}
