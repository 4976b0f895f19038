package dev.routebook.rest.problem;

/** A call that the API itself turns away. The message never quotes a credential. */
public class Rejection extends RuntimeException {
    private final ProblemType type;

    public Rejection(ProblemType type, String message) {
        super(message, null, false, false);
        this.type = type;
    }

    public ProblemType type() {
        return type;
    }
}
