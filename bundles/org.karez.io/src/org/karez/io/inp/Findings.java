package org.karez.io.inp;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.karez.model.Network;
import org.karez.model.check.Validation;
import org.karez.model.problem.Problem;

/** Puts together what reading and validation find. */
public final class Findings {
    /** EPANET's code for a file that is no use as a whole. */
    private static final int HOPELESS = 200;

    private record Subject(EObject object, EStructuralFeature property) {}

    private Findings() {}

    /** In the order of the lines, and without what only follows from a line that could not be read. */
    public static List<Problem> of(List<Problem> reading, Network network, UnaryOperator<Problem> locator) {
        List<Problem> problems = new ArrayList<>(reading);
        Set<Subject> known = new HashSet<>();
        for (Problem problem : reading) {
            if (problem.isError() && problem.subject() != null) {
                known.add(new Subject(problem.subject(), problem.property()));
            }
        }
        if (reading.stream().noneMatch(Findings::isHopeless)) {
            Validation.check(network).stream()
                    .filter(problem -> !known.contains(new Subject(problem.subject(), problem.property()))
                            && !known.contains(new Subject(problem.subject(), null)))
                    .sorted(Comparator.comparing(Problem::severity))
                    .limit(Reading.MOST_PROBLEMS)
                    .map(locator)
                    .forEach(problems::add);
        }
        problems.sort(Comparator.comparingInt(problem -> problem.location().line() == 0
                ? Integer.MAX_VALUE
                : problem.location().line()));
        return List.copyOf(problems);
    }

    /** Whether a problem means that the file was not read to its end, or is no model at all. */
    public static boolean isHopeless(Problem problem) {
        return problem.isError() && problem.code() == HOPELESS;
    }
}
