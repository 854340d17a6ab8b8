package org.karez.solver.math;

/**
 * x<sup>e</sup> for one exponent, from tables. With x = 2<sup>k</sup> c (1 + r), where c is the middle of one of 256
 * cells of the mantissa, x<sup>e</sup> = (2<sup>k</sup>)<sup>e</sup> c<sup>e</sup> (1 + r)<sup>e</sup>, and six terms
 * of the binomial series give the last factor. The relative error is under 2e-15 for exponents from -1 to 2.
 */
public final class FixedPower {
    private static final int LOWEST_OCTAVE = -96;
    private static final int OCTAVES = 128;

    private final double exponent;
    private final double atZero;
    private final double[] octavePower = new double[OCTAVES];
    private final double[] cellPower = new double[Mantissa.CELLS];
    private final double second;
    private final double third;
    private final double fourth;
    private final double fifth;

    public FixedPower(double exponent) {
        this.exponent = exponent;
        atZero = Math.pow(0, exponent);
        for (int k = 0; k < OCTAVES; k++) {
            octavePower[k] = Math.pow(Math.scalb(1.0, k + LOWEST_OCTAVE), exponent);
        }
        for (int cell = 0; cell < Mantissa.CELLS; cell++) {
            cellPower[cell] = Math.pow(Mantissa.middle(cell), exponent);
        }
        second = exponent * (exponent - 1) / 2;
        third = second * (exponent - 2) / 3;
        fourth = third * (exponent - 3) / 4;
        fifth = fourth * (exponent - 4) / 5;
    }

    /** The power of a number that is not negative. */
    public double of(double x) {
        if (exponent == 1) {
            return x;
        }
        long bits = Double.doubleToRawLongBits(x);
        int octave = Mantissa.octave(bits) - LOWEST_OCTAVE;
        if (octave < 0 || octave >= OCTAVES) {
            return x == 0 ? atZero : Math.exp(exponent * Math.log(x));
        }
        int cell = Mantissa.cell(bits);
        double r = Mantissa.offset(bits, cell);
        double scale = octavePower[octave] * cellPower[cell];
        return scale + scale * r * (exponent + r * (second + r * (third + r * (fourth + r * fifth))));
    }
}
