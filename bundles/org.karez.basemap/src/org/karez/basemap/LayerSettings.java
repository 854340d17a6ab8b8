package org.karez.basemap;

import java.util.Objects;
import org.karez.model.BaseLayer;
import org.karez.model.BaseLayerKind;

/** The values of a {@link BaseLayer} at one moment, which other threads may read. */
public record LayerSettings(
        String name,
        BaseLayerKind kind,
        String source,
        String sourceLayer,
        double opacity,
        String attribution,
        int colour,
        int epsg,
        int maximumZoom) {
    public static LayerSettings of(BaseLayer layer) {
        return new LayerSettings(
                text(layer.getName()),
                layer.getKind(),
                text(layer.getSource()),
                text(layer.getSourceLayer()),
                layer.getOpacity(),
                text(layer.getAttribution()),
                layer.getColour(),
                layer.getEpsg(),
                layer.getMaximumZoom());
    }

    private static String text(String value) {
        return Objects.requireNonNullElse(value, "");
    }

    /** The system that its data is taken to be in, or zero. Tiles are always in Web Mercator. */
    int systemOf(LayerData data) {
        return epsg == 0 || isTiled() ? data.epsg() : epsg;
    }

    public boolean isTiled() {
        return kind == BaseLayerKind.TILE_SERVICE || kind == BaseLayerKind.MBTILES;
    }

    /** Only what the layer's own pixels depend on. */
    LayerSettings forDrawing() {
        return new LayerSettings("", kind, source, sourceLayer, 1, "", colour, epsg, maximumZoom);
    }
}
