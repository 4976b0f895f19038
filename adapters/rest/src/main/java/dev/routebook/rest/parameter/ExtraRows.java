package dev.routebook.rest.parameter;

import dev.routebook.application.call.Refusal;
import dev.routebook.formats.export.CsvRows;
import dev.routebook.formats.export.ExportFormat;
import jakarta.ws.rs.QueryParam;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;

public record ExtraRows(
        @QueryParam("include")
        @Parameter(
                description = "Rows for a csv beside its visits: any of skipped, ends and breaks, repeated or"
                        + " separated by commas. details adds the columns of each order's details.")
        @Schema(type = SchemaType.ARRAY, implementation = String.class)
        List<String> include) {
    private static final Map<String, CsvRows> BY_NAME = Arrays.stream(CsvRows.values())
            .collect(Collectors.toMap(rows -> rows.name().toLowerCase(Locale.ROOT), rows -> rows));

    private static final String DETAILS = "details";

    public boolean hasDetails() {
        return names().anyMatch(DETAILS::equalsIgnoreCase);
    }

    /** @throws Refusal if a name isn't known, or the format has no rows and would ignore it */
    public Set<CsvRows> of(ExportFormat format) {
        if (format != ExportFormat.CSV && !include.isEmpty()) {
            throw Refusal.invalid("include adds rows to a spreadsheet, and so needs format=csv.");
        }
        Map<String, Optional<CsvRows>> offered = new HashMap<>(Map.of(DETAILS, Optional.empty()));
        BY_NAME.forEach((name, rows) -> offered.put(name, Optional.of(rows)));
        return names().flatMap(name -> new Value("include", name).oneOf(offered).stream())
                .collect(Collectors.toSet());
    }

    private Stream<String> names() {
        return include.stream()
                .flatMap(names -> Arrays.stream(names.split(",", -1)))
                .map(String::strip);
    }
}
