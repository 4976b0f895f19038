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
 *
 * @param offsets in seconds: the first, then the one after each change
 */
record LocalDays(List<Integer> offsets, List<String> changes) {
    static final String KEY = """
            to_char(timezone('UTC', start_time) + interval '1 second' * (select cast(:offsets as integer[]))[
                1 + width_bucket(start_time, (select cast(:changes as timestamptz[])))], 'YYYY-MM-DD')""";

    private static final long SECONDS_PER_DAY = Duration.ofDays(1).toSeconds();

    static Selection bind(Queries queries, Selection routes, ZoneId zone) {
        String days = "select distinct cast(floor(date_part('epoch', start_time) / 86400) as bigint) from route"
                + routes.whereClause() + " order by 1";
        ZoneRules rules = zone.getRules();
        LocalDays local = on(rules.isFixedOffset() ? List.of() : queries.column(routes, days, Long.class), rules);
        return routes.binding("offsets", local.offsets.toArray(new Integer[0]))
                .binding("changes", local.changes.toArray(new String[0]));
    }

    /** Holds for just these days, in order. A route in a far year then adds one day, and not every summer until then. */
    static LocalDays on(List<Long> epochDays, ZoneRules rules) {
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
        for (long day : epochDays) {
            Instant midnight = Instant.ofEpochSecond(day * SECONDS_PER_DAY);
            note.accept(midnight);
            for (ZoneOffsetTransition change = rules.nextTransition(midnight);
                    change != null && change.getInstant().isBefore(midnight.plusSeconds(SECONDS_PER_DAY));
                    change = rules.nextTransition(change.getInstant())) {
                note.accept(change.getInstant());
            }
        }
        return new LocalDays(offsets, changes);
    }
}
