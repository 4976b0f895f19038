package dev.routebook.domain.edit;

import dev.routebook.domain.draft.Draft;

/** One thing that a dispatcher does to a plan. */
public sealed interface Operation
        permits Assign,
                Unassign,
                Reorder,
                Add,
                Update,
                Patch,
                Cancel,
                Retry,
                CarryOver,
                Withdraw,
                AddVehicle,
                UpdateVehicle,
                TakeBackDelays,
                Scale {
    /** @throws WrongOperation if it makes no sense for this plan */
    Draft applyTo(Draft draft);

    /** What must not have changed since it was composed. */
    Concerns concerns();
}
