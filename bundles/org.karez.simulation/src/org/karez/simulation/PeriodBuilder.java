package org.karez.simulation;

import org.karez.simulation.results.Period;
import org.karez.simulation.results.Variable;
import org.karez.solver.network.HydraulicSnapshot;
import org.karez.solver.quality.WaterQuality;

/** Fills EPANET's columns of results from the {@link CurrentValues}. */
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
    Period build(HydraulicSnapshot state) {
        period.setTime(state.time);
        buildNodes(state);
        CurrentValues currentValues = new CurrentValues(simulation, state, quality);
        buildLinks(currentValues);
        if (quality != null) {
            buildLinkQuality(currentValues);
        }
        return period;
    }

    void buildNodes(HydraulicSnapshot state) {
        CurrentValues currentValues = new CurrentValues(simulation, state, quality);
        float[] demand = period.column(Variable.DEMAND);
        float[] head = period.column(Variable.HEAD);
        float[] pressure = period.column(Variable.PRESSURE);
        float[] atNode = period.column(Variable.QUALITY);
        for (int node = 0; node < demand.length; node++) {
            demand[node] = (float) currentValues.outflow(node);
            head[node] = (float) currentValues.head(node);
            pressure[node] = (float) currentValues.pressure(node);
            atNode[node] = (float) currentValues.quality(node);
        }
    }

    private void buildLinks(CurrentValues currentValues) {
        float[] flow = period.column(Variable.FLOW);
        float[] velocity = period.column(Variable.VELOCITY);
        float[] headLoss = period.column(Variable.HEAD_LOSS);
        float[] status = period.column(Variable.STATUS);
        float[] setting = period.column(Variable.SETTING);
        float[] friction = period.column(Variable.FRICTION_FACTOR);
        for (int link = 0; link < flow.length; link++) {
            flow[link] = (float) currentValues.flow(link);
            velocity[link] = (float) currentValues.velocity(link);
            headLoss[link] = (float) currentValues.reportedHeadLoss(link);
            status[link] = currentValues.status(link).ordinal();
            setting[link] = (float) currentValues.reportedSetting(link);
            friction[link] = (float) currentValues.frictionFactor(link);
        }
    }

    private void buildLinkQuality(CurrentValues currentValues) {
        float[] inLink = period.column(Variable.LINK_QUALITY);
        float[] reaction = period.column(Variable.REACTION_RATE);
        for (int link = 0; link < inLink.length; link++) {
            inLink[link] = (float) currentValues.linkQuality(link);
            reaction[link] = (float) currentValues.reactionRate(link);
        }
    }
}
