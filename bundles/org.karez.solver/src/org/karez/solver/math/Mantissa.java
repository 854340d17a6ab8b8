package org.karez.solver.math;

/** Splits a positive double into 2<sup>octave</sup> * middle(cell) * (1 + offset), with |offset| under 1/512. */
final class Mantissa {
    static final int CELLS = 256;

    private static final long FRACTION_BITS = (1L << 52) - 1;
    private static final long BITS_OF_ONE = 1023L << 52;
    private static final double[] RECIPROCAL = new double[CELLS];

    static {
        for (int cell = 0; cell < CELLS; cell++) {
            RECIPROCAL[cell] = 1 / middle(cell);
        }
    }

    private Mantissa() {}

    static double middle(int cell) {
        return 1 + (cell + 0.5) / CELLS;
    }

    static int octave(long bits) {
        return (int) (bits >>> 52) - 1023;
    }

    static int cell(long bits) {
        return (int) (bits >>> 44) & (CELLS - 1);
    }

    static double offset(long bits, int cell) {
        return Double.longBitsToDouble((bits & FRACTION_BITS) | BITS_OF_ONE) * RECIPROCAL[cell] - 1;
    }
}
