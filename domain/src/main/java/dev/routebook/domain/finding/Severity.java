package dev.routebook.domain.finding;

/** The gravest comes first. */
public enum Severity {
    /** The route contradicts itself, and isn't stored. */
    ERROR,
    /** The route is coherent, but can't be driven as planned or breaks a limit of its request. */
    VIOLATION,
    /** A derived figure or a detail is off. */
    WARNING
}
