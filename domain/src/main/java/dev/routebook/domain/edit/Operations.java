package dev.routebook.domain.edit;

import dev.routebook.domain.draft.AlreadyHappened;
import dev.routebook.domain.draft.Draft;
import dev.routebook.domain.journal.JournalEntry;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What one edit does, in order.
 *
 * @param baseRevision the one that it was composed on, if it says
 */
public record Operations(List<Operation> list, @Nullable Integer baseRevision) {
    public static final int MOST = 100;
    public static final Operations NONE = new Operations(List.of(), null);

    public Operations {
        list = List.copyOf(list);
    }

    /** Whether they only suppose something, which no revision can hold. */
    public boolean areForDryRunOnly() {
        return list.stream().anyMatch(Scale.class::isInstance);
    }

    /** Whether they ask about a whole day, and not about one order. */
    public boolean askWhatIf() {
        return list.stream().anyMatch(it -> it instanceof Scale || it instanceof Withdraw);
    }

    /** A refusal names the operation by its place in the list. */
    public Draft applyTo(Draft start) {
        List<JournalEntry> unseen = unseenIn(start);
        Draft draft = start;
        for (int i = 0; i < list.size(); i++) {
            try {
                list.get(i).concerns().requireUntouchedBy(unseen, start.request());
                draft = list.get(i).applyTo(draft);
            } catch (WrongOperation wrong) {
                throw wrong.at(i);
            } catch (NoPlace blocked) {
                throw blocked.at(i);
            } catch (AlreadyHappened past) {
                throw past.at(i);
            } catch (EditConflict crossed) {
                throw crossed.at(i);
            }
        }
        return draft;
    }

    /** What has been done to the plan since they were composed. */
    List<JournalEntry> unseenIn(Draft draft) {
        if (baseRevision == null) {
            return List.of();
        }
        int newest = draft.records().nextRevision() - 1;
        if (baseRevision < 1 || baseRevision > newest) {
            throw new WrongOperation("baseRevision is " + baseRevision + ", but the plan's revisions are 1 to " + newest
                    + ". Send the one that you read.");
        }
        return baseRevision == newest ? List.of() : draft.records().journalSince(baseRevision);
    }
}
