package org.karez.io.project;

import static org.karez.model.KarezFactory.eINSTANCE;

import java.io.EOFException;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.karez.model.Link;
import org.karez.model.MapLabel;
import org.karez.model.MapUnits;
import org.karez.model.Network;
import org.karez.model.NetworkMap;
import org.karez.model.Networks;
import org.karez.model.Node;
import org.karez.model.ProjectSetting;
import org.karez.model.Settings;

/** What a .net project has after its elements: labels, the map's extent, display options and defaults. */
final class NetMap {
    private static final List<MapUnits> UNITS =
            List.of(MapUnits.FEET, MapUnits.METERS, MapUnits.DEGREES, MapUnits.NONE);

    /** The keys of the map's styles, in the file's order. The map bundle gives them their meaning. */
    private static final List<String> SWITCHES = keys(
            "SHOW_NODE_IDS SHOW_NODE_VALUES NODES_BY_VALUE NODE_BORDERS SHOW_LINK_IDS SHOW_LINK_VALUES LINKS_BY_VALUE "
                    + "SHOW_JUNCTIONS SHOW_TANKS SHOW_PUMPS SHOW_VALVES SHOW_EMITTERS SHOW_SOURCES SHOW_LABELS "
                    + "TRANSPARENT_LABELS TRANSPARENT_NOTATION");

    private static final List<String> SIZES = keys(
            "NODE_SIZE LINK_SIZE ARROW_STYLE ARROW_SIZE BACKGROUND NOTATION_ZOOM LABEL_ZOOM SYMBOL_ZOOM ARROW_ZOOM");
    private static final List<ProjectSetting> PREFIXES =
            keys("JUNCTION_PREFIX RESERVOIR_PREFIX TANK_PREFIX PIPE_PREFIX PUMP_PREFIX VALVE_PREFIX").stream()
                    .map(ProjectSetting::valueOf)
                    .toList();
    private static final int CALIBRATION_FILES = 7;

    private final DelphiValues values;
    private final Network network;

    NetMap(DelphiValues values, Network network) {
        this.values = values;
        this.network = network;
    }

    private static List<String> keys(String names) {
        return List.of(names.split(" "));
    }

    void readLabelsAndExtent() throws EOFException {
        NetworkMap map = network.getMap();
        Map<String, Node> nodes = Networks.byId(network.getNodes());
        Map<String, Link> links = Networks.byId(network.getLinks());
        for (int left = values.whole(); left > 0; left--) {
            MapLabel label = eINSTANCE.createMapLabel();
            label.setText(values.text());
            label.setPosition(values.point());
            label.setAnchor(nodes.get(values.text()));
            label.setFontName(values.text());
            label.setFontSize(Math.max(values.whole(), 0));
            label.setBold(values.flag());
            label.setItalic(values.flag());
            int meter = values.whole();
            String id = values.text();
            label.setMeter(meter == 1 ? nodes.get(id) : meter == 2 ? links.get(id) : null);
            map.getLabels().add(label);
        }
        map.setLowerLeft(values.point());
        map.setUpperRight(values.point());
        map.setUnits(UNITS.get(Math.clamp(values.whole(), 0, UNITS.size() - 1)));
        String backdrop = values.text();
        map.setBackdropFile(backdrop.isBlank() ? null : backdrop);
        map.setBackdropOffset(values.point());
    }

    void readStyles() throws EOFException {
        for (String key : SWITCHES) {
            Settings.set(network, key, String.valueOf(values.flag()));
        }
        for (String key : SIZES) {
            int value = values.whole();
            // EPANET counts backgrounds from 1, and gives a node's size as its radius.
            int converted = key.equals("BACKGROUND") ? value - 1 : key.equals("NODE_SIZE") ? 2 * value + 1 : value;
            Settings.set(network, key, String.valueOf(converted));
        }
        for (int legend = 0; legend < 2; legend++) {
            for (int colours = values.whole(); colours > 0; colours--) {
                values.whole();
            }
        }
        for (int i = 0; i < CALIBRATION_FILES; i++) {
            values.text();
        }
        ProjectSetting.ID_INCREMENT.set(network, values.whole());
        IntFunction<String> prefixes = values.array();
        for (int i = 0; i < PREFIXES.size(); i++) {
            PREFIXES.get(i).set(network, prefixes.apply(i));
        }
        ProjectSetting.PATTERN_PREFIX.set(network, prefixes.apply(7));
        ProjectSetting.CURVE_PREFIX.set(network, prefixes.apply(8));
        ProjectSetting.NEW_ELEVATION.set(network, values.array().apply(2));
        values.array();
        IntFunction<String> tank = values.array();
        ProjectSetting.NEW_TANK_HEIGHT.set(network, tank.apply(5));
        ProjectSetting.NEW_TANK_DIAMETER.set(network, tank.apply(6));
        IntFunction<String> pipe = values.array();
        ProjectSetting.NEW_PIPE_LENGTH.set(network, pipe.apply(2));
        ProjectSetting.NEW_PIPE_DIAMETER.set(network, pipe.apply(3));
        ProjectSetting.NEW_ROUGHNESS.set(network, pipe.apply(4));
    }
}
