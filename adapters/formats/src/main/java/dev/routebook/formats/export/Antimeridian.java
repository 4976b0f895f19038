package dev.routebook.formats.export;

import dev.routebook.domain.geo.LatLng;
import java.util.ArrayList;
import java.util.List;

/** Maps draw a step across longitude 180 the long way round the globe, unless the line is cut there. */
final class Antimeridian {
    private Antimeridian() {}

    static List<List<LatLng>> cut(List<LatLng> line) {
        List<List<LatLng>> parts = new ArrayList<>();
        List<LatLng> part = new ArrayList<>();
        LatLng from = null;
        for (LatLng to : line) {
            if (from != null && Math.abs(to.longitude() - from.longitude()) > 180) {
                double edge = Math.copySign(180, from.longitude());
                double width = to.longitude() + 2 * edge - from.longitude();
                double fraction = width == 0 ? 0 : (edge - from.longitude()) / width;
                double latitude = from.latitude() + fraction * (to.latitude() - from.latitude());
                part.add(new LatLng(latitude, edge));
                parts.add(part);
                part = new ArrayList<>(List.of(new LatLng(latitude, -edge)));
            }
            part.add(to);
            from = to;
        }
        parts.add(part);
        return parts;
    }
}
