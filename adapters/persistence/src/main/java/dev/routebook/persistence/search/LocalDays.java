package dev.routebook.persistence.search;

import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.zone.ZoneOffsetTransition;
import java.time.zone.ZoneRules;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/**
 * The day on which a route starts, in the caller's zone. The query is given the zone's offsets and not its name:
 * PostgreSQL reads "+02:00" with the opposite sign and "CET" without summer time, and may not know a new zone.
 */
final class LocalDays {
    static final String KEY = """
            to_char(timezone('UTC', start_time) + interval '1 second' * (select cast(:offsets as integer[]))[
                1 + width_bucket(start_time, (select cast(:changes as timestamptz[])))], 'YYYY-MM-DD')""";

    private static final long SECONDS_PER_DAY = Duration.ofDays(1).toSeconds();

    private LocalDays() {}

    /**
     * Binds the zone's offsets, and the times at which they change, on just those days on which the routes start. A
     * route in a far year then adds one day, and not every summer until then.
     */
    static Selection bind(Queries queries, Selection routes, ZoneId zone) {
        ZoneRules rules = zone.getRules();
        List<Integer> offsets =
                new ArrayList<>(List.of(rules.getOffset(Instant.EPOCH).getTotalSeconds()));
        List<String> changes = new ArrayList<>();
        Consumer<Instant> note = time -> {
            int offset = rules.getOffset(time).getTotalSeconds();
            if (offset != offsets.get(offsets.size() - 1)) {
                changes.add(time.toString());
                offsets.add(offset);
            }
        };
        String days = "select distinct cast(floor(date_part('epoch', start_time) / 86400) as bigint) from route"
                + routes.whereClause() + " order by 1";
        for (long day : rules.isFixedOffset() ? List.<Long>of() : queries.run(routes, days, Long.class)) {
            Instant midnight = Instant.ofEpochSecond(day * SECONDS_PER_DAY);
            note.accept(midnight);
            for (ZoneOffsetTransition change = rules.nextTransition(midnight);
                    change != null && change.getInstant().isBefore(midnight.plusSeconds(SECONDS_PER_DAY));
                    change = rules.nextTransition(change.getInstant())) {
                note.accept(change.getInstant());
            }
        }
        return routes.binding("offsets", offsets.toArray(new Integer[0]))
                .binding("changes", changes.toArray(new String[0]));
    }
}
