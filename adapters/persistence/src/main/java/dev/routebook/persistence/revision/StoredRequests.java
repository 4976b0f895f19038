package dev.routebook.persistence.revision;

import static java.util.Objects.requireNonNull;

import dev.routebook.application.model.Cause;
import dev.routebook.application.model.Document;
import dev.routebook.application.model.plan.PlanStamp;
import dev.routebook.domain.draft.Amendment;
import dev.routebook.domain.plan.VroomOriginal;
import dev.routebook.domain.request.Request;
import dev.routebook.persistence.Database;
import dev.routebook.persistence.document.Documents;
import dev.routebook.persistence.plan.PlanDocumentRepository;
import dev.routebook.persistence.request.AmendmentRepository;
import dev.routebook.persistence.request.Amendments;
import dev.routebook.persistence.request.VroomOriginalRepository;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A revision's request is a document as it was sent, with the amendments that hold at that revision. */
@Singleton
final class StoredRequests {
    private final Database database;
    private final PlanRevisionRepository revisions;
    private final PlanDocumentRepository planDocuments;
    private final ReplacedDocumentRepository replacedDocuments;
    private final AmendmentRepository amendments;
    private final Documents documents;
    private final VroomOriginalRepository originals;

    StoredRequests(
            VroomOriginalRepository originals,
            Database database,
            PlanRevisionRepository revisions,
            PlanDocumentRepository planDocuments,
            ReplacedDocumentRepository replacedDocuments,
            AmendmentRepository amendments,
            Documents documents) {
        this.originals = originals;
        this.database = database;
        this.revisions = revisions;
        this.planDocuments = planDocuments;
        this.replacedDocuments = replacedDocuments;
        this.amendments = amendments;
        this.documents = documents;
    }

    /** Within a snapshot. */
    Optional<Document<Request>> at(UUID planId, int revision) {
        Amendments made = amendments.at(planId, revision);
        return documentAt(planId, made.documentOf()).map(sent -> documents.amended(sent, made.list()));
    }

    /** Those that its document was made of. */
    Optional<VroomOriginal> vroomOriginalAt(UUID planId, int revision) {
        return originals.asOf(planId, amendments.at(planId, revision).documentOf());
    }

    boolean hasChangedSince(UUID planId, int revision) {
        return replacedDocuments.hasReplacedRequestSince(planId, revision)
                || amendments.hasChangedSince(planId, revision);
    }

    /** What leads from the known revision's request to a later one's. Empty if amendments alone don't. */
    Optional<List<Amendment>> amendmentsSince(PlanStamp known, int revision) {
        if (!hasChangedSince(known.planId(), known.revision())) {
            return Optional.of(List.of());
        }
        return replacedDocuments.hasReplacedRequestSince(known.planId(), known.revision())
                        || revisions.anyAfter(known, Cause.RESTORE)
                ? Optional.empty()
                : Optional.of(amendments
                        .madeBetween(known.planId(), known.revision(), revision)
                        .list());
    }

    History historyOf(UUID planId) {
        return new History(planId);
    }

    private Optional<Document<Request>> documentAt(UUID planId, int revision) {
        Optional<ReplacedDocumentRow> replaced = replacedDocuments.asOf(planId, ReplacedDocumentRow.REQUEST, revision);
        return (replaced.isPresent() ? replaced.map(row -> row.document) : planDocuments.requestOf(planId))
                .map(documents::request);
    }

    /** Reads a plan's requests one after another. It keeps the last document, which most of them share. */
    final class History {
        private record Fetched(List<Amendment> amendments, int replacedIn, Optional<Document<Request>> document) {}

        private final UUID planId;
        private @Nullable Request last;
        private int lastReplacedIn;

        private History(UUID planId) {
            this.planId = planId;
        }

        /** The one at that revision, or the first that the plan got after it. */
        Optional<Request> from(int revision) {
            return database.snapshot(
                            () -> revisions.firstWithRequest(planId, revision).map(this::fetch))
                    .map(fetched -> {
                        fetched.document.ifPresent(document -> {
                            last = null;
                            last = document.read();
                            lastReplacedIn = fetched.replacedIn;
                        });
                        return Amendment.applyAll(fetched.amendments, requireNonNull(last));
                    });
        }

        private Fetched fetch(int revision) {
            Amendments made = amendments.at(planId, revision);
            int replacedIn = replacedDocuments
                    .requestReplacedAfter(planId, made.documentOf())
                    .orElse(0);
            return new Fetched(
                    made.list(),
                    replacedIn,
                    last != null && replacedIn == lastReplacedIn
                            ? Optional.empty()
                            : documentAt(planId, made.documentOf()));
        }
    }
}
