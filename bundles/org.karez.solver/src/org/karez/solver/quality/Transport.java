package org.karez.solver.quality;

import org.karez.solver.network.HydraulicNetwork;
import org.karez.solver.network.HydraulicSnapshot;
import org.karez.solver.network.Topology;

/** Moves the water on by one step: each node in turn blends what reaches it and sends that on. */
final class Transport {
    private final HydraulicNetwork network;
    private final Topology topology;
    private final QualityNetwork quality;
    private final double[] atNode;
    private final Parcels[] parcels;
    private final TankContents[] tanks;
    private final MassLedger ledger;
    private final FlowOrder order;
    private final boolean reacting;

    /** Whether a node has a source or is the one traced. */
    private final boolean[] dosed;

    /** The volume and the mass that have reached each node in this step, alternating. */
    private final double[] arriving;

    private HydraulicSnapshot hydraulics;
    private long patternPeriod;

    Transport(HydraulicNetwork network, QualityNetwork quality, NetworkWater water, boolean reacting) {
        this.network = network;
        this.quality = quality;
        this.reacting = reacting;
        topology = network.topology();
        atNode = water.atNode;
        parcels = water.inLink;
        tanks = water.inTank;
        ledger = water.ledger;
        order = water.order;
        arriving = new double[2 * topology.nodeCount];
        dosed = new boolean[topology.nodeCount];
        for (int node = 0; node < dosed.length; node++) {
            dosed[node] = switch (quality.substance()) {
                case CHEMICAL -> quality.sources()[node] != null;
                case TRACE -> node == quality.traceNode();
                case AGE -> false;
            };
        }
    }

    /** Sets the hydraulics for the following steps. */
    void follow(HydraulicSnapshot snapshot) {
        hydraulics = snapshot;
        patternPeriod = network.schedule().patternPeriod(snapshot.time);
        order.follow(snapshot.flow, parcels);
    }

    /** A link is emptied into its far end as soon as it has been filled, while its parcels are at hand. */
    void move(long step) {
        double seconds = (double) step;
        int[] nodes = order.nodes;
        int[] links = order.links;
        int[] bounds = order.bounds;
        int[] farEnd = order.farEnd;
        float[] flow = hydraulics.flow;
        double tolerance = quality.tolerance();
        for (int place = 0; place < nodes.length; place++) {
            int node = nodes[place];
            if (order.fedFromLater[node]) {
                drainLinksThatLeadBack(place, seconds);
            }
            double volumeIn = arriving[2 * node];
            double massIn = arriving[2 * node + 1];
            arriving[2 * node] = 0;
            arriving[2 * node + 1] = 0;
            double leaving = topology.isJunction(node)
                    ? leaveJunction(place, volumeIn, massIn, seconds)
                    : leaveStorage(place, volumeIn, massIn, seconds);
            for (int i = bounds[2 * place + 1]; i < bounds[2 * place + 2]; i++) {
                double volume = Math.abs(flow[links[i]]) * seconds;
                if (volume != 0) {
                    Parcels link = parcels[links[i]];
                    link.blendIn(volume, leaving, tolerance);
                    if (farEnd[i] != FlowOrder.EARLIER) {
                        drain(link, volume, farEnd[i]);
                    }
                }
            }
        }
    }

    private void drainLinksThatLeadBack(int place, double seconds) {
        for (int i = order.bounds[2 * place]; i < order.bounds[2 * place + 1]; i++) {
            int link = order.links[i];
            if (order.leadsBack[link] && hydraulics.flow[link] != 0) {
                drain(parcels[link], Math.abs(hydraulics.flow[link]) * seconds, order.nodes[place]);
            }
        }
    }

    private void drain(Parcels link, double volume, int node) {
        arriving[2 * node + 1] += link.drain(volume);
        arriving[2 * node] += link.lastVolume;
    }

    /** Returns the quality that leaves a junction. External inflow has zero concentration unless a source sets it. */
    private double leaveJunction(int place, double volumeIn, double massIn, double seconds) {
        int node = order.nodes[place];
        double drawn = hydraulics.demand[node] * seconds;
        double volume = drawn < 0 ? volumeIn - drawn : volumeIn;
        if (volume > 0) {
            atNode[node] = massIn / volume;
        } else if (reacting) {
            atNode[node] = qualityAround(place);
        }
        if (dosed[node]) {
            double volumeOut = volumeSentOn(place, seconds) + Math.max(drawn, 0);
            double rise = dose(node, volumeOut, seconds);
            atNode[node] = isTracing() ? NetworkWater.ALL : atNode[node] + rise;
            ledger.inflow += rise * volumeOut;
        }
        if (drawn > 0) {
            ledger.outflow += drawn * atNode[node];
        }
        return atNode[node];
    }

    private double leaveStorage(int place, double volumeIn, double massIn, double seconds) {
        int node = order.nodes[place];
        double volumeOut = volumeSentOn(place, seconds);
        TankContents tank = tanks[node - topology.junctionCount];
        if (tank == null) {
            // A source replaces a reservoir's quality, which then stays until the source next acts.
            double strength = dosed[node] ? dose(node, volumeOut, seconds) : 0;
            atNode[node] = strength == 0 ? atNode[node] : strength;
            ledger.inflow += atNode[node] * volumeOut;
            ledger.outflow += massIn;
            return atNode[node];
        }
        atNode[node] = tank.exchange(volumeIn, massIn, volumeOut);
        if (!dosed[node]) {
            return atNode[node];
        }
        double rise = dose(node, volumeOut, seconds);
        ledger.inflow += rise * volumeOut;
        if (isTracing()) {
            atNode[node] = NetworkWater.ALL;
            return NetworkWater.ALL;
        }
        return atNode[node] + rise;
    }

    private boolean isTracing() {
        return quality.substance() == QualityNetwork.Substance.TRACE;
    }

    private double volumeSentOn(int place, double seconds) {
        double flow = 0;
        for (int i = order.bounds[2 * place + 1]; i < order.bounds[2 * place + 2]; i++) {
            flow += Math.abs(hydraulics.flow[order.links[i]]);
        }
        return flow * seconds;
    }

    /** Still water at a junction goes on reacting as the parcels next to it do: it takes their mean. */
    private double qualityAround(int place) {
        double sum = 0;
        int count = 0;
        for (int i = order.bounds[2 * place]; i < order.bounds[2 * place + 2]; i++) {
            Parcels link = parcels[order.links[i]];
            if (!link.isEmpty()) {
                sum += i < order.bounds[2 * place + 1] ? link.frontQuality() : link.backQuality();
                count++;
            }
        }
        return count == 0 ? 0 : sum / count;
    }

    /** The concentration that a node's source adds to the water that leaves it. */
    private double dose(int node, double volumeOut, double seconds) {
        if (isTracing()) {
            return Math.max(NetworkWater.ALL - atNode[node], 0);
        }
        if (volumeOut / seconds <= FlowOrder.STAGNANT) {
            return 0;
        }
        QualityNetwork.Source source = quality.sources()[node];
        double strength = source.strength() * source.pattern().at(patternPeriod);
        double rise = switch (source.dosing()) {
            case CONCENTRATION ->
                topology.isJunction(node)
                        ? strength * Math.max(-hydraulics.demand[node], 0) * seconds / volumeOut
                        : strength;
            case MASS -> strength / 60 * seconds / (volumeOut * QualityNetwork.LITRES_PER_CUBIC_FOOT);
            case SETPOINT -> Math.max(strength - atNode[node], 0);
            case FLOW_PACED -> strength;
        };
        ledger.bySource[node] += rise * volumeOut;
        ledger.fromSources += ledger.reporting ? rise * volumeOut : 0;
        return rise;
    }
}
