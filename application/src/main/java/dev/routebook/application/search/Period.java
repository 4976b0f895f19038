package dev.routebook.application.search;

import dev.routebook.application.refusal.Refusal;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** From an instant up to, but not including, another. Either end may be open. */
public record Period(@Nullable Instant from, @Nullable Instant to) {
    public static final Period ALWAYS = new Period(null, null);

    public Period {
        if (from != null && to != null && to.isBefore(from)) {
            throw Refusal.invalid("from (" + from + ") is later than to (" + to + ").");
        }
    }
}
