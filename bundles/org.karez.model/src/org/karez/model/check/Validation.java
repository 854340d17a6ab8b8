package org.karez.model.check;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiConsumer;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.karez.model.Demand;
import org.karez.model.Junction;
import org.karez.model.Link;
import org.karez.model.Network;
import org.karez.model.Pattern;
import org.karez.model.Pipe;
import org.karez.model.PipeStatus;
import org.karez.model.Source;
import org.karez.model.fitting.Components;
import org.karez.model.problem.Problem;
import org.karez.model.problem.ProblemSink;
import org.karez.model.problem.QuickFix;

/** Runs the checks of the extension point. A model in which {@link #check} finds no error can be simulated. */
public final class Validation {
    private Validation() {}

    /** The checks that come before a run. */
    public static List<Problem> check(Network network) {
        List<Problem> problems = new ArrayList<>();
        InstalledCheck.ALL.stream()
                .filter(InstalledCheck::guardsRuns)
                .forEach(check -> check.inspect(network, (problem, fix) -> problems.add(problem)));
        return problems;
    }

    /** The other checks, which look for what is allowed but is usually a mistake. */
    public static List<Problem> review(Network network) {
        List<Problem> problems = new ArrayList<>();
        InstalledCheck.ALL.stream()
                .filter(check -> !check.guardsRuns())
                .forEach(check -> check.inspect(network, (problem, fix) -> problems.add(problem)));
        return problems;
    }

    /** All checks, those that come before a run first. The receiver is given null for a problem with no quick fix. */
    public static void inspect(Network network, BiConsumer<Problem, QuickFix> receiver) {
        InstalledCheck.ALL.stream()
                .sorted(Comparator.comparing(check -> !check.guardsRuns()))
                .forEach(check -> check.inspect(network, receiver));
    }

    /**
     * For a model that had no error, and in which some objects have changed since, but no ID, and no link's ends. It
     * finds the same errors as {@link #check}, but not all warnings.
     */
    public static List<Problem> recheck(Network network, Collection<EObject> changed) {
        List<Problem> problems = new ArrayList<>();
        boolean related = false;
        for (EObject object : changed) {
            if (EcoreUtil.isAncestor(network, object)) {
                RangeCheck.inspect(object, problems::add);
                // Parts that were added to the object have values that have not been checked yet.
                object.eAllContents().forEachRemaining(part -> RangeCheck.inspect(part, problems::add));
            }
            related |= !Components.on(object).isEmpty()
                    || !(object instanceof Junction
                            || object instanceof Demand
                            || object instanceof Source
                            || object instanceof Pattern
                            || (object instanceof Pipe pipe && pipe.getStatus() != PipeStatus.CHECK_VALVE));
        }
        for (InstalledCheck check : InstalledCheck.ALL) {
            Check own = check.guardsRuns() ? check.builtIn() : null;
            boolean needed = own == null
                    ? check.guardsRuns()
                    : related
                            && !(own instanceof RangeCheck || own instanceof ConnectionCheck || own.onlyWarns())
                            && (!(own instanceof IdCheck) || changed.contains(network));
            if (needed) {
                check.inspect(network, (problem, fix) -> problems.add(problem));
            }
        }
        return problems;
    }

    /** The errors of a run that would be too long to end. */
    public static List<Problem> checkDuration(Network network) {
        List<Problem> problems = new ArrayList<>();
        new DurationCheck().inspect(network, new ProblemSink((problem, fix) -> problems.add(problem)));
        return problems;
    }

    /** The errors of valves that would control the same node. The links need not be in a model. */
    public static List<Problem> conflictsAmong(List<Link> links) {
        List<Problem> problems = new ArrayList<>();
        ValvePairCheck.inspect(links, problems::add);
        return problems;
    }
}
