package org.karez.simulation;

import java.util.List;
import org.karez.model.Link;
import org.karez.model.units.Quantity;
import org.karez.model.units.Units;
import org.karez.simulation.results.Period;
import org.karez.simulation.results.Variable;
import org.karez.solver.network.Bore;
import org.karez.solver.network.HydraulicNetwork;
import org.karez.solver.network.Pipes;
import org.karez.solver.network.Schedule;
import org.karez.solver.network.Snapshot;
import org.karez.solver.network.Topology;
import org.karez.solver.quality.WaterQuality;

/** Works out the reported variables, in the model's units. */
final class PeriodBuilder {
    /** g pi^2 / 8, so that the friction factor is this times h d^5 / (L q^2). */
    private static final double FRICTION = 39.725;

    private static final double LEAST_FLOW = 1e-6;

    private final HydraulicNetwork network;
    private final Topology topology;
    private final Units units;
    private final WaterQuality quality;
    private final int[] solverLink;
    private final Period period;

    // For each link of the results, what turns its flow, head loss and setting into the reported values.
    private final double[] velocityScale;
    private final double[] lossScale;
    private final double[] frictionScale;
    private final double[] settingScale;

    PeriodBuilder(Simulation simulation, WaterQuality quality) {
        this.quality = quality;
        network = simulation.compiled.hydraulics();
        topology = network.topology();
        units = simulation.units();
        solverLink = simulation.solverLink;
        period = new Period(topology.nodeCount, topology.linkCount);
        velocityScale = new double[topology.linkCount];
        lossScale = new double[topology.linkCount];
        frictionScale = new double[topology.linkCount];
        settingScale = new double[topology.linkCount];
        // With no analysis of quality EPANET reports the initial values throughout.
        for (int node = 0; node < topology.nodeCount; node++) {
            period.column(Variable.QUALITY)[node] = (float) simulation.compiled.initialQuality()[node];
        }
        List<Link> links = simulation.links();
        Pipes pipes = network.pipes();
        for (int i = 0; i < solverLink.length; i++) {
            int link = solverLink[i];
            settingScale[i] = units.scale(Units.ofSetting(links.get(i)));
            lossScale[i] = units.scale(Quantity.LENGTH);
            if (topology.isPipe(link)) {
                velocityScale[i] = units.scale(Quantity.VELOCITY) / pipes.area(link);
                lossScale[i] = 1000 / pipes.length()[link];
                frictionScale[i] = FRICTION * Math.pow(pipes.diameter()[link], 5) / pipes.length()[link];
            } else if (topology.isValve(link)) {
                velocityScale[i] = units.scale(Quantity.VELOCITY)
                        / Bore.area(network.valve(link).diameter());
            }
        }
    }

    Period build(Snapshot state, long time) {
        period.setTime(time);
        buildNodes(state);
        buildLinks(state);
        if (quality != null) {
            buildQuality();
        }
        return period;
    }

    private void buildNodes(Snapshot state) {
        float[] demand = period.column(Variable.DEMAND);
        float[] head = period.column(Variable.HEAD);
        float[] pressure = period.column(Variable.PRESSURE);
        double flowScale = units.scale(Quantity.FLOW);
        double headScale = units.scale(Quantity.LENGTH);
        double pressureScale = units.scale(Quantity.PRESSURE);
        double[] elevation = network.elevation();
        for (int node = 0; node < demand.length; node++) {
            demand[node] = (float) (state.demand[node] * flowScale);
            head[node] = (float) (state.head[node] * headScale);
            pressure[node] = (float) ((state.head[node] - elevation[node]) * pressureScale);
        }
    }

    private void buildLinks(Snapshot state) {
        float[] flow = period.column(Variable.FLOW);
        float[] velocity = period.column(Variable.VELOCITY);
        float[] headLoss = period.column(Variable.HEAD_LOSS);
        float[] status = period.column(Variable.STATUS);
        float[] setting = period.column(Variable.SETTING);
        float[] friction = period.column(Variable.FRICTION_FACTOR);
        double flowScale = units.scale(Quantity.FLOW);
        for (int i = 0; i < solverLink.length; i++) {
            int link = solverLink[i];
            double q = state.flow[link];
            double drop = (double) state.head[topology.from[link]] - state.head[topology.to[link]];
            double loss = topology.isPump(link) ? drop : Math.abs(drop);
            flow[i] = (float) (q * flowScale);
            velocity[i] = (float) (Math.abs(q) * velocityScale[i]);
            headLoss[i] = state.closed[link] ? 0 : (float) (loss * lossScale[i]);
            status[i] = state.status[link].ordinal();
            setting[i] = Float.isNaN(state.setting[link]) ? 0 : (float) (state.setting[link] * settingScale[i]);
            friction[i] = Math.abs(q) > LEAST_FLOW ? (float) (frictionScale[i] * Math.abs(drop) / (q * q)) : 0;
        }
    }

    private void buildQuality() {
        float[] atNode = period.column(Variable.QUALITY);
        float[] inLink = period.column(Variable.LINK_QUALITY);
        float[] reaction = period.column(Variable.REACTION_RATE);
        for (int node = 0; node < atNode.length; node++) {
            atNode[node] = (float) quality.atNode(node);
        }
        for (int i = 0; i < solverLink.length; i++) {
            inLink[i] = (float) quality.inLink(solverLink[i]);
            reaction[i] = (float) (quality.reactionRate(solverLink[i]) * Schedule.DAY);
        }
    }
}
