package dev.routebook.persistence.plan;

import dev.routebook.application.store.Filing;
import dev.routebook.application.store.Labels;
import dev.routebook.application.store.Revision;
import dev.routebook.application.store.Status;
import dev.routebook.domain.check.CheckedPlan;
import dev.routebook.domain.order.SearchWords;
import dev.routebook.domain.plan.Source;
import dev.routebook.domain.route.Spans;
import dev.routebook.persistence.column.Ids;
import dev.routebook.persistence.column.StoredText;
import jakarta.persistence.Entity;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A plan at its newest revision. */
@Entity
@Table(name = "plan")
public class PlanRow extends PlanColumns {
    /** PostgreSQL takes no longer word into a text index, and no one types so much of one. */
    private static final int MAX_WORD_LENGTH = 200;

    int revision;
    String @Nullable [] nameWords;
    public boolean wordsPending;

    static PlanRow first(UUID id, CheckedPlan plan, Source source, Filing filing) {
        PlanRow row = new PlanRow();
        row.id = id;
        row.source = source == Source.GOOGLE ? null : source.name();
        row.label(filing.labels());
        row.stand(filing.standing().status(), null);
        row.revise(plan, Revision.Cause.CREATE, filing.actor(), Ids.timeOf(id));
        return row;
    }

    public static String shortened(String word) {
        return word.codePointCount(0, word.length()) <= MAX_WORD_LENGTH
                ? word
                : word.substring(0, word.offsetByCodePoints(0, MAX_WORD_LENGTH));
    }

    @Override
    public int revision() {
        return revision;
    }

    public void revise(CheckedPlan plan, Revision.Cause why, String who, Instant when) {
        revision++;
        // Replicas' clocks differ, but a history only runs forward.
        updateTime = Spans.max(updated(), when);
        cause = why.name();
        actor = StoredText.escape(who);
        describe(plan);
    }

    public void label(Labels labels) {
        name = StoredText.escape(labels.name());
        nameWords = StoredText.nullIfEmpty(
                SearchWords.of(labels.name()).stream().map(PlanRow::shortened).toArray(String[]::new));
        tag(labels.tags());
    }

    void stand(Status newStatus, @Nullable UUID successor) {
        status = newStatus.name();
        supersededBy = successor;
    }
}
