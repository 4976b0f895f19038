package dev.routebook.persistence.search;

import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.zone.ZoneOffsetTransition;
import java.time.zone.ZoneRules;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The day on which a route starts, in the caller's zone or in its own. The query is given the zones' offsets and not
 * their names: PostgreSQL reads "+02:00" with the opposite sign and "CET" without summer time, and may not know a new zone.
 *
 * @param offsets one zone's, in seconds: the first, then the one after each change
 */
record LocalDays(List<Integer> offsets, List<Instant> changes) {
    /** More seconds than lie between the years 1 and 9999. Each zone has a stretch this long of one line of changes. */
    private static final long STRETCH = 1_000_000_000_000L;

    private static final String KEY = """
            to_char(timezone('UTC', start_time) + interval '1 second' * (select cast(:offsets as integer[]))[width_bucket(
                %d * coalesce(array_position(cast(:ownZones as text[]), time_zone), 1)
                    + cast(floor(date_part('epoch', start_time)) as bigint),
                (select cast(:changes as bigint[])))], '%%s')""".formatted(STRETCH);

    private static final long SECONDS_PER_DAY = Duration.ofDays(1).toSeconds();

    /** @param pattern as {@code to_char} takes it */
    static String key(String pattern) {
        return KEY.replace("%s", pattern);
    }

    static boolean changeIn(List<ZoneId> zones) {
        return zones.stream().anyMatch(zone -> !zone.getRules().isFixedOffset());
    }

    /** @param named {@code null} for each route's own */
    static Selection bind(Queries queries, Selection all, Scope scope, @Nullable ZoneId named) {
        Selection routes = named == null ? all.inKnownZones(scope) : all;
        List<ZoneId> zones = named == null ? scope.zones() : List.of(named);
        String sql = "select distinct cast(floor(date_part('epoch', start_time) / 86400) as bigint) from route"
                + routes.whereClause() + " order by 1";
        List<Long> days = changeIn(zones) ? queries.column(routes, sql, Long.class) : List.of();
        List<Integer> offsets = new ArrayList<>();
        List<Long> changes = new ArrayList<>();
        for (int i = 0; i < zones.size(); i++) {
            long origin = STRETCH * (i + 1);
            LocalDays local = on(days, zones.get(i).getRules());
            offsets.addAll(local.offsets);
            changes.add(origin - STRETCH / 2);
            local.changes.forEach(change -> changes.add(origin + change.getEpochSecond()));
        }
        return routes.binding("ownZones", named == null ? scope.zoneNames() : new String[0])
                .binding("offsets", offsets.toArray(new Integer[0]))
                .binding("changes", changes.toArray(new Long[0]));
    }

    /** Holds for just these days, in order. A route in a far year then adds one day, and not every summer until then. */
    static LocalDays on(List<Long> epochDays, ZoneRules rules) {
        List<Integer> offsets =
                new ArrayList<>(List.of(rules.getOffset(Instant.EPOCH).getTotalSeconds()));
        List<Instant> changes = new ArrayList<>();
        Consumer<Instant> note = time -> {
            int offset = rules.getOffset(time).getTotalSeconds();
            if (offset != offsets.get(offsets.size() - 1)) {
                changes.add(time);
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
