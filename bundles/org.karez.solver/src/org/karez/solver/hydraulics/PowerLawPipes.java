package org.karez.solver.hydraulics;

import org.karez.solver.math.SeriesPower;
import org.karez.solver.network.Pipes;

/** Hazen-Williams and Chezy-Manning: h = r q |q|^(n-1) + m q |q|. */
final class PowerLawPipes implements PipeLaw {
    final double perExponent;
    final double leastGradient;
    final double linearGradient;
    final SeriesPower slope;

    /** The head loss gradient at unit flow, n r. */
    final double[] gradientAtUnitFlow;

    final double[] minorLoss;

    PowerLawPipes(Pipes pipes, double exponent, double leastGradient) {
        this.leastGradient = leastGradient;
        perExponent = 1 / exponent;
        linearGradient = leastGradient / exponent;
        slope = new SeriesPower(exponent - 1);
        minorLoss = pipes.minorLoss();
        gradientAtUnitFlow = new double[pipes.count()];
        for (int pipe = 0; pipe < pipes.count(); pipe++) {
            gradientAtUnitFlow[pipe] = exponent * pipes.resistance(pipe);
        }
    }

    @Override
    public void linearise(State state, LinkCoefficients coefficients) {
        double[] flow = state.kernel.flow;
        boolean[] closed = state.kernel.closed;
        double[] conductance = state.kernel.conductance;
        double[] correction = state.kernel.correction;
        int width = state.kernel.width;
        for (int pipe = 0, at = state.lane; pipe < gradientAtUnitFlow.length; pipe++, at += width) {
            double q = flow[at];
            if (closed[at]) {
                coefficients.setClosed(pipe, q);
                continue;
            }
            double gradient = gradientAtUnitFlow[pipe] * slope.ofSize(q);
            double lossPerFlow = gradient * perExponent;
            if (gradient < leastGradient) {
                gradient = linearGradient;
                lossPerFlow = gradient;
            }
            double minor = minorLoss[pipe] * Math.abs(q);
            double reciprocal = 1 / (gradient + 2 * minor);
            conductance[at] = reciprocal;
            correction[at] = (lossPerFlow + minor) * q * reciprocal;
        }
    }
}
