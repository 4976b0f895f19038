package dev.routebook.rest.contract;

import dev.routebook.rest.problem.ProblemType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

/** The problems of an operation, beyond those that follow from what it takes. */
@Retention(RetentionPolicy.RUNTIME)
public @interface MayRefuse {
    ProblemType[] value();
}
