package org.karez.map;

import org.karez.io.text.Decimals;
import org.karez.model.Network;
import org.karez.model.Settings;

/** The options for drawing a project's map, each with its default. A project stores them under their names. */
public enum MapStyle {
    NODE_SIZE("5"),
    NODES_BY_VALUE("false"),
    NODE_BORDERS("true"),
    SHOW_JUNCTIONS("true"),
    LINK_SIZE("2"),
    LINKS_BY_VALUE("false"),
    /** It holds only while links are not sized by value. */
    PIPES_BY_DIAMETER("true"),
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
    /** The flow arrows: 0 for none, 1 for open, 2 for filled and 3 for fancy. */
    ARROW_STYLE("0"),
    ARROW_SIZE("5"),
    ARROW_ZOOM("100"),
    /** The background: 0 for the theme's, then yellow, blue, grey and black. */
    BACKGROUND("0"),
    SHOW_BACKDROP("true"),

    CONTOUR_WIDTH("2"),
    /** The number of contour lines in each class of the legend. */
    CONTOUR_LINES("1"),
    LEGEND_FRAMES("true");

    private final String defaultValue;

    MapStyle(String defaultValue) {
        this.defaultValue = defaultValue;
    }

    public String defaultValue() {
        return defaultValue;
    }

    /** The value that a project has, as text. */
    public String in(Network network) {
        return Settings.get(network, name()).orElse(defaultValue);
    }

    public boolean isOn(Network network) {
        return Boolean.parseBoolean(in(network));
    }

    /** The value that a project has, or the default if that is not a number. */
    public int whole(Network network) {
        return whole(in(network));
    }

    int whole(String stored) {
        double number = Decimals.parse(stored);
        return Double.isNaN(number) ? Integer.parseInt(defaultValue) : (int) number;
    }

    /** Sets a project's value. The default is not stored. */
    public void set(Network network, Object value) {
        Settings.set(network, name(), defaultValue.equals(value.toString()) ? null : value.toString());
    }
}
