package org.karez.solver.math;

/** The natural logarithm from a table. Unlike {@link Math#log} it is inlined, so that loops overlap their calls. */
public final class Logarithm {
    private static final double OF_TWO = Math.log(2);
    private static final double[] OF_CELL = new double[Mantissa.CELLS];

    static {
        for (int cell = 0; cell < Mantissa.CELLS; cell++) {
            OF_CELL[cell] = Math.log(Mantissa.middle(cell));
        }
    }

    private Logarithm() {}

    /** The logarithm of a positive normal number, within 1e-15 plus the rounding of the result. */
    public static double of(double x) {
        long bits = Double.doubleToRawLongBits(x);
        int cell = Mantissa.cell(bits);
        double r = Mantissa.offset(bits, cell);
        double square = r * r;
        double series = r + square * ((-1.0 / 2 + r * (1.0 / 3)) + square * (-1.0 / 4 + r * (1.0 / 5)));
        return Mantissa.octave(bits) * OF_TWO + OF_CELL[cell] + series;
    }
}
