package org.karez.simulation;

import org.karez.simulation.results.Period;
import org.karez.simulation.results.Variable;
import org.karez.solver.network.Snapshot;
import org.karez.solver.quality.WaterQuality;

/** Fills EPANET's columns of results from the {@link Gauges}. */
final class PeriodBuilder {
    private final Simulation simulation;
    private final WaterQuality quality;
    private final Period period;

    PeriodBuilder(Simulation simulation, WaterQuality quality) {
        this.simulation = simulation;
        this.quality = quality;
        period = new Period(simulation.nodes().size(), simulation.links().size());
    }

    /** The next call reuses the result. */
    Period build(Snapshot state) {
        period.setTime(state.time);
        buildNodes(state);
        Gauges gauges = new Gauges(simulation, state, quality);
        buildLinks(gauges);
        if (quality != null) {
            buildLinkQuality(gauges);
        }
        return period;
    }

    void buildNodes(Snapshot state) {
        Gauges gauges = new Gauges(simulation, state, quality);
        float[] demand = period.column(Variable.DEMAND);
        float[] head = period.column(Variable.HEAD);
        float[] pressure = period.column(Variable.PRESSURE);
        float[] atNode = period.column(Variable.QUALITY);
        for (int node = 0; node < demand.length; node++) {
            demand[node] = (float) gauges.outflow(node);
            head[node] = (float) gauges.head(node);
            pressure[node] = (float) gauges.pressure(node);
            atNode[node] = (float) gauges.quality(node);
        }
    }

    private void buildLinks(Gauges gauges) {
        float[] flow = period.column(Variable.FLOW);
        float[] velocity = period.column(Variable.VELOCITY);
        float[] headLoss = period.column(Variable.HEAD_LOSS);
        float[] status = period.column(Variable.STATUS);
        float[] setting = period.column(Variable.SETTING);
        float[] friction = period.column(Variable.FRICTION_FACTOR);
        for (int link = 0; link < flow.length; link++) {
            flow[link] = (float) gauges.flow(link);
            velocity[link] = (float) gauges.velocity(link);
            headLoss[link] = (float) gauges.reportedHeadLoss(link);
            status[link] = gauges.status(link).ordinal();
            setting[link] = (float) gauges.reportedSetting(link);
            friction[link] = (float) gauges.frictionFactor(link);
        }
    }

    private void buildLinkQuality(Gauges gauges) {
        float[] inLink = period.column(Variable.LINK_QUALITY);
        float[] reaction = period.column(Variable.REACTION_RATE);
        for (int link = 0; link < inLink.length; link++) {
            inLink[link] = (float) gauges.linkQuality(link);
            reaction[link] = (float) gauges.reactionRate(link);
        }
    }
}
