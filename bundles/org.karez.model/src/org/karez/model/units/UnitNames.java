package org.karez.model.units;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.karez.model.FlowUnits;
import org.karez.model.HeadLossFormula;
import org.karez.model.PressureUnits;

/** Units as people write them in a heading, such as {@code in}, {@code l/s} or {@code m3/h}. */
public final class UnitNames {
    /** What a unit measures, and how many of it make the solver's unit. A pressure is a height of water. */
    private record Unit(Quantity dimension, double scale) {}

    private static final Map<String, Unit> UNITS = new HashMap<>();

    static {
        for (FlowUnits flow : FlowUnits.values()) {
            Units units = new Units(flow, Units.usualPressure(flow), 1, HeadLossFormula.HAZEN_WILLIAMS);
            define(Quantity.FLOW, units.scale(Quantity.FLOW), flow.getName(), units.symbol(Quantity.FLOW));
            for (Quantity quantity : List.of(Quantity.VOLUME, Quantity.POWER, Quantity.VELOCITY)) {
                define(quantity, units.scale(quantity), units.symbol(quantity), UnitLabels.of(quantity, units));
            }
        }
        for (PressureUnits pressure : PressureUnits.values()) {
            Units units = new Units(FlowUnits.LPS, pressure, 1, HeadLossFormula.HAZEN_WILLIAMS);
            define(Quantity.LENGTH, units.scale(Quantity.PRESSURE), units.symbol(Quantity.PRESSURE));
        }
        double metres = Units.METRES_PER_FOOT;
        define(Quantity.LENGTH, metres, "metres", "meters", "mH2O", "mca");
        define(Quantity.LENGTH, 1000 * metres, "mm");
        define(Quantity.LENGTH, 100 * metres, "cm");
        define(Quantity.LENGTH, metres / 1000, "km");
        define(Quantity.LENGTH, 1, "feet");
        define(Quantity.LENGTH, 12, "in", "inch", "inches", "\"");
        define(Quantity.LENGTH, 1000, "0.001 ft", "millifeet");
        define(Quantity.LENGTH, 1.0 / 5280, "mi", "miles");
        Map.of("L/min", "LPM", "m3/day", "CMD", "m3/hr", "CMH", "gal/min", "GPM", "ft3/s", "CFS")
                .forEach((name, same) -> UNITS.put(normal(name), UNITS.get(normal(same))));
    }

    private UnitNames() {}

    private static void define(Quantity dimension, double scale, String... names) {
        Stream.of(names).forEach(name -> UNITS.put(normal(name), new Unit(dimension, scale)));
    }

    private static String normal(String name) {
        return name.toLowerCase(Locale.ROOT)
                .replace('\u00b3', '3')
                .replace('\u00b2', '2')
                .replaceAll("[\\s^]", "");
    }

    /** The factor from one unit to another. Empty if they measure different things, or one is unknown. */
    public static OptionalDouble factor(String from, String to) {
        if (normal(from).equals(normal(to))) {
            return OptionalDouble.of(1);
        }
        Unit source = UNITS.get(normal(from));
        Unit target = UNITS.get(normal(to));
        return source == null || target == null || source.dimension != target.dimension
                ? OptionalDouble.empty()
                : OptionalDouble.of(target.scale / source.scale);
    }

    public static boolean isKnown(String unit) {
        return UNITS.containsKey(normal(unit));
    }
}
