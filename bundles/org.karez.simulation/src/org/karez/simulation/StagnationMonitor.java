package org.karez.simulation;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.karez.model.Node;
import org.karez.model.text.Names;
import org.karez.simulation.compile.CompiledNetwork;
import org.karez.solver.network.HydraulicSnapshot;
import org.karez.solver.network.Topology;

/** Finds the junctions that no water passes in a whole run. Their age is only the time since the run began. */
final class StagnationMonitor {
    /** In cubic feet per second: 0.005 gpm, below which the water quality analysis treats a link as stagnant. */
    private static final double STILL = 1.114e-5;

    private final Topology topology;
    private final BitSet stillLinks = new BitSet();

    StagnationMonitor(Topology topology) {
        this.topology = topology;
        stillLinks.set(0, topology.linkCount);
    }

    void inspect(HydraulicSnapshot state) {
        for (int link = stillLinks.nextSetBit(0); link >= 0; link = stillLinks.nextSetBit(link + 1)) {
            if (Math.abs(state.flow[link]) > STILL) {
                stillLinks.clear(link);
            }
        }
    }

    Stream<TimedProblem> problems(CompiledNetwork compiled, HydraulicSnapshot last) {
        List<Node> stagnant = IntStream.range(0, topology.junctionCount)
                .filter(node ->
                        links(node).allMatch(stillLinks::get) && links(node).anyMatch(link -> last.closed[link]))
                .mapToObj(compiled.numbering().nodes()::get)
                .toList();
        return stagnant.isEmpty()
                ? Stream.empty()
                : Stream.of(new TimedProblem(
                        last.time,
                        RunFault.STAGNANT_AGE,
                        RunFault.STAGNANT_AGE.warning(Names.ofAll(stagnant)).about(stagnant.getFirst())));
    }

    private IntStream links(int node) {
        return Arrays.stream(topology.incident, topology.incidentStart[node], topology.incidentStart[node + 1]);
    }
}
