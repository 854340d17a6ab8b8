package org.karez.solver.quality;

import org.karez.solver.math.FixedPower;

/**
 * The rate of a bulk reaction: K C^n; with a limit L, K |L - C| C^(n-1) until the limit is reached; and for a negative
 * order, Michaelis-Menten kinetics, K C / (L + C) for growth and K C / (L - C) for decay.
 */
final class BulkKinetics {
    private static final double LEAST_DENOMINATOR = 1e-6 / QualityNetwork.LITRES_PER_CUBIC_FOOT;

    private final double order;
    private final double limit;
    private final FixedPower power;

    BulkKinetics(double order, double limit) {
        this.order = order;
        this.limit = limit;
        power = new FixedPower(order - 1);
    }

    /** Whether the rate is simply K C. */
    boolean isProportional() {
        return order == 1 && limit == 0;
    }

    double rate(double coefficient, double quality) {
        if (order == 0) {
            return coefficient;
        }
        double sign = coefficient < 0 ? -1 : 1;
        double potential;
        if (order < 0) {
            double denominator = limit + sign * quality;
            potential = quality / Math.copySign(Math.max(Math.abs(denominator), LEAST_DENOMINATOR), denominator);
        } else {
            potential = limit == 0 ? quality : sign * (limit - quality);
            if (order != 1) {
                potential = quality > 0 ? potential * power.of(quality) : 0;
            }
        }
        return potential > 0 ? coefficient * potential : 0;
    }
}
