package dev.routebook.persistence.plan;

import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Optional;
import java.util.UUID;

@ApplicationScoped
public class PlanDocumentRepository implements PanacheRepositoryBase<PlanDocumentRow, UUID> {
    byte[] frameOf(UUID id) {
        return find("select frame from PlanDocumentRow where planId = ?1", id)
                .project(byte[].class)
                .singleResult();
    }

    Optional<byte[]> requestOf(UUID id) {
        return find("select request from PlanDocumentRow where planId = ?1", id)
                .project(byte[].class)
                .singleResultOptional();
    }

    public void replaceFrame(UUID id, byte[] frame) {
        update("frame = ?2 where planId = ?1", id, frame);
    }
}
