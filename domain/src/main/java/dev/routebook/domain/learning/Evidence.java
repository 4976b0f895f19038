package dev.routebook.domain.learning;

/**
 * How the corrections would have done on the latest days, had they been learned from the days before.
 *
 * @param count the visits or legs of those days that they were tried on
 * @param plannedError the mean in seconds, with the durations that the request has; 0 if there was nothing to try
 */
public record Evidence(Verdict verdict, int count, double plannedError, double correctedError) {
    public enum Verdict {
        CORRECTED,
        NO_GAIN,
        TOO_FEW_REPORTS
    }

    static final Evidence NONE = new Evidence(Verdict.TOO_FEW_REPORTS, 0, 0, 0);

    /** Adds up the errors. */
    static final class Trial {
        private static final int FEWEST = 3;

        /** Beyond chance, a gain of this share wins. Half of it does if it is twice as sure. */
        private static final double CLEAR_GAIN = 0.1;

        private static final double STANDARD_ERRORS = 1.5;

        /** A few trials say little about their own scatter, so they must gain the whole error of this many. */
        private static final double WHOLE_ERRORS = 4;

        /** A gain of this share is enough however few they are. */
        private static final double SWEEPING_GAIN = 0.75;

        private int count;
        private double planned;
        private double corrected;
        private double squaredGains;

        void add(double plannedError, double correctedError) {
            double gain = Math.abs(plannedError) - Math.abs(correctedError);
            count++;
            planned += Math.abs(plannedError);
            corrected += Math.abs(correctedError);
            squaredGains += gain * gain;
        }

        boolean isTooSmall() {
            return count < FEWEST;
        }

        Evidence evidence() {
            if (isTooSmall()) {
                return NONE;
            }
            double gain = planned - corrected;
            double chance = STANDARD_ERRORS * Math.sqrt(Math.max(0, squaredGains - gain * gain / count));
            double leastShare = Math.max(
                    gain >= 2 * chance ? CLEAR_GAIN / 2 : CLEAR_GAIN, Math.min(SWEEPING_GAIN, WHOLE_ERRORS / count));
            boolean wins = gain >= count && gain >= chance && gain >= leastShare * planned;
            return new Evidence(wins ? Verdict.CORRECTED : Verdict.NO_GAIN, count, planned / count, corrected / count);
        }
    }
}
