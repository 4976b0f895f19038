package dev.routebook.persistence.progress;

import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.UUID;

@ApplicationScoped
class LinkRepository implements PanacheRepositoryBase<LinkRow, UUID> {}
