package dev.routebook.domain.plan;

/** The solver in whose format a plan came. Whichever it was, the plan is kept in Google's. */
public enum Source {
    GOOGLE,
    VROOM
}
