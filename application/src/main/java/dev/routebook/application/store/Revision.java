package dev.routebook.application.store;

import dev.routebook.domain.route.Metrics;
import java.time.Instant;

/** An entry in a route's history. */
public record Revision(
        int revision, Instant createTime, Cause cause, String actor, Metrics metrics, double routeTotalCost) {
    public enum Cause {
        CREATE,
        REPLACE,
        RECOMPUTE,
        RESCHEDULE,
        /** Of a plan only: the routes that it changes are replaced. */
        RESTORE,
        /** Of a plan only. */
        ATTACH_REQUEST,
        /** Of a plan only: a dispatcher's operations. The routes that they change are replaced. */
        EDIT,
        /** Of a plan only: the solver's answer about the rest of the day. The routes that it changes are replaced. */
        REPLAN,
        /** Stands for a stored cause that only a later release knows. */
        OTHER
    }
}
