package dev.routebook.rest.details;

import static java.util.Objects.requireNonNullElse;

import dev.routebook.application.model.details.Driver;
import dev.routebook.rest.answer.DetailsJson;
import dev.routebook.rest.body.JsonBody;
import java.util.List;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(name = "RouteDriver", description = "Who drives a route. What isn't known is left out.")
public record NamedDriverJson(
        UUID routeId, @Nullable String name, @Nullable String phone) {
    @Schema(name = "RouteDrivers", description = "Of the routes that have one.")
    public record Listed(List<NamedDriverJson> drivers) {}

    @Schema(name = "NewDriver", description = "Takes the place of the route's driver. With neither field, it has none.")
    public record Body(
            @Schema(maxLength = 256) @Nullable String name,
            @Schema(maxLength = 256) @Nullable String phone) implements JsonBody {
        Driver toDriver() {
            return new Driver(requireNonNullElse(name, ""), requireNonNullElse(phone, ""));
        }
    }

    static NamedDriverJson of(UUID routeId, Driver it) {
        return new NamedDriverJson(routeId, DetailsJson.stated(it.name()), DetailsJson.stated(it.phone()));
    }
}
