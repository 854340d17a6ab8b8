package org.karez.solver.network;

/** What follows from the diameter of a round opening. */
public final class Bore {
    /** 8 / (g pi^2), rounded as in EPANET's manual. */
    private static final double VELOCITY_HEAD = 0.02517;

    private Bore() {}

    public static double area(double diameter) {
        return Math.PI * (diameter * diameter) / 4;
    }

    /** Head loss per flow squared, for a loss coefficient in velocity heads. */
    public static double minorLoss(double coefficient, double diameter) {
        double square = diameter * diameter;
        return VELOCITY_HEAD * coefficient / square / square;
    }
}
