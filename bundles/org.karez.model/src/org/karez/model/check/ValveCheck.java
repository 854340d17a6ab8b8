package org.karez.model.check;

import java.util.function.Consumer;
import org.karez.model.Junction;
import org.karez.model.KarezPackage.Literals;
import org.karez.model.Link;
import org.karez.model.Network;
import org.karez.model.Node;
import org.karez.model.Valve;
import org.karez.model.ValveTraits;
import org.karez.model.ValveType;
import org.karez.model.problem.Problem;
import org.karez.model.problem.ProblemSink;
import org.karez.model.text.Names;

/** A GPV has its curve, and a PRV, PSV or FCV lies between junctions. */
public final class ValveCheck implements Check {
    @Override
    public void inspect(Network network, ProblemSink problems) {
        for (Link link : network.getLinks()) {
            if (link instanceof Valve valve) {
                inspect(valve, problems);
            }
        }
    }

    private static void inspect(Valve valve, Consumer<Problem> problems) {
        ValveType type = valve.getType();
        if (ValveTraits.of(type).needsCurve() && valve.getCurve() == null) {
            problems.accept(
                    ModelFault.VALVE_WITHOUT_CURVE.error(Names.of(valve)).about(valve, Literals.VALVE__CURVE));
        }
        if (ValveTraits.of(type).regulates()) {
            for (Node end : new Node[] {valve.getFrom(), valve.getTo()}) {
                if (end != null && !(end instanceof Junction)) {
                    problems.accept(ModelFault.VALVE_AT_STORAGE
                            .error(Names.of(valve), type, end.getId())
                            .about(valve, Literals.VALVE__TYPE));
                }
            }
        }
    }
}
