package dev.routebook.domain.day;

import dev.routebook.domain.journal.JournalEntry;
import dev.routebook.domain.report.DriverReport;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Supplier;

/**
 * The facts of a plan's day. Reports and the journal are fetched only where they are needed.
 *
 * @param reports for each vehicle that has any, those that stand, in the order in which they came
 * @param journal by shipment index, the entries about the orders that have had it, the earliest first
 * @param carriedTo by shipment index, the active plan in which the order goes on
 * @param statedGoods by shipment index, whether the order has goods, if its details say
 */
public record Known(
        boolean isFollowed,
        Map<Integer, Supplier<List<DriverReport>>> reports,
        IntFunction<List<JournalEntry>> journal,
        Map<Integer, Sequel> carriedTo,
        IntFunction<Optional<Boolean>> statedGoods) {
    public Known(
            boolean isFollowed,
            Map<Integer, Supplier<List<DriverReport>>> reports,
            IntFunction<List<JournalEntry>> journal,
            Map<Integer, Sequel> carriedTo) {
        this(isFollowed, reports, journal, carriedTo, index -> Optional.empty());
    }

    public static final Known NOTHING = new Known(false, Map.of(), index -> List.of(), Map.of());

    List<DriverReport> reportsOf(int vehicleIndex) {
        Supplier<List<DriverReport>> its = reports.get(vehicleIndex);
        return its == null || !isFollowed ? List.of() : its.get();
    }
}
