package dev.routebook.rest.parameter;

import dev.routebook.application.call.Refusal;
import dev.routebook.application.model.search.Area;
import dev.routebook.formats.input.Unreadable;
import dev.routebook.formats.json.schema.Rfc3339;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A query parameter as it was sent. A wrong one is refused with its name and what was expected. */
public record Value(String name, String text) {
    private static final Pattern ID = Pattern.compile("\\p{XDigit}{8}(?:-\\p{XDigit}{4}){3}-\\p{XDigit}{12}");
    private static final String NUMBER = "-?\\d{1,18}(\\.\\d{1,30})?([eE]-?\\d{1,2})?";
    private static final Pattern COUNT = Pattern.compile("0*\\d{1,9}");

    static Optional<UUID> parseId(String text) {
        return ID.matcher(text).matches() ? Optional.of(UUID.fromString(text)) : Optional.empty();
    }

    boolean flag() {
        return oneOf(Map.of("true", true, "false", false));
    }

    int count() {
        if (!COUNT.matcher(text).matches()) {
            throw isNot("a whole number from 1");
        }
        return Integer.parseInt(text);
    }

    double number() {
        if (!text.matches(NUMBER)) {
            throw isNot("a number such as 120.5");
        }
        return Double.parseDouble(text);
    }

    Area area() {
        double[] edges = Arrays.stream(text.split(" *, *", -1))
                .mapToDouble(edge -> edge.matches(NUMBER) ? Double.parseDouble(edge) : Double.NaN)
                .toArray();
        if (edges.length == 4
                && Math.abs(edges[0]) <= 180
                && Math.abs(edges[2]) <= 180
                && -90 <= edges[1]
                && edges[1] <= edges[3]
                && edges[3] <= 90) {
            return new Area(edges[0], edges[1], edges[2], edges[3]);
        }
        throw isNot("west,south,east,north in degrees, such as 2.2,48.8,2.5,48.9");
    }

    UUID id() {
        return parseId(text).orElseThrow(() -> isNot("an id, which is a UUID"));
    }

    /** Letter case doesn't matter. */
    <T> T oneOf(Map<String, T> options) {
        Map<String, T> byName = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        byName.putAll(options);
        return Optional.ofNullable(byName.get(text))
                .orElseThrow(() -> isNot("one of " + String.join(", ", byName.keySet())));
    }

    /** With commas between them. */
    public <E extends Enum<E>> List<E> someOf(E[] constants) {
        Map<String, E> options = Arrays.stream(constants)
                .collect(Collectors.toMap(it -> it.name().toLowerCase(Locale.ROOT), it -> it));
        return Arrays.stream(text.split(" *, *", -1))
                .map(one -> new Value(name, one).oneOf(options))
                .toList();
    }

    public ZoneId zone() {
        try {
            return ZoneId.of(text.replace(' ', '+'));
        } catch (DateTimeException unknown) {
            throw isNot("a zone such as Europe/Paris or an offset such as +02:00");
        }
    }

    Instant time() {
        return timeWithOffset().toInstant();
    }

    OffsetDateTime timeWithOffset() {
        try {
            // An offset's "+" that wasn't encoded arrives as a space.
            String spelt = text.replaceFirst("(?<=:\\d\\d(?:\\.\\d{1,9})?) (?=\\d\\d(?::?\\d\\d)?$)", "+");
            return Rfc3339.parse(spelt).atOffset(Rfc3339.offsetOf(spelt));
        } catch (DateTimeException wrong) {
            throw Refusal.invalid(name + ": " + wrong.getMessage());
        }
    }

    public Refusal isNot(String expected) {
        return Refusal.invalid(name + " must be " + expected + ", but is " + Unreadable.quote(text) + ".");
    }
}
