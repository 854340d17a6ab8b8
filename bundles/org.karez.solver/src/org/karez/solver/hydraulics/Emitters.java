package org.karez.solver.hydraulics;

import org.karez.solver.math.FixedPower;
import org.karez.solver.network.Junctions;
import org.karez.solver.sparse.SparseSystem;

/** Nozzles and orifices: q = C p^g, solved as p = R q |q|^(1/g - 1). */
final class Emitters extends PressureDependentOutflows {
    private static final double START_FLOW = 1;

    private final Junctions.Emitters emitters;
    private final FixedPower slope;
    private final double leastGradient;

    Emitters(State state, Junctions.Emitters emitters) {
        super(state, emitters.junction(), 0);
        this.emitters = emitters;
        slope = state.solver.outflowLaws.emitterSlope();
        leastGradient = state.network.convergence().leastGradient();
        restart();
    }

    @Override
    double startFlow(int i) {
        return START_FLOW;
    }

    @Override
    void linearise(SparseSystem system) {
        double exponent = emitters.exponent();
        for (int i = 0; i < flow.length; i++) {
            // With an exponent above one the law is vertical at no flow.
            double size = exponent > 1 && flow[i] == 0 ? NumericLimits.TRICKLE : Math.abs(flow[i]);
            double lossPerFlow = Math.max(emitters.resistance()[i], NumericLimits.FREE) * slope.of(size);
            double gradient = lossPerFlow / exponent;
            if (gradient < leastGradient) {
                gradient = leastGradient * exponent;
                lossPerFlow = gradient;
            }
            if (emitters.backflow()) {
                addTangent(i, lossPerFlow * flow[i], gradient, system);
            } else {
                addOneWayTangent(i, lossPerFlow * flow[i], gradient, system);
            }
        }
    }

    @Override
    void update(double relaxation, FlowChanges changes) {
        for (int i = 0; i < flow.length; i++) {
            double change = relaxation * newtonStep(i);
            move(i, change);
            changes.addAtNode(junction[i], flow[i], change);
        }
    }

    @Override
    boolean hasSettled() {
        return true;
    }
}
