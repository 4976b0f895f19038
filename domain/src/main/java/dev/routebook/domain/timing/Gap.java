package dev.routebook.domain.timing;

/** What lies between two events: travel, which a break may interrupt, and then a delay, which it may not. */
public record Gap(long travel, long delay) {
    static final Gap NONE = new Gap(0, 0);
}
