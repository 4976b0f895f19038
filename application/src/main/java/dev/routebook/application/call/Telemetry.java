package dev.routebook.application.call;

import dev.routebook.domain.finding.Findings;
import java.time.Duration;

/** Counts and times the work. It is never told a label or a location. */
public interface Telemetry {
    /** For a process that ends before anyone could ask. */
    Telemetry NONE = new Unmeasured();

    enum UseCase {
        STORE_PLAN,
        READ_PLAN,
        DELETE_PLAN,
        STORE_ROUTE,
        READ_ROUTE,
        DELETE_ROUTE,
        REPLACE,
        RECOMPUTE,
        RESCHEDULE,
        VALIDATE,
        DIFF,
        SEARCH,
        STATISTICS,
        EXPIRE,
        RESTORE,
        ATTACH_REQUEST,
        PATCH_PLAN,
        PATCH_ROUTE,
        INDEX,
        RECHECK,
        EDIT,
        PREVIEW_EDIT,
        SUGGEST,
        SCHEDULE,
        ASK_ROUTER,
        REPORT,
        RETRACT,
        READ_REPORTS,
        PROGRESS,
        READ_ORDERS,
        LINK,
        WATCH,
        READ_EVENTS,
        READ_WEBHOOKS,
        ASK_REPLAN,
        REPLAN,
        RECOMPUTE_PLAN,
        RECOMPUTE_PLANS,
        EXTRACT,
        SET_DETAILS,
        PROMISE,
        DRIVER,
        STORE_PICTURE,
        READ_PICTURE,
        TRACK,
        ERASE,
        REMOVE_GEOMETRY,
        ACCOUNT,
        CLOSE_ROUTES,
        CORRECT,
        SLOW_PLACES
    }

    enum Refused {
        UNREADABLE,
        CONTRADICTORY,
        TOO_LARGE,
        OVERLOADED,
        CONFLICT,
        UNAVAILABLE,
        OUT_OF_TIME,
        CLIENT_LEFT
    }

    enum Delivery {
        DELIVERED,
        FAILED,
        PASSED_OVER
    }

    /** @see Measured */
    void took(UseCase useCase, Duration time);

    void stored(int routes, long visits);

    void found(Findings findings);

    void refused(Refused reason);

    /** A change is worked out again, since another got in first. */
    void retried();

    /** The router gave a usable road for so many of the legs that it was asked about. */
    void routed(int found, int asked);

    /** So many more readers wait for events, or fewer. */
    void waiting(int change);

    /** So many revisions of plans, and lone routes, still have the verdict of earlier rules. */
    void awaitingRecheck(long count);

    void delivered(String webhook, Delivery outcome, long events);

    /** @param lag the age of the oldest event that the webhook has yet to get */
    void lagging(String webhook, Duration lag);
}
