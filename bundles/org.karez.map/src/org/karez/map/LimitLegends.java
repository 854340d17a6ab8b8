package org.karez.map;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.karez.model.Network;
import org.karez.model.ServiceLimit;
import org.karez.model.extension.Internal;
import org.karez.model.text.Numbers;
import org.karez.model.units.Units;
import org.karez.simulation.variables.ElementVariable;
import org.karez.simulation.variables.Variables;

/** The legends of the variables that a service limit applies to. Their breaks are the limits, whatever the values. */
@Internal
public final class LimitLegends {
    /** The colour of values that break a limit. */
    public static final int VIOLATION = 0xdc2a36;

    /** The colour of values that are within a limit, but near it. */
    public static final int MARGINAL = 0xf0b020;

    private static final int SEVERE_VIOLATION = 0x8f1226;
    private static final int EXCESS_PRESSURE = 0x8a4fc7;

    private LimitLegends() {}

    /**
     * The legend of a variable; empty if no limit applies to it.
     *
     * @param units those that the values are in
     */
    static Optional<Legend> of(ElementVariable variable, Network network, Units units) {
        if (variable.equals(Variables.PRESSURE)) {
            return Optional.of(ofPressure(
                    ServiceLimit.MINIMUM_PRESSURE.in(network, units),
                    ServiceLimit.MAXIMUM_PRESSURE.in(network, units)));
        }
        if (variable.equals(Variables.VELOCITY)) {
            return Optional.of(upTo(ServiceLimit.MAXIMUM_VELOCITY.in(network, units)));
        }
        return variable.equals(Variables.HEAD_LOSS)
                ? Optional.of(upTo(ServiceLimit.MAXIMUM_HEAD_LOSS.in(network, units)))
                : Optional.empty();
    }

    /** Red below the minimum, amber just above it, blue in the rest of the range, and purple above the maximum. */
    public static Legend ofPressure(double minimum, double maximum) {
        int[] blues = ColourRamp.NODES.colours(4);
        NavigableMap<Double, Integer> above = new TreeMap<>();
        double marginal = Numbers.rounded(minimum + (maximum - minimum) / 6, 2);
        double middle = Numbers.rounded((minimum + maximum) / 2, 2);
        if (minimum < marginal && marginal < middle && middle < maximum) {
            above.putAll(Map.of(minimum, MARGINAL, marginal, blues[1], middle, blues[2]));
        } else {
            above.put(minimum, blues[1]);
        }
        if (maximum > minimum) {
            above.put(maximum, EXCESS_PRESSURE);
        }
        if (minimum > 0) {
            above.put(0.0, VIOLATION);
        }
        return new Legend(
                above.keySet().stream().mapToDouble(limit -> limit).toArray(),
                IntStream.concat(
                                IntStream.of(SEVERE_VIOLATION),
                                above.values().stream().mapToInt(colour -> colour))
                        .toArray(),
                List.of());
    }

    /** For a value at nodes that must reach a required one: red below that, and amber up to a quarter more. */
    public static Legend atLeast(double required) {
        int[] blues = ColourRamp.NODES.colours(4);
        return new Legend(
                new double[] {required / 2, required, Numbers.rounded(1.25 * required, 3), 3 * required},
                new int[] {SEVERE_VIOLATION, VIOLATION, MARGINAL, blues[1], blues[2]},
                List.of());
    }

    /** Green up to three quarters of a maximum, amber from there, and red above it. */
    private static Legend upTo(double maximum) {
        if (!(maximum > 1e-9)) {
            return new Legend(new double[0], new int[] {VIOLATION}, List.of());
        }
        int[] greens = ColourRamp.LINKS.colours(3);
        return new Legend(
                new double[] {
                    Numbers.rounded(0.05 * maximum, 2),
                    Numbers.rounded(0.25 * maximum, 2),
                    Numbers.rounded(0.75 * maximum, 2),
                    maximum
                },
                new int[] {greens[0], greens[1], greens[2], MARGINAL, VIOLATION},
                List.of());
    }

    /** Whether a colour marks a value that fails a limit. Such elements are drawn on top. */
    static boolean isAlarming(int colour) {
        return colour == VIOLATION || colour == SEVERE_VIOLATION;
    }
}
