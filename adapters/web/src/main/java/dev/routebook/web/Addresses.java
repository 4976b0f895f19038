package dev.routebook.web;

import dev.routebook.application.call.Refusal;
import java.util.UUID;

/** Reads the ids in a page's address, which a person may have mistyped. */
final class Addresses {
    private Addresses() {}

    static UUID id(String thing, String text) {
        try {
            return UUID.fromString(text);
        } catch (IllegalArgumentException malformed) {
            throw Refusal.notFound("There is no such " + thing + ". Check the address.");
        }
    }
}
