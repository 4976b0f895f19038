package dev.routebook.domain.account;

/**
 * A cause as it acts on one plan.
 *
 * @param revision that of an edit, and otherwise 0
 */
public record Effect(CostCause cause, int revision) implements Comparable<Effect> {
    public static Effect of(CostCause cause) {
        return new Effect(cause, 0);
    }

    static Effect edit(int revision) {
        return new Effect(CostCause.EDIT, revision);
    }

    @Override
    public int compareTo(Effect other) {
        return cause != other.cause ? cause.compareTo(other.cause) : Integer.compare(revision, other.revision);
    }
}
