package dev.routebook.domain.account;

/** Why a day cost more or less than its plan. Causes are applied in this order. */
public enum CostCause {
    /** Stated costs become the request's. */
    REPRICED,
    /** One revision's own effect, without what the day had run up by then. */
    EDIT,
    START,
    /** Stops that weren't made go, and unfinished orders cost their penalties. */
    NOT_SERVED,
    /** Stops come in their real order, second attempts included. */
    SEQUENCE,
    VISITS,
    TRAVEL,
    BREAKS,
    /** What the measured times can't tell apart. */
    UNEXPLAINED
}
