package org.karez.solver.network;

/** Factors for successive periods, repeated for ever. */
public record TimePattern(double[] factors) {
    public static final TimePattern CONSTANT = new TimePattern(new double[] {1});

    public double at(long period) {
        return factors[(int) (period % factors.length)];
    }
}
