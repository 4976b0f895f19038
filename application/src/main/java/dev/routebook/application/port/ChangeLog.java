package dev.routebook.application.port;

import dev.routebook.application.call.Fleets;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Says which plans and lone routes there are, and which have changed. It forgets none that is gone. */
public interface ChangeLog {
    /** @param id tells it from the same number in another store, or in this one before a restore */
    record Position(UUID id, long number) {}

    /** All that has been committed, or that the clock has brought by now, lies at or before it. */
    Position end(Instant now);

    /** Whether that has been this store's {@link #end}. */
    boolean hasPassed(Position position);

    /** Those that are there, in the order of their ids. */
    List<UUID> stored(Fleets scope, @Nullable UUID after, int most);

    /** Those that have changed in these fleets since, in the order of their ids. */
    List<UUID> changed(Fleets scope, Position since, @Nullable UUID after, int most);
}
