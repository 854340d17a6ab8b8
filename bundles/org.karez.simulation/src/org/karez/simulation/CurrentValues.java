package org.karez.simulation;

import org.karez.model.extension.Internal;
import org.karez.model.units.Quantity;
import org.karez.solver.network.HydraulicNetwork;
import org.karez.solver.network.HydraulicValues;
import org.karez.solver.network.RunTimes;
import org.karez.solver.network.Topology;
import org.karez.solver.quality.QualityNetwork;
import org.karez.solver.quality.WaterQuality;

/** The present values of a run, in the model's units. Nodes and links are indexed as in its results. */
@Internal
public final class CurrentValues {
    /** In cubic feet per second. At a lower flow the friction factor would be mostly rounding error. */
    private static final double MINIMUM_FLOW = 1e-6;

    private final Simulation simulation;
    private final HydraulicNetwork network;
    private final Topology topology;
    private final HydraulicValues values;
    private final WaterQuality quality;
    private final int[] solverLink;
    private final double flowScale;
    private final double lengthScale;
    private final double pressureScale;
    private LinkScales scales;

    CurrentValues(Simulation simulation, HydraulicValues values, WaterQuality quality) {
        this.simulation = simulation;
        this.values = values;
        this.quality = quality;
        network = simulation.compiled.hydraulics();
        topology = network.topology();
        solverLink = simulation.solverLink;
        flowScale = simulation.units().scale(Quantity.FLOW);
        lengthScale = simulation.units().scale(Quantity.LENGTH);
        pressureScale = simulation.units().scale(Quantity.PRESSURE);
    }

    public double head(int node) {
        return values.head(node) * lengthScale;
    }

    public double pressure(int node) {
        return (values.head(node) - network.elevation()[node]) * pressureScale;
    }

    /** All that leaves the network at a node; positive into a tank. */
    public double outflow(int node) {
        return values.outflow(node) * flowScale;
    }

    /** The required demand at a node. */
    public double demand(int node) {
        return topology.isJunction(node) ? values.demand(node) * flowScale : 0;
    }

    /** The demand that is delivered at a node. */
    public double delivered(int node) {
        return topology.isJunction(node) && network.junctions().pressureDriven() != null
                ? outflow(node) - emitted(node) - leaked(node)
                : demand(node);
    }

    public double emitted(int node) {
        return values.emitted(node) * flowScale;
    }

    public double leaked(int node) {
        return values.leaked(node) * flowScale;
    }

    /** The height of the water above a node's elevation. */
    public double level(int node) {
        return (values.head(node) - network.elevation()[node]) * lengthScale;
    }

    /** A node's quality, or its initial quality if there is no water quality analysis. */
    public double quality(int node) {
        return quality == null ? simulation.compiled.initialQuality()[node] : quality.atNode(node);
    }

    /** The mass that a node's source has added since the run began. */
    public double dosed(int node) {
        return quality == null ? 0 : quality.ledger().bySource[node] * QualityNetwork.LITRES_PER_CUBIC_FOOT;
    }

    public double linkQuality(int link) {
        return quality == null ? 0 : quality.inLink(solverLink[link]);
    }

    public double flow(int link) {
        return values.flow(solverLink[link]) * flowScale;
    }

    private LinkScales scales() {
        if (scales == null) {
            scales = simulation.linkScales();
        }
        return scales;
    }

    /** Zero in a pump. */
    public double velocity(int link) {
        return Math.abs(values.flow(solverLink[link])) * scales().velocity[link];
    }

    /** The head loss over the whole link; negative in a pump, and zero in a closed link. */
    public double headLoss(int link) {
        return loss(solverLink[link]) * lengthScale;
    }

    /** The head loss as reported: per 1000 units of length in a pipe, and the total in other links. */
    public double reportedHeadLoss(int link) {
        return loss(solverLink[link]) * scales().headLoss[link];
    }

    private double loss(int number) {
        return values.status(number).isClosed() ? 0 : topology.isPump(number) ? drop(number) : Math.abs(drop(number));
    }

    /** The Darcy friction factor, whatever the head loss formula; zero in a pump or a valve. */
    double frictionFactor(int link) {
        double flow = values.flow(solverLink[link]);
        return Math.abs(flow) > MINIMUM_FLOW
                ? scales().friction[link] * Math.abs(drop(solverLink[link])) / (flow * flow)
                : 0;
    }

    /** Concentration per day. There must be an analysis of quality. */
    double reactionRate(int link) {
        return quality.reactionRate(solverLink[link]) * RunTimes.DAY;
    }

    private double drop(int number) {
        return values.head(topology.from[number]) - values.head(topology.to[number]);
    }

    public LinkStatus status(int link) {
        return LinkStatus.at(values.status(solverLink[link]).ordinal());
    }

    /** A pump's speed or a valve's setting; NaN for a valve that has none. */
    public double setting(int link) {
        return values.setting(solverLink[link]) * scales().setting[link];
    }

    /** A pump's speed or a valve's setting, with zero for a valve that has none. */
    public double reportedSetting(int link) {
        double setting = setting(link);
        return Double.isNaN(setting) ? 0 : setting;
    }

    /** The kilowatts that a pump takes, or that another link turns into heat. */
    public double power(int link) {
        int number = solverLink[link];
        double inWater = simulation.compiled.energy().power(values.flow(number), drop(number));
        return topology.isPump(number) && inWater > 0 ? inWater / efficiency(link) : inWater;
    }

    /** The efficiency of a running pump, from 0 to 1. */
    public double efficiency(int link) {
        int number = solverLink[link];
        return values.status(number).isClosed()
                ? 0
                : simulation
                        .compiled
                        .energy()
                        .pumps()
                        .get(number - topology.firstPump)
                        .efficiencyAt(values.flow(number), values.setting(number));
    }

    /** Whether a pump delivers more than the last flow of its curve. */
    public boolean isBeyondCurve(int link) {
        int number = solverLink[link];
        return values.flow(number)
                > values.setting(number) * network.pump(number).curve().maximumFlow();
    }

    /** What a pipe loses through its cracks at the pressures of the junctions at its ends. */
    public double leakage(int link) {
        int pipe = solverLink[link];
        double sum = 0;
        int ends = 0;
        for (int node : new int[] {topology.from[pipe], topology.to[pipe]}) {
            if (topology.isPipe(pipe) && topology.isJunction(node)) {
                sum += network.pipes().leakage(pipe, values.head(node) - network.elevation()[node]);
                ends++;
            }
        }
        return ends == 0 ? 0 : sum / ends * flowScale;
    }
}
