package dev.routebook.application.model;

/** Why a revision was made. */
public enum Cause {
    CREATE,
    REPLACE,
    RECOMPUTE,
    RESCHEDULE,
    RESTORE,
    ATTACH_REQUEST,
    /** A dispatcher's operations. */
    EDIT,
    /** The solver's answer about the rest of the day. */
    REPLAN,
    /** A driver's report has shown that an order, or its goods, are on another vehicle than was planned. */
    REPORT;

    /** To a route, a change of its whole plan is a replacement. */
    public Cause forRoute() {
        return this == RESTORE || this == EDIT || this == REPLAN || this == ATTACH_REQUEST ? REPLACE : this;
    }
}
