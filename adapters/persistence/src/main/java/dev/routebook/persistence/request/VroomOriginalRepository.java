package dev.routebook.persistence.request;

import dev.routebook.domain.plan.VroomOriginal;
import dev.routebook.persistence.RowWeigher;
import dev.routebook.persistence.document.Documents;
import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;

@ApplicationScoped
public class VroomOriginalRepository implements PanacheRepositoryBase<VroomOriginalRow, VroomOriginalRow.Identity> {
    private static final String WEIGHT = """
            select octet_length(output) + coalesce(octet_length(input), 0) from vroom_original
            where plan_id = :plan and from_revision <= :revision order by from_revision desc limit 1""";

    private final RowWeigher weigher;
    private final Documents documents;

    VroomOriginalRepository(RowWeigher weigher, Documents documents) {
        this.weigher = weigher;
        this.documents = documents;
    }

    /** The last that came by that revision. */
    public Optional<VroomOriginal> asOf(UUID planId, int revision) {
        weigher.reserve(WEIGHT, Map.of("plan", planId, "revision", revision));
        return find("planId = ?1 and fromRevision <= ?2 order by fromRevision desc", planId, revision)
                .firstResultOptional()
                .map(row -> row.toOriginal(documents));
    }

    public void replace(VroomOriginalRow row) {
        update(
                "output = ?3, input = ?4 where planId = ?1 and fromRevision = ?2",
                row.planId,
                row.fromRevision,
                row.output,
                row.input);
    }
}
