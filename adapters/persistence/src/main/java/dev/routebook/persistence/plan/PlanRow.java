package dev.routebook.persistence.plan;

import dev.routebook.application.call.Fleet;
import dev.routebook.application.model.Cause;
import dev.routebook.application.model.Filing;
import dev.routebook.application.model.Status;
import dev.routebook.application.model.plan.PlanSummary;
import dev.routebook.domain.check.CheckedPlan;
import dev.routebook.domain.order.SearchWords;
import dev.routebook.domain.plan.Source;
import dev.routebook.persistence.column.ExternalIdColumns;
import dev.routebook.persistence.column.StoredText;
import jakarta.persistence.Embedded;
import jakarta.persistence.Entity;
import jakarta.persistence.Table;
import java.time.ZoneId;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A plan at its newest revision. */
@Entity
@Table(name = "plan")
@SuppressWarnings("NullAway.Init")
public class PlanRow extends PlanColumns {
    /** PostgreSQL takes no longer word into a text index, and no one types so much of one. */
    private static final int MAX_WORD_LENGTH = 200;

    int revision;
    String name;
    String status;
    String fleet;
    String timeZone;

    @Nullable
    UUID supersededBy;

    String @Nullable [] nameWords;
    public boolean wordsPending;

    @Embedded
    @Nullable
    ExternalIdColumns external;

    public static PlanRow first(PlanSummary summary, CheckedPlan plan, String actor) {
        PlanRow row = new PlanRow();
        row.id = summary.id();
        row.source = summary.source() == Source.GOOGLE ? null : summary.source().name();
        row.file(summary.filing());
        row.revise(summary, plan, Cause.CREATE, actor);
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

    public void revise(PlanSummary next, CheckedPlan plan, Cause why, String who) {
        revision = next.revision();
        updateTime = next.updateTime();
        cause = why.name();
        actor = StoredText.escape(who);
        staleCost = false;
        describe(plan);
    }

    public PlanSummary toSummary() {
        return filedAs(filing());
    }

    public Filing filing() {
        return new Filing(
                StoredText.unescape(name),
                StoredText.unescapeAll(tags),
                Status.valueOf(status),
                supersededBy,
                new Fleet(fleet),
                ZoneId.of(timeZone),
                ExternalIdColumns.toId(external));
    }

    public void file(Filing filing) {
        name = StoredText.escape(filing.name());
        nameWords = StoredText.nullIfEmpty(
                SearchWords.of(filing.name()).stream().map(PlanRow::shortened).toArray(String[]::new));
        tag(filing.tags());
        status = filing.status().name();
        external = ExternalIdColumns.of(filing.externalId());
        supersededBy = filing.supersededBy();
        fleet = filing.fleet().name();
        timeZone = filing.timeZone().getId();
    }
}
