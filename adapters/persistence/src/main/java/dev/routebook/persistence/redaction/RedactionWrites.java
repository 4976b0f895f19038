package dev.routebook.persistence.redaction;

import dev.routebook.application.model.Status;
import dev.routebook.application.model.plan.PlanSummary;
import dev.routebook.application.port.Change;
import dev.routebook.domain.plan.Source;
import dev.routebook.domain.redaction.Erasure;
import dev.routebook.domain.redaction.Geometry;
import dev.routebook.persistence.Database;
import dev.routebook.persistence.Sql;
import dev.routebook.persistence.details.PostgresAttachments;
import dev.routebook.persistence.plan.PlanRepository;
import dev.routebook.persistence.plan.PlanRow;
import dev.routebook.persistence.progress.ProgressRows;
import dev.routebook.persistence.route.RouteRepository;
import jakarta.inject.Singleton;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.function.BooleanSupplier;

/** Writes over what is stored. The documents are rewritten before the transaction, which holds only if their plans are still as they were. */
@Singleton
public final class RedactionWrites {
    private record Rewritten(PlanSummary plan, Erasure erasure, StoredValues documents) {}

    private final Database database;
    private final Sql sql;
    private final DocumentRedactor redactor;
    private final ErasedRows rows;
    private final PlanRepository plans;
    private final RouteRepository routes;
    private final ProgressRows progress;
    private final PostgresAttachments attachments;

    RedactionWrites(
            Database database,
            Sql sql,
            DocumentRedactor redactor,
            ErasedRows rows,
            PlanRepository plans,
            RouteRepository routes,
            ProgressRows progress,
            PostgresAttachments attachments) {
        this.database = database;
        this.sql = sql;
        this.redactor = redactor;
        this.rows = rows;
        this.plans = plans;
        this.routes = routes;
        this.progress = progress;
        this.attachments = attachments;
    }

    public BooleanSupplier prepare(Change.Erase change) {
        List<Rewritten> all = change.orders().entrySet().stream()
                .map(it -> {
                    PlanSummary plan = it.getKey();
                    Erasure erasure = new Erasure(it.getValue(), change.standIn(), plan.source() == Source.VROOM);
                    return new Rewritten(plan, erasure, redactor.of(plan.id(), plan, erasure));
                })
                .toList();
        return () -> {
            all.forEach(it -> attachments.lock(it.plan.id()));
            if (!all.stream().allMatch(it -> plans.lockedIfStill(it.plan).isPresent())) {
                return false;
            }
            // For the triggers that would otherwise forget the plans' accounts.
            sql.column("select set_config('routebook.erasing', 'on', true)", Map.of(), String.class);
            Set<List<String>> reports = new HashSet<>();
            for (Rewritten it : all) {
                UUID id = it.plan.id();
                routes.lockAllOf(id);
                // A report that has been worked out from the old documents then finds another version, even if it is
                // its route's first.
                if (it.plan.status() == Status.ACTIVE) {
                    progress.watch(id, change.time());
                }
                progress.startOver(id, change.time());
                it.documents.outdate();
                it.documents.write();
                reports.addAll(rows.erase(id, it.erasure, change.actor(), change.time()));
            }
            all.forEach(it -> rows.eraseEvents(it.plan.id(), it.erasure, reports));
            return true;
        };
    }

    public BooleanSupplier prepare(Change.RemoveGeometry change) {
        UUID id = change.id();
        PlanSummary plan = database.query(() -> plans.findByIdOptional(id).map(PlanRow::toSummary))
                .orElse(null);
        List<Integer> lone = plan != null
                ? List.of()
                : database.query(
                        () -> sql.column("select revision from route where id = :id", Map.of("id", id), Integer.class));
        StoredValues documents = redactor.of(id, plan, new Geometry());
        if (documents.hasChanges()) {
            documents.outdate();
        }
        documents.then(
                "update " + (plan != null ? "plan" : "route") + " set bare_revision = revision where id = :owner");
        return () -> {
            boolean holds = plan != null
                    ? plans.lockedIfStill(plan).isPresent()
                    : !lone.isEmpty()
                            && sql.column(
                                            "select revision from route where id = :id for no key update",
                                            Map.of("id", id),
                                            Integer.class)
                                    .equals(lone);
            if (holds) {
                documents.write();
            }
            return holds;
        };
    }
}
