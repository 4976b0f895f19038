package dev.routebook.persistence.revision;

import dev.routebook.persistence.Scales;
import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;

@ApplicationScoped
class ReplacedDocumentRepository implements PanacheRepositoryBase<ReplacedDocumentRow, ReplacedDocumentRow.Identity> {
    private static final String SINCE = "planId = ?1 and part = ?2 and replacedIn > ?3";

    private final Scales scales;

    ReplacedDocumentRepository(Scales scales) {
        this.scales = scales;
    }

    boolean hasChangedSince(UUID planId, String part, int revision) {
        return count(SINCE, planId, part, revision) > 0;
    }

    /** What that part was at that revision, if it has changed since. */
    Optional<ReplacedDocumentRow> asOf(UUID planId, String part, int revision) {
        scales.reserve(
                "select " + Scales.weight("octet_length(document)")
                        + " from replaced_document where plan_id = :plan and part = :part and replaced_in > :revision order by replaced_in limit 1",
                Map.of("plan", planId, "part", part, "revision", revision));
        return find(SINCE + " order by replacedIn", planId, part, revision).firstResultOptional();
    }
}
