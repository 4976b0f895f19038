package dev.routebook.rest.call;

import dev.routebook.application.refusal.Refusal;
import dev.routebook.application.search.Period;
import dev.routebook.formats.input.Unreadable;
import dev.routebook.formats.json.Rfc3339;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.UUID;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A call's query parameters. A wrong or unknown one is refused by name, so that a typo can't widen a search. */
public final class Query {
    private static final Pattern DATE = Pattern.compile("\\d{4}-\\d\\d-\\d\\d");

    private final Map<String, List<String>> parameters;

    Query(Map<String, List<String>> parameters, List<String> known) {
        this.parameters = parameters;
        for (String name : parameters.keySet()) {
            if (!known.contains(name)) {
                throw Refusal.invalid(Unreadable.quote(name) + " isn't a parameter of this call. "
                        + (known.isEmpty() ? "It takes none." : "It takes " + String.join(", ", known) + "."));
            }
        }
    }

    public List<String> all(String name) {
        return parameters.getOrDefault(name, List.of());
    }

    public Optional<String> text(String name) {
        List<String> values = all(name);
        if (values.size() > 1) {
            throw Refusal.invalid(name + " is given " + values.size() + " times, but takes one value.");
        }
        return values.stream().findFirst();
    }

    public Optional<Boolean> flag(String name) {
        return choice(name, Map.of("true", true, "false", false));
    }

    public boolean isSet(String name) {
        return flag(name).orElse(false);
    }

    public Optional<Integer> positive(String name) {
        return parsed(
                name,
                "a whole number from 1",
                value -> value.matches("0*[1-9]\\d{0,8}") ? Integer.valueOf(value) : null);
    }

    public Optional<UUID> id(String name) {
        return parsed(
                name, "an id, which is a UUID", value -> Call.parseId(value).orElse(null));
    }

    /** Letter case doesn't matter. */
    public <T> Optional<T> choice(String name, Map<String, T> options) {
        Map<String, T> byName = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        byName.putAll(options);
        return parsed(name, "one of " + String.join(", ", byName.keySet()), byName::get);
    }

    public ZoneId timeZone() {
        return parsed("timeZone", "a zone such as Europe/Paris or an offset such as +02:00", value -> {
                    try {
                        return ZoneId.of(value.replace(' ', '+'));
                    } catch (DateTimeException unknown) {
                        return null;
                    }
                })
                .orElse(ZoneOffset.UTC);
    }

    public Optional<Instant> time(String name) {
        return text(name).map(value -> {
            try {
                // An offset's "+" that wasn't encoded arrives as a space.
                return Rfc3339.parse(value.replaceFirst("(?<=:\\d\\d(?:\\.\\d{1,9})?) (?=\\d\\d(?::?\\d\\d)?$)", "+"));
            } catch (DateTimeException wrong) {
                throw Refusal.invalid(name + ": " + wrong.getMessage());
            }
        });
    }

    /** {@code from} and {@code to}. A date stands for that whole day in {@code timeZone}. */
    public Period period() {
        ZoneId zone = timeZone();
        Instant from = bound("from", zone, 0);
        Instant to = bound("to", zone, 1);
        if (from != null && from.equals(to) && isDate("to")) {
            throw Refusal.invalid("from is later than to.");
        }
        return new Period(from, to);
    }

    private @Nullable Instant bound(String name, ZoneId zone, int daysLater) {
        if (!isDate(name)) {
            return time(name).orElse(null);
        }
        return parsed(name, "a day that exists", value -> {
                    try {
                        return LocalDate.parse(value)
                                .plusDays(daysLater)
                                .atStartOfDay(zone)
                                .toInstant();
                    } catch (DateTimeException impossible) {
                        return null;
                    }
                })
                .orElse(null);
    }

    private boolean isDate(String name) {
        return text(name).filter(DATE.asMatchPredicate()).isPresent();
    }

    /** @param parser gives {@code null} for a value that isn't what is expected */
    private <T> Optional<T> parsed(String name, String expected, Function<String, @Nullable T> parser) {
        return text(name).map(value -> {
            T parsed = parser.apply(value);
            if (parsed == null) {
                throw Refusal.invalid(name + " must be " + expected + ", but is " + Unreadable.quote(value) + ".");
            }
            return parsed;
        });
    }
}
