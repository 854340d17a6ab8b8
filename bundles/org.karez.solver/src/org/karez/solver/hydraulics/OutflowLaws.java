package org.karez.solver.hydraulics;

import java.util.stream.IntStream;
import org.karez.solver.math.FixedPower;
import org.karez.solver.network.Junctions;

/**
 * The tables of a network's emitters and pressure-driven demands, which all of its runs share. Null where there are
 * none.
 *
 * @param consumers the junctions that have a demand
 */
record OutflowLaws(FixedPower emitterSlope, FixedPower demandShare, FixedPower demandSlope, int[] consumers) {
    static OutflowLaws of(Junctions junctions) {
        FixedPower emitterSlope = junctions.emitters().junction().length == 0
                ? null
                : new FixedPower(1 / junctions.emitters().exponent() - 1);
        Junctions.PressureDriven law = junctions.pressureDriven();
        return law == null
                ? new OutflowLaws(emitterSlope, null, null, null)
                : new OutflowLaws(
                        emitterSlope,
                        new FixedPower(law.exponent()),
                        new FixedPower(1 / law.exponent() - 1),
                        IntStream.of(junctions.demands().junction()).distinct().toArray());
    }
}
