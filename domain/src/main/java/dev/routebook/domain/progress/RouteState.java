package dev.routebook.domain.progress;

public enum RouteState {
    NOT_STARTED,
    UNDER_WAY,
    ENDED
}
