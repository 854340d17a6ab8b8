package org.karez.model.check;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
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

/** Runs every check. A model in which they find no error can be simulated. */
public final class Validation {
    private static final List<Check> CHECKS = List.of(
            new SizeCheck(),
            new IdCheck(),
            new RangeCheck(),
            new LinkEndsCheck(),
            new ConnectionCheck(),
            new TankCheck(),
            new PumpCheck(),
            new ValveCheck(),
            new ValvePairCheck(),
            new PatternCheck(),
            new CurveCheck(),
            new ActionCheck(),
            new RuleCheck(),
            new OptionsCheck(),
            new DurationCheck(),
            new ComponentCheck(),
            new PhysicsCheck(),
            new PipeSizeCheck(),
            new MagnitudeCheck(),
            new DirectionCheck(),
            new ControlEffectCheck(),
            new RuleEffectCheck(),
            new UnusedValueCheck());

    private Validation() {}

    public static List<Problem> check(Network network) {
        List<Problem> problems = new ArrayList<>();
        for (Check check : CHECKS) {
            check.inspect(network, problems::add);
        }
        return problems;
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
                // What was added to it came with its values.
                object.eAllContents().forEachRemaining(part -> RangeCheck.inspect(part, problems::add));
            }
            related |= !Components.on(object).isEmpty()
                    || !(object instanceof Junction
                            || object instanceof Demand
                            || object instanceof Source
                            || object instanceof Pattern
                            || (object instanceof Pipe pipe && pipe.getStatus() != PipeStatus.CHECK_VALVE));
        }
        if (related) {
            CHECKS.stream()
                    .filter(check ->
                            !(check instanceof RangeCheck || check instanceof ConnectionCheck || check.onlyWarns()))
                    .filter(check -> !(check instanceof IdCheck) || changed.contains(network))
                    .forEach(check -> check.inspect(network, problems::add));
        }
        return problems;
    }

    /** The errors of a run that would be too long to end. */
    public static List<Problem> checkDuration(Network network) {
        List<Problem> problems = new ArrayList<>();
        new DurationCheck().inspect(network, problems::add);
        return problems;
    }

    /** The errors of valves that would fight over a node. They need not be in a model. */
    public static List<Problem> conflictsAmong(List<Link> links) {
        List<Problem> problems = new ArrayList<>();
        ValvePairCheck.inspect(links, problems::add);
        return problems;
    }
}
