package org.karez.basemap;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.karez.gis.GisLayer;
import org.karez.model.BaseLayer;
import org.karez.model.BaseLayerKind;
import org.karez.model.KarezFactory;
import org.karez.model.geometry.Box;
import org.karez.model.problem.Problem;
import org.karez.model.problem.ProblemException;

/** Makes layers, and says what they hold. */
public final class BaseLayers {
    public static final List<String> IMAGE_EXTENSIONS = List.of("tif", "tiff", "png", "jpg", "jpeg", "gif", "bmp");

    /** A drawing may have hundreds of layers. */
    public static final int MOST_SHOWN_OF_FILE = 10;

    /** Maps in full colour would drown the network's own colours. */
    private static final double RASTER_OPACITY = 0.7;

    /** Earth colours, which the network's legends do not use. */
    private static final List<Integer> COLOURS = List.of(0x8c7b6b, 0xb0752f, 0x8d6ca8, 0x7f8c3a, 0xb5616f, 0x6b7b8c);

    /**
     * What a layer's data turned out to be.
     *
     * @param epsg the coordinate system that it is drawn from, or zero
     * @param extent in the project's coordinates; empty for a tile service
     * @param problems an error if it cannot be shown, and otherwise what is assumed or doubtful
     */
    public record Summary(int epsg, Optional<Box> extent, List<Problem> problems) {}

    private BaseLayers() {}

    /** Throws a {@code ProblemException} if the address is no template. Nothing is fetched. */
    public static BaseLayer ofService(String name, String address, String attribution, int maximumZoom) {
        TileTemplate template = TileTemplate.parse(address);
        BaseLayer layer =
                create(name.isBlank() ? template.host() : name.strip(), BaseLayerKind.TILE_SERVICE, template.text());
        layer.setAttribution(attribution.strip());
        layer.setMaximumZoom(maximumZoom);

        return layer;
    }

    /**
     * The layers of a file that the user has chosen. A vector file is read, and may have several.
     *
     * @param present how many layers the project has, so that new ones get other colours
     */
    public static List<BaseLayer> ofFile(Path file, int present) {
        String name = file.getFileName().toString();
        String extension = name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
        String stem = name.replaceFirst("(?<=.)\\.[^.]*$", "");
        String source = file.toAbsolutePath().normalize().toString();
        if (extension.equals("mbtiles") || IMAGE_EXTENSIONS.contains(extension)) {
            return List.of(
                    create(stem, extension.equals("mbtiles") ? BaseLayerKind.MBTILES : BaseLayerKind.IMAGE, source));
        }
        List<String> names = VectorLayer.layersOf(file, warning -> {}).stream()
                .map(GisLayer::name)
                .distinct()
                .toList();
        List<BaseLayer> layers = new ArrayList<>();
        for (String each : names) {
            BaseLayer layer = create(names.size() == 1 || each.isEmpty() ? stem : each, BaseLayerKind.VECTOR, source);
            layer.setSourceLayer(each);
            layer.setColour(COLOURS.get((present + layers.size()) % COLOURS.size()));
            layers.add(layer);
        }
        return layers;
    }

    private static BaseLayer create(String name, BaseLayerKind kind, String source) {
        BaseLayer layer = KarezFactory.eINSTANCE.createBaseLayer();
        layer.setName(name);
        layer.setKind(kind);
        layer.setSource(source);
        layer.setOpacity(kind == BaseLayerKind.VECTOR ? 1 : RASTER_OPACITY);
        return layer;
    }

    /** Opens a layer's file, and throws a {@code ProblemException} if it cannot be read. */
    public static void requireReadable(LayerSettings layer) {
        OpenLayers.retry(layer);
    }

    /** Opens a layer's file if that is allowed, which may be slow. It fetches no tiles. */
    public static Summary summarise(LayerSettings layer, int projectSystem) {
        try {
            LayerData data = OpenLayers.dataOf(layer);
            int epsg = layer.systemOf(data);
            List<Problem> problems = new ArrayList<>(layer.epsg() == 0 ? data.warnings() : List.of());
            if (projectSystem == 0 && layer.isTiled()) {
                return new Summary(epsg, Optional.empty(), List.of(BaseMapFault.NO_PROJECT_SYSTEM.error()));
            } else if (epsg == 0) {
                problems.add(BaseMapFault.NO_LAYER_SYSTEM.warning());
            } else if (projectSystem == 0) {
                problems.add(BaseMapFault.NOT_REPROJECTED.warning(epsg));
            }
            Projections.datumWarning(epsg, projectSystem).ifPresent(problems::add);
            return new Summary(
                    epsg,
                    data.extent().flatMap(box -> Projections.bounds(box, Projections.between(epsg, projectSystem))),
                    problems);
        } catch (ProblemException e) {
            return new Summary(0, Optional.empty(), List.of(e.problem()));
        }
    }

    /** Has all layers read their files again, and ask again for tiles that failed. */
    public static void reload() {
        OpenLayers.closeAll();
        BaseMapRenderer.redrawAll();
    }
}
