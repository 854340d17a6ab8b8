package org.karez.model.check;

import java.util.ArrayList;
import java.util.List;
import org.karez.model.Network;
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
            new PhysicsCheck());

    private Validation() {}

    public static List<Problem> check(Network network) {
        List<Problem> problems = new ArrayList<>();
        for (Check check : CHECKS) {
            check.inspect(network, problems::add);
        }
        return problems;
    }
}
