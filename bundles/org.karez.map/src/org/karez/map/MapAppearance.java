package org.karez.map;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.karez.model.Network;

/** The colours of a map, and the project's options for drawing it. */
public final class MapAppearance {
    private static final int[] GROUNDS = {0, 0xfdf8dc, 0xe3f0fa, 0xe4e6e8, 0x000000};

    private final Map<MapStyle, String> settings = new EnumMap<>(MapStyle.class);
    private final int ground;
    private final List<LayerType> layers;

    public MapAppearance(Network network, boolean darkTheme) {
        Stream.of(MapStyle.values()).forEach(setting -> settings.put(setting, setting.in(network)));
        int chosen = Math.clamp(whole(MapStyle.BACKGROUND), 0, GROUNDS.length - 1);
        ground = chosen > 0 ? GROUNDS[chosen] : darkTheme ? 0x161b22 : 0xf8fafc;
        layers = LayerType.all().stream()
                .filter(layer -> layer.isVisible(network))
                .toList();
    }

    /** The layers that are switched on, from the bottom to the top. */
    public List<LayerType> layers() {
        return layers;
    }

    public boolean isOn(MapStyle setting) {
        return Boolean.parseBoolean(settings.get(setting));
    }

    public int whole(MapStyle setting) {
        return setting.whole(settings.get(setting));
    }

    /** Whether a zoom, in percent of the whole, is close enough for what a setting governs. 100 means always. */
    boolean reaches(MapStyle leastZoom, double zoom) {
        return whole(leastZoom) <= 100 || zoom >= whole(leastZoom);
    }

    private boolean isDark() {
        return (ground & 0xff00) < 0x8000;
    }

    public int ground() {
        return ground;
    }

    /** The colour of texts and outlines. */
    public int ink() {
        return isDark() ? 0xdfe6ee : 0x1f2d3d;
    }

    public int link() {
        return isDark() ? 0x6d9bc9 : 0x4a7fb5;
    }

    int node() {
        return isDark() ? 0xc3d6ea : 0x27496d;
    }

    /** The colour of elements with no value, where others are coloured by theirs. */
    int blank() {
        return isDark() ? 0x6b7684 : 0x9aa5b1;
    }

    /** The colour of the message that a layer has failed. */
    int error() {
        return isDark() ? 0xff8089 : 0xc62f3b;
    }

    /** The colour of the selection: magenta, which no colour ramp has. */
    public int selected() {
        return isDark() ? 0xf05cdf : 0xd61fc0;
    }
}
