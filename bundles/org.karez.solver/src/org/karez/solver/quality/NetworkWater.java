package org.karez.solver.quality;

import java.util.ArrayList;
import java.util.List;
import org.karez.solver.network.HydraulicNetwork;
import org.karez.solver.network.Pipes;
import org.karez.solver.network.Storage;
import org.karez.solver.network.Topology;

/** The parcels in all pipes and tanks, and the quality at each node, during one run. */
final class NetworkWater {
    /** The trace of water that has all passed the traced node, in percent. */
    static final double ALL = 100;

    final MassLedger ledger;
    final FlowOrder order;
    final double[] atNode;
    final Parcels[] inLink;

    /** The contents of each tank, indexed by node after the junctions; null for a reservoir. */
    final TankContents[] inTank;

    /** The parcels of the pipes and tanks, in which water stays long enough to react. */
    final List<Parcels> stores = new ArrayList<>();

    /** Each pipe starts with the quality of its second node. As in EPANET, a pipe with a check valve holds nothing. */
    NetworkWater(HydraulicNetwork network, QualityNetwork quality) {
        Topology topology = network.topology();
        Pipes pipes = network.pipes();
        ledger = new MassLedger(topology.nodeCount);
        order = new FlowOrder(topology);
        if (quality.substance() == QualityNetwork.Substance.TRACE) {
            atNode = new double[topology.nodeCount];
            atNode[quality.traceNode()] = ALL;
        } else {
            atNode = quality.initial().clone();
        }
        inLink = new Parcels[topology.linkCount];
        for (int link = 0; link < inLink.length; link++) {
            inLink[link] = new Parcels();
            if (topology.isPipe(link) && !pipes.checkValve()[link]) {
                double diameter = pipes.diameter()[link];
                inLink[link].add(0.785398 * pipes.length()[link] * diameter * diameter, atNode[topology.to[link]]);
                stores.add(inLink[link]);
            }
        }
        inTank = new TankContents[network.storages().size()];
        for (int i = 0; i < inTank.length; i++) {
            if (network.storages().get(i) instanceof Storage.Tank tank) {
                double initial = quality.initial()[topology.junctionCount + i];
                inTank[i] = TankContents.of(tank, quality.storages().get(i), initial, quality.tolerance(), ledger);
                stores.add(inTank[i].parcels);
            }
        }
        ledger.initial = mass();
    }

    double mass() {
        double mass = 0;
        for (Parcels parcels : inLink) {
            mass += parcels.mass();
        }
        for (TankContents tank : inTank) {
            mass += tank == null ? 0 : tank.parcels.mass();
        }
        return mass;
    }
}
