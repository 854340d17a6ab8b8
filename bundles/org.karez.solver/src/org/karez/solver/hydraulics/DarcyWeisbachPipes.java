package org.karez.solver.hydraulics;

import org.karez.solver.math.FixedPower;
import org.karez.solver.math.Logarithm;
import org.karez.solver.network.Pipes;

/**
 * h = (f r + m) q |q|. The friction factor f is 64 / Re up to Re = 2000, that of Swamee and Jain from 4000, and
 * between them Dunlop's cubic, which meets both in value and slope.
 */
final class DarcyWeisbachPipes implements PipeLaw {
    private static final double LAMINAR_LIMIT = 2000;
    private static final double TURBULENT_LIMIT = 4000;
    private static final double LN_10 = Math.log(10);
    private static final FixedPower SMOOTHNESS = new FixedPower(-0.9);

    private final double[] resistance;
    private final double[] minorLoss;
    private final double[] reynoldsPerFlow;

    /** Roughness height over 3.7 diameters. */
    private final double[] roughness;

    /** The friction factor at the turbulent limit, and its slope there per 2000 of Re. */
    private final double[] limitFactor;

    private final double[] limitSlope;

    DarcyWeisbachPipes(Pipes pipes) {
        int count = pipes.count();
        minorLoss = pipes.minorLoss();
        resistance = new double[count];
        reynoldsPerFlow = new double[count];
        roughness = new double[count];
        limitFactor = new double[count];
        limitSlope = new double[count];
        double smooth = 5.74 * SMOOTHNESS.of(TURBULENT_LIMIT);
        for (int pipe = 0; pipe < count; pipe++) {
            double diameter = pipes.diameter()[pipe];
            resistance[pipe] = pipes.resistance(pipe);
            reynoldsPerFlow[pipe] = 4 / (Math.PI * diameter * pipes.viscosity());
            roughness[pipe] = pipes.roughness()[pipe] / diameter / 3.7;
            double sum = roughness[pipe] + smooth;
            double log = Math.log(sum);
            limitFactor[pipe] = LN_10 * LN_10 / (4 * log * log);
            limitSlope[pipe] = 0.9 * limitFactor[pipe] * smooth / (sum * log);
        }
    }

    @Override
    public void linearise(State state, LinkCoefficients coefficients) {
        for (int pipe = 0; pipe < resistance.length; pipe++) {
            double q = state.flow(pipe);
            double size = Math.abs(q);
            double reynolds = size * reynoldsPerFlow[pipe];
            if (state.isClosed(pipe)) {
                coefficients.setClosed(pipe, q);
            } else if (reynolds <= LAMINAR_LIMIT) {
                double viscous = 64 * resistance[pipe] / reynoldsPerFlow[pipe];
                double minor = minorLoss[pipe] * size;
                coefficients.set(pipe, (viscous + minor) * q, viscous + 2 * minor);
            } else if (reynolds >= TURBULENT_LIMIT) {
                turbulent(pipe, q, reynolds, coefficients);
            } else {
                transitional(pipe, q, reynolds, coefficients);
            }
        }
    }

    /** f = 0.25 / log10(e / 3.7 d + 5.74 / Re^0.9)^2. */
    private void turbulent(int pipe, double q, double reynolds, LinkCoefficients coefficients) {
        double smooth = 5.74 * SMOOTHNESS.of(reynolds);
        double sum = roughness[pipe] + smooth;
        double reciprocal = 1 / (sum * Logarithm.of(sum));
        double perLog = sum * reciprocal;
        double factor = LN_10 * LN_10 / 4 * perLog * perLog;
        set(pipe, q, factor, 1.8 * factor * smooth * reciprocal, coefficients);
    }

    /** The cubic in Hermite's form, in t = Re / 2000 - 1. */
    private void transitional(int pipe, double q, double reynolds, LinkCoefficients coefficients) {
        double laminar = 64 / LAMINAR_LIMIT;
        double rise = limitFactor[pipe] - laminar;
        double quadratic = 3 * rise + 2 * laminar - limitSlope[pipe];
        double cubic = limitSlope[pipe] - laminar - 2 * rise;
        double t = reynolds * (1 / LAMINAR_LIMIT) - 1;
        double factor = laminar + t * (-laminar + t * (quadratic + t * cubic));
        double slope = -laminar + t * (2 * quadratic + 3 * t * cubic);
        set(pipe, q, factor, (t + 1) * slope, coefficients);
    }

    /** Sets a pipe's coefficients from its friction factor f. The sensitivity is Re df/dRe. */
    private void set(int pipe, double q, double factor, double sensitivity, LinkCoefficients coefficients) {
        double size = Math.abs(q);
        double total = factor * resistance[pipe] + minorLoss[pipe];
        coefficients.set(pipe, total * size * q, (2 * total + sensitivity * resistance[pipe]) * size);
    }
}
