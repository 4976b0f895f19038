package dev.routebook.application.call;

import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A use case won't do what was asked, and has changed nothing. */
public final class Refusal extends RuntimeException {
    public enum Reason {
        /** An argument is wrong. */
        INVALID,
        NOT_FOUND,
        /** The caller may not write in that fleet. */
        FORBIDDEN,
        /** It clashes with what is stored. */
        CONFLICT,
        /** The route or plan has changed since the caller read it. */
        STALE
    }

    /** What a {@link Reason#CONFLICT} is with. */
    public enum Clash {
        /** The idempotency key, or the report's or the picture's id, was used for another write. */
        KEY_REUSED,
        /** What the idempotency key stored has been deleted. */
        KEY_SPENT,
        EXTERNAL_ID_TAKEN,
        ROUTE_IN_PLAN,
        /** The plan is a draft or is superseded, and so doesn't take this. */
        NOT_ACTIVE,
        /** Drivers' reports or links would go with it, or stop working. */
        UNDER_WAY,
        /** It takes the plan's request, and there is none. */
        NO_REQUEST,
        /** It would undo what a driver has reported. */
        ALREADY_HAPPENED,
        /** The stop of a report is elsewhere. */
        NOT_ON_ROUTE,
        TOO_MANY_REPORTS,
        TOO_MANY_LINKS,
        TOO_MANY_ATTACHMENTS,
        /** The order's person has been forgotten, and this would bring some of them back. */
        ERASED,
        /** A solver's response is to another plan, or another revision. */
        FOREIGN_RESPONSE
    }

    private final Reason reason;
    private final @Nullable Clash clash;

    private Refusal(Reason reason, String message) {
        this(reason, null, message);
    }

    private Refusal(Reason reason, @Nullable Clash clash, String message) {
        super(message, null, false, false);
        this.reason = reason;
        this.clash = clash;
    }

    public static Refusal invalid(String message) {
        return new Refusal(Reason.INVALID, message);
    }

    public static Refusal notFound(String message) {
        return new Refusal(Reason.NOT_FOUND, message);
    }

    public static Refusal forbidden(String message) {
        return new Refusal(Reason.FORBIDDEN, message);
    }

    public static Refusal noSuch(String thing, Object id) {
        return notFound("There is no " + thing + " " + id + ". Check the id; it may have been deleted.");
    }

    public static Refusal noSuchOrder(UUID planId, int shipmentIndex) {
        return notFound(
                "Plan " + planId + " has no shipment " + shipmentIndex + ". Its /orders lists those that it has.");
    }

    public static Refusal erased(int shipmentIndex) {
        return conflict(
                Clash.ERASED,
                "Shipment " + shipmentIndex
                        + " has been erased, and takes nothing more about its person. Nothing was stored.");
    }

    public static Refusal conflict(Clash clash, String message) {
        return new Refusal(Reason.CONFLICT, clash, message);
    }

    public static Refusal underWay(String thing) {
        return conflict(
                Clash.UNDER_WAY,
                "This " + thing
                        + " has drivers' reports, which would be lost with it. Nothing was deleted. To delete them too, add force=true.");
    }

    public static Refusal stale(int revision) {
        return new Refusal(
                Reason.STALE,
                "The route has changed: it is now at revision " + revision
                        + ". Read it again, and repeat the change on that.");
    }

    public static Refusal stalePlan(int revision) {
        return new Refusal(
                Reason.STALE,
                "The plan has changed since that ETag: it is now at revision " + revision
                        + ". Read it again, and repeat the change on that.");
    }

    public static Refusal stalePredecessor(int revision) {
        return new Refusal(
                Reason.STALE,
                "The plan to supersede has changed: it is now at revision " + revision
                        + ". Nothing was changed. Read it again, and see that this plan has what it needs of that.");
    }

    public Reason reason() {
        return reason;
    }

    public @Nullable Clash clash() {
        return clash;
    }
}
