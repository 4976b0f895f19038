package dev.routebook.domain.geo;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Google's encoded polylines: steps of 1e-5 degrees, zigzag-coded, five bits to a character. */
public final class Polyline {
    private static final double STEPS_PER_DEGREE = 1e5;
    private static final int CHARACTER_OFFSET = 63;
    private static final int MORE = 0x20;
    private static final int MAX_BITS = 35;

    private interface Steps {
        void reach(long latitude, long longitude);
    }

    private Polyline() {}

    /** Why the text isn't a path on the globe, if it isn't. */
    public static Optional<String> problem(String encoded) {
        return Optional.ofNullable(scan(encoded, (latitude, longitude) -> {}));
    }

    /** The path's points, or none if it has a {@link #problem}. */
    public static List<LatLng> decode(String encoded) {
        List<LatLng> points = new ArrayList<>();
        return scan(encoded, (latitude, longitude) -> points.add(point(latitude, longitude))) == null
                ? points
                : List.of();
    }

    /** The path's first and last point, or none if it is empty or has a {@link #problem}. */
    public static List<LatLng> ends(String encoded) {
        long[] ends = {Long.MIN_VALUE, 0, 0, 0};
        String problem = scan(encoded, (latitude, longitude) -> {
            if (ends[0] == Long.MIN_VALUE) {
                ends[0] = latitude;
                ends[1] = longitude;
            }
            ends[2] = latitude;
            ends[3] = longitude;
        });
        return problem != null || ends[0] == Long.MIN_VALUE
                ? List.of()
                : List.of(point(ends[0], ends[1]), point(ends[2], ends[3]));
    }

    public static String encode(List<LatLng> path) {
        StringBuilder text = new StringBuilder();
        long[] last = new long[2];
        for (LatLng point : path) {
            long[] steps = {
                Math.round(point.latitude() * STEPS_PER_DEGREE), Math.round(point.longitude() * STEPS_PER_DEGREE)
            };
            for (int axis = 0; axis < 2; axis++) {
                long step = steps[axis] - last[axis];
                long bits = (step << 1) ^ (step >> 63);
                for (; bits >= MORE; bits >>= 5) {
                    text.append((char) ((bits % MORE) + MORE + CHARACTER_OFFSET));
                }
                text.append((char) (bits + CHARACTER_OFFSET));
            }
            last = steps;
        }
        return text.toString();
    }

    /** The position that fraction of the way along a path, which must not be empty. */
    public static LatLng along(List<LatLng> path, double fraction) {
        double[] legs = new double[path.size() - 1];
        Arrays.setAll(legs, i -> path.get(i).metersTo(path.get(i + 1)));
        double remaining = Arrays.stream(legs).sum() * fraction;
        for (int i = 0; i < legs.length && fraction < 1; i++) {
            if (remaining < legs[i]) {
                return path.get(i).toward(path.get(i + 1), remaining / legs[i]);
            }
            remaining -= legs[i];
        }
        return path.get(legs.length);
    }

    private static LatLng point(long latitude, long longitude) {
        return new LatLng(latitude / STEPS_PER_DEGREE, longitude / STEPS_PER_DEGREE);
    }

    private static @Nullable String scan(String encoded, Steps steps) {
        long latitude = 0;
        long longitude = 0;
        boolean onLatitude = true;
        long bits = 0;
        int shift = 0;
        for (int i = 0; i < encoded.length(); i++) {
            int chunk = encoded.charAt(i) - CHARACTER_OFFSET;
            if (chunk < 0 || chunk >= 2 * MORE || shift == MAX_BITS) {
                return "character " + (i + 1) + " can't stand there";
            }
            bits |= (long) (chunk & ~MORE) << shift;
            shift += 5;
            if (chunk >= MORE) {
                continue;
            }
            long step = (bits >> 1) ^ -(bits & 1);
            if (onLatitude) {
                latitude += step;
            } else {
                longitude += step;
                if (Math.abs(latitude) > 9_000_000 || Math.abs(longitude) > 18_000_000) {
                    return "it leaves the globe at character " + (i + 1);
                }
                steps.reach(latitude, longitude);
            }
            onLatitude = !onLatitude;
            bits = 0;
            shift = 0;
        }
        return onLatitude && shift == 0 ? null : "it ends in the middle of a point";
    }
}
