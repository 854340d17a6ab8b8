package org.karez.simulation;

import java.util.ArrayList;
import java.util.List;
import org.karez.model.Junction;
import org.karez.model.Link;
import org.karez.model.Pump;
import org.karez.model.Valve;
import org.karez.model.units.Quantity;
import org.karez.simulation.compile.CompiledNetwork;
import org.karez.solver.hydraulics.Balance;
import org.karez.solver.hydraulics.Balance.Verdict;
import org.karez.solver.network.Bore;
import org.karez.solver.network.HydraulicNetwork;
import org.karez.solver.network.HydraulicSnapshot;
import org.karez.solver.network.Status;
import org.karez.solver.network.Topology;

/** Checks a balanced network for EPANET's six warnings, in the order that its report lists them. */
final class WarningFinder {
    /**
     * In feet and feet a second: about 100 m and 20 m/s. Together they point to a wrong size, not to a weak network.
     */
    private static final double DEEP_SUCTION = 330;

    private static final double ABSURD_VELOCITY = 66;

    private final CompiledNetwork compiled;
    private final HydraulicNetwork network;
    private final Topology topology;
    private final CutOffFinder cutOff;
    private final boolean pressureDriven;
    private final boolean[] hasConsumers;
    private final float[] elevation;
    private final double[] maximumFlow;

    WarningFinder(CompiledNetwork compiled, CutOffFinder cutOff) {
        this.compiled = compiled;
        this.cutOff = cutOff;
        network = compiled.hydraulics();
        topology = network.topology();
        pressureDriven = network.junctions().pressureDriven() != null;
        hasConsumers = new boolean[topology.junctionCount];
        for (int junction : network.junctions().demands().junction()) {
            hasConsumers[junction] = true;
        }
        elevation = new float[topology.junctionCount];
        for (int junction = 0; junction < elevation.length; junction++) {
            elevation[junction] = (float) network.elevation()[junction];
        }
        maximumFlow = network.pumps().stream()
                .mapToDouble(pump -> pump.curve().maximumFlow())
                .toArray();
    }

    List<RunWarning> find(HydraulicSnapshot state, Balance balance, boolean halted) {
        Verdict verdict = balance.verdict();
        List<RunWarning> warnings = new ArrayList<>();
        if (verdict == Verdict.UNSTABLE) {
            warnings.add(new RunWarning.Unstable(state.time, restless(compiled, balance)));
        } else if (verdict == Verdict.RECOVERED) {
            warnings.add(new RunWarning.Recovered(state.time, balance.trials()));
        }
        if (!pressureDriven) {
            findNegativePressures(state, warnings);
        }
        findValves(state, warnings);
        findPumps(state, warnings);
        if (verdict == Verdict.UNBALANCED) {
            warnings.add(new RunWarning.Unbalanced(state.time, halted, restless(compiled, balance)));
        }
        findCutOff(state, warnings);
        return warnings;
    }

    private void findNegativePressures(HydraulicSnapshot state, List<RunWarning> warnings) {
        boolean any = false;
        int lowest = -1;
        double least = 0;
        for (int node = 0; node < elevation.length; node++) {
            float pressure = state.head[node] - elevation[node];
            if (pressure < 0 && state.demand[node] > 0) {
                any = true;
                if (pressure < least && !cutOff.isCutOff(node)) {
                    least = pressure;
                    lowest = node;
                }
            }
        }
        if (any) {
            double pressure = least * compiled.units().scale(Quantity.PRESSURE);
            int narrow = least < -DEEP_SUCTION ? bottleneck(state) : -1;
            warnings.add(new RunWarning.NegativePressure(
                    state.time,
                    lowest < 0 ? null : junction(lowest),
                    pressure,
                    narrow < 0 ? null : link(narrow),
                    narrow < 0 ? 0 : velocity(state, narrow) * compiled.units().scale(Quantity.VELOCITY)));
        }
    }

    /** The link with the greatest head loss among those with an absurd velocity; negative if no such loss is large. */
    private int bottleneck(HydraulicSnapshot state) {
        int worst = -1;
        double greatest = DEEP_SUCTION;
        for (int link = 0; link < topology.linkCount; link++) {
            double loss = Math.abs(state.head[topology.from[link]] - state.head[topology.to[link]]);
            if (loss > greatest && !topology.isPump(link) && velocity(state, link) > ABSURD_VELOCITY) {
                greatest = loss;
                worst = link;
            }
        }
        return worst;
    }

    private double velocity(HydraulicSnapshot state, int link) {
        return Math.abs(state.flow[link])
                / (topology.isPipe(link)
                        ? network.pipes().area(link)
                        : Bore.area(network.valve(link).diameter()));
    }

    private void findValves(HydraulicSnapshot state, List<RunWarning> warnings) {
        for (int link = topology.firstValve; link < topology.linkCount; link++) {
            Status status = state.status[link];
            if (status == Status.SHORT_OF_FLOW || status == Status.SHORT_OF_PRESSURE) {
                warnings.add(
                        new RunWarning.ValveShort(state.time, (Valve) link(link), LinkStatus.at(status.ordinal())));
            }
        }
    }

    private void findPumps(HydraulicSnapshot state, List<RunWarning> warnings) {
        for (int link = topology.firstPump; link < topology.firstValve; link++) {
            if (state.status[link] == Status.SHUT_OFF || state.flow[link] < 0) {
                warnings.add(new RunWarning.PumpOverrun(state.time, (Pump) link(link), false));
            } else if (state.flow[link] > state.setting[link] * maximumFlow[link - topology.firstPump]) {
                warnings.add(new RunWarning.PumpOverrun(state.time, (Pump) link(link), true));
            }
        }
    }

    private void findCutOff(HydraulicSnapshot state, List<RunWarning> warnings) {
        List<Junction> junctions = new ArrayList<>();
        int last = CutOffFinder.NONE;
        for (int place = 0; place < cutOff.candidateCount(); place++) {
            int node = cutOff.candidate(place);
            if (cutOff.isCutOff(node) && (pressureDriven ? hasConsumers[node] : state.demand[node] != 0)) {
                junctions.add(junction(node));
                last = node;
            }
        }
        if (last != CutOffFinder.NONE) {
            int cause = cutOff.cause(last);
            warnings.add(new RunWarning.CutOff(state.time, junctions, cause == CutOffFinder.NONE ? null : link(cause)));
        }
    }

    private Junction junction(int node) {
        return (Junction) compiled.numbering().nodes().get(node);
    }

    private Link link(int link) {
        return compiled.numbering().links().get(link);
    }

    static List<Link> restless(CompiledNetwork compiled, Balance balance) {
        return balance.restlessLinks().stream()
                .map(compiled.numbering().links()::get)
                .toList();
    }
}
