package org.karez.solver.math;

/**
 * x<sup>e</sup> for an exponent from 0 to 1, in a form that vector code can follow to the bit without any look-up in
 * memory. With x = 2<sup>k</sup> c (1 + r), where c is the middle of one of four cells of the mantissa, (1 +
 * r)<sup>e</sup> is a polynomial through Chebyshev's points, and (2<sup>k</sup>)<sup>e</sup> is a product over the bits
 * of k. The relative error is under 1e-13. An x beyond 2<sup>-64</sup> or 2<sup>64</sup> counts as that limit.
 */
public final class SeriesPower {
    private static final long LOWEST = Double.doubleToRawLongBits(0x1p-64);
    private static final long HIGHEST = Double.doubleToRawLongBits(0x1p64) - 1;
    private static final long FRACTION = (1L << 52) - 1;
    private static final long ONE = Double.doubleToRawLongBits(1);
    private static final int CELL_SHIFT = 50;
    private static final int CELLS = 4;
    private static final int OCTAVE_BITS = 7;
    private static final int TERMS = 9;

    final double[] reciprocal = new double[CELLS];
    final double lowest;
    final double[] cellFactor = new double[CELLS];
    final double[] bitFactor = new double[OCTAVE_BITS];

    /** The scale factor for each octave and cell. */
    private final double[] scale = new double[CELLS << OCTAVE_BITS];

    final double[] term;

    // The terms again, where loops can keep them in registers.
    private final double t0;
    private final double t1;
    private final double t2;
    private final double t3;
    private final double t4;
    private final double t5;
    private final double t6;
    private final double t7;
    private final double t8;

    public SeriesPower(double exponent) {
        lowest = StrictMath.pow(0x1p-64, exponent);
        for (int bit = 0; bit < OCTAVE_BITS; bit++) {
            bitFactor[bit] = StrictMath.pow(Math.scalb(1.0, 1 << bit), exponent);
        }
        for (int cell = 0; cell < CELLS; cell++) {
            double middle = 1 + (cell + 0.5) / CELLS;
            reciprocal[cell] = 1 / middle;
            cellFactor[cell] = StrictMath.pow(middle, exponent);
        }
        for (int octave = 0; octave < 1 << OCTAVE_BITS; octave++) {
            double product = lowest;
            for (int bit = OCTAVE_BITS - 1; bit >= 0; bit--) {
                product *= (octave >> bit & 1) == 1 ? bitFactor[bit] : 1;
            }
            for (int cell = 0; cell < CELLS; cell++) {
                scale[octave * CELLS + cell] = product * cellFactor[cell];
            }
        }
        term = interpolate(exponent, 1.0 / (2 * CELLS + 1));
        t0 = term[0];
        t1 = term[1];
        t2 = term[2];
        t3 = term[3];
        t4 = term[4];
        t5 = term[5];
        t6 = term[6];
        t7 = term[7];
        t8 = term[8];
    }

    /** Newton's divided differences, multiplied out. */
    private static double[] interpolate(double exponent, double reach) {
        double[] at = new double[TERMS];
        double[] terms = new double[TERMS];
        for (int i = 0; i < TERMS; i++) {
            at[i] = reach * StrictMath.cos(Math.PI * (i + 0.5) / TERMS);
            terms[i] = StrictMath.pow(1 + at[i], exponent);
        }
        for (int order = 1; order < TERMS; order++) {
            for (int i = TERMS - 1; i >= order; i--) {
                terms[i] = (terms[i] - terms[i - 1]) / (at[i] - at[i - order]);
            }
        }
        for (int order = TERMS - 2; order >= 0; order--) {
            for (int i = order; i < TERMS - 1; i++) {
                terms[i] -= at[order] * terms[i + 1];
            }
        }
        return terms;
    }

    /** The power of a number's absolute value. */
    public double ofSize(double number) {
        long bits = Double.doubleToRawLongBits(number) & Long.MAX_VALUE;
        bits = bits < LOWEST ? LOWEST : bits > HIGHEST ? HIGHEST : bits;
        int index = (int) ((bits - LOWEST) >>> CELL_SHIFT);
        double r = Double.longBitsToDouble((bits & FRACTION) | ONE) * reciprocal[index & (CELLS - 1)] - 1;
        double s = r * r;
        return scale[index]
                * (((((s * t8 + t6) * s + t4) * s + t2) * s + t0) + (((s * t7 + t5) * s + t3) * s + t1) * r);
    }
}
