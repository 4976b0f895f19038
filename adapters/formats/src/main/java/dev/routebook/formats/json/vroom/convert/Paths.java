package dev.routebook.formats.json.vroom.convert;

import dev.routebook.domain.geo.LatLng;
import dev.routebook.domain.geo.Polyline;
import dev.routebook.domain.route.EncodedPolyline;
import dev.routebook.domain.route.Extras;
import dev.routebook.formats.json.vroom.VroomOutput.Step;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Gives each leg of a route its own polyline, which is also how a plan without its request places its stops. */
final class Paths {
    private Paths() {}

    /**
     * @param stops the steps that legs lead between
     * @param geometry the whole route's; without it, the legs are straight
     * @return one for each leg, or none if a stop has no position
     */
    static List<EncodedPolyline> between(List<Step> stops, String geometry) {
        List<LatLng> places = stops.stream()
                .flatMap(stop -> Stream.ofNullable(stop.spot().position()))
                .toList();
        if (places.size() < stops.size()) {
            return List.of();
        }
        List<LatLng> road = Polyline.decode(geometry);
        int[] cuts = cuts(road, stops, places);
        List<EncodedPolyline> legs = new ArrayList<>();
        for (int i = 1; i < places.size(); i++) {
            List<LatLng> leg = new ArrayList<>(List.of(places.get(i - 1)));
            if (cuts[i] > cuts[i - 1]) {
                leg.addAll(road.subList(cuts[i - 1], cuts[i] + 1));
            }
            leg.add(places.get(i));
            legs.add(new EncodedPolyline(Polyline.encode(leg), Extras.NONE));
        }
        return legs;
    }

    /** For each stop, the nearest point of the road between the middles of its two legs: a road may pass it twice. */
    private static int[] cuts(List<LatLng> road, List<Step> stops, List<LatLng> places) {
        int[] cuts = new int[stops.size()];
        double stated = stops.get(stops.size() - 1).meters();
        if (road.isEmpty() || stated <= 0) {
            return cuts;
        }
        double[] along = new double[road.size()];
        for (int i = 1; i < road.size(); i++) {
            along[i] = along[i - 1] + road.get(i - 1).metersTo(road.get(i));
        }
        double scale = along[road.size() - 1] / stated;
        int next = 0;
        for (int stop = 1; stop < stops.size() - 1; stop++) {
            double from =
                    scale * (stops.get(stop - 1).meters() + stops.get(stop).meters()) / 2;
            double to = scale * (stops.get(stop).meters() + stops.get(stop + 1).meters()) / 2;
            LatLng place = places.get(stop);
            int nearest = cuts[stop - 1];
            double least = Double.POSITIVE_INFINITY;
            for (; next < road.size() && along[Math.max(0, next - 1)] <= to; next++) {
                double meters = road.get(next).metersTo(place);
                if (along[next] >= from && meters < least) {
                    nearest = next;
                    least = meters;
                }
            }
            cuts[stop] = nearest;
            next = Math.max(nearest, next - 2);
        }
        cuts[stops.size() - 1] = road.size() - 1;
        return cuts;
    }
}
