package dev.routebook.persistence;

import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Optional;
import java.util.UUID;

/** The statements on plans and their documents. */
@ApplicationScoped
class PlanTable implements PanacheRepositoryBase<PlanRow, UUID> {
    void insert(PlanRow plan, PlanDocumentRow document) {
        persist(plan);
        getSession().persist(document);
    }

    byte[] frameOf(UUID id) {
        return getSession()
                .createSelectionQuery("select frame from PlanDocumentRow where planId = ?1", byte[].class)
                .setParameter(1, id)
                .getSingleResult();
    }

    Optional<byte[]> requestOf(UUID id) {
        return getSession()
                .createSelectionQuery("select request from PlanDocumentRow where planId = ?1", byte[].class)
                .setParameter(1, id)
                .uniqueResultOptional();
    }

    void replaceFrame(UUID id, byte[] frame) {
        getSession()
                .createMutationQuery("update PlanDocumentRow set frame = ?2 where planId = ?1")
                .setParameter(1, id)
                .setParameter(2, frame)
                .executeUpdate();
    }
}
