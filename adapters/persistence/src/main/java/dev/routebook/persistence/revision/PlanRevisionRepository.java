package dev.routebook.persistence.revision;

import dev.routebook.persistence.Scales;
import dev.routebook.persistence.plan.PlanColumns;
import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;

@ApplicationScoped
class PlanRevisionRepository implements PanacheRepositoryBase<PlanRevisionRow, PlanRevisionRow.Identity> {
    private final Scales scales;

    PlanRevisionRepository(Scales scales) {
        this.scales = scales;
    }

    Optional<PlanRevisionRow> at(UUID planId, int revision) {
        return findByIdOptional(new PlanRevisionRow.Identity(planId, revision));
    }

    List<PlanRevisionRow> before(UUID planId, int revision, int limit) {
        scales.reserve(
                "select " + PlanColumns.WEIGHT
                        + " from plan_revision where id = :id and revision < :before order by revision desc limit :limit",
                Map.of("id", planId, "before", revision, "limit", limit));
        return find(
                        "from PlanRevisionRow p where p.id = ?1 and p.revision < ?2 order by p.revision desc",
                        planId,
                        revision)
                .range(0, limit - 1)
                .list();
    }
}
