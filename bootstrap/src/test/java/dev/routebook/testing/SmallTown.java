package dev.routebook.testing;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.routebook.formats.solvers.PlanMode;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/**
 * Made-up days for VROOM, in a town with a depot at index 0 and three more places. JSON has single quotes in place of
 * double ones. A vehicle's {@code steps} say what was solved.
 */
public final class SmallTown {
    /** The seconds count from here, unless a test says otherwise. */
    public static final String ORIGIN = "timeOrigin=2026-06-02T08:00:00Z";

    public static final String DURATIONS =
            "'durations':[[0,600,900,720],[600,0,420,1200],[900,420,0,1500],[720,1200,1500,0]]";
    public static final String MATRICES = "'matrices':{'car':{" + DURATIONS
            + ",'distances':[[0,5000,8000,6000],[5000,0,3000,11000],[8000,3000,0,13000],[6000,11000,13000,0]]}}";

    private static final List<String> PLACES = List.of("[8,50]", "[8.05,50.02]", "[8.08,50.03]", "[7.95,49.97]");

    private SmallTown() {}

    /** Each {@code @N} becomes the place of a task, and each {@code @depot} both ends of a vehicle. */
    public static VroomFiles solved(String fields) {
        return solved(fields, true);
    }

    public static VroomFiles solved(String fields, boolean withDistances) {
        boolean hasMatrices = fields.contains("'matrices'");
        String json = fields.replace(
                "@depot", "'start':[8,50],'end':[8,50]" + (hasMatrices ? ",'start_index':0,'end_index':0" : ""));
        for (int i = 0; i < PLACES.size(); i++) {
            json = json.replace("@" + i, "'location':" + PLACES.get(i) + (hasMatrices ? ",'location_index':" + i : ""));
        }
        ObjectNode input = (ObjectNode) Api.parse(Api.bytes("{" + json.replace('\'', '"') + "}"));
        ObjectNode output = PlanMode.of(input, withDistances);
        input.get("vehicles").forEach(vehicle -> ((ObjectNode) vehicle).remove("steps"));
        return new VroomFiles(input, output);
    }

    /** A negative id is that of a break. */
    public static String steps(int... ids) {
        return Arrays.stream(ids)
                .mapToObj(id -> "{'type':'" + (id < 0 ? "break" : "job") + "','id':" + Math.abs(id) + "}")
                .collect(Collectors.joining(",", "'steps':[", "]"));
    }
}
