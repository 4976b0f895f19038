package dev.routebook.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.routebook.formats.input.Bytes;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** New prices, from a file or from options. */
final class PriceOptions {
    @Option(
            names = "--prices",
            paramLabel = "FILE",
            description = "Prices as the API takes them, {\"prices\": [...]}; - is standard input.")
    private @Nullable Path file;

    @Option(
            names = "--vehicle",
            paramLabel = "LABEL",
            description = "The vehicle that the options' prices are for. By default every one.")
    private @Nullable String vehicle;

    @Option(names = "--fixed-cost", paramLabel = "PRICE", description = "For using a vehicle at all.")
    private @Nullable BigDecimal fixedCost;

    @Option(names = "--cost-per-hour", paramLabel = "PRICE", description = "For each hour of a route.")
    private @Nullable BigDecimal costPerHour;

    @Option(names = "--cost-per-traveled-hour", paramLabel = "PRICE", description = "For each hour of travel.")
    private @Nullable BigDecimal costPerTraveledHour;

    @Option(names = "--cost-per-kilometer", paramLabel = "PRICE", description = "For each kilometre.")
    private @Nullable BigDecimal costPerKilometer;

    @Option(
            names = "--vroom-cost-per-task-hour",
            paramLabel = "PRICE",
            description = "For each hour of setup and service, in VROOM's plans.")
    private @Nullable BigDecimal vroomCostPerTaskHour;

    /** Empty if the plans are to keep their prices. */
    Optional<Bytes> json(InputStream standardInput) {
        ObjectNode price = JsonNodeFactory.instance.objectNode();
        put(price, "fixedCost", fixedCost);
        put(price, "costPerHour", costPerHour);
        put(price, "costPerTraveledHour", costPerTraveledHour);
        put(price, "costPerKilometer", costPerKilometer);
        put(price, "vroomCostPerTaskHour", vroomCostPerTaskHour);
        if (file != null) {
            if (!price.isEmpty() || vehicle != null) {
                throw new Trouble("--prices goes with no other price and no --vehicle. Put them all in the file.");
            }
            return Optional.of(new PlanFiles(standardInput, null, new Inputs()).bytes(file));
        }
        if (price.isEmpty()) {
            if (vehicle != null) {
                throw new Trouble("--vehicle needs a price, such as --cost-per-kilometer 0.62.");
            }
            return Optional.empty();
        }
        if (vehicle != null) {
            price.put("vehicleLabel", vehicle);
        }
        return Optional.of(Bytes.of(body(price)));
    }

    private static void put(ObjectNode price, String field, @Nullable BigDecimal amount) {
        if (amount != null) {
            price.put(field, amount);
        }
    }

    private static byte[] body(ObjectNode price) {
        return ("{\"prices\": [" + price + "]}").getBytes(UTF_8);
    }
}
