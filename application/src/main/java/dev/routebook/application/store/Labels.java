package dev.routebook.application.store;

import dev.routebook.application.refusal.Refusal;
import java.util.List;

/** What a plan is found by. A lone route has tags, but no name. */
public record Labels(String name, List<String> tags) {
    private static final int MAX_TAGS = 32;
    private static final int MAX_LENGTH = 256;

    public Labels {
        tags = tags.stream().distinct().toList();
        if (tags.size() > MAX_TAGS) {
            throw Refusal.invalid("There are " + tags.size() + " values of tag; at most " + MAX_TAGS + " are allowed.");
        }
        if (tags.stream().anyMatch(tag -> tag.isEmpty() || !fits(tag))) {
            throw Refusal.invalid("Each tag must have 1 to " + MAX_LENGTH + " characters.");
        }
        if (!fits(name)) {
            throw Refusal.invalid("The name may have at most " + MAX_LENGTH + " characters.");
        }
    }

    /** If there is no name, these labels with as much of the given one as fits. */
    public Labels orNamed(String fallback) {
        if (!name.isEmpty()) {
            return this;
        }
        return new Labels(
                fits(fallback) ? fallback : fallback.substring(0, fallback.offsetByCodePoints(0, MAX_LENGTH)), tags);
    }

    private static boolean fits(String text) {
        return text.codePointCount(0, text.length()) <= MAX_LENGTH;
    }
}
