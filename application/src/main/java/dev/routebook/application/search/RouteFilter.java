package dev.routebook.application.search;

import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Routes whose newest revision meets every condition that is given. Labels match exactly.
 *
 * @param finding the name of a code or of a severity
 */
public record RouteFilter(
        @Nullable UUID planId,
        List<String> tags,
        @Nullable String vehicleLabel,
        @Nullable String shipmentLabel,
        Period period,
        @Nullable Boolean used,
        @Nullable String finding) {}
