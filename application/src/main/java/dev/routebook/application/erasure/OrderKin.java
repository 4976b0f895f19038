package dev.routebook.application.erasure;

import dev.routebook.application.call.Caller;
import dev.routebook.application.call.Fleets;
import dev.routebook.application.call.MemoryBudget;
import dev.routebook.application.call.Refusal;
import dev.routebook.application.change.Lookup;
import dev.routebook.application.change.OpenPlan;
import dev.routebook.application.change.OpenPlans;
import dev.routebook.application.model.plan.PlanSummary;
import dev.routebook.application.port.JournalStore;
import dev.routebook.application.port.KinStore;
import dev.routebook.application.port.PlanStore;
import dev.routebook.domain.journal.Act;
import dev.routebook.domain.journal.JournalEntry;
import dev.routebook.domain.order.Namesakes;
import dev.routebook.domain.redaction.Tenure;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Finds an order again in the plans that it was superseded in, or carried over from or to, and so on from there. */
@Singleton
public final class OrderKin {
    private static final int BYTES_PER_LABEL = 300;

    private final OpenPlans open;
    private final Lookup lookup;
    private final PlanStore plans;
    private final JournalStore journal;
    private final KinStore kin;
    private final MemoryBudget budget;

    public OrderKin(
            OpenPlans open, Lookup lookup, PlanStore plans, JournalStore journal, KinStore kin, MemoryBudget budget) {
        this.open = open;
        this.lookup = lookup;
        this.plans = plans;
        this.journal = journal;
        this.kin = kin;
        this.budget = budget;
    }

    /**
     * By plan, in the order of their ids.
     *
     * @throws Refusal unless the caller may write all of them
     */
    Map<PlanSummary, List<Tenure>> of(Caller caller, UUID planId, int shipmentIndex, @Nullable Integer revision) {
        PlanSummary first = lookup.plan(caller, planId);
        caller.requireWriterOf(first.fleet());
        int then = Lookup.at(first, revision, (plan, number) -> Optional.of(number));
        Walk walk = new Walk(caller, first);
        if (!walk.labelsIn(first).containsKey(shipmentIndex)
                && journal.ofOrder(first.stamp(), shipmentIndex).isEmpty()) {
            throw Refusal.noSuchOrder(planId, shipmentIndex);
        }
        walk.reach(new KinStore.Then(planId, shipmentIndex, then));
        return walk.found;
    }

    private final class Walk {
        private final Caller caller;
        private final Map<UUID, Optional<PlanSummary>> summaries = new HashMap<>();
        private final Map<UUID, Map<Integer, String>> labels = new HashMap<>();
        private final Map<PlanSummary, List<Tenure>> found = new TreeMap<>(Comparator.comparing(PlanSummary::id));

        Walk(Caller caller, PlanSummary first) {
            this.caller = caller;
            summaries.put(first.id(), Optional.of(first));
        }

        void reach(KinStore.Then order) {
            PlanSummary plan = summary(order.planId()).orElse(null);
            if (plan == null) {
                return;
            }
            List<JournalEntry> entries = journal.ofOrder(plan.stamp(), order.shipmentIndex());
            Tenure tenure = Tenure.at(order.shipmentIndex(), order.revision(), entries);
            if (found.getOrDefault(plan, List.of()).contains(tenure)) {
                return;
            }
            if (!caller.writable().contains(plan.fleet())) {
                throw Refusal.forbidden(
                        "This order is also in a plan of a fleet in which you can't write. Nothing was erased. It takes a writer of all its plans.");
            }
            found.computeIfAbsent(plan, none -> new ArrayList<>()).add(tenure);
            for (KinStore.Carry carry : kin.carriesOf(plan.id())) {
                if (isOf(carry.from(), plan, tenure)) {
                    reach(carry.to());
                } else if (isOf(carry.to(), plan, tenure)) {
                    reach(carry.from());
                }
            }
            List<UUID> line = kin.lineOf(plan.id());
            for (String label : line.isEmpty() ? Set.<String>of() : uniqueLabelsOf(tenure, plan, entries)) {
                line.forEach(id ->
                        summary(id).ifPresent(other -> namesakeIn(other, label).ifPresent(this::reach)));
            }
        }

        /** An edit may have given it another label since its plan took the earlier one's place. */
        private Set<String> uniqueLabelsOf(Tenure tenure, PlanSummary plan, List<JournalEntry> entries) {
            Map<Integer, String> all = labelsIn(plan);
            Set<String> own = entries.stream()
                    .map(JournalEntry::act)
                    .filter(act -> !tenure.others().contains(act.addedIn()))
                    .map(Act::label)
                    .collect(Collectors.toSet());
            if (tenure.isLast()) {
                own.add(all.getOrDefault(tenure.shipmentIndex(), ""));
            }
            own.remove("");
            all.forEach((index, label) -> own.removeIf(it -> index != tenure.shipmentIndex() && it.equals(label)));
            return own;
        }

        /** The one order that has the label, or else the one that had it before an edit or a restore. */
        private Optional<KinStore.Then> namesakeIn(PlanSummary plan, String label) {
            List<KinStore.Then> named = labelsIn(plan).entrySet().stream()
                    .filter(it -> it.getValue().equals(label))
                    .map(it -> new KinStore.Then(plan.id(), it.getKey(), plan.revision()))
                    .toList();
            if (named.isEmpty() && plan.revision() > 1) {
                named = journal.since(plan.stamp(), 1).stream()
                        .filter(entry -> entry.act().isAboutOrder()
                                && entry.act().label().equals(label))
                        .collect(Collectors.toMap(
                                entry -> entry.act().index(),
                                entry -> new KinStore.Then(
                                        plan.id(),
                                        entry.act().index(),
                                        entry.act().kind() == Act.Kind.ADDED ? entry.revision() : entry.revision() - 1),
                                (earliest, later) -> earliest))
                        .values()
                        .stream()
                        .toList();
            }
            return named.size() == 1 ? Optional.of(named.get(0)) : Optional.empty();
        }

        Map<Integer, String> labelsIn(PlanSummary plan) {
            return labels.computeIfAbsent(plan.id(), id -> {
                OpenPlan whole = open.newest(Caller.unlimited(caller.actor()), id);
                budget.reserve(BYTES_PER_LABEL * whole.size());
                return Namesakes.labels(whole.plan(), whole.request());
            });
        }

        private Optional<PlanSummary> summary(UUID id) {
            return summaries.computeIfAbsent(id, first -> plans.summary(Fleets.ALL, id));
        }

        private static boolean isOf(KinStore.Then end, PlanSummary plan, Tenure tenure) {
            return end.planId().equals(plan.id())
                    && end.shipmentIndex() == tenure.shipmentIndex()
                    && tenure.holdsAt(end.revision());
        }
    }
}
