package org.karez.io.resource;

import org.eclipse.emf.ecore.resource.Resource;
import org.karez.model.problem.Problem;

/** A problem among the errors or the warnings of a resource. */
public record ProblemDiagnostic(Problem problem) implements Resource.Diagnostic {
    /** The cause and the remedy. */
    @Override
    public String getMessage() {
        return problem.cause() + " " + problem.remedy();
    }

    /** The name of the file, or null. */
    @Override
    public String getLocation() {
        return problem.location() == null ? null : problem.location().file();
    }

    /** From 1; zero for the file as a whole. */
    @Override
    public int getLine() {
        return problem.location() == null ? 0 : problem.location().line();
    }

    /** Always zero: a problem names the word at fault, not its column. */
    @Override
    public int getColumn() {
        return 0;
    }

    @Override
    public String toString() {
        return problem.toString();
    }
}
