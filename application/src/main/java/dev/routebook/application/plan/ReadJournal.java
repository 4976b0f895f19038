package dev.routebook.application.plan;

import dev.routebook.application.call.Caller;
import dev.routebook.application.call.Measured;
import dev.routebook.application.call.Telemetry.UseCase;
import dev.routebook.application.change.OpenPlan;
import dev.routebook.application.change.OpenPlans;
import dev.routebook.application.model.plan.PlanStamp;
import dev.routebook.application.port.JournalStore;
import dev.routebook.domain.journal.JournalEntry;
import dev.routebook.domain.order.LabelRule;
import dev.routebook.domain.request.Request;
import dev.routebook.domain.route.Route;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.IntFunction;
import java.util.stream.Collectors;

/** Reads what a plan's revisions did to its orders and vehicles, the earliest first. */
@Singleton
public final class ReadJournal {
    /** @param vehicleLabels what the vehicles that the entries name are called now, by index */
    public record Entries(List<JournalEntry> list, IntFunction<String> vehicleLabels) {}

    private final OpenPlans open;
    private final JournalStore journal;

    public ReadJournal(OpenPlans open, JournalStore journal) {
        this.open = open;
        this.journal = journal;
    }

    /** Those of the revisions after {@code earlier}, up to {@code later}. */
    @Measured(UseCase.READ_PLAN)
    public Entries between(Caller caller, UUID planId, int earlier, int later) {
        OpenPlan plan = open.newest(caller, planId);
        PlanStamp newest = plan.summary().stamp();
        PlanStamp last =
                new PlanStamp(planId, Math.min(later, newest.revision()), newest.updateTime(), newest.recheckCount());
        return labelled(journal.since(last, earlier), plan);
    }

    /** Without those of an earlier order that had its index. */
    @Measured(UseCase.READ_PLAN)
    public Entries ofOrder(Caller caller, UUID planId, int shipmentIndex) {
        OpenPlan plan = open.newest(caller, planId);
        Request request = plan.request();
        return labelled(
                journal.ofOrder(plan.summary().stamp(), shipmentIndex).stream()
                        .filter(entry -> request == null
                                || !request.hasShipment(shipmentIndex)
                                || request.shipments()
                                        .get(shipmentIndex)
                                        .mayBeAddedIn(entry.act().addedIn()))
                        .toList(),
                plan);
    }

    private static Entries labelled(List<JournalEntry> entries, OpenPlan plan) {
        Map<Integer, Route> routes =
                plan.plan().routes().stream().collect(Collectors.toMap(Route::vehicleIndex, route -> route));
        return new Entries(
                entries,
                index -> LabelRule.vehicle(routes.getOrDefault(index, Route.unused(index, "")), plan.request()));
    }
}
