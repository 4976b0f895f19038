package dev.routebook.rest.plan;

import dev.routebook.application.call.Refusal;
import dev.routebook.domain.request.NewPrices;
import dev.routebook.rest.body.JsonBody;
import io.quarkus.runtime.annotations.RegisterForReflection;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@RegisterForReflection
@Schema(
        name = "Prices",
        description =
                "New prices. An entry that names a vehicle goes before one that doesn't, and a later before an earlier.")
public record PricesBody(@Schema(maxItems = 1_000) @Nullable List<Price> prices) implements JsonBody {
    private static final int MOST = 1_000;
    private static final double HIGHEST = 1e12;

    @RegisterForReflection
    @Schema(
            name = "Price",
            description =
                    "Prices for the vehicles of that label or index, or else for all. One that is left out stays.")
    public record Price(
            @Nullable String vehicleLabel,
            @Nullable Integer vehicleIndex,
            @Nullable Double fixedCost,
            @Nullable Double costPerHour,
            @Nullable Double costPerTraveledHour,
            @Nullable Double costPerKilometer,
            @Nullable Double vroomCostPerTaskHour) {
        private NewPrices.Entry toEntry(String place) {
            if (Stream.of(fixedCost, costPerHour, costPerTraveledHour, costPerKilometer, vroomCostPerTaskHour)
                    .allMatch(Objects::isNull)) {
                throw Refusal.invalid(
                        place
                                + " has no price. Give fixedCost, costPerHour, costPerTraveledHour, costPerKilometer or vroomCostPerTaskHour.");
            }
            return new NewPrices.Entry(
                    vehicleLabel,
                    vehicleIndex,
                    price(place + "/fixedCost", fixedCost),
                    price(place + "/costPerHour", costPerHour),
                    price(place + "/costPerTraveledHour", costPerTraveledHour),
                    price(place + "/costPerKilometer", costPerKilometer),
                    price(place + "/vroomCostPerTaskHour", vroomCostPerTaskHour));
        }
    }

    static NewPrices toPrices(@Nullable PricesBody body) {
        List<Price> all = body == null || body.prices == null ? List.of() : body.prices;
        if (all.size() > MOST) {
            throw Refusal.invalid("There are " + all.size() + " prices; one call takes at most " + MOST + ".");
        }
        return new NewPrices(IntStream.range(0, all.size())
                .mapToObj(i -> all.get(i).toEntry("/prices/" + i))
                .toList());
    }

    private static @Nullable Double price(String place, @Nullable Double price) {
        if (price != null && !(price >= 0 && price <= HIGHEST)) {
            throw Refusal.invalid(place + " must lie between 0 and 1e12, but is " + price + ".");
        }
        // Adding 0 makes the -0 of JSON equal to the 0 that is stored.
        return price == null ? null : price + 0.0;
    }
}
