package dev.routebook.domain.request;

import static java.util.Objects.requireNonNullElse;

import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Prices for a request's vehicles. One that names a vehicle goes before one that doesn't, and a later before an earlier. */
public record NewPrices(List<Entry> entries) {
    public static final NewPrices NONE = new NewPrices(List.of());

    /** Without a label and an index it is for every vehicle. A price that is {@code null} stays. */
    public record Entry(
            @Nullable String vehicleLabel,
            @Nullable Integer vehicleIndex,
            @Nullable Double fixedCost,
            @Nullable Double costPerHour,
            @Nullable Double costPerTraveledHour,
            @Nullable Double costPerKilometer,
            @Nullable Double costPerTaskHour) {
        private boolean namesOne() {
            return vehicleLabel != null || vehicleIndex != null;
        }

        private boolean isFor(int index, Vehicle vehicle) {
            return (vehicleLabel == null || vehicleLabel.equals(vehicle.name()))
                    && (vehicleIndex == null || vehicleIndex == index);
        }

        private Vehicle.Rates over(Vehicle.Rates rates) {
            return new Vehicle.Rates(
                    requireNonNullElse(fixedCost, rates.fixedCost()),
                    requireNonNullElse(costPerHour, rates.costPerHour()),
                    requireNonNullElse(costPerTraveledHour, rates.costPerTraveledHour()),
                    requireNonNullElse(costPerKilometer, rates.costPerKilometer()),
                    requireNonNullElse(costPerTaskHour, rates.costPerTaskHour()));
        }
    }

    /** By index, the rates of each vehicle that an entry is for, though they may be what it has already. */
    public SortedMap<Integer, Vehicle.Rates> ratesIn(Request request) {
        List<Entry> inOrder =
                entries.stream().sorted(Comparator.comparing(Entry::namesOne)).toList();
        SortedMap<Integer, Vehicle.Rates> rates = new TreeMap<>();
        for (int i = 0; i < request.vehicles().size(); i++) {
            Vehicle vehicle = request.vehicles().get(i);
            for (Entry entry : inOrder) {
                if (entry.isFor(i, vehicle)) {
                    rates.put(i, entry.over(rates.getOrDefault(i, vehicle.rates())));
                }
            }
        }
        return rates;
    }

    /** The place of the first entry that is for none of its vehicles. */
    public OptionalInt firstStrangerIn(Request request) {
        return IntStream.range(0, entries.size())
                .filter(at -> entries.get(at).namesOne()
                        && IntStream.range(0, request.vehicles().size())
                                .noneMatch(i -> entries.get(at)
                                        .isFor(i, request.vehicles().get(i))))
                .findFirst();
    }
}
