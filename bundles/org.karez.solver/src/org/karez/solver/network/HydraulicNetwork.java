package org.karez.solver.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * All that the hydraulics depend on.
 *
 * @param elevation of every node
 * @param storages the nodes after the junctions
 */
public record HydraulicNetwork(
        Topology topology,
        double[] elevation,
        Junctions junctions,
        List<Storage> storages,
        Pipes pipes,
        List<Pump> pumps,
        List<Valve> valves,
        List<Control> controls,
        List<Rule> rules,
        Convergence convergence,
        RunTimes schedule) {

    public Storage storage(int node) {
        return storages.get(node - topology.junctionCount);
    }

    public Pump pump(int link) {
        return pumps.get(link - topology.firstPump);
    }

    public Valve valve(int link) {
        return valves.get(link - topology.firstValve);
    }

    /** Whether water can pass the link only from its first node to its second. */
    public boolean isOneWay(int link) {
        return topology.isPipe(link)
                ? pipes.checkValve()[link]
                : topology.isValve(link) && valve(link).kind().holdsPressure();
    }

    public Status initialStatus(int link) {
        if (topology.isValve(link)) {
            return valve(link).status();
        }
        return (topology.isPipe(link) ? pipes.closed()[link] : pump(link).closed()) ? Status.CLOSED : Status.OPEN;
    }

    /** A copy with other base flows, one for each demand category. */
    public HydraulicNetwork withBaseFlows(double[] baseFlow) {
        Junctions.Demands old = junctions.demands();
        Junctions.Demands demands =
                new Junctions.Demands(old.junction(), baseFlow, old.pattern(), old.patterns(), old.multiplier());
        return with(
                new Junctions(demands, junctions.pressureDriven(), junctions.emitters()),
                pipes,
                pumps,
                controls,
                rules);
    }

    public HydraulicNetwork withAim(double accuracy) {
        return new HydraulicNetwork(
                topology,
                elevation,
                junctions,
                storages,
                pipes,
                pumps,
                valves,
                controls,
                rules,
                convergence.withAim(accuracy),
                schedule);
    }

    public HydraulicNetwork withRoughness(double[] roughness) {
        return with(junctions, pipes.with(roughness, pipes.checkValve()), pumps, controls, rules);
    }

    /** A copy without the controls, rule actions, patterns and check valves that could reopen these links. */
    public HydraulicNetwork withoutControlOf(int[] links) {
        Set<Integer> gone = IntStream.of(links).boxed().collect(Collectors.toSet());
        boolean[] checkValve = pipes.checkValve().clone();
        List<Pump> unpatterned = new ArrayList<>(pumps);
        for (int link : links) {
            if (topology.isPipe(link)) {
                checkValve[link] = false;
            } else if (topology.isPump(link)) {
                unpatterned.set(link - topology.firstPump, new Pump(pump(link).curve(), 0, null, true));
            }
        }
        UnaryOperator<List<Rule.Action>> others = actions ->
                actions.stream().filter(action -> !gone.contains(action.link())).toList();
        return with(
                junctions,
                Arrays.equals(checkValve, pipes.checkValve()) ? pipes : pipes.with(pipes.roughness(), checkValve),
                unpatterned,
                controls.stream()
                        .filter(control -> !gone.contains(control.link()))
                        .toList(),
                rules.stream()
                        .map(rule -> new Rule(
                                rule.conditions(),
                                others.apply(rule.thenActions()),
                                others.apply(rule.elseActions()),
                                rule.priority()))
                        .toList());
    }

    private HydraulicNetwork with(
            Junctions newJunctions,
            Pipes newPipes,
            List<Pump> newPumps,
            List<Control> newControls,
            List<Rule> newRules) {
        return new HydraulicNetwork(
                topology,
                elevation,
                newJunctions,
                storages,
                newPipes,
                newPumps,
                valves,
                newControls,
                newRules,
                convergence,
                schedule);
    }
}
