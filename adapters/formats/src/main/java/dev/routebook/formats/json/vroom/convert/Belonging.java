package dev.routebook.formats.json.vroom.convert;

import static java.util.Objects.requireNonNull;

import dev.routebook.formats.input.Unreadable;
import dev.routebook.formats.json.vroom.Key;
import dev.routebook.formats.json.vroom.Spot;
import dev.routebook.formats.json.vroom.VroomInput.Task;
import dev.routebook.formats.json.vroom.VroomOutput;
import dev.routebook.formats.json.vroom.VroomOutput.Step;
import dev.routebook.formats.json.vroom.VroomOutput.Unassigned;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** An output belongs to an input if it accounts for the same tasks, at the same places. */
final class Belonging {
    private final Map<Key, Task> asked;
    private final Set<Key> accounted = new HashSet<>();

    private Belonging(Map<Key, Task> asked) {
        this.asked = asked;
    }

    /** @throws Unreadable if it doesn't */
    static void require(VroomOutput output, Map<Key, Task> tasks) {
        Belonging check = new Belonging(tasks);
        for (int r = 0; r < output.tours().size(); r++) {
            for (Step step : output.tours().get(r).steps()) {
                if (step.isTask()) {
                    check.account(step.key(), step.spot(), "in /routes/" + r);
                }
            }
        }
        output.leftOut().forEach(task -> check.account(check.keyOf(task), task.spot(), "in /unassigned"));
        if (output.unassigned() != null) {
            check.requireAll();
        }
    }

    static Unreadable stranger(String cause) {
        return new Unreadable(
                "This output doesn't belong to this input: " + cause + ". Send the input that it was solved from.");
    }

    /** Where it doesn't say its kind, it is a task of its id and place that nothing has accounted for yet. */
    private Key keyOf(Unassigned task) {
        if (task.kind() != null) {
            return new Key(task.kind(), task.id());
        }
        return Stream.of(Key.Kind.values())
                .map(kind -> new Key(kind, task.id()))
                .filter(key -> asked.containsKey(key) && !accounted.contains(key))
                .min(Comparator.comparing(
                        key -> requireNonNull(asked.get(key)).spot().contradicts(task.spot())))
                .orElseGet(() -> new Key(Key.Kind.JOB, task.id()));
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
