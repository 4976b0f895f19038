package dev.routebook.rest.parameter;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.routebook.application.store.StoredRoute;
import java.util.Arrays;
import java.util.stream.Stream;
import java.util.zip.CRC32C;

/**
 * A route's ETag: its revision, then a checksum of its findings if it has any. An edit of another route of the plan
 * can change those, which must refresh a cached copy but needn't stop an edit of this one.
 */
public final class EntityTags {
    private EntityTags() {}

    public static String of(StoredRoute route) {
        return "\"" + value(route) + "\"";
    }

    public static boolean anyIs(String header, StoredRoute route) {
        String current = value(route);
        return values(header).anyMatch(tag -> tag.equals("*") || tag.equals(current));
    }

    static boolean anyNames(String header, int revision) {
        return values(header)
                .anyMatch(tag ->
                        tag.equals("*") || tag.equals(Integer.toString(revision)) || tag.startsWith(revision + "-"));
    }

    private static String value(StoredRoute route) {
        if (route.findings().isEmpty()) {
            return Integer.toString(route.revision());
        }
        CRC32C checksum = new CRC32C();
        route.findings()
                .listed()
                .forEach(finding -> checksum.update((finding.path() + finding.message()).getBytes(UTF_8)));
        return route.revision() + "-" + Long.toHexString(checksum.getValue());
    }

    // Proxies that compress make tags weak, and shells drop quotes. Neither changes what a tag names.
    private static Stream<String> values(String header) {
        return Arrays.stream(header.split(",", -1))
                .map(tag -> tag.strip().replaceFirst("^W/", "").replace("\"", ""));
    }
}
