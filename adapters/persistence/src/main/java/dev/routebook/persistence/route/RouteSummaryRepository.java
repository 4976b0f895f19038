package dev.routebook.persistence.route;

import dev.routebook.persistence.column.Ids;
import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.UUID;

@ApplicationScoped
public class RouteSummaryRepository implements PanacheRepositoryBase<RouteSummaryRow, UUID> {
    public List<RouteSummaryRow> ofPlan(UUID planId) {
        return list(RouteRepository.OF_PLAN, planId, Ids.pastRoutesOf(planId));
    }
}
