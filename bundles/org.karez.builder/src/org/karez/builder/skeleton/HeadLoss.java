package org.karez.builder.skeleton;

import org.karez.model.HeadLossFormula;

/** The head loss in a pipe by the formulas of EPANET's manual, in feet and cubic feet per second. */
record HeadLoss(
        HeadLossFormula formula, double viscosity, double length, double diameter, double roughness, double minorLoss) {
    private static final double GRAVITY = 32.2;

    /** 8 / (g pi^2), rounded as in EPANET. */
    private static final double VELOCITY_HEAD = 0.02517;

    private static final double LAMINAR_LIMIT = 2000;
    private static final double TURBULENT_LIMIT = 4000;

    HeadLoss resized(double otherLength, double otherDiameter) {
        return new HeadLoss(formula, viscosity, otherLength, otherDiameter, roughness, minorLoss);
    }

    double area() {
        return Math.PI * diameter * diameter / 4;
    }

    double total(double flow) {
        return friction(flow) + minorLoss * velocityHead(flow);
    }

    double velocityHead(double flow) {
        return VELOCITY_HEAD * flow * flow / Math.pow(diameter, 4);
    }

    double friction(double flow) {
        double velocity = flow / area();
        return length
                * switch (formula) {
                    case HAZEN_WILLIAMS -> 4.727 * Math.pow(flow / roughness, 1.852) / Math.pow(diameter, 4.871);
                    case CHEZY_MANNING -> Math.pow(roughness * velocity / 1.49, 2) / Math.pow(diameter / 4, 1.333);
                    case DARCY_WEISBACH ->
                        frictionFactor(velocity * diameter / viscosity)
                                * velocity
                                * velocity
                                / (2 * GRAVITY * diameter);
                };
    }

    /** Hagen and Poiseuille's, Swamee and Jain's, or between them the cubic that meets both in value and slope. */
    private double frictionFactor(double reynolds) {
        if (reynolds <= LAMINAR_LIMIT) {
            return 64 / reynolds;
        }
        double smooth = 5.74 / Math.pow(Math.max(reynolds, TURBULENT_LIMIT), 0.9);
        double sum = roughness / (3.7 * diameter) + smooth;
        double turbulent = 0.25 / Math.pow(Math.log10(sum), 2);
        if (reynolds >= TURBULENT_LIMIT) {
            return turbulent;
        }
        double laminar = 64 / LAMINAR_LIMIT;
        double slope = 0.9 * turbulent * smooth / (sum * Math.log(sum));
        double t = reynolds / LAMINAR_LIMIT - 1;
        return (1 - t) * (1 - t) * (1 + t) * laminar + t * t * ((3 - 2 * t) * turbulent + (t - 1) * slope);
    }
}
