package dev.routebook.formats.json.vroom.convert;

import dev.routebook.domain.finding.Code;
import dev.routebook.domain.finding.Notes;
import dev.routebook.domain.finding.Pointer;
import dev.routebook.formats.json.schema.FieldNames;
import dev.routebook.formats.json.vroom.VroomInput;
import dev.routebook.formats.json.vroom.VroomOutput;
import java.util.List;
import org.apache.commons.text.similarity.DamerauLevenshteinDistance;

/** What only reading VROOM's files can tell. */
final class Remarks {
    private static final int MOST_NAMED = 10;

    /** A limit under a name that is a slip away from one of these binds nobody. */
    private static final List<String> LIMITS = List.of(
            "time_window",
            "time_windows",
            "capacity",
            "skills",
            "service",
            "delivery",
            "pickup",
            "amount",
            "priority",
            "breaks",
            "max_tasks",
            "max_travel_time",
            "max_distance",
            "max_load",
            "speed_factor",
            "matrices");

    private Remarks() {}

    static void ofInput(VroomInput input, Notes notes) {
        List<String> slips = input.unknownFields().stream()
                .filter(Remarks::resemblesLimit)
                .limit(MOST_NAMED)
                .toList();
        if (!slips.isEmpty()) {
            notes.addFromReading(
                    Code.NOT_CONVERTED,
                    "These fields look like VROOM's, but it has none of that name there, so neither it nor any check goes by them: %s.",
                    String.join(", ", slips));
        }
    }

    /** With an input, the audit finds each of them itself. */
    static void ofOutputAlone(VroomOutput output, Notes notes) {
        List<String> listed = output.tours().stream()
                .filter(tour -> !tour.sums().violations().isEmpty())
                .limit(MOST_NAMED)
                .map(tour -> String.join(" and ", tour.sums().violations()) + " on vehicle " + tour.vehicleId())
                .toList();
        if (!listed.isEmpty()) {
            notes.addFromReading(
                    Code.SOLVER_VIOLATION,
                    "VROOM's output lists violations: %s. Send its input too, to learn where they are.",
                    String.join(", ", listed));
        }
    }

    private static boolean resemblesLimit(String pointer) {
        String name = FieldNames.folded(Pointer.lastName(pointer));
        return LIMITS.stream()
                .anyMatch(limit -> new DamerauLevenshteinDistance(1).apply(name, FieldNames.folded(limit)) >= 0);
    }
}
