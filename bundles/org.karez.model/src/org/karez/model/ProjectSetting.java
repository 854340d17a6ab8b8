package org.karez.model;

import java.util.OptionalDouble;
import org.karez.model.extension.Internal;

/** The {@link Setting}s that govern a project's new elements and its topology, each with its default. */
@Internal
public enum ProjectSetting {
    AUTO_LENGTH("false"),
    JUNCTION_PREFIX("J"),
    RESERVOIR_PREFIX("R"),
    TANK_PREFIX("T"),
    PIPE_PREFIX("P"),
    PUMP_PREFIX("PU"),
    VALVE_PREFIX("V"),
    PATTERN_PREFIX("Pattern"),
    CURVE_PREFIX("Curve"),
    ID_INCREMENT("1"),
    /** This default and the sizes after it are empty, which means a value that suits the project's units. */
    NEW_ELEVATION(""),
    NEW_TANK_DIAMETER(""),
    NEW_TANK_HEIGHT(""),
    NEW_PIPE_LENGTH(""),
    NEW_PIPE_DIAMETER(""),
    NEW_ROUGHNESS(""),
    /** In metres. A model that has one is searched for gaps, crossings and parts with no source as it is edited. */
    SNAP_TOLERANCE("");

    private final String standard;

    ProjectSetting(String standard) {
        this.standard = standard;
    }

    public String standard() {
        return standard;
    }

    public String in(Network network) {
        return Settings.get(network, name()).orElse(standard);
    }

    public boolean isOn(Network network) {
        return Boolean.parseBoolean(in(network));
    }

    /** The setting's value; empty if it is not a number. */
    public OptionalDouble number(Network network) {
        try {
            String text = in(network);
            return text.isEmpty() ? OptionalDouble.empty() : OptionalDouble.of(Double.parseDouble(text));
        } catch (NumberFormatException e) {
            return OptionalDouble.empty();
        }
    }

    public int whole(Network network) {
        return (int) number(network).orElseGet(() -> Integer.parseInt(standard));
    }

    public void set(Network network, Object value) {
        Settings.set(network, name(), standard.equals(value.toString()) ? null : value.toString());
    }
}
