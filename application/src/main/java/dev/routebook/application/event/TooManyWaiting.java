package dev.routebook.application.event;

public final class TooManyWaiting extends RuntimeException {

    TooManyWaiting() {
        super(
                Feed.MOST_WAITING
                        + " readers are waiting for events on this replica already. Try again shortly, or without wait.",
                null,
                false,
                false);
    }
}
