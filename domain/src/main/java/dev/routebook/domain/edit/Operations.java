package dev.routebook.domain.edit;

import dev.routebook.domain.draft.AlreadyHappened;
import dev.routebook.domain.draft.Draft;
import java.util.List;

/** What one edit does, in order. */
public record Operations(List<Operation> list) {
    public static final int MOST = 100;

    public Operations {
        list = List.copyOf(list);
    }

    /** A refusal names the operation by its place in the list. */
    public Draft applyTo(Draft start) {
        Draft draft = start;
        for (int i = 0; i < list.size(); i++) {
            try {
                draft = list.get(i).applyTo(draft);
            } catch (WrongOperation wrong) {
                throw wrong.at(i);
            } catch (NoPlace blocked) {
                throw blocked.at(i);
            } catch (AlreadyHappened past) {
                throw past.at(i);
            }
        }
        return draft;
    }
}
