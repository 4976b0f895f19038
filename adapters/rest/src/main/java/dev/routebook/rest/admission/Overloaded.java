package dev.routebook.rest.admission;

/** Other calls hold the memory that this one needs. */
public final class Overloaded extends RuntimeException {
    Overloaded() {
        super("The service is busy with other large plans. Try again shortly.", null, false, false);
    }
}
