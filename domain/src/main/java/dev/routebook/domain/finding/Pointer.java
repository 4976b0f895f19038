package dev.routebook.domain.finding;

/** Builds the JSON Pointers (RFC 6901) of findings. */
public final class Pointer {
    private Pointer() {}

    public static String route(int index) {
        return "/routes/" + index;
    }

    public static String visit(int index) {
        return "/visits/" + index;
    }

    public static String transition(int index) {
        return "/transitions/" + index;
    }

    public static String driverBreak(int index) {
        return "/breaks/" + index;
    }

    public static String skipped(int index) {
        return "/skippedShipments/" + index;
    }

    /** The step to a field or map key that the user named. */
    public static String key(String name) {
        return "/" + name.replace("~", "~0").replace("/", "~1");
    }
}
