package dev.routebook.persistence.revision;

import dev.routebook.persistence.plan.PlanColumns;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.IdClass;
import jakarta.persistence.Table;
import java.util.UUID;
import org.hibernate.annotations.Immutable;

/** Any revision of a plan, the newest included: a row of a view. */
@Entity
@Immutable
@Table(name = "plan_revision")
@IdClass(PlanRevisionRow.Identity.class)
public class PlanRevisionRow extends PlanColumns {
    public record Identity(UUID id, int revision) {}

    @Id
    int revision;

    @Override
    public int revision() {
        return revision;
    }
}
