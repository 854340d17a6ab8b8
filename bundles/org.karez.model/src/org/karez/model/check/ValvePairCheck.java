package org.karez.model.check;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.karez.model.Link;
import org.karez.model.Network;
import org.karez.model.Node;
import org.karez.model.Valve;
import org.karez.model.ValveTraits;
import org.karez.model.ValveTraits.Setting;
import org.karez.model.problem.Problem;
import org.karez.model.problem.ProblemSink;
import org.karez.model.text.Names;

/**
 * No two valves control the same node. A PRV holds the head of its outlet, which may not also be held by another valve
 * or be the inlet of a PRV or an FCV. A PSV holds its inlet, which may not also be the outlet of a PSV or an FCV.
 */
public final class ValvePairCheck implements Check {
    @Override
    public void inspect(Network network, ProblemSink problems) {
        inspect(network.getLinks(), problems);
    }

    static void inspect(List<Link> links, Consumer<Problem> problems) {
        Map<Node, Valve> holders = new HashMap<>();
        for (Link link : links) {
            if (link instanceof Valve valve && heldNode(valve) != null) {
                Valve rival = holders.putIfAbsent(heldNode(valve), valve);
                report(valve, rival, problems);
            }
        }
        for (Link link : links) {
            if (link instanceof Valve valve) {
                inspectEnd(valve, holders.get(valve.getFrom()), Setting.OUTLET_PRESSURE, problems);
                inspectEnd(valve, holders.get(valve.getTo()), Setting.INLET_PRESSURE, problems);
            }
        }
    }

    private static Node heldNode(Valve valve) {
        return switch (ValveTraits.of(valve).setting()) {
            case OUTLET_PRESSURE -> valve.getTo();
            case INLET_PRESSURE -> valve.getFrom();
            default -> null;
        };
    }

    private static void inspectEnd(Valve valve, Valve holder, Setting held, Consumer<Problem> problems) {
        boolean affected =
                ValveTraits.of(valve).setting() == held || ValveTraits.of(valve).holdsFlow();
        if (affected
                && holder != null
                && !holder.equals(valve)
                && ValveTraits.of(holder).setting() == held) {
            report(valve, holder, problems);
        }
    }

    private static void report(Valve valve, Valve holder, Consumer<Problem> problems) {
        if (holder != null) {
            problems.accept(ModelFault.VALVES_CONFLICT
                    .error(Names.of(valve), heldNode(holder).getId(), holder.getType(), holder.getId())
                    .about(valve));
        }
    }
}
