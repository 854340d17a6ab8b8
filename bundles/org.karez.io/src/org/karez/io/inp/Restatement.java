package org.karez.io.inp;

import java.util.List;
import org.karez.model.FlowUnits;
import org.karez.model.Network;
import org.karez.model.PressureUnits;
import org.karez.model.problem.Problem;
import org.karez.model.problem.ProblemException;
import org.karez.model.units.UnitConversion;

/** Restates a model that came from a file in other units. */
public final class Restatement {
    private Restatement() {}

    /** Returns the warnings. Lines that could not be read would keep the old units, so they are refused. */
    public static List<Problem> apply(Network network, FlowUnits flow) {
        return apply(network, () -> UnitConversion.apply(network, flow));
    }

    /** Changes only the unit of pressure. */
    public static List<Problem> apply(Network network, PressureUnits pressure) {
        return apply(
                network,
                () -> UnitConversion.apply(network, network.getHydraulics().getFlowUnits(), pressure));
    }

    private static List<Problem> apply(Network network, Runnable conversion) {
        List<Problem> flaws = Origins.flaws(network, "");
        if (!flaws.isEmpty()) {
            throw new ProblemException(
                    WritingFault.UNREAD_LINES.error(flaws.getFirst().cause()));
        }
        conversion.run();
        return StrictText.powerWarning(network).stream().toList();
    }
}
