package dev.routebook.persistence.plan;

import dev.routebook.domain.plan.Plan;
import dev.routebook.domain.route.Opaque;
import dev.routebook.persistence.document.Documents;
import dev.routebook.persistence.document.Packing;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A plan's large parts, kept out of the way of lists. Read and changed a column at a time. */
@Entity
@Table(name = "plan_document")
@SuppressWarnings("NullAway.Init")
public class PlanDocumentRow {
    @Id
    UUID planId;

    byte[] frame;
    byte @Nullable [] request;

    static PlanDocumentRow of(UUID planId, Plan plan, @Nullable Opaque request) {
        PlanDocumentRow row = new PlanDocumentRow();
        row.planId = planId;
        row.frame = Documents.packFrame(plan);
        row.request = request == null ? null : Packing.pack(request.bytes());
        return row;
    }
}
