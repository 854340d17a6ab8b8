package org.karez.solver.hydraulics;

import org.karez.solver.math.FixedPower;
import org.karez.solver.network.Pipes;

/** Hazen-Williams and Chezy-Manning: h = r q |q|^(n-1) + m q |q|. */
final class PowerLawPipes implements PipeLaw {
    private final double perExponent;
    private final double leastGradient;
    private final double linearGradient;
    private final FixedPower slope;

    /** n r. */
    private final double[] gradientAtUnitFlow;

    private final double[] minorLoss;

    PowerLawPipes(Pipes pipes, double exponent, double leastGradient) {
        this.leastGradient = leastGradient;
        perExponent = 1 / exponent;
        linearGradient = leastGradient / exponent;
        slope = new FixedPower(exponent - 1);
        minorLoss = pipes.minorLoss();
        gradientAtUnitFlow = new double[pipes.count()];
        for (int pipe = 0; pipe < pipes.count(); pipe++) {
            gradientAtUnitFlow[pipe] = exponent * pipes.resistance(pipe);
        }
    }

    @Override
    public void linearise(double[] flow, boolean[] closed, Tangents tangents) {
        for (int pipe = 0; pipe < gradientAtUnitFlow.length; pipe++) {
            double q = flow[pipe];
            if (closed[pipe]) {
                tangents.setClosed(pipe, q);
                continue;
            }
            double size = Math.abs(q);
            double gradient = gradientAtUnitFlow[pipe] * slope.of(size);
            double lossPerFlow = gradient * perExponent;
            if (gradient < leastGradient) {
                gradient = linearGradient;
                lossPerFlow = gradient;
            }
            double minor = minorLoss[pipe] * size;
            tangents.set(pipe, (lossPerFlow + minor) * q, gradient + 2 * minor);
        }
    }
}
