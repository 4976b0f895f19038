package dev.routebook.formats.json.vroom;

import dev.routebook.domain.finding.Code;
import dev.routebook.domain.finding.Notes;
import dev.routebook.formats.json.vroom.VroomInput.Job;
import dev.routebook.formats.json.vroom.VroomInput.Pair;
import dev.routebook.formats.json.vroom.VroomInput.Rest;
import dev.routebook.formats.json.vroom.VroomInput.Van;
import java.util.ArrayList;
import java.util.List;

/** Names, in one warning, all that Google's model can't say. */
final class Omissions {
    private Omissions() {}

    static void note(VroomInput input, Notes notes) {
        List<Rest> breaks =
                input.vans.stream().flatMap(van -> van.breaks().stream()).toList();
        List<String> lost = new ArrayList<>();
        if (input.vans.stream().anyMatch(Van::hasMaxTasks)) {
            lost.add("max_tasks");
        }
        if (breaks.stream().anyMatch(Rest::hasMaxLoad)) {
            lost.add("a break's max_load");
        }
        if (breaks.stream().anyMatch(rest -> rest.windows().size() > 1)) {
            lost.add("a break's further time_windows");
        }
        if (input.vans.stream().anyMatch(van -> input.matricesOf(van).hasCosts())) {
            lost.add("the matrices of costs");
        }
        if (input.jobs.stream().anyMatch(Job::hasPriority)
                || input.pairs.stream().anyMatch(Pair::hasPriority)) {
            lost.add("priority");
        }
        if (!lost.isEmpty()) {
            notes.add(
                    Code.NOT_CONVERTED,
                    "",
                    "Checks and edits know nothing of these parts of VROOM's input: %s.",
                    String.join(", ", lost));
        }
    }

    static void noteAlone(VroomOutput output, Notes notes) {
        if (output.tours.stream().anyMatch(tour -> tour.sums().hasViolations())) {
            notes.add(
                    Code.NOT_CONVERTED,
                    "",
                    "VROOM's output lists violations. Send it with its input, so that the check can find them.");
        }
    }
}
