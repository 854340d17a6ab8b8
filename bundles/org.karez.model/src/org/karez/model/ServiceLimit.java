package org.karez.model;

import java.util.Optional;
import java.util.stream.Stream;
import org.karez.model.extension.Internal;
import org.karez.model.text.Numbers;
import org.karez.model.units.Quantity;
import org.karez.model.units.Units;

/**
 * The levels of service that a project is judged by. Maps, reports and the defaults of studies all read them here. A
 * limit is stored with its unit, so it means the same after a change of the project's units.
 */
@Internal
public enum ServiceLimit {
    MINIMUM_PRESSURE(Quantity.PRESSURE, 20),
    MAXIMUM_PRESSURE(Quantity.PRESSURE, 80),
    /** The minimum pressure during a fire or an outage. */
    EMERGENCY_PRESSURE(Quantity.PRESSURE, 14),
    MAXIMUM_VELOCITY(Quantity.VELOCITY, 2),
    /** The head loss of a pipe per 1000 units of its length. */
    MAXIMUM_HEAD_LOSS(Quantity.NONE, 10);

    private final Quantity quantity;

    /** In metres, and metres per second. */
    private final double metricDefault;

    ServiceLimit(Quantity quantity, double metricDefault) {
        this.quantity = quantity;
        this.metricDefault = metricDefault;
    }

    /** The limit with an ID such as {@code minimum-pressure}. */
    public static Optional<ServiceLimit> withId(String id) {
        return Stream.of(values())
                .filter(limit -> limit.name().replace('_', '-').equalsIgnoreCase(id))
                .findFirst();
    }

    public Quantity quantity() {
        return quantity;
    }

    /** The limit in the project's units. */
    public double in(Network network) {
        return in(network, Units.of(network));
    }

    /** A project's limit in other units, such as those of results from before its units were changed. */
    public double in(Network network, Units units) {
        String[] stored = Settings.get(network, key()).orElse("").split(" ", 2);
        double value = stored[0].matches("\\d+(\\.\\d+)?(E-?\\d{1,3})?") ? Double.parseDouble(stored[0]) : Double.NaN;
        PressureUnits unit = stored.length < 2
                ? null
                : PressureUnits.VALUES.stream()
                        .filter(each -> each.name().equals(stored[1]))
                        .findFirst()
                        .orElse(null);
        return unit == null || !Double.isFinite(value)
                ? defaultIn(units)
                : unit == unitIn(units) ? value : Numbers.rounded(converted(value, unit, units), 5);
    }

    /** The default, which is a round number in any unit: 20 m, 30 psi, 200 kPa. */
    public double defaultIn(Units units) {
        return unitIn(units) == PressureUnits.METERS
                ? metricDefault
                : Numbers.rounded(converted(metricDefault, PressureUnits.METERS, units), 1);
    }

    /** Sets the limit, in the project's units. NaN brings back the default. */
    public void set(Network network, double value) {
        Settings.set(
                network,
                key(),
                Double.isNaN(value)
                        ? null
                        : Numbers.plain(value) + " " + unitIn(Units.of(network)).name());
    }

    private String key() {
        return "LIMIT_" + name();
    }

    /** A velocity is stored with its unit of length, and a ratio as if it were in metres. */
    private PressureUnits unitIn(Units units) {
        return quantity == Quantity.PRESSURE
                ? units.pressure()
                : quantity == Quantity.NONE || units.isMetric() ? PressureUnits.METERS : PressureUnits.FEET;
    }

    private double converted(double value, PressureUnits from, Units units) {
        return value / perFoot(from, units) * perFoot(unitIn(units), units);
    }

    private static double perFoot(PressureUnits unit, Units units) {
        return new Units(units.flow(), unit, units.specificGravity(), units.formula()).scale(Quantity.PRESSURE);
    }
}
