package dev.routebook.application.model.details;

import dev.routebook.application.call.Refusal;
import dev.routebook.domain.details.Details;
import java.util.stream.Stream;

/** Who drives a route. What isn't known is empty. */
public record Driver(String name, String phone) {
    public static final Driver NONE = new Driver("", "");

    public Driver {
        name = name.strip();
        phone = phone.strip();
        if (Stream.of(name, phone).anyMatch(text -> text.codePointCount(0, text.length()) > Details.LONGEST_LINE)) {
            throw Refusal.invalid("name and phone may each have " + Details.LONGEST_LINE + " characters.");
        }
    }
}
