package dev.routebook.rest.parameter;

import dev.routebook.application.model.search.Sort;
import dev.routebook.formats.json.schema.FieldNames;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.QueryParam;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;

public record Sorting(
        @QueryParam("orderBy")
        @DefaultValue("createTime desc")
        @Parameter(description = "What has no start time comes last.")
        @Schema(
                type = SchemaType.STRING,
                implementation = String.class,
                enumeration = {"createTime", "createTime desc", "vehicleStartTime", "vehicleStartTime desc"})
        Sort order) {
    static Sort parse(Value value) {
        Map<String, Sort> orders = new HashMap<>();
        for (Sort.Key key : Sort.Key.values()) {
            String name = FieldNames.camelCase(key.name().toLowerCase(Locale.ROOT));
            orders.putAll(Map.of(
                    name,
                    new Sort(key, false),
                    name + " asc",
                    new Sort(key, false),
                    name + " desc",
                    new Sort(key, true)));
        }
        return value.oneOf(orders);
    }
}
