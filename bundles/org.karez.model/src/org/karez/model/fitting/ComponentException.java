package org.karez.model.fitting;

import org.karez.model.problem.Problem;
import org.karez.model.problem.ProblemException;

/** A component's code has thrown an exception, or returned a value that is not a finite number. */
public final class ComponentException extends ProblemException {
    private static final long serialVersionUID = 1L;

    ComponentException(Problem problem) {
        super(problem);
    }
}
