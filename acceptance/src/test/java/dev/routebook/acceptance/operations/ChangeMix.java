package dev.routebook.acceptance.operations;

import static dev.routebook.domain.fixtures.Edit.with;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.routebook.acceptance.harness.Service;
import dev.routebook.domain.plan.Plan;
import dev.routebook.testing.Api;
import dev.routebook.testing.PlanHandle;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Seeded clients that edit, restore, tag and delete the same few plans through any replica, and note what was acknowledged. */
final class ChangeMix {
    private static final int CLIENTS = 4;
    private static final int STEPS = 30;
    private static final int ROUTES = 3;

    private final List<Api> replicas;
    private final List<Subject> subjects;

    private sealed interface Change {}

    private record Relabelled(int position, String label) implements Change {}

    private record Restored(int revision) implements Change {}

    private record Subject(
            PlanHandle plan, Map<Integer, Change> changes, Set<String> tags, Map<Integer, JsonNode> seen) {
        Subject(PlanHandle plan) {
            this(plan, new ConcurrentHashMap<>(), ConcurrentHashMap.newKeySet(), new ConcurrentHashMap<>());
        }

        void acknowledge(JsonNode revision, Change change) {
            assertThat(changes.putIfAbsent(revision.asInt(), change))
                    .as("Another change with revision %s", revision)
                    .isNull();
        }
    }

    ChangeMix(Service... services) {
        replicas = Stream.of(services).map(service -> new Api(service::api)).toList();
        Plan plan = Plan.of(
                IntStream.range(0, ROUTES).mapToObj(i -> PlanHandle.van(i, i)).toList());
        subjects = Stream.generate(() -> new Subject(PlanHandle.store(replicas.get(0), "", plan)))
                .limit(3)
                .toList();
    }

    /** The first plan is deleted halfway, and the others at the end. */
    void runAndVerify(long seed) throws Exception {
        Api.atOnce(CLIENTS, client -> {
            Random random = new Random(seed * CLIENTS + client);
            for (int step = 0; step < STEPS; step++) {
                if (client == 0 && step == STEPS / 2) {
                    replicas.get(1).delete(subjects.get(0).plan.path()).expect(204);
                }
                change(subjects.get(random.nextInt(subjects.size())), random, client + "." + step);
            }
            return null;
        });

        for (Api replica : replicas) {
            replica.get(subjects.get(0).plan.path()).expect(404);
            replica.get(subjects.get(0).plan.routePath(0)).expect(404);
            subjects.stream().skip(1).forEach(subject -> verify(subject, subject.plan.through(replica)));
        }
        subjects.stream()
                .skip(1)
                .forEach(subject -> replicas.get(0).delete(subject.plan.path()).expect(204));
    }

    private void change(Subject subject, Random random, String label) {
        PlanHandle plan = subject.plan.through(replicas.get(random.nextInt(replicas.size())));
        int kind = random.nextInt(4);
        int position = random.nextInt(ROUTES);
        int pick = random.nextInt(1000);
        Api.Answer read = plan.api().get(plan.path());
        if (isGone(subject, read)) {
            return;
        }
        int newest = read.expect(200).get("revision").asInt();
        subject.seen.put(newest, withoutTags(read.json()));

        if (kind == 0) {
            Api.Answer answer = plan.restore(1 + pick % newest);
            if (!isGone(subject, answer)) {
                subject.acknowledge(answer.expect(200).get("revision"), new Restored(1 + pick % newest));
            }
        } else if (kind == 1) {
            JsonNode tags =
                    read.json().<ObjectNode>deepCopy().withArray("/tags").add(label);
            Api.Answer answer = plan.through(plan.api().with("If-Match", read.header("ETag")))
                    .patch("{'tags': " + tags + "}");
            if (!isGone(subject, answer) && answer.status() != 412) {
                answer.expect(200);
                subject.tags.add(label);
            }
        } else {
            Api.Answer answer = plan.put(position, with(PlanHandle.van(position, position), "vehicleLabel", label));
            if (!isGone(subject, answer)) {
                subject.acknowledge(answer.expect(200).at("/plan/revision"), new Relabelled(position, label));
            }
        }
    }

    private boolean isGone(Subject subject, Api.Answer answer) {
        return answer.status() == 404 && subjects.indexOf(subject) == 0;
    }

    /** Replays the acknowledged changes on a list of labels. */
    private static void verify(Subject subject, PlanHandle plan) {
        int newest = plan.read().get("revision").asInt();
        assertThat(subject.changes)
                .hasSizeGreaterThan(10)
                .containsOnlyKeys(IntStream.rangeClosed(2, newest).boxed().toList());
        assertThat(plan.read("/revisions?pageSize=1000").get("revisions")).hasSize(newest);
        assertThat(plan.read().get("tags")).map(JsonNode::asText).containsExactlyInAnyOrderElementsOf(subject.tags);

        List<List<String>> history =
                new ArrayList<>(List.of(Api.texts(plan.stored().get("routes"), "vehicleLabel")));
        for (int revision = 2; revision <= newest; revision++) {
            Change change = subject.changes.get(revision);
            List<String> labels = new ArrayList<>(
                    history.get((change instanceof Restored restored ? restored.revision : revision - 1) - 1));
            if (change instanceof Relabelled relabelled) {
                labels.set(relabelled.position, relabelled.label);
            }
            history.add(labels);
            assertThat(Api.texts(plan.read("/response?revision=" + revision).get("routes"), "vehicleLabel"))
                    .as("Revision %d", revision)
                    .isEqualTo(labels);
        }
        subject.seen.forEach((revision, then) ->
                assertThat(withoutTags(plan.read("?revision=" + revision))).isEqualTo(then));
    }

    private static JsonNode withoutTags(JsonNode plan) {
        return plan.<ObjectNode>deepCopy().without("tags");
    }
}
