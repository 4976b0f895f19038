package dev.routebook.domain.request;

public enum TravelMode {
    DRIVING,
    WALKING,
    /** Only VROOM has it. */
    CYCLING
}
