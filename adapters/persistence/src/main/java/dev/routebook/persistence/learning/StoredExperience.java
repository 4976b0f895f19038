package dev.routebook.persistence.learning;

import dev.routebook.application.call.Fleet;
import dev.routebook.application.call.MemoryBudget;
import dev.routebook.application.model.search.Period;
import dev.routebook.domain.learning.AskedVehicle;
import dev.routebook.domain.learning.AskedVisit;
import dev.routebook.domain.learning.Experience;
import dev.routebook.domain.learning.Measurements;
import dev.routebook.domain.learning.Place;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Each query walks an index back from its end, and stops at its limit. */
final class StoredExperience implements Experience {
    /** Their rows are weighed together, once they have been read. */
    private static final int KEYS_AT_ONCE = 200;

    private static final int BYTES_PER_SAMPLE = 160;
    private static final int BYTES_PER_LEG = 100;

    /** Steps from each day to the one before it, and so reads one row of each. */
    private static final String DAYS = """
            with recursive found (last) as (
                select max(day) from measured_route where fleet = ? and %1$s
                union all
                select (select max(day) from measured_route where fleet = ? and %1$s and day < last) from found where last is not null)
            select last - date '1970-01-01' from found where last is not null limit ?""";

    private static final String SAMPLES =
            "select array_agg(second), array_agg(planned_seconds), array_agg(actual_seconds) from (%s) as latest";

    private static final String LIKE = """
            select found.* from unnest(?, ?) with ordinality as wanted (key, seconds, number), lateral (%s) as found order by number""".formatted(
                    SAMPLES.formatted(
                            "select second, planned_seconds, actual_seconds from measured_visit where %s order by day desc, second desc limit ?"));

    private static final String ANY = SAMPLES.formatted("""
            select visit.* from (select route_id from measured_route where fleet = ? and %s order by day desc, start_time desc, route_id desc limit ?) as route,
            lateral (select second, planned_seconds, actual_seconds from measured_visit where route_id = route.route_id order by number) as visit limit ?""");

    private static final String DRIVES = """
            select number, found.* from unnest(?) with ordinality as wanted (key, number), lateral (
                select route_id, multiple, base_seconds, leg_seconds from measured_route
                where %s = key and cardinality(leg_seconds) > 0 and %s order by day desc, start_time desc limit ?) as found""";

    private final Rows rows;
    private final MemoryBudget budget;
    private final Fleet fleet;
    private final String period;

    StoredExperience(Rows rows, MemoryBudget budget, Fleet fleet, Period period) {
        this.rows = rows;
        this.budget = budget;
        this.fleet = fleet;
        this.period = StartedIn.sql(period);
    }

    @Override
    public List<LocalDate> latestDays(int most) {
        return rows.of(
                DAYS.formatted(period), row -> LocalDate.ofEpochDay(row.getInt(1)), fleet.name(), fleet.name(), most);
    }

    @Override
    public List<List<Sample>> visitsLike(List<AskedVisit> visits, boolean asPlanned, Days days, int most) {
        return inBatches(
                visits,
                visit -> visit.place().equals(Place.ANY),
                (some, anywhere) -> rows.of(
                        LIKE.formatted((anywhere ? "kind_key" : "place_key") + " = key and "
                                + (asPlanned ? "planned_seconds = seconds and " : "") + within(days)),
                        this::samples,
                        some.stream()
                                .mapToLong(visit ->
                                        anywhere ? Keys.ofKind(fleet, visit.kind()) : Keys.ofPlace(fleet, visit))
                                .toArray(),
                        some.stream().mapToLong(AskedVisit::seconds).toArray(),
                        most));
    }

    @Override
    public List<Sample> visits(Days days, int most) {
        return rows.of(ANY.formatted(within(days)), this::samples, fleet.name(), most, most)
                .get(0);
    }

    @Override
    public List<List<Drive>> drivesLike(List<AskedVehicle> vehicles, Days days, int most) {
        return inBatches(vehicles, vehicle -> vehicle.label().isEmpty(), (some, ofProfile) -> {
            List<List<Drive>> drives = Stream.<List<Drive>>generate(ArrayList::new)
                    .limit(some.size())
                    .toList();
            rows.of(
                            DRIVES.formatted(ofProfile ? "profile_key" : "vehicle_key", within(days)),
                            row -> Map.entry(row.getInt(1), drive(row)),
                            some.stream()
                                    .mapToLong(vehicle -> Keys.ofVehicle(fleet, vehicle.profile(), vehicle.label()))
                                    .toArray(),
                            most)
                    .forEach(found -> drives.get(found.getKey() - 1).add(found.getValue()));
            return drives;
        });
    }

    /** A batch holds only what one index finds. */
    private static <K, T> List<T> inBatches(
            List<K> keys, Predicate<K> isWide, BiFunction<List<K>, Boolean, List<T>> read) {
        List<T> all = new ArrayList<>();
        while (all.size() < keys.size()) {
            boolean wide = isWide.test(keys.get(all.size()));
            all.addAll(read.apply(
                    keys.subList(all.size(), keys.size()).stream()
                            .limit(KEYS_AT_ONCE)
                            .takeWhile(key -> isWide.test(key) == wide)
                            .toList(),
                    wide));
        }
        return all;
    }

    private String within(Days days) {
        return period + (days.areBefore() ? " and day < " : " and day >= ") + StartedIn.of(days.boundary());
    }

    private List<Sample> samples(ResultSet row) throws SQLException {
        if (row.getArray(1) == null) {
            return List.of();
        }
        Long[] times = (Long[]) row.getArray(1).getArray();
        Integer[] planned = (Integer[]) row.getArray(2).getArray();
        Integer[] actual = (Integer[]) row.getArray(3).getArray();
        budget.reserve((long) BYTES_PER_SAMPLE * times.length);
        return IntStream.range(0, times.length)
                .mapToObj(i -> new Sample(Instant.ofEpochSecond(times[i]), planned[i], actual[i]))
                .toList();
    }

    private Drive drive(ResultSet row) throws SQLException {
        Integer[] base = (Integer[]) row.getArray(4).getArray();
        Integer[] actual = (Integer[]) row.getArray(5).getArray();
        budget.reserve((long) BYTES_PER_LEG * base.length);
        return new Drive(
                row.getObject(2, UUID.class),
                row.getDouble(3),
                IntStream.range(0, base.length)
                        .mapToObj(i -> new Measurements.MeasuredLeg(base[i], actual[i]))
                        .toList());
    }
}
