package org.karez.io.inp;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.karez.model.Link;
import org.karez.model.Network;
import org.karez.model.check.ModelFault;
import org.karez.model.check.Validation;
import org.karez.model.problem.Problem;

/** Merges the problems found by reading with those found by validation. */
public final class ProblemMerger {
    /** EPANET's code for a file that cannot be used at all. */
    private static final int HOPELESS = 200;

    private record Subject(EObject object, EStructuralFeature property) {}

    private ProblemMerger() {}

    /**
     * Causes come before their consequences: first the sections and then the lines that could not be read, and then all
     * else, each in the order of the lines. What only follows from a line that could not be read is left out.
     */
    public static List<Problem> of(List<Problem> reading, Network network, UnaryOperator<Problem> locator) {
        List<Problem> problems = new ArrayList<>(reading);
        Set<Subject> known = new HashSet<>();
        boolean endsUnknown = reading.stream().anyMatch(ProblemMerger::hidesLinks);
        IdentityHashMap<Problem, Integer> ranks = new IdentityHashMap<>();
        for (Problem problem : reading) {
            if (problem.isError()) {
                ranks.put(problem, problem.code() == InpFault.MISSPELT_SECTION.code() ? 0 : 1);
            }
            if (problem.isError() && problem.subject() != null) {
                known.add(new Subject(problem.subject(), problem.property()));
            }
        }
        if (reading.stream().noneMatch(ProblemMerger::isHopeless)) {
            Validation.check(network).stream()
                    .filter(problem -> !known.contains(new Subject(problem.subject(), problem.property()))
                            && !known.contains(new Subject(problem.subject(), null)))
                    .filter(problem -> !endsUnknown || problem.code() != ModelFault.UNCONNECTED_NODE.code())
                    .sorted(Comparator.comparing(Problem::severity))
                    .limit(ReadContext.MOST_PROBLEMS)
                    .map(locator)
                    .forEach(problems::add);
        }
        problems.sort(Comparator.<Problem>comparingInt(problem -> ranks.getOrDefault(problem, 2))
                .thenComparingInt(problem -> problem.location().line() == 0
                        ? Integer.MAX_VALUE
                        : problem.location().line()));
        return List.copyOf(problems);
    }

    /** Whether an error hides which nodes some links join, so that any junction may seem unconnected. */
    private static boolean hidesLinks(Problem problem) {
        return problem.isError()
                && (problem.code() == InpFault.MISSPELT_SECTION.code()
                        || (problem.subject() instanceof Link link && link.getFrom() == null && link.getTo() == null));
    }

    /** Whether a problem means that the file was not read to its end, or is no model at all. */
    public static boolean isHopeless(Problem problem) {
        return problem.isError() && problem.code() == HOPELESS;
    }
}
