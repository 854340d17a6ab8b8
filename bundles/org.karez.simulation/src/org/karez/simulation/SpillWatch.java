package org.karez.simulation;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.karez.model.Node;
import org.karez.model.problem.Problem;
import org.karez.model.text.Names;
import org.karez.model.text.Numbers;
import org.karez.simulation.compile.CompiledNetwork;
import org.karez.solver.network.HydraulicNetwork;
import org.karez.solver.network.Snapshot;
import org.karez.solver.network.Storage;

/**
 * EPANET 2.3 closes a tank's inlets once its head is not below the highest, with no tolerance. For some dimensions the
 * head of the full volume rounds to just below that, and the tank spills although it may not. Karez gives the same
 * numbers, but says so.
 */
final class SpillWatch {
    /** In cubic feet per second. */
    private static final double LEAST_SPILL = 1e-3;

    private final CompiledNetwork compiled;
    private final BitSet prone = new BitSet();
    private final List<Problem> problems = new ArrayList<>();

    SpillWatch(CompiledNetwork compiled) {
        this.compiled = compiled;
        HydraulicNetwork network = compiled.hydraulics();
        for (int node = network.topology().junctionCount; node < network.topology().nodeCount; node++) {
            if (network.storage(node) instanceof Storage.Tank tank && !tank.canOverflow()) {
                prone.set(node, tank.headAt(tank.maximumVolume()) < tank.maximumHead());
            }
        }
    }

    void inspect(Snapshot state) {
        for (int node = prone.nextSetBit(0); node >= 0; node = prone.nextSetBit(node + 1)) {
            Storage.Tank tank = (Storage.Tank) compiled.hydraulics().storage(node);
            if (state.head[node] >= (float) tank.maximumHead() && state.demand[node] > LEAST_SPILL) {
                Node spilling = compiled.numbering().nodes().get(node);
                problems.add(RunFault.TANK_SPILLS
                        .warning(Numbers.shortClock(state.time), Names.of(spilling))
                        .about(spilling));
                prone.clear(node);
            }
        }
    }

    List<Problem> problems() {
        return problems;
    }
}
