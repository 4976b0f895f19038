package dev.routebook.application.model.search;

/** Routes and plans without a start time come last in both directions. */
public record Sort(Key key, boolean descending) {
    public static final Sort NEWEST_FIRST = new Sort(Key.CREATE_TIME, true);

    public enum Key {
        CREATE_TIME,
        VEHICLE_START_TIME,
        /** Like the two below, it is for routes. Those that lack the figure come last. */
        ROUTE_TOTAL_COST,
        TRAVEL_DISTANCE_METERS,
        TOTAL_DURATION;

        public boolean isForRoutesOnly() {
            return compareTo(VEHICLE_START_TIME) > 0;
        }
    }
}
