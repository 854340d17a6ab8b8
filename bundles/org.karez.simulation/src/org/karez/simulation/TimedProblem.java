package org.karez.simulation;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.karez.model.problem.Problem;

/** A warning of a run, with the time at which it first arose. */
record TimedProblem(long time, RunFault fault, Problem problem) {
    /** Causes before their consequences: by time, and at one time in the order of {@link RunFault}. */
    static List<Problem> inOrder(Stream<TimedProblem> problems) {
        return problems.sorted(Comparator.comparingLong(TimedProblem::time).thenComparing(TimedProblem::fault))
                .map(TimedProblem::problem)
                .toList();
    }
}
