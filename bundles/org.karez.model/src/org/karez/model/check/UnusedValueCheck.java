package org.karez.model.check;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.karez.model.HydraulicOptions;
import org.karez.model.HydraulicsFileUse;
import org.karez.model.KarezPackage.Literals;
import org.karez.model.LinkAction;
import org.karez.model.LinkState;
import org.karez.model.Links;
import org.karez.model.Network;
import org.karez.model.Networks;
import org.karez.model.Node;
import org.karez.model.QualityAnalysis;
import org.karez.model.QualityOptions;
import org.karez.model.Valve;
import org.karez.model.ValveTraits;
import org.karez.model.problem.Problem;
import org.karez.model.problem.ProblemSink;
import org.karez.model.text.Names;

/** Finds values that look as if they affected the results, but do not. */
public final class UnusedValueCheck implements Check {
    /** In velocity heads. */
    private static final double SLIGHT_LOSS = 0.5;

    @Override
    public boolean onlyWarns() {
        return true;
    }

    @Override
    public void inspect(Network network, ProblemSink problems) {
        inspectValves(network, problems);
        HydraulicOptions options = network.getHydraulics();
        if (options.getFileUse() == HydraulicsFileUse.USE) {
            problems.accept(ModelFault.HYDRAULICS_FROM_FILE
                    .warning(Names.shortened(options.getFile()))
                    .about(options, Literals.HYDRAULIC_OPTIONS__FILE_USE));
        }
        QualityOptions quality = network.getQuality();
        List<Node> primed = quality.getAnalysis() != QualityAnalysis.TRACE
                ? List.of()
                : network.getNodes().stream()
                        .filter(node -> node.getInitialQuality() != 0 && !node.equals(quality.getTraceNode()))
                        .toList();
        if (!primed.isEmpty()) {
            problems.accept(ModelFault.INITIAL_QUALITY_UNUSED
                    .warning(Names.list(primed))
                    .about(primed.getFirst(), Literals.NODE__INITIAL_QUALITY));
        }
    }

    /**
     * Users call a throttled valve open, but that status overrides its setting. A pressure or flow valve that is fixed
     * open is usually intended, as is one that a control sets later.
     */
    private static void inspectValves(Network network, Consumer<Problem> problems) {
        Set<Valve> valves = Networks.only(Valve.class, network.getLinks()).stream()
                .filter(valve -> valve.getStatus() == LinkState.OPEN
                        && switch (ValveTraits.of(valve).setting()) {
                            case LOSS_COEFFICIENT -> valve.getSetting() > valve.getMinorLoss() + SLIGHT_LOSS;
                            case PERCENT_OPEN -> valve.getSetting() < 100;
                            default -> false;
                        })
                .collect(Collectors.toCollection(LinkedHashSet::new));
        Stream.concat(network.getControls().stream(), network.getRules().stream())
                .flatMap(logic -> Networks.only(LinkAction.class, logic.eContents()).stream())
                .filter(action -> action.isSetSetting() || Links.reactivates(action))
                .forEach(action -> valves.remove(action.getLink()));
        if (!valves.isEmpty()) {
            Valve first = valves.iterator().next();
            problems.accept(ModelFault.SETTING_UNUSED
                    .warning(Names.ofAll(List.copyOf(valves)), first.getSetting())
                    .about(first, Literals.VALVE__STATUS));
        }
    }
}
