package dev.routebook.persistence.search;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.time.ZoneId;
import java.time.zone.ZoneOffsetTransition;
import java.time.zone.ZoneRules;
import java.util.ArrayList;
import java.util.List;
import org.hibernate.Session;

/**
 * The day on which a route starts, in the caller's zone. The query is given the zone's offsets and not its name:
 * PostgreSQL reads "+02:00" with the opposite sign and "CET" without summer time, and may not know a new zone.
 */
final class LocalDays {
    static final String KEY = """
            to_char(timezone('UTC', start_time) + interval '1 second' * (cast(:offsets as integer[]))[
                1 + width_bucket(start_time, (select cast(:changes as timestamptz[])))], 'YYYY-MM-DD')""";

    private LocalDays() {}

    /** Binds the offsets that the zone has over the stored routes' starts, and the times at which they change. */
    static Selection bind(Session session, Selection routes, ZoneId zone) {
        Object[] starts = session.createSelectionQuery(
                        "select min(span.startTime), max(span.startTime) from RouteSummaryRow", Object[].class)
                .getSingleResult();
        Instant first = requireNonNullElse((Instant) starts[0], Instant.EPOCH);
        Instant last = requireNonNullElse((Instant) starts[1], Instant.EPOCH);
        ZoneRules rules = zone.getRules();
        List<Integer> offsets = new ArrayList<>(List.of(rules.getOffset(first).getTotalSeconds()));
        List<String> changes = new ArrayList<>();
        for (ZoneOffsetTransition change = rules.nextTransition(first);
                change != null && !change.getInstant().isAfter(last);
                change = rules.nextTransition(change.getInstant())) {
            changes.add(change.getInstant().toString());
            offsets.add(change.getOffsetAfter().getTotalSeconds());
        }
        return routes.binding("offsets", offsets.toArray(new Integer[0]))
                .binding("changes", changes.toArray(new String[0]));
    }
}
