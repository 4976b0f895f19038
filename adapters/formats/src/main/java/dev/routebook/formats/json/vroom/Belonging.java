package dev.routebook.formats.json.vroom;

import dev.routebook.formats.input.Unreadable;
import dev.routebook.formats.json.vroom.VroomInput.Task;
import dev.routebook.formats.json.vroom.VroomOutput.Step;
import dev.routebook.formats.json.vroom.VroomOutput.Tour;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** An output belongs to an input if it accounts for the same tasks, at the same places, with its vehicles. */
final class Belonging {
    private final Map<Key, Task> asked;
    private final Set<Key> accounted = new HashSet<>();

    private Belonging(Map<Key, Task> asked) {
        this.asked = asked;
    }

    /** @throws Unreadable if it doesn't */
    static void require(VroomOutput output, Map<Key, Task> tasks, Set<String> vehicleIds) {
        Belonging check = new Belonging(tasks);
        for (int r = 0; r < output.tours.size(); r++) {
            Tour tour = output.tours.get(r);
            if (!vehicleIds.contains(tour.vehicleId())) {
                throw stranger("vehicle " + tour.vehicleId() + ", at /routes/" + r + ", isn't in the input");
            }
            for (Step step : tour.steps()) {
                if (step.isTask()) {
                    check.account(step.key(), step.spot(), "in /routes/" + r);
                }
            }
        }
        output.leftOut().forEach(task -> check.account(task.key(), task.spot(), "in /unassigned"));
        if (output.unassigned != null) {
            check.requireAll();
        }
    }

    static Unreadable stranger(String cause) {
        return new Unreadable(
                "This output doesn't belong to this input: " + cause + ". Send the input that it was solved from.");
    }

    private void account(Key key, Spot spot, String where) {
        Task task = asked.get(key);
        if (task == null) {
            throw stranger(key + ", " + where + ", isn't in the input");
        }
        if (task.spot().contradicts(spot)) {
            throw stranger(key + ", " + where + ", is at another location in the input");
        }
        accounted.add(key);
    }

    private void requireAll() {
        for (Key key : asked.keySet()) {
            if (!accounted.contains(key)) {
                throw stranger("the input's " + key + " is neither on a route nor unassigned");
            }
        }
    }
}
