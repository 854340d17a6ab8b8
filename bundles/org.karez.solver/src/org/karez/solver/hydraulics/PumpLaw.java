package org.karez.solver.hydraulics;

import org.karez.solver.network.Curve;
import org.karez.solver.network.PumpCurve;

/** A pump's head gain as a negative loss. By the affinity laws, gain at speed s is s^2 H(q / s). */
final class PumpLaw {
    private final State state;
    private final LinkCoefficients coefficients;
    private final double leastGradient;

    PumpLaw(State state, LinkCoefficients coefficients) {
        this.state = state;
        this.coefficients = coefficients;
        leastGradient = state.network.convergence().leastGradient();
    }

    void linearise() {
        for (int link = state.topology.firstPump; link < state.topology.firstValve; link++) {
            double flow = state.flow(link);
            double speed = state.setting[link];
            if (state.isClosed(link) || speed == 0) {
                coefficients.setClosed(link, flow);
                continue;
            }
            // Not a pattern switch: that would go through a method handle at every call.
            PumpCurve curve = state.network.pump(link).curve();
            if (curve instanceof PumpCurve.PowerFunction function) {
                powerFunction(link, function, flow, speed);
            } else if (curve instanceof PumpCurve.Segments segments) {
                segments(link, segments.points(), flow, speed);
            } else {
                constantPower(link, (PumpCurve.ConstantPower) curve, flow, speed);
            }
        }
    }

    private void powerFunction(int link, PumpCurve.PowerFunction curve, double flow, double speed) {
        double exponent = curve.exponent();
        // With an exponent below one the curve is vertical at no flow.
        double size = exponent < 1 && flow == 0 ? NumericLimits.TRICKLE : Math.abs(flow);
        double gradient = exponent * curve.resistance() * speed * curve.slope().of(size / speed);
        double shutOff = speed * speed * curve.maximumHead();
        if (gradient < leastGradient) {
            coefficients.set(link, leastGradient * flow - shutOff, leastGradient);
        } else {
            coefficients.set(link, gradient * flow / exponent - shutOff, gradient);
        }
    }

    private void segments(int link, Curve curve, double flow, double speed) {
        int segment = curve.segmentAt(Math.abs(flow) / speed);
        double gradient = -curve.slope(segment) * speed;
        coefficients.set(link, gradient * flow - speed * speed * curve.intercept(segment), gradient);
    }

    private void constantPower(int link, PumpCurve.ConstantPower curve, double flow, double speed) {
        double lift = PumpCurve.ConstantPower.LIFT_PER_HORSEPOWER * curve.horsepower() * speed * speed * speed;
        double gradient = lift / (flow * flow);
        if (gradient > NumericLimits.BLOCKING) {
            coefficients.setClosed(link, flow);
        } else if (gradient < NumericLimits.FREE) {
            coefficients.setLinear(link, flow, NumericLimits.FREE);
        } else {
            coefficients.set(link, -lift / flow, gradient);
        }
    }
}
