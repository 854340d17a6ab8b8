package org.karez.solver.hydraulics;

import org.karez.solver.network.Bore;
import org.karez.solver.network.Curve;
import org.karez.solver.network.Status;
import org.karez.solver.network.Valve;

/** Head loss in valves. An active PRV or PSV has no such law: {@link PressureValves} deals with it. */
final class ValveLaw {
    private final State state;
    private final LinkCoefficients coefficients;
    private final double leastGradient;

    ValveLaw(State state, LinkCoefficients coefficients) {
        this.state = state;
        this.coefficients = coefficients;
        leastGradient = state.network.convergence().leastGradient();
    }

    void linearise() {
        for (int link = state.topology.firstValve; link < state.topology.linkCount; link++) {
            Valve valve = state.network.valve(link);
            if (state.isClosed(link)) {
                coefficients.setClosed(link, state.flow(link));
            } else if (state.passage(link) != null) {
                Devices.Slope loss = state.passage(link).headLoss(state.flow(link));
                coefficients.set(link, loss.value(), Math.max(loss.gradient(), NumericLimits.FREE));
            } else if (valve.kind() == Valve.Kind.GPV) {
                followCurve(link, valve.curve());
            } else if (state.hasSetting(link)) {
                regulate(link, valve, state.setting[link]);
            } else {
                throttle(link, valve.minorLoss());
            }
        }
    }

    private void regulate(int link, Valve valve, double setting) {
        double flow = state.flow(link);
        switch (valve.kind()) {
            case TCV -> throttle(link, Bore.minorLoss(setting, valve.diameter()));
            case PCV -> throttle(link, lossWhenPartlyOpen(valve, setting));
            case PBV -> {
                if (setting == 0 || valve.minorLoss() * flow * flow > setting) {
                    throttle(link, valve.minorLoss());
                } else {
                    coefficients.set(link, setting, 1 / NumericLimits.BLOCKING);
                }
            }
            default -> {
                if (state.status(link) != Status.ACTIVE) {
                    throttle(link, valve.minorLoss());
                } else if (valve.kind().holdsFlow()) {
                    coefficients.setLinear(link, flow - setting, NumericLimits.BLOCKING);
                } else {
                    coefficients.setFixed(link, flow);
                }
            }
        }
    }

    /** h = m q |q|. */
    private void throttle(int link, double minorLoss) {
        double flow = state.flow(link);
        double gradient = 2 * minorLoss * Math.abs(flow);
        if (minorLoss <= 0) {
            coefficients.setLinear(link, flow, NumericLimits.FREE);
        } else if (gradient < leastGradient) {
            coefficients.setLinear(link, flow, leastGradient / 2);
        } else {
            coefficients.set(link, gradient * flow / 2, gradient);
        }
    }

    private void followCurve(int link, Curve curve) {
        double flow = state.flow(link);
        double size = Math.max(Math.abs(flow), NumericLimits.TRICKLE);
        int segment = curve.segmentAt(size);
        double gradient = Math.max(curve.slope(segment), NumericLimits.FREE);
        double loss = curve.intercept(segment) + gradient * size;
        coefficients.set(link, flow < 0 ? -loss : loss, gradient);
    }

    /**
     * A PCV's loss coefficient, which grows with the inverse square of the fraction of its full capacity that is open.
     */
    private static double lossWhenPartlyOpen(Valve valve, double percentOpen) {
        if (percentOpen >= 100) {
            return valve.minorLoss();
        }
        if (percentOpen <= 0) {
            return NumericLimits.BLOCKING;
        }
        double share = Math.clamp(percentCapacity(valve.curve(), percentOpen) / 100, 1e-6, 1);
        return Math.min(valve.minorLoss() / (share * share), NumericLimits.BLOCKING);
    }

    private static double percentCapacity(Curve curve, double percentOpen) {
        if (curve == null) {
            return percentOpen;
        }
        int last = curve.size() - 1;
        if (percentOpen < curve.x(0)) {
            return curve.y(0) * percentOpen / curve.x(0);
        }
        // Beyond its last point EPANET continues the curve on the line from (1, 1), not towards (100, 100).
        return percentOpen > curve.x(last)
                ? curve.y(last) + (percentOpen - curve.x(last)) * (curve.y(last) - 1) / (curve.x(last) - 1)
                : curve.at(percentOpen);
    }
}
