package org.karez.simulation;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.karez.model.Link;
import org.karez.model.Node;
import org.karez.model.problem.Problem;
import org.karez.model.text.Names;
import org.karez.model.text.Numbers;
import org.karez.model.units.Quantity;
import org.karez.model.units.UnitLabels;
import org.karez.model.units.Units;
import org.karez.simulation.compile.CompiledNetwork;
import org.karez.solver.network.HydraulicSnapshot;
import org.karez.solver.network.Junctions;
import org.karez.solver.network.Topology;

/** Detects results that solve the equations but are physically implausible. It warns once per kind and element. */
final class PlausibilityMonitor {
    /** In feet: 1,000 m, or about 100 bar. */
    private static final double ABSURD_PRESSURE = 3281;

    /** Thresholds in feet and in cubic feet per second. Smaller values are within the accuracy of a solution. */
    private static final double LEAST_GAIN = 0.5;

    private static final double LEAST_FLOW = 1e-3;

    private final CutOffFinder cutOff;
    private final List<TimedProblem> problems = new ArrayList<>();
    private final BitSet gainingValves = new BitSet();
    private final Map<Integer, Double> backflows = new LinkedHashMap<>();
    private long firstBackflow;
    private boolean pressureSaid;

    PlausibilityMonitor(CutOffFinder cutOff) {
        this.cutOff = cutOff;
    }

    /** Checks a state that has balanced. */
    void inspect(CompiledNetwork compiled, HydraulicSnapshot state) {
        if (!pressureSaid) {
            inspectPressures(compiled, state);
        }
        inspectValves(compiled, state);
        if (compiled.hydraulics().junctions().emitters().backflow()) {
            inspectEmitters(compiled, state);
        }
    }

    private void inspectPressures(CompiledNetwork compiled, HydraulicSnapshot state) {
        double[] elevation = compiled.hydraulics().elevation();
        int highest = -1;
        double greatest = ABSURD_PRESSURE;
        int junctions = compiled.hydraulics().topology().junctionCount;
        for (int node = 0; node < junctions; node++) {
            if (state.head[node] - elevation[node] > greatest && !cutOff.isCutOff(node)) {
                greatest = state.head[node] - elevation[node];
                highest = node;
            }
        }
        if (highest < 0) {
            return;
        }
        pressureSaid = true;
        Node junction = compiled.numbering().nodes().get(highest);
        int barrier = barrier(compiled.hydraulics().topology(), state, highest);
        RunFault fault = barrier < 0 ? RunFault.ABSURD_PRESSURE : RunFault.INFLOW_TRAPPED;
        add(
                state,
                fault,
                fault.warning(
                                compiled.calendar().text(state.time),
                                Names.of(junction),
                                amount(greatest, Quantity.PRESSURE, 0, compiled.units()),
                                barrier < 0
                                        ? ""
                                        : Names.of(compiled.numbering().links().get(barrier)))
                        .about(junction));
    }

    /** A closed link or a valve that holds back most of a junction's head; negative if there is none. */
    private int barrier(Topology topology, HydraulicSnapshot state, int junction) {
        for (int link = 0; link < topology.linkCount; link++) {
            double high = Math.max(state.head[topology.from[link]], state.head[topology.to[link]]);
            double low = Math.min(state.head[topology.from[link]], state.head[topology.to[link]]);
            if ((state.closed[link] || topology.isValve(link))
                    && high - low > ABSURD_PRESSURE
                    && Math.abs(high - state.head[junction]) < (high - low) / 10
                    && !cutOff.isCutOff(topology.from[link])
                    && !cutOff.isCutOff(topology.to[link])) {
                return link;
            }
        }
        return -1;
    }

    private void inspectValves(CompiledNetwork compiled, HydraulicSnapshot state) {
        Topology topology = compiled.hydraulics().topology();
        for (int link = topology.firstValve; link < topology.linkCount; link++) {
            int from = topology.from[link];
            int to = topology.to[link];
            double gain = Math.signum(state.flow[link]) * (state.head[to] - state.head[from]);
            if (gain > LEAST_GAIN
                    && Math.abs(state.flow[link]) > LEAST_FLOW
                    && !gainingValves.get(link)
                    && !cutOff.isCutOff(from)
                    && !cutOff.isCutOff(to)) {
                gainingValves.set(link);
                Link valve = compiled.numbering().links().get(link);
                add(
                        state,
                        RunFault.VALVE_ADDS_HEAD,
                        RunFault.VALVE_ADDS_HEAD
                                .warning(
                                        compiled.calendar().text(state.time),
                                        Names.of(valve),
                                        amount(gain, Quantity.LENGTH, 2, compiled.units()))
                                .about(valve));
            }
        }
    }

    private void inspectEmitters(CompiledNetwork compiled, HydraulicSnapshot state) {
        Junctions.Emitters emitters = compiled.hydraulics().junctions().emitters();
        for (int i = 0; i < emitters.junction().length; i++) {
            int node = emitters.junction()[i];
            double suction = compiled.hydraulics().elevation()[node] - state.head[node];
            if (suction > LEAST_GAIN) {
                firstBackflow = backflows.isEmpty() ? state.time : firstBackflow;
                backflows.merge(node, Math.pow(suction / emitters.resistance()[i], emitters.exponent()), Math::max);
            }
        }
    }

    private void add(HydraulicSnapshot state, RunFault fault, Problem problem) {
        problems.add(new TimedProblem(state.time, fault, problem));
    }

    Stream<TimedProblem> problems(CompiledNetwork compiled) {
        if (backflows.isEmpty()) {
            return problems.stream();
        }
        List<Node> junctions = backflows.keySet().stream()
                .sorted(Comparator.comparing(backflows::get).reversed())
                .map(compiled.numbering().nodes()::get)
                .toList();
        Units units = compiled.units();
        String flow =
                Numbers.plain(Numbers.rounded(Collections.max(backflows.values()) * units.scale(Quantity.FLOW), 3))
                        + " " + UnitLabels.of(Quantity.FLOW, units);
        Problem backflow = RunFault.EMITTER_BACKFLOW
                .warning(compiled.calendar().text(firstBackflow), Names.ofAll(junctions), flow)
                .about(junctions.getFirst());
        return Stream.concat(
                problems.stream(), Stream.of(new TimedProblem(firstBackflow, RunFault.EMITTER_BACKFLOW, backflow)));
    }

    private static String amount(double value, Quantity quantity, int decimals, Units units) {
        return Numbers.fixed(value * units.scale(quantity), decimals) + " " + UnitLabels.of(quantity, units);
    }
}
