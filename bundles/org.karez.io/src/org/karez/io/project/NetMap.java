package org.karez.io.project;

import static org.karez.model.KarezFactory.eINSTANCE;

import java.io.EOFException;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.karez.model.Link;
import org.karez.model.MapLabel;
import org.karez.model.MapUnits;
import org.karez.model.Network;
import org.karez.model.NetworkMap;
import org.karez.model.Networks;
import org.karez.model.Node;
import org.karez.model.ProjectSetting;

/** What a .net project has after its elements: labels, the map's extent, display options and defaults. */
final class NetMap {
    private static final List<MapUnits> UNITS =
            List.of(MapUnits.FEET, MapUnits.METERS, MapUnits.DEGREES, MapUnits.NONE);
    private static final List<ProjectSetting> SWITCHES = settings(
            "SHOW_NODE_IDS SHOW_NODE_VALUES NODES_BY_VALUE NODE_BORDERS SHOW_LINK_IDS SHOW_LINK_VALUES LINKS_BY_VALUE "
                    + "SHOW_JUNCTIONS SHOW_TANKS SHOW_PUMPS SHOW_VALVES SHOW_EMITTERS SHOW_SOURCES SHOW_LABELS "
                    + "TRANSPARENT_LABELS TRANSPARENT_NOTATION");
    private static final List<ProjectSetting> SIZES = settings(
            "NODE_SIZE LINK_SIZE ARROW_STYLE ARROW_SIZE BACKGROUND NOTATION_ZOOM LABEL_ZOOM SYMBOL_ZOOM ARROW_ZOOM");
    private static final List<ProjectSetting> PREFIXES =
            settings("JUNCTION_PREFIX RESERVOIR_PREFIX TANK_PREFIX PIPE_PREFIX PUMP_PREFIX VALVE_PREFIX");
    private static final int CALIBRATION_FILES = 7;

    private final DelphiValues values;
    private final Network network;

    NetMap(DelphiValues values, Network network) {
        this.values = values;
        this.network = network;
    }

    private static List<ProjectSetting> settings(String names) {
        return Stream.of(names.split(" ")).map(ProjectSetting::valueOf).toList();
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
        for (ProjectSetting setting : SWITCHES) {
            setting.set(network, values.flag());
        }
        for (ProjectSetting setting : SIZES) {
            int value = values.whole();
            // Backgrounds count from 1 there, and a node's size is its radius.
            setting.set(
                    network,
                    setting == ProjectSetting.BACKGROUND
                            ? value - 1
                            : setting == ProjectSetting.NODE_SIZE ? 2 * value + 1 : value);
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
