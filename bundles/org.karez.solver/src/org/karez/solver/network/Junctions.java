package org.karez.solver.network;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/**
 * What leaves the network at junctions.
 *
 * @param pressureDriven null where demands are met whatever the pressure
 */
public record Junctions(Demands demands, PressureDriven pressureDriven, Emitters emitters) {
    /**
     * Parallel arrays, with one entry for each demand category.
     *
     * @param pattern an index into {@code patterns}
     */
    public record Demands(
            int[] junction, double[] baseFlow, int[] pattern, List<TimePattern> patterns, double multiplier) {}

    /** Demand is zero up to the minimum pressure head, full from the required one, and a power law between. */
    public record PressureDriven(double minimumPressure, double requiredPressure, double exponent) {}

    /** Openings with pressure head = resistance * flow ^ (1 / exponent). */
    public record Emitters(int[] junction, double[] resistance, double exponent, boolean backflow) {}

    /** Whether the two differ at most in how large their demands are. */
    public boolean hasLawsOf(Junctions other) {
        return Arrays.equals(demands.junction, other.demands.junction)
                && Objects.equals(pressureDriven, other.pressureDriven)
                && emitters.equals(other.emitters);
    }
}
