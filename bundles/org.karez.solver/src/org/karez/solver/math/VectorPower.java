package org.karez.solver.math;

import static jdk.incubator.vector.VectorOperators.GE;
import static jdk.incubator.vector.VectorOperators.GT;
import static jdk.incubator.vector.VectorOperators.LT;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorSpecies;

/** The same operations as {@link SeriesPower}, on whole vectors. */
public final class VectorPower {
    private static final VectorSpecies<Double> LANES = DoubleVector.SPECIES_PREFERRED;

    private static final double HIGHEST = Math.nextDown(0x1p128);

    private VectorPower() {}

    /** Writes the powers of the absolute values of a range of numbers to a second array. The third array is scratch. */
    public static void ofSizes(
            SeriesPower power, double[] numbers, double[] powers, double[] scratch, int first, int end) {
        splitOffOctaves(power, numbers, powers, scratch, first, end);
        raiseMantissas(power, powers, scratch, first, end);
    }

    /**
     * Splits off the powers of two with unrolled comparisons, as vectors that change type or cross a loop are boxed.
     */
    private static void splitOffOctaves(
            SeriesPower power, double[] numbers, double[] powers, double[] mantissas, int first, int end) {
        double[] factor = power.bitFactor;
        for (int at = first; at < end; at += LANES.length()) {
            DoubleVector x = DoubleVector.fromArray(LANES, numbers, at).abs().mul(0x1p64);
            x = x.blend(1.0, x.compare(LT, 1.0)).blend(HIGHEST, x.compare(GT, HIGHEST));
            DoubleVector scale = DoubleVector.broadcast(LANES, power.lowest);
            VectorMask<Double> above = x.compare(GE, 0x1p64);
            x = x.mul(0x1p-64, above);
            scale = scale.mul(factor[6], above);
            above = x.compare(GE, 0x1p32);
            x = x.mul(0x1p-32, above);
            scale = scale.mul(factor[5], above);
            above = x.compare(GE, 0x1p16);
            x = x.mul(0x1p-16, above);
            scale = scale.mul(factor[4], above);
            above = x.compare(GE, 0x1p8);
            x = x.mul(0x1p-8, above);
            scale = scale.mul(factor[3], above);
            above = x.compare(GE, 0x1p4);
            x = x.mul(0x1p-4, above);
            scale = scale.mul(factor[2], above);
            above = x.compare(GE, 0x1p2);
            x = x.mul(0x1p-2, above);
            scale = scale.mul(factor[1], above);
            above = x.compare(GE, 0x1p1);
            x = x.mul(0x1p-1, above);
            scale = scale.mul(factor[0], above);
            x.intoArray(mantissas, at);
            scale.intoArray(powers, at);
        }
    }

    private static void raiseMantissas(SeriesPower power, double[] powers, double[] mantissas, int first, int end) {
        double[] t = power.term;
        double[] reciprocal = power.reciprocal;
        double[] cell = power.cellFactor;
        for (int at = first; at < end; at += LANES.length()) {
            DoubleVector x = DoubleVector.fromArray(LANES, mantissas, at);
            VectorMask<Double> second = x.compare(GE, 1.25);
            VectorMask<Double> third = x.compare(GE, 1.5);
            VectorMask<Double> fourth = x.compare(GE, 1.75);
            DoubleVector scale = DoubleVector.fromArray(LANES, powers, at)
                    .mul(DoubleVector.broadcast(LANES, cell[0])
                            .blend(cell[1], second)
                            .blend(cell[2], third)
                            .blend(cell[3], fourth));
            DoubleVector r = DoubleVector.broadcast(LANES, reciprocal[0])
                    .blend(reciprocal[1], second)
                    .blend(reciprocal[2], third)
                    .blend(reciprocal[3], fourth)
                    .mul(x)
                    .sub(1.0);
            DoubleVector s = r.mul(r);
            DoubleVector even = s.mul(t[8])
                    .add(t[6])
                    .mul(s)
                    .add(t[4])
                    .mul(s)
                    .add(t[2])
                    .mul(s)
                    .add(t[0]);
            DoubleVector odd = s.mul(t[7]).add(t[5]).mul(s).add(t[3]).mul(s).add(t[1]);
            scale.mul(even.add(odd.mul(r))).intoArray(powers, at);
        }
    }
}
