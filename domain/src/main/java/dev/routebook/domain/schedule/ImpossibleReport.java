package dev.routebook.domain.schedule;

/** A report can't be true of its route. */
public final class ImpossibleReport extends RuntimeException {
    public ImpossibleReport(String message) {
        super(message, null, false, false);
    }
}
