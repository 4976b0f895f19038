package dev.routebook.persistence.plan;

import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.UUID;

@ApplicationScoped
public class PlanRepository implements PanacheRepositoryBase<PlanRow, UUID> {}
