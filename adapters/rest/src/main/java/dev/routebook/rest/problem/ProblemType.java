package dev.routebook.rest.problem;

import java.util.Locale;

/** Every kind of problem. Its URI is for programs, and never changes; {@code docs/api.md} explains each. */
public enum ProblemType {
    UNREADABLE_BODY(400),
    INVALID_PARAMETER(400),
    IMPOSSIBLE_REPORT(400),
    WRONG_OPERATION(400),
    NO_CREDENTIALS(401),
    BAD_CREDENTIALS(401),
    MISSING_ROLE(403),
    FOREIGN_HOST(403),
    CROSS_ORIGIN(403),
    NOT_FOUND(404),
    UNKNOWN_PATH(404),
    METHOD_NOT_ALLOWED(405),
    NOT_ACCEPTABLE(406),
    SLOW_UPLOAD(408),
    KEY_REUSED(409),
    KEY_SPENT(409),
    EXTERNAL_ID_TAKEN(409),
    ROUTE_IN_PLAN(409),
    NOT_ACTIVE(409),
    WOULD_UNDO(409),
    UNDER_WAY(409),
    NO_REQUEST(409),
    ALREADY_HAPPENED(409),
    EDIT_CONFLICT(409),
    NOT_ON_ROUTE(409),
    TOO_MANY_REPORTS(409),
    TOO_MANY_LINKS(409),
    TOO_MANY_ATTACHMENTS(409),
    ERASED(409),
    FOREIGN_RESPONSE(409),
    CURSOR_EXPIRED(410),
    STALE_REVISION(412),
    TOO_LARGE(413),
    CONTRADICTION(422),
    UNKNOWN_ORDER(422),
    NO_PLACE(422),
    UNKNOWN_POSITION(422),
    UNSCHEDULABLE(422),
    CONDITION_REQUIRED(428),
    INTERNAL(500),
    OVERLOADED(503),
    CONTENDED(503),
    OUT_OF_TIME(503),
    DATABASE_UNAVAILABLE(503),
    ISSUER_UNAVAILABLE(503);

    private final int status;

    ProblemType(int status) {
        this.status = status;
    }

    public int status() {
        return status;
    }

    public String uri() {
        return "urn:routebook:problem:" + name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
