package org.karez.model;

import java.util.OptionalDouble;
import org.karez.model.extension.Internal;

/** The {@link Setting}s that Karez itself keeps in a project, each with its default. */
@Internal
public enum ProjectSetting {
    NODE_SIZE("5"),
    NODES_BY_VALUE("false"),
    NODE_BORDERS("true"),
    SHOW_JUNCTIONS("true"),
    LINK_SIZE("2"),
    LINKS_BY_VALUE("false"),
    LINK_BORDERS("false"),
    SHOW_LABELS("true"),
    TRANSPARENT_LABELS("true"),
    LABEL_ZOOM("100"),
    SHOW_NODE_IDS("false"),
    SHOW_NODE_VALUES("false"),
    SHOW_LINK_IDS("false"),
    SHOW_LINK_VALUES("false"),
    TRANSPARENT_NOTATION("true"),
    NOTATION_ZOOM("100"),
    NOTATION_SIZE("8"),
    SHOW_TANKS("true"),
    SHOW_PUMPS("true"),
    SHOW_VALVES("true"),
    SHOW_EMITTERS("true"),
    SHOW_SOURCES("true"),
    SYMBOL_ZOOM("100"),
    /** None, open, filled or fancy, from 0. */
    ARROW_STYLE("0"),
    ARROW_SIZE("5"),
    ARROW_ZOOM("100"),
    /** The theme's own, yellow, blue, grey or black, from 0. */
    BACKGROUND("0"),
    SHOW_BACKDROP("true"),
    /** What sizes follow, where they follow a value: the colours or, from 1, a measure of nodes or of links. */
    NODES_SIZED_BY("0"),
    LINKS_SIZED_BY("0"),
    CONTOUR_WIDTH("2"),
    /** To each class of the legend. */
    CONTOUR_LINES("1"),
    LEGEND_FRAMES("true"),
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
    /** This and the sizes after it are empty for a value that suits the project's units. */
    NEW_ELEVATION(""),
    NEW_TANK_DIAMETER(""),
    NEW_TANK_HEIGHT(""),
    NEW_PIPE_LENGTH(""),
    NEW_PIPE_DIAMETER(""),
    NEW_ROUGHNESS("");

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

    /** Empty if it is no number. */
    public OptionalDouble number(Network network) {
        try {
            return OptionalDouble.of(Double.parseDouble(in(network)));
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
