package dev.routebook.domain.route;

/** When two floating-point figures count as the same. */
public final class Tolerance {
    private Tolerance() {}

    public static boolean sameDistance(double a, double b) {
        return Math.abs(a - b) <= 1e-9 * Math.max(Math.abs(a), Math.abs(b));
    }

    /** The solver rounds totals to six decimals, so below 1 the margin stops shrinking. */
    public static boolean sameCost(double a, double b) {
        return Math.abs(a - b) <= 1e-6 * Math.max(1, Math.max(Math.abs(a), Math.abs(b)));
    }
}
