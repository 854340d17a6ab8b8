package org.karez.basemap;

import java.lang.ref.SoftReference;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.karez.model.BaseLayerKind;
import org.karez.model.problem.Problem;
import org.karez.model.problem.ProblemException;

/** The data that layers have opened, shared by all maps, and kept until its file changes or memory is short. */
final class OpenLayers {
    private record Key(BaseLayerKind kind, String location, String sourceLayer) {}

    /** A failure is kept as well, or a large damaged file would be read again whenever the map moves. */
    private static final class Slot {
        private List<Long> version = List.of();
        private SoftReference<LayerData> data = new SoftReference<>(null);
        private Problem failure;

        synchronized LayerData get(List<Long> present, Supplier<LayerData> opening) {
            LayerData known = present.equals(version) ? data.get() : null;
            if (known == null && (failure == null || !present.equals(version))) {
                version = present;
                failure = null;
                data.clear();
                try {
                    known = opening.get();
                    data = new SoftReference<>(known);
                } catch (ProblemException e) {
                    failure = e.problem();
                } catch (OutOfMemoryError e) {
                    failure = BaseMapFault.TOO_LARGE.error();
                }
            }
            if (known == null) {
                throw new ProblemException(failure);
            }
            return known;
        }
    }

    private static final Map<Key, Slot> SLOTS = new ConcurrentHashMap<>();

    private OpenLayers() {}

    /** Slow the first time. Throws a {@code ProblemException}, also for a source that is not allowed. */
    static LayerData dataOf(LayerSettings layer) {
        LayerAccess.require(layer.source());
        if (layer.kind() == BaseLayerKind.TILE_SERVICE) {
            return slotOf(layer, layer.source())
                    .get(
                            List.of(),
                            () -> new TileService(
                                    TileTemplate.parse(layer.source()), TileCache.usual(), TileClient.USUAL));
        }
        Path file = LayerAccess.fileOf(layer.source());
        return slotOf(layer, file.toString())
                .get(List.of(file.toFile().lastModified(), file.toFile().length()), () -> switch (layer.kind()) {
                    case MBTILES -> new MbTiles(file);
                    case IMAGE -> new GeoImage(file);
                    default -> VectorLayer.read(file, layer.sourceLayer());
                });
    }

    private static Slot slotOf(LayerSettings layer, String location) {
        return SLOTS.computeIfAbsent(new Key(layer.kind(), location, layer.sourceLayer()), key -> new Slot());
    }

    /** Reads a file again, as what was wrong may have been in one beside it. */
    static void retry(LayerSettings layer) {
        String location = LayerAccess.fileOf(layer.source()).toString();
        SLOTS.keySet().removeIf(key -> key.location().equals(location));
        dataOf(layer);
    }

    static void closeAll() {
        SLOTS.clear();
    }
}
