package dev.routebook.application.search;

/** Routes and plans without a start time come last in both directions. */
public record Order(Key key, boolean descending) {
    public static final Order NEWEST_FIRST = new Order(Key.CREATE_TIME, true);

    public enum Key {
        CREATE_TIME,
        VEHICLE_START_TIME
    }
}
