package dev.routebook.application.call;

import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Who makes a call, and what they may do. To them, a fleet that they can't read has nothing.
 *
 * @param actor as a history names them
 * @param link for a driver, what their link opens
 */
public record Caller(
        String actor,
        Fleets readable,
        Fleets writable,
        @Nullable Linked link,
        @Nullable Tracked tracked) {
    public Caller(String actor, Fleets readable, Fleets writable, @Nullable Linked link) {
        this(actor, readable, writable, link, null);
    }

    /** The one order that a recipient's link opens. */
    public record Tracked(UUID planId, int shipmentIndex, boolean isRemoved) {}

    /**
     * @param routeId the one route of their fleet that it was made for
     * @param successor the plan that has taken the place of that route's, if one has
     */
    public record Linked(UUID routeId, @Nullable UUID successor) {}

    public static Caller unlimited(String actor) {
        return new Caller(actor, Fleets.ALL, Fleets.ALL, null);
    }

    public static Caller driver(String actor, Fleet fleet, Linked link) {
        return new Caller(actor, Fleets.of(Set.of(fleet)), Fleets.of(Set.of(fleet)), link);
    }

    /** They are of no fleet, so no other use case finds anything for them. */
    public static Caller recipient(String actor, Tracked order) {
        return new Caller(actor, Fleets.NONE, Fleets.NONE, null, order);
    }

    public boolean isRecipient() {
        return tracked != null;
    }

    public boolean isDriver() {
        return link != null;
    }

    /** Of any fleet. */
    public boolean mayRead() {
        return !isDriver() && !readable.equals(Fleets.NONE);
    }

    public boolean mayWrite() {
        return !isDriver() && !writable.equals(Fleets.NONE);
    }

    /** @throws Refusal unless they may write there */
    public void requireWriterOf(Fleet fleet) {
        if (!writable.contains(fleet)) {
            throw Refusal.forbidden(
                    "This call needs the role " + fleet + ":writer, which your key or token doesn't have.");
        }
    }

    /** @throws Refusal if they may not write where they name, or name none and could mean several */
    public Fleet fleetToStoreIn(@Nullable Fleet named) {
        if (named != null) {
            requireWriterOf(named);
            return named;
        }
        if (writable.contains(Fleet.DEFAULT)) {
            return Fleet.DEFAULT;
        }
        if (writable.listed().size() != 1) {
            throw Refusal.invalid(
                    "fleet is required: say which of " + String.join(", ", writable.names()) + " this is for.");
        }
        return writable.listed().iterator().next();
    }
}
