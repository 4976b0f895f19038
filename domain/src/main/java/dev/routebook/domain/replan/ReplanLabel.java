package dev.routebook.domain.replan;

import java.time.Instant;
import java.util.Optional;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The label of a request for the rest of a day, which the solver's response repeats. */
public record ReplanLabel(UUID planId, int revision, Instant at) {

    private static final Pattern FORM = Pattern.compile(
            "routebook/(\\p{XDigit}{8}(?:-\\p{XDigit}{4}){3}-\\p{XDigit}{12})/(\\d{1,9})/(-?\\d{1,12})");

    public static Optional<ReplanLabel> parse(String text) {
        Matcher parts = FORM.matcher(text);
        return parts.matches()
                ? Optional.of(new ReplanLabel(
                        UUID.fromString(parts.group(1)),
                        Integer.parseInt(parts.group(2)),
                        Instant.ofEpochSecond(Long.parseLong(parts.group(3)))))
                : Optional.empty();
    }

    public String text() {
        return "routebook/" + planId + "/" + revision + "/" + at.getEpochSecond();
    }
}
