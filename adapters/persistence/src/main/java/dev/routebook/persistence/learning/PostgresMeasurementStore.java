package dev.routebook.persistence.learning;

import dev.routebook.application.call.Fleet;
import dev.routebook.application.call.Fleets;
import dev.routebook.application.call.MemoryBudget;
import dev.routebook.application.model.learning.SlowPlace;
import dev.routebook.application.model.search.Period;
import dev.routebook.application.port.MeasurementStore;
import dev.routebook.domain.geo.LatLng;
import dev.routebook.domain.learning.Experience;
import dev.routebook.domain.learning.Place;
import dev.routebook.domain.learning.VisitKind;
import dev.routebook.persistence.column.StoredText;
import jakarta.inject.Singleton;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.UUID;

@Singleton
final class PostgresMeasurementStore implements MeasurementStore {
    private static final int BYTES_PER_PLACE = 1_000;

    /** Each fleet's last entry in the index, without a look at the others. */
    private static final String LATEST_DAY = """
            with recursive fleets (name) as (
                select min(fleet) from measured_route
                union all
                select (select min(fleet) from measured_route where fleet > name) from fleets where name is not null)
            select max(day) - date '1970-01-01' from fleets, lateral (select max(day) as day from measured_route where fleet = name) as latest
            where (? or name = any (?)) having max(day) is not null""";

    private static final String SLOW = """
            with visits as (
                select fleet, visit.* from (select route_id, fleet from measured_route where (? or fleet = any (?)) and %s) as route,
                lateral (select route_id, number, place_key, second, planned_seconds, actual_seconds from measured_visit
                         where route_id = route.route_id and place_key is not null offset 0) as visit),
            slow as (
                select * from (
                    select fleet, place_key, count(*) as visits,
                           percentile_cont(0.5) within group (order by planned_seconds) as planned,
                           percentile_cont(0.5) within group (order by actual_seconds) as actual,
                           percentile_cont(0.5) within group (order by actual_seconds - planned_seconds) as overrun,
                           (array_agg(route_id order by second desc, route_id, number))[1] as route_id,
                           (array_agg(number order by second desc, route_id, number))[1] as number
                    from visits group by fleet, place_key having count(*) >= ?) as places
                where overrun >= 1 order by overrun desc, visits desc, place_key limit ?)
            select slow.fleet, latitude, longitude, place_id, visit.tags, is_pickup, visit_types, visits, planned, actual, overrun,
                   (select plan_id from route_progress where route_id = slow.route_id), shipment_index, shipment_label
            from slow join measured_visit as visit using (route_id, number) order by overrun desc, visits desc, slow.place_key""";

    private final Rows rows;
    private final MemoryBudget budget;

    PostgresMeasurementStore(Rows rows, MemoryBudget budget) {
        this.rows = rows;
        this.budget = budget;
    }

    @Override
    public Experience of(Fleet fleet, Period period) {
        return new StoredExperience(rows, budget, fleet, period);
    }

    @Override
    public Optional<LocalDate> latestDay(Fleets scope) {
        return rows
                .of(
                        LATEST_DAY,
                        row -> LocalDate.ofEpochDay(row.getInt(1)),
                        scope.isAll(),
                        scope.names().toArray(String[]::new))
                .stream()
                .findFirst();
    }

    @Override
    public List<SlowPlace> slowPlaces(Fleets scope, Period period, int fewestVisits, int most) {
        return rows.of(
                SLOW.formatted(StartedIn.sql(period)),
                this::placeOf,
                scope.isAll(),
                scope.names().toArray(String[]::new),
                fewestVisits,
                most);
    }

    private SlowPlace placeOf(ResultSet row) throws SQLException {
        LatLng position = row.getObject(2) == null ? null : new LatLng(row.getDouble(2), row.getDouble(3));
        String label = StoredText.unescape(row.getString(14));
        budget.reserve(BYTES_PER_PLACE + 2L * label.length());
        return new SlowPlace(
                new Fleet(row.getString(1)),
                new Place(position, StoredText.unescape(row.getString(4)), texts(row, 5)),
                new VisitKind(row.getBoolean(6), texts(row, 7)),
                row.getLong(8),
                seconds(row, 9),
                seconds(row, 10),
                seconds(row, 11),
                row.getObject(12, UUID.class),
                row.getInt(13),
                label);
    }

    private static List<String> texts(ResultSet row, int column) throws SQLException {
        return row.getArray(column) == null
                ? List.of()
                : StoredText.unescapeAll((String[]) row.getArray(column).getArray());
    }

    private static Duration seconds(ResultSet row, int column) throws SQLException {
        return Duration.ofSeconds(Math.round(row.getDouble(column)));
    }
}
